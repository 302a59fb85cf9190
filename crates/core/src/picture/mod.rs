//! Binary 3D digital pictures, one bit a voxel.

pub(crate) mod bits;
mod grid;
mod layout;
mod morphology;

use bits::Bits;
pub use grid::Grid;
pub(crate) use layout::Layout;

use crate::{Error, Result};

/// A voxel's indices, or a step between voxels.
pub type Point = [i32; 3];

/// The most voxels that a picture's box may hold: twice 512³.
pub const MAX_VOXELS: usize = 1 << 28;

#[inline]
pub(crate) fn add(p: Point, q: Point) -> Point {
    [p[0] + q[0], p[1] + q[1], p[2] + q[2]]
}

#[inline]
pub(crate) fn subtract(p: Point, q: Point) -> Point {
    [p[0] - q[0], p[1] - q[1], p[2] - q[2]]
}

/// The 27 steps of a 3 × 3 × 3 block, x fastest.
pub(crate) fn block() -> impl Iterator<Item = Point> {
    (0..27).map(|n| [n % 3 - 1, n / 3 % 3 - 1, n / 9 - 1])
}

/// A finite set of black points in a box. Everything outside the box is white.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    pub(crate) layout: Layout,
    pub(crate) bits: Bits,
    origin: [i64; 3],
    grid: Grid,
}

impl Picture {
    /// Refuses a box that is past the limit, without allocating.
    pub fn check_size(size: [u64; 3]) -> Result<()> {
        Layout::new(size).map(drop)
    }

    /// An all-white picture.
    pub fn blank(size: [usize; 3]) -> Result<Picture> {
        let layout = Layout::new(size.map(|n| n as u64))?;
        Ok(Picture { layout, bits: Bits::zeros(layout.len()), origin: [0; 3], grid: Grid::Cubic })
    }

    pub fn from_fn(size: [usize; 3], mut is_black: impl FnMut(Point) -> bool) -> Result<Picture> {
        let mut picture = Picture::blank(size)?;
        for [_, y, z] in picture.layout.rows() {
            (0..size[0] as i32).for_each(|x| picture.set([x, y, z], is_black([x, y, z])));
        }
        Ok(picture)
    }

    /// From one byte a voxel, x fastest; non-zero is black.
    pub fn from_mask(size: [usize; 3], mask: &[u8]) -> Result<Picture> {
        Picture::from_planes(size, mask.len(), |first, plane| {
            plane.copy_from_slice(&mask[first..first + plane.len()]);
        })
    }

    /// From a mask of `len` bytes that lives elsewhere. `read(first, buffer)` copies a piece of it,
    /// so the whole is never held twice.
    pub fn from_planes(
        size: [usize; 3],
        len: usize,
        mut read: impl FnMut(usize, &mut [u8]),
    ) -> Result<Picture> {
        let mut picture = Picture::blank(size)?;
        let expected = size[0] * size[1] * size[2];
        if len != expected {
            return Err(Error::WrongLength { expected: expected as u64, found: len as u64 });
        }
        let mut plane = vec![0; size[0] * size[1]];
        for z in (0..size[2]).filter(|_| len > 0) {
            read(z * plane.len(), &mut plane);
            for (y, row) in plane.chunks(size[0]).enumerate() {
                let start = picture.layout.site([0, y as i32, z as i32]);
                for (n, bytes) in row.chunks(64).enumerate() {
                    picture.bits.paint(start + 64 * n, pack(bytes));
                }
            }
        }
        Ok(picture)
    }

    /// From points of a grid, in the smallest box that holds them. Repeats count once.
    pub fn from_points(points: &[[i64; 3]], grid: Grid) -> Result<Picture> {
        let points = points.iter().map(|&point| grid.flatten(point)).collect::<Result<Vec<_>>>()?;
        let low = [0, 1, 2].map(|axis| points.iter().map(|p| p[axis]).min().unwrap_or(0));
        let size =
            [0, 1, 2].map(|axis| points.iter().map(|p| (p[axis] - low[axis] + 1) as u64).max().unwrap_or(0));
        Picture::check_size(size)?;
        let mut picture = Picture::blank(size.map(|n| n as usize))?.placed(low, grid);
        for point in points {
            picture.set([0, 1, 2].map(|axis| (point[axis] - low[axis]) as i32), true);
        }
        Ok(picture)
    }

    /// The same voxels, with the first at `origin` of Z³, standing for points of `grid`.
    pub fn placed(self, origin: [i64; 3], grid: Grid) -> Picture {
        Picture { origin, grid, ..self }
    }

    /// One byte a voxel, x fastest; 1 is black.
    pub fn to_mask(&self) -> Vec<u8> {
        let mut mask = Vec::with_capacity(self.size().iter().product());
        for start in self.layout.rows().map(|row| self.layout.site(row)) {
            mask.extend((start..start + self.size()[0]).map(|site| u8::from(self.bits.get(site))));
        }
        mask
    }

    pub fn size(&self) -> [usize; 3] {
        self.layout.size
    }

    pub fn origin(&self) -> [i64; 3] {
        self.origin
    }

    pub fn grid(&self) -> Grid {
        self.grid
    }

    /// A voxel's coordinates as the user gave them.
    pub fn coordinates(&self, point: Point) -> [i64; 3] {
        self.grid.embed([0, 1, 2].map(|axis| self.origin[axis] + i64::from(point[axis])))
    }

    /// Whether a point, in the box or not, is black.
    #[inline]
    pub fn get(&self, point: Point) -> bool {
        self.layout.contains(point) && self.bits.get(self.layout.site(point))
    }

    /// Colours a point of the box. Points outside it stay white.
    pub fn set(&mut self, point: Point, black: bool) {
        if self.layout.contains(point) && self.get(point) != black {
            self.bits.flip(self.layout.site(point));
        }
    }

    /// The number of black points.
    pub fn count(&self) -> usize {
        self.bits.count()
    }

    /// The first point and the length of each unbroken row of black points along x.
    pub fn runs(&self) -> impl Iterator<Item = (Point, usize)> + '_ {
        let words = self.bits.words.windows(2).zip(1..);
        let mut turns = words.flat_map(|(pair, w)| {
            bits::ones(pair[1] ^ (pair[1] << 1 | pair[0] >> 63)).map(move |bit| 64 * w + bit)
        });
        std::iter::from_fn(move || {
            let start = turns.next()?;
            Some((self.layout.point(start), turns.next()? - start))
        })
    }

    /// The black points, x fastest.
    pub fn points(&self) -> impl Iterator<Item = Point> + '_ {
        self.bits.ones().map(|site| self.layout.point(site))
    }
}

/// One bit for each of at most 64 bytes: whether it is non-zero.
#[inline]
fn pack(bytes: &[u8]) -> u64 {
    const LOW: u64 = 0x7f7f_7f7f_7f7f_7f7f;
    let (eights, rest) = bytes.as_chunks::<8>();
    let tail = rest.iter().rev().fold(0, |word, &byte| word << 1 | u64::from(byte != 0));
    eights.iter().rev().fold(tail, |word, &eight| {
        let eight = u64::from_le_bytes(eight);
        let tops = (((eight & LOW) + LOW) | eight) & !LOW;
        // The product lines the eight top bits up in the highest byte.
        word << 8 | tops.wrapping_mul(0x0002_0408_1020_4081) >> 56
    })
}
