//! The algebraic thinning in degree 1: H₁ as edges modulo the boundaries of 2-cells.
//!
//! It is done once, over Z. A complex in space has no torsion, so the same basis serves every ring.
//! Each edge ends up a generator, an edge of a spanning forest (zero), or solved in terms of edges
//! that are dealt with later.

use rustc_hash::FxHashMap;

use super::{
    collapse::{Rule, puncture},
    forest::span,
    table::{Fate, Id, Table},
};
use crate::{
    Chain, Result, Ring,
    algebra::{Elimination, NewUnknowns},
};

pub(crate) struct Presentation {
    /// The edges solved by one 2-cell each, in order.
    pub solved: Vec<Rule>,
    /// One 2-cell of each sheet. Sheet n has relation n.
    pub seeds: Vec<Id>,
    pub relations: Elimination,
    /// The edges that are the first columns of the relations. Any further column is a new unknown.
    pub columns: Vec<Id>,
    pub unknowns: NewUnknowns,
    /// The basis of H₁ is these edges, then the new unknowns that are free.
    pub edges: Vec<Id>,
}

impl Presentation {
    /// `holes` opens each cavity to the outside. Those 2-cells' relations follow from the others,
    /// which are then independent.
    pub fn new(table: &mut Table, holes: &[Id]) -> Result<Presentation> {
        let mut solved = puncture(table, holes);
        let (mut seeds, mut rows, mut columns) = (Vec::new(), Vec::new(), Vec::new());
        let mut numbers = FxHashMap::default();
        for seed in table.ids(2..3) {
            if table.is_alive(seed) {
                let mut column = |edge| {
                    *numbers.entry(edge).or_insert_with(|| {
                        columns.push(edge);
                        columns.len() as u32 - 1
                    })
                };
                rows.push(sheet(table, seed, &mut solved)?.map(Ring::Z, |edge| [(column(edge), 1)])?);
                seeds.push(seed);
            }
        }
        let retire = |table: &mut Table, relations: &Elimination| {
            let pivots = relations.pivots.iter().filter_map(|&(_, column)| columns.get(column as usize));
            pivots.for_each(|&edge| table.set(edge, Fate::Spent, 0));
        };
        // The forest comes late: until then each relation is a loop, and stays near where it arose.
        let mut relations = Elimination::new(Ring::Z, rows);
        relations.run(|_| true)?;
        retire(table, &relations);
        span(table);
        let in_forest = |column: u32| table.is(columns[column as usize], Fate::Tree);
        let unknowns = NewUnknowns::finish(&mut relations, columns.len() as u32, in_forest)?;
        retire(table, &relations);
        let edges = table.ids(1..2).filter(|&edge| table.is_alive(edge)).collect();
        Ok(Presentation { solved, seeds, relations, columns, unknowns, edges })
    }

    pub fn rank(&self) -> usize {
        self.edges.len() + self.unknowns.free.len()
    }

    /// Generator n as a sum of edges, which the forest closes into a cycle.
    pub fn generator(&self, n: usize) -> Result<Chain<Id>> {
        let Some(n) = n.checked_sub(self.edges.len()) else { return Ok(Chain::of(self.edges[n])) };
        self.unknowns
            .expand(self.unknowns.free[n])?
            .map(Ring::Z, |column| [(self.columns[column as usize], 1)])
    }
}

/// Where collapsing is stuck, as in Bing's house, merges the 2-cells that `seed` reaches across
/// edges with just two cofaces. Gives the boundary of that sheet: one relation instead of many.
fn sheet(table: &mut Table, seed: Id, solved: &mut Vec<Rule>) -> Result<Chain<Id>> {
    let (mut reached, mut rim) = (std::collections::VecDeque::from([(seed, 1)]), Vec::new());
    let mut edges = Vec::new();
    table.set(seed, Fate::Spent, 0);
    while let Some((cell, orientation)) = reached.pop_front() {
        edges.extend(table.faces(cell).filter(|&(edge, _)| table.is_alive(edge)));
        for (edge, link) in edges.drain(..) {
            let c = orientation * link.sign;
            let cofaces = table.living_cofaces(edge);
            let place = (cofaces & !(1 << link.back)).trailing_zeros() as usize;
            let beyond = (cofaces.count_ones() == 2).then(|| table.coface(edge, place)).flatten();
            match beyond.filter(|&(next, _)| table.is_alive(next)) {
                Some((next, across)) => {
                    table.set(edge, Fate::Solved, place);
                    table.set(next, Fate::Spent, 0);
                    solved.push(Rule::of(table, edge));
                    reached.push_back((next, -c * across.sign));
                }
                None => rim.push((edge, c.into())),
            }
        }
    }
    Chain::sum(Ring::Z, rim)
}
