//! The `engine` module: thin bindings over `voxcup-core`. Every error crosses as a JavaScript
//! `Error` whose message is fit to show.

mod analysis;
mod generators;
mod picture;
mod scene;
mod study;
mod vtk;

type Result<T> = std::result::Result<T, wasm_bindgen::JsError>;
