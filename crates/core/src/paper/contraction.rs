//! Chain contractions.

use super::{Complex, Simplex};
use crate::{Chain, Error, Result, Ring};

/// A linear map, by the image of each simplex.
#[derive(Clone, Debug)]
pub struct Map {
    images: Vec<Chain<Simplex>>,
    /// The number of terms stored, which can grow as m².
    terms: usize,
}

impl Map {
    const MAX_TERMS: usize = 1 << 25;

    pub(super) fn zero(m: usize) -> Map {
        Map { images: vec![Chain::default(); m], terms: 0 }
    }

    /// With no limit on its size.
    pub(super) fn of_images(images: Vec<Chain<Simplex>>) -> Map {
        Map { terms: images.iter().map(Chain::len).sum(), images }
    }

    /// ∂.
    pub(super) fn boundary<V: Copy + Ord>(complex: &Complex<V>, ring: Ring) -> Result<Map> {
        let images = complex.simplices().map(|sigma| Chain::sum(ring, complex.faces(sigma)));
        Ok(Map::of_images(images.collect::<Result<_>>()?))
    }

    pub fn of(&self, simplex: Simplex) -> &Chain<Simplex> {
        &self.images[simplex.index()]
    }

    pub fn apply(&self, ring: Ring, chain: &Chain<Simplex>) -> Result<Chain<Simplex>> {
        chain.map(ring, |simplex| self.of(simplex).iter())
    }

    pub(super) fn set(&mut self, simplex: Simplex, image: Chain<Simplex>) -> Result<()> {
        self.terms = self.terms + image.len() - self.of(simplex).len();
        self.images[simplex.index()] = image;
        if self.terms > Map::MAX_TERMS {
            return Err(Error::TooManyCells { what: "the chain contraction", limit: Map::MAX_TERMS });
        }
        Ok(())
    }

    /// Adds c · chain to the image of a simplex.
    pub(super) fn add(&mut self, ring: Ring, simplex: Simplex, c: i64, chain: &Chain<Simplex>) -> Result<()> {
        self.set(simplex, self.of(simplex).plus(ring, c, chain)?)
    }

    pub(super) fn domain(&self) -> impl ExactSizeIterator<Item = Simplex> + use<> {
        (0..self.images.len() as u32).map(Simplex)
    }
}

/// A chain contraction (f, g, φ) of C(K) to a smaller complex, whose generators bear the names of
/// simplices of K: f and g are chain maps, fg = id, and φ∂ + ∂φ = id − gf.
#[derive(Clone, Debug)]
pub struct Contraction {
    pub ring: Ring,
    /// In order.
    pub generators: Vec<Simplex>,
    pub f: Map,
    pub g: Map,
    pub phi: Map,
}

impl Contraction {
    pub(super) fn zero(ring: Ring, m: usize) -> Contraction {
        Contraction { ring, generators: Vec::new(), f: Map::zero(m), g: Map::zero(m), phi: Map::zero(m) }
    }

    /// This contraction followed by one of its target: (f′f, gg′, φ + gφ′f).
    pub fn then(&self, next: &Contraction) -> Result<Contraction> {
        let ring = self.ring;
        let mut composite = Contraction { generators: next.generators.clone(), ..self.clone() };
        for sigma in self.f.domain() {
            composite.f.set(sigma, next.f.apply(ring, self.f.of(sigma))?)?;
            composite.g.set(sigma, self.g.apply(ring, next.g.of(sigma))?)?;
            composite.phi.add(
                ring,
                sigma,
                1,
                &self.g.apply(ring, &next.phi.apply(ring, self.f.of(sigma))?)?,
            )?;
        }
        Ok(composite)
    }
}
