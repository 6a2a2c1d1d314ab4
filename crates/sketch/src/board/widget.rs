//! What a person can set on the board, and what they can see there besides the displays.

/// A control's value.
#[derive(Clone, Debug, PartialEq)]
pub enum Setting {
    /// A quantity, or 1 while a button is pressed.
    Number(f64),
    /// A key while it is held, or text to send.
    Text(String),
}

/// How a control looks, and which values it takes.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs, reason = "the fields are those of a slider")]
pub enum Widget {
    /// A number in a range.
    Slider { min: f64, max: f64, step: f64, unit: &'static str },
    /// 1 while it is pressed.
    Button,
    /// Rows of keys. It takes the one that is held, or no text.
    Keypad(Vec<Vec<String>>),
    /// The five buttons of a keypad shield, which take their names as a keypad does.
    Shield,
    /// It takes detents to turn, and has those turned so far.
    Knob,
    /// Seconds since 1970.
    Clock,
    /// It takes a command to send, from 0 to 255.
    Remote,
    /// It takes text to send.
    Text,
    /// An output, from 0 to 255.
    Lamp,
    /// An output: a colour as `0xRRGGBB`.
    Light,
    /// An output, in degrees.
    Servo,
    /// An output, in hertz.
    Buzzer,
}

/// An input that a person can work, or an output that they can watch.
#[derive(Clone, Debug, PartialEq)]
pub struct Control {
    /// As in `dht.temperature`. A part gives only what follows the dot.
    pub id: String,
    /// The sketch's own name for it, if it has one.
    pub label: String,
    /// Its present value.
    pub value: Setting,
    /// How it looks.
    pub widget: Widget,
}

impl Control {
    pub(crate) fn new(id: &str, value: impl Into<f64>, widget: Widget) -> Self {
        Self { id: id.into(), label: String::new(), value: Setting::Number(value.into()), widget }
    }

    pub(crate) fn of_text(id: &str, text: &str, widget: Widget) -> Self {
        Self { value: Setting::Text(text.into()), ..Self::new(id, 0, widget) }
    }
}

impl Setting {
    pub(crate) fn number(&self) -> f64 {
        if let Self::Number(number) = self { *number } else { 0.0 }
    }

    pub(crate) fn text(&self) -> &str {
        if let Self::Text(text) = self { text } else { "" }
    }
}

impl Widget {
    /// The keypad shield's buttons, and what each makes A0 read.
    pub(crate) const SHIELD: [(&str, u16); 6] =
        [("right", 0), ("up", 144), ("down", 329), ("left", 504), ("select", 741), ("", 1023)];
    const TEXT_BYTES: usize = 1000;

    /// Whether the sketch sets it, and not a person.
    pub fn is_output(&self) -> bool {
        matches!(self, Self::Lamp | Self::Light | Self::Servo | Self::Buzzer)
    }

    /// `given` as this takes it, or else what it takes. Digits may come as text, as from an attribute.
    pub(crate) fn accept(&self, given: &Setting) -> Result<Setting, String> {
        let (number, text) = match given {
            Setting::Number(number) => (Some(*number), number.to_string()),
            Setting::Text(text) => (text.trim().parse().ok(), text.clone()),
        };
        let within = |min: f64, max: f64, is_whole: bool| {
            let fits =
                number.filter(|it| (min..=max).contains(it) && (!is_whole || it.fract() == 0.0));
            fits.map(Setting::Number).ok_or_else(|| {
                format!("a {}number from {min} to {max}", if is_whole { "whole " } else { "" })
            })
        };
        let one_of = |keys: Vec<&str>| match text.is_empty() || keys.contains(&&*text) {
            true => Ok(Setting::Text(text.clone())),
            false => Err(format!("one of {}, or \"\" for none", keys.join(" ").trim())),
        };
        match self {
            Self::Slider { min, max, .. } => within(*min, *max, false),
            Self::Button => within(0.0, 1.0, true),
            Self::Keypad(rows) => one_of(rows.iter().flatten().map(|it| &**it).collect()),
            Self::Shield => one_of(Self::SHIELD.map(|it| it.0).into()),
            Self::Knob => within(-1000.0, 1000.0, true),
            // The years 2000 to 2099, which are all that the chips count.
            Self::Clock => within(946_684_800.0, 4_102_444_799.0, false),
            Self::Remote => within(0.0, 255.0, true),
            Self::Text if text.len() <= Self::TEXT_BYTES => Ok(Setting::Text(text)),
            Self::Text => Err("up to 1,000 bytes of text".into()),
            Self::Lamp | Self::Light | Self::Servo | Self::Buzzer => {
                Err("nothing, as the sketch sets it".into())
            }
        }
    }
}
