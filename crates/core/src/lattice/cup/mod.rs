//! The cup product.

pub(crate) mod annotation;
pub(crate) mod classes;
pub(crate) mod products;
pub(crate) mod screening;
pub(crate) mod walls;
