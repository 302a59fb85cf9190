//! The invariants beyond the ring, as plain data.

use super::{MAX_WHOLE, group::Presentation};
use crate::{Error, Result};

/// What the fundamental groups show that the ring does not.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "camelCase"))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Higher {
    /// The fundamental group of each piece, in the order of the 0-cocycles.
    pub groups: Vec<Group>,
    /// d₁ to d₄, summed over the pieces; over Q for Z. Past the limits it stops early, but never before d₂.
    pub bar_ranks: Vec<i64>,
    /// Where every product of 1-cocycles is zero: the values of the triple products that are not.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub massey: Option<Vec<MasseyEntry>>,
    /// The rank of those values, as a matrix with a row for each 2-cycle.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub massey_rank: Option<usize>,
    /// What is missing above, and why.
    pub left_out: Vec<Omission>,
}

/// A presentation of a piece's fundamental group.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "camelCase"))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Group {
    /// How many there are. Those that are in no relator come last.
    pub generators: usize,
    /// Words in which n is the nth generator, from 1, and −n its inverse. Left out if they are too long.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub relators: Option<Vec<Vec<i32>>>,
    pub relator_count: usize,
    /// The number of letters in all relators.
    pub length: usize,
    /// What the group is, where the presentation makes that plain.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub kind: Option<GroupKind>,
    /// Where H₁ is Z: the Alexander polynomial's coefficients, the first positive, none zero at either end.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub alexander: Option<Vec<i64>>,
    /// The prime knot of at most seven crossings that has this polynomial, such as "3_1". Other knots do too.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub polynomial_of: Option<String>,
}

/// A free or free abelian group has the rank `generators`, and a finite cyclic one the order `length`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "camelCase"))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum GroupKind {
    Trivial,
    Free,
    FreeAbelian,
    Cyclic,
}

impl GroupKind {
    /// For a tidy presentation, whose relators are distinct and each in its normal form.
    pub(super) fn of(group: &Presentation) -> Option<GroupKind> {
        let is_commutator = |word: &Vec<i32>| matches!(word[..], [a, b, c, d] if (c, d) == (-a, -b));
        match (group.generators.len() as u64, group.relators.len() as u64) {
            (0, _) => Some(GroupKind::Trivial),
            (_, 0) => Some(GroupKind::Free),
            (1, 1) => Some(GroupKind::Cyclic),
            (n, m) => (m == n * (n - 1) / 2 && group.relators.iter().all(is_commutator))
                .then_some(GroupKind::FreeAbelian),
        }
    }
}

/// The triple product of the 1-cocycles `factors` has the value c on the 2-cycle k.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct MasseyEntry {
    pub factors: [usize; 3],
    pub k: usize,
    pub c: i64,
}

impl MasseyEntry {
    pub(super) fn new(factors: [usize; 3], k: usize, c: i64) -> Result<MasseyEntry> {
        if c.abs() <= MAX_WHOLE { Ok(MasseyEntry { factors, k, c }) } else { Err(Error::Overflow) }
    }
}

/// A field that is missing or cut short.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Omission {
    pub field: Omitted,
    /// A sentence for the user.
    pub reason: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "camelCase"))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum Omitted {
    Relators,
    BarRanks,
    Alexander,
    Massey,
}
