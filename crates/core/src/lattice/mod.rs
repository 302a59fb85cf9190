//! The lattice path: the paper's method on a picture, in time close to linear.
//!
//! K(I) is never stored. A cell is an anchor and a shape, and its faces come from small tables.
//!
//! 1. `components` labels black and white runs, `stencil` counts cells, and Euler's formula gives
//!    the Betti numbers.
//! 2. `peel` removes simple voxels, and `collapse` thins what is left cell by cell.
//! 3. `presentation` thins algebraically, to a basis of H₁, which `basis` makes short.
//! 4. `annotation` solves for f on edges, and `cup` sums f ⊙ f over the `walls` of the cavities.
//!    Steps 2 to 4 wait if `screening` shows that no wall can carry a product.
//! 5. On request, `generators` carries cycles and cocycles back to K(I), and `flow` classifies and
//!    fills a loop.

mod adjacency;
mod annotation;
mod basis;
mod cavity;
mod cell;
mod classes;
mod collapse;
mod components;
mod cup;
mod flow;
mod forest;
mod generators;
mod loops;
mod membrane;
mod peel;
mod presentation;
mod replay;
mod screening;
mod shape;
mod simple;
mod space;
mod star;
mod stencil;
mod table;
mod thinning;
mod walls;

pub use adjacency::Adjacency;
pub use cell::Cell;
pub use components::betti_numbers;
pub use space::PictureSpace;
pub use stencil::count_cells;
