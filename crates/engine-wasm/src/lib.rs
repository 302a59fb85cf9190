//! The `engine` module, which the page starts with: bindings over `voxcup-core` and `voxcup-scene`.
//! It holds pictures; built with the feature `complexes`, it is the module that holds abstract complexes.
//! What the first example does not need belongs in the `analysis` module.

#[cfg(not(feature = "complexes"))]
mod adjacencies;
mod linking;
mod scene;
mod space;
mod verdict;

#[wasm_bindgen::prelude::wasm_bindgen(start)]
fn start() {
    voxcup_wasm_types::name_panics();
}
