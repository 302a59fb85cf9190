//! The `readers` wasm module: thin bindings over `voxcup-formats`, loaded when a file is opened.

use std::cell::RefCell;

use js_sys::WebAssembly::RuntimeError;
use js_sys::{Function, Reflect, Uint8Array, Uint16Array};
use serde::Deserialize;
use tsify::{Ts, Tsify};
use voxcup_formats::{
    self as formats, Choice, Details, Facets, File, Mask, Options, Samples, Selected, SourceInfo,
};
use wasm_bindgen::prelude::*;

type Result<T> = std::result::Result<T, JsError>;

/// Makes a panic a `RuntimeError` named "Panic" that says where it was. Running out of memory stays a bare trap.
#[wasm_bindgen(start)]
fn start() {
    std::panic::set_hook(Box::new(|panic| {
        let error = RuntimeError::new(&panic.to_string());
        error.set_name("Panic");
        wasm_bindgen::throw_val(error.into())
    }));
}

/// A file's bytes under its name, which may be a relative path.
#[derive(Deserialize, Tsify)]
pub struct NamedBytes {
    name: String,
    #[serde(with = "serde_bytes")]
    #[tsify(type = "Uint8Array")]
    bytes: Vec<u8>,
}

fn file(file: &Ts<NamedBytes>) -> Result<File> {
    let NamedBytes { name, bytes } = file.to_rust()?;
    Ok(File { name, bytes })
}

thread_local! {
    static DECODER: RefCell<Option<Function>> = const { RefCell::new(None) };
}

fn decode(stream: &[u8], columns: usize, rows: usize) -> std::result::Result<Vec<u16>, String> {
    let decoder = DECODER.with_borrow(Clone::clone).unwrap_or_default();
    match decoder.call3(&JsValue::NULL, &Uint8Array::from(stream), &columns.into(), &rows.into()) {
        Ok(samples) => Ok(Uint16Array::from(samples).to_vec()),
        Err(error) => Err(js_sys::Error::from(error).message().into()),
    }
}

/// Reads one file, a header with its data, or the slices of a stack, packed or not. An error may have a
/// `question`. The `decoder` is the `codecs` module's.
#[wasm_bindgen]
pub fn read(
    files: Vec<Ts<NamedBytes>>,
    options: Option<Ts<Options>>,
    decoder: Option<Function>,
) -> std::result::Result<Source, JsValue> {
    let mut options =
        options.map(|options| options.to_rust()).transpose().map_err(JsError::from)?.unwrap_or_default();
    options.decoder = decoder.is_some().then_some(decode);
    DECODER.set(decoder);
    formats::read_with(files.iter().map(file).collect::<Result<_>>()?, &options).map(Source).map_err(
        |error| {
            let thrown = JsValue::from(JsError::from(error.clone()));
            if let Some(Ok(question)) = error.question().map(|question| question.into_ts()) {
                _ = Reflect::set(&thrown, &"question".into(), &question.into());
            }
            thrown
        },
    )
}

/// The files that this one may need, as paths relative to its folder.
#[wasm_bindgen]
pub fn companions(header: Ts<NamedBytes>) -> Result<Vec<String>> {
    Ok(formats::companions(&file(&header)?))
}

/// Refuses files of this many bytes in all, if they are too big, before the caller loads them.
#[wasm_bindgen(js_name = checkLength)]
pub fn check_length(bytes: f64) -> Result<()> {
    Ok(formats::limits::checked_bytes(bytes as u64).map(drop)?)
}

/// What a file holds. It stays in the module's memory until `free` is called.
#[wasm_bindgen]
pub struct Source(formats::Source);

#[wasm_bindgen]
impl Source {
    pub fn info(&self) -> Result<Ts<SourceInfo>> {
        Ok(self.0.info().into_ts()?)
    }

    pub fn details(&self) -> Result<Ts<Details>> {
        Ok(self.0.details().into_ts()?)
    }

    pub fn select(&self, choice: Option<Ts<Choice>>) -> Result<Ts<Selected>> {
        let choice = choice.map(|choice| choice.to_rust()).transpose()?;
        Ok(self.0.select(&choice.unwrap_or_default())?.into_ts()?)
    }

    pub fn complex(&self) -> Result<Ts<Facets>> {
        Ok(self.0.facets()?.into_ts()?)
    }

    pub fn samples(&self) -> Result<Ts<Samples>> {
        Ok(self.0.samples()?.into_ts()?)
    }
}

#[wasm_bindgen(js_name = writeNpy)]
pub fn write_npy(picture: Ts<Mask>) -> Result<Vec<u8>> {
    Ok(formats::write::npy(&picture.to_rust()?)?)
}

#[wasm_bindgen(js_name = writeVox)]
pub fn write_vox(picture: Ts<Mask>) -> Result<Vec<u8>> {
    Ok(formats::write::vox(&picture.to_rust()?)?)
}
