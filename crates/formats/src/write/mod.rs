//! Every export. A picture on the BCC grid is written as it is stored,
//! in the coordinates of Z³, where 14-adjacency gives it the same complex.

mod generators;
mod groups;
mod npy;
mod origin;
mod png;
mod table;
mod vox;
mod vtk;

pub use generators::generators;
pub use groups::{gap, sage};
pub use npy::npy;
pub use origin::Origin;
pub use png::described_png;
pub use table::Table;
pub use vox::vox;
pub use vtk::vtk;
