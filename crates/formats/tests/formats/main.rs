//! The readers, tested through the crate's public face.

mod damage;
mod fixtures;
mod headers;
mod meshes;
mod refusals;
mod selection;
mod support;
mod texts;
mod voxel_art;
