//! The microcontroller's side of its pins, and the buttons and sliders on them.

use std::ops::{Index, IndexMut};

pub const FIRST_ANALOG_PIN: u8 = 14;

/// A pin that the sketch has read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Input {
    /// Its number. A0 is 14.
    pub pin: u8,
    /// Whether it is a slider and not a button.
    pub is_analog: bool,
    /// A slider's 0 to 1023, or 1 while a button is pressed.
    pub value: u16,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Pin {
    pub is_output: bool,
    /// 255 is high, and less is PWM. On an input, high is the pull-up.
    pub duty: u8,
}

impl Pin {
    pub fn is_high(self) -> bool {
        self.duty > 127
    }
}

/// What has been seen of a pin, which decides how it is shown.
#[derive(Clone, Copy, Default)]
pub struct Habits {
    /// The sketch itself has made it an output.
    pub is_driven: bool,
    /// It has gone high and low again faster than an eye could follow.
    pub has_strobed: bool,
    pub has_shone: bool,
    pub rose_at: u64,
}

/// Every number is a pin, so that a sketch for a larger board runs too.
pub struct Pins([Pin; 256]);

impl Default for Pins {
    fn default() -> Self {
        Self([Pin::default(); 256])
    }
}

impl Index<u8> for Pins {
    type Output = Pin;

    fn index(&self, pin: u8) -> &Pin {
        &self.0[usize::from(pin)]
    }
}

impl IndexMut<u8> for Pins {
    fn index_mut(&mut self, pin: u8) -> &mut Pin {
        &mut self.0[usize::from(pin)]
    }
}
