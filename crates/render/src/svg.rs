//! The picture as SVG, to the datasheet's millimetres.

use crate::crystal::Crystal;
use crate::drawing::{Drawing, Paint, Shape, millimetres, window};
use crate::glass::light;
use crate::picture::RIM_MM;
use crate::{Framing, Look, Palette, extent};
use dotglass_emulator::State;
use dotglass_emulator::words::Thousandths;
use std::collections::BTreeMap;

/// A standalone SVG that is `width` CSS pixels across, titled with the text on the glass.
pub fn svg(state: &State, look: Look, width: u32) -> String {
    let module = state.config.module;
    let palette = look.palette(module, state.backlight);
    let [across, down] = extent(module, look.framing);
    let height = (width as f32 * down / across + 0.5) as u32;
    let rows: Vec<_> = state.text().iter().map(|row| escape(row.trim_end())).collect();
    let mut svg = Svg::default();
    let window = window(module, look.framing);
    svg.shapes(&Drawing::new(module, look.framing, &palette).shapes);
    svg.glass(&window, &palette, look.framing);
    svg.dots(state, &palette, [across / 2.0, down / 2.0]);
    let holes = format!("><rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>{}", svg.holes);
    let mask = svg.define("mask", &holes);
    let Svg { defs, body, .. } = svg;
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {} {}\" role=\"img\">\n<title>{}</title>\n<defs>\n{defs}\
         </defs>\n<g mask=\"{mask}\">\n{body}</g>\n</svg>\n",
        number(across),
        number(down),
        rows.join("\n").trim_end(),
    )
}

#[derive(Default)]
struct Svg {
    defs: String,
    body: String,
    holes: String,
}

impl Svg {
    /// Adds a definition once. Its name is its content's hash, so that several of these pictures
    /// can be inlined in one page.
    fn define(&mut self, tag: &str, rest: &str) -> String {
        let hash = rest
            .bytes()
            .fold(0x811C_9DC5u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
        let definition = format!("<{tag} id=\"d{hash:x}\" {rest}</{tag}>\n");
        if !self.defs.contains(&definition) {
            self.defs += &definition;
        }
        format!("url(#d{hash:x})")
    }

    fn blur(&mut self, width: f32) -> String {
        let blur = format!("><feGaussianBlur stdDeviation=\"{}\"/>", number(width / 3.0));
        format!(" filter=\"{}\"", self.define("filter", &blur))
    }

    fn shapes(&mut self, shapes: &[Shape]) {
        let is_plain = |shape: &Shape| shape.radius == 0.0 && shape.colours[0] == shape.colours[1];
        for run in shapes.chunk_by(|a, b| is_plain(a) && is_plain(b) && a.colours == b.colours) {
            let shape = &run[0];
            let [top, bottom] = shape.colours.map(|colour| colour.css());
            if is_plain(shape) {
                let path: String = run.iter().map(|shape| square(shape.edges)).collect();
                self.body += &format!("<path fill=\"{top}\" d=\"{path}\"/>\n");
            } else if shape.paint == Paint::Hole {
                self.holes += &rect(shape, "#000", "");
            } else {
                let stops = format!(
                    "x2=\"0\" y2=\"1\"><stop stop-color=\"{top}\"/><stop offset=\"1\" stop-color=\"{bottom}\"/>"
                );
                let fill = if top == bottom { top } else { self.define("linearGradient", &stops) };
                let mut more = if shape.blur > 0.0 { self.blur(shape.blur) } else { String::new() };
                if shape.opacity < 1.0 {
                    more += &format!(" opacity=\"{}\"", number(shape.opacity));
                }
                self.body += &rect(shape, &fill, &more);
            }
        }
    }

    fn glass(&mut self, window: &Shape, palette: &Palette, framing: Framing) {
        self.body += &rect(window, &palette.glass.css(), "");
        let shade = palette.at(0).0.css();
        for (axis, direction) in ["", "x2=\"0\" y2=\"1\""].into_iter().enumerate() {
            let rim = RIM_MM / (window.edges[axis + 2] - window.edges[axis]);
            let mut stops = format!("{direction}>");
            for along in [0.0, rim / 2.0, rim, 0.2, 0.5, 0.8, 1.0 - rim, 1.0 - rim / 2.0, 1.0] {
                let rim = if framing == Framing::Dots { 0.0 } else { rim };
                stops += &format!(
                    "<stop offset=\"{}\" stop-color=\"{shade}\" stop-opacity=\"{}\"/>",
                    number(along),
                    number(1.0 - light(along, rim, axis == 1)),
                );
            }
            let fill = self.define("linearGradient", &stops);
            self.body += &rect(window, &fill, "");
        }
    }

    fn dots(&mut self, state: &State, palette: &Palette, centre: [f32; 2]) {
        let module = state.config.module;
        let crystal = Crystal::new(state);
        let [dot, pitch, cell] =
            [module.dot, module.dot_pitch, module.character_pitch].map(millimetres);
        let counts = [(module.columns, 5), (module.rows, crystal.dot_rows)];
        let start_of = |axis: usize, index: usize| {
            let (cells, dots) = counts[axis];
            let length =
                f32::from(cells - 1) * cell[axis] + (dots - 1) as f32 * pitch[axis] + dot[axis];
            let (cell_index, within) = ((index - 1) / (dots + 1), (index - 1) % (dots + 1));
            centre[axis] - length / 2.0
                + cell_index as f32 * cell[axis]
                + within as f32 * pitch[axis]
        };
        let mut paths = BTreeMap::<u8, String>::new();
        for row in 1..usize::from(module.rows) * (crystal.dot_rows + 1) {
            for (column, &level) in crystal.row(row).iter().enumerate().filter(|dot| *dot.1 > 0) {
                let (x, y) = (start_of(0, column), start_of(1, row));
                *paths.entry(level).or_default() += &square([x, y, x + dot[0], y + dot[1]]);
            }
        }
        let colour = palette.dots.css();
        for (level, path) in paths {
            let opacity = f32::from(level) / 255.0;
            if level > 128 {
                let throw = if palette.negative { "0" } else { ".16 .28" };
                let blur = self.blur(if palette.negative { 0.7 } else { 0.25 });
                self.body += &format!(
                    "<path fill=\"{colour}\" opacity=\"{}\" transform=\"translate({throw})\"{blur} d=\"{path}\"/>\n",
                    number(opacity / 5.0),
                );
            }
            self.body += &format!(
                "<path fill=\"{colour}\" opacity=\"{}\" d=\"{path}\"/>\n",
                number(opacity)
            );
        }
    }
}

fn rect(shape: &Shape, fill: &str, more: &str) -> String {
    let [left, top, right, bottom] = shape.edges;
    let [x, y, width, height, radius] =
        [left, top, right - left, bottom - top, shape.radius].map(number);
    format!(
        "<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" rx=\"{radius}\" fill=\"{fill}\"{more}/>\n"
    )
}

fn square([left, top, right, bottom]: [f32; 4]) -> String {
    let [x, y, width, height] = [left, top, right - left, bottom - top].map(number);
    format!("M{x} {y}h{width}v{height}h-{width}z")
}

/// To a thousandth, with no trailing zeros.
fn number(value: f32) -> String {
    Thousandths((value * 1000.0 + 0.5) as u64).to_string()
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
