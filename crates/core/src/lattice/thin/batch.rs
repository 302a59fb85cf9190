//! Reading and changing a picture 32 voxels at a time.

use crate::{
    lattice::Adjacency,
    picture::{
        Layout,
        bits::{Bits, ones},
    },
};

/// Voxels among the 32 sites from `start` on, which is a multiple of 32.
#[derive(Clone, Copy)]
pub(crate) struct Batch {
    pub start: u32,
    pub voxels: u32,
}

impl Batch {
    pub fn sites(self) -> impl Iterator<Item = usize> {
        ones(self.voxels.into()).map(move |bit| self.start as usize + bit)
    }

    #[inline]
    pub fn flip(self, bits: &mut Bits) {
        bits.words[self.start as usize / 64] ^= u64::from(self.voxels) << (self.start % 64);
    }
}

/// A voxel and its neighbours as short stretches along x: three voxels in its own row, which is the
/// middle one, and `WIDTH` in each other.
pub(crate) struct Neighbourhood<const ROWS: usize, const WIDTH: usize> {
    offsets: [isize; ROWS],
    /// Whether rows are so short that one batch holds voxels of several.
    narrow: bool,
}

impl<const ROWS: usize, const WIDTH: usize> Neighbourhood<ROWS, WIDTH> {
    pub fn new(layout: Layout, adjacency: Adjacency) -> Self {
        let mut firsts: Vec<_> = adjacency.neighbours().collect();
        firsts.dedup_by_key(|&mut [_, y, z]| (y, z));
        let offsets = std::array::from_fn(|row| layout.offset(firsts[row]));
        Neighbourhood { offsets, narrow: layout.size[0] < 34 }
    }

    const fn width(row: usize) -> usize {
        if row == ROWS / 2 { 3 } else { WIDTH }
    }

    #[inline]
    pub fn read(&self, black: &Bits, start: u32) -> [u64; ROWS] {
        std::array::from_fn(|row| black.window((start as usize).wrapping_add_signed(self.offsets[row])))
    }

    /// The colours around the voxel `bit` places into a batch, x fastest.
    #[inline]
    pub fn pattern(&self, rows: &[u64; ROWS], bit: usize) -> u32 {
        let stretch = |row: usize| (rows[row] >> bit) as u32 & ((1 << Self::width(row)) - 1);
        (0..ROWS).rev().fold(0, |pattern, row| pattern << Self::width(row) | stretch(row))
    }

    /// Turns voxels of a batch white in rows already read, as far as its later voxels can see them.
    #[inline]
    pub fn erase(&self, rows: &mut [u64; ROWS], voxels: u32) {
        rows[ROWS / 2] &= !(u64::from(voxels) << 1);
        if self.narrow {
            for (row, offset) in rows.iter_mut().zip(self.offsets).take(ROWS / 2) {
                *row &= !u64::from(voxels).checked_shl(offset.unsigned_abs() as u32).unwrap_or(0);
            }
        }
    }

    /// The voxels of a batch whose next voxel along x sees what they see, apart from the voxel before.
    #[inline]
    pub fn repeats(&self, rows: &[u64; ROWS]) -> u32 {
        let mut changes = if self.narrow { !0 } else { 0 };
        for (n, row) in rows.iter().enumerate() {
            let turns = row ^ row >> 1;
            changes |= (usize::from(n == ROWS / 2)..Self::width(n)).fold(0, |all, x| all | turns >> x);
        }
        !changes as u32
    }

    /// Gives the neighbours of a batch's voxels, row by row.
    #[inline]
    pub fn spread(&self, batch: Batch, mut neighbours: impl FnMut(usize, u64)) {
        for (row, &offset) in self.offsets.iter().enumerate() {
            let voxels = (0..Self::width(row)).fold(0, |all, x| all | u64::from(batch.voxels) << x);
            neighbours((batch.start as usize).wrapping_add_signed(offset), voxels);
        }
    }
}
