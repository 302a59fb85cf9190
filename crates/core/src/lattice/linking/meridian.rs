//! Alexander duality the other way: the black cycle that links each white loop as often as a white
//! cocycle counts it.
//!
//! The cocycle is a membrane across the white tunnels, and the cycle is the rim where it meets K(I).

use crate::{
    Chain, Picture, Point, Result, Ring,
    lattice::{Adjacency, Cell, cells::shape::determinant},
    picture::{block, subtract},
};

/// For each shape of white edge, the edges of the black lattice that run around it.
pub(super) struct Meridians(Vec<Vec<(Cell, i64)>>);

impl Meridians {
    pub fn new(black: Adjacency) -> Meridians {
        let shapes = black.shapes();
        let around = |shape: u8| {
            let step = shapes[shape].vertices[1];
            // Doubled, since under 6 and 26 the two lattices are half a voxel apart.
            let shift = i32::from(black.dual().needs_one_voxel()) - i32::from(black.needs_one_voxel());
            let from_middle = |p: Point| [0, 1, 2].map(|axis| 2 * p[axis] + shift - step[axis]);
            let is_beside = |p: Point| match black {
                Adjacency::Fourteen => black.is_step(p) && black.is_step(subtract(p, step)),
                _ => from_middle(p).iter().map(|n| n * n).sum::<i32>() == 2,
            };
            let mut ring = Vec::new();
            for (anchor, shape) in block().flat_map(|p| shapes.of_dimension(1).map(move |shape| (p, shape))) {
                let edge = Cell::new(black, anchor, shape);
                let head = edge.moved(shapes[shape].vertices[1]).anchor;
                if is_beside(anchor) && is_beside(head) {
                    let turn = determinant(step, from_middle(anchor), from_middle(head));
                    ring.push((edge, turn.signum().into()));
                }
            }
            ring
        };
        Meridians(shapes.of_dimension(1).map(around).collect())
    }

    /// `shift` carries the white picture's indices to the black's.
    pub fn rim(&self, cocycle: &Chain<Cell>, black: &Picture, shift: Point) -> Result<Chain<Cell>> {
        cocycle.map(Ring::Z, |edge| {
            let (ring, place) = (&self.0[usize::from(edge.shape) - 1], edge.moved(shift).anchor);
            ring.iter().map(move |&(own, c)| (own.moved(place), c)).filter(|(own, _)| own.is_in(black))
        })
    }
}
