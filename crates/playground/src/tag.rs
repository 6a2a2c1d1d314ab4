//! Leptos's elements behind one type. Its `view!` makes a type for each piece of markup, which
//! compiles the renderer again for every one.

use crate::reactive::{Derived, Text, Var};
use reactive_graph::graph::untrack;
use std::cell::Cell;
use tachys::html::attribute::{any_attribute::AnyAttribute, custom::custom_attribute};
use tachys::html::{directive::directive, element, event, property::prop};
use tachys::{prelude::*, svg, view::any_view::AnyView};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Element, Event};

pub type View = AnyView;
/// An element, from when its view is built.
pub type Node = Var<Option<Element>>;
type Reading<T> = Box<dyn Fn() -> T + Send>;

/// An element, before it is a view.
pub struct Tag {
    name: &'static str,
    attributes: Vec<AnyAttribute>,
}

pub fn tag(name: &'static str) -> Tag {
    Tag { name, attributes: Vec::new() }
}

impl Tag {
    fn add(mut self, attribute: AnyAttribute) -> Self {
        self.attributes.push(attribute);
        self
    }

    pub fn attr(self, name: &'static str, value: &str) -> Self {
        self.add(custom_attribute(name, value.to_owned()).into_any_attr())
    }

    pub fn class(self, class: &str) -> Self {
        self.attr("class", class)
    }

    pub fn role(self, role: &str, label: &str) -> Self {
        self.attr("role", role).attr("aria-label", label)
    }

    /// An attribute that follows `value`, and with `None` is left out.
    pub fn bind<T: Into<Option<String>>>(
        self,
        name: &'static str,
        value: impl Fn() -> T + Send + 'static,
    ) -> Self {
        self.bind_boxed(name, Box::new(move || value().into()))
    }

    fn bind_boxed(self, name: &'static str, value: Reading<Option<String>>) -> Self {
        self.add(custom_attribute(name, value).into_any_attr())
    }

    pub fn bind_text(self, name: &'static str, text: Text) -> Self {
        self.bind(name, move || text.get())
    }

    /// An attribute that is the first of `values` while `is_so`, and otherwise the second.
    pub fn either(
        self,
        name: &'static str,
        is_so: Derived<bool>,
        values: [&'static str; 2],
    ) -> Self {
        self.bind(name, move || values[usize::from(!is_so.get())].to_owned())
    }

    pub fn hidden(self, is_hidden: impl Fn() -> bool + Send + 'static) -> Self {
        self.bind("hidden", move || is_hidden().then(String::new))
    }

    pub fn prop<T: Into<JsValue>>(
        self,
        name: &'static str,
        value: impl Fn() -> T + Send + 'static,
    ) -> Self {
        let value: Reading<JsValue> = Box::new(move || value().into());
        self.add(prop(name, value).into_any_attr())
    }

    /// `E` must be the type of the events of that name.
    pub fn on<E: JsCast>(self, name: &'static str, handle: impl Fn(E) + 'static) -> Self {
        self.on_boxed(name, Box::new(move |event| handle(event.unchecked_into())))
    }

    fn on_boxed(self, name: &'static str, handle: Box<dyn Fn(Event)>) -> Self {
        self.add(event::on(event::Custom::new(name), handle).into_any_attr())
    }

    /// [`Tag::on`] for a handler that needs nothing of the event.
    pub fn at(self, name: &'static str, act: impl Fn() + 'static) -> Self {
        self.on(name, move |_: Event| act())
    }

    pub fn keep(self, node: Node) -> Self {
        self.add(directive(move |element| _ = node.set(Some(element)), ()).into_any_attr())
    }

    pub fn with(self, children: Vec<View>) -> View {
        let Self { name, attributes } = self;
        match name {
            "svg" => svg::svg().add_any_attr(attributes).child(children).into_any(),
            "text" => svg::text().add_any_attr(attributes).child(children).into_any(),
            "path" => svg::path().add_any_attr(attributes).child(children).into_any(),
            _ => element::custom(name).add_any_attr(attributes).child(children).into_any(),
        }
    }

    pub fn around(self, child: View) -> View {
        self.with(vec![child])
    }

    pub fn empty(self) -> View {
        self.with(Vec::new())
    }

    pub fn words(self, constant: &str) -> View {
        self.around(words(constant))
    }

    pub fn text(self, text: Text) -> View {
        self.around(following(Box::new(move || words(&text.read()))))
    }
}

pub fn words(constant: &str) -> View {
    constant.to_owned().into_any()
}

/// Views side by side, with no element around them.
pub fn several(views: Vec<View>) -> View {
    views.into_any()
}

pub fn nothing() -> View {
    ().into_any()
}

fn following(build: Reading<View>) -> View {
    build.into_any()
}

/// A view that is built again whenever what it reads changes. Its elements are new each time.
pub fn live(build: impl Fn() -> View + Send + 'static) -> View {
    let (build, is_built): (Reading<View>, _) = (Box::new(build), Cell::new(false));
    following(Box::new(move || {
        if is_built.replace(true) {
            crate::host::keep_focus();
        }
        build()
    }))
}

/// A view that is built again when `key` changes, whatever else it reads.
pub fn keyed<T: Clone + Send + Sync + 'static>(
    key: Derived<T>,
    build: impl Fn(T) -> View + Send + 'static,
) -> View {
    live(move || {
        let key = key.get();
        untrack(|| build(key))
    })
}

/// A view that exists only while `is_shown`.
pub fn when(is_shown: Derived<bool>, build: impl Fn() -> View + Send + 'static) -> View {
    keyed(is_shown, move |is_shown| if is_shown { build() } else { nothing() })
}

/// `number`, which is not negative, to three places. Rust's own float printing is 7 KB.
pub fn decimal(number: f64) -> String {
    use dotglass_emulator::words::{Word, fill};
    fill("{}", &[Word::Milli((number * 1000.0).round() as u64)])
}
