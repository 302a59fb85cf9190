//! Peeling: removing simple voxels layer by layer, which leaves a centred skeleton.
//!
//! Each removal stands for a real sequence of elementary collapses, which [`super::star`] spells out.

use super::simple::{OCTAHEDRON, SIMPLE_14};
use crate::lattice::Adjacency;
use crate::picture::{
    Layout, Picture,
    bits::{Bits, ones},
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

pub(crate) struct Peeling {
    /// What is left: a picture without simple voxels.
    pub skeleton: Picture,
    /// The removed voxels, in order.
    pub batches: Vec<Batch>,
    /// Where each layer ends among the batches.
    ends: Vec<usize>,
}

impl Peeling {
    pub fn new(picture: &Picture, adjacency: Adjacency) -> Peeling {
        let layout = picture.layout;
        let block = || Neighbourhood::<9, 3>::new(layout, Adjacency::TwentySix);
        match adjacency {
            Adjacency::Fourteen => {
                let simple = &*SIMPLE_14;
                peel(picture, Neighbourhood::<7, 2>::new(layout, adjacency), |pattern| {
                    simple.get(pattern as usize)
                })
            }
            Adjacency::Six => {
                let octahedron = &*OCTAHEDRON;
                peel(picture, block(), |pattern| octahedron.is_simple_6(pattern))
            }
            Adjacency::TwentySix => {
                let octahedron = &*OCTAHEDRON;
                peel(picture, block(), |pattern| octahedron.is_simple_26(pattern))
            }
        }
    }

    pub fn layers(&self) -> impl ExactSizeIterator<Item = &[Batch]> {
        (0..self.ends.len())
            .map(|n| &self.batches[n.checked_sub(1).map_or(0, |n| self.ends[n])..self.ends[n]])
    }
}

fn peel<const ROWS: usize, const WIDTH: usize>(
    picture: &Picture,
    neighbourhood: Neighbourhood<ROWS, WIDTH>,
    is_simple: impl Fn(u32) -> bool,
) -> Peeling {
    let mut peeling = Peeling { skeleton: picture.clone(), batches: Vec::new(), ends: Vec::new() };
    let black = &mut peeling.skeleton.bits;
    let mut exposed = Exposed::new(picture.hollow().bits);
    let mut ready = Vec::new();
    loop {
        // A voxel must be simple as its layer starts, or one sweep would eat a whole sheet from one side.
        exposed.drain(black, |Batch { start, voxels }| {
            let rows = neighbourhood.read(black, start);
            let simple = |bit| u32::from(is_simple(neighbourhood.pattern(&rows, bit))) << bit;
            match ones(voxels.into()).map(simple).sum() {
                0 => {}
                voxels => ready.push(Batch { start, voxels }),
            }
        });
        if ready.is_empty() {
            return peeling;
        }
        for Batch { start, voxels } in ready.drain(..) {
            let mut rows = neighbourhood.read(black, start);
            let mut removed = Batch { start, voxels: 0 };
            for bit in ones(voxels.into()) {
                let gone = u32::from(is_simple(neighbourhood.pattern(&rows, bit))) << bit;
                removed.voxels |= gone;
                neighbourhood.erase(&mut rows, gone);
            }
            if removed.voxels != 0 {
                removed.flip(black);
                neighbourhood.spread(removed, |site, voxels| exposed.add(site, voxels));
                peeling.batches.push(removed);
            }
        }
        peeling.ends.push(peeling.batches.len());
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
    fn erase(&self, rows: &mut [u64; ROWS], voxels: u32) {
        rows[ROWS / 2] &= !(u64::from(voxels) << 1);
        if self.narrow {
            for (row, offset) in rows.iter_mut().zip(self.offsets).take(ROWS / 2) {
                *row &= !u64::from(voxels).checked_shl(offset.unsigned_abs() as u32).unwrap_or(0);
            }
        }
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

/// The voxels whose neighbourhood has changed since they were last tested.
struct Exposed {
    bits: Bits,
    /// The words that are not zero, so that a small layer costs little.
    words: Vec<u32>,
}

impl Exposed {
    fn new(bits: Bits) -> Exposed {
        let mut exposed = Exposed { bits, words: Vec::new() };
        exposed.list_words();
        exposed
    }

    fn list_words(&mut self) {
        self.words.clear();
        self.words.extend((0..).zip(&self.bits.words).filter(|(_, word)| **word != 0).map(|(w, _)| w));
    }

    /// Past this many words, a scan finds them sooner than a list.
    fn is_crowded(&self) -> bool {
        self.words.len() > self.bits.words.len() / 64
    }

    #[inline]
    fn add(&mut self, site: usize, voxels: u64) {
        if !self.is_crowded() {
            self.words.extend(
                [site / 64, site / 64 + 1].iter().filter(|&&w| self.bits.words[w] == 0).map(|&w| w as u32),
            );
        }
        self.bits.paint(site, voxels);
    }

    /// Gives the black ones, in order, and forgets them all.
    #[inline]
    fn drain(&mut self, black: &Bits, mut visit: impl FnMut(Batch)) {
        if self.is_crowded() {
            self.list_words()
        } else {
            self.words.sort_unstable()
        }
        for w in self.words.drain(..) {
            let word = std::mem::take(&mut self.bits.words[w as usize]) & black.words[w as usize];
            for half in [0, 32] {
                let batch = Batch { start: 64 * w + half, voxels: (word >> half) as u32 };
                if batch.voxels != 0 {
                    visit(batch);
                }
            }
        }
    }
}
