//! Collapsing, cell by cell, what the peeling leaves.

use std::collections::VecDeque;

use super::table::{Fate, Id, Table};

/// What the boundary of one 2-cell says of an edge's class: it is a signed sum of other edges'.
#[derive(Clone, Copy)]
pub(crate) struct Rule {
    pub edge: Id,
    /// Twice an edge's id, plus 1 if it is subtracted. A triangle leaves the last at 0, which is no edge.
    others: [u32; 3],
}

impl Rule {
    /// For an edge that has just been given its partner.
    #[inline]
    pub fn of(table: &Table, edge: Id) -> Rule {
        let ((partner, link), mut others) = (table.partner(edge), [0; 3]);
        for (slot, (other, to)) in others.iter_mut().zip(table.faces(partner).filter(|face| face.0 != edge)) {
            *slot = 2 * other + u32::from(to.sign == link.sign);
        }
        Rule { edge, others }
    }

    #[inline]
    pub fn terms(self) -> [(Id, i64); 3] {
        self.others.map(|other| (other / 2, if other % 2 == 0 { 1 } else { -1 }))
    }
}

/// A sequence of collapses.
#[derive(Default)]
pub(crate) struct Sequence {
    /// The free faces, in order.
    pub free: Vec<Id>,
    /// Where each layer of them ends.
    pub ends: Vec<usize>,
    /// For those that are edges.
    pub rules: Vec<Rule>,
}

/// The paper's topological thinning. No 3-cell survives it, since a solid in space has a free face.
pub(crate) fn thin(table: &mut Table) -> Sequence {
    let mut layer: Vec<Id> = table.ids(0..3).filter(|&cell| table.is_free(cell)).collect();
    let (mut sequence, mut next) = (Sequence::default(), Vec::new());
    while !layer.is_empty() {
        for cell in layer.drain(..) {
            if table.is_free(cell) {
                let place = table.only_coface(cell);
                let (coface, link) = table.coface(cell, place).expect("it is alive");
                table.remove(coface, Fate::Coface, link.back.into(), |face| next.push(face));
                table.remove(cell, Fate::Free, place, |face| next.push(face));
                sequence.free.push(cell);
                sequence.rules.extend(table.is_edge(cell).then(|| Rule::of(table, cell)));
            }
        }
        sequence.ends.push(sequence.free.len());
        std::mem::swap(&mut layer, &mut next);
    }
    sequence.ends.dedup();
    sequence
}

/// Takes some 2-cells out of the thinned complex, and solves the edges that then collapse.
///
/// Breadth first keeps each edge close to the ones that it depends on, and so keeps f sparse.
pub(crate) fn puncture(table: &mut Table, holes: &[Id]) -> Vec<Rule> {
    let (mut free, mut rules) = (VecDeque::new(), Vec::new());
    for &hole in holes {
        table.remove(hole, Fate::Spent, 0, |edge| free.push_back(edge));
    }
    while let Some(edge) = free.pop_front() {
        if table.is_free(edge) {
            let place = table.only_coface(edge);
            let (coface, _) = table.coface(edge, place).expect("it is alive");
            table.remove(coface, Fate::Spent, 0, |edge| free.push_back(edge));
            table.set(edge, Fate::Solved, place);
            rules.push(Rule::of(table, edge));
        }
    }
    rules
}
