//! Pictures across the boundary.

use js_sys::Uint8Array;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use voxcup_core::{self as core, Grid};

use crate::Result;

/// A 3D binary picture. Everything outside its box is white.
#[derive(Deserialize, Serialize, Tsify)]
pub struct Picture {
    size: [u64; 3],
    /// One byte a voxel, x fastest; non-zero is black.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Uint8Array")]
    data: Uint8Array,
    /// The coordinates of the voxel at index (0, 0, 0). Left out, zero.
    #[serde(skip_serializing_if = "Option::is_none")]
    origin: Option<[i64; 3]>,
    /// On the "bcc" grid, the voxel (x, y, z) stands at (x + y + 2z, -x + y, -x - y).
    #[serde(skip_serializing_if = "Option::is_none")]
    grid: Option<Grid>,
    /// The sides of a voxel, for drawing and for the sizes of holes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub spacing: Option<[f64; 3]>,
}

impl Picture {
    /// Packs the bytes a plane at a time, so they are never all in wasm memory.
    pub fn packed(&self) -> Result<core::Picture> {
        core::Picture::check_size(self.size)?;
        let origin = Grid::Cubic.flatten(self.origin.unwrap_or_default())?;
        let read = |first: usize, plane: &mut [u8]| {
            self.data.subarray(first as u32, (first + plane.len()) as u32).copy_to(plane);
        };
        let picture =
            core::Picture::from_planes(self.size.map(|n| n as usize), self.data.length() as usize, read)?;
        Ok(picture.placed(origin, self.grid.unwrap_or_default()))
    }

    pub fn unpacked(picture: &core::Picture, spacing: Option<[f64; 3]>) -> Result<Ts<Picture>> {
        let unpacked = Picture {
            size: picture.size().map(|n| n as u64),
            data: picture.to_mask().as_slice().into(),
            origin: Some(picture.origin()).filter(|&origin| origin != [0; 3]),
            grid: Some(picture.grid()).filter(|&grid| grid != Grid::Cubic),
            spacing,
        };
        Ok(unpacked.into_ts()?)
    }
}
