//! The cup product by Alexander duality: linking numbers between the loops of the white components.
//!
//! A white loop a gives the 1-cocycle αₐ that counts how often a black cycle links it, and a basis
//! of the white loops gives a basis of H¹. For a in the white component i and b in the component j,
//! αₐ ⌣ α_b is lk(a, b) on the wall of i, −lk(a, b) on the wall of j, and zero on every other.
//!
//! `loops` finds a basis of short loops, through `network` and `short`. `seifert` spans each with a
//! surface, whose crossings are its linking numbers. `graph` keeps only their gcds, which decide HB1.
//! `basis` keeps them all, and `reduction` makes them few.

pub(crate) mod basis;
pub(crate) mod graph;
pub(crate) mod loops;
mod meridian;
mod network;
mod reduction;
mod seifert;
mod short;
mod sparse;
