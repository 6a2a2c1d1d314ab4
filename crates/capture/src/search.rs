//! Finds the parallel wiring under which a capture looks most like a program.

use crate::likeness::{Likeness, MAX_PULSES, Pulse};
use crate::{Capture, Change, Role};
use dotglass_emulator::{Access, Width};

/// The most channels that are tried on RS, R/W and the data lines.
const MAX_CANDIDATES: usize = 14;
/// Swapping pairs can end at a wiring that is only better than its neighbours, so it starts anew.
const STARTS: usize = 24;

/// A channel for RS, for R/W and for each data line from DB7 down, and then those left over.
type Order = Vec<Option<usize>>;
const PINS: [Role; 10] = {
    use Role::*;
    [Rs, Rw, Db7, Db6, Db5, Db4, Db3, Db2, Db1, Db0]
};

struct Search {
    /// The levels just before each fall of E.
    latched: Vec<Change>,
    width: Width,
    /// How many of `PINS` this width has.
    pins: usize,
    /// How many at the start of an order are known by name.
    known: usize,
}

impl Search {
    fn likeness(&self, order: &Order) -> Likeness {
        let masks = Vec::from_iter(order[..self.pins].iter().map(|it| it.map_or(0, |at| 1 << at)));
        let pulse = |&Change { time, levels }: &Change| {
            let is_high = |mask: &u64| levels & mask != 0;
            let data = masks[2..].iter().fold(0, |all, mask| all << 1 | u8::from(is_high(mask)));
            let access = Access::of(is_high(&masks[0]), is_high(&masks[1]));
            Pulse { time, access, data: data << (PINS.len() - self.pins) }
        };
        Likeness::of(&Vec::from_iter(self.latched.iter().map(pulse)), self.width)
    }

    /// Only R/W can do without a channel.
    fn is_whole(&self, order: &Order) -> bool {
        order.iter().zip(&PINS[..self.pins]).all(|(it, &pin)| it.is_some() || pin == Role::Rw)
    }

    /// Swaps pairs for as long as that helps.
    fn improve(&self, mut order: Order) -> (Likeness, Order) {
        let (mut best, mut has_improved) = (self.likeness(&order), true);
        while std::mem::take(&mut has_improved) {
            for a in self.known..self.pins {
                for b in a + 1..order.len() {
                    order.swap(a, b);
                    let tried = self.is_whole(&order).then(|| self.likeness(&order));
                    match tried.filter(|tried| tried.score > best.score) {
                        Some(better) => (best, has_improved) = (better, true),
                        None => order.swap(a, b),
                    }
                }
            }
        }
        (best, order)
    }

    /// The result of each start. R/W begins tied to ground.
    fn run(&self, rs: Option<usize>, mut free: Vec<usize>) -> Vec<(Likeness, Order)> {
        let mut seed = 1_u32;
        let mut results = Vec::new();
        for _ in 0..STARTS {
            let mut order = Vec::from_iter(rs.iter().chain(&free).copied().map(Some));
            if order.len() + 1 < self.pins {
                break;
            }
            order.insert(1, None);
            results.push(self.improve(order));
            for at in 1..free.len() {
                seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
                free.swap(at, (seed >> 16) as usize % (at + 1));
            }
        }
        results
    }
}

/// The best wiring with E on one of `enables`, if it is convincing. `channels` are busiest first.
/// `still` may take the place of one of eight data lines, though it never moves.
pub fn parallel(
    capture: &Capture,
    channels: &[usize],
    enables: &[usize],
    rs: Option<usize>,
    still: Option<usize>,
) -> Option<Vec<(Role, Option<usize>)>> {
    let (mut best, mut wiring) = (0.0, None);
    for &e in enables {
        let falls =
            capture.changes.windows(2).filter(|it| (it[0].levels & !it[1].levels) >> e & 1 == 1);
        let latched = falls.map(|it| Change { time: it[1].time, levels: it[0].levels });
        let latched = Vec::from_iter(latched.take(MAX_PULSES));
        // A line that stands still could be given whichever place flatters the others most.
        let moved = latched.windows(2).fold(0, |all, it| all | (it[0].levels ^ it[1].levels));
        let free = channels.iter().copied().filter(|&it| it != e && Some(it) != rs);
        let free = free.filter(|channel| moved >> channel & 1 == 1);
        let free = Vec::from_iter(free.take(MAX_CANDIDATES));
        for (width, pins) in [(Width::Four, 6), (Width::Eight, 10)] {
            let search = Search { latched: latched.clone(), width, pins, known: rs.iter().len() };
            let still = still.filter(|_| width == Width::Eight && free.len() == 8);
            for (likeness, order) in search.run(rs, free.iter().copied().chain(still).collect()) {
                if likeness.is_convincing() && likeness.score > best {
                    best = likeness.score;
                    let found = PINS.into_iter().zip(order).take(pins);
                    wiring = Some(found.chain([(Role::E, Some(e))]).collect());
                }
            }
        }
    }
    wiring
}
