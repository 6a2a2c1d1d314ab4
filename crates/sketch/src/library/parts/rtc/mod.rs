//! A DS1307 or DS3231 clock on the I²C bus. Their first seven registers are the same.

mod calendar;

use super::kit::Kit;
use crate::board::{Control, Part, Setting, Widget};
use crate::language::Library;
use crate::library::table::int;

pub const KIT: Kit = Kit {
    // An MPU-6050 has the same address, and its first write is to a higher register.
    is_meant: Some(|address, register| address == ADDRESS && register <= LAST_OF_DS3231),
    ..Kit::new(
        "rtc",
        make,
        &[
            ("__rtc", |call| KIT.attach(call)),
            ("__seconds", |call| {
                int(calendar::seconds(std::array::from_fn(|at| call.size(at) as i64)) as u32)
            }),
            ("__dateField", |call| {
                int(calendar::fields((call.int(0) as u32).into())[call.size(1) % 7])
            }),
        ],
        &[
            Library { files: "__clock.h", text: include_str!("clock.h") },
            Library { files: "RTClib.h", text: include_str!("rtclib.h") },
            Library {
                files: "RtcDS1302.h RtcDS1307.h RtcDS3231.h ThreeWire.h",
                text: include_str!("makuna.h"),
            },
            Library { files: "TimeLib.h Time.h", text: include_str!("time_lib.h") },
            Library { files: "DS1307RTC.h", text: include_str!("ds1307rtc.h") },
            Library { files: "DS3231.h", text: include_str!("ds3231.h") },
            Library { files: "DS1307.h DS1302.h", text: include_str!("rinky_dink.h") },
            Library { files: "virtuabotixRTC.h", text: include_str!("virtuabotix.h") },
        ],
    )
};

const ADDRESS: u8 = 0x68;
const REGISTERS: usize = 64;
const STATUS: usize = 0x0F;
const HAS_STOPPED: u8 = 0x80;
const CELSIUS: usize = 0x11;
const LAST_OF_DS3231: u8 = 0x12;
const TWELVE_HOURS: u8 = 0x40;
const SECOND_NS: u64 = 1_000_000_000;
/// The time that `__DATE__` and `__TIME__` give.
const FIRST_TIME: i64 = 1_767_268_800;

struct Clock {
    /// The first seven hold the time as it was at `since`, and need not be a real date.
    registers: [u8; REGISTERS],
    since: u64,
    pointer: usize,
}

fn make(_: &[u8]) -> Box<dyn Part> {
    let mut clock = Clock { registers: [0; REGISTERS], since: 0, pointer: 0 };
    clock.start_from(FIRST_TIME, 0);
    (clock.registers[STATUS], clock.registers[CELSIUS]) = (HAS_STOPPED, 23);
    Box::new(clock)
}

fn decimal(bcd: u8) -> i64 {
    (bcd / 16 * 10 + bcd % 16).into()
}

fn bcd(number: i64) -> u8 {
    (number / 10 % 10 * 16 + number % 10) as u8
}

impl Clock {
    fn time(&self, now: u64) -> i64 {
        let [second, minute, hour, _, day, month, year, ..] = self.registers;
        let hour = if hour & TWELVE_HOURS == 0 {
            decimal(hour)
        } else {
            decimal(hour & 0x1F) % 12 + 12 * i64::from(hour >> 5 & 1)
        };
        let start = calendar::seconds([
            2000 + decimal(year),
            decimal(month & 0x1F),
            decimal(day),
            hour,
            decimal(minute),
            decimal(second & 0x7F),
        ]);
        start + (now.saturating_sub(self.since) / SECOND_NS) as i64
    }

    fn start_from(&mut self, time: i64, now: u64) {
        let [year, month, day, hour, minute, second, weekday] = calendar::fields(time);
        let mut new = [second, minute, hour, weekday + 1, day, month, year].map(bcd);
        if self.registers[2] & TWELVE_HOURS != 0 {
            new[2] = TWELVE_HOURS | u8::from(hour >= 12) << 5 | bcd((hour + 11) % 12 + 1);
        }
        self.registers[..7].copy_from_slice(&new);
        self.since = now;
    }

    /// Counts the seconds that have passed. The day of the week is a counter of its own.
    fn tick(&mut self, now: u64) {
        let whole = now.saturating_sub(self.since) / SECOND_NS * SECOND_NS;
        if whole > 0 {
            let (days, weekday) =
                (self.time(now) / 86_400 - self.time(0) / 86_400, i64::from(self.registers[3]));
            self.start_from(self.time(now), self.since + whole);
            self.registers[3] =
                if days == 0 { weekday } else { (weekday + days - 1) % 7 + 1 } as u8;
        }
    }
}

impl Part for Clock {
    fn controls(&self, now: u64) -> Vec<Control> {
        vec![Control::new("time", self.time(now) as f64, Widget::Clock)]
    }

    fn set(&mut self, _: &str, value: &Setting, now: u64) {
        self.start_from(value.number() as i64, now);
        self.registers[STATUS] &= !HAS_STOPPED;
    }

    fn address(&self) -> Option<u8> {
        Some(ADDRESS)
    }

    fn transfer(&mut self, written: &[u8], count: usize, now: u64) -> Vec<u8> {
        self.tick(now);
        self.pointer = written.first().map_or(self.pointer, |&it| usize::from(it) % REGISTERS);
        for &byte in written.iter().skip(1) {
            self.registers[self.pointer] = byte;
            // Writing the seconds starts a new one.
            self.since = if self.pointer == 0 { now } else { self.since };
            self.pointer = (self.pointer + 1) % REGISTERS;
        }
        let bytes = self.registers.iter().cycle().skip(self.pointer).take(count).copied().collect();
        self.pointer = (self.pointer + count) % REGISTERS;
        bytes
    }
}
