//! A control as JavaScript has it.

use dotglass_sketch::{Setting, Widget};
use serde::Serialize;
use tsify::Tsify;

#[derive(Serialize, Tsify)]
#[serde(untagged)]
pub enum ControlValue {
    Number(f64),
    Text(String),
}

/// `SketchControl` in `www/lib/types.ts`.
#[derive(Serialize, Tsify)]
pub struct Control {
    id: String,
    label: String,
    value: ControlValue,
    r#type: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    min: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    max: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    step: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    unit: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    keys: Option<Vec<Vec<String>>>,
}

impl From<dotglass_sketch::Control> for Control {
    fn from(
        dotglass_sketch::Control { id, label, value, widget }: dotglass_sketch::Control,
    ) -> Self {
        let value = match value {
            Setting::Number(number) => ControlValue::Number(number),
            Setting::Text(text) => ControlValue::Text(text),
        };
        let plain = |r#type| Self {
            id,
            label,
            value,
            r#type,
            min: None,
            max: None,
            step: None,
            unit: None,
            keys: None,
        };
        match widget {
            Widget::Slider { min, max, step, unit } => Self {
                min: Some(min),
                max: Some(max),
                step: Some(step),
                unit: Some(unit),
                ..plain("slider")
            },
            Widget::Keypad(keys) => Self { keys: Some(keys), ..plain("keypad") },
            Widget::Button => plain("button"),
            Widget::Shield => plain("shield"),
            Widget::Knob => plain("knob"),
            Widget::Clock => plain("clock"),
            Widget::Remote => plain("remote"),
            Widget::Text => plain("text"),
            Widget::Lamp => plain("lamp"),
            Widget::Light => plain("light"),
            Widget::Servo => plain("servo"),
            Widget::Buzzer => plain("buzzer"),
        }
    }
}
