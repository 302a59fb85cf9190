//! The lattice path.

mod adjacency;
mod cell;
mod shape;

pub use adjacency::Adjacency;
pub use cell::Cell;
