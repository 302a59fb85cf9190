//! A spanning forest of the graph that the thinning leaves, and the cycles that it closes.

use super::table::{Fate, Id, Table};
use crate::{Chain, Result, Ring, algebra::Partition};

/// Turns living edges into a spanning forest. Edges within small blocks of the grid go first, so
/// that neighbours are joined by short paths and the other edges close short cycles.
pub(super) fn span(table: &mut Table) {
    let mut by_scale = vec![Vec::new(); 32];
    for edge in table.ids(1..2).filter(|&edge| table.is(edge, Fate::Alive)) {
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
pub(super) struct Forest {
    /// For each vertex, the edge towards the root.
    up: Vec<Id>,
    /// 1 at a root, and 0 off the forest.
    depth: Vec<u32>,
}

impl Forest {
    pub fn new(table: &Table) -> Forest {
        let count = table.vertex_count();
        let (mut up, mut depth, mut stack) = (vec![0; count], vec![0; count], Vec::new());
        for root in 0..count {
            if depth[root] == 0 && table.survives(table.id(root, 0)) {
                depth[root] = 1;
                stack.push(root);
            }
            while let Some(vertex) = stack.pop() {
                let edges =
                    (0..table.shapes[0].cofaces.len()).filter_map(|n| table.coface(table.id(vertex, 0), n));
                for (edge, link) in edges.filter(|&(edge, _)| table.is(edge, Fate::Tree)) {
                    let other = table.ends(edge)[usize::from(link.sign < 0)];
                    if depth[other] == 0 {
                        (up[other], depth[other]) = (edge, depth[vertex] + 1);
                        stack.push(other);
                    }
                }
            }
        }
        Forest { up, depth }
    }

    /// The only cycle that differs from a sum of edges by edges of the forest.
    pub fn close(&self, table: &Table, edges: &Chain<Id>) -> Result<Chain<Id>> {
        edges.map(Ring::Z, |edge| {
            let (mut cycle, mut ends) = (vec![(edge, 1)], table.ends(edge));
            while ends[0] != ends[1] {
                // From the head the cycle runs up the tree; to the tail it runs down.
                let side = usize::from(self.depth[ends[1]] > self.depth[ends[0]]);
                let [tail, head] = table.ends(self.up[ends[side]]);
                let points_up = tail == ends[side];
                cycle.push((self.up[ends[side]], if points_up == (side == 1) { 1 } else { -1 }));
                ends[side] = if points_up { head } else { tail };
            }
            cycle
        })
    }
}
