//! Peeling: removing simple voxels until none is left.
//!
//! Each removal stands for a real sequence of elementary collapses, which [`super::star`] spells out.

use super::{
    batch::{Batch, Neighbourhood},
    opening::open_cavities,
    simple::{OCTAHEDRON, SIMPLE_14},
};
use crate::{
    lattice::Adjacency,
    picture::{
        Picture,
        bits::{Bits, first, ones},
    },
};

#[derive(Clone, Copy, PartialEq)]
enum Order {
    Layers,
    OneSweep,
    SweepsThenLayers,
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
    /// From all sides alike, which leaves a centred skeleton.
    pub fn by_layers(picture: &Picture, adjacency: Adjacency) -> Peeling {
        let mut peeling = Peeling::none(picture);
        peeling.go_on(adjacency, Order::Layers);
        peeling
    }

    /// Several times as fast, but the skeleton clings to one side, and it has only the picture's H₁:
    /// the cavities are opened.
    pub fn by_sweeps(picture: &Picture, adjacency: Adjacency) -> Peeling {
        let mut peeling = Peeling::none(picture);
        peeling.go_on(adjacency, Order::OneSweep);
        let opened = open_cavities(&mut peeling.skeleton, adjacency);
        peeling.batches.extend(opened);
        peeling.go_on(adjacency, Order::SweepsThenLayers);
        peeling
    }

    fn none(picture: &Picture) -> Peeling {
        Peeling { skeleton: picture.clone(), batches: Vec::new(), ends: Vec::new() }
    }

    pub fn layers(&self) -> impl ExactSizeIterator<Item = &[Batch]> {
        (0..self.ends.len())
            .map(|n| &self.batches[n.checked_sub(1).map_or(0, |n| self.ends[n])..self.ends[n]])
    }

    fn go_on(&mut self, adjacency: Adjacency, order: Order) {
        let layout = self.skeleton.layout;
        if adjacency == Adjacency::Fourteen {
            let simple = &*SIMPLE_14;
            let neighbourhood = Neighbourhood::<7, 2>::new(layout, adjacency);
            self.peel(order, neighbourhood, |pattern| simple.get(pattern as usize));
        } else {
            let (octahedron, block) =
                (&*OCTAHEDRON, Neighbourhood::<9, 3>::new(layout, Adjacency::TwentySix));
            self.peel(order, block, |pattern| octahedron.is_simple(adjacency, pattern));
        }
    }

    fn peel<const ROWS: usize, const WIDTH: usize>(
        &mut self,
        order: Order,
        neighbourhood: Neighbourhood<ROWS, WIDTH>,
        is_simple: impl Fn(u32) -> bool,
    ) {
        // A sweep tests every voxel, but layers cost several tests for each that they remove.
        let mut backwards = order == Order::SweepsThenLayers;
        let mut pays = order != Order::Layers;
        while pays {
            let before = self.skeleton.count();
            self.sweep(backwards, &neighbourhood, &is_simple);
            if order == Order::OneSweep {
                return;
            }
            (backwards, pays) = (!backwards, 6 * self.skeleton.count() < 5 * before);
        }
        let skin = if order == Order::Layers { self.skeleton.hollow() } else { self.skeleton.clone() };
        let (mut exposed, mut ready) = (Exposed::new(skin.bits), Vec::new());
        let black = &mut self.skeleton.bits;
        loop {
            // A voxel must be simple as its layer starts, or one layer would eat a whole sheet from one side.
            exposed.drain(black, |Batch { start, voxels }| {
                let rows = neighbourhood.read(black, start);
                let simple = |bit| u32::from(is_simple(neighbourhood.pattern(&rows, bit))) << bit;
                match ones(voxels.into()).map(simple).sum() {
                    0 => {}
                    voxels => ready.push(Batch { start, voxels }),
                }
            });
            if ready.is_empty() {
                return;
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
                    self.batches.push(removed);
                }
            }
            self.ends.push(self.batches.len());
        }
    }

    /// Goes once through the string of bits, and removes each voxel that is simple when its turn comes.
    /// Where nothing changes along x, one test decides a whole run.
    fn sweep<const ROWS: usize, const WIDTH: usize>(
        &mut self,
        backwards: bool,
        neighbourhood: &Neighbourhood<ROWS, WIDTH>,
        is_simple: impl Fn(u32) -> bool,
    ) {
        let black = &mut self.skeleton.bits;
        let halves = 2 * black.words.len();
        for half in (0..halves).map(|half| if backwards { halves - 1 - half } else { half }) {
            let mut untested = (black.words[half / 2] >> (half % 2 * 32)) as u32;
            if untested == 0 {
                continue;
            }
            let mut removed = Batch { start: 32 * half as u32, voxels: 0 };
            let mut rows = neighbourhood.read(black, removed.start);
            let repeats = neighbourhood.repeats(&rows);
            while untested != 0 {
                let bit = untested.trailing_zeros() as usize;
                let goes = is_simple(neighbourhood.pattern(&rows, bit));
                // The next voxel has the same pattern if this one ends up like the one before it.
                let is_like_the_last = goes != (rows[ROWS / 2] >> bit & 1 == 1);
                let more = if is_like_the_last { (repeats >> bit).trailing_ones() as usize } else { 0 };
                let run = (first(more + 1) << bit) as u32;
                let gone = if goes { run } else { 0 };
                (untested, removed.voxels) = (untested & !run, removed.voxels | gone);
                neighbourhood.erase(&mut rows, gone);
            }
            if removed.voxels != 0 {
                removed.flip(black);
                self.batches.push(removed);
            }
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
