//! From the bytes of a file to a digital picture, and back.
//!
//! [`read`] recognises files by their content and gives a [`Source`], which keeps what they hold:
//! values, a mesh, points or a complex. A [`Selection`] then says which voxels are black, as often
//! as needed. Any input gives a source or an [`Error`] that names the cause, and nothing is
//! allocated past the [`limits`].
//!
//! [`read_with`] also takes [`Options`]: a part of the file, or the layout of raw data.
//! [`Source::select`] also takes a band or several labels, and says what it guessed.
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
mod choose;
mod codec;
mod compression;
mod context;
mod error;
mod file;
mod foreign;
mod format;
mod guess;
pub mod limits;
mod mask;
mod mesh;
mod open;
mod options;
mod read;
mod rule;
mod samples;
mod scalar;
mod selection;
mod slices;
mod source;
mod text;
mod values;
mod volume;
pub mod write;
mod xml;

pub use bytes::Endian;
pub use error::{Error, Question, Result};
pub use file::File;
pub use guess::{Histogram, Label};
pub use mask::{Grid, Mask};
pub use open::{companions, read, read_with};
pub use options::{Decoder, Options, Part};
pub use rule::{Filter, Rule};
pub use samples::Samples;
pub use selection::{Choice, Selected, Selection};
pub use source::{Complex, Details, Facets, Kind, RawLayout, Source, SourceInfo};
