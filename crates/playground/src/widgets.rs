//! The controls that every view is made of. Each boxes its closure, so that it is compiled once.

use crate::app::App;
use crate::browser::{after, handler_of};
use crate::files::{self, Kind};
use crate::host;
use crate::reactive::{Derived, Text, Var, derived, spawn};
use crate::tag::{View, tag};
use dotglass_emulator::Named;
use dotglass_glyph::Bitmap;
use dotglass_workbench::pad;
use reactive_graph::traits::WriteValue;
use std::rc::Rc;
use web_sys::{Event, HtmlInputElement, HtmlSelectElement};

/// Views in a `div` of a class.
pub fn group(class: &str, children: Vec<View>) -> View {
    tag("div").class(class).with(children)
}

pub fn section(title: &str, mut children: Vec<View>) -> View {
    children.insert(0, tag("h2").words(title));
    tag("section").with(children)
}

/// A paragraph, which is hidden while it is empty.
pub fn note(class: &str, text: impl Into<Text>) -> View {
    fn build(class: &str, text: Text) -> View {
        tag("p").class(class).hidden(move || text.read().is_empty()).text(text)
    }
    build(class, text.into())
}

/// A paragraph that screen readers follow.
pub fn status(class: &str, text: impl Into<Text>) -> View {
    tag("div").attr("role", "status").class("status").around(note(class, text))
}

/// A button, before it is a view.
pub struct Button {
    label: Text,
    class: &'static str,
    /// Shown in place of the label.
    face: Vec<View>,
    is_disabled: Option<Derived<bool>>,
    is_pressed: Option<Derived<bool>>,
}

pub fn button(label: impl Into<Text>) -> Button {
    Button { label: label.into(), class: "", face: Vec::new(), is_disabled: None, is_pressed: None }
}

impl Button {
    pub fn class(self, class: &'static str) -> Self {
        Self { class, ..self }
    }

    pub fn face(self, face: Vec<View>) -> Self {
        Self { face, ..self }
    }

    pub fn icon(self, name: &str) -> Self {
        let icon = tag("span").class(&format!("icon icon-{name}")).attr("aria-hidden", "true");
        self.class("square").face(vec![icon.empty()])
    }

    pub fn disabled(self, is_disabled: Derived<bool>) -> Self {
        Self { is_disabled: Some(is_disabled), ..self }
    }

    pub fn pressed(self, is_pressed: Derived<bool>) -> Self {
        Self { is_pressed: Some(is_pressed), ..self }
    }

    pub fn on<T>(self, click: impl Fn() -> T + 'static) -> View {
        self.build(Box::new(move || _ = click()))
    }

    fn build(self, click: Box<dyn Fn()>) -> View {
        let Self { label, class, face, is_disabled, is_pressed } = self;
        let mut button = tag("button").attr("type", "button").class(class).at("click", move || {
            if !is_disabled.is_some_and(Derived::get) {
                click();
            }
        });
        // A button that disables itself keeps the focus, which `disabled` would take away.
        if let Some(is_disabled) = is_disabled {
            button =
                button.bind("aria-disabled", move || is_disabled.get().then(|| "true".to_owned()));
        }
        if let Some(is_pressed) = is_pressed {
            button = button.either("aria-pressed", is_pressed, ["true", "false"]);
        }
        match face.is_empty() {
            true => button.text(label),
            false => button.bind_text("title", label).bind_text("aria-label", label).with(face),
        }
    }
}

pub fn field(class: &str, label: &str, control: View) -> View {
    tag("label").class(class).with(vec![tag("span").words(label), control])
}

/// A menu of `titles`, which gives the position of the one chosen.
pub fn menu<T>(
    label: &str,
    titles: Vec<String>,
    chosen: Derived<usize>,
    choose: impl Fn(usize) -> T + 'static,
) -> View {
    fn build(titles: Vec<String>, chosen: Derived<usize>, choose: Box<dyn Fn(usize)>) -> View {
        let option = |(index, title): (usize, &String)| {
            tag("option").prop("selected", move || chosen.get() == index).words(title)
        };
        let change = move |event: Event| {
            let select: HtmlSelectElement = handler_of(&event);
            choose(select.selected_index() as usize);
            // A choice that was refused, or that was an action, does not stay.
            select.set_selected_index(chosen.get() as i32);
        };
        tag("select").on("change", change).with(titles.iter().enumerate().map(option).collect())
    }
    field("field", label, build(titles, chosen, Box::new(move |index| _ = choose(index))))
}

