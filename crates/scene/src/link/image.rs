//! Each part of a scene as a fixed row of bytes, and back.

use super::LinkError;
use super::bytes::{Reader, write_sparse};
use dotglass_emulator::{
    Access, Config, Controller, Half, Instruction, Named, Pins, Ram, State, Width,
};
use dotglass_render::{Look, Rgb};

/// A chip's registers, then the header of its [`Memories`].
const CHIP: usize = 21;

pub(super) fn choice<T: Named>(index: u8) -> Result<T, LinkError> {
    T::ALL.get(usize::from(index)).copied().ok_or(LinkError::Newer)
}

fn flags([a, b, c, d]: [bool; 4]) -> u8 {
    u8::from(a) | u8::from(b) << 1 | u8::from(c) << 2 | u8::from(d) << 3
}

fn bits(flags: u8) -> [bool; 4] {
    [flags & 1 != 0, flags & 2 != 0, flags & 4 != 0, flags & 8 != 0]
}

pub(super) fn setup(config: &Config) -> [u8; 8] {
    let [low, high] = config.oscillator_khz.to_le_bytes();
    let Config { rom, start, timing, bus, supply, address, .. } = *config;
    [rom as u8, start as u8, timing as u8, bus as u8, supply as u8, low, high, address.unwrap_or(0)]
}

pub(super) fn read_setup(module: u8, image: &[u8; 8]) -> Result<Config, LinkError> {
    let [rom, start, timing, bus, supply, low, high, address] = *image;
    Ok(Config {
        module: choice(module)?,
        rom: choice(rom)?,
        start: choice(start)?,
        timing: choice(timing)?,
        bus: choice(bus)?,
        supply: choice(supply)?,
        oscillator_khz: u16::from_le_bytes([low, high]),
        address: (address != 0).then_some(address),
    })
}

pub(super) fn look(look: &Look) -> [u8; 12] {
    let mut image = [0; 12];
    image[..3].copy_from_slice(&[look.theme as u8, look.framing as u8, look.fade.into()]);
    for (index, colour) in [&look.light, &look.glass, &look.dots].iter().enumerate() {
        if let Some(Rgb(channels)) = colour {
            image[2] |= 2 << index;
            image[3 + 3 * index..][..3].copy_from_slice(channels);
        }
    }
    image
}

pub(super) fn read_look(image: &[u8; 12]) -> Result<Look, LinkError> {
    let [theme, framing, flags, a, b, c, d, e, f, g, h, i] = *image;
    let [fade, light, glass, dots] = bits(flags);
    Ok(Look {
        theme: choice(theme)?,
        framing: choice(framing)?,
        light: light.then_some(Rgb([a, b, c])),
        glass: glass.then_some(Rgb([d, e, f])),
        dots: dots.then_some(Rgb([g, h, i])),
        fade,
    })
}

pub(super) fn bench(state: &State) -> [u8; 18] {
    let State { pins, ref expander, .. } = *state;
    let [low, high] = state.contrast_mv.to_le_bytes();
    let switches = flags([state.backlight, expander.pointed, false, false]);
    let lines = flags([pins.rs, pins.rw, pins.e[0], pins.e[1]]);
    let mut image = [0; 18];
    image[..7].copy_from_slice(&[
        switches,
        low,
        high,
        state.select as u8,
        lines,
        pins.data,
        expander.pointer,
    ]);
    image[7..].copy_from_slice(&expander.registers);
    image
}

pub(super) fn read_bench(image: &[u8; 18], state: &mut State) -> Result<(), LinkError> {
    let [switches, low, high, select, lines, data, pointer, registers @ ..] = *image;
    let [rs, rw, e, e2] = bits(lines);
    [state.backlight, state.expander.pointed, _, _] = bits(switches);
    state.contrast_mv = u16::from_le_bytes([low, high]).min(State::MAX_CONTRAST_MV);
    state.select = choice(select)?;
    state.pins = Pins { rs, rw, e: [e, e2], data };
    (state.expander.pointer, state.expander.registers) = (pointer, registers);
    Ok(())
}

/// The clock itself is left out, so that one picture has one link.
pub(super) fn registers(state: &State, index: usize) -> [u8; CHIP] {
    let chip = &state.chips[index & 1];
    let controller = &chip.controller;
    let blink = if controller.control.blink { state.blink_position(chip) } else { 0 };
    let mut image = [0; CHIP];
    image[..10].copy_from_slice(&[
        controller.address,
        flags([controller.ram == Ram::Cgram, controller.dr_stale, controller.initialised, false]),
        controller.dr,
        controller.ir,
        Instruction::EntryMode(controller.entry).encode(),
        Instruction::DisplayControl(controller.control).encode(),
        Instruction::FunctionSet(controller.function).encode(),
        controller.shift,
        chip.half.map_or(0, |half| flags([true, half.access.rs(), half.access.rw(), false])),
        chip.half.map_or(0, |half| half.high),
    ]);
    image[10..14].copy_from_slice(&(state.busy_for(chip) as u32).to_le_bytes());
    image[14..18].copy_from_slice(&(blink as u32).to_le_bytes());
    image
}

