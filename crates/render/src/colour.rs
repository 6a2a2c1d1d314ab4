//! Colours, packed so that all channels mix in two multiplications.

use dotglass_emulator::words::excerpt;

/// An sRGB colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rgb(pub [u8; 3]);

impl Rgb {
    pub(crate) const fn hex(value: u32) -> Self {
        Self([(value >> 16) as u8, (value >> 8) as u8, value as u8])
    }

    /// Reads `#rgb` or `#rrggbb`.
    ///
    /// # Errors
    /// A message that names the text and the forms allowed.
    pub fn parse(text: &str) -> Result<Self, String> {
        let value = match text.as_bytes() {
            [b'#', digits @ ..] if matches!(digits.len(), 3 | 6) => {
                let (bits, times) = if digits.len() == 3 { (8, 17) } else { (4, 1) };
                digits.iter().try_fold(0, |value, &digit| {
                    Some((value << bits) | (char::from(digit).to_digit(16)? * times))
                })
            }
            _ => None,
        };
        value
            .map(Self::hex)
            .ok_or_else(|| format!("\"{}\" is not a colour. Use #rgb or #rrggbb.", excerpt(text)))
    }

    /// As `#RRGGBB`.
    pub fn css(self) -> String {
        let [red, green, blue] = self.0;
        format!("#{red:02X}{green:02X}{blue:02X}")
    }

    /// `amount` 256ths of the way to `other`.
    pub(crate) fn mix(self, other: Self, amount: u32) -> Self {
        let [red, green, blue, _] = mix(self.pixel(), other.pixel(), amount).to_le_bytes();
        Self([red, green, blue])
    }

    pub(crate) fn darken(self, amount: u32) -> Self {
        self.mix(Self([0; 3]), amount)
    }

    pub(crate) fn brightness(self) -> u32 {
        let [red, green, blue] = self.0.map(u32::from);
        3 * red + 6 * green + blue
    }

    /// Opaque, with red in the lowest byte as a canvas has it.
    pub(crate) fn pixel(self) -> u32 {
        let [red, green, blue] = self.0;
        u32::from_le_bytes([red, green, blue, 0xFF])
    }

    /// The pixel with a spare byte over each channel, for [`blend`].
    pub(crate) fn spaced(self) -> u64 {
        let pixel = u64::from(self.pixel());
        pixel & 0x00FF_00FF | (pixel & 0xFF00_FF00) << 24
    }
}

const SPACED: u64 = 0x00FF_00FF_00FF_00FF;

/// The pixel that is `middle` 256ths of the second layer over the first, and then `top` 256ths of
/// the third.
#[inline(always)]
pub(crate) fn blend(layers: &[u64; 3], middle: u32, top: u32) -> u32 {
    let middle = (middle * (256 - top)) >> 8;
    let sum = layers[0] * u64::from(256 - middle - top)
        + layers[1] * u64::from(middle)
        + layers[2] * u64::from(top);
    let spaced = sum >> 8 & SPACED;
    (spaced | spaced >> 24) as u32
}

/// The pixel `amount` 256ths of the way from `from` to `to`.
#[inline(always)]
pub(crate) fn mix(from: u32, to: u32, amount: u32) -> u32 {
    const EVEN: u32 = 0x00FF_00FF;
    let rest = 256 - amount;
    let even = ((from & EVEN) * rest + (to & EVEN) * amount) >> 8;
    let odd = (from >> 8 & EVEN) * rest + (to >> 8 & EVEN) * amount;
    even & EVEN | odd & !EVEN
}
