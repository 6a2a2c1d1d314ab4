//! The module around the glass, as shapes in millimetres. Pixels and SVG are both made from them.
//!
//! The datasheets' drawings are not in their text, so the bezel, holes and header are where
//! nearly all modules have them.

use crate::{Framing, Palette, Rgb};
use dotglass_emulator::{Module, Rom, Size};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Paint {
    Fill,
    /// Makes the shape transparent.
    Hole,
    /// Fills what rounding takes off the rectangle.
    Corners,
}

/// A rounded rectangle.
#[derive(Clone, Copy)]
pub(crate) struct Shape {
    /// Left, top, right, bottom.
    pub edges: [f32; 4],
    pub radius: f32,
    pub blur: f32,
    /// At the top and at the bottom.
    pub colours: [Rgb; 2],
    pub opacity: f32,
    pub paint: Paint,
}

pub(crate) struct Drawing {
    /// Back to front. The glass goes on top.
    pub shapes: Vec<Shape>,
}

const PIN_PITCH: f32 = 2.54;
const LIP: [u32; 2] = [0x050506; 2];
const GOLD: [u32; 2] = [0xE6C873, 0xB8923F];
const SILKSCREEN: [u32; 2] = [0xF1F5EE; 2];

pub(crate) fn millimetres(size: Size) -> [f32; 2] {
    size.map(|hundredths| f32::from(hundredths) / 100.0)
}

fn bezel_size(module: &Module) -> [f32; 2] {
    let ([width, height], outline) = (millimetres(module.view), millimetres(module.outline));
    [width + 6.6, (height + 9.0).max(outline[1] - 21.0).min(outline[1] - 11.0)]
}

/// The width and height of the picture of `module`, in millimetres.
pub fn extent(module: &Module, framing: Framing) -> [f32; 2] {
    let pitch = millimetres(module.character_pitch);
    match framing {
        Framing::Board => millimetres(module.outline),
        Framing::Glass => bezel_size(module),
        // The margin leaves room for the 5×10 font on one row.
        Framing::Dots => {
            [f32::from(module.columns) * pitch[0] + 2.6, f32::from(module.rows) * pitch[1] + 2.6]
        }
    }
}

/// The opening in the bezel, as the corners that it takes off the glass.
pub(crate) fn window(module: &Module, framing: Framing) -> Shape {
    let extent = extent(module, framing);
    let (size, radius) =
        if framing == Framing::Dots { (extent, 0.0) } else { (millimetres(module.view), 0.9) };
    Shape { paint: Paint::Corners, ..shape(extent.map(|length| length / 2.0), size, radius, LIP) }
}

impl Drawing {
    pub fn new(module: &Module, framing: Framing, palette: &Palette) -> Self {
        let size = extent(module, framing);
        let centre = size.map(|length| length / 2.0);
        let mut drawing = Self { shapes: Vec::new() };
        if framing == Framing::Board {
            drawing.board(module, size, palette);
        }
        if framing != Framing::Dots {
            drawing.bezel(module, centre);
        }
        drawing
    }

    fn add(
        &mut self,
        centre: [f32; 2],
        size: [f32; 2],
        radius: f32,
        colours: [u32; 2],
    ) -> &mut Shape {
        self.shapes.push(shape(centre, size, radius, colours));
        let last = self.shapes.len() - 1;
        &mut self.shapes[last]
    }

    fn disc(&mut self, centre: [f32; 2], diameter: f32, colours: [u32; 2]) -> &mut Shape {
        self.add(centre, [diameter; 2], diameter / 2.0, colours)
    }

    /// Pressed steel, painted black and lit from above.
    fn bezel(&mut self, module: &Module, [x, y]: [f32; 2]) {
        let [width, height] = bezel_size(module);
        let [view_width, view_height] = millimetres(module.view);
        self.add([x, y], [width, height], 1.1, [0x55585D, 0x060607]);
        self.add([x, y + 0.04], [width - 0.36, height - 0.44], 0.95, [0x26282C, 0x131416]);
        // A rib above and below the window stiffens the frame.
        for side in [-1.0, 1.0] {
            let y = y + side * (view_height + height) / 4.0;
            self.add([x, y + 0.14], [view_width - 1.6, 1.15], 0.57, [0x26282C, 0x45484D]);
            self.add([x, y], [view_width - 1.7, 1.1], 0.55, [0x060607, 0x1B1C1F]);
        }
        self.add([x, y + 0.08], [view_width + 1.1, view_height + 1.1], 1.4, [0x0A0A0B, 0x4A4D52]);
        self.add([x, y], [view_width + 0.7, view_height + 0.7], 1.2, LIP);
    }