pub(super) fn read_chip(
    image: &[u8; CHIP],
    input: &mut Reader,
    state: &mut State,
    index: usize,
) -> Result<(), LinkError> {
    let [
        address,
        flags,
        dr,
        ir,
        entry,
        control,
        function,
        shift,
        phase,
        high,
        a,
        b,
        c,
        d,
        e,
        f,
        g,
        h,
        memories @ ..,
    ] = *image;
    let (
        Instruction::EntryMode(entry),
        Instruction::DisplayControl(control),
        Instruction::FunctionSet(function),
    ) = (Instruction::decode(entry), Instruction::decode(control), Instruction::decode(function))
    else {
        return Err(LinkError::Damaged);
    };
    let chip = &mut state.chips[index & 1];
    let ([in_cgram, dr_stale, initialised, _], [is_half, rs, rw, _]) = (bits(flags), bits(phase));
    let ram = if in_cgram { Ram::Cgram } else { Ram::Ddram };
    chip.controller = Controller {
        address,
        ram,
        shift,
        entry,
        control,
        function,
        ir,
        dr,
        dr_stale,
        initialised,
        ..Controller::default()
    };
    chip.half = is_half.then_some(Half { access: Access::of(rs, rw), high: high & 0xF0 });
    chip.busy_until = u32::from_le_bytes([a, b, c, d]).into();
    chip.blink_since = u64::from(u32::from_le_bytes([e, f, g, h])).wrapping_neg();
    let exists =
        if in_cgram { address < 64 } else { chip.controller.real_address(address) == address };
    let is_possible = exists && shift < 80 && !(is_half && function.width == Width::Eight);
    if is_possible {
        read_memories(memories, input, &mut chip.controller)
    } else {
        Err(LinkError::Damaged)
    }
}

pub(super) struct Memories {
    /// How DDRAM is stored (blank, sparse or whole); the CGRAM slots that are ordinary glyphs; and
    /// those that are partly written or use their high bits.
    pub header: [u8; 3],
    pub body: Vec<u8>,
}

pub(super) fn memories(controller: &Controller) -> Memories {
    let mut body = Vec::new();
    let mut text = controller.ddram;
    text.iter_mut().for_each(|code| *code ^= b' ');
    write_sparse(&mut body, &text);
    let mut header = [1, 0, 0];
    if body.len() == 1 {
        header[0] = 0;
        body.clear();
    } else if body.len() > 80 {
        header[0] = 2;
        body.clear();
        body.extend_from_slice(&controller.ddram);
    }
    for (slot, rows) in controller.cgram.as_chunks::<8>().0.iter().enumerate() {
        let written = (controller.cgram_written >> (8 * slot)) as u8;
        if written == 0xFF && rows.iter().all(|&row| row < 32) {
            header[1] |= 1 << slot;
            let packed = rows.iter().fold(0, |packed, &row| packed << 5 | u64::from(row));
            body.extend_from_slice(&packed.to_be_bytes()[3..]);
        } else if written != 0 {
            header[2] |= 1 << slot;
            body.push(written);
            body.extend_from_slice(rows);
        }
    }
    Memories { header, body }
}

fn read_memories(
    [ddram, plain, odd]: [u8; 3],
    input: &mut Reader,
    controller: &mut Controller,
) -> Result<(), LinkError> {
    match ddram {
        0 => {}
        1 => input.xor_sparse(&mut controller.ddram)?,
        2 => controller.ddram.copy_from_slice(input.take(80)?),
        _ => return Err(LinkError::Newer),
    }
    for (slot, rows) in controller.cgram.as_chunks_mut::<8>().0.iter_mut().enumerate() {
        let mut written = 0;
        if plain >> slot & 1 == 1 {
            let packed =
                input.take(5)?.iter().fold(0, |packed, &byte| packed << 8 | u64::from(byte));
            for (row, dots) in rows.iter_mut().enumerate() {
                *dots = (packed >> (35 - 5 * row)) as u8 & 31;
            }
            written = 0xFF;
        } else if odd >> slot & 1 == 1 {
            written = input.byte()?;
            rows.copy_from_slice(input.take(8)?);
        }
        controller.cgram_written |= u64::from(written) << (8 * slot);
    }
    Ok(())
}
