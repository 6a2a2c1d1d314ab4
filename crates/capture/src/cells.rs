//! The cells of a CSV, however a spreadsheet has dressed them.

pub fn fields(line: &str, delimiter: char) -> impl Iterator<Item = &str> {
    line.split(delimiter).map(|field| field.trim().trim_matches(['"', '“', '”']).trim())
}

pub fn decimal(text: &str) -> Option<f64> {
    let text = text.trim_matches('"');
    let number = text.parse().or_else(|_| text.replace(',', ".").replace('−', "-").parse());
    number.ok().filter(|number: &f64| number.is_finite())
}

pub fn delimiter(line: &str) -> char {
    [';', '\t'].into_iter().find(|mark| line.contains(*mark)).unwrap_or(',')
}
