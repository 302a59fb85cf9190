//! From the bytes of a file to a digital picture, and back.
//!
//! [`read`] recognises files by their content and gives a [`Source`], which keeps what they hold:
//! values, a mesh, points or a complex. A [`Selection`] then says which voxels are black, as often
//! as needed. Any input gives a source or an [`Error`] that names the cause, and nothing is
//! allocated past the [`limits`].
//!
//! ```
//! use voxcup_formats::{File, Selection, read};
//!
//! let source = read(vec![File::new("pair.csv", "x,y,z\n0,0,0\n2,0,0\n")])?;
//! let mask = source.picture(&Selection::default())?;
//! assert_eq!((mask.size, mask.data), ([3, 1, 1], vec![1, 0, 1]));
//! # Ok::<(), voxcup_formats::Error>(())
//! ```

mod bytes;
mod census;
mod compression;
mod error;
mod file;
mod format;
pub mod limits;
mod mask;
mod mesh;
mod open;
mod read;
mod source;
mod text;
mod values;
mod volume;
pub mod write;

pub use census::{Histogram, Label};
pub use error::{Error, Result};
pub use file::File;
pub use mask::{Grid, Mask};
pub use open::{companions, read};
pub use source::{Complex, Kind, Selection, Source, SourceInfo};
pub use volume::Rule;