pub fn titles(all: &[&str]) -> Vec<String> {
    all.iter().map(|&title| title.into()).collect()
}

/// A menu that sets a signal.
pub fn choice<T: Named + Send + Sync>(label: &str, titles: Vec<String>, value: Var<T>) -> View {
    menu(label, titles, derived(move || value.get().index()), move |index| value.set(T::ALL[index]))
}

/// Buttons of which one is pressed.
pub fn segments<T>(
    label: &str,
    titles: &[&str],
    chosen: Derived<usize>,
    choose: impl Fn(usize) -> T + 'static,
) -> View {
    fn build(titles: &[&str], chosen: Derived<usize>, choose: Rc<dyn Fn(usize)>) -> Vec<View> {
        let segment = |(index, &title): (usize, &&str)| {
            let choose = choose.clone();
            button(title).pressed(derived(move || chosen.get() == index)).on(move || choose(index))
        };
        titles.iter().enumerate().map(segment).collect()
    }
    let segments = build(titles, chosen, Rc::new(move |index| _ = choose(index)));
    tag("div").class("segments").role("group", label).with(segments)
}

/// An `input` of any type but file.
pub struct Input {
    pub label: &'static str,
    pub kind: &'static str,
    pub hint: &'static str,
    /// The least, the most and the step.
    pub range: Option<[&'static str; 3]>,
    pub value: Text,
}

impl Input {
    pub fn text(label: &'static str, hint: &'static str, value: impl Into<Text>) -> Self {
        Self { label, kind: "text", hint, range: None, value: value.into() }
    }

    pub fn range(label: &'static str, range: [&'static str; 3], value: impl Into<Text>) -> Self {
        Self { kind: "range", range: Some(range), ..Self::text(label, "", value) }
    }

    pub fn on<T>(self, app: App, input: impl Fn(String) -> T + 'static) -> View {
        self.build(app, Box::new(move |text| _ = input(text)))
    }

    fn build(self, app: App, input: Box<dyn Fn(String)>) -> View {
        let mut control = tag("input")
            .attr("type", self.kind)
            .attr("spellcheck", "false")
            .attr("autocomplete", "off");
        if let Some([min, max, step]) = self.range {
            control = control.attr("min", min).attr("max", max).attr("step", step);
        }
        if !self.hint.is_empty() {
            control = control.attr("placeholder", self.hint);
        }
        let control = control
            .prop("value", move || self.value.get())
            .on("input", move |event: Event| input(handler_of::<HtmlInputElement>(&event).value()))
            .at("change", move || app.bench.write_value().finish_step());
        field("field grows", self.label, control.empty())
    }
}

pub fn file_button(app: App, label: &str, accept: &str, kind: Kind) -> View {
    let chosen = move |event: Event| {
        let input: HtmlInputElement = handler_of(&event);
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            files::open(app, file, kind);
        }
        input.set_value("");
    };
    let input = tag("input").attr("type", "file").class("unseen").attr("accept", accept);
    field("button", label, input.on("change", chosen).empty())
}

/// A small picture of some rows of dots.
pub fn dots(rows: impl Into<Derived<Vec<u8>>>) -> View {
    fn build(rows: Derived<Vec<u8>>) -> View {
        let path =
            |lit| tag("path").bind("d", move || pad::path(&Bitmap::new(1, &rows.read()), lit));
        tag("svg")
            .class("dots")
            .attr("aria-hidden", "true")
            .bind("viewBox", move || format!("0 0 5 {}", rows.read().len()))
            .with(vec![path(false).class("unlit").empty(), path(true).empty()])
    }
    build(rows.into())
}

pub fn copy_button(app: App, label: &'static str, text: Text) -> View {
    let is_done = Var::new(false);
    let copy = async move || match host::copy(&text.get()).await {
        Ok(()) => {
            is_done.set(true);
            after(2000, move || _ = is_done.set(false)).forget();
        }
        Err(_) => app.say("The browser refused to copy. Select the text and copy it yourself."),
    };
    let title = derived(move || String::from(if is_done.get() { "Copied" } else { label }));
    button(title).class("primary").on(move || spawn(async move { copy().await }))
}

pub fn code(label: &str, text: Text) -> View {
    tag("pre").attr("tabindex", "0").role("group", label).around(tag("code").text(text))
}

/// A title in bold and a line about it, as on a card.
pub fn card_face(title: &str, about: &str) -> Vec<View> {
    vec![tag("b").words(title), tag("span").words(about)]
}

pub fn tutorial_link() -> View {
    tag("a").attr("href", "tutorial.html").words("How an LCD works")
}
