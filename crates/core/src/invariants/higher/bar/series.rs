//! Power series in variables that do not commute, cut at some degree.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::scalar::Scalar;
use crate::{Result, Ring, invariants::higher::budget::Budget};

/// Up to four variables, in 16 bits each. Among those of one degree, the numbers' order is alphabetical.
pub(super) type Monomial = u64;

pub(super) const MAX_VARIABLES: usize = 1 << 16;
pub(super) const MAX_DEGREE: usize = 4;

/// The product of two monomials, the second of the degree given.
pub(super) fn joined(left: Monomial, right: Monomial, degree: usize) -> Monomial {
    left.unbounded_shl(16 * degree as u32) | right
}

/// The two factors of a monomial, the second of the degree given.
pub(super) fn parted(monomial: Monomial, degree: usize) -> (Monomial, Monomial) {
    let left = monomial.unbounded_shr(16 * degree as u32);
    (left, monomial ^ joined(left, 0, degree))
}

/// The non-zero terms of each degree.
#[derive(Clone, Default)]
pub(super) struct Series(pub [FxHashMap<Monomial, Scalar>; MAX_DEGREE + 1]);

impl Series {
    pub fn one() -> Series {
        let mut one = Series::default();
        one.0[0].insert(0, Scalar::ONE);
        one
    }
}

/// A monomial and its degree.
pub(super) type Factor = (Monomial, usize);
pub(super) const NOTHING: Factor = (0, 0);

/// The arithmetic of series, which drops every term above the degree `cut`.
pub(super) struct Algebra<'a> {
    pub ring: Ring,
    pub cut: usize,
    pub budget: &'a mut Budget,
}

impl Algebra<'_> {
    /// Adds c · left · series · right to a sum.
    pub fn add(
        &mut self,
        sum: &mut Series,
        c: Scalar,
        left: Factor,
        series: &Series,
        right: Factor,
    ) -> Result<()> {
        for (terms, (degree, target)) in
            series.0.iter().zip(sum.0[left.1 + right.1..=self.cut].iter_mut().enumerate())
        {
            self.budget.spend(terms.len())?;
            for (&monomial, &a) in terms {
                self.add_term(target, joined(joined(left.0, monomial, degree), right.0, right.1), c, a)?;
            }
        }
        Ok(())
    }

    /// Multiplies on the right by a series that starts with 1. Each degree is done before those that it reads.
    pub fn multiply(&mut self, series: &mut Series, by: &Series) -> Result<()> {
        for degree in (1..=self.cut).rev() {
            let (lower, target) = series.0.split_at_mut(degree);
            for (step, (lefts, rights)) in (1..).zip(lower.iter().rev().zip(&by.0[1..])) {
                self.budget.spend(lefts.len().saturating_mul(rights.len()))?;
                for (&right, &b) in rights {
                    for (&left, &a) in lefts {
                        self.add_term(&mut target[0], joined(left, right, step), a, b)?;
                    }
                }
            }
        }
        Ok(())
    }

    /// Of a series that starts with 1. Each round clears one more degree of the product.
    pub fn inverse(&mut self, series: &Series) -> Result<Series> {
        let mut inverse = Series::one();
        for degree in 1..=self.cut {
            let mut product = inverse.clone();
            self.multiply(&mut product, series)?;
            inverse.0[degree] =
                product.0[degree].iter().map(|(&monomial, c)| (monomial, c.negated())).collect();
        }
        Ok(inverse)
    }

    #[inline]
    fn add_term(
        &self,
        terms: &mut FxHashMap<Monomial, Scalar>,
        monomial: Monomial,
        a: Scalar,
        b: Scalar,
    ) -> Result<()> {
        match terms.entry(monomial) {
            Entry::Vacant(slot) => _ = slot.insert(Scalar::ZERO.add_product(self.ring, a, b)?),
            Entry::Occupied(mut slot) => match slot.get().add_product(self.ring, a, b)? {
                Scalar::ZERO => _ = slot.remove(),
                sum => _ = slot.insert(sum),
            },
        }
        Ok(())
    }
}
