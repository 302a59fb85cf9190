//! The order in which voxels enter: by value, and among equal values by position.
//!
//! Each voxel has a *site* in one long array, with outside sites between the rows, between the planes
//! and at both ends. So a neighbour is a fixed offset away, and no loop needs to know about the border.

use super::Direction;
use crate::{Adjacency, Error, Point, Result};

/// The most voxels whose persistence is computed: 512³.
pub const MAX_VOXELS: usize = 1 << INDEX_BITS;
const INDEX_BITS: u32 = 27;
const SITE_BITS: u32 = 28;

/// The key of the voxels that stay white. Only the outside comes later.
const NEVER: u32 = u32::MAX - 1;

/// Refuses a box that is past the limit, without allocating.
pub fn check_size(size: [u64; 3]) -> Result<()> {
    let [x, y, z] = size.map(|n| u128::from(n.min(1 << 32)));
    // Only flat boxes and needles meet the second bound first.
    let fits = x * y * z <= MAX_VOXELS as u128 && (x + 1) * (y + 2) * (z + 3) < 1 << SITE_BITS;
    if fits { Ok(()) } else { Err(Error::TooLargeForPersistence(size)) }
}

/// When a cell enters: its last voxel's key and site, then its number among that voxel's cells.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Time(u64);

impl Time {
    #[inline]
    pub fn site(self) -> usize {
        (self.0 as u32 >> 4) as usize
    }

    #[inline]
    pub fn cell(self) -> usize {
        self.0 as usize & 15
    }

    /// The cell, in half the room.
    #[inline]
    pub fn name(self) -> u32 {
        self.0 as u32
    }

    #[inline]
    pub fn with_cell(self, cell: usize) -> Time {
        Time(self.0 & !15 | cell as u64)
    }
}

/// The voxels in order, as the vertices of a lattice in which a cell enters with its last vertex.
///
/// Under 26 the black voxels are not vertices, but the white ones are, under 6. So there the order is
/// `reversed`: the white side grows from the outside inwards, and duality gives the black side's bars.
pub(super) struct Order {
    pub size: [usize; 3],
    pub lattice: Adjacency,
    pub reversed: bool,
    /// By site. Keys are in the order of the values, and equal only where those are.
    pub keys: Vec<u32>,
    row: usize,
    plane: usize,
}

impl Order {
    pub fn new<T: Copy + Into<f64>>(
        size: [usize; 3],
        values: &[T],
        direction: Direction,
        adjacency: Adjacency,
    ) -> Result<Order> {
        check_size(size.map(|n| n as u64))?;
        let expected = size.iter().product::<usize>();
        if values.len() != expected {
            return Err(Error::WrongLength { expected: expected as u64, found: values.len() as u64 });
        }
        // Adding zero makes −0 and 0 one value.
        let height = |value: T| direction.sign() * value.into() + 0.0;
        let is_single = |&value: &T| f64::from(value.into() as f32) == value.into() || value.into().is_nan();
        Ok(if values.iter().all(is_single) {
            Order::of_keys(size, adjacency, values, |value| single_key(height(value) as f32))
        } else {
            Order::of_keys(size, adjacency, &ranks(values.len(), |n| height(values[n])), |rank| rank)
        })
    }

    fn of_keys<T: Copy>(size: [usize; 3], adjacency: Adjacency, all: &[T], key: impl Fn(T) -> u32) -> Order {
        let reversed = adjacency == Adjacency::TwentySix;
        let (lattice, flip) = if reversed { (adjacency.dual(), !0) } else { (adjacency, 0) };
        let (row, plane) = (size[0] + 1, (size[0] + 1) * (size[1] + 1));
        let keys = vec![u32::MAX ^ flip; (size[2] + 2) * plane + 2 * (row + 1)];
        let mut order = Order { size, lattice, reversed, keys, row, plane };
        for (start, values) in order.rows().zip(all.chunks(size[0].max(1))) {
            order.keys[start..].iter_mut().zip(values).for_each(|(slot, &value)| *slot = key(value) ^ flip);
        }
        order
    }

    /// The first site of each row of the box.
    pub fn rows(&self) -> impl ExactSizeIterator<Item = usize> + use<> {
        let (first, [_, ny, nz], row, plane) = (self.site([0; 3]), self.size, self.row, self.plane);
        (0..ny * nz).map(move |n| first + n % ny * row + n / ny * plane)
    }

    pub fn offset(&self, [x, y, z]: Point) -> isize {
        x as isize + y as isize * self.row as isize + z as isize * self.plane as isize
    }

    /// The site of a point in or next to the box.
    pub fn site(&self, point: Point) -> usize {
        (self.plane + self.row + 1).wrapping_add_signed(self.offset(point))
    }

    /// The voxel at a site of the box.
    pub fn point(&self, site: usize) -> Point {
        let at = site - self.site([0; 3]);
        [at % self.row, at % self.plane / self.row, at / self.plane].map(|n| n as i32)
    }

    /// A voxel's place among the values.
    pub fn index(&self, [x, y, z]: Point) -> usize {
        x as usize + self.size[0] * (y as usize + self.size[1] * z as usize)
    }

    #[inline]
    pub fn time(&self, site: usize) -> Time {
        Time(u64::from(self.keys[site]) << 32 | (site as u64) << 4)
    }

    #[inline]
    pub fn named(&self, name: u32) -> Time {
        Time(u64::from(self.keys[name as usize >> 4]) << 32 | u64::from(name))
    }

    /// A number that grows with the time at which a point in or next to the box turns black.
    pub fn moment(&self, point: Point) -> u64 {
        let Time(time) = self.time(self.site(point));
        if self.reversed { !time } else { time }
    }

    pub fn stays_white(&self, site: usize) -> bool {
        (if self.reversed { !self.keys[site] } else { self.keys[site] }) >= NEVER
    }
}

/// The bits of a float, rearranged so that they compare as it does.
#[inline]
fn single_key(height: f32) -> u32 {
    let bits = height.to_bits();
    if height < f32::INFINITY { bits ^ ((bits as i32 >> 31) as u32 | 1 << 31) } else { NEVER }
}

/// Numbers the distinct ones among `count` heights from 1, lowest first.
fn ranks(count: usize, height: impl Fn(usize) -> f64) -> Vec<u32> {
    let key = |n: usize| {
        let bits = height(n).to_bits();
        bits ^ ((bits as i64 >> 63) as u64 | 1 << 63)
    };
    // The index takes the place of the key's last bits, which only break ties.
    let index = |entry: u64| entry as usize % MAX_VOXELS;
    let mut sorted = Vec::with_capacity(count);
    let entering = (0..count).filter(|&n| height(n) < f64::INFINITY);
    sorted.extend(entering.map(|n| key(n) >> INDEX_BITS << INDEX_BITS | n as u64));
    sorted.sort_unstable_by_key(|entry| entry >> INDEX_BITS);
    let (mut ranks, mut rank) = (vec![NEVER; count], 1);
    for close in sorted.chunk_by_mut(|a, b| a >> INDEX_BITS == b >> INDEX_BITS) {
        if close.len() > 1 {
            close
                .iter_mut()
                .for_each(|entry| *entry = key(index(*entry)) << INDEX_BITS | index(*entry) as u64);
            close.sort_unstable_by_key(|entry| entry >> INDEX_BITS);
        }
        for equal in close.chunk_by(|a, b| a >> INDEX_BITS == b >> INDEX_BITS) {
            equal.iter().for_each(|&entry| ranks[index(entry)] = rank);
            rank += 1;
        }
    }
    ranks
}
