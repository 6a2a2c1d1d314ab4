//! The code editor, `www/site/editor.ts`.

use dotglass_emulator::Named;
use dotglass_scene::Language;
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::Element;

#[wasm_bindgen(raw_module = "./host.js")]
extern "C" {
    #[derive(Clone)]
    pub type Editor;
    #[wasm_bindgen(method, js_name = setText)]
    pub fn set_text(this: &Editor, text: &str);
    /// Marks the line that runs next, or none.
    #[wasm_bindgen(method, js_name = setLine)]
    pub fn set_line(this: &Editor, line: Option<u32>);
    #[wasm_bindgen(method)]
    pub fn destroy(this: &Editor);

    #[wasm_bindgen(catch)]
    async fn openEditor(
        parent: &Element,
        language: &str,
        edited: JsValue,
    ) -> Result<Editor, JsValue>;
    #[wasm_bindgen(method)]
    fn setMarks(this: &Editor, marks: JsValue);
}

/// Something to point out in the text.
#[derive(Clone, PartialEq, Serialize)]
pub struct Mark {
    pub line: u32,
    /// Without it, the whole line is marked.
    pub column: Option<u32>,
    pub severity: &'static str,
    pub message: String,
}

impl Editor {
    /// `None` if the editor's file does not load.
    pub async fn open(
        parent: &Element,
        language: Language,
        edited: impl Fn(String) + 'static,
    ) -> Option<Self> {
        let edited = Closure::<dyn Fn(String)>::new(edited).into_js_value();
        openEditor(parent, language.name(), edited).await.ok()
    }

    pub fn set_marks(&self, marks: &[Mark]) {
        if let Ok(marks) = serde_wasm_bindgen::to_value(marks) {
            self.setMarks(marks);
        }
    }
}
