//! Assembly that loads each byte and calls a routine to send it: `mov A,#48H`, `lcall command`.

use super::candidate::Candidate;
use super::constants::slot_addressed;
use super::tokens::Token;
use super::vocabulary::{is_among, sends_instruction, waits};

pub(super) fn find(tokens: &[Token]) -> Vec<Candidate> {
    let (mut found, mut run) = (Vec::new(), None::<Candidate>);
    let (mut label, mut loaded) = ("", None::<&Token>);
    for line in tokens.chunk_by(|a, b| a.place.line == b.place.line) {
        let mut code = line.split(|token| token.is(";")).next().unwrap_or_default();
        if let [name, colon, rest @ ..] = code
            && colon.is(":")
        {
            (label, code) = (name.word().unwrap_or_default(), rest);
        }
        let [mnemonic, .., operand] = code else { continue };
        let (mnemonic, routine) = (mnemonic.word().unwrap_or_default(), operand.word());
        if is_among(mnemonic, "mov movlw mvi ld lda ldaa ldi") {
            loaded = Some(operand);
        } else if is_among(mnemonic, "call acall lcall rcall jsr bsr")
            && let Some(routine) = routine.filter(|it| !waits(it))
            && let Some(byte) = loaded.take()
        {
            if sends_instruction(routine) {
                found.extend(run.take());
                run = byte.value().and_then(slot_addressed).map(|slot| Candidate {
                    place: byte.place,
                    name: std::mem::take(&mut label).into(),
                    slot: Some(slot),
                    is_certain: true,
                    ..Candidate::default()
                });
            } else if let (Some(run), Some(row)) = (&mut run, byte.number()) {
                run.numbers.push((row.clone(), byte.place));
            } else {
                found.extend(run.take());
            }
        }
    }
    found.into_iter().chain(run).filter(|run| run.numbers.len() > 5).collect()
}
