//! The algorithms of R. Gonzalez-Diaz and P. Real, *On the Cohomology of 3D Digital Images*
//! (arXiv 1105.4477), on any stored simplicial complex, with signs.
//!
//! They serve abstract complexes, a big one after a discrete Morse reduction, and they are the standard that the [lattice path](crate::lattice)
//! is tested against.

mod algebraic;
mod complex;
mod contraction;
mod homology;
mod morse;
mod poset;
mod space;
pub mod steps;
mod topological;
mod torsion;

pub use algebraic::{Choice, algebraic_thinning};
pub use complex::{Complex, MAX_SIMPLICES, Simplex};
pub use contraction::{Contraction, Map};
pub(crate) use poset::Poset;
pub use space::ComplexSpace;
pub use topological::{collapse, topological_thinning};
pub use torsion::{Torsion, torsion};
