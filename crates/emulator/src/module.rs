//! The catalogue: each module is a row of data.

use crate::{Lines, Named, Supply};

/// Width and height in hundredths of a millimetre.
pub type Size = [u16; 2];

/// How the rows of the glass are wired to the controller's two lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wiring {
    /// One row on line 1.
    Linear,
    /// One row whose right half is line 2.
    Split,
    /// Rows alternate between the lines; rows 3 and 4 start this far along them.
    Folded(u8),
    /// Two controllers with two rows each.
    Twin,
}

/// Where a cell of the glass gets its character.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    /// The controller, 0 or 1.
    pub chip: usize,
    /// Its line, 0 or 1.
    pub line: u8,
    /// Places along that line.
    pub offset: u8,
}

impl Place {
    /// Its DDRAM address while the display is not shifted.
    pub fn address(self) -> u8 {
        self.line * 0x40 + self.offset
    }
}

/// The shortest times that the bus allows, in nanoseconds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BusLimits {
    /// From one rise of E to the next.
    pub cycle: u16,
    /// E high.
    pub width: u16,
    /// RS and R/W before E rises.
    pub address_setup: u16,
    /// RS and R/W after E falls.
    pub address_hold: u16,
    /// Data before E falls.
    pub data_setup: u16,
    /// Data after E falls.
    pub data_hold: u16,
    /// E low, or 0 where the datasheet does not bound it.
    pub low: u16,
    /// From E's rise until the data of a read is valid.
    pub data_delay: u16,
}

/// The kind of glass that a module is sold with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Glass {
    /// STN, dark dots on yellow-green.
    YellowGreen,
    /// STN, white dots on blue.
    Blue,
    /// FFSTN, lit dots on black.
    Black,
}

/// A display module.
#[derive(Debug)]
pub struct Module {
    /// Its name in options, attributes and messages.
    pub name: &'static str,
    /// Characters across.
    pub columns: u8,
    /// Characters down.
    pub rows: u8,
    /// How those reach the controller.
    pub wiring: Wiring,
    /// The glass.
    pub glass: Glass,
    /// The circuit board.
    pub outline: Size,
    /// The opening in the bezel.
    pub view: Size,
    /// One dot.
    pub dot: Size,
    /// From one dot to the next.
    pub dot_pitch: Size,
    /// From one character to the next.
    pub character_pitch: Size,
    /// Execution time of instructions other than Clear and Home, in µs at 270 kHz.
    pub instruction_us: u8,
    /// Execution time of a RAM read or write, in µs at 270 kHz.
    pub ram_us: u8,
    /// Bus timing at 5 V.
    pub limits: BusLimits,
    /// The wait from the power to the first instruction, in ms, at 5 V and at 3.3 V.
    pub power_wait_ms: [u8; 2],
    /// Whether it is rated only from 4.5 V.
    pub needs_five_volts: bool,
    /// How long a dot takes to appear and to vanish, in ms.
    pub response_ms: [u16; 2],
    /// The VDD−VO that gives the best contrast, in mV.
    pub best_contrast_mv: u16,
    /// The labels of pins 15 and up, a letter each.
    pub backlight_pins: &'static str,
}

impl PartialEq for Module {
    fn eq(&self, other: &Self) -> bool {
        core::ptr::eq(self, other)
    }
}

impl Eq for Module {}

impl Module {
    /// Execution time of Clear and Home, in µs at 270 kHz. All five datasheets agree.
    pub const CLEAR_US: u32 = 1520;

    /// How many controllers it has.
    pub fn chips(&self) -> usize {
        if self.wiring == Wiring::Twin { 2 } else { 1 }
    }

    /// The N that its glass needs.
    pub fn lines(&self) -> Lines {
        if self.wiring == Wiring::Linear { Lines::One } else { Lines::Two }
    }

    /// Where the cell at `column`, `row` gets its character.
    pub fn place(&self, column: u8, row: u8) -> Place {
        let (chip, line, offset) = match self.wiring {
            Wiring::Linear => (0, 0, column),
            Wiring::Split => (0, column / 8 % 2, column % 8),
            Wiring::Folded(fold) => (0, row % 2, column.wrapping_add(row / 2 % 2 * fold)),
            Wiring::Twin => (usize::from(row / 2 % 2), row % 2, column),
        };
        Place { chip, line, offset: offset % 80 }
    }

    /// Every column and row, in reading order.
    pub fn cells(&self) -> impl Iterator<Item = (u8, u8)> + use<> {
        let columns = self.columns;
        (0..columns * self.rows).map(move |cell| (cell % columns, cell / columns))
    }

    /// Bus timing at `supply`. Only LC1621's datasheet has figures below 4.5 V; they serve for all.
    pub fn limits_at(&self, supply: Supply) -> &BusLimits {
        if supply == Supply::Five { &self.limits } else { &LOW_VOLTAGE }
    }

    pub(crate) fn power_wait_ns(&self, supply: Supply) -> u32 {
        u32::from(self.power_wait_ms[usize::from(supply != Supply::Five)]) * 1_000_000
    }
}

