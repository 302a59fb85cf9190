//! The matrix M of the cup product, and its invariants.

use rustc_hash::FxHashSet;

use crate::{Chain, Product, Result, Ring, Space, algebra::invariant_factors};

/// M has a row for each 2-cycle k and a column for each pair i ≤ j of 1-cocycles.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CupMatrix {
    /// The non-zero entries, in order.
    pub entries: Vec<Product>,
    /// The rank of M.
    pub hb1: usize,
    /// Over Z, the non-zero diagonal of the Smith normal form of M. For a picture, HB1 over Z/p is
    /// the number of them that p does not divide.
    pub invariant_factors: Option<Vec<i64>>,
}

impl CupMatrix {
    pub fn of(space: &impl Space) -> Result<CupMatrix> {
        let (ring, entries) = (space.ring(), space.products(1, 1)?);
        // A repeated column changes no invariant, and on a surface of high genus nearly all are repeats.
        let (mut columns, mut rows) = (FxHashSet::default(), vec![Vec::new(); space.betti()[2]]);
        for column in entries.chunk_by(|a, b| (a.i, a.j) == (b.i, b.j)) {
            let number = columns.len() as u32;
            if columns.insert(column.iter().map(|entry| (entry.k, entry.c)).collect::<Vec<_>>()) {
                column.iter().for_each(|entry| rows[entry.k].push((number, entry.c)));
            }
        }
        let rows = rows.into_iter().filter(|row| !row.is_empty()).map(|row| Chain::sum(ring, row));
        let factors = invariant_factors(ring, rows.collect::<Result<_>>()?)?;
        Ok(CupMatrix { entries, hb1: factors.len(), invariant_factors: (ring == Ring::Z).then_some(factors) })
    }
}
