//! The words for each symptom: what a real display does, why, and the fix.

use super::Symptom;
use super::remark::{Clash, Stray};
use crate::words::{Thousandths, Time};
use crate::{Access, Instruction, Named, State};
use alloc::{format, string::String};

impl Symptom {
    /// What a real display would do, why, and the fix.
    pub fn message(&self) -> String {
        match *self {
            Self::Busy { cause, takes, after, .. } => format!(
                "{} takes {} and the next byte came after {}, so it was lost. Wait {} or poll the busy flag.",
                match cause {
                    None => "The power-on reset",
                    Some((Access::Command, byte)) => Instruction::decode(byte).name(),
                    Some(_) => "Moving a data byte",
                },
                Time(takes.into()),
                Time(after.into()),
                Time(safe_wait(takes))
            ),
            Self::NibbleOutOfStep => String::from(
                "A byte has only one of its two nibbles, so one was lost or extra and every byte from there is garbage. Send both nibbles of each read and write; nibbles 3, 3, 3, 2 get back in step.",
            ),
            Self::StillEightBit => String::from(
                "Only four data lines are wired but the controller is in 8-bit mode, so each nibble becomes a wrong character. Start with the lone nibbles 3, 3, 3, 2, as lcd.begin() does.",
            ),
            Self::WrongAddress { used, own } => format!(
                "Nothing answers at I²C address 0x{used:02X}, so the display gets no bytes. Use 0x{own:02X}."
            ),
            Self::NotInitialised => String::from(
                "The display was never initialised, so it shows a row of blocks or nothing. Send Function Set (0x38, or 0x28 on four wires), then 0x0C, 0x01 and 0x06, as lcd.begin() does.",
            ),
            Self::DisplayOff => String::from(
                "Text was written but the display is off, so nothing shows. Turn it on with 0x0C.",
            ),
            Self::OneLineMode => String::from(
                "The controller is in 1-line mode, so half of this glass is dead. Set N in Function Set: 0x38, or 0x28 on four wires, as lcd.begin(16, 2) does.",
            ),
            Self::CgramStillSelected => String::from(
                "Text went into CGRAM, so it does not show and it spoils a custom character. After defining one, set the cursor or clear before writing text.",
            ),
            Self::UndefinedGlyph { code } => format!(
                "Code 0x{code:02X} is a custom character that was never defined, so it shows junk. Define it with createChar."
            ),
            Self::NewlineInText => String::from(
                "A line ending shows as junk: to the display, CR and LF are custom characters 5 and 2. Use print, not println, and set the cursor to change rows.",
            ),
            Self::Utf8Text { character, rom } => match rom.code(character) {
                Some(code) => format!(
                    "“{character}” was sent as UTF-8, so each of its bytes shows as another character. Send its code in this ROM, 0x{code:02X}."
                ),
                None => format!(
                    "“{character}” was sent as UTF-8, so each of its bytes shows as another character. The {} ROM lacks it: make it a custom character.",
                    rom.name()
                ),
            },
            Self::PastTheEdge { address } => format!(
                "Text went to address 0x{address:02X}, which is not on the glass, so it is cut off. The display does not wrap: set the cursor for each row, or scroll."
            ),
            Self::WrappedOutOfOrder => String::from(
                "Text ran off the end of a row, and rows fill in the order 1, 3, 2, 4. Set the cursor for each row.",
            ),
            Self::WrongRowOffset { used, right } => format!(
                "A row was started at 0x{used:02X}, but on this module it starts at 0x{right:02X}, so the text is four places out. Use this module's addresses for rows 3 and 4."
            ),
            Self::InvalidAddress { used, acts_as } => format!(
                "There is no DDRAM address 0x{used:02X}, so text lands in an odd place (here 0x{acts_as:02X}). Use 0x00–0x27 and 0x40–0x67, or 0x00–0x4F in 1-line mode."
            ),
            Self::GlyphReplaced { slot } => format!(
                "Custom character {slot} was redefined while on screen, so every copy changed shape. Unless that is an animation, use another slot: eight can show at once."
            ),
            Self::ClearInLoop { every } => format!(
                "Clear comes every {}, faster than the dots can follow, so the text flickers. Set the cursor and overwrite only what changed.",
                Time(every.into())
            ),
            Self::BusTiming { what, was, needs } => format!(
                "{what} was {} and this module needs {}, so it may work on one display and fail on another. Add a short delay there.",
                Time(was.into()),
                Time(needs.into())
            ),
            Self::StaleRead => String::from(
                "A read straight after a write returns an old byte, not the one at the address. Set the address before reading.",
            ),
            Self::Contrast { set, best } => format!(
                "VDD−VO is {} V, so the display is {}. Turn the contrast to about {} V.",
                Thousandths(set.into()),
                if set < best { "faint or blank" } else { "all blocks" },
                Thousandths(best.into())
            ),
            Self::MissingCharacter { ref characters } => format!(
                "This ROM lacks {characters} and shows ? instead. Use another ROM, or make a custom character."
            ),
            Self::FunctionChanged => String::from(
                "Function Set changed the lines or font after text was written. The datasheets forbid that, though most displays follow. Set them once, at the start.",
            ),
            Self::StartedInFourBits => String::from(
                "The program started again while the display kept its power, and its start-up suits only a fresh one, so the nibbles are out of step and all that follows is garbage. Start with the lone nibbles 3, 3, 3, 2, each 5 ms apart, which work from any state.",
            ),
            Self::SwappedWires { wires: [one, other] } => format!(
                "{one} and {other} seem to be swapped: the start-up is nonsense as it arrives, and right with those two changed over. Check the wires against the pins that the program names."
            ),
            Self::ReversedWires => String::from(
                "The data wires seem to be in reverse order: the start-up is nonsense as it arrives, and right with them turned round. Check the wires against the pins that the program names.",
            ),
            Self::WrongBackpack { used, own } => format!(
                "These bytes would start a display on a {} backpack, but this is a {}, whose pins are wired otherwise. Give the library this backpack's pins.",
                used.name(),
                own.name()
            ),
            Self::SerialPins { pin } => format!(
                "The display is on pin {pin}, which on an Uno belongs to Serial once Serial.begin() has run, so it shows garbage or nothing. Move that wire to another pin, or do without Serial."
            ),
            Self::PinClash { pin, clash } => pin_clash(pin, clash),
            Self::OutOfBounds { stray } => out_of_bounds(stray),
            Self::DivideByZero => String::from(
                "This divides by zero. An Uno goes on with a quotient of all ones, which an int shows as -1. Test the divisor first.",
            ),
            Self::ProgmemAsRam => String::from(
                "This is PROGMEM, in flash, and is used as if it were in RAM, so an Uno gets junk. Read it with pgm_read_byte(), strcpy_P() or memcpy_P(), or remove PROGMEM.",
            ),
            Self::SoonAfterPower { after, needs } => format!(
                "The first byte came {} after the power and this module needs {}, so it may stay blank on some starts. Wait 50 ms first.",
                Time(after.into()),
                Time(needs.into())
            ),
            Self::SoonAfterWake { after, needs, is_usual } => format!(
                "The start-up's Function Sets came {} apart where the datasheet wants over {}. {} Wait 5 ms after the first and 150 µs after the second.",
                Time(after.into()),
                Time(needs.into()),
                if is_usual {
                    "Several drivers do that, and it matters only where the power rises slowly."
                } else {
                    "The display may stay blank on some starts."
                }
            ),
            Self::PolledInStartUp => String::from(
                "The busy flag was read before the start-up's third Function Set, when it is not yet valid, so the display may stay blank on some starts. Use fixed waits until then: 50 ms, 5 ms and 150 µs.",
            ),
            Self::TextBeforeStartUp => String::from(
                "Characters were sent before the display was started, so they do not show. If they were meant to, send them after begin() or init().",
            ),
            Self::GlyphBeforeStartUp { slot } => format!(
                "Custom character {slot} was sent before the display was started, so it was lost and shows junk. Call createChar after begin() or init()."
            ),
            Self::NinthGlyph { number } => format!(
                "There are eight custom characters, 0 to 7, so number {number} is number {} again and both show the same shape. Use eight at a time, and redefine them between screens.",
                number % 8
            ),
            Self::HalfOfOneRow => String::from(
                "Only the left half shows: this 16x1, like most, is 8x2 inside, and its right half is line 2. Use lcd.begin(8, 2), and lcd.setCursor(0, 1) before the ninth character.",
            ),
            Self::MayBeHalfOfOneRow => String::from(
                "This shows on a 16x1 that is one line inside, but most are 8x2 and would show only the left half. If yours does, use lcd.begin(8, 2), and lcd.setCursor(0, 1) before the ninth character.",
            ),
            Self::Leftovers { ref old, ref shown } => format!(
                "Shorter text was written over “{old}”, whose end stayed, so the display reads “{shown}”. Print spaces after the new text."
            ),
            Self::LineOverflow => String::from(
                "A line holds 40 characters, so the rest of this text went to the other line. To scroll more than 40, print a moving part of the text instead.",
            ),
            Self::MultiCharacter { value } => format!(
                "Single quotes hold one byte. With more they make a number, here {value}, and that is what shows. Put text in double quotes."
            ),
            Self::BacklightOff => String::from(
                "The backlight was never turned on, so the text is hard or impossible to see. On a backpack the program must do it, as lcd.backlight() does; on some boards its pin is active low.",
            ),
            Self::RsWithE => String::from(
                "RS or R/W changes in the same write to the backpack as E, where the datasheet wants it steady. Several drivers do that, and displays accept it. To be safe, change it in a write of its own.",
            ),
            Self::SupplyTooLow => String::from(
                "This module is rated from 4.5 V, so at 3.3 V it may not work. Power it from 5 V: its inputs still take 3.3 V signals.",
            ),
            Self::NegativeVo { best } => format!(
                "The glass needs about {} V between VDD and VO, so at 3.3 V it stays blank unless VO is negative. Use a charge pump such as an ICL7660, or a module that has one.",
                Thousandths(best.into())
            ),
        }
    }
}

