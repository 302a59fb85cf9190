//! Algebraic thinning: the incremental algorithm, as a contraction of C(K) to its homology.

use super::{Complex, Contraction, Map, Simplex, torsion::diagonalise};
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
    let mut thinning = Incremental::new(Map::boundary(complex, ring)?, ring, choice);
    order.iter().try_for_each(|&sigma| thinning.add(sigma).map(drop))?;
    thinning.finish()?;
    Ok(thinning.alg)
}

/// Algebraic thinning under way, on any chain complex.
pub(super) struct Incremental {
    pub boundary: Map,
    choice: Choice,
    /// f and φ so far. The generators and g wait for the end.
    pub alg: Contraction,
    pub is_generator: Vec<bool>,
    /// For each generator, the simplices in whose image under f it may appear.
    mentions: Vec<Vec<Simplex>>,
}

impl Incremental {
    pub fn new(boundary: Map, ring: Ring, choice: Choice) -> Incremental {
        let m = boundary.domain().len();
        let (is_generator, mentions) = (vec![false; m], vec![Vec::new(); m]);
        Incremental { boundary, choice, alg: Contraction::zero(ring, m), is_generator, mentions }
    }

    pub fn restart(&mut self) {
        let boundary = std::mem::replace(&mut self.boundary, Map::zero(0));
        *self = Incremental::new(boundary, self.alg.ring, self.choice);
    }

    /// f∂σ.
    pub fn class_of_boundary(&self, sigma: Simplex) -> Result<Chain<Simplex>> {
        self.alg.f.apply(self.alg.ring, self.boundary.of(sigma))
    }

    /// σ − φ∂σ.
    pub fn lift(&self, sigma: Simplex) -> Result<Chain<Simplex>> {
        let ring = self.alg.ring;
        Chain::of(sigma).plus(ring, -1, &self.alg.phi.apply(ring, self.boundary.of(sigma))?)
    }

    /// Gives the class that σ destroys, or none if it makes one.
    pub fn add(&mut self, sigma: Simplex) -> Result<Option<Simplex>> {
        let (ring, class) = (self.alg.ring, self.class_of_boundary(sigma)?);
        let mut units = class.iter().filter(|&(_, c)| ring.is_unit(c));
        let victim = match self.choice {
            Choice::First => units.next(),
            Choice::Rarest => units.min_by_key(|(alpha, _)| self.mentions[alpha.index()].len()),
        };
        let Some((victim, unit)) = victim else {
            self.is_generator[sigma.index()] = true;
            self.alg.f.set(sigma, Chain::of(sigma))?;
            self.mentions[sigma.index()].push(sigma);
            return Ok(None);
        };
        self.is_generator[victim.index()] = false;
        let (filling, inverse) = (self.lift(sigma)?, ring.inverse(unit));
        let Contraction { f, phi, .. } = &mut self.alg;
        for tau in std::mem::take(&mut self.mentions[victim.index()]) {
            let c = ring.product(f.of(tau).coefficient(victim), inverse)?;
            if c != 0 {
                for alpha in class.cells().filter(|&alpha| f.of(tau).coefficient(alpha) == 0) {
                    self.mentions[alpha.index()].push(tau);
                }
                f.add(ring, tau, -c, &class)?;
                phi.add(ring, tau, c, &filling)?;
            }
        }
        Ok(Some(victim))
    }

    pub fn finish(&mut self) -> Result<()> {
        for alpha in self.boundary.domain().filter(|alpha| self.is_generator[alpha.index()]) {
            self.alg.g.set(alpha, self.lift(alpha)?)?;
            self.alg.generators.push(alpha);
        }
        diagonalise(&self.boundary, &mut self.alg)
    }
}
