//! Triple Massey products: if δu = α ⌣ β and δv = β ⌣ γ, then ⟨α, β, γ⟩ is the class of u ⌣ γ + α ⌣ v.
//!
//! Where every product of 1-cocycles is zero, u and v exist, and the class does not depend on them.

mod cochains;
mod solve;

pub use cochains::TripleProduct;
use solve::{Values, primitives};

use super::{
    MasseyEntry,
    budget::Budget,
    group::generator,
    source::{Catalogue, Spined},
    spine::Spine,
};
use crate::{Chain, Result, algebra::invariant_factors};

/// The most 1-cocycles whose triple products are listed, and the most products of two coefficients.
pub(super) const MAX_COCYCLES: usize = 128;
pub(super) const MAX_STEPS: usize = 1 << 24;

/// The non-zero values, in order, and their rank. Nothing if a value is a fraction.
pub(super) fn products<S: Spined>(space: &S, spine: &Spine) -> Result<Option<(Vec<MasseyEntry>, usize)>> {
    let (ring, betti, mut budget) = (space.ring(), space.betti(), Budget(MAX_STEPS));
    // The equation of each face is stored, and costs about this much to solve.
    budget.spend(8 * spine.faces.len())?;
    let (b1, catalogue) = (betti[1] as u32, space.catalogue()?);
    let number = |edge| spine.edge(catalogue.id(edge)?);
    let mut alpha = vec![Vec::new(); spine.edges.len()];
    for (cocycle, i) in space.cocycles(1, 0..betti[1])?.iter().zip(0..) {
        cocycle
            .iter()
            .filter_map(|(edge, c)| Some((number(edge)?, c)))
            .for_each(|(edge, c)| alpha[edge].push((i, c)));
    }
    let alpha = alpha.into_iter().map(|terms| Chain::sum(ring, terms)).collect::<Result<Vec<_>>>()?;

    // Pairs and triples of cocycles are numbered as if their indices were digits in base b₁.
    let cup = |face, left: &[Values], right: &[Values], rights: u32, budget: &mut Budget| {
        let mut terms = Vec::new();
        for (front, back, sign) in space.diagonal(face, 1) {
            let [front, back] = [front, back].map(|edge| number(edge).expect("the spine is a complex"));
            budget.spend(left[front].len() * right[back].len())?;
            for ((m, a), (n, b)) in left[front].iter().flat_map(|x| right[back].iter().map(move |y| (x, y))) {
                terms.push((m * rights + n, ring.product(sign * a, b)?));
            }
        }
        Ok(terms)
    };
    let is_crossed = |face: usize| spine.rim(face).iter().any(|x| !alpha[generator(*x)].is_empty());
    let mut pairs = vec![Values::default(); spine.faces.len()];
    for face in (0..pairs.len()).filter(|&face| is_crossed(face)) {
        pairs[face] =
            Chain::sum(ring, cup(catalogue.cell(spine.faces[face]), &alpha, &alpha, b1, &mut budget)?)?;
    }
    let u = primitives(spine, ring, pairs, &mut budget)?;

    let (mut entries, mut rows) = (Vec::new(), Vec::new());
    let is_near =
        |face| space.faces(face).any(|(edge, _)| number(edge).is_some_and(|n| !alpha[n].is_empty()));
    for k in 0..betti[2] {
        let mut terms = Vec::new();
        for (face, c) in space.thinned_cycle(k)?.iter().filter(|term| is_near(term.0)) {
            let first = cup(face, &u.on_edges, &alpha, b1, &mut budget)?;
            for (triple, value) in
                first.into_iter().chain(cup(face, &alpha, &u.on_edges, b1 * b1, &mut budget)?)
            {
                terms.push((triple, ring.product(c, value)?));
            }
        }
        let row = Chain::sum(ring, terms)?;
        for (triple, c) in row.iter() {
            if c % u.multiple != 0 {
                return Ok(None);
            }
            let factors = [b1 * b1, b1, 1].map(|place| (triple / place % b1) as usize);
            entries.push(MasseyEntry::new(factors, k, ring.residue(c / u.multiple))?);
        }
        rows.push(row);
    }
    entries.sort_unstable_by_key(|entry| (entry.factors, entry.k));
    Ok(Some((entries, invariant_factors(ring, rows)?.len())))
}
