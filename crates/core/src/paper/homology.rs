//! The homology of a Morse complex, by algebraic thinning.

use super::{
    Choice, Contraction, Map, Simplex, Torsion,
    algebraic::Incremental,
    morse::{Classes, Flow},
    torsion::pairs,
};
use crate::{Chain, Result, Ring, algebra::dividing_each_other};

/// Simplices here are the Morse complex's generators: the critical ones, numbered from 0.
pub(super) struct Homology {
    pub alg: Contraction,
    /// The generators of the free part, by degree.
    pub basis: Vec<Vec<Simplex>>,
    pub torsion: Vec<Torsion>,
    /// The invariant factors above 1 of the torsion, by degree.
    pub orders: Vec<Vec<i64>>,
}

impl Homology {
    pub fn of(flow: Flow) -> Result<Homology> {
        let ring = flow.ring;
        let mut thinning = Incremental::new(differential(flow)?, ring, Choice::Rarest);
        thinning.boundary.domain().try_for_each(|sigma| thinning.add(sigma).map(drop))?;
        thinning.finish()?;
        let Incremental { boundary, alg, .. } = thinning;
        let torsion = pairs(&boundary, &alg)?;

        let degree = |alpha: Simplex| flow.poset.dimension(flow.matching.critical[alpha.index()]);
        let degrees = flow.poset.dimensions().max(3);
        let (mut basis, mut orders) = (vec![Vec::new(); degrees], vec![Vec::new(); degrees]);
        let mut is_free = vec![true; boundary.domain().len()];
        for &Torsion { upper, lower, order } in &torsion {
            (is_free[upper.index()], is_free[lower.index()]) = (false, false);
            orders[degree(lower)].extend((ring == Ring::Z).then_some(order.abs()));
        }
        for &alpha in alg.generators.iter().filter(|alpha| is_free[alpha.index()]) {
            basis[degree(alpha)].push(alpha);
        }
        for orders in &mut orders {
            *orders = dividing_each_other(std::mem::take(orders))?;
            orders.retain(|&order| order > 1);
        }
        while basis.len() > 3 && basis[basis.len() - 1].is_empty() && orders[basis.len() - 1].is_empty() {
            basis.pop();
            orders.pop();
        }
        Ok(Homology { alg, basis, torsion, orders })
    }

    pub fn basis(&self, degree: usize) -> &[Simplex] {
        self.basis.get(degree).map_or(&[], Vec::as_slice)
    }

    /// f(σ), by the indices of the generators: the value of each basis cocycle α*f on σ.
    pub fn coordinates(&self, degree: usize, sigma: Simplex) -> impl Iterator<Item = (usize, i64)> {
        let basis = self.basis(degree);
        self.alg.f.of(sigma).iter().filter_map(|(alpha, c)| Some((basis.binary_search(&alpha).ok()?, c)))
    }
}

/// f∂, which is the boundary of the Morse complex.
fn differential(flow: Flow) -> Result<Map> {
    let (Flow { poset, matching, ring }, mut boundary) = (flow, Map::zero(flow.matching.critical.len()));
    for alike in matching.critical.chunk_by(|&a, &b| poset.dimension(a) == poset.dimension(b)).skip(1) {
        if alike.iter().all(|&sigma| matching.handles(matching.number(sigma)).is_some()) {
            continue;
        }
        let f = Classes::new(flow, poset.dimension(alike[0]) - 1, &|number| Ok(Chain::of(number)))?;
        for &sigma in alike {
            let faces = Chain::sum(ring, poset.faces(sigma))?;
            boundary.set(matching.number(sigma), faces.map(ring, |face| f.terms(face))?)?;
        }
    }
    Ok(boundary)
}
