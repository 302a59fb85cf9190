//! What algebraic thinning must add over Z, where not every coefficient can be divided by.

use super::{Complex, Contraction, Simplex};
use crate::{Chain, Result};

/// Generators with ∂ upper = order · lower, which make a summand Z/order of homology.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Torsion {
    pub upper: Simplex,
    pub lower: Simplex,
    /// Positive or negative.
    pub order: i64,
}

/// The differential f∂g of a contraction's target, where it is not zero.
fn differential<V: Copy + Ord>(
    complex: &Complex<V>,
    to: &Contraction,
) -> Result<Vec<(Simplex, Chain<Simplex>)>> {
    let d = |&alpha: &Simplex| Ok((alpha, to.f.apply(to.ring, &complex.boundary(to.ring, to.g.of(alpha))?)?));
    to.generators.iter().map(d).filter(|entry| !matches!(entry, Ok((_, d)) if d.is_empty())).collect()
}

/// The torsion that an algebraic thinning has kept.
pub fn torsion<V: Copy + Ord>(complex: &Complex<V>, to: &Contraction) -> Result<Vec<Torsion>> {
    let pair = |(upper, d): (Simplex, Chain<Simplex>)| Torsion {
        upper,
        lower: d.terms()[0].0,
        order: d.terms()[0].1,
    };
    Ok(differential(complex, to)?.into_iter().map(pair).collect())
}

/// Changes the target's basis, by Euclid's algorithm, until its differential is diagonal, and
/// cancels the pairs where it is ±1.
pub(super) fn diagonalise<V: Copy + Ord>(complex: &Complex<V>, to: &mut Contraction) -> Result<()> {
    loop {
        let d = differential(complex, to)?;
        let row = |lower: Simplex| {
            d.iter().map(move |(upper, d)| (*upper, d.coefficient(lower))).filter(|term| term.1 != 0)
        };
        let entries = d
            .iter()
            .flat_map(|(upper, column)| column.iter().map(move |(lower, n)| (*upper, column, lower, n)));
        let open = entries
            .filter(|&(_, column, lower, n)| n.abs() == 1 || column.len() > 1 || row(lower).count() > 1);
        let Some((upper, column, lower, n)) = open.min_by_key(|entry| entry.3.abs()) else { return Ok(()) };
        if row(lower).count() > 1 {
            for (other, c) in row(lower).filter(|term| term.0 != upper) {
                slide(to, other, -(c / n), upper)?;
            }
        } else if column.len() > 1 {
            for (other, c) in column.iter().filter(|term| term.0 != lower) {
                slide(to, lower, c / n, other)?;
            }
        } else {
            cancel(to, Torsion { upper, lower, order: n })?;
        }
    }
}

/// Replaces the generator a by a + cb.
fn slide(to: &mut Contraction, a: Simplex, c: i64, b: Simplex) -> Result<()> {
    to.g.add(to.ring, a, c, &to.g.of(b).clone())?;
    for sigma in to.f.domain() {
        match to.f.of(sigma).coefficient(a) {
            0 => {}
            n => to.f.add(to.ring, sigma, to.ring.product(-c, n)?, &Chain::of(b))?,
        }
    }
    Ok(())
}

/// Removes a pair of order ±1 that no other generator's differential involves.
fn cancel(to: &mut Contraction, Torsion { upper, lower, order }: Torsion) -> Result<()> {
    let stays = |alpha: Simplex| alpha != upper && alpha != lower;
    for sigma in to.f.domain() {
        to.phi.add(to.ring, sigma, order * to.f.of(sigma).coefficient(lower), to.g.of(upper))?;
        to.f.set(sigma, to.f.of(sigma).restricted(stays))?;
    }
    to.generators.retain(|&alpha| stays(alpha));
    [upper, lower].into_iter().try_for_each(|alpha| to.g.set(alpha, Chain::default()))
}
