//! What a caller can say about how to read a file.

use serde::Deserialize;

use crate::bytes::Endian;

/// Decodes a JPEG 2000 or JPEG-LS stream that should have this many columns and rows. Gives the samples
/// with their channels interleaved, negative ones in two's complement, or the cause of a failure.
pub type Decoder = fn(stream: &[u8], columns: usize, rows: usize) -> Result<Vec<u16>, String>;

/// How to read. Start from the default, and change the fields you need.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct Options {
    /// An array, a segment, a series, a volume or a channel, where the file has several.
    pub part: Option<Part>,
    /// The sides of raw data, x fastest.
    pub size: Option<[u64; 3]>,
    /// The type of raw data, such as "uint16" or "float32".
    pub r#type: Option<String>,
    /// The byte order of raw data.
    pub endian: Option<Endian>,
    /// Takes a mesh's own triangles, or rows of numbers, as the facets of a complex.
    pub as_complex: bool,
    /// Without one, DICOM files in JPEG 2000 or JPEG-LS are refused.
    #[serde(skip)]
    pub decoder: Option<Decoder>,
}

#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(untagged)]
#[non_exhaustive]
pub enum Part {
    /// Counted from 0.
    Number(u32),
    /// A part's name. If no part has it, it may be a number in digits.
    Name(String),
}
