//! Algebraic thinning: the incremental algorithm, as a contraction of C(K) to its homology.

use std::collections::BTreeSet;

use super::{Complex, Contraction, Simplex, torsion::diagonalise};
use crate::{Chain, Result, Ring};

/// Which class a simplex destroys, where the paper says "take any one".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Choice {
    /// The first in the order of simplices, as in the paper's example.
    First,
    /// The one that f mentions least, which keeps the work small.
    Rarest,
}

/// Adds the simplices of a subcomplex one by one, each after its faces.
///
/// Over Z/p the target has no differential: it is the homology. Over Z and Q it may also keep pairs
/// with ∂a = nb for n > 1, which are the torsion.
pub fn algebraic_thinning<V: Copy + Ord>(
    complex: &Complex<V>,
    order: &[Simplex],
    ring: Ring,
    choice: Choice,
) -> Result<Contraction> {
    let mut alg = Contraction::zero(ring, complex.len());
    let mut h = BTreeSet::new();
    // For each generator, the simplices in whose image under f it may appear.
    let mut mentions = vec![Vec::new(); complex.len()];
    let lift = |alg: &Contraction, sigma| {
        let boundary = complex.boundary(ring, &Chain::of(sigma))?;
        Chain::of(sigma).plus(ring, -1, &alg.phi.apply(ring, &boundary)?)
    };
    for &sigma in order {
        let class = alg.f.apply(ring, &complex.boundary(ring, &Chain::of(sigma))?)?;
        let mut units = class.iter().filter(|&(_, c)| ring.is_unit(c));
        let victim = match choice {
            Choice::First => units.next(),
            Choice::Rarest => units.min_by_key(|(alpha, _)| mentions[alpha.index()].len()),
        };
        let Some((victim, unit)) = victim else {
            h.insert(sigma);
            alg.f.set(sigma, Chain::of(sigma))?;
            mentions[sigma.index()].push(sigma);
            continue;
        };
        h.remove(&victim);
        let (filling, inverse) = (lift(&alg, sigma)?, ring.inverse(unit));
        for tau in std::mem::take(&mut mentions[victim.index()]) {
            let c = ring.product(alg.f.of(tau).coefficient(victim), inverse)?;
            if c != 0 {
                for alpha in class.cells().filter(|&alpha| alg.f.of(tau).coefficient(alpha) == 0) {
                    mentions[alpha.index()].push(tau);
                }
                alg.f.add(ring, tau, -c, &class)?;
                alg.phi.add(ring, tau, c, &filling)?;
            }
        }
    }
    for &alpha in &h {
        alg.g.set(alpha, lift(&alg, alpha)?)?;
    }
    alg.generators = h.into_iter().collect();
    diagonalise(complex, &mut alg)?;
    Ok(alg)
}
