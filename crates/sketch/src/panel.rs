//! The board's inputs and outputs as controls, under the names that the sketch has for them.

use crate::board::{Board, Control, FIRST_ANALOG_PIN, Input, Setting, Widget};
use crate::language::code::Code;
use crate::library::{self, parts::KITS};
use std::rc::Rc;

const SHIELD: &str = "shield.button";
const SLIDER: Widget = Widget::Slider { min: 0.0, max: 1023.0, step: 1.0, unit: "" };

pub struct Panel {
    pub code: Rc<Code>,
    /// The pins that the trial run read, so that their controls are there from the start.
    pub foreseen: Vec<Input>,
}

fn pin_name(pin: u8) -> String {
    match pin.checked_sub(FIRST_ANALOG_PIN) {
        Some(channel @ 0..8) => format!("A{channel}"),
        _ => pin.to_string(),
    }
}

impl Panel {
    /// Inputs and outputs alike.
    pub fn controls(&self, board: &Board, now: u64) -> Vec<Control> {
        let parts = self.of_parts(board, now).into_iter().map(|it| it.1);
        self.inputs(board)
            .into_iter()
            .map(|it| self.of_input(board, it))
            .chain(parts)
            .chain(self.lamps(board))
            .chain(self.backlight(board))
            .collect()
    }

    fn inputs(&self, board: &Board) -> Vec<Input> {
        let mut all =
            Vec::from_iter(self.foreseen.iter().map(|it| board.new_input(it.pin, it.is_analog)));
        for input in &board.inputs {
            match all.iter_mut().find(|it| it.pin == input.pin) {
                Some(foreseen) => *foreseen = *input,
                None => all.push(*input),
            }
        }
        all.retain(|it| !board.is_in_a_part(it.pin));
        all
    }

    fn of_pin(&self, pin: u8, value: u16, widget: Widget) -> Control {
        let name = pin_name(pin);
        let plain = || if name.starts_with('A') { name.clone() } else { format!("Pin {name}") };
        let label = self.code.names.pins.get(&pin).map_or_else(plain, |it| it.to_string());
        Control { label, ..Control::new(&format!("pin.{name}"), value, widget) }
    }

    fn of_input(&self, board: &Board, Input { pin, is_analog, value }: Input) -> Control {
        if is_analog && board.is_shield_pin(pin) {
            let held = Widget::SHIELD.iter().find(|it| it.1 == value).map_or("", |it| it.0);
            let label = self.code.names.pins.get(&pin).map_or("Buttons", |it| it).into();
            return Control { label, ..Control::of_text(SHIELD, held, Widget::Shield) };
        }
        self.of_pin(pin, value, if is_analog { SLIDER } else { Widget::Button })
    }

    fn lamps<'a>(&'a self, board: &'a Board) -> impl Iterator<Item = Control> + 'a {
        let driven = board.habits.iter().filter(|(pin, it)| {
            it.is_driven && (it.has_shone || !it.has_strobed) && !board.is_taken(**pin)
        });
        driven.map(|(&pin, _)| {
            let duty = if board.pins[pin].is_output { board.pins[pin].duty } else { 0 };
            Control {
                id: format!("lamp.{}", pin_name(pin)),
                ..self.of_pin(pin, duty.into(), Widget::Lamp)
            }
        })
    }

    fn backlight(&self, board: &Board) -> Option<Control> {
        let (display, colour) = board.displays.iter().find_map(|it| Some((it, it.rgb()?)))?;
        let label = display
            .owner
            .and_then(|it| self.code.names.objects.get(&it))
            .map_or("lcd", |it| it)
            .into();
        Some(Control { label, ..Control::new("lcd.backlight", colour, Widget::Light) })
    }

    /// Each with its part's position. A second part of a kind is `dht-2`.
    fn of_parts(&self, board: &Board, now: u64) -> Vec<(usize, Control)> {
        let (names, mut all) = (&self.code.names, Vec::new());
        for (index, (fitting, part)) in board.parts.iter().enumerate() {
            let prefix =
                match board.parts[..index].iter().filter(|it| it.0.kind == fitting.kind).count() {
                    0 => fitting.kind.into(),
                    earlier => format!("{}-{}", fitting.kind, earlier + 1),
                };
            let name = names
                .objects
                .get(&fitting.owner)
                .or_else(|| part.pins().iter().find_map(|pin| names.pins.get(pin)));
            let label = name.map_or(prefix.clone(), |it| it.to_string());
            let named = |it: Control| {
                (index, Control { id: format!("{prefix}.{}", it.id), label: label.clone(), ..it })
            };
            all.extend(part.controls(now).into_iter().map(named));
        }
        all
    }

    pub fn set(
        &self,
        board: &mut Board,
        id: &str,
        given: &Setting,
        now: u64,
    ) -> Result<(), String> {
        let accept = |widget: &Widget| {
            widget.accept(given).map_err(|wanted| format!("{id} takes {wanted}."))
        };
        let (kind, name) = id.split_once('.').unwrap_or_default();
        let pin = (0..=u8::MAX)
            .find(|&pin| kind == "pin" && (pin_name(pin) == name || pin.to_string() == name));
        if let Some(pin) = pin {
            let is_button = self.inputs(board).iter().any(|it| it.pin == pin && !it.is_analog);
            board.set_input(
                pin,
                accept(if is_button { &Widget::Button } else { &SLIDER })?.number() as u16,
            );
        } else if id == SHIELD && board.is_shield_pin(FIRST_ANALOG_PIN) {
            let held = accept(&Widget::Shield)?;
            Widget::SHIELD
                .iter()
                .filter(|it| it.0 == held.text())
                .for_each(|it| board.set_input(FIRST_ANALOG_PIN, it.1));
        } else if let Some((index, control)) =
            self.of_parts(board, now).into_iter().find(|it| it.1.id == id)
        {
            board.parts[index].1.set(name, &accept(&control.widget)?, now);
        } else {
            let (kind, widget) =
                self.still_to_come(kind, name).ok_or_else(|| self.unknown(board, id))?;
            let value = accept(&widget)?;
            board.waiting.retain(|it| (it.0, &*it.1) != (kind, name));
            board.waiting.push((kind, name.into(), value, now));
        }
        board.wake();
        Ok(())
    }

    /// The control of a part that the sketch has yet to reach.
    fn still_to_come(&self, kind: &str, name: &str) -> Option<(&'static str, Widget)> {
        let kit = KITS.iter().find(|it| it.kind == kind && library::may_attach(&self.code, it))?;
        (kit.make)(&[])
            .controls(0)
            .into_iter()
            .find(|it| it.id == name)
            .map(|it| (kit.kind, it.widget))
    }

    fn unknown(&self, board: &Board, id: &str) -> String {
        let ids = Vec::from_iter(
            self.controls(board, 0).into_iter().filter(|it| !it.widget.is_output()).map(|it| it.id),
        );
        let id = String::from_iter(id.chars().take(40));
        format!(
            "This sketch has no control \"{id}\". It has {}.",
            if ids.is_empty() { "none".into() } else { ids.join(", ") }
        )
    }
}
