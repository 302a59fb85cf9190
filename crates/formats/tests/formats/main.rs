//! The readers, tested through the crate's public face.

mod damage;
mod facets;
mod fixtures;
mod guesses;
mod headers;
mod meshes;
mod parts;
mod refusals;
mod scenes;
mod selection;
mod stacks;
mod support;
mod texts;
mod voxel_art;
