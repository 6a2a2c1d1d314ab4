//! Libraries that need only the board's own pins, timers and interrupts.

use super::table::{Table, int};
use crate::language::Library;

pub const LIBRARIES: &[Library] = &[
    Library { files: "Adafruit_Sensor.h", text: include_str!("adafruit_sensor.h") },
    Library { files: "Bounce2.h", text: include_str!("bounce2.h") },
    Library { files: "ezButton.h", text: include_str!("ez_button.h") },
    Library { files: "OneButton.h", text: include_str!("one_button.h") },
    Library { files: "Stepper.h", text: include_str!("stepper.h") },
    Library { files: "SPI.h", text: include_str!("spi.h") },
    Library {
        files: "TimerOne.h MsTimer2.h atomic.h sleep.h wdt.h",
        text: include_str!("timers.h"),
    },
];

pub const TABLE: Table = &[
    ("__timer", |call| {
        let (number, function, us) = (call.size(0), call.size(1) as u16, call.int(2) as u32);
        call.act(|board| board.set_timer(number, function, u64::from(us) * 1000))
    }),
    ("__interruptCount", |call| int(call.board.interrupt_count)),
    ("__areInterruptsOn", |call| int(!call.board.are_interrupts_off)),
    ("__idle", |call| call.act(|board| board.idle(board.now))),
];
