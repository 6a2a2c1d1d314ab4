//! The display libraries, and how their objects reach the board.

use super::table::{Table, int};
use crate::board::{Display, Leads, Wiring};
use crate::language::Library;
use crate::machine::{Call, Fault, Value};
use dotglass_emulator::{Bus, Remark};

pub const LIBRARIES: &[Library] = &[
    Library { files: "__lcd.h", text: include_str!("lcd.h") },
    Library { files: "__backpack.h", text: include_str!("backpack.h") },
    Library { files: "LiquidCrystal.h", text: include_str!("liquid_crystal.h") },
    Library { files: "LiquidCrystal_I2C.h LCD.h", text: include_str!("liquid_crystal_i2c.h") },
    Library { files: "LiquidCrystal_PCF8574.h", text: include_str!("liquid_crystal_pcf8574.h") },
    Library { files: "LCD_I2C.h", text: include_str!("lcd_i2c.h") },
    Library {
        files: "hd44780.h hd44780_I2Cexp.h hd44780_pinIO.h",
        text: include_str!("hd44780.h"),
    },
    Library { files: "Adafruit_LiquidCrystal.h", text: include_str!("adafruit.h") },
    Library { files: "rgb_lcd.h", text: include_str!("grove.h") },
];

/// In the order of `__Board` in `backpack.h`.
const BACKPACKS: [Bus; 4] = [Bus::Pcf8574, Bus::Lcm1602, Bus::Mjkdz, Bus::Mcp23008];
const UNWIRED: u8 = 255;

pub const TABLE: Table = &[
    ("__parallel", |call| attach(call, Wiring::Parallel(leads(call, 1)))),
    ("__grove", |call| attach(call, Wiring::Grove)),
    ("__backpack", |call| {
        let wiring =
            Wiring::backpack(BACKPACKS[call.size(2) % BACKPACKS.len()], call.byte(1) & 0x7F);
        let index = attach(call, wiring)?;
        // A library may learn how its light is wired after it is made.
        if let (Wiring::Backpack { bus, .. }, Wiring::Backpack { bus: own, .. }) =
            (wiring, &mut call.board.displays[index.address()].wiring)
        {
            *own = bus;
        }
        Ok(index)
    }),
    ("__claim", |call| {
        let leads = leads(call, 0);
        call.act(|board| board.claim(&leads))
    }),
    ("__pulse", |call| {
        let (index, leads, rs, data) =
            (position(call)?, leads(call, 1), call.int(2) != 0, call.byte(3));
        call.act(|board| board.pulse(index, &leads, rs, data))
    }),
    ("__size", |call| {
        display(call)?.size = Some([call.byte(1), call.byte(2)]);
        int(0)
    }),
    ("__begun", |call| {
        let (now, index) = (call.board.now, position(call)?);
        display(call)?.begun_at.get_or_insert(now);
        if display(call)?.size == Some([16, 1]) && !call.board.is_module_stated {
            call.board.remark(index, Remark::AnySixteenByOne);
        }
        int(0)
    }),
    // The display sees only three bits of the number that `createChar` is given.
    ("__numberGlyph", |call| {
        let number = call.byte(1);
        match display(call)?.glyph_numbers[usize::from(number % 8)].replace(number) {
            Some(other) if other != number => remark(call, Remark::NinthGlyph(other.max(number))),
            _ => int(0),
        }
    }),
    ("__indented", |call| remark(call, Remark::Indented)),
    ("__lightChosen", |call| remark(call, Remark::LightChosen)),
];

/// A `__Leads`: RS, R/W, E, and DB0 to DB7.
fn leads(call: &Call, index: usize) -> Leads {
    let pins = call.memory.bytes(&call.value(index), 11);
    let wired = |at: usize| Some(pins[at]).filter(|&it| it != UNWIRED);
    Leads {
        rs: pins[0],
        rw: wired(1),
        e: pins[2],
        e2: None,
        data: std::array::from_fn(|bit| wired(3 + bit)),
    }
}

fn attach(call: &mut Call, wiring: Wiring) -> Result<Value, Fault> {
    let owner = Some(call.size(0) as u16);
    int(call.board.attach_display(wiring, owner)? as i64)
}

fn position(call: &Call) -> Result<usize, Fault> {
    Some(call.size(0))
        .filter(|&it| it < call.board.displays.len())
        .ok_or_else(|| "This uses a display's object that has not been made.".into())
}

fn display<'a>(call: &'a mut Call) -> Result<&'a mut Display, Fault> {
    let index = position(call)?;
    Ok(&mut call.board.displays[index])
}

fn remark(call: &mut Call, remark: Remark) -> Result<Value, Fault> {
    let index = position(call)?;
    call.act(|board| board.remark(index, remark))
}
