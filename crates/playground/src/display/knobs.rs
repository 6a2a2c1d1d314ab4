//! The module, its colours, its contrast and its light.

use crate::state::{LiveBench, use_bench};
use crate::widgets::{ColourField, Menu, OptionMenu, Slider, titles};
use dotglass_emulator::{Module, Named, words::Thousandths};
use dotglass_render::{Framing, Look, Rgb, Theme};
use dotglass_scene::settings::{Appearance, LcdOption};
use leptos::prelude::*;

/// A change that is one step to undo, unlike the many of a slider.
fn choose(bench: LiveBench, part: Appearance, value: &str) {
    bench.attempt(|bench| bench.set_appearance(part, value).inspect(|()| bench.finish_step()));
}

fn module_title(module: &&Module) -> String {
    match module.name.replace('x', "×").replace('-', ", ") {
        part if part.starts_with(|first: char| first.is_ascii_alphabetic()) => {
            format!("{part} ({}×{})", module.columns, module.rows)
        }
        size => size,
    }
}

#[component]
pub fn Knobs() -> impl IntoView {
    let bench = use_bench();
    let modules = <&Module>::ALL.iter().map(module_title).collect();
    let contrast = bench.memo(|bench| Thousandths(bench.state().contrast_mv.into()).to_string());
    let set_contrast = move |volts: String| {
        bench.attempt(|bench| bench.set_appearance(Appearance::Contrast, &volts))
    };
    let is_lit = bench.memo(|bench| bench.state().backlight);
    view! {
        <div class="row knobs">
            <OptionMenu label="Module" option=LcdOption::Module titles=modules read=|it| it.module />
            <div class="swatches">
                {Theme::ALL[1..].iter().map(|&theme| view! { <Swatch theme /> }).collect_view()}
            </div>
            <Slider label="Contrast (VO)" min="2.5" max="6.5" step="0.05" value=contrast on_input=set_contrast />
            <Switch label="Backlight" part=Appearance::Backlight is_on=is_lit />
        </div>
        <details>
            <summary>"Framing and custom colours"</summary>
            <Custom />
        </details>
    }
}

#[component]
fn Custom() -> impl IntoView {
    let bench = use_bench();
    let light = |look: Look, module: &Module| {
        let palette = look.palette(module, true);
        look.light.unwrap_or(if palette.negative { palette.dots } else { palette.glass })
    };
    view! {
        <div class="row">
            <Menu
                label="Show"
                titles=titles(&["Glass and bezel", "Dots only", "Whole board"])
                chosen=bench.memo(|bench| bench.work().look.framing.index())
                on_choose=move |at: usize| choose(bench, Appearance::Frame, Framing::NAMES[at])
            />
            <Colour label="Light" part=Appearance::Backlight read=light />
            <Colour label="Glass" part=Appearance::GlassColor read=|look, module| look.palette(module, true).glass />
            <Colour label="Dots" part=Appearance::DotColor read=|look, module| look.palette(module, true).dots />
            <Switch label="Dots fade" part=Appearance::Fade is_on=bench.memo(|bench| bench.work().look.fade) />
        </div>
    }
}

#[component]
fn Swatch(theme: Theme) -> impl IntoView {
    let bench = use_bench();
    let label = format!("Colour: {}", theme.name());
    let is_worn =
        bench.memo(move |bench| bench.work().look.theme_for(bench.state().config.module) == theme);
    view! {
        <button
            type="button"
            class="swatch"
            title=label.clone()
            aria-label=label
            aria-pressed=move || is_worn.get().to_string()
            on:click=move |_| choose(bench, Appearance::Look, theme.name())
        >
            <span data-look=theme.name() />
        </button>
    }
}

#[component]
fn Switch(label: &'static str, part: Appearance, is_on: Memo<bool>) -> impl IntoView {
    let bench = use_bench();
    view! {
        <button
            type="button"
            aria-pressed=move || is_on.get().to_string()
            on:click=move |_| choose(bench, part, if is_on.get() { "off" } else { "on" })
        >
            {label}
        </button>
    }
}

#[component]
fn Colour(label: &'static str, part: Appearance, read: fn(Look, &Module) -> Rgb) -> impl IntoView {
    let bench = use_bench();
    let value = bench.memo(move |bench| read(bench.work().look, bench.state().config.module).css());
    let set = move |css: String| bench.attempt(|bench| bench.set_appearance(part, &css));
    view! { <ColourField label value on_input=set /> }
}
