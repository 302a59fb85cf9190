//! The cohomology ring of a 3D digital picture or a simplicial complex, exactly.
//!
//! A hollow torus has two tunnels and a cavity, and the product of its two 1-cocycles is not zero:
//!
//! ```
//! use voxcup_core::{Options, Picture, analyze};
//!
//! let solid = Picture::from_fn([7, 7, 3], |[x, y, _]| (x, y) != (3, 3))?;
//! let report = analyze(solid.hollow(), &Options::default())?;
//! assert_eq!((report.counts.betti, report.hb1), (vec![1, 2, 1], 1));
//! # Ok::<(), voxcup_core::Error>(())
//! ```
//!
//! This implements R. Gonzalez-Diaz and P. Real, *On the Cohomology of 3D Digital Images*
//! (arXiv 1105.4477), twice: [`paper`] follows it on any stored complex, and [`lattice`] does the
//! same for pictures of hundreds of millions of cells. Both give a [`Space`], which keeps its work
//! between questions and can be shared between threads:
//!
//! ```
//! use voxcup_core::{Adjacency, Picture, PictureSpace, Ring, Space};
//!
//! let solid = Picture::from_fn([7, 7, 3], |[x, y, _]| (x, y) != (3, 3))?;
//! let torus = PictureSpace::new(solid.hollow(), Adjacency::Fourteen, Ring::Z)?;
//! let product = torus.cup(&torus.cocycle(1, 0)?, &torus.cocycle(1, 1)?)?;
//! assert_eq!(product.on(Ring::Z, &torus.cycle(2, 0)?)?.abs(), 1);
//! # Ok::<(), voxcup_core::Error>(())
//! ```

mod algebra;
mod analyze;
mod error;
pub mod fences;
pub mod invariants;
pub mod lattice;
mod matrix;
pub mod paper;
pub mod persistence;
mod picture;
pub mod report;
pub mod space;
mod walk;

pub use algebra::{Chain, Prime, Ring};
pub use analyze::{Input, Options, analyze, analyze_with_progress};
pub use error::{Error, Result};
pub use lattice::{Adjacency, Cell, PictureSpace};
pub use matrix::CupMatrix;
pub use paper::ComplexSpace;
pub use picture::{Grid, MAX_VOXELS, Picture, Point};
pub use report::Report;
pub use space::{Collapse, Filling, Product, Space};
pub use walk::walk;
