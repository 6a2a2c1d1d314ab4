//! What an Uno can do and this interpreter cannot. Each is refused by name.

/// The way round each of these.
const OR_FIRMWARE: &str = "To run it all the same, export the compiled binary from the Arduino IDE, and drop that here or give it as src.";

/// `reason`, with the way round it if it is about something that is not supported.
pub fn with_way_round(reason: String) -> String {
    if reason.contains("not supported") { format!("{reason} {OR_FIRMWARE}") } else { reason }
}

/// What to add to a mistake in a sketch that includes `files`, which are not to be had.
pub fn libraries(files: &[String], reason: &str) -> String {
    let word = reason.split(' ').next().unwrap_or_default().to_ascii_lowercase();
    let is_named = |file: &&String| {
        let stem = file.split('.').next().unwrap_or_default().to_ascii_lowercase();
        word.len() > 2 && (stem.contains(&word) || word.contains(&stem))
    };
    let suspects = files.iter().find(is_named).map_or(files, std::slice::from_ref);
    let (names, verb) = (suspects.join(", "), if suspects.len() == 1 { "is" } else { "are" });
    format!("{names} {verb} not supported, nor among the sketch's own files. {reason}")
}

/// The same, for a mistake that those files are less likely to explain.
pub fn perhaps_from(files: &[String], reason: &str) -> String {
    format!("{reason} The cause may be {}, which is not supported.", files.join(" or "))
}

/// Why a keyword cannot be used.
pub fn keyword(word: &str) -> Option<String> {
    let what = match word {
        "try" | "catch" | "throw" => "Exceptions are",
        "asm" | "__asm__" => "Assembly language is",
        "dynamic_cast" | "typeid" => "dynamic_cast and typeid are",
        "ISR" | "SIGNAL" => "ISR() needs the microcontroller's registers, which are",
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
    is_register.then(|| {
        format!("{name} is not supported: the microcontroller's registers are not emulated.")
    })
}

/// For `"Temp: " + t`, which moves a pointer.
pub const NO_JOINING: &str =
    "+ does not join text in quotes and a number: print one and then the other.";
