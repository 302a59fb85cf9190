//! Raw data, with x fastest. The caller or a name such as `rock_20x17x9_uint8.raw` gives their layout.

use crate::bytes::Endian;
use crate::context::Context;
use crate::error::{Error, Question, Result, refuse};
use crate::file::File;
use crate::format::Format;
use crate::limits;
use crate::options::Options;
use crate::source::RawLayout;
use crate::text::{self, quoted};
use crate::values::{Scalar, Values};
use crate::volume::Volume;

/// What is said of the data. The options go before the name.
struct Layout {
    size: Option<[u64; 3]>,
    scalar: Option<Scalar>,
    endian: Option<Endian>,
}

impl Layout {
    fn of(file: &File, options: &Options) -> Result<Self> {
        let name = file.base_name().to_lowercase().replace('×', "x");
        let words: Vec<&str> = name.split(|c: char| !c.is_ascii_alphanumeric()).collect();
        let scalar = match &options.r#type {
            None => words.iter().rev().find_map(|word| scalar(word)),
            Some(name) => Some(scalar(&name.to_lowercase()).ok_or_else(|| {
                Error::new(format!(
                    "The type {} is not one of uint8, int8, uint16, int16, uint32, int32, uint64, int64, \
                     float16, float32 and float64.",
                    quoted(name)
                ))
            })?),
        };
        let is_big = |word: &&str| matches!(*word, "be" | "bigendian" | "msb");
        let named_big = words.iter().any(is_big) || words.windows(2).any(|pair| pair == ["big", "endian"]);
        Ok(Self {
            size: options.size.or(size(&name)),
            scalar,
            endian: options.endian.or(named_big.then_some(Endian::Big)),
        })
    }

    /// The type with which the size makes up `length` bytes exactly.
    fn fitting_type(&self, length: usize) -> Option<Scalar> {
        let voxels = limits::product(&self.size?);
        let fits = |scalar: &Scalar| voxels.saturating_mul(scalar.width() as u64) == length as u64;
        match self.scalar {
            Some(scalar) => Some(scalar).filter(fits),
            None => [Scalar::U8, Scalar::U16, Scalar::F32, Scalar::F64].into_iter().find(fits),
        }
    }
}

fn scalar(word: &str) -> Option<Scalar> {
    Some(match word {
        "uchar" | "byte" | "ubyte" | "8bit" | "8bits" => Scalar::U8,
        "ushort" | "16bit" | "16bits" => Scalar::U16,
        "short" => Scalar::I16,
        "float" => Scalar::F32,
        "double" => Scalar::F64,
        _ => return Scalar::named(word),
    })
}

/// The last three numbers joined by x, or else the last two.
fn size(name: &str) -> Option<[u64; 3]> {
    let runs = name.split(|c: char| !c.is_ascii_digit() && c != 'x').map(|run| run.trim_matches('x'));
    let sides = |run: &str| run.split('x').map(|side| side.parse().ok()).collect::<Option<Vec<u64>>>();
    let sides = runs.filter_map(sides).filter(|sides| (2..=3).contains(&sides.len())).max_by_key(Vec::len)?;
    Some([sides[0], sides[1], sides.get(2).copied().unwrap_or(1)])
}

/// Whether the file is as long as its layout says, which goes before any look at its content. A size
/// in the name with no type is weaker: many a PNG has one.
pub fn fits(file: &File, options: &Options) -> bool {
    let Ok(layout) = Layout::of(file, options) else { return false };
    let is_unknown = || Format::by_signature(&file.bytes).is_none() && !text::is_text(&file.bytes);
    layout.fitting_type(file.bytes.len()).is_some()
        && !file.has_extension(&["gz", "bz2", "zip"])
        && (options.size.is_some() || layout.scalar.is_some() || file.has_extension(&["raw"]) || is_unknown())
}

/// By its extension, or by a whole layout in its name.
pub fn is_named_so(file: &File) -> bool {
    let layout = Layout::of(file, &Options::default());
    file.has_extension(&["raw"])
        || layout.is_ok_and(|layout| layout.size.is_some() && layout.scalar.is_some())
}

/// Whether its bytes must not be taken for text in another encoding.
pub fn may_be(file: &File, options: &Options) -> bool {
    let is_marked = matches!(file.bytes[..], [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [0xef, 0xbb, 0xbf, ..]);
    options.size.is_some() || is_named_so(file) && !is_marked
}

/// Bright bytes are text too, but have no lines of numbers.
pub fn holds_numbers_as_text(file: &File) -> bool {
    let head = &file.bytes[..file.bytes.len().min(1024)];
    text::is_text(head)
        && head.iter().any(u8::is_ascii_digit)
        && head.iter().any(|byte| b"\n\r,".contains(byte))
}

pub fn question(file: &File) -> Question {
    Question::Layout { length: file.bytes.len() as u64 }
}

/// Refuses a layout that is missing or does not fit.
pub fn check(file: &File, options: &Options) -> Result<()> {
    fitted(file, &Layout::of(file, options)?).map(drop)
}

fn fitted(file: &File, layout: &Layout) -> Result<([usize; 3], Scalar)> {
    let length = file.bytes.len();
    if length == 0 {
        refuse!("The file is empty.");
    }
    let ask = |message: String| Error::new(message).asking(question(file));
    let Some(sides @ [x, y, z]) = layout.size else {
        return Err(ask(format!(
            "These {length} bytes are raw data, which need their size and type, or their header."
        )));
    };
    let size = limits::checked_size(sides)?;
    let Some(scalar) = layout.fitting_type(length) else {
        let scalar = layout.scalar.unwrap_or(Scalar::U8);
        let needed = limits::product(&sides) * scalar.width() as u64;
        let fault = if needed > length as u64 { "is cut short, or has" } else { "has" };
        return Err(ask(format!(
            "{x} × {y} × {z} values of {} take {needed} bytes. The file has {length}, so it {fault} another layout.",
            scalar.name()
        )));
    };
    Ok((size, scalar))
}

pub fn read(file: &File, context: &mut Context) -> Result<Volume> {
    let layout = Layout::of(file, context.options)?;
    let (size @ [x, y, z], scalar) = fitted(file, &layout)?;
    let endian = layout.endian.unwrap_or(Endian::Little);
    let order = match endian {
        _ if scalar.width() == 1 => "",
        Endian::Little => ", little-endian",
        Endian::Big => ", big-endian",
    };
    context.note(format!(
        "The data are read as {x} × {y} × {z} values of {}{order}, with x fastest.",
        scalar.name()
    ));
    context.details.raw = Some(RawLayout { length: file.bytes.len() as u64, r#type: scalar.name(), endian });
    if layout.scalar.is_none() {
        context.note("The type was guessed from the file's length.");
    }
    Ok(Volume::new(size, Values::read(&file.bytes, scalar, endian, (x * y * z) as u64)?))
}
