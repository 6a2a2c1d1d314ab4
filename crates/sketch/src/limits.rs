//! What keeps any sketch from hanging the page or filling its memory. `docs/sketches.md` lists them.

/// The longest source, in bytes, with all its files.
pub const SOURCE_BYTES: usize = 256 * 1024;
/// Files in a project, and files included inside one another.
pub const FILES: usize = 32;
/// Tokens that macros may produce, and expressions that may be checked.
pub const EXPANSION: usize = 1_000_000;
/// Brackets, blocks and operators inside one another.
pub const NESTING: usize = 150;
/// Macros inside macros.
pub const MACRO_NESTING: usize = 64;
/// Pointers, arrays, classes, base classes and templates inside one another.
pub const TYPE_NESTING: usize = 16;
/// Functions of one name, and a function's parameters.
pub const OVERLOADS: usize = 32;
/// Classes and functions that are made from templates.
pub const INSTANCES: usize = 512;
/// One class's virtual functions.
pub const VIRTUALS: usize = 128;
/// Global variables and literals together: an Uno's flash.
pub const GLOBAL_BYTES: usize = 32 * 1024;
/// Local variables of all the calls under way: eight times an Uno's RAM.
pub const STACK_BYTES: usize = 16 * 1024;
/// An array whose length is worked out while running.
pub const VARIABLE_ARRAY_BYTES: usize = 256;
/// Calls under way.
pub const CALLS: usize = 500;
/// One `String`, or one formatted text: all of an Uno's RAM.
pub const STRING_BYTES: usize = 2048;
/// Virtual time with no wait, input or output.
pub const SILENCE_NS: u64 = 10_000_000_000;
/// Serial text that waits, in each direction.
pub const SERIAL_BYTES: usize = 8192;
/// All that `new` and `malloc` have given out: four times an Uno's RAM.
pub const HEAP_BYTES: usize = 8 * 1024;
/// Bytes written outside their variables: all of an Uno's RAM.
pub const STRAY_BYTES: usize = 2048;
/// Displays on the board.
pub const DISPLAYS: usize = 8;
/// Parts on the board.
pub const PARTS: usize = 32;
