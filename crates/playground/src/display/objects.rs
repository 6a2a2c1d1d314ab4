//! Handles on the glass for the open screen's fields and pictures.

use crate::host::browser::focus;
use crate::state::{Pane, Tab, use_bench, use_glass, use_ui};
use dotglass_workbench::Bench;
use leptos::ev::{KeyboardEvent, PointerEvent};
use leptos::{html::Button, prelude::*};

/// A block of cells, and what it is called.
#[derive(Clone, PartialEq)]
struct Object {
    name: String,
    cell: [u8; 2],
    size: [u8; 2],
}

/// How the bench holds one kind of object.
#[derive(Clone, Copy)]
struct Family {
    word: &'static str,
    pane: Pane,
    /// The id of what takes text that is typed on one.
    typed_into: &'static str,
    all: fn(&Bench) -> Vec<Object>,
    selected: fn(&Bench) -> usize,
    select: fn(&mut Bench, usize),
    shift: fn(&mut Bench, [u8; 2]),
    remove: fn(&mut Bench),
}

const PICTURES: Family = Family {
    word: "Picture",
    pane: Pane::Picture,
    typed_into: "typing",
    all: |bench| {
        let pictures = bench.studio().screen().pictures.iter();
        pictures.map(|it| Object { name: it.name.clone(), cell: it.cell, size: it.size }).collect()
    },
    selected: Bench::picture_index,
    select: Bench::select_picture,
    shift: Bench::move_picture,
    remove: Bench::remove_picture,
};

const FIELDS: Family = Family {
    word: "Field",
    pane: Pane::Fields,
    typed_into: "field-sample",
    all: |bench| {
        let fields = bench.studio().screen().fields.iter();
        fields
            .map(|it| Object { name: it.name.clone(), cell: it.cell, size: [it.width, 1] })
            .collect()
    },
    selected: Bench::field_index,
    select: Bench::select_field,
    shift: Bench::move_field,
    remove: Bench::remove_field,
};

#[component]
pub fn Objects() -> impl IntoView {
    let bench = use_bench();
    let handles = move |family: Family| {
        let all =
            bench.memo(move |it| if it.is_screen_shown() { (family.all)(it) } else { vec![] });
        view! {
            <For each=move || 0..all.read().len() key=Clone::clone let(index)>
                <Handle family index object=Memo::new(move |_| all.read().get(index).cloned()) />
            </For>
        }
    };
    [PICTURES, FIELDS].map(handles)
}

#[component]
fn Handle(family: Family, index: usize, object: Memo<Option<Object>>) -> impl IntoView {
    let (bench, glass, ui, button) = (use_bench(), use_glass(), use_ui(), NodeRef::<Button>::new());
    let corner = move || object.get().map_or([0, 0], |it| it.cell).map(i16::from);
    let select = move || {
        bench.act(|bench| (family.select)(bench, index));
        ui.show_pane(family.pane);
    };
    let go = move |to: [i16; 2]| {
        if to != corner() {
            bench.act(|bench| (family.shift)(bench, to.map(|at| at.max(0) as u8)));
        }
    };
    // From the pointer's cell to the top left one, during a drag.
    let grip = StoredValue::new(None::<[i16; 2]>);
    let pointed = move |event: &PointerEvent| Some(glass.cell_at(event)?.0.map(i16::from));
    let press = move |event: PointerEvent| {
        event.stop_propagation();
        button.get().map(|button| button.set_pointer_capture(event.pointer_id()));
        grip.set_value(pointed(&event).map(|[x, y]| [corner()[0] - x, corner()[1] - y]));
        glass.cell_at(&event).inspect(|&(cell, _)| bench.act(|bench| bench.set_caret(cell)));
        select();
    };
    let drag = move |event: PointerEvent| {
        if let Some(([across, down], [x, y])) = grip.get_value().zip(pointed(&event)) {
            go([x + across, y + down]);
        }
    };
    let release = move |_| {
        grip.set_value(None);
        bench.finish_step();
    };
    let key = move |event: KeyboardEvent| {
        let [x, y] = corner();
        let to = match event.key().as_str() {
            "ArrowLeft" => Some([x - 1, y]),
            "ArrowRight" => Some([x + 1, y]),
            "ArrowUp" => Some([x, y - 1]),
            "ArrowDown" => Some([x, y + 1]),
            "Delete" => None,
            key if key != " " && (key == "Backspace" || key.chars().count() == 1) => {
                if !event.ctrl_key() && !event.meta_key() {
                    focus(family.typed_into);
                }
                return;
            }
            _ => return,
        };
        event.prevent_default();
        select();
        match to {
            Some(to) => go(to),
            None => {
                focus("typing");
                bench.act(family.remove);
            }
        }
    };
    let place = bench.memo(move |bench| {
        let Object { cell, size, .. } = object.get()?;
        glass.place(bench.state().config.module, cell, size)
    });
    let label = move || {
        let (name, [x, y]) = (object.get().map(|it| it.name).unwrap_or_default(), corner());
        format!(
            "{} {name} at column {x}, row {y}. Arrows move it, and Delete removes it.",
            family.word
        )
    };
    let is_selected = bench.memo(move |bench| (family.selected)(bench) == index);
    view! {
        <button
            type="button"
            node_ref=button
            class="handle"
            class:value=family.pane == Pane::Fields
            class:open=move || is_selected.get() && (ui.tab.get(), ui.pane.get()) == (Tab::Glyphs, family.pane)
            hidden=move || place.read().is_none()
            style=move || place.get()
            title=move || object.get().map(|it| it.name)
            aria-label=label
            on:pointerdown=press
            on:pointermove=drag
            on:lostpointercapture=release
            on:keydown=key
            on:click=move |event| {
                event.stop_propagation();
                select();
            }
        />
    }
}
