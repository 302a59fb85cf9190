//! The `readers` wasm module: thin bindings over `voxcup-formats`, loaded when a file is opened.

use serde::Deserialize;
use tsify::{Ts, Tsify};
use voxcup_formats::{self as formats, Complex, File, Mask, Selection, SourceInfo};
use wasm_bindgen::prelude::*;

type Result<T> = std::result::Result<T, JsError>;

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

/// Reads one file, a header with its data, or the slices of a stack, packed or not.
#[wasm_bindgen]
pub fn read(files: Vec<Ts<NamedBytes>>) -> Result<Source> {
    Ok(Source(formats::read(files.iter().map(file).collect::<Result<_>>()?)?))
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

    pub fn picture(&self, selection: Option<Ts<Selection>>) -> Result<Ts<Mask>> {
        let selection = selection.map(|selection| selection.to_rust()).transpose()?;
        Ok(self.0.picture(&selection.unwrap_or_default())?.into_ts()?)
    }

    pub fn complex(&self) -> Result<Ts<Complex>> {
        Ok(self.0.complex()?.into_ts()?)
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
