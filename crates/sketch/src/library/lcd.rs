//! The LCD objects, `Wire`, and `Print`'s way out.

use super::table::{Table, int};
use crate::board::{Board, Register, Wiring};
use crate::machine::{Call, Fault, Value};
use dotglass_emulator::Remark;

/// An LCD object's value is its position plus one, so that 0 is one that was never made.
const SERIAL: u8 = 255;
/// `Wire`'s buffer.
const WIRE_BYTES: usize = 32;
/// What `endTransmission` gives when nothing acknowledges the address.
const NO_ANSWER: u8 = 2;

pub const TABLE: Table = &[
    ("__serial", |_| int(SERIAL)),
    ("__parallel", |call| {
        let unwired = 10 - call.arguments.len().min(10);
        let data = std::array::from_fn(|bit| Some(call.byte(2 + bit.checked_sub(unwired)?)));
        let wiring = Wiring::Parallel { control: [call.byte(0), call.byte(1)], data, chip: 0 };
        int(call.board.add_driver(wiring, [16, 1])? as i64 + 1)
    }),
    ("__backpack", |call| {
        let pins = if call.arguments.len() > 3 {
            [3, 4, 5, 6].map(|at| call.byte(at) & 7)
        } else {
            Wiring::COMMON_PINS
        };
        let wiring = Wiring::Backpack {
            address: call.byte(0) & 0x7F,
            pins,
            is_light_inverted: call.int(7) != 0,
        };
        int(call.board.add_driver(wiring, [call.byte(1), call.byte(2)])? as i64 + 1)
    }),
    ("Lcd::begin", |call| {
        let (index, size) = (driver(call)?, [call.byte(1), call.byte(2)]);
        call.board.begin(index, size, call.int(3) != 0).and(int(0))
    }),
    ("LiquidCrystal_I2C::init", |call| {
        let index = driver(call)?;
        call.board.begin(index, call.board.drivers[index].size, false).and(int(0))
    }),
    ("__numberGlyph", |call| {
        let number = call.byte(0);
        call.act(|board| board.number_glyph(number))
    }),
    ("__hasSize", |call| int(call.board.drivers[driver(call)?].size != [0, 0])),
    ("LiquidCrystal_I2C::setBacklight", |call| {
        with(call, |board, index, [is_lit, _]| {
            board.remark(Remark::LightChosen);
            board.light(index, is_lit != 0);
        })
    }),
    ("LiquidCrystal_I2C::setBacklightPin", |call| {
        with(call, |board, index, [pin, polarity]| {
            if let Wiring::Backpack { pins, is_light_inverted, .. } =
                &mut board.drivers[index].wiring
            {
                (pins[3], *is_light_inverted) = (pin & 7, polarity != 0);
            }
        })
    }),
    ("Lcd::command", |call| with(call, |board, index, [byte, _]| board.command(index, byte, 0))),
    ("Lcd::setCursor", |call| {
        with(call, |board, index, [column, row]| board.set_cursor(index, column, row))
    }),
    ("__entry", |call| {
        with(call, |board, index, [bit, is_on]| {
            board.switch(index, Register::Entry, bit, is_on != 0)
        })
    }),
    ("__control", |call| {
        with(call, |board, index, [bit, is_on]| {
            board.switch(index, Register::Control, bit, is_on != 0)
        })
    }),
    ("__put", |call| put(call, &[call.byte(1)])),
    ("__putBytes", |call| put(call, &call.memory.bytes(&call.value(1), call.size(2))?)),
    ("__putText", |call| put(call, &call.memory.c_string(&call.value(1), usize::MAX)?)),
    ("__putString", |call| put(call, call.value(1).text())),
    ("TwoWire::beginTransmission", |call| {
        call.board.wire = (call.byte(1) & 0x7F, Vec::new());
        int(0)
    }),
    ("TwoWire::write", |call| {
        let (byte, has_room) = (call.byte(1), call.board.wire.1.len() < WIRE_BYTES);
        call.board.wire.1.extend(has_room.then_some(byte));
        int(has_room)
    }),
    ("TwoWire::endTransmission", |call| int(if call.board.transmit() { 0 } else { NO_ANSWER })),
];

fn driver(call: &Call) -> Result<usize, Fault> {
    let index =
        usize::from(call.byte(0)).checked_sub(1).filter(|&it| it < call.board.drivers.len());
    index.ok_or_else(|| "This object has no pins. Give them where it is declared, as in LiquidCrystal lcd(12, 11, 5, 4, 3, 2);".into())
}

fn with(call: &mut Call, act: fn(&mut Board, usize, [u8; 2])) -> Result<Value, Fault> {
    let (index, bytes) = (driver(call)?, [call.byte(1), call.byte(2)]);
    call.act(|board| act(board, index, bytes))
}

fn put(call: &mut Call, bytes: &[u8]) -> Result<Value, Fault> {
    if call.byte(0) == SERIAL {
        call.board.serial_write(bytes);
    } else {
        let index = driver(call)?;
        bytes.iter().for_each(|&byte| call.board.send(index, true, byte));
    }
    int(bytes.len() as i64)
}
