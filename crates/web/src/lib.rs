//! The bindings under `www/lib`, which checks JavaScript's types and gives the public names.
//!
//! Every byte here is in every page that embeds a display, so nothing uses `core::fmt`.

#![cfg_attr(not(feature = "debug"), no_std)]

extern crate alloc;

#[cfg(all(not(feature = "debug"), target_arch = "wasm32"))]
mod allocator;
mod display;
mod values;
mod view;

#[cfg(feature = "debug")]
#[wasm_bindgen::prelude::wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

#[cfg(all(not(feature = "debug"), target_arch = "wasm32"))]
mod bare {
    use crate::allocator::Blocks;

    #[global_allocator]
    static ALLOCATOR: Blocks = Blocks::new();

    #[panic_handler]
    fn panic(_: &core::panic::PanicInfo) -> ! {
        core::arch::wasm32::unreachable()
    }
}
