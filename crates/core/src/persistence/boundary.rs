//! The boundary of a critical face in the Morse complex: its edges slide down the gradient, each across
//! the face that it is matched with, until only critical edges are left.
//!
//! The edges that join pieces form a forest, and a cycle is known by its other edges: the *rows*.
//! Sliding a whole boundary would sweep a surface. But few of its edges ever reach a row, and one climb
//! from all the rows finds them, so the others are dropped and only thin paths are followed.

use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::{Progress, gradient::Gradient, order::Time};
use crate::picture::bits::ones;

pub(super) struct Boundaries<'a> {
    gradient: &'a Gradient<'a>,
    /// By an edge's name.
    rows: FxHashMap<u32, u32>,
    /// By site, the set of its edges that reach a row.
    reaching: Vec<u16>,
    /// The edges that are yet to slide. One that is there twice is not there.
    sliding: BinaryHeap<Time>,
}

impl<'a> Boundaries<'a> {
    pub fn new(gradient: &'a Gradient<'a>, rows: &[Time], progress: Progress) -> Boundaries<'a> {
        let Gradient { order, star, .. } = gradient;
        let (mut reaching, mut stack) = (vec![0u16; order.keys.len()], Vec::new());
        for (done, (edge, _)) in by_site(rows).enumerate() {
            if done % 4096 == 0 {
                progress(done as f32 / rows.len() as f32);
            }
            reaching[edge.site()] |= 1 << edge.cell();
            stack.push((edge.site(), edge.cell()));
            while let Some((site, edge)) = stack.pop() {
                let own = order.time(site);
                for &(face, corners) in &star.cofaces[edge] {
                    let times = corners.map(|(offset, face)| (order.time(site.wrapping_add_signed(offset)), face));
                    let later = |a: (Time, usize), b: (Time, usize)| if a.0 > b.0 { a } else { b };
                    let (last, face) = times.into_iter().fold((own, face), later);
                    let new = gradient.at(last.site()).edge_of[face] & !reaching[last.site()];
                    if new != 0 {
                        reaching[last.site()] |= new;
                        stack.push((last.site(), new.trailing_zeros() as usize));
                    }
                }
            }
        }
        let rows = rows.iter().map(|edge| edge.name()).zip(0..).collect();
        Boundaries { gradient, rows, reaching, sliding: BinaryHeap::new() }
    }

    /// Appends the rows in the boundary of a critical face, last first.
    pub fn append(&mut self, critical_face: Time, rows: &mut Vec<u32>) {
        let (face, _) = self.gradient.at(critical_face.site()).critical_faces[critical_face.cell()];
        let (mut voxel, mut edges) = (critical_face, self.add_face(critical_face.site(), face));
        loop {
            let (matching, reaching) = (self.gradient.at(voxel.site()), self.reaching[voxel.site()]);
            while let Some(edge) = ones((edges & reaching & matching.flowing_edges).into()).next() {
                edges ^= self.add_face(voxel.site(), matching.face_of[edge].into());
            }
            let start = rows.len();
            rows.extend(ones((edges & reaching).into()).map(|edge| self.rows[&voxel.with_cell(edge).name()]));
            rows[start..].reverse();

            let Some(latest) = self.sliding.pop() else { return };
            (voxel, edges) = (latest, 1 << latest.cell());
            while let Some(edge) = self.sliding.peek().filter(|edge| edge.site() == voxel.site()) {
                edges ^= 1 << edge.cell();
                self.sliding.pop();
            }
        }
    }

    /// Queues the edges of a face that do not touch its last voxel, and gives the set of the two that do.
    #[inline]
    fn add_face(&mut self, site: usize, face: usize) -> u16 {
        let (order, face) = (self.gradient.order, &self.gradient.star.faces[face]);
        for ends in &face.rim {
            let end = |(offset, edge)| order.time(site.wrapping_add_signed(offset)).with_cell(edge);
            let edge = end(ends[0]).max(end(ends[1]));
            if self.reaching[edge.site()] >> edge.cell() & 1 == 1 {
                self.sliding.push(edge);
            }
        }
        1 << face.edges[0] | 1 << face.edges[1]
    }
}

/// Cells with their indices, in the order of memory: work on them in that order stays in the cache.
pub(super) fn by_site(cells: &[Time]) -> impl Iterator<Item = (Time, usize)> {
    let mut places: Vec<u64> = cells.iter().zip(0..).map(|(cell, n)| u64::from(cell.name()) << 32 | n).collect();
    places.sort_unstable();
    places.into_iter().map(|place| place as u32 as usize).map(|n| (cells[n], n))
}
