//! The link, the two snippets and the images, each with a preview.

use crate::host::browser::{image_url, load_element};
use crate::state::use_bench;
use crate::widgets::{Code, CopyButton, Note, Segments};
use dotglass_render::extent;
use dotglass_scene::Language;
use dotglass_workbench::{Bench, Design, share};
use leptos::{prelude::*, task::spawn_local};

#[derive(Clone, Copy, PartialEq)]
enum Form {
    Link,
    ScriptTag,
    Iframe,
    Image,
}

const FORMS: &[(Form, &str)] = &[
    (Form::Link, "Link"),
    (Form::ScriptTag, "Script tag"),
    (Form::Iframe, "Iframe"),
    (Form::Image, "Image"),
];

/// The design as it was when the dialog opened.
type Shared = StoredValue<Design, LocalStorage>;

fn page_address() -> String {
    let location = window().location();
    location.origin().unwrap_or_default() + &location.pathname().unwrap_or_default()
}

fn site_address() -> String {
    let page = page_address();
    page[..page.rfind('/').map_or(0, |at| at + 1)].into()
}

#[component]
pub fn Share() -> impl IntoView {
    let bench = use_bench();
    bench.act(Bench::finish_welcome);
    let design = StoredValue::new_local(bench.peek(Bench::design));
    let form = RwSignal::new(Form::Link);
    let is = move |wanted| move || form.get() == wanted;
    // A page needs only what is played, which is shorter.
    let played = design.read_value().played_link().map(StoredValue::new);
    let whole = match design.read_value().link() {
        Ok(link) => view! { <Show when=is(Form::Link)><AsLink design link=link.clone() /></Show> }
            .into_any(),
        Err(reason) => {
            view! { <p class="finding error" hidden=is(Form::Image)>{reason}</p> }.into_any()
        }
    };
    let embedded = played.ok().map(|link| {
        view! {
            <Show when=is(Form::ScriptTag)><AsElement design link=link.get_value() /></Show>
            <Show when=is(Form::Iframe)><AsIframe design link=link.get_value() /></Show>
        }
    });
    view! {
        <div class="stack">
            <div class="row">
                <Segments label="Share as" choices=FORMS chosen=form />
            </div>
            {whole}
            {embedded}
            <Show when=is(Form::Image)><AsImages design /></Show>
        </div>
    }
}

#[component]
fn AsLink(design: Shared, link: String) -> impl IntoView {
    view! {
        <Snippet
            hint="The link holds the whole design. No server sees it."
            text=format!("{}#{link}", page_address())
            copy="Copy link"
        >
            <Image design extension="png" link=design.read_value().still_link() />
        </Snippet>
    }
}

#[component]
fn AsElement(design: Shared, link: String) -> impl IntoView {
    load_element();
    let Design { state, work } = design.get_value();
    let has_program = work.program().is_some();
    let text = share::element(&site_address(), &link, &state, work.look, work.program());
    view! {
        <Snippet hint="Paste this into any HTML page for a live display." text copy="Copy HTML">
            <dotglass-lcd link=link controls=has_program />
        </Snippet>
    }
}

#[component]
fn AsIframe(design: Shared, link: String) -> impl IntoView {
    let (state, look) = design.with_value(|design| (design.state, design.work.look));
    let [across, down] = extent(state.config.module, look.framing);
    let text = share::iframe(&site_address(), &link, &state, look);
    view! {
        <Snippet hint="For sites that allow frames but no scripts." text copy="Copy HTML">
            <iframe
                src=format!("embed.html#{link}")
                title="Preview"
                style=format!("aspect-ratio: {:.3}", across / down)
            />
        </Snippet>
    }
}

#[component]
fn AsImages(design: Shared) -> impl IntoView {
    let still = design.read_value().still_link();
    let is_scripted = matches!(design.read_value().program(), Some((Language::Script, _)));
    let moving =
        is_scripted.then(|| design.read_value().played_link().unwrap_or_else(|_| still.clone()));
    view! {
        <div class="stack">
            <p class="hint">"For READMEs and forums. A script or an animated glyph also gives a GIF."</p>
            <div class="images">
                <Image design extension="png" link=still.clone() download="Download PNG" />
                <Image design extension="svg" link=still download="Download SVG" />
                {moving.map(|link| view! { <Image design extension="gif" link download="Download animated GIF" /> })}
            </div>
        </div>
    }
}

/// `text` to copy, under a preview of what it gives.
#[component]
fn Snippet(
    hint: &'static str,
    text: String,
    copy: &'static str,
    children: Children,
) -> impl IntoView {
    let text = Signal::stored(text);
    let host = window().location().hostname().unwrap_or_default();
    let warning = match host.as_str() {
        "localhost" | "127.0.0.1" | "[::1]" => {
            "This playground is on your own computer, so others can open this only once the site is hosted."
        }
        _ => "",
    };
    view! {
        <div class="stack">
            <div class="preview">{children()}</div>
            <p class="hint">{hint}</p>
            <div class="snippet">
                <Code label="To copy" text />
            </div>
            <div class="row">
                <CopyButton label=copy text />
            </div>
            <Note class="hint" text=warning />
        </div>
    }
}

#[component]
fn Image(
    design: Shared,
    extension: &'static str,
    link: String,
    /// The words on a button that saves it.
    #[prop(optional)]
    download: Option<&'static str>,
) -> impl IntoView {
    let drawn = RwSignal::new(None);
    spawn_local(async move {
        let width = if extension == "png" { 2 * share::WIDTH } else { share::WIDTH };
        drawn.try_set(Some(image_url(extension, &link, width).await));
    });
    let url = move || drawn.get().and_then(Result::ok);
    let waiting = move || {
        let failure = move || drawn.get().and_then(Result::err);
        view! {
            <p class=move || if failure().is_some() { "finding error" } else { "hint" }>
                {move || failure().unwrap_or("Drawing…".into())}
            </p>
        }
    };
    view! {
        <Show when=move || url().is_some() fallback=waiting>
            <figure>
                <img src=url alt=share::description(&design.read_value().state) />
                <a class="button" href=url download=format!("lcd.{extension}") hidden=download.is_none()>
                    {download}
                </a>
            </figure>
        </Show>
    }
}
