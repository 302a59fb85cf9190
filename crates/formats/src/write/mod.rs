//! Pictures to files that other programs open. A picture on the BCC grid is written as it is stored,
//! in the coordinates of Z³, where 14-adjacency gives it the same complex.

mod npy;
mod vox;

pub use npy::npy;
pub use vox::vox;
