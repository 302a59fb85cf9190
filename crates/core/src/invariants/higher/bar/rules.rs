//! A standard basis of an ideal of series, degree by degree, and the dimensions of the quotient.
//!
//! A relation is a rule for rewriting its leading monomial: the last, in the alphabet, of its lowest degree.
//! Where two leading monomials overlap, the two ways to rewrite give a new relation. In the end the
//! monomials that hold no leading one are a basis of the quotient.

use std::collections::{BTreeMap, BinaryHeap};

use super::{
    scalar::Scalar,
    series::{Algebra, Factor, MAX_DEGREE, Monomial, NOTHING, Series, joined, parted},
};
use crate::Result;

#[derive(Default)]
pub(super) struct Rules {
    /// By degree and leading monomial, whose coefficient is 1. No leading monomial holds another.
    rules: [BTreeMap<Monomial, Series>; MAX_DEGREE + 1],
    /// Whether there would be no more rules at any higher cut.
    pub is_complete: bool,
}

/// first · right = left · second, a monomial that two rules can rewrite.
struct Overlap {
    first: Factor,
    right: Factor,
    left: Factor,
    second: Factor,
}

impl Rules {
    /// The relations start in degree 2 or later.
    pub fn of(algebra: &mut Algebra, mut waiting: Vec<Series>) -> Result<Rules> {
        let (mut rules, count) = (Rules::default(), waiting.len());
        for degree in 2..=algebra.cut {
            for Overlap { first, right, left, second } in rules.overlaps(algebra, degree)? {
                let (mut difference, minus_one) = (Series::default(), Scalar::ONE.negated());
                algebra.add(&mut difference, Scalar::ONE, NOTHING, &rules.rules[first.1][&first.0], right)?;
                algebra.add(&mut difference, minus_one, left, &rules.rules[second.1][&second.0], NOTHING)?;
                waiting.push(difference);
            }
            for relation in std::mem::take(&mut waiting) {
                waiting.extend(rules.insert(algebra, relation, degree)?);
            }
        }
        rules.is_complete = rules.rules[2].len() == count && rules.overlaps(algebra, 3)?.is_empty();
        Ok(rules)
    }

    /// 1 / Σ dₖtᵏ, for a quotient of the series in so many variables. It counts the monomials that hold no
    /// leading one by inclusion and exclusion, over chains of overlaps (Goulden and Jackson).
    pub fn denominator(&self, algebra: &mut Algebra, variables: usize) -> Result<[i128; MAX_DEGREE + 1]> {
        let mut series = std::array::from_fn(|degree| self.rules[degree].len() as i128);
        (series[0], series[1]) = (1, -(variables as i128));
        let triples = self.overlaps(algebra, 3)?;
        series[3] -= triples.len() as i128;
        series[4] -= self.overlaps(algebra, 4)?.len() as i128;
        series[4] +=
            triples.iter().map(|triple| self.starting(2, triple.right).count() as i128).sum::<i128>();
        Ok(series)
    }

    /// Rewrites a relation until it gives a new rule of this degree, or else gives it back without that degree.
    fn insert(
        &mut self,
        algebra: &mut Algebra,
        mut relation: Series,
        degree: usize,
    ) -> Result<Option<Series>> {
        let mut monomials: BinaryHeap<Monomial> = relation.0[degree].keys().copied().collect();
        while let Some(monomial) = monomials.pop() {
            let Some(&c) = relation.0[degree].get(&monomial) else { continue };
            let Some((left, rule, right)) = self.find(monomial, degree) else {
                let mut rule = Series::default();
                algebra.add(&mut rule, c.inverse(algebra.ring), NOTHING, &relation, NOTHING)?;
                self.rules[degree].insert(monomial, rule);
                return Ok(None);
            };
            algebra.add(&mut relation, c.negated(), left, rule, right)?;
            let own = degree - left.1 - right.1;
            monomials.extend(rule.0[own].keys().map(|&m| joined(joined(left.0, m, own), right.0, right.1)));
        }
        Ok(Some(relation))
    }

    /// A rule whose leading monomial is a factor of this one, between the factors before and after it.
    fn find(&self, monomial: Monomial, degree: usize) -> Option<(Factor, &Series, Factor)> {
        let mut places = (2..=degree).rev().flat_map(|own| (0..=degree - own).map(move |after| (own, after)));
        places.find_map(|(own, after)| {
            let (rest, right) = parted(monomial, after);
            let (left, middle) = parted(rest, own);
            Some(((left, degree - own - after), self.rules[own].get(&middle)?, (right, after)))
        })
    }

    /// The leading monomials of a degree that start with a factor.
    fn starting(&self, degree: usize, (start, length): Factor) -> impl Iterator<Item = Monomial> {
        let rest = degree - length;
        self.rules[degree]
            .range(joined(start, 0, rest)..=joined(start, parted(!0, rest).1, rest))
            .map(|rule| *rule.0)
    }

    fn overlaps(&self, algebra: &mut Algebra, degree: usize) -> Result<Vec<Overlap>> {
        let mut overlaps = Vec::new();
        for (p, q) in
            (2..degree).flat_map(|p| (2..degree).map(move |q| (p, q))).filter(|(p, q)| p + q > degree)
        {
            let shared = p + q - degree;
            for &first in self.rules[p].keys() {
                let (left, middle) = parted(first, shared);
                for second in self.starting(q, (middle, shared)) {
                    algebra.budget.spend(16)?;
                    let right = (parted(second, q - shared).1, q - shared);
                    overlaps.push(Overlap {
                        first: (first, p),
                        right,
                        left: (left, p - shared),
                        second: (second, q),
                    });
                }
            }
        }
        Ok(overlaps)
    }
}
