//! The serial port and the I²C bus.

use crate::library::table::{Table, int};

pub const TABLE: Table = &[
    ("__serialOpen", |call| {
        let baud = call.int(0);
        call.act(|board| board.serial.open(baud, board.now))
    }),
    ("__serialWrite", |call| {
        let bytes = call.bytes(0);
        call.act(|board| board.serial_write(&bytes))
    }),
    ("__serialFlush", |call| {
        call.act(|board| board.wait(board.serial.sent_by.saturating_sub(board.now)))
    }),
    ("__serialAvailable", |call| {
        call.board.wait(0);
        int(call.board.serial.unread(call.board.now).len() as i64)
    }),
    ("__serialRead", |call| {
        let (is_taken, unread) = (call.int(0) != 0, call.board.serial.unread(call.board.now));
        let byte = if is_taken { unread.pop_front() } else { unread.front().copied() };
        if is_taken && byte.is_some() {
            call.board.note_effect();
        }
        call.board.wait(0);
        int(byte.map_or(-1, i64::from))
    }),
    ("__i2cClock", |call| {
        // The divider has eight bits.
        call.board.i2c_hertz = Some(call.int(0).clamp(30_418, 1_000_000) as u32);
        int(0)
    }),
    ("__otherBoard", |call| call.act(|board| board.is_other_board = true)),
    ("__transmit", |call| {
        let bytes = call.memory.bytes(&call.value(1), call.byte(2).into());
        int(call.board.transmit(call.byte(0) & 0x7F, &bytes))
    }),
    ("__request", |call| {
        let bytes = call.board.request(call.byte(0) & 0x7F, call.byte(2).into());
        call.memory.put(&call.value(1), &bytes, &[]).and(int(bytes.len() as i64))
    }),
];
