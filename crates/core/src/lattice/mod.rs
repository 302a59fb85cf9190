//! The lattice path: the paper's method on a picture, in time close to linear.
//!
//! Each step has a folder.
//!
//! 1. `cells`: K(I) is never stored. A cell is an anchor and a shape, and its faces come from tables.
//! 2. `betti` labels black and white runs, and Euler's formula gives the Betti numbers.
//! 3. `thin` peels simple voxels, collapses what is left, and thins algebraically to a basis of H₁.
//! 4. `cup` sums f ⊙ f over the walls of the cavities. That serves a small picture, and the small
//!    boxes in which screening shows that a wall carries no product.
//! 5. `linking` finds the product of any other picture, from the linking numbers of its white loops.
//! 6. `generators` carries cycles and cocycles back to K(I) on request, and classifies and fills loops.
//!
//! `basis` decides which of the steps from 3 on a picture needs.

mod basis;
pub(crate) mod betti;
pub(crate) mod cells;
mod cup;
mod generators;
mod linking;
mod space;
#[cfg(test)]
mod tests;
mod thin;

pub use betti::components::betti_numbers;
pub use cells::{adjacency::Adjacency, cell::Cell, stencil::count_cells};
pub use linking::graph::{Link, LinkedLoops, LinkingGraph};
pub use space::PictureSpace;
pub(crate) use thin::table::Table;
