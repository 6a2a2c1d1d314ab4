//! Bytes and pins sent by hand, and the power.

use crate::history::Edit;
use crate::studio::Studio;
use crate::{Bench, Showing};
use dotglass_emulator::{Access, Lcd, Pins, Select, Start};

impl Bench {
    /// Cuts the power and restores it, then for [`Start::Ready`] initialises the display.
    pub fn reset(&mut self, start: Start) {
        self.by_hand(|bench| {
            if bench.is_plain() && !bench.work.studio.is_blank() {
                bench.epoch += 1;
                bench.work.studio =
                    Studio { module: bench.work.studio.module, ..Studio::default() };
                bench.tell("That emptied the display.");
            }
            bench.power_up(bench.state().config, start);
        });
    }

    /// Sends one whole byte.
    pub fn send(&mut self, access: Access, byte: u8) {
        self.by_hand(|bench| match access {
            Access::Command => bench.lcd.command(byte),
            Access::Data => bench.lcd.data(byte),
            Access::ReadStatus => _ = bench.lcd.read_status(),
            Access::ReadData => _ = bench.lcd.read_data(),
        });
    }

    /// Chooses the controllers of a 40×4 that [`Bench::send`] reaches.
    pub fn select(&mut self, select: Select) {
        self.lcd.select(select);
    }

    /// Holds new levels on the pins.
    pub fn set_pins(&mut self, pins: Pins) {
        self.by_hand(|bench| bench.timeline.watch(&mut bench.lcd, |lcd| lcd.set_pins(pins)));
    }

    /// Raises E on the selected controllers and lets it fall.
    pub fn pulse(&mut self) {
        self.by_hand(|bench| {
            for is_high in [true, false] {
                let (selected, pins) = (bench.state().selected(), bench.state().pins);
                let e = [0, 1].map(|chip| is_high && selected.contains(&chip));
                bench.timeline.watch(&mut bench.lcd, |lcd| lcd.set_pins(Pins { e, ..pins }));
                bench.lcd.advance(2 * Lcd::EDGE_NS);
            }
        });
    }

    /// DB7..DB0 while the display drives them.
    pub fn read_pins(&self) -> Option<u8> {
        self.lcd.read_pins()
    }

    /// Whether the studio holds nothing that the display does not.
    fn is_plain(&self) -> bool {
        self.work.showing == Showing::Screen
            && self.work.studio == Studio::of(self.state(), &self.layout().names())
    }

    /// Sends traffic. A plain design follows the display, and any other is set aside unchanged.
    pub(crate) fn by_hand(&mut self, act: impl FnOnce(&mut Self)) {
        self.note(Edit::Single);
        let is_plain = self.is_plain();
        self.stop();
        self.lcd.advance(Self::HAND_NS);
        act(self);
        self.lcd.wait_until_ready();
        if is_plain {
            let names = std::array::from_fn(|slot| self.work.studio.glyph(slot as u8).name);
            self.work.studio = Studio::of(self.state(), &names);
        } else {
            self.hand_over(Showing::Traffic);
        }
        self.lay_out();
        self.settle();
    }
}
