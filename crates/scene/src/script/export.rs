//! A trace as a script that replays it.

use dotglass_emulator::{Access, Carriage, Lcd, Named, Select, State, Transfer};
use std::collections::VecDeque;

const HOUR_NS: u64 = 3_600_000_000_000;

/// A script that repeats the `transfers` that led to `state`, at their own times. On a display
/// with the same settings, a trace that is whole gives the same memories and registers.
pub fn export_trace(state: &State, transfers: &VecDeque<Transfer>) -> String {
    let config = state.config;
    let mut writer = Writer {
        text: format!(
            "# module {}, rom {}, start {}, timing {}, bus {}\n",
            config.module.name,
            config.rom.name(),
            config.start.name(),
            config.timing.name(),
            config.bus.name()
        ),
        now: 0,
        chip: 0,
    };
    if let Some(first) = transfers.front().filter(|first| first.site.transfer > 0) {
        writer.text +=
            &format!("# The trace begins after {} earlier transfers.\n", first.site.transfer);
        writer.now = first.site.time;
    }
    writer.text += "pace 0ns\n";
    for transfer in transfers {
        writer.transfer(transfer);
    }
    for (index, chip) in (0..).zip(state.chips()) {
        if let Some(half) = chip.half {
            writer.reach(index, state.now);
            writer.nibble(half.access, half.high >> 4);
        }
    }
    if !state.backlight {
        writer.text += "backlight off\n";
    }
    writer.text
}

struct Writer {
    text: String,
    now: u64,
    chip: u8,
}

impl Writer {
    fn transfer(&mut self, &Transfer { site, chip, access, value, carriage, .. }: &Transfer) {
        match carriage {
            // Whole bytes would hide that the nibbles were out of step. E falls two thirds of the
            // way through a nibble.
            Carriage::Nibbles(first) if first.access != access => {
                self.reach(chip, site.time.saturating_sub(5 * Lcd::EDGE_NS));
                // What a read put on the bus depended on its moment, so it is written instead.
                let is_mixed = first.access.rw() && !access.rw();
                let opening = if is_mixed { Access::of(!access.rs(), false) } else { first.access };
                self.nibble(opening, first.high >> 4);
                self.nibble(access, value & 15);
            }
            _ => {
                self.reach(chip, site.time);
                self.text += &match access {
                    Access::Command => format!("cmd {value:02X}\n"),
                    Access::Data => format!("data {value:02X}\n"),
                    Access::ReadStatus => "read status\n".into(),
                    Access::ReadData => "read data\n".into(),
                };
            }
        }
    }

    fn nibble(&mut self, access: Access, nibble: u8) {
        self.now += 3 * Lcd::EDGE_NS;
        self.text += &match access {
            Access::Command => format!("nibble {nibble:X}\n"),
            Access::Data => format!("nibble data {nibble:X}\n"),
            Access::ReadStatus => "nibble read status\n".into(),
            Access::ReadData => "nibble read data\n".into(),
        };
    }

    fn reach(&mut self, chip: u8, time: u64) {
        if std::mem::replace(&mut self.chip, chip) != chip {
            self.text += &format!("select {}\n", Select::ALL[usize::from(chip & 1)].name());
        }
        // Nothing happens in a longer pause that does not happen in an hour.
        let ns = time.saturating_sub(self.now).min(HOUR_NS);
        self.now = self.now.max(time);
        self.text += &match ns {
            0 => return,
            _ if ns.is_multiple_of(1_000_000) => format!("wait {}ms\n", ns / 1_000_000),
            _ if ns.is_multiple_of(1_000) => format!("wait {}us\n", ns / 1_000),
            _ => format!("wait {ns}ns\n"),
        };
    }
}
