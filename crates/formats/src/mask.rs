//! A binary picture as plain data, one byte a voxel: what readers give and writers take.

use serde::{Deserialize, Serialize};
pub use voxcup_core::Grid;
use voxcup_core::Picture;

use crate::error::Result;
use crate::limits;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Mask {
    pub size: [usize; 3],
    /// With x fastest. Non-zero is black.
    #[serde(with = "serde_bytes")]
    #[cfg_attr(feature = "typescript", tsify(type = "Uint8Array"))]
    pub data: Vec<u8>,
    /// The coordinates of the first voxel, where they are not zero.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub origin: Option<[i64; 3]>,
    /// The grid, where it is not the cubic one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub grid: Option<Grid>,
    /// A voxel's proportions, for drawing.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub spacing: Option<[f64; 3]>,
}

impl Mask {
    pub fn new(size: [usize; 3], data: Vec<u8>) -> Self {
        Self { size, data, origin: None, grid: None, spacing: None }
    }

    pub(crate) fn of_points(points: &[[i64; 3]], grid: Grid) -> Result<Self> {
        let picture = Picture::from_points(points, grid)?;
        Ok(Self {
            origin: Some(picture.origin()).filter(|&origin| origin != [0; 3]),
            grid: Some(grid).filter(|&grid| grid != Grid::Cubic),
            ..Self::new(picture.size(), picture.to_mask())
        })
    }

    /// Reads the indices of the black voxels as points of a grid.
    pub(crate) fn on(self, grid: Grid) -> Result<Self> {
        if grid == Grid::Cubic {
            return Ok(self);
        }
        // Each point is checked as it comes: a scan is off the grid within a voxel or two.
        let point = |voxel: [usize; 3]| {
            let point = voxel.map(|index| index as i64);
            Grid::Bcc.flatten(point).map(|_| point)
        };
        let points = self.black_voxels().map(point).collect::<voxcup_core::Result<Vec<_>>>()?;
        Self::of_points(&points, grid)
    }

    pub(crate) fn inverted(mut self) -> Self {
        self.data.iter_mut().for_each(|voxel| *voxel = u8::from(*voxel == 0));
        self
    }

    /// The indices of the black voxels.
    pub fn black_voxels(&self) -> impl Iterator<Item = [usize; 3]> + '_ {
        let [nx, ny, _] = self.size;
        let black = self.data.iter().enumerate().filter(|&(_, &voxel)| voxel != 0);
        black.map(move |(index, _)| [index % nx, index / nx % ny, index / nx / ny])
    }

    /// Tests a mask that came from outside.
    pub(crate) fn check(&self) -> Result<()> {
        let (expected, found) = (limits::product(&self.size.map(|side| side as u64)), self.data.len() as u64);
        if expected != found {
            return Err(voxcup_core::Error::WrongLength { expected, found }.into());
        }
        Ok(())
    }
}
