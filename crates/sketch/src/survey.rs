//! A trial run, which finds what is on the board: a size or a pin may be any expression.

use crate::board::{Board, Leads, Wiring};
use crate::language::code::Code;
use crate::library::{self, parts::KITS};
use crate::machine::Machine;
use dotglass_capture::{Capture, Change, Role};
use std::rc::Rc;

const OPERATIONS: u32 = 100_000;
const PASSES: u64 = 3;
const HOUR_NS: u64 = 3_600_000_000_000;
/// No pin is recorded on this channel.
const STILL: usize = 63;

/// The board as the first moments of `code` leave it.
pub fn survey(code: &Rc<Code>) -> Board {
    let mut trial = Machine::new(code.clone(), library::natives(), Board::new());
    let mut operations = 0..OPERATIONS;
    trial.board.recording = Some(Vec::new());
    trial.run(HOUR_NS, |it| operations.next().is_some() && it.board.passes < PASSES);
    let mut board = trial.board;
    let changes = board.recording.take().filter(|_| board.displays.is_empty());
    if let Some(leads) = changes.and_then(own_driver) {
        _ = board.attach_display(Wiring::Parallel(leads), None);
    }
    join_halves(&mut board);
    let is_free =
        |pin: u8| !board.is_taken(pin) && !board.habits.get(&pin).is_some_and(|it| it.is_driven);
    let names = Vec::from_iter(
        code.names
            .pins
            .iter()
            .filter(|it| is_free(*it.0))
            .map(|(&pin, name)| (pin, name.to_ascii_lowercase())),
    );
    for kit in KITS {
        if let Some(wiring) = kit.wiring_by_names.and_then(|find| find(&names)) {
            _ = board.attach(kit.fitting(wiring, 0));
        }
    }
    board
}

/// Where a driver made of `digitalWrite` has its display, found as for a capture.
fn own_driver(changes: Vec<Change>) -> Option<Leads> {
    let capture =
        Capture { channels: vec![String::new(); STILL + 1], changes, ..Capture::default() };
    let wiring = dotglass_capture::Wiring::parallel_in(&capture, STILL)?;
    let pin = |role| wiring.channel(role).map(|it| it as u8);
    let mut data = Role::DATA.map(pin);
    // Data lines are most often in a row.
    if let [.., Some(db5), Some(db6), Some(db7)] = &mut data
        && usize::from(*db7) == STILL
    {
        *db7 = (2 * *db6).wrapping_sub(*db5);
    }
    Some(Leads { rs: pin(Role::Rs)?, rw: pin(Role::Rw), e: pin(Role::E)?, e2: None, data })
}

/// Two objects of 40 columns that differ only in E are the halves of a 40×4.
fn join_halves(board: &mut Board) {
    if let [upper, lower] = &mut board.displays[..]
        && [&upper, &lower].iter().all(|it| it.size.is_none_or(|size| size[0] == 40))
        && upper.size.or(lower.size).is_some()
        && let (Wiring::Parallel(first), Wiring::Parallel(second)) =
            (&mut upper.wiring, lower.wiring)
        && (Leads { e: first.e, ..second }) == *first
    {
        first.e2 = Some(second.e);
        board.displays.pop();
    }
}
