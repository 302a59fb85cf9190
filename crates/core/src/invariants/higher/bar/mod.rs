//! dₖ = dim Iᵏ/Iᵏ⁺¹, for the augmentation ideal I of the fundamental group's algebra over a field.
//!
//! `magnus` turns the relators into relations between `series`, and `rules` counts what they leave. The
//! work is done on each free factor alone, since 1 / Σ dₖtᵏ − 1 is additive over a free product.

mod magnus;
mod rules;
mod scalar;
mod series;

use rules::Rules;
use series::{Algebra, MAX_DEGREE, MAX_VARIABLES};

use super::{
    budget::{Budget, within_limits},
    group::{Presentation, Word, generator},
};
use crate::{Result, Ring};

/// The most products of two terms, for each of d₃ and d₄.
pub(super) const MAX_STEPS: usize = 1 << 24;

/// A free factor of a piece's group.
struct Factor {
    group: Presentation,
    betti: usize,
}

/// The ranks d₁ to d₄ of some pieces together, or as many of them as the limit allows.
pub(super) struct Bar {
    ring: Ring,
    pieces: Vec<Vec<Factor>>,
}

impl Bar {
    pub fn new(ring: Ring, pieces: &[Presentation]) -> Result<Bar> {
        let factor = |group: Presentation| Ok(Factor { betti: group.first_homology(ring)?.0, group });
        let factors = |piece: &Presentation| piece.clone().factors().into_iter().map(factor).collect();
        let pieces = pieces.iter().filter(|piece| !piece.generators.is_empty());
        Ok(Bar { ring, pieces: pieces.map(factors).collect::<Result<_>>()? })
    }

    /// Σ b₁ᵏ over the pieces, which is dₖ if the groups are free.
    pub fn free_rank(&self, k: u32) -> i128 {
        self.pieces
            .iter()
            .map(|piece| piece.iter().map(|factor| factor.betti as i128).sum::<i128>().pow(k))
            .sum()
    }

    /// d₁ to d₄, or d₁ to d₃, or nothing.
    pub fn ranks(&self) -> Result<Option<Vec<i128>>> {
        let Some(three) = within_limits(self.ranks_to(3))? else { return Ok(None) };
        Ok(within_limits(self.ranks_to(4))?.or(Some(three)))
    }

    fn ranks_to(&self, cut: usize) -> Result<Vec<i128>> {
        let (mut total, mut budget) = (vec![0; cut], Budget(MAX_STEPS));
        for piece in &self.pieces {
            let mut denominator = [0; MAX_DEGREE + 1];
            for factor in piece {
                let own = factor.denominator(self.ring, cut, &mut budget)?;
                denominator.iter_mut().zip(own).for_each(|(sum, c)| *sum += c);
            }
            let mut ranks = vec![1];
            for k in 1..=cut {
                ranks.push(-(1..=k).map(|n| denominator[n] * ranks[k - n]).sum::<i128>());
                total[k - 1] += ranks[k];
            }
        }
        Ok(total)
    }
}

impl Factor {
    fn denominator(&self, ring: Ring, cut: usize, budget: &mut Budget) -> Result<[i128; MAX_DEGREE + 1]> {
        let mut rules = Rules::default();
        let mut algebra = Algebra { ring, cut, budget };
        // Degree 2 is cheap, and for a surface of any genus it settles all the others.
        for cut in [2, cut].into_iter().filter(|_| self.betti > 0 && !self.group.relators.is_empty()) {
            Budget(algebra.budget.0).spend(self.estimate(cut))?;
            algebra.cut = cut;
            let relations = magnus::relations(&mut algebra, &self.group)?;
            rules = Rules::of(&mut algebra, relations)?;
            if rules.is_complete {
                break;
            }
        }
        rules.denominator(&mut algebra, self.betti)
    }

    /// About the steps of the expansion alone, so that what is far past the limit is not begun.
    fn estimate(&self, cut: usize) -> usize {
        if self.group.generators.len() > MAX_VARIABLES {
            return usize::MAX;
        }
        let steps = |relator: &Word| {
            let mut generators: Vec<usize> = relator.iter().map(|&x| generator(x)).collect();
            generators.sort_unstable();
            generators.dedup();
            generators
                .len()
                .min(self.betti)
                .div_ceil(2)
                .saturating_pow(cut as u32 - 1)
                .saturating_mul(relator.len())
        };
        self.group.relators.iter().map(steps).fold(0, usize::saturating_add)
    }
}
