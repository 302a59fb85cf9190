//! The library's `analyze`.

use serde::Deserialize;
use tsify::{Ts, Tsify};
use voxcup_core::{Adjacency, Options, Report, analyze, analyze_with_progress, report::Generator};
use voxcup_wasm_types::{Complex, Picture, Result};
use wasm_bindgen::prelude::*;

/// The library's options, with their defaults filled in.
#[derive(Deserialize, Tsify)]
pub struct Settings {
    adjacency: f64,
    ring: String,
    generators: bool,
    chosen: Vec<Generator>,
    higher: bool,
    holes: bool,
}

fn options(settings: &Ts<Settings>) -> Result<Options> {
    let (settings, mut options) = (settings.to_rust()?, Options::default());
    options.adjacency = Adjacency::from_number(settings.adjacency)?;
    options.ring = settings.ring.parse()?;
    options.generators = settings.generators;
    options.chosen = settings.chosen;
    options.higher = settings.higher;
    options.holes = settings.holes;
    Ok(options)
}

#[wasm_bindgen(js_name = analyzePicture)]
pub fn analyze_picture(
    picture: Ts<Picture>,
    settings: Ts<Settings>,
    listener: Option<js_sys::Function>,
) -> Result<Ts<Report>> {
    let (picture, mut options) = (picture.to_rust()?, options(&settings)?);
    options.spacing = picture.spacing.unwrap_or(options.spacing);
    Ok(analyze_with_progress(picture.packed()?, &options, &mut crate::holes::telling(listener))?.into_ts()?)
}

#[wasm_bindgen(js_name = analyzeComplex)]
pub fn analyze_complex(complex: Ts<Complex>, settings: Ts<Settings>) -> Result<Ts<Report>> {
    Ok(analyze(complex.to_rust()?.facets, &options(&settings)?)?.into_ts()?)
}
