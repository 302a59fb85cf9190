//! A picture's Betti numbers alone, which take no thinning.

use tsify::Ts;
use voxcup_core::Adjacency;
use voxcup_core::lattice::betti_numbers;
use voxcup_wasm_types::{Picture, Result};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = bettiNumbers)]
pub fn betti(picture: Ts<Picture>, adjacency: f64) -> Result<Vec<usize>> {
    Ok(betti_numbers(&picture.to_rust()?.packed()?, Adjacency::from_number(adjacency)?).to_vec())
}
