//! MRC and CCP4 maps. Columns are x, rows y and sections z, whichever axes of the cell they follow.

use crate::bytes::{Cursor, Endian};
use crate::context::Context;
use crate::error::{Error, Result, refuse};
use crate::limits;
use crate::values::{Scalar, Values};
use crate::volume::{Meaning, Series, Volume, one_channel};

const HEADER: u64 = 1024;
const IMOD_STAMP: u32 = u32::from_le_bytes(*b"IMOD");
const VOLUME_STACKS: std::ops::RangeInclusive<u32> = 401..=630;

/// The header, in the byte order that makes sense of it: the machine stamp is often wrong.
fn header(bytes: &[u8]) -> Option<Cursor<'_>> {
    let sound = |header: Cursor| {
        let sides = header.triple(Cursor::u32).ok()?;
        let mode = header.at(12).u32().ok()?;
        (mode <= 101 && !sides.contains(&0)).then(|| limits::product(&sides.map(u64::from)))
    };
    let headers = Endian::BOTH.map(|endian| Cursor::new(bytes, endian, "its header"));
    headers
        .into_iter()
        .filter_map(|header| Some((sound(header)?, header)))
        .min_by_key(|pair| pair.0)
        .map(|pair| pair.1)
}

/// Old files have no signature, but name the three axes.
pub fn recognise(bytes: &[u8]) -> bool {
    header(bytes)
        .is_some_and(|header| header.at(208).rest.starts_with(b"MAP") || axis_order(header).is_some())
}

/// The axis of the cell that each axis of the file follows.
fn axis_order(header: Cursor) -> Option<[usize; 3]> {
    let order = header.at(64).triple(Cursor::u32).ok()?;
    (1..=3).all(|axis| order.contains(&axis)).then(|| order.map(|axis| axis as usize - 1))
}

pub fn read(bytes: &[u8], context: &mut Context) -> Result<Volume> {
    let header = header(bytes)
        .filter(|_| bytes.len() as u64 >= HEADER)
        .ok_or_else(|| Error::cut_short("its header"))?;
    let [nx, ny, sections] = header.triple(Cursor::u32)?.map(u64::from);
    let samples = header.at(28).triple(Cursor::u32)?;
    let is_stack =
        VOLUME_STACKS.contains(&header.at(88).u32()?) && sections.is_multiple_of(samples[2].into());
    let nz = if is_stack { samples[2].into() } else { sections };
    let series = Series::new(&[nx, ny, nz, sections / nz], context)?;
    let size = series.size;

    let data = header.at(HEADER + u64::from(header.at(92).u32()?)).rest;
    let read = |scalar: Scalar, count: u64| series.values(data, scalar, header.endian, count);
    let count = nx * ny * nz;
    let values = match header.at(12).u32()? {
        0 => read(if has_unsigned_bytes(header)? { Scalar::U8 } else { Scalar::I8 }, count)?,
        1 => read(Scalar::I16, count)?,
        2 => read(Scalar::F32, count)?,
        6 => read(Scalar::U16, count)?,
        12 => read(Scalar::F16, count)?,
        16 => one_channel(read(Scalar::U8, 3 * count)?, 3, true, context)?,
        101 => from_nibbles(&read(Scalar::U8, nx.div_ceil(2) * ny * nz)?.bytes, size[0]),
        3 | 4 => refuse!("The map holds complex numbers. Save their real part or their modulus."),
        mode => refuse!("The MRC mode {mode} is not supported."),
    };

    let order = axis_order(header).unwrap_or([0, 1, 2]);
    if order != [0, 1, 2] {
        let [a, b, c] = order.map(|axis| ["X", "Y", "Z"][axis]);
        context.note(format!("The axes are as stored: x, y and z run along the cell's {a}, {b} and {c}."));
    }
    let cell = header.at(40).triple(Cursor::f32)?;
    let meaning = if values.scalar == Scalar::I8 { Meaning::ShiftedBytes } else { Meaning::Unknown };
    let spacing = order.map(|axis| f64::from(cell[axis]) / f64::from(samples[axis]));
    let volume = Volume { meaning, ..Volume::new(size, values) }.spaced(spacing);
    context.details.unit = volume.spacing.map(|_| "Å".into());
    Ok(volume)
}

/// The standard's bytes are signed. IMOD flags its own, and other writers show theirs by their maximum.
fn has_unsigned_bytes(header: Cursor) -> Result<bool> {
    if header.at(152).u32()? == IMOD_STAMP {
        return Ok(header.at(156).u32()? & 1 == 0);
    }
    Ok(header.at(76).f32()? >= 0.0 && header.at(80).f32()? > 127.0)
}

/// Two values a byte, the low half first, with rows padded to whole bytes.
fn from_nibbles(bytes: &[u8], width: usize) -> Values {
    let rows = bytes.chunks_exact(width.div_ceil(2));
    Values::of_bytes(
        rows.flat_map(|row| row.iter().flat_map(|byte| [byte & 15, byte >> 4]).take(width)).collect(),
    )
}
