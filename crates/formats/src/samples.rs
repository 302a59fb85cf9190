//! A volume's values, for a caller that wants the numbers themselves.

use serde::Serialize;

use crate::error::Result;
use crate::limits::MAX_BYTES;
use crate::values::{Scalar, Values};
use crate::volume::Volume;

/// The values in the type that the file stored them in, unless a scale calls for another.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Samples {
    pub size: [usize; 3],
    /// "uint8", "int8", "uint16", "int16", "uint32", "int32", "float32" or "float64".
    pub r#type: String,
    /// Little-endian, with x fastest.
    #[serde(with = "serde_bytes")]
    #[cfg_attr(feature = "typescript", tsify(type = "Uint8Array"))]
    pub bytes: Vec<u8>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub spacing: Option<[f64; 3]>,
}

impl Samples {
    /// `whole` is the range of the values, if they are all whole numbers.
    pub(crate) fn of(volume: &Volume, whole: Option<[f64; 2]>) -> Result<Self> {
        let (stored, count) = (volume.values.scalar, volume.values.len());
        let fits =
            |limit: f64| stored.kind() != 'f' && whole.is_some_and(|[min, max]| min >= -limit && max < limit);
        let scalar = match stored {
            Scalar::F16 if !volume.is_scaled() => Scalar::F32,
            _ if !volume.is_scaled() && !matches!(stored, Scalar::U64 | Scalar::I64) => stored,
            _ if fits(32768.0) => Scalar::I16,
            _ if fits(2147483648.0) => Scalar::I32,
            _ if 8 * count as u64 > MAX_BYTES => Scalar::F32,
            _ => Scalar::F64,
        };
        let mut values = Values::with_capacity(scalar, count)?;
        if scalar == stored && !volume.is_scaled() {
            values.bytes.extend_from_slice(&volume.values.bytes);
        } else {
            values.extend(&mut volume.values.numbers().map(|stored| volume.value(stored)));
        }
        Ok(Self { size: volume.size, r#type: scalar.name(), bytes: values.bytes, spacing: volume.spacing })
    }
}
