//! Discrete Morse reduction, which brings a big simplicial complex within reach of the
//! [paper's algorithms](crate::paper).
//!
//! Where collapsing is stuck, one simplex is set aside as *critical*, and collapsing goes on. The pairs
//! give a chain contraction (f, g, φ) to a complex on the critical simplices alone. Stored, it would
//! grow as the square of the complex, so chains are carried along the pairs when they are asked for.

mod classes;
mod flow;
mod matching;
mod products;
mod scales;
mod surface;

pub(crate) use classes::Classes;
pub(crate) use flow::Flow;
pub(crate) use matching::Matching;
pub(crate) use products::products;
