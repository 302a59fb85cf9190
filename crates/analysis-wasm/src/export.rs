//! Every export of a space.

use std::io::{self, BufWriter, Write};

use js_sys::{Function, Uint8Array};
use tsify::Ts;
use voxcup_formats::write::{self, Origin, Table};
use voxcup_wasm_types::{AnySpace, Complex, Picture, Result, either};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Exporter {
    space: AnySpace,
    spacing: [f64; 3],
    origin: Origin,
}

#[wasm_bindgen]
impl Exporter {
    /// `source` names the file and the rule.
    #[wasm_bindgen(js_name = ofPicture)]
    pub fn of_picture(picture: Ts<Picture>, adjacency: f64, ring: &str, source: &str) -> Result<Exporter> {
        let picture = picture.to_rust()?;
        Ok(Exporter::new(AnySpace::of_picture(&picture, adjacency, ring)?, picture.spacing, source))
    }

    #[wasm_bindgen(js_name = ofComplex)]
    pub fn of_complex(complex: Ts<Complex>, ring: &str, source: &str) -> Result<Exporter> {
        Ok(Exporter::new(AnySpace::of_complex(complex.to_rust()?, ring)?, None, source))
    }

    fn new(space: AnySpace, spacing: Option<[f64; 3]>, source: &str) -> Exporter {
        let origin = either!(&space, space => Origin::of(space, source));
        Exporter { space, spacing: spacing.unwrap_or([1.0; 3]), origin }
    }

    pub fn origin(&self) -> String {
        self.origin.to_string()
    }

    pub fn csv(&self, letters: Vec<String>) -> Result<String> {
        Ok(either!(&self.space, space => Table::of(space, &letters))?.csv(&self.origin))
    }

    pub fn latex(&self, letters: Vec<String>) -> Result<String> {
        Ok(either!(&self.space, space => Table::of(space, &letters))?.latex(&self.origin))
    }

    pub fn vtk(&mut self) -> Result<Vec<u8>> {
        self.space.place()?;
        Ok(either!(&self.space, space => write::vtk(space, self.spacing, &self.origin))?.into_bytes())
    }

    /// Hands `sink` the lines of JSON, a piece at a time.
    pub fn generators(
        &self,
        #[wasm_bindgen(unchecked_param_type = "(bytes: Uint8Array) => void")] sink: Function,
    ) -> Result<()> {
        let mut out = BufWriter::with_capacity(1 << 20, Sink(sink));
        Ok(either!(&self.space, space => write::generators(space, &mut out))?)
    }
}

struct Sink(Function);

impl Write for Sink {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let message = |error: JsValue| io::Error::other(String::from(js_sys::Error::from(error).message()));
        self.0.call1(&JsValue::NULL, &Uint8Array::from(bytes)).map(|_| bytes.len()).map_err(message)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[wasm_bindgen(js_name = describePng)]
pub fn describe_png(png: &[u8], description: &str) -> Result<Vec<u8>> {
    Ok(write::described_png(png, description)?)
}
