//! The cohomology ring of a 3D digital picture.
#![allow(dead_code)]

mod algebra;
mod error;
pub mod lattice;
mod picture;
mod space;

pub use algebra::{Chain, Prime, Ring};
pub use error::{Error, Result};
pub use lattice::{Adjacency, Cell};
pub use picture::{Grid, MAX_VOXELS, Picture, Point};
pub use space::{Collapse, Filling, Product, Space};
