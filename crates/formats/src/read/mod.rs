//! One reader for each format. Each takes bytes or text, and adds to the notes what it left out.

pub mod binvox;
mod header;
pub mod image;
mod jpeg;
pub mod json;
pub mod metaimage;
pub mod mrc;
pub mod nifti;
pub mod npy;
pub mod nrrd;
pub mod obj;
pub mod off;
pub mod perseus;
mod png;
pub mod points;
pub mod stl;
mod tiff;
mod tiff_pages;
mod tiff_stack;
pub mod vox;
mod vox_scene;
pub mod zip;
