//! A spanning forest of the graph that the thinning leaves, and the cycles that it closes.

use super::table::{Fate, Id, Table};
use crate::{Chain, Result, Ring, algebra::Partition};

/// Turns living edges into a spanning forest. Edges within small blocks of the grid go first, so
/// that neighbours are joined by short paths and the other edges close short cycles.
pub(crate) fn span(table: &mut Table) {
    let mut by_scale = vec![Vec::new(); 32];
    for edge in table.ids(1..2).filter(|&edge| table.is_alive(edge)) {
        let cell = table.cell(edge);
        let step = cell.form().vertices[1];
        let differing =
            (0..3).fold(0, |bits, axis| bits | cell.anchor[axis] ^ (cell.anchor[axis] + step[axis]));
        by_scale[differing.ilog2() as usize].push(edge);
    }
    let mut trees = Partition::new(table.vertex_count());
    for edge in by_scale.into_iter().flatten() {
        let [tail, head] = table.ends(edge);
        if trees.join(tail, head) {
            table.set(edge, Fate::Tree, 0);
        }
    }
}

/// The forest with each tree hung from a root.
pub(crate) struct Forest {
    /// For each vertex, the edge towards the root.
    up: Vec<Id>,
    /// For each vertex, when it was plucked: always before its parent.
    plucked: Vec<u32>,
}

impl Forest {
    /// Plucks leaves. A vertex keeps the XOR of its edges, which is its edge up once it is a leaf.
    pub fn new(table: &Table) -> Forest {
        let count = table.vertex_count();
        let (mut up, mut degree) = (vec![0; count], vec![0u8; count]);
        for edge in table.ids(1..2).filter(|&edge| table.is(edge, Fate::Tree)) {
            for end in table.ends(edge) {
                (up[end], degree[end]) = (up[end] ^ edge, degree[end] + 1);
            }
        }
        let (mut plucked, mut time) = (vec![u32::MAX; count], 0);
        for mut leaf in 0..count {
            while degree[leaf] == 1 {
                let [tail, head] = table.ends(up[leaf]);
                let parent = tail ^ head ^ leaf;
                (degree[leaf], plucked[leaf], time) = (0, time, time + 1);
                (up[parent], degree[parent]) = (up[parent] ^ up[leaf], degree[parent] - 1);
                leaf = parent;
            }
        }
        Forest { up, plucked }
    }

    /// The only cycle that differs from a sum of edges by edges of the forest.
    pub fn close(&self, table: &Table, edges: &Chain<Id>) -> Result<Chain<Id>> {
        edges.map(Ring::Z, |edge| {
            let (mut cycle, mut ends) = (vec![(edge, 1)], table.ends(edge));
            while ends[0] != ends[1] {
                // From the head the cycle runs up the tree; to the tail it runs down.
                let side = usize::from(self.plucked[ends[1]] < self.plucked[ends[0]]);
                let [tail, head] = table.ends(self.up[ends[side]]);
                let points_up = tail == ends[side];
                cycle.push((self.up[ends[side]], if points_up == (side == 1) { 1 } else { -1 }));
                ends[side] = if points_up { head } else { tail };
            }
            cycle
        })
    }
}