const fn limits(cycle: u16, width: u16, address_setup: u16, data_setup: u16) -> BusLimits {
    let (address_hold, data_hold, low, data_delay) = (10, 10, 0, 120);
    BusLimits { cycle, width, address_setup, address_hold, data_setup, data_hold, low, data_delay }
}

const FAST: BusLimits = BusLimits { low: 150, data_delay: 100, ..limits(400, 150, 30, 40) };
const USUAL: BusLimits = limits(500, 230, 40, 80);
static LOW_VOLTAGE: BusLimits =
    BusLimits { address_hold: 20, low: 450, data_delay: 360, ..limits(1000, 450, 60, 195) };

/// The generic sizes have no datasheet: their figures are typical of modules on sale.
const fn generic(name: &'static str, columns: u8, rows: u8, outline: Size, view: Size) -> Module {
    Module {
        name,
        columns,
        rows,
        wiring: if rows == 1 { Wiring::Linear } else { Wiring::Folded(columns) },
        glass: Glass::YellowGreen,
        outline,
        view,
        dot: if rows == 4 { [55, 55] } else { [55, 65] },
        dot_pitch: if rows == 4 { [60, 60] } else { [60, 70] },
        character_pitch: if rows == 4 { [355, 535] } else { [355, 595] },
        instruction_us: 37,
        ram_us: 37,
        limits: USUAL,
        power_wait_ms: [10, 10],
        needs_five_volts: false,
        response_ms: [200, 150],
        best_contrast_mv: 4600,
        backlight_pins: "AK",
    }
}

/// Links store a module as its position here, so new ones go at the end.
static CATALOGUE: [Module; 16] = [
    generic("16x2", 16, 2, [8000, 3600], [6450, 1600]),
    generic("8x1", 8, 1, [5800, 3200], [3800, 1300]),
    generic("8x2", 8, 2, [5800, 3600], [3800, 1600]),
    Module { wiring: Wiring::Split, ..generic("16x1", 16, 1, [8000, 3600], [6450, 1380]) },
    generic("16x1-linear", 16, 1, [8000, 3600], [6450, 1380]),
    generic("16x4", 16, 4, [8700, 6000], [6200, 2600]),
    generic("20x2", 20, 2, [11600, 3700], [8300, 1800]),
    generic("20x4", 20, 4, [9800, 6000], [7700, 2650]),
    generic("24x2", 24, 2, [11800, 3600], [9450, 1600]),
    generic("40x2", 40, 2, [18200, 3600], [15400, 1650]),
    Module { wiring: Wiring::Twin, ..generic("40x4", 40, 4, [19000, 5400], [14900, 2950]) },
    // Character pitch is not in the datasheet's text: typical.
    Module {
        instruction_us: 38,
        ram_us: 38,
        limits: FAST,
        response_ms: [200, 250],
        ..generic("LC1621", 16, 2, [8000, 3600], [6460, 1600])
    },
    Module {
        glass: Glass::Black,
        dot: [56, 66],
        character_pitch: [355, 594],
        ram_us: 43,
        best_contrast_mv: 4700,
        backlight_pins: "ARGB",
        needs_five_volts: true,
        ..generic("RGB1602", 16, 2, [8400, 3600], [6500, 1600])
    },
    // Viewing area and response time are not in the datasheet's text: typical.
    Module {
        dot: [45, 54],
        dot_pitch: [50, 59],
        character_pitch: [295, 517],
        instruction_us: 38,
        ram_us: 38,
        limits: FAST,
        best_contrast_mv: 4500,
        backlight_pins: "KA",
        needs_five_volts: true,
        ..generic("DEM16226", 16, 2, [6550, 3670], [5400, 1440])
    },
    Module {
        glass: Glass::Blue,
        dot: [56, 61],
        dot_pitch: [60, 65],
        character_pitch: [350, 560],
        instruction_us: 38,
        ram_us: 38,
        response_ms: [160, 100],
        best_contrast_mv: 4500,
        limits: BusLimits { low: 230, ..USUAL },
        power_wait_ms: [15, 40],
        needs_five_volts: true,
        ..generic("TSM1602A", 16, 2, [8000, 3600], [6450, 1450])
    },
    // Its datasheet puts rows 3 and 4 at 0x14 and 0x54, unlike other 16×4 modules.
    Module {
        wiring: Wiring::Folded(0x14),
        glass: Glass::Blue,
        ram_us: 43,
        power_wait_ms: [20, 30],
        needs_five_volts: true,
        ..generic("TC1604A", 16, 4, [8700, 6000], [6200, 2600])
    },
];

impl Named for &'static Module {
    const WHAT: &'static str = "module";
    const ALL: &'static [Self] = &{
        let mut all = [&CATALOGUE[0]; CATALOGUE.len()];
        let mut index = 0;
        while index < all.len() {
            all[index] = &CATALOGUE[index];
            index += 1;
        }
        all
    };
    const NAMES: &'static [&'static str] = &{
        let mut names = [""; CATALOGUE.len()];
        let mut index = 0;
        while index < names.len() {
            names[index] = CATALOGUE[index].name;
            index += 1;
        }
        names
    };
}
