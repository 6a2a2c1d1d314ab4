//! The clipboard, downloads, images and sizes.

use super::errors::message;
use leptos::prelude::{document, request_animation_frame, window};
use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlElement, HtmlInputElement};

#[wasm_bindgen(raw_module = "./host.js")]
extern "C" {
    #[wasm_bindgen(catch)]
    pub async fn copy(text: &str) -> Result<(), JsValue>;
    pub fn download(name: &str, text: &str);
    /// Defines `<dotglass-lcd>`.
    #[wasm_bindgen(js_name = loadElement)]
    pub fn load_element();
    /// Scrolls as little as it takes to show an element.
    pub fn reveal(element: &Element);
    /// A moment as the person's locale writes it.
    #[wasm_bindgen(js_name = timeOf)]
    pub fn time_of(ms: f64) -> String;

    #[wasm_bindgen(catch)]
    async fn imageUrl(extension: &str, link: &str, width: u32) -> Result<JsValue, JsValue>;
    fn watchSize(element: &Element, resized: JsValue);
}

/// The address of a picture of `link`, which lasts until the next of its kind is made.
pub async fn image_url(extension: &str, link: &str, width: u32) -> Result<String, String> {
    Ok(imageUrl(extension, link, width).await.map_err(message)?.as_string().unwrap_or_default())
}

/// Reports the element's size in device pixels, now and whenever it changes.
pub fn watch_size(element: &Element, resized: impl Fn(u32, u32) + 'static) {
    watchSize(element, Closure::<dyn Fn(u32, u32)>::new(resized).into_js_value());
}

pub fn prefers_stillness() -> bool {
    let query = window().match_media("(prefers-reduced-motion: reduce)");
    query.ok().flatten().is_some_and(|query| query.matches())
}

/// Focuses an element. In a text field, what is typed next takes the place of what is there.
pub fn focus(id: &str) {
    let Some(element) = document().get_element_by_id(id) else { return };
    _ = element.unchecked_ref::<HtmlElement>().focus();
    if let Some(field) = element.dyn_ref::<HtmlInputElement>() {
        field.select();
    }
}

/// [`focus`], for an element that the change under way is about to bring.
pub fn focus_soon(id: &'static str) {
    request_animation_frame(move || focus(id));
}
