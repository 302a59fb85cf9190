//! Collapsing, cell by cell, what the peeling leaves.

use super::table::{Fate, Id, Table};

/// The free faces of a sequence of collapses, in order.
#[derive(Default)]
pub(super) struct Sequence {
    pub free: Vec<Id>,
    /// Where each layer ends.
    pub ends: Vec<usize>,
}

/// The paper's topological thinning. No 3-cell survives it, since a solid in space has a free face.
pub(super) fn thin(table: &mut Table) -> Sequence {
    let free = table.ids(0..3).filter(|&cell| table.has_cofaces(cell, 1)).collect();
    in_layers(free, |cell, freed| {
        let Some((n, coface, link)) = free_pair(table, cell) else { return false };
        table.remove(coface, Fate::Coface, link.back.into(), |face| freed.push(face));
        table.remove(cell, Fate::Free, n, |face| freed.push(face));
        true
    })
}

/// Takes some 2-cells out of the thinned complex, and solves the edges that then collapse.
pub(super) fn puncture(table: &mut Table, holes: &[Id]) -> Vec<Id> {
    let mut free = Vec::new();
    for &hole in holes {
        table.remove(hole, Fate::Spent, 0, |edge| free.push(edge));
    }
    let sequence = in_layers(free, |edge, freed| {
        let Some((n, coface, _)) = free_pair(table, edge) else { return false };
        table.remove(coface, Fate::Spent, 0, |edge| freed.push(edge));
        table.set(edge, Fate::Solved, n);
        true
    });
    sequence.free
}

#[inline]
fn free_pair(table: &Table, cell: Id) -> Option<(usize, Id, super::table::Link)> {
    table.has_cofaces(cell, 1).then(|| table.living_coface(cell)).flatten()
}

/// Collapses breadth first, which keeps the path from any cell to what is left short.
fn in_layers(mut layer: Vec<Id>, mut collapse: impl FnMut(Id, &mut Vec<Id>) -> bool) -> Sequence {
    let (mut sequence, mut next) = (Sequence::default(), Vec::new());
    while !layer.is_empty() {
        let before = sequence.free.len();
        sequence.free.extend(layer.drain(..).filter(|&cell| collapse(cell, &mut next)));
        if sequence.free.len() > before {
            sequence.ends.push(sequence.free.len());
        }
        std::mem::swap(&mut layer, &mut next);
    }
    sequence
}
