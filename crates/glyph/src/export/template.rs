//! Filling in the programs in `templates/`.

/// `template` with each `@name@` replaced. What is put in is not searched again.
pub fn fill(template: &str, values: &[(&str, &str)]) -> String {
    let value =
        |name| values.iter().find(|(known, _)| *known == name).map_or("", |(_, value)| value);
    let parts = template.split('@').enumerate();
    let text: String =
        parts.map(|(index, part)| if index % 2 == 0 { part } else { value(part) }).collect();
    text.replace("\n\n\n\n", "\n\n").trim_end().to_owned() + "\n"
}
