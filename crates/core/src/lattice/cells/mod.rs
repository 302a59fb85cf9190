//! The cells of K(I), which is never stored.

pub(crate) mod adjacency;
pub(crate) mod cell;
pub(crate) mod shape;
pub(crate) mod stencil;
