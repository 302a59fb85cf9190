//! The algebraic thinning in degree 1: H₁ as edges modulo the boundaries of 2-cells.
//!
//! It is done once, over Z. A complex in space has no torsion, so the same basis serves every ring.
//! Each edge ends up a generator, an edge of a spanning forest (zero), or solved in terms of edges
//! that are dealt with later.

use rustc_hash::FxHashMap;

use super::{
    collapse::puncture,
    forest::span,
    table::{Fate, Id, Table},
};
use crate::{Chain, Result, Ring, algebra::Elimination};

/// An unknown of the relations.
#[derive(Clone)]
pub(super) enum Unknown {
    Edge(Id),
    /// Stands for a sum of earlier unknowns, in a step of Euclid's algorithm.
    Sum(Chain<u32>),
}

pub(super) struct Presentation {
    /// The edges solved by one 2-cell each, in order.
    pub solved: Vec<Id>,
    /// One 2-cell of each sheet. Sheet n has relation n.
    pub seeds: Vec<Id>,
    pub relations: Elimination,
    /// The columns of the relations.
    pub unknowns: Vec<Unknown>,
    /// The basis of H₁: first edges, then columns that are sums.
    pub edges: Vec<Id>,
    pub sums: Vec<u32>,
}

impl Presentation {
    /// `holes` opens each cavity to the outside. Those 2-cells' relations follow from the others,
    /// which are then independent.
    pub fn new(table: &mut Table, holes: &[Id]) -> Result<Presentation> {
        let mut solved = puncture(table, holes);
        let (mut seeds, mut rows, mut unknowns) = (Vec::new(), Vec::new(), Vec::new());
        let mut columns = FxHashMap::default();
        for seed in table.ids(2..3) {
            if table.is(seed, Fate::Alive) {
                let mut column = |edge| {
                    *columns.entry(edge).or_insert_with(|| {
                        unknowns.push(Unknown::Edge(edge));
                        unknowns.len() as u32 - 1
                    })
                };
                rows.push(sheet(table, seed, &mut solved)?.map(Ring::Z, |edge| [(column(edge), 1)])?);
                seeds.push(seed);
            }
        }
        drop(columns);
        let relations = Elimination::new(Ring::Z, rows);
        let mut h1 = Presentation { solved, seeds, relations, unknowns, edges: Vec::new(), sums: Vec::new() };
        h1.relations.run(|_| true)?;
        h1.retire_pivots(table, 0);
        span(table);
        h1.finish_by_euclid(table)?;
        h1.edges = table.ids(1..2).filter(|&edge| table.is(edge, Fate::Alive)).collect();
        Ok(h1)
    }

    pub fn rank(&self) -> usize {
        self.edges.len() + self.sums.len()
    }

    fn retire_pivots(&mut self, table: &mut Table, from: usize) {
        for &(_, column) in &self.relations.pivots[from..] {
            match self.unknowns[column as usize] {
                Unknown::Edge(edge) => table.set(edge, Fate::Spent, 0),
                Unknown::Sum(_) => self.sums.retain(|&sum| sum != column),
            }
        }
    }

    /// Deals with relations that hold no unit, such as 2a = 3b around a trefoil. Their entries are
    /// coprime, or there would be torsion, so changes of basis lead to a unit.
    fn finish_by_euclid(&mut self, table: &mut Table) -> Result<()> {
        let done = self.relations.pivots.len();
        let in_tree =
            |unknown: &Unknown| matches!(unknown, &Unknown::Edge(edge) if table.is(edge, Fate::Tree));
        loop {
            let Some(row) = self.relations.leftover().next() else { break };
            let relation =
                self.relations.rows[row as usize].restricted(|x| !in_tree(&self.unknowns[x as usize]));
            assert!(relation.len() > 1, "a complex in space has no torsion");
            let (least, divisor) = relation.iter().min_by_key(|term| term.1.abs()).expect("it has terms");
            let sum = Chain::sum(Ring::Z, relation.iter().map(|(x, c)| (x, c / divisor)))?;
            let name = self.unknowns.len() as u32;
            let definition = self.relations.push(sum.plus(Ring::Z, -1, &Chain::of(name))?);
            self.unknowns.push(Unknown::Sum(sum));
            self.sums.push(name);
            self.relations.pivot(definition, least)?;
            self.relations.run(|x| !in_tree(&self.unknowns[x as usize]))?;
        }
        self.retire_pivots(table, done);
        Ok(())
    }

    /// Generator n as a sum of edges, which the forest closes into a cycle.
    pub fn generator(&self, n: usize) -> Result<Chain<Id>> {
        match n.checked_sub(self.edges.len()) {
            None => Ok(Chain::of(self.edges[n])),
            Some(n) => self.expand(self.sums[n]),
        }
    }

    fn expand(&self, column: u32) -> Result<Chain<Id>> {
        match &self.unknowns[column as usize] {
            Unknown::Edge(edge) => Ok(Chain::of(*edge)),
            Unknown::Sum(sum) => sum
                .iter()
                .try_fold(Chain::default(), |total, (x, c)| total.plus(Ring::Z, c, &self.expand(x)?)),
        }
    }
}

/// Where collapsing is stuck, as in Bing's house, merges the 2-cells that `seed` reaches across
/// edges with just two cofaces. Gives the boundary of that sheet: one relation instead of many.
fn sheet(table: &mut Table, seed: Id, solved: &mut Vec<Id>) -> Result<Chain<Id>> {
    let (mut reached, mut rim) = (std::collections::VecDeque::from([(seed, 1)]), Vec::new());
    let mut edges = Vec::new();
    table.set(seed, Fate::Spent, 0);
    while let Some((cell, orientation)) = reached.pop_front() {
        edges.extend(table.faces(cell).filter(|&(edge, _)| table.is(edge, Fate::Alive)));
        for (edge, link) in edges.drain(..) {
            let c = orientation * link.sign;
            match table.has_cofaces(edge, 2).then(|| table.living_coface(edge)).flatten() {
                Some((n, next, across)) => {
                    table.set(edge, Fate::Solved, n);
                    table.set(next, Fate::Spent, 0);
                    solved.push(edge);
                    reached.push_back((next, -c * across.sign));
                }
                None => rim.push((edge, c.into())),
            }
        }
    }
    Chain::sum(Ring::Z, rim)
}
