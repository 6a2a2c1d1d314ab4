//! Links: a version and base64url. `docs/links.md` gives the formats, which are read forever.

mod bytes;
mod error;
mod image;
mod text;

pub use error::LinkError;

use crate::{Packed, Program, Scene};
use bytes::{Reader, Writer};
use dotglass_emulator::{Config, Lcd, Named, State};
use dotglass_render::Look;

/// Which parts follow the module's number. The rest are at their defaults.
const SETUP: u8 = 1 << 0;
const LOOK: u8 = 1 << 1;
const BENCH: u8 = 1 << 2;
/// The second chip's is the next bit.
const CHIP: u8 = 1 << 3;
const NAMES: u8 = 1 << 5;
const PROGRAM: u8 = 1 << 6;

impl Scene {
    /// The text that goes after `#`.
    pub fn to_link(&self) -> String {
        let Some(Packed { length, deflated }) = &self.project else {
            return text::encode(1, self.to_bytes());
        };
        let lengths = [*length, deflated.len()].map(three_bytes);
        text::encode(2, [lengths.as_flattened(), deflated, &self.to_bytes()].concat())
    }

    fn to_bytes(&self) -> Vec<u8> {
        let state = &self.state;
        let fresh = State::new(state.config);
        let mut out = Writer::new(state.config.module.index() as u8);
        out.changes(SETUP, &image::setup(&state.config), &image::setup(&Config::default()));
        out.changes(LOOK, &image::look(&self.look), &image::look(&Look::default()));
        out.changes(BENCH, &image::bench(state), &image::bench(&fresh));
        for (index, chip) in state.chips().iter().enumerate() {
            let (mut image, memories) =
                (image::registers(state, index), image::memories(&chip.controller));
            image[18..].copy_from_slice(&memories.header);
            if out.changes(CHIP << index, &image, &image::registers(&fresh, index)) {
                out.bytes.extend_from_slice(&memories.body);
            }
        }
        let (mut lengths, mut names) = ([0; 8], Vec::new());
        for (length, name) in lengths.iter_mut().zip(&self.names) {
            let name = shorten(name);
            *length = name.len() as u8;
            names.extend_from_slice(name);
        }
        out.changes(NAMES, &lengths, &[0; 8]);
        out.bytes.extend_from_slice(&names);
        if let Some(program) = &self.program {
            let [low, middle, high] = three_bytes(program.packed.length);
            out.changes(PROGRAM, &[program.language.index() as u8 + 1, low, middle, high], &[0; 4]);
            out.bytes.extend_from_slice(&program.packed.deflated);
        }
        out.bytes
    }

    /// Opens a link, or a whole URL, even as a chat app or an email has left it.
    ///
    /// # Errors
    /// If it is not whole. A link that opens is exactly what was shared.
    pub fn from_link(link: &str) -> Result<Self, LinkError> {
        let (version, bytes) = text::decode(link, Self::MAX_LINK_LENGTH)?;
        if version == 1 {
            return Self::from_bytes(&bytes);
        }
        let (&[a, b, c, d, e, f], rest) = bytes.split_first_chunk().ok_or(LinkError::Damaged)?;
        let [length, packed_length] = [[a, b, c], [d, e, f]].map(from_three_bytes);
        let (deflated, rest) = rest.split_at_checked(packed_length).ok_or(LinkError::Damaged)?;
        if length > Self::MAX_PROJECT_BYTES {
            return Err(LinkError::Damaged);
        }
        let project = Some(Packed { length, deflated: deflated.into() });
        Ok(Self { project, ..Self::from_bytes(rest)? })
    }

    fn from_bytes(bytes: &[u8]) -> Result<Self, LinkError> {
        let (module, mut input) = Reader::new(bytes)?;
        let mut setup = image::setup(&Config::default());
        input.changes(SETUP, &mut setup)?;
        let mut scene = Self::new(State::new(image::read_setup(module, &setup)?));
        let state = &mut scene.state;
        let mut look = image::look(&scene.look);
        input.changes(LOOK, &mut look)?;
        scene.look = image::read_look(&look)?;
        let mut bench = image::bench(state);
        input.changes(BENCH, &mut bench)?;
        image::read_bench(&bench, state)?;
        for index in 0..2 {
            if !input.has(CHIP << index) {
                continue;
            }
            let mut registers = image::registers(state, index);
            input.xor_sparse(&mut registers)?;
            image::read_chip(&registers, &mut input, state, index)?;
        }
        let mut lengths = [0; 8];
        input.changes(NAMES, &mut lengths)?;
        for (name, &length) in scene.names.iter_mut().zip(&lengths) {
            let text = std::str::from_utf8(input.take(length.into())?);
            name.push_str(text.map_err(|_| LinkError::Damaged)?);
        }
        let mut program = [0; 4];
        input.changes(PROGRAM, &mut program)?;
        if let [language @ 1..=0xFF, low, middle, high] = program {
            let length = from_three_bytes([low, middle, high]);
            if length > Program::MAX_BYTES {
                return Err(LinkError::Damaged);
            }
            let language = image::choice(language - 1)?;
            let packed = Packed { length, deflated: input.rest().into() };
            scene.program = Some(Program { language, packed });
        }
        if !input.rest().is_empty() || Lcd::restore(scene.state).is_err() {
            return Err(LinkError::Damaged);
        }
        Ok(scene)
    }
}

fn shorten(name: &str) -> &[u8] {
    let end = (0..=Scene::MAX_NAME_BYTES).rfind(|&end| name.is_char_boundary(end));
    &name.as_bytes()[..end.unwrap_or(0)]
}

fn three_bytes(length: usize) -> [u8; 3] {
    let [low, middle, high, _] = (length as u32).to_le_bytes();
    [low, middle, high]
}

fn from_three_bytes([low, middle, high]: [u8; 3]) -> usize {
    u32::from_le_bytes([low, middle, high, 0]) as usize
}
