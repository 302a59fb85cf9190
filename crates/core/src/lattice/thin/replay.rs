//! Running a peeling again, or backwards, spelling out its collapses only where they matter.

use super::{
    batch::{Batch, Neighbourhood},
    peel::Peeling,
    star::Star,
};
use crate::lattice::{Adjacency, Cell, count_cells};
use crate::{
    Collapse, Result,
    picture::{Layout, Picture, bits::Bits},
};

/// The voxels whose collapses may involve the support of some chain or cochain.
pub(crate) struct Vicinity {
    layout: Layout,
    block: Neighbourhood<9, 3>,
    voxels: Bits,
}

impl Vicinity {
    pub fn new(layout: Layout, support: impl Iterator<Item = Cell>) -> Vicinity {
        let block = Neighbourhood::new(layout, Adjacency::TwentySix);
        let mut vicinity = Vicinity { layout, block, voxels: Bits::zeros(layout.len()) };
        support.for_each(|cell| vicinity.include(cell));
        vicinity
    }

    pub fn include(&mut self, cell: Cell) {
        let anchor = Batch { start: self.layout.site(cell.anchor) as u32, voxels: 1 };
        self.block.spread(anchor, |site, voxels| self.voxels.paint(site, voxels));
    }

    fn meets(&self, batch: Batch) -> bool {
        (self.voxels.words[batch.start as usize / 64] >> (batch.start % 64)) as u32 & batch.voxels != 0
    }
}

/// A picture somewhere between the original and its skeleton.
pub(crate) struct Replay<'a> {
    peeling: &'a Peeling,
    adjacency: Adjacency,
    block: Neighbourhood<9, 3>,
    picture: Picture,
}

impl<'a> Replay<'a> {
    /// Starts at `picture`: the original to go forwards, or the skeleton to go backwards.
    pub fn new(peeling: &'a Peeling, adjacency: Adjacency, picture: &Picture) -> Replay<'a> {
        let block = Neighbourhood::new(picture.layout, Adjacency::TwentySix);
        Replay { peeling, adjacency, block, picture: picture.clone() }
    }

    /// Removes or restores a voxel, and gives the pattern around it.
    fn flip(&mut self, site: usize) -> u32 {
        self.picture.bits.flip(site);
        self.block.pattern(&self.block.read(&self.picture.bits, site as u32), 0)
    }

    fn collapses_at(&mut self, site: usize) -> Vec<(Cell, Cell)> {
        let pattern = self.flip(site);
        Star::of(self.adjacency).collapses(self.picture.layout.point(site), pattern)
    }

    /// Every collapse, in order.
    pub fn collapses(mut self) -> Vec<Collapse<Cell>> {
        let mut all = Vec::new();
        for (layer, batches) in (0..).zip(self.peeling.layers()) {
            for site in batches.iter().flat_map(|batch| batch.sites()) {
                all.extend(self.collapses_at(site).into_iter().map(|(free, coface)| Collapse {
                    free,
                    coface,
                    layer,
                }));
            }
        }
        all
    }

    /// The cell counts after each layer.
    pub fn cell_counts(mut self) -> Vec<[u64; 4]> {
        let (layers, mut counts) = (self.peeling.layers(), count_cells(&self.picture, self.adjacency));
        let after = |batches: &[Batch]| {
            if batches.len() > self.picture.bits.words.len() / 16 {
                batches.iter().for_each(|batch| batch.flip(&mut self.picture.bits));
                counts = count_cells(&self.picture, self.adjacency);
            } else {
                for site in batches.iter().flat_map(|batch| batch.sites()) {
                    Star::of(self.adjacency).dimensions(self.flip(site)).for_each(|q| counts[q] -= 1);
                }
            }
            counts
        };
        layers.map(after).collect()
    }

    /// Visits the collapses in a vicinity, first to last. The visitor may widen the vicinity.
    pub fn forwards(
        self,
        near: Vicinity,
        visit: impl FnMut(Cell, Cell, &mut Vicinity) -> Result<()>,
    ) -> Result<()> {
        let batches = self.peeling.batches.iter().copied();
        self.run(batches, false, near, visit)
    }

    /// The same, last to first.
    pub fn backwards(
        self,
        near: Vicinity,
        visit: impl FnMut(Cell, Cell, &mut Vicinity) -> Result<()>,
    ) -> Result<()> {
        let batches = self.peeling.batches.iter().rev().copied();
        self.run(batches, true, near, visit)
    }

    fn run(
        mut self,
        batches: impl Iterator<Item = Batch>,
        reversed: bool,
        mut near: Vicinity,
        mut visit: impl FnMut(Cell, Cell, &mut Vicinity) -> Result<()>,
    ) -> Result<()> {
        fn ordered<T>(mut items: Vec<T>, reversed: bool) -> Vec<T> {
            if reversed {
                items.reverse();
            }
            items
        }
        for batch in batches {
            if !near.meets(batch) {
                batch.flip(&mut self.picture.bits);
                continue;
            }
            for site in ordered(batch.sites().collect(), reversed) {
                if !near.voxels.get(site) {
                    self.picture.bits.flip(site);
                    continue;
                }
                for (free, coface) in ordered(self.collapses_at(site), reversed) {
                    visit(free, coface, &mut near)?;
                }
            }
        }
        Ok(())
    }
}
