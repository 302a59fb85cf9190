//! Pictures across the boundary, and the functions from one picture to another.

use js_sys::Uint8Array;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use voxcup_core::{self as core, Adjacency, lattice::betti_numbers};
use wasm_bindgen::prelude::*;

use crate::Result;

#[derive(Clone, Copy, Default, Deserialize, Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Grid {
    #[default]
    Cubic,
    Bcc,
}

impl From<Grid> for core::Grid {
    fn from(grid: Grid) -> core::Grid {
        match grid {
            Grid::Cubic => core::Grid::Cubic,
            Grid::Bcc => core::Grid::Bcc,
        }
    }
}

#[derive(Deserialize, Serialize, Tsify)]
pub struct Picture {
    size: [u64; 3],
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Uint8Array")]
    data: Uint8Array,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    origin: Option<[i64; 3]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    grid: Option<Grid>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    pub spacing: Option<[f64; 3]>,
}

impl Picture {
    /// Packs the bytes a plane at a time, so they are never all in wasm memory.
    pub fn packed(&self) -> Result<core::Picture> {
        core::Picture::check_size(self.size)?;
        let origin = core::Grid::Cubic.flatten(self.origin.unwrap_or_default())?;
        let read = |first: usize, plane: &mut [u8]| {
            self.data.subarray(first as u32, (first + plane.len()) as u32).copy_to(plane);
        };
        let picture =
            core::Picture::from_planes(self.size.map(|n| n as usize), self.data.length() as usize, read)?;
        Ok(picture.placed(origin, self.grid.unwrap_or_default().into()))
    }

    fn unpacked(picture: &core::Picture, spacing: Option<[f64; 3]>) -> Result<Ts<Picture>> {
        let unpacked = Picture {
            size: picture.size().map(|n| n as u64),
            data: picture.to_mask().as_slice().into(),
            origin: Some(picture.origin()).filter(|&origin| origin != [0; 3]),
            grid: (picture.grid() == core::Grid::Bcc).then_some(Grid::Bcc),
            spacing,
        };
        Ok(unpacked.into_ts()?)
    }
}

/// From x, y, z, x, y, z, …
#[wasm_bindgen(js_name = fromPoints)]
pub fn from_points(coordinates: &[f64], grid: Ts<Grid>) -> Result<Ts<Picture>> {
    let (points, rest) = coordinates.as_chunks::<3>();
    if !rest.is_empty() || coordinates.iter().any(|n| n.fract() != 0.0) {
        return Err(JsError::new("a point needs three whole coordinates"));
    }
    let points: Vec<_> = points.iter().map(|point| point.map(|n| n as i64)).collect();
    Picture::unpacked(&core::Picture::from_points(&points, grid.to_rust()?.into())?, None)
}

/// Reads the black voxels' coordinates as points of the BCC grid.
#[wasm_bindgen(js_name = onBccGrid)]
pub fn on_bcc_grid(picture: Ts<Picture>) -> Result<Ts<Picture>> {
    let picture = picture.to_rust()?.packed()?;
    let points: Vec<_> = picture.points().map(|point| picture.coordinates(point)).collect();
    Picture::unpacked(&core::Picture::from_points(&points, core::Grid::Bcc)?, None)
}

#[wasm_bindgen]
pub fn hollow(picture: Ts<Picture>) -> Result<Ts<Picture>> {
    let picture = picture.to_rust()?;
    Picture::unpacked(&picture.packed()?.hollow(), picture.spacing)
}

#[wasm_bindgen]
pub fn complement(picture: Ts<Picture>) -> Result<Ts<Picture>> {
    let picture = picture.to_rust()?;
    Picture::unpacked(&picture.packed()?.complement()?, picture.spacing)
}

#[derive(Serialize, Tsify)]
pub struct BettiUnder {
    #[tsify(type = "6 | 14 | 26")]
    adjacency: u8,
    betti: [usize; 3],
}

/// Under 6, 14 and 26; on the BCC grid, under 14 alone.
#[wasm_bindgen(js_name = bettiByAdjacency)]
pub fn betti_by_adjacency(picture: Ts<Picture>) -> Result<Vec<Ts<BettiUnder>>> {
    let picture = picture.to_rust()?.packed()?;
    let fits =
        |&adjacency: &Adjacency| picture.grid() == core::Grid::Cubic || adjacency == Adjacency::Fourteen;
    let under = |adjacency: Adjacency| BettiUnder {
        adjacency: adjacency.number(),
        betti: betti_numbers(&picture, adjacency),
    };
    Adjacency::ALL.into_iter().filter(fits).map(|adjacency| Ok(under(adjacency).into_ts()?)).collect()
}
