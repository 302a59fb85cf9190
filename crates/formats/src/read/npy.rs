//! NumPy arrays, indexed `a[x, y, z]` in either memory order.

use crate::bytes::{Cursor, Endian};
use crate::error::{Error, Result, refuse};
use crate::limits;
use crate::text::{self, quoted};
use crate::values::{Scalar, Values, require_length};
use crate::volume::Volume;

struct Array<'a> {
    dtype: String,
    fortran_order: bool,
    shape: Vec<u64>,
    data: &'a [u8],
}

pub fn read(bytes: &[u8], notes: &mut Vec<String>) -> Result<Volume> {
    let array = Array::parse(bytes)?;
    let mut shape = array.shape.clone();
    while let Some(axis) = shape.iter().rposition(|&side| side == 1).filter(|_| shape.len() > 3) {
        shape.remove(axis);
    }
    match shape[..] {
        [] => refuse!("The array holds a single number, not a picture."),
        [rows @ (4..), 3] => notes.push(format!(
            "The array is read as a flat picture of {rows} × 3 values. If it lists points, save it as text."
        )),
        [_, _, _, _, ..] => refuse!(
            "The array has {} dimensions, of shape {:?}, and a picture has 3. \
             Save one volume of it, such as a[0].",
            array.shape.len(),
            array.shape
        ),
        _ => {}
    }
    let size = limits::checked_size([0, 1, 2].map(|axis| shape.get(axis).copied().unwrap_or(1)))?;
    Ok(Volume::new(size, array.values(size)?))
}

/// How much of a picture an array is, for choosing among those of an `.npz`: the number of its long
/// axes, or 0 if it cannot be read as one.
pub fn rank(bytes: &[u8]) -> usize {
    let rank = Array::parse(bytes).map_or(0, |array| array.shape.iter().filter(|&&side| side > 1).count());
    if rank > 3 { 2 } else { rank }
}

impl<'a> Array<'a> {
    /// The header is a Python dictionary with three fixed keys.
    fn parse(bytes: &'a [u8]) -> Result<Self> {
        let mut cursor = Cursor::new(bytes, Endian::Little, "its header");
        let length = if cursor.take(8)?[6] == 1 { cursor.u16()?.into() } else { cursor.u32()?.into() };
        let header = text::decode(cursor.take(length)?).replace('"', "'").replace(char::is_whitespace, "");
        let damaged =
            |key: &str| Error::new(format!("The NumPy header is damaged: it has no valid “{key}”."));
        let field = |key: &str| header.split(&format!("'{key}':")).nth(1).ok_or_else(|| damaged(key));

        if field("descr")?.starts_with('[') {
            refuse!("The array holds records. Save one field of them, as a plain array.");
        }
        let dtype = field("descr")?.split('\'').nth(1).ok_or_else(|| damaged("descr"))?.into();
        let fortran_order = match field("fortran_order")?.split([',', '}']).next() {
            Some("True") => true,
            Some("False") => false,
            _ => return Err(damaged("fortran_order")),
        };
        let sides = field("shape")?.strip_prefix('(').and_then(|rest| rest.split_once(')'));
        let sides = sides.ok_or_else(|| damaged("shape"))?.0.split_terminator(',');
        let shape = sides.map(|side| side.trim_end_matches('L').parse().map_err(|_| damaged("shape")));
        Ok(Self { dtype, fortran_order, shape: shape.collect::<Result<_>>()?, data: cursor.rest })
    }

    fn values(&self, size: [usize; 3]) -> Result<Values> {
        let count = size.iter().product::<usize>() as u64;
        let read = |data: &[u8], scalar, endian| match self.fortran_order {
            true => Values::read(data, scalar, endian, count),
            false => Values::read_transposed(data, scalar, endian, size),
        };
        let endian = if self.dtype.starts_with('>') { Endian::Big } else { Endian::Little };
        let mut code = self.dtype.trim_start_matches(['<', '>', '|', '=']).chars();
        let (kind, width) = (code.next().unwrap_or('V'), code.as_str().parse().unwrap_or(0));
        let scalar = match (kind, width) {
            ('b', 1) | ('?', 0) => Some(Scalar::U8),
            ('f', 12 | 16) => {
                return read(
                    &long_doubles(self.data, width, endian, count)?.bytes,
                    Scalar::F64,
                    Endian::Little,
                );
            }
            ('c', _) => refuse!("The array holds complex numbers. Save their real part or their modulus."),
            ('O', _) => refuse!("The array holds pickled Python objects, not numbers."),
            _ => Scalar::of(kind, width),
        };
        match scalar {
            Some(scalar) => read(self.data, scalar, endian),
            None => refuse!("The array's type, {}, is not a real number.", quoted(&self.dtype)),
        }
    }
}

/// NumPy's `longdouble` is the padded 80-bit float on Intel, and IEEE's 128-bit one elsewhere. The
/// header does not say which, but Intel's spells out the leading 1 of every non-zero number.
fn long_doubles(data: &[u8], width: usize, endian: Endian, count: u64) -> Result<Values> {
    let length = limits::checked_bytes(count * width as u64)?;
    require_length(data, length as u64)?;
    let push = |bits: u128, &byte: &u8| bits << 8 | u128::from(byte);
    let patterns = data[..length].chunks_exact(width).map(|bytes| match endian {
        Endian::Big => bytes.iter().fold(0, push),
        Endian::Little => bytes.iter().rev().fold(0, push),
    });
    let intel = patterns.clone().all(|bits| (bits >> 63 & 1 == 0) == (bits >> 64 & 0x7fff == 0))
        && patterns.clone().any(|bits| bits >> 63 & 1 == 1);
    let number = |bits: u128| {
        let (head, fraction) =
            if intel { (bits >> 64, (bits as u64) << 1) } else { (bits >> 112, (bits >> 48) as u64) };
        let magnitude = match head as i32 & 0x7fff {
            0x7fff if fraction != 0 => f64::NAN,
            exponent => (1.0 + fraction as f64 / 2f64.powi(64)) * 2f64.powi(exponent - 16383),
        };
        if head & 0x8000 == 0 { magnitude } else { -magnitude }
    };
    Ok(Values::of_numbers(&patterns.map(number).collect::<Vec<_>>()))
}
