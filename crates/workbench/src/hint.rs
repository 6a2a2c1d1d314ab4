//! Why a program may show nothing, where the bus holds no fault for the doctor to find.

use crate::Bench;
use dotglass_scene::Language;

/// By this long after the power, a `LiquidCrystal` object has sent its first bytes.
const FIRST_BYTES_NS: u64 = 70_000_000;

impl Bench {
    /// Words to show beside the findings.
    pub fn hint(&self) -> Option<&'static str> {
        let (language, state) = (self.work.program()?, self.state());
        let is_unheard = language == Language::Sketch
            && state.config.backpack().is_none()
            && state.now > FIRST_BYTES_NS
            && self.lcd.site().transfer == 0;
        (is_unheard && self.work.source(language).contains("digitalWrite")).then_some(
            "No display was found on the pins that digitalWrite drives. A driver of your own is found by its start-up and its first text, so it must send those soon.",
        )
    }
}
