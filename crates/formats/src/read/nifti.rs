//! NIfTI-1, NIfTI-2 and their ancestor Analyze 7.5, as one file or as a `.hdr` with its `.img`.

use std::borrow::Cow;

use crate::bytes::{Cursor, Endian};
use crate::compression::Compression;
use crate::context::Context;
use crate::error::{Result, refuse};
use crate::file::File;
use crate::values::Scalar;
use crate::volume::{Series, Volume, one_channel};

const VERSION_1: u32 = 348;
const VERSION_2: u32 = 540;

struct Header {
    endian: Endian,
    /// The number of axes, then their lengths.
    dim: [i64; 8],
    datatype: i16,
    spacing: [f64; 3],
    unit: u8,
    offset: u64,
    slope: f64,
    intercept: f64,
    detached: bool,
}

/// A header opens with its own length, which gives away the version and the byte order.
fn version(bytes: &[u8]) -> Option<(u32, Endian)> {
    Endian::BOTH.into_iter().find_map(|endian| {
        let length = Cursor::new(bytes, endian, "").u32().ok()?;
        matches!(length, VERSION_1 | VERSION_2).then_some((length, endian))
    })
}

pub fn recognise(bytes: &[u8]) -> bool {
    version(bytes).is_some()
}

pub fn read(file: &File, files: &[File], context: &mut Context) -> Result<Volume> {
    let header = Header::parse(&file.bytes)?;
    let axes = match header.dim {
        [count @ 1..=7, ref sides @ ..] if sides[..count as usize].iter().all(|&side| side >= 0) => {
            sides[..count as usize].iter().map(|&side| side as u64).collect::<Vec<_>>()
        }
        dim => refuse!("The NIfTI header is damaged: its dimensions are {dim:?}."),
    };
    let series = Series::new(&axes, context)?;
    let (scalar, channels) = header.samples()?;
    let count = series.voxels() * channels as u64;

    let stored = if header.detached { image(file, files)? } else { Cow::from(&file.bytes) };
    let data = Cursor::new(&stored, header.endian, "").at(header.offset).rest;
    let values = one_channel(series.values(data, scalar, header.endian, count)?, channels, true, context)?;
    context.details.unit =
        [None, Some("m"), Some("mm"), Some("µm")][usize::from(header.unit & 3)].map(Into::into);

    let mut volume = Volume::new(series.size, values).spaced(header.spacing.into_iter().take(axes.len()));
    if header.slope != 0.0 && header.slope.is_finite() && channels == 1 {
        volume.slope = header.slope;
        volume.intercept = if header.intercept.is_finite() { header.intercept } else { 0.0 };
    }
    Ok(volume)
}

/// The names that the other file of a pair may have, if this is one of a pair.
pub fn other_half(file: &File) -> Vec<String> {
    let name = file.base_name();
    let name = name.strip_suffix(".gz").unwrap_or(name);
    let (stem, extension) = name.rsplit_once('.').unwrap_or((name, ""));
    let other = match extension {
        "hdr" => "img",
        "HDR" => "IMG",
        "img" => "hdr",
        "IMG" => "HDR",
        _ => return Vec::new(),
    };
    vec![format!("{stem}.{other}"), format!("{stem}.{other}.gz")]
}

/// The data of a detached header.
fn image<'a>(header: &File, files: &'a [File]) -> Result<Cow<'a, [u8]>> {
    let name = header.base_name();
    let name = format!("{}.img", name.rsplit_once('.').map_or(name, |(stem, _)| stem));
    match (header.companion(&name, files), header.companion(&format!("{name}.gz"), files)) {
        (Err(_), Ok(packed)) => Ok(Compression::Gzip.inflate(&packed.bytes)?.into()),
        (plain, _) => Ok(Cow::from(&plain?.bytes)),
    }
}

impl Header {
    fn parse(bytes: &[u8]) -> Result<Self> {
        let (length, endian) = version(bytes).unwrap_or((VERSION_1, Endian::Little));
        let bytes = Cursor::new(bytes, endian, "its header").take(length.into())?;
        let at = |offset: u64| Cursor::new(bytes, endian, "its header").at(offset);
        let mut dim = [0; 8];
        let mut header = if length == VERSION_1 {
            for (side, index) in dim.iter_mut().zip(0..) {
                *side = at(40 + 2 * index).i16()?.into();
            }
            // Analyze has no magic, and nothing where NIfTI keeps the intercept.
            let analyze = !matches!(&bytes[344..], b"n+1\0" | b"ni1\0");
            Self {
                endian,
                dim,
                datatype: at(70).i16()?,
                spacing: at(80).triple(Cursor::f32)?.map(f64::from),
                unit: if analyze { 0 } else { bytes[123] },
                offset: at(108).f32()? as u64,
                slope: at(112).f32()?.into(),
                intercept: if analyze { 0.0 } else { at(116).f32()?.into() },
                detached: analyze || bytes[345] == b'i',
            }
        } else {
            for (side, index) in dim.iter_mut().zip(0..) {
                *side = at(16 + 8 * index).i64()?;
            }
            Self {
                endian,
                dim,
                datatype: at(12).i16()?,
                spacing: at(112).triple(Cursor::f64)?,
                unit: at(500).u32()? as u8,
                offset: at(168).u64()?,
                slope: at(176).f64()?,
                intercept: at(184).f64()?,
                detached: bytes[5] == b'i',
            }
        };
        if !header.detached {
            header.offset = header.offset.max(u64::from(length) + 4);
        }
        Ok(header)
    }

    /// The type of a voxel's channels, and their number.
    fn samples(&self) -> Result<(Scalar, usize)> {
        Ok(match self.datatype {
            2 => (Scalar::U8, 1),
            4 => (Scalar::I16, 1),
            8 => (Scalar::I32, 1),
            16 => (Scalar::F32, 1),
            64 => (Scalar::F64, 1),
            128 => (Scalar::U8, 3),
            256 => (Scalar::I8, 1),
            512 => (Scalar::U16, 1),
            768 => (Scalar::U32, 1),
            1024 => (Scalar::I64, 1),
            1280 => (Scalar::U64, 1),
            2304 => (Scalar::U8, 4),
            32 | 1792 | 2048 => {
                refuse!("The scan holds complex numbers. Save their real part or their modulus.")
            }
            other => refuse!("The NIfTI data type {other} is not supported."),
        })
    }
}
