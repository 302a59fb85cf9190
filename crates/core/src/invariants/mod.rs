//! Invariants of a space beyond its table of products, and verdicts on two spaces.

pub mod higher;
pub mod rings;
pub mod verdict;
