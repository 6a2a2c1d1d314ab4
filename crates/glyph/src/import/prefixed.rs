//! Byte streams in which `$FE` announces an instruction, as in PICBASIC and serial displays.

use super::candidate::Candidate;
use super::constants::slot_addressed;
use super::number::Number;
use crate::SHORT;
use dotglass_text::Place;

const PREFIX: u32 = 0xFE;
/// What Matrix Orbital's and Newhaven's displays take before a slot and its rows.
const DEFINE: [u32; 2] = [0x4E, 0x54];

fn value(number: &(Number, Place)) -> Option<u32> {
    number.0.value(10)
}

/// The glyphs that `stream` defines, or `stream` itself if it has no such instruction.
pub(super) fn split(stream: Candidate) -> Vec<Candidate> {
    let glyph = |part: &[(Number, Place)]| {
        let (instruction, rest) = part.split_first()?;
        let (slot, rows) = match (value(instruction)?, rest) {
            (code, [slot, rows @ ..]) if DEFINE.contains(&code) => {
                (value(slot).filter(|&slot| slot < 8)? as u8, rows)
            }
            (code, rows) => (slot_addressed(code)?, rows),
        };
        // A picture for a graphic display may hold the same two bytes, but not only narrow rows.
        let is_row = |row| value(row).is_some_and(|it| it < 0x20 || it == 0xFF || it >> 5 == 4);
        (rows.len() >= SHORT - 1 && rows.iter().all(is_row)).then(|| Candidate {
            place: instruction.1,
            numbers: rows.to_vec(),
            name: stream.name.clone(),
            slot: Some(slot),
            is_certain: true,
            ..Candidate::default()
        })
    };
    // A serial statement may give a pin and a speed first.
    let mut parts = stream.numbers.split(|number| value(number) == Some(PREFIX));
    let is_stream = parts.next().is_some_and(|head| head.len() < 3);
    let mut glyphs: Vec<_> = parts.filter(|_| is_stream).filter_map(glyph).collect();
    match &mut glyphs[..] {
        // Other instructions lead to the screen.
        [] if stream.is_sent && stream.numbers.first().and_then(value) == Some(PREFIX) => {}
        [] => return vec![stream],
        [only] => only.remark = stream.remark,
        _ => {}
    }
    glyphs
}
