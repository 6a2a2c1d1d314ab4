//! What to paste into a page.

use dotglass_emulator::{Config, Named, State};
use dotglass_render::{Framing, Look, extent};
use dotglass_scene::Language;

/// The width that snippets and images are given, in CSS pixels.
pub const WIDTH: u32 = 480;

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// The element, with its files from `site`: the address of the playground's folder. Neither snippet
/// has a `style`, or a tag left open, which MDX refuses.
pub fn element(
    site: &str,
    link: &str,
    state: &State,
    look: Look,
    program: Option<Language>,
) -> String {
    let (site, link) = (escape(site), escape(link));
    let (module, framing) = (state.config.module, look.framing);
    // The link has these too, but only attributes can reserve the box. A sketch picks its module.
    let is_stated =
        module != Config::default().module && !program.is_some_and(Language::has_engine);
    let mut attributes = String::new();
    attributes.extend(is_stated.then(|| format!(" module=\"{}\"", module.name)));
    attributes
        .extend((framing != Framing::default()).then(|| format!(" frame=\"{}\"", framing.name())));
    attributes.extend(program.map(|_| " controls"));
    // A classic script needs no CORS headers, and works in a page opened from disk.
    format!(
        "<link rel=\"stylesheet\" href=\"{site}dotglass.css\" />\n<script src=\"{site}dotglass.classic.js\" defer></script>\n<dotglass-lcd link=\"{link}\"{attributes}></dotglass-lcd>"
    )
}

/// A frame, for pages that allow no scripts of their own.
pub fn iframe(site: &str, link: &str, state: &State, look: Look) -> String {
    let [across, down] = extent(state.config.module, look.framing);
    let height = (WIDTH as f32 * down / across).ceil() as u32;
    let (site, link, title) = (escape(site), escape(link), escape(&description(state)));
    format!(
        "<iframe src=\"{site}embed.html?width={WIDTH}#{link}\" title=\"{title}\" width=\"100%\" height=\"{height}\" frameborder=\"0\"></iframe>"
    )
}

/// The screen in words.
pub fn description(state: &State) -> String {
    let rows = state.text();
    let rows: Vec<_> = rows.iter().map(|row| row.trim()).filter(|row| !row.is_empty()).collect();
    format!("LCD: {}", if rows.is_empty() { "blank".into() } else { rows.join(" / ") })
}
