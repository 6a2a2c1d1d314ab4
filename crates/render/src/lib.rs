//! A display and a look become pixels, SVG, PNG or GIF.
//!
//! ```
//! use dotglass_emulator::{Config, Lcd};
//! use dotglass_render::{Look, Picture, Surface};
//!
//! let mut lcd = Lcd::new(Config::default())?;
//! let mut picture = Picture::new(lcd.state(), Look::default(), [480, 170]);
//! lcd.print("Hi");
//! let changed = picture.update(lcd.state(), None);
//! let mut surface = Surface::default();
//! picture.paint(changed[0], &mut surface);
//! assert!(surface.rect().width() < 60);
//! # Ok::<(), dotglass_emulator::ConfigError>(())
//! ```

mod animation;
mod axis;
mod colour;
mod crystal;
mod drawing;
mod glass;
mod look;
mod picture;
mod still;
mod surface;
mod svg;

pub use animation::gif;
pub use colour::Rgb;
pub use drawing::extent;
pub use look::{Framing, Look, Palette, Theme};
pub use picture::Picture;
pub use still::png;
pub use surface::{Rect, Surface};
pub use svg::svg;
