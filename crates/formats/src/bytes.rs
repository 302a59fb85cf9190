//! Numbers out of binary data, with a message where the data run out.

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result};
use crate::scalar::Scalar;

/// The order of a number's bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Endian {
    Little,
    Big,
}

impl Endian {
    pub(crate) const BOTH: [Self; 2] = [Self::Little, Self::Big];
}

/// A position in some part of a file.
#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub rest: &'a [u8],
    pub endian: Endian,
    /// What to call these bytes if they are cut short.
    part: &'static str,
}

macro_rules! numbers {
    ($($type:ident)*) => {$(
        pub fn $type(&mut self) -> Result<$type> {
            let mut bytes = [0; size_of::<$type>()];
            bytes.copy_from_slice(self.take(size_of::<$type>() as u64)?);
            Ok(match self.endian {
                Endian::Little => $type::from_le_bytes(bytes),
                Endian::Big => $type::from_be_bytes(bytes),
            })
        }
    )*};
}

impl<'a> Cursor<'a> {
    pub fn new(bytes: &'a [u8], endian: Endian, part: &'static str) -> Self {
        Self { rest: bytes, endian, part }
    }

    /// A cursor `offset` bytes further on, or at the end.
    pub fn at(self, offset: u64) -> Self {
        Self { rest: &self.rest[offset.min(self.rest.len() as u64) as usize..], ..self }
    }

    pub fn take(&mut self, count: u64) -> Result<&'a [u8]> {
        let halves = usize::try_from(count).ok().and_then(|count| self.rest.split_at_checked(count));
        let (taken, rest) = halves.ok_or_else(|| Error::cut_short(self.part))?;
        self.rest = rest;
        Ok(taken)
    }

    pub fn triple<T>(mut self, number: impl Fn(&mut Self) -> Result<T>) -> Result<[T; 3]> {
        Ok([number(&mut self)?, number(&mut self)?, number(&mut self)?])
    }

    pub fn number(&mut self, scalar: Scalar) -> Result<f64> {
        Ok(match scalar {
            Scalar::U8 => self.u8()?.into(),
            Scalar::I8 => self.i8()?.into(),
            Scalar::U16 => self.u16()?.into(),
            Scalar::I16 => self.i16()?.into(),
            Scalar::U32 => self.u32()?.into(),
            Scalar::I32 => self.i32()?.into(),
            Scalar::U64 => self.u64()? as f64,
            Scalar::I64 => self.i64()? as f64,
            Scalar::F16 => half::f16::from_bits(self.u16()?).to_f64(),
            Scalar::F32 => self.f32()?.into(),
            Scalar::F64 => self.f64()?,
        })
    }

    numbers!(u8 i8 u16 i16 u32 i32 u64 i64 f32 f64);
}

/// Where `needle` first occurs.
pub fn find(bytes: &[u8], needle: &[u8]) -> Option<usize> {
    bytes.windows(needle.len()).position(|window| window[0] == needle[0] && window == needle)
}
