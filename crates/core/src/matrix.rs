//! The matrix M of the cup product, and its invariants.

use rustc_hash::FxHashMap;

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
        let (mut columns, mut terms) = (FxHashMap::default(), Vec::with_capacity(entries.len()));
        for &Product { i, j, k, c } in &entries {
            let next = columns.len() as u32;
            terms.push((k, *columns.entry((i, j)).or_insert(next), c));
        }
        terms.sort_unstable();
        let rows =
            terms.chunk_by(|a, b| a.0 == b.0).map(|row| Chain::sum(ring, row.iter().map(|t| (t.1, t.2))));
        let factors = invariant_factors(ring, rows.collect::<Result<_>>()?)?;
        Ok(CupMatrix { entries, hb1: factors.len(), invariant_factors: (ring == Ring::Z).then_some(factors) })
    }
}
