//! Both thinnings, from K(I) down to a basis of H₁.

mod batch;
pub(crate) mod collapse;
pub(crate) mod forest;
mod opening;
pub(crate) mod peel;
pub(crate) mod presentation;
pub(crate) mod replay;
pub(crate) mod simple;
pub(crate) mod star;
pub(crate) mod table;
pub(crate) mod thinning;
