//! The `engine` module, which the page starts with: bindings over `voxcup-core` and `voxcup-scene`.
//! What the first example does not need belongs in the `analysis` module.

mod adjacencies;
mod linking;
mod scene;
mod space;
mod verdict;

#[wasm_bindgen::prelude::wasm_bindgen(start)]
fn start() {
    voxcup_wasm_types::name_panics();
}
