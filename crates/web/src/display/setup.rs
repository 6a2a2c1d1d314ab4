//! What a display is made from: a link or nothing, with options on top.

use super::core::Core;
use crate::errors::refusal;
use dotglass_emulator::{Config, Named, State};
use dotglass_scene::{Scene, settings};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

/// A program's text.
#[derive(Serialize, Tsify)]
pub struct Source {
    #[tsify(type = r#""script" | "sketch" | "python" | "firmware""#)]
    language: &'static str,
    text: String,
}

/// A display that is not made yet. Options are checked together, when it is built.
#[wasm_bindgen]
pub struct Setup {
    linked: Option<Scene>,
    config: Config,
}

#[wasm_bindgen]
impl Setup {
    /// Starts from what `link` holds, or with none from the defaults.
    #[wasm_bindgen(constructor)]
    pub fn new(link: Option<String>) -> Result<Self, JsError> {
        let linked = link.as_deref().map(Scene::from_link).transpose();
        let linked = linked.map_err(|cause| refusal(cause.message()))?;
        let config = linked.as_ref().map_or_else(Config::default, |scene| scene.state.config);
        Ok(Self { linked, config })
    }

    /// Takes one of `LcdOptions`, as an attribute spells it.
    #[wasm_bindgen(js_name = setOption)]
    pub fn set_option(&mut self, name: &str, value: &str) -> Result<(), JsError> {
        let option = Named::parse(name).map_err(refusal)?;
        settings::configure(&mut self.config, option, value).map_err(refusal)
    }

    #[wasm_bindgen(js_name = moduleName)]
    pub fn module_name(&self) -> String {
        self.config.module.name.into()
    }

    #[wasm_bindgen(js_name = linkedProgram)]
    pub fn linked_program(&self) -> Result<Option<Ts<Source>>, JsError> {
        let Some(program) = self.linked.as_ref().and_then(|scene| scene.program.as_ref()) else {
            return Ok(None);
        };
        let damaged = |_| refusal("This link is damaged: its program does not unpack.");
        let text = program.source().map_err(damaged)?;
        Ok(Some(Source { language: program.language.name(), text }.into_ts()?))
    }

    /// The display, with the link's memories and registers if there is one.
    pub fn build(self) -> Result<Core, JsError> {
        let Self { linked, config } = self;
        Core::new(match linked {
            Some(scene) => Scene { state: State { config, ..scene.state }, ..scene },
            None => Scene::new(State::new(config)),
        })
    }
}
