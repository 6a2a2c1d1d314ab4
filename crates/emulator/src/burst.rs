//! Many data bytes at once. Plain text on a display that is never busy changes only DDRAM, AC and
//! the count of characters off the glass, so it need not go through every check.

use crate::doctor::is_plain;
use crate::{Access, Direction, Lcd, Ram, Timing};

impl Lcd {
    /// Does exactly what [`Lcd::data`] would for each byte, in less time.
    pub fn data_all(&mut self, mut bytes: &[u8]) {
        while let [first, rest @ ..] = bytes {
            self.data(*first);
            let taken = if is_plain(*first) { self.go_on_with_text(rest) } else { 0 };
            bytes = rest.get(taken..).unwrap_or_default();
        }
    }

    /// Straight after a plain character, takes those that follow. Returns how many.
    fn go_on_with_text(&mut self, bytes: &[u8]) -> usize {
        let chips = self.state.selected();
        let chip = chips.start & 1;
        let is_simple = chips.len() == 1
            && self.state.config.timing == Timing::Relaxed
            && !self.would_lose(chip, Access::Data)
            && !self.trace().is_on();
        let controller = &mut self.state.chips[chip].controller;
        let moves_right = controller.entry.direction == Direction::Right && !controller.entry.shift;
        if !is_simple || !moves_right || controller.ram != Ram::Ddram {
            return 0;
        }
        let count = self.doctor.examine_text(chip, controller, bytes);
        // Whole turns of DDRAM are overwritten by the last.
        let overwritten = count.saturating_sub(80) / 80 * 80;
        for &byte in bytes.get(overwritten..count).unwrap_or_default() {
            controller.write(byte);
        }
        self.transfers += count as u64;
        count
    }
}
