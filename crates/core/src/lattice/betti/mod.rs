//! Betti numbers, from the black and the white components.

pub(crate) mod cavity;
pub(crate) mod components;
