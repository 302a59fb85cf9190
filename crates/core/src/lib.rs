//! The cohomology ring of a 3D digital picture or a simplicial complex, exactly.
//!
//! This implements R. Gonzalez-Diaz and P. Real, *On the Cohomology of 3D Digital Images*
//! (arXiv 1105.4477), twice: [`paper`] follows it on any stored complex, and [`lattice`] does the
//! same for pictures of hundreds of millions of cells. Both give a [`Space`].
//!
//! A hollow torus has two tunnels and a cavity, and the product of its two 1-cocycles is not zero:
//!
//! ```
//! use voxcup_core::{Adjacency, CupMatrix, Picture, PictureSpace, Ring, Space};
//!
//! let solid = Picture::from_fn([25, 25, 9], |[x, y, z]| {
//!     let from_axis = f64::from(x - 12).hypot(f64::from(y - 12));
//!     (from_axis - 8.0).hypot(f64::from(z - 4)) < 4.2
//! })?;
//! let torus = PictureSpace::new(solid.hollow(), Adjacency::Fourteen, Ring::Z)?;
//! assert_eq!(torus.betti(), [1, 2, 1]);
//! assert_eq!(CupMatrix::of(&torus)?.hb1, 1);
//!
//! let product = torus.cup(&torus.cocycle(1, 0)?, &torus.cocycle(1, 1)?)?;
//! assert_eq!(product.on(Ring::Z, &torus.cycle(2, 0)?)?.abs(), 1);
//! # Ok::<(), voxcup_core::Error>(())
//! ```

mod algebra;
mod error;
pub mod lattice;
mod matrix;
pub mod paper;
mod picture;
mod space;
mod walk;

pub use algebra::{Chain, Prime, Ring};
pub use error::{Error, Result};
pub use lattice::{Adjacency, Cell, PictureSpace};
pub use matrix::CupMatrix;
pub use paper::ComplexSpace;
pub use picture::{Grid, MAX_VOXELS, Picture, Point};
pub use space::{Collapse, Filling, Product, Space};
pub use walk::walk;
