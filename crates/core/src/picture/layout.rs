//! Where each voxel stands in a picture's string of bits.
//!
//! Voxels follow one another x first, with a white voxel after each row, a white row after each
//! plane and white margins at both ends. So a neighbour is always a fixed distance away along the
//! string, and no loop needs to know about the border.

use std::ops::Range;

use super::{MAX_VOXELS, Point};
use crate::{Error, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Layout {
    pub size: [usize; 3],
    row: usize,
    plane: usize,
    margin: usize,
}

impl Layout {
    pub fn new(size: [u64; 3]) -> Result<Layout> {
        let [x, y, z] = size.map(|n| u128::from(n.min(1 << 32)));
        if (x * y * z).max(x).max(y).max(z) > MAX_VOXELS as u128 {
            return Err(Error::TooLarge(size));
        }
        Layout::of_any_volume(size)
    }

    /// Not held to [`MAX_VOXELS`], so that the largest picture can be given a margin.
    pub fn of_any_volume(size: [u64; 3]) -> Result<Layout> {
        let [x, y, z] = size.map(u128::from);
        // Sites must fit 31 bits. Only a needle meets this bound first.
        if (x + 1) * ((y + 1) * (z + 4) + 4) > (1 << 31) - 1024 {
            return Err(Error::TooLong(size));
        }
        let size = size.map(|n| n as usize);
        let (row, plane) = (size[0] + 1, (size[0] + 1) * (size[1] + 1));
        Ok(Layout { size, row, plane, margin: 2 * (plane + row) + 256 })
    }

    /// The length of the string.
    pub fn len(&self) -> usize {
        self.size[2] * self.plane + 2 * self.margin
    }

    /// The words that hold the box and all its neighbours.
    pub fn words(&self) -> Range<usize> {
        let spare = self.plane + self.row + 128;
        spare.div_ceil(64)..(self.len() - spare) / 64
    }

    /// How far along the string a step goes.
    #[inline]
    pub fn offset(&self, [x, y, z]: Point) -> isize {
        x as isize + y as isize * self.row as isize + z as isize * self.plane as isize
    }

    /// The position in the string of a point in or next to the box.
    #[inline]
    pub fn site(&self, point: Point) -> usize {
        self.margin.wrapping_add_signed(self.offset(point))
    }

    /// The point at a site, with each coordinate from 0 to the size.
    #[inline]
    pub fn point(&self, site: usize) -> Point {
        let at = site - self.margin;
        [at % self.row, at % self.plane / self.row, at / self.plane].map(|n| n as i32)
    }

    #[inline]
    pub fn contains(&self, point: Point) -> bool {
        (0..3).all(|axis| (point[axis] as usize) < self.size[axis])
    }

    /// The first voxel of each row of the box, in order.
    pub fn rows(&self) -> impl Iterator<Item = Point> + use<> {
        let [_, ny, nz] = self.size.map(|n| n as i32);
        (0..nz).flat_map(move |z| (0..ny).map(move |y| [0, y, z]))
    }
}
