//! MATLAB's files of versions 5 to 7, indexed `a(x, y, z)`. Structs and cells are searched for arrays too.

use std::borrow::Cow;

use crate::bytes::{Cursor, Endian};
use crate::choose::one_array;
use crate::compression::Compression;
use crate::context::Context;
use crate::error::{Result, refuse};
use crate::limits::{self, MAX_NESTING, MAX_PARTS};
use crate::text::{self, listed};
use crate::values::Scalar;
use crate::volume::{Series, Volume};

const HEADER: u64 = 128;
const MATRIX: u32 = 14;
const COMPRESSED: u32 = 15;

struct Element<'a> {
    kind: u32,
    data: Cursor<'a>,
}

struct Array<'a> {
    name: String,
    shape: Vec<u64>,
    is_complex: bool,
    values: Element<'a>,
}

pub fn recognise(bytes: &[u8]) -> bool {
    bytes.starts_with(b"MATLAB 5.0 MAT-file")
        || matches!(bytes.get(124..128), Some(b"\x00\x01IM" | b"\x01\x00MI"))
            && !bytes.starts_with(b"MATLAB 7.3")
}

pub fn read(bytes: &[u8], context: &mut Context) -> Result<Volume> {
    let endian = if bytes.get(126) == Some(&b'M') { Endian::Big } else { Endian::Little };
    let mut file = Cursor::new(bytes, endian, "its header or a variable");
    file.take(HEADER)?;
    let (mut variables, mut total) = (Vec::<Cow<[u8]>>::new(), 0);
    while !file.rest.is_empty() {
        let start = file.rest;
        let Element { kind, data } = element(&mut file)?;
        let variable = match kind {
            COMPRESSED => Compression::Zlib.inflate(data.rest)?.into(),
            _ => Cow::from(&start[..start.len() - file.rest.len()]),
        };
        total += variable.len() as u64;
        limits::checked_bytes(total)?;
        check_count(variables.len())?;
        variables.push(variable);
    }
    let mut arrays = Vec::new();
    for variable in &variables {
        collect(element(&mut Cursor::new(variable, endian, "a variable"))?, None, 0, &mut arrays)?;
    }
    if arrays.is_empty() {
        refuse!("The MATLAB file holds no full array of numbers. Save a sparse one with full(a).");
    }

    let ranked =
        |array: &Array| (array.name.clone(), array.shape.iter().filter(|&&side| side > 1).count().min(3));
    let array = arrays.remove(one_array(&arrays.iter().map(ranked).collect::<Vec<_>>(), context)?);
    if !arrays.is_empty() {
        context.note(format!("Left out: {}.", listed(arrays.iter().map(|array| &*array.name))));
    }
    array.volume(context)
}

fn check_count(count: usize) -> Result<()> {
    if count >= MAX_PARTS {
        refuse!("The file has more arrays than the limit of {MAX_PARTS}.");
    }
    Ok(())
}

/// Up to four bytes are packed into the tag. More are padded to eight, unless they are compressed.
fn element<'a>(cursor: &mut Cursor<'a>) -> Result<Element<'a>> {
    let word = cursor.u32()?;
    let (kind, length, room) = match u64::from(word >> 16) {
        0 => cursor.u32().map(u64::from).map(|length| (word, length, length.next_multiple_of(8)))?,
        length => (word & 0xffff, length, 4),
    };
    let data = Cursor::new(cursor.at(0).take(length)?, cursor.endian, "a variable");
    *cursor = cursor.at(if kind == COMPRESSED { length } else { room });
    Ok(Element { kind, data })
}

/// Adds the numeric arrays in a matrix, which goes by `path` if it lies inside another.
fn collect<'a>(
    matrix: Element<'a>,
    path: Option<String>,
    depth: usize,
    arrays: &mut Vec<Array<'a>>,
) -> Result<()> {
    const CELL: u32 = 1;
    const STRUCT: u32 = 2;
    let mut parts = matrix.data;
    if matrix.kind != MATRIX || parts.rest.is_empty() || depth > MAX_NESTING {
        return Ok(());
    }
    let flags = element(&mut parts)?.data.u32()?;
    let class = flags & 0xff;
    if !matches!(class, CELL | STRUCT | 6..=15) {
        return Ok(());
    }
    let mut sides = element(&mut parts)?.data;
    let shape: Vec<u64> = std::iter::from_fn(|| sides.u32().ok().map(u64::from)).collect();
    let name = path.unwrap_or(text::decode(element(&mut parts)?.data.rest).into_owned());
    match class {
        // The workspace of objects is an array without a name.
        _ if name.is_empty() || shape.contains(&0) => {}
        CELL => {
            for index in 1..=limits::product(&shape) {
                collect(element(&mut parts)?, Some(format!("{name}{{{index}}}")), depth + 1, arrays)?;
            }
        }
        STRUCT => {
            let width = element(&mut parts)?.data.u32()?.max(1) as usize;
            let fields = element(&mut parts)?.data.rest.chunks(width);
            let count = if fields.len() == 0 { 0 } else { limits::product(&shape) };
            for (index, field) in
                (1..=count).flat_map(|index| fields.clone().map(move |field| (index, field)))
            {
                let field = text::decode(field.split(|&byte| byte == 0).next().unwrap_or_default());
                let path =
                    if count == 1 { format!("{name}.{field}") } else { format!("{name}({index}).{field}") };
                collect(element(&mut parts)?, Some(path), depth + 1, arrays)?;
            }
        }
        _ => {
            check_count(arrays.len())?;
            arrays.push(Array { name, shape, is_complex: flags & 0x800 != 0, values: element(&mut parts)? });
        }
    }
    Ok(())
}

impl Array<'_> {
    /// Whatever its class, an array is stored in the narrowest type that holds its values.
    fn volume(mut self, context: &mut Context) -> Result<Volume> {
        if self.is_complex {
            refuse!("The array holds complex numbers. Save their real part or their modulus.");
        }
        let scalar = match self.values.kind {
            1 => Scalar::I8,
            2 => Scalar::U8,
            3 => Scalar::I16,
            4 => Scalar::U16,
            5 => Scalar::I32,
            6 => Scalar::U32,
            7 => Scalar::F32,
            9 => Scalar::F64,
            12 => Scalar::I64,
            13 => Scalar::U64,
            _ => refuse!("The MATLAB file is damaged: an array has no type of number."),
        };
        // The Image Processing Toolbox keeps a stack as rows × columns × 1 × slices.
        if self.shape.len() > 3 && self.shape[2] == 1 {
            self.shape.remove(2);
        }
        let (series, data) = (Series::new(&self.shape, context)?, self.values.data);
        Ok(Volume::new(series.size, series.values(data.rest, scalar, data.endian, series.voxels())?))
    }
}
