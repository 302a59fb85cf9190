//! The `analysis` module: `analyze` with all its options. The library and the command run on it, and the
//! page loads it when a feature asks.

mod analyze;
mod betti;
mod export;
mod fences;
mod higher;
mod holes;
mod method;

#[wasm_bindgen::prelude::wasm_bindgen(start)]
fn start() {
    voxcup_wasm_types::name_panics();
}
