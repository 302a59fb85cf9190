//! The contraction of a matching, applied to one chain at a time.

use std::collections::BinaryHeap;

use super::{Matching, surface::Across};
use crate::{
    Chain, Collapse, Result, Ring,
    paper::{Poset, Simplex},
};

/// A complex with a matching, over a ring.
#[derive(Clone, Copy)]
pub(crate) struct Flow<'a> {
    pub poset: &'a Poset,
    pub matching: &'a Matching,
    pub ring: Ring,
}

/// Where a chain comes to rest, and what it passes over.
pub(crate) struct Pushed {
    pub f: Chain<Simplex>,
    pub phi: Chain<Simplex>,
}

impl Flow<'_> {
    /// The sign of a free face in the boundary of its coface.
    pub(super) fn incidence(self, Collapse { free, coface, .. }: Collapse<Simplex>) -> i64 {
        self.poset.faces(coface).find(|term| term.0 == free).map_or(0, |term| term.1)
    }

    /// Pushes each free face of the first `steps` pairs across its coface, onto the coface's other faces.
    pub fn push_through(self, steps: usize, chain: &Chain<Simplex>) -> Result<Pushed> {
        let pairs = &self.matching.pairs[..steps];
        let (mut f, mut phi, mut waiting) = (Vec::new(), Vec::new(), Waiting::default());
        let mut arrive = |waiting: &mut Waiting, sigma, c| match self.matching.step(sigma) {
            step if step >= steps => f.push((sigma, c)),
            step if pairs[step].free == sigma => waiting.0.push((steps - step, c)),
            _ => {}
        };
        chain.iter().for_each(|(sigma, c)| arrive(&mut waiting, sigma, c));
        while let Some((to_go, c)) = waiting.greatest(self.ring)? {
            let pair = pairs[steps - to_go];
            let c = c * self.incidence(pair);
            phi.push((pair.coface, c));
            for (face, sign) in self.poset.faces(pair.coface).filter(|term| term.0 != pair.free) {
                arrive(&mut waiting, face, -c * sign);
            }
        }
        Ok(Pushed { f: Chain::sum(self.ring, f)?, phi: Chain::sum(self.ring, phi)? })
    }

    /// f, into the Morse complex, and φ.
    pub fn push(self, chain: &Chain<Simplex>) -> Result<Pushed> {
        let Pushed { f, phi } = self.push_through(self.matching.pairs.len(), chain)?;
        let f = f.map(self.ring, |critical| [(self.matching.number(critical), 1)])?;
        Ok(Pushed { f: self.carry(Across::ChainToNew, &f)?, phi })
    }

    /// Across the change of basis that each surface makes among its letters.
    fn carry(self, way: Across, chain: &Chain<Simplex>) -> Result<Chain<Simplex>> {
        let Matching { surfaces, surface_of, .. } = self.matching;
        let surface =
            |number: Simplex| surface_of[number.index()].filter(|&n| surfaces[n as usize].triangle != number);
        let mut terms = Vec::from_iter(chain.iter().filter(|term| surface(term.0).is_none()));
        let met =
            Chain::sum(Ring::Z, chain.cells().filter_map(|number| Some((Simplex(surface(number)?), 1))))?;
        for surface in met.cells().map(|n| &surfaces[n.index()]) {
            let given = surface.letters.iter().map(|&letter| chain.coefficient(letter)).collect();
            let carried = surface.letters.iter().copied().zip(surface.carry(self.ring, way, given)?);
            terms.extend(carried.filter(|term| term.1 != 0));
        }
        Chain::sum(self.ring, terms)
    }

    /// g = id − φ∂, of a chain of the Morse complex.
    pub fn lift(self, chain: &Chain<Simplex>) -> Result<Chain<Simplex>> {
        let chain = self.carry(Across::ChainToOld, chain)?;
        let chain = chain.map(self.ring, |number| [(self.matching.critical[number.index()], 1)])?;
        let boundary = chain.map(self.ring, |sigma| self.poset.faces(sigma))?;
        chain.plus(self.ring, -1, &self.push_through(self.matching.pairs.len(), &boundary)?.phi)
    }

    /// A cochain of the Morse complex, composed with f. Backwards through the pairs, each free face
    /// takes the value that makes the sum around its coface zero.
    pub fn pull_back(self, cochain: &Chain<Simplex>) -> Result<Chain<Simplex>> {
        let Matching { pairs, critical, .. } = self.matching;
        let (mut values, mut waiting) = (Vec::new(), Waiting::default());
        let mut settle = |waiting: &mut Waiting, sigma, c: i64| {
            values.push((sigma, c));
            for (coface, sign) in self.poset.cofaces(sigma) {
                let step = self.matching.step(coface);
                if pairs.get(step).is_some_and(|pair| pair.coface == coface && pair.free != sigma) {
                    waiting.0.push((step, sign * c));
                }
            }
        };
        let cochain = self.carry(Across::CochainToOld, cochain)?;
        cochain.iter().for_each(|(number, c)| settle(&mut waiting, critical[number.index()], c));
        while let Some((step, sum)) = waiting.greatest(self.ring)? {
            settle(&mut waiting, pairs[step].free, -sum * self.incidence(pairs[step]));
        }
        Chain::sum(self.ring, values)
    }
}

/// Coefficients that wait under keys.
#[derive(Default)]
pub(super) struct Waiting(pub BinaryHeap<(usize, i64)>);

impl Waiting {
    /// Takes out the greatest key whose coefficients do not cancel, with their sum.
    pub fn greatest(&mut self, ring: Ring) -> Result<Option<(usize, i64)>> {
        let mut sum = 0;
        while let Some((key, c)) = self.0.pop() {
            sum = ring.add_product(sum, 1, c)?;
            if sum != 0 && self.0.peek().is_none_or(|next| next.0 != key) {
                return Ok(Some((key, sum)));
            }
        }
        Ok(None)
    }
}
