//! The two grids of the paper, and the isomorphism between them.

use crate::{Error, Result};

/// The grid that a picture's points were given on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "lowercase"))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum Grid {
    /// Z³.
    #[default]
    Cubic,
    /// The body-centred cubic grid: points whose coordinates are all even or all odd. Its pictures
    /// are stored on Z³, whose 14-adjacency is isomorphic to it.
    Bcc,
}

impl Grid {
    /// The point of this grid that a point of Z³ stands for. The map is linear.
    pub fn embed(self, [x, y, z]: [i64; 3]) -> [i64; 3] {
        match self {
            Grid::Cubic => [x, y, z],
            Grid::Bcc => [x + y + 2 * z, y - x, -x - y],
        }
    }

    /// The inverse of [`embed`](Self::embed).
    pub fn flatten(self, point @ [a, b, c]: [i64; 3]) -> Result<[i64; 3]> {
        // Coordinates must stay exact as doubles.
        if point.iter().any(|n| n.unsigned_abs() > 1 << 50) {
            return Err(Error::TooFar(point));
        }
        match self {
            Grid::Cubic => Ok(point),
            Grid::Bcc if (a ^ b) & 1 == 1 || (a ^ c) & 1 == 1 => Err(Error::Parity(point)),
            Grid::Bcc => Ok([-(b + c) / 2, (b - c) / 2, (a + c) / 2]),
        }
    }
}
