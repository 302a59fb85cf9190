//! What the wasm modules share. Every error crosses as a JavaScript `Error` whose message is fit to show.

mod operations;
mod picture;
mod space;

use js_sys::WebAssembly::RuntimeError;
pub use picture::Picture;
pub use space::{AnySpace, Complex};

pub type Result<T> = std::result::Result<T, wasm_bindgen::JsError>;

/// Makes a panic a `RuntimeError` named "Panic" that says where it was. Running out of memory stays a bare trap.
pub fn name_panics() {
    std::panic::set_hook(Box::new(|panic| {
        let error = RuntimeError::new(&panic.to_string());
        error.set_name("Panic");
        wasm_bindgen::throw_val(error.into())
    }));
}
