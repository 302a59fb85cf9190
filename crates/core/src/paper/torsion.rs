//! What algebraic thinning must add over Z, where not every coefficient can be divided by.

use super::{Complex, Contraction, Map, Simplex};
use crate::{Chain, Result, algebra::Partition};

/// Generators with ∂ upper = order · lower, which make a summand Z/order of homology.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Torsion {
    pub upper: Simplex,
    pub lower: Simplex,
    /// Positive or negative.
    pub order: i64,
}

/// The torsion that an algebraic thinning has kept.
pub fn torsion<V: Copy + Ord>(complex: &Complex<V>, to: &Contraction) -> Result<Vec<Torsion>> {
    pairs(&Map::boundary(complex, to.ring)?, to)
}

/// The entries of the differential f∂g of a contraction's target, column by column.
pub(super) fn pairs(boundary: &Map, to: &Contraction) -> Result<Vec<Torsion>> {
    let mut entries = Vec::new();
    for &upper in &to.generators {
        let column = to.f.apply(to.ring, &boundary.apply(to.ring, to.g.of(upper))?)?;
        entries.extend(column.iter().map(|(lower, order)| Torsion { upper, lower, order }));
    }
    Ok(entries)
}

/// Changes the target's basis, by Euclid's algorithm, until its differential is diagonal, and
/// cancels the pairs where it is ±1. Each round takes one step in every block of the differential.
pub(super) fn diagonalise(boundary: &Map, to: &mut Contraction) -> Result<()> {
    let (ring, m) = (to.ring, boundary.domain().len());
    loop {
        let entries = pairs(boundary, to)?;
        let (mut rows, mut columns, mut blocks) =
            (vec![Vec::new(); m], vec![Vec::new(); m], Partition::new(m));
        for &Torsion { upper, lower, order } in &entries {
            rows[lower.index()].push((upper, order));
            columns[upper.index()].push((lower, order));
            blocks.join(upper.index(), lower.index());
        }
        let (blocks, mut pivots) = (blocks.into_labels(|least| least as u32), vec![None::<Torsion>; m]);
        for entry @ Torsion { upper, lower, order } in entries {
            let is_open = order.abs() == 1 || rows[lower.index()].len() + columns[upper.index()].len() > 2;
            let pivot = &mut pivots[blocks[upper.index()] as usize];
            if is_open && pivot.is_none_or(|least| order.abs() < least.order.abs()) {
                *pivot = Some(entry);
            }
        }
        if pivots.iter().all(Option::is_none) {
            return Ok(());
        }
        let mut change = Change::none(to)?;
        for Torsion { upper, lower, order } in pivots.into_iter().flatten() {
            let (row, column) = (&rows[lower.index()], &columns[upper.index()]);
            if row.len() > 1 {
                for &(other, c) in row.iter().filter(|term| term.0 != upper) {
                    change.slide(to, other, &Chain::of(upper).times(ring, -(c / order))?)?;
                }
            } else if column.len() > 1 {
                let others = column.iter().filter(|term| term.0 != lower);
                change.slide(to, lower, &Chain::sum(ring, others.map(|&(other, c)| (other, c / order)))?)?;
            } else {
                change.cancel(to, Torsion { upper, lower, order })?;
            }
        }
        change.apply(to)?;
    }
}

/// A change of the target, as far as f and φ have yet to follow it.
struct Change {
    /// Each old generator in terms of the new.
    f: Map,
    /// What φ gains for each old generator in f.
    phi: Map,
}

impl Change {
    fn none(to: &Contraction) -> Result<Change> {
        let m = to.f.domain().len();
        let mut f = Map::zero(m);
        to.generators.iter().try_for_each(|&alpha| f.set(alpha, Chain::of(alpha)))?;
        Ok(Change { f, phi: Map::zero(m) })
    }

    /// Replaces the generator a by a + others.
    fn slide(&mut self, to: &mut Contraction, a: Simplex, others: &Chain<Simplex>) -> Result<()> {
        to.g.add(to.ring, a, 1, &to.g.apply(to.ring, others)?)?;
        self.f.add(to.ring, a, -1, others)
    }

    /// Removes a pair of order ±1 that no other generator's differential involves.
    fn cancel(&mut self, to: &mut Contraction, Torsion { upper, lower, order }: Torsion) -> Result<()> {
        self.phi.add(to.ring, lower, order, to.g.of(upper))?;
        for alpha in [upper, lower] {
            self.f.set(alpha, Chain::default())?;
            to.g.set(alpha, Chain::default())?;
        }
        Ok(())
    }

    fn apply(self, to: &mut Contraction) -> Result<()> {
        to.generators.retain(|&alpha| !self.f.of(alpha).is_empty());
        for sigma in to.f.domain() {
            to.phi.add(to.ring, sigma, 1, &self.phi.apply(to.ring, to.f.of(sigma))?)?;
            to.f.set(sigma, self.f.apply(to.ring, to.f.of(sigma))?)?;
        }
        Ok(())
    }
}
