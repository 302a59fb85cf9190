//! The elementary collapses that the removal of one simple voxel stands for.

use std::sync::LazyLock;

use crate::lattice::{Adjacency, Cell};
use crate::picture::{Point, block};

/// The cells that depend on the voxel at the origin, highest dimension first: 75 simplices or 27
/// cubes. Sets of them are bit masks.
pub(crate) struct Star {
    cells: Vec<Cell>,
    /// For each cell, its other voxels, as a pattern of the 3 × 3 × 3 block.
    others: Vec<u32>,
    cofaces: Vec<u128>,
    /// A cell leaves with the voxel if its other voxels all have this colour.
    colour: u32,
}

impl Star {
    pub fn of(adjacency: Adjacency) -> &'static Star {
        static STARS: [LazyLock<Star>; 3] = [
            LazyLock::new(|| Star::new(Adjacency::Six)),
            LazyLock::new(|| Star::new(Adjacency::Fourteen)),
            LazyLock::new(|| Star::new(Adjacency::TwentySix)),
        ];
        &STARS[adjacency as usize]
    }

    fn new(adjacency: Adjacency) -> Star {
        let shapes = (0..adjacency.shapes().all.len() as u8).rev();
        let nearby = shapes.flat_map(|shape| block().map(move |anchor| Cell::new(adjacency, anchor, shape)));
        let cells: Vec<Cell> = nearby.filter(|cell| cell.voxels().any(|voxel| voxel == [0; 3])).collect();
        let place = |[x, y, z]: Point| 1 << (13 + x + 3 * y + 9 * z);
        let others = cells.iter().map(|cell| cell.voxels().filter(|&voxel| voxel != [0; 3]).map(place).sum());
        let member =
            |(cell, _): (Cell, i64)| cells.iter().position(|&own| own == cell).map_or(0, |n| 1u128 << n);
        Star {
            others: others.collect(),
            cofaces: cells.iter().map(|cell| cell.cofaces().map(member).sum()).collect(),
            colour: if adjacency.needs_one_voxel() { 0 } else { !0 },
            cells,
        }
    }

    pub fn cells(&self) -> impl Iterator<Item = Cell> {
        self.cells.iter().copied()
    }

    fn leaving(&self, pattern: u32) -> impl Iterator<Item = usize> {
        (0..self.cells.len()).filter(move |&n| (pattern ^ self.colour) & self.others[n] == 0)
    }

    /// The dimensions of the cells that leave with a voxel whose block has this pattern.
    pub fn dimensions(&self, pattern: u32) -> impl Iterator<Item = usize> {
        self.leaving(pattern).map(|n| self.cells[n].dimension())
    }

    /// The pairs (free face, coface) that remove a simple voxel, or all but one 2-cell of an opening.
    pub fn collapses(&self, voxel: Point, pattern: u32) -> Vec<(Cell, Cell)> {
        let pairs = self.pairs(pattern).expect("the voxel is simple or an opening").into_iter();
        pairs.map(|pair| pair.map(|n| self.cells[n].moved(voxel)).into()).collect()
    }

    /// Whether a voxel's cells collapse away once one 2-cell is taken out of them, and not before.
    pub fn is_opening(&self, pattern: u32) -> bool {
        self.pairs(pattern).is_some_and(|pairs| 2 * pairs.len() + 1 == self.leaving(pattern).count())
    }

    /// The link is planar, so taking any free face never gets stuck where another choice would not.
    fn pairs(&self, pattern: u32) -> Option<Vec<[usize; 2]>> {
        let mut waiting: Vec<usize> = self.leaving(pattern).collect();
        let mut left: u128 = waiting.iter().map(|n| 1 << n).sum();
        let (mut pairs, mut is_open) = (Vec::with_capacity(waiting.len() / 2), false);
        while let Some(&highest) = waiting.first() {
            let pair = match waiting.iter().find(|&&n| (self.cofaces[n] & left).is_power_of_two()) {
                Some(&free) => [free, (self.cofaces[free] & left).trailing_zeros() as usize],
                None if !is_open && self.cells[highest].dimension() == 2 => [highest; 2],
                None => return None,
            };
            left &= !(1 << pair[0] | 1 << pair[1]);
            waiting.retain(|n| !pair.contains(n));
            if pair[0] == pair[1] { is_open = true } else { pairs.push(pair) }
        }
        Some(pairs)
    }
}
