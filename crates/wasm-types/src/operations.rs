//! Functions from one picture to another. Each module that links this crate exports them.

use serde::Deserialize;
use tsify::{Ts, Tsify};
use voxcup_core::{self as core, Adjacency, Grid};
use wasm_bindgen::prelude::*;

use crate::{Picture, Result};

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum Operation {
    Hollow,
    Complement,
    FlatComplement,
    Fill,
}

/// Only filling depends on the adjacency.
#[wasm_bindgen]
pub fn apply(operation: Ts<Operation>, picture: Ts<Picture>, adjacency: f64) -> Result<Ts<Picture>> {
    let picture = picture.to_rust()?;
    let before = picture.packed()?;
    let after = match operation.to_rust()? {
        Operation::Hollow => before.hollow(),
        Operation::Complement => before.complement()?,
        Operation::FlatComplement => before.flat_complement()?,
        Operation::Fill => before.fill(Adjacency::from_number(adjacency)?)?,
    };
    Picture::unpacked(&after, picture.spacing)
}

/// From x, y, z, x, y, z, …
#[wasm_bindgen(js_name = fromPoints)]
pub fn from_points(coordinates: &[f64], grid: Ts<Grid>) -> Result<Ts<Picture>> {
    let (points, rest) = coordinates.as_chunks::<3>();
    if !rest.is_empty() || coordinates.iter().any(|n| n.fract() != 0.0) {
        return Err(JsError::new("a point needs three whole coordinates"));
    }
    let points: Vec<_> = points.iter().map(|point| point.map(|n| n as i64)).collect();
    Picture::unpacked(&core::Picture::from_points(&points, grid.to_rust()?)?, None)
}