/// A round delay comfortably above `ns`.
fn safe_wait(ns: u32) -> u64 {
    let step = match ns {
        ..1_000_000 => 50_000,
        State::RESET_NS => 50_000_000,
        _ => 1_000_000,
    };
    ((ns / step + 1) * step).into()
}

fn pin_clash(pin: u8, clash: Clash) -> String {
    let what = match clash {
        Clash::Enable => {
            "the display's E, so each pulse on it is taken for a nibble and garbles what follows"
        }
        Clash::Input => {
            "one of the display's, and as an input it no longer drives it, so the text is garbled"
        }
        Clash::Shared => "one of the display's, so it changes whenever text is written",
        Clash::I2c => "on an Uno one of the backpack's two I²C wires, A4 and A5",
    };
    format!("Pin {pin} is used twice: it is also {what}. Move one of the two to a free pin.")
}

fn out_of_bounds(stray: Stray) -> String {
    const READS: &str = "An Uno reads whatever lies there";
    const WRITES: &str = "An Uno overwrites whatever lies there, which may show much later";
    match stray {
        Stray::Index(length) => format!(
            "This index is outside its array, whose indices go from 0 to {}. An Uno uses whatever lies there. Check the index, or make the array longer.",
            length.saturating_sub(1)
        ),
        Stray::LongText(size) => format!(
            "This text needs {size} chars with its final 0, and runs past the end of its array. {WRITES}. Make the array longer."
        ),
        Stray::Read => format!(
            "This reads outside its variable. {READS}. Check the array's length, or the pointer."
        ),
        Stray::Write => format!(
            "This writes outside its variable. {WRITES}. Check the array's length, or the pointer."
        ),
        Stray::UnendedText => format!(
            "This text has no final 0, so it runs past the end of its array. {READS}. Leave room for the 0."
        ),
        Stray::MovedText => format!(
            "This text starts outside its array. {READS}. + does not join text in quotes and a number: print one and then the other."
        ),
    }
}
