//! The multiplication table, as a person writes it: each product a sum of generators.

use super::{Generator, ProductEntry, all_products};
use crate::{Result, space::Cohomology};

/// A coefficient times a generator. Over Z/p it is the residue nearest to zero: −1, not p − 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Summand {
    pub degree: usize,
    pub index: usize,
    pub coefficient: i64,
}

/// A product that is not zero, with `left <= right`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Equation {
    pub left: Generator,
    pub right: Generator,
    /// left ⌣ right.
    pub value: Vec<Summand>,
    /// right ⌣ left, which differs by the sign (−1)^pq.
    pub commuted: Vec<Summand>,
}

/// Every product of positive degrees that is not zero, in order of the degrees and then the indices.
pub fn equations(space: &impl Cohomology) -> Result<Vec<Equation>> {
    let equation = |entries: &[ProductEntry]| {
        let ProductEntry { p, q, i, j, .. } = entries[0];
        let sum = |sign: i64| {
            let summand = |entry: &ProductEntry| Summand {
                degree: p + q,
                index: entry.k,
                coefficient: space.ring().reduce(sign * entry.c),
            };
            entries.iter().map(summand).collect()
        };
        let sign = if (p * q).is_multiple_of(2) { 1 } else { -1 };
        Equation {
            left: Generator::new(p, i),
            right: Generator::new(q, j),
            value: sum(1),
            commuted: sum(sign),
        }
    };
    let factors = |entry: &ProductEntry| (entry.p, entry.q, entry.i, entry.j);
    Ok(all_products(space)?.chunk_by(|a, b| factors(a) == factors(b)).map(equation).collect())
}