    fn board(&mut self, module: &Module, [width, height]: [f32; 2], palette: &Palette) {
        let centre = [width / 2.0, height / 2.0];
        let bezel = bezel_size(module);
        self.add(centre, [width, height], 0.7, [0x5E9A6B, 0x27553A]);
        self.add(centre, [width - 0.3, height - 0.3], 0.6, [0x0F6B3F, 0x0A5533]);
        // Copper under the solder mask.
        self.add(centre, [width - 1.6, height - 1.6], 0.5, [0x168049, 0x106A3D]);
        self.tracks(centre[0] + bezel[0] / 2.0 - 2.0, height, centre[1] + bezel[1] / 2.0);
        self.header(module);
        self.label(module.name, [13.0, height - 2.7], 0.2);
        for (x, y) in
            [(2.5, 2.5), (width - 2.5, 2.5), (2.5, height - 2.5), (width - 2.5, height - 2.5)]
        {
            self.disc([x, y], 4.3, GOLD);
            self.disc([x, y], 3.1, [0x6E5620, 0xF3DE9C]);
            self.disc([x, y], 2.8, [0; 2]).paint = Paint::Hole;
        }
        let shadow = self.add([centre[0] + 0.2, centre[1] + 0.7], bezel, 1.2, [0; 2]);
        (shadow.blur, shadow.opacity) = (1.5, 0.6);
        // The backlight's light guide sticks out at one end.
        let guide = [centre[0] + bezel[0] / 2.0, centre[1]];
        let glow = if palette.negative { palette.dots } else { palette.glass };
        let reach = ((width - bezel[0]) / 2.0 - 1.2).min(3.2);
        self.add(guide, [2.0 * reach, bezel[1] * 0.62], 0.8, [0; 2]).colours =
            [0xE4E6E0, 0xB4B8B0].map(|plastic| Rgb::hex(plastic).mix(glow, 56));
    }

    /// A few tracks and vias along the lower edge.
    fn tracks(&mut self, right: f32, height: f32, from: f32) {
        let mut x = 22.0;
        for step in (0..7u8).cycle() {
            x += 1.3 + f32::from(step * 5 % 7) * 0.9;
            if x > right {
                break;
            }
            let y = height - 1.9 - f32::from(step * 3 % 4) * 0.45;
            self.add([x, (from + y) / 2.0], [0.62, y - from], 0.0, [0x0A5533; 2]);
            self.disc([x, y], 1.15, [0x0A5533; 2]);
            self.add([x, (from + y) / 2.0], [0.26, y - from], 0.0, [0x1B8A50; 2]);
            self.disc([x, y], 0.75, [0x2A9C60, 0x1B8A50]);
            self.disc([x, y], 0.32, [0x06301C; 2]);
        }
    }

    fn header(&mut self, module: &Module) {
        let second_enable = if module.chips() > 1 { "E2" } else { "" };
        let signals =
            ["VSS", "VDD", "VO", "RS", "RW", "E", "D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7"];
        let backlight = (0..module.backlight_pins.len())
            .map(|pin| module.backlight_pins.get(pin..=pin).unwrap_or_default());
        let mut x = 8.0;
        for name in signals.into_iter().chain(backlight).chain([second_enable]) {
            if !name.is_empty() {
                self.add([x, 2.15], [2.3, 3.0], 1.15, [0x0A5533; 2]);
                self.add([x, 2.15], [1.8, 2.5], if x == 8.0 { 0.15 } else { 0.9 }, GOLD);
                self.disc([x, 2.15], 1.15, [0x6E5620, 0xF3DE9C]);
                self.disc([x, 2.15], 0.95, [0x14120C; 2]);
                self.label(name, [x, 4.4], 0.122);
            }
            x += PIN_PITCH;
        }
    }

    /// Lettering in the ROM's own font, which spares the embed another.
    fn label(&mut self, text: &str, [x, y]: [f32; 2], dot: f32) {
        let left = x - (text.len() as f32 * 3.0 - 1.0) * dot;
        for (index, code) in text.bytes().enumerate() {
            for (row, bits) in Rom::A00.dots(code).into_iter().enumerate() {
                for column in (0..5).filter(|column| bits << column & 0x10 != 0) {
                    let centre = [
                        left + (index * 6 + column) as f32 * dot,
                        y + (row as f32 - 3.0) * dot * 1.15,
                    ];
                    self.add(centre, [dot * 1.2, dot * 1.35], 0.0, SILKSCREEN);
                }
            }
        }
    }
}

fn shape([x, y]: [f32; 2], [width, height]: [f32; 2], radius: f32, colours: [u32; 2]) -> Shape {
    Shape {
        edges: [x - width / 2.0, y - height / 2.0, x + width / 2.0, y + height / 2.0],
        radius,
        blur: 0.0,
        colours: colours.map(Rgb::hex),
        opacity: 1.0,
        paint: Paint::Fill,
    }
}

impl Shape {
    pub fn scaled(&self, [across, down]: [f32; 2]) -> Self {
        let [left, top, right, bottom] = self.edges;
        let edges = [left * across, top * down, right * across, bottom * down];
        Self { edges, radius: self.radius * across, blur: self.blur * across, ..*self }
    }
}
