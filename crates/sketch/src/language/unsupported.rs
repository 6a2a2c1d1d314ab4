//! What an Uno can do and this interpreter cannot. Each is refused by name.

const HEADERS: [&str; 19] = [
    "LiquidCrystal",
    "LiquidCrystal_I2C",
    "Wire",
    "LCD",
    "Arduino",
    "WProgram",
    "Print",
    "WString",
    "binary",
    "avr/pgmspace",
    "avr/io",
    "util/delay",
    "ctype",
    "inttypes",
    "math",
    "stdint",
    "stdio",
    "stdlib",
    "string",
];

/// The header that `file` names, without its `.h`.
pub fn header(file: &str) -> Result<&'static str, String> {
    // Windows and macOS find a header in any letter case.
    let known = HEADERS.iter().find(|it| file.eq_ignore_ascii_case(&format!("{it}.h")));
    known.copied().ok_or_else(|| match file {
        "" => "This #include names no file. Copying from a web page can lose the part in < >, as in #include <LiquidCrystal.h>.".into(),
        _ => format!(
            "{file} is not supported. Sketches here can use LiquidCrystal, LiquidCrystal_I2C, Wire and the Arduino core."
        ),
    })
}

/// Why a keyword cannot be used.
pub fn keyword(word: &str) -> Option<String> {
    let what = match word {
        "class" | "virtual" | "public" | "private" | "protected" | "this" => "Classes are",
        "template" | "typename" => "Templates are",
        "namespace" | "using" => "Namespaces and using are",
        "new" | "delete" => "new and delete are",
        "union" => "Unions are",
        "operator" => "Operators of your own are",
        "try" | "catch" | "throw" => "Exceptions are",
        "asm" | "__asm__" => "Assembly language is",
        "decltype" | "typeof" => "decltype and typeof are",
        "ISR" | "SIGNAL" => "Interrupts are",
        _ => return None,
    };
    Some(format!("{what} not supported."))
}

/// Why a name that an Uno knows is unknown here.
pub fn name(name: &str) -> Option<String> {
    const REGISTERS: &str =
        "PORT DDR PIN TCCR TCNT TIMSK TIFR OCR ICR ADCSR ADMUX SREG WDTCSR UCSR";
    let is_register = REGISTERS
        .split(' ')
        .filter_map(|start| name.strip_prefix(start))
        .any(|rest| rest.len() <= 2 && rest.chars().all(|it| "012ABCDHL".contains(it)));
    let why = match name {
        "attachInterrupt"
        | "detachInterrupt"
        | "digitalPinToInterrupt"
        | "interrupts"
        | "noInterrupts"
        | "sei"
        | "cli" => "there are no interrupts here",
        "malloc" | "calloc" | "realloc" | "free" | "strdup" => "use an array or a String",
        "shiftIn" | "shiftOut" => "only buttons and sliders are attached here",
        "EEPROM" | "SPI" | "sscanf" | "qsort" | "dtostre" | "printf" => {
            "docs/sketches.md lists the functions"
        }
        "requestFrom" | "onReceive" | "onRequest" => "the display is alone on the I²C bus here",
        _ if is_register => "the microcontroller's registers are not emulated",
        _ => return None,
    };
    Some(format!("{name} is not supported: {why}."))
}

/// For `"Temp: " + t`, which moves a pointer.
pub const NO_JOINING: &str =
    "+ does not join text in quotes and a number: print one and then the other.";
