//! The link, the two snippets and the images, each with a preview.

use crate::app::App;
use crate::host;
use crate::reactive::{Derived, Text, Var, spawn};
use crate::tag::{View, decimal, live, tag};
use crate::widgets::{code, copy_button, group, note, segments};
use dotglass_scene::Language;
use dotglass_workbench::{Bench, share};
use tachys::dom::window;

pub fn dialog(app: App) -> View {
    app.act(Bench::finish_welcome);
    let kind = Var::new(0);
    let chosen = Derived::from(kind);
    let location = window().location();
    let page = location.origin().unwrap_or_default() + &location.pathname().unwrap_or_default();
    let site = page[..page.rfind('/').map_or(0, |at| at + 1)].to_owned();
    let is_local = ["localhost", "127.0.0.1", "[::1]"]
        .contains(&location.hostname().unwrap_or_default().as_str());

    let design = app.peek(Bench::design);
    let (still, about) = (design.still_link(), share::description(&design.state));
    let (state, look, has_program) =
        (design.state, design.work.look, design.work.program.is_some());
    let is_scripted = design.program().is_some_and(|(language, _)| language == Language::Script);
    let link = design.link();
    let body = live(move || {
        let kind = chosen.get();
        let link = match &link {
            Ok(link) => link,
            Err(reason) if kind < 3 => return note("finding error", reason.clone()),
            Err(_) => &still,
        };
        let (hint, text, preview) = match kind {
            0 => (
                "The link holds the whole display. No server sees it.",
                format!("{page}#{link}"),
                image("png", &still, &about, ""),
            ),
            1 => {
                host::load_element();
                let preview = tag("dotglass-lcd").attr("link", link);
                let preview = if has_program { preview.attr("controls", "") } else { preview };
                (
                    "Paste this into any HTML page for a live display.",
                    share::element(&site, link, has_program),
                    preview.empty(),
                )
            }
            2 => {
                let [across, down] = dotglass_render::extent(state.config.module, look.framing);
                let preview = tag("iframe")
                    .attr("src", &format!("embed.html#{link}"))
                    .attr("title", "Preview")
                    .attr("style", &format!("aspect-ratio: {}", decimal((across / down).into())));
                (
                    "For sites that allow frames but no scripts.",
                    share::iframe(&site, link, &state, look),
                    preview.empty(),
                )
            }
            _ => {
                let mut all = vec![
                    image("png", &still, &about, "Download PNG"),
                    image("svg", &still, &about, "Download SVG"),
                ];
                all.extend(
                    is_scripted.then(|| image("gif", link, &about, "Download animated GIF")),
                );
                let hint =
                    "For READMEs and forums. A script or an animated glyph also gives a GIF.";
                return group("stack", vec![note("hint", hint), group("images", all)]);
            }
        };
        let text = Text::from(text);
        let local = "This playground is on your own computer, so others can open this only once the site is hosted.";
        let parts = vec![
            group("preview", vec![preview]),
            note("hint", hint),
            group("snippet", vec![code("To copy", text)]),
            group(
                "row",
                vec![copy_button(app, if kind == 0 { "Copy link" } else { "Copy HTML" }, text)],
            ),
            note("hint", if is_local { local } else { "" }),
        ];
        group("stack", parts)
    });
    let kinds =
        segments("Share as", &["Link", "Script tag", "Iframe", "Image"], chosen, move |index| {
            kind.set(index)
        });
    group("stack", vec![group("row", vec![kinds]), body])
}

fn image(kind: &'static str, link: &str, about: &str, action: &'static str) -> View {
    let (made, link, about) = (Var::new(None), link.to_owned(), about.to_owned());
    spawn(async move {
        let width = if kind == "png" { 2 * share::WIDTH } else { share::WIDTH };
        let url = host::image_url(kind, &link, width).await;
        made.set(Some(
            url.map(|url| url.as_string().unwrap_or_default())
                .map_err(|cause| host::message(&cause)),
        ));
    });
    live(move || match made.get() {
        None => note("hint", "Drawing…"),
        Some(Err(reason)) => note("finding error", reason),
        Some(Ok(url)) => {
            let link = tag("a")
                .class("button")
                .attr("href", &url)
                .attr("download", &format!("lcd.{kind}"));
            tag("figure").with(vec![
                tag("img").attr("src", &url).attr("alt", &about).empty(),
                link.hidden(|| action.is_empty()).words(action),
            ])
        }
    })
}
