//! NRRD, with its data attached or in other files.

use super::header::{self, Fields};
use super::nrrd_segments::Segments;
use crate::bytes::Endian;
use crate::compression::Compression;
use crate::context::Context;
use crate::error::{Result, refuse};
use crate::file::File;
use crate::limits;
use crate::text::{self, Line, quoted};
use crate::values::{Scalar, Values};
use crate::volume::{Series, Volume, one_channel};

#[derive(Clone, Copy, PartialEq)]
enum Encoding {
    Raw,
    Text,
    Hex,
    Packed(Compression),
}

struct Header<'a> {
    fields: Fields,
    segments: Segments,
    lines: usize,
    rest: &'a [u8],
}

pub fn data_files(bytes: &[u8]) -> Result<Vec<String>> {
    Header::parse(bytes)?.data_files()
}

pub fn read(file: &File, files: &[File], context: &mut Context) -> Result<Volume> {
    let header = Header::parse(&file.bytes)?;
    let mut sizes = header.fields.sizes("sizes", "dimension")?;
    let mut spacing = header.spacing();
    let count = limits::product(&sizes);
    let kind = header.kind_of_channels(&sizes);
    let channels = if kind.is_some() { sizes.remove(0) } else { 1 };
    spacing.drain(..usize::from(kind.is_some()).min(spacing.len()));
    let is_segmentation = !header.segments.is_empty();
    // A segmentation's layers are its first axis, or else its last.
    let layers_last = is_segmentation && channels == 1 && sizes.len() == 4;
    let layers = if layers_last { sizes.remove(3) } else { channels };
    let series = Series::new(&sizes, context)?;

    let encoding = header.encoding()?;
    let (scalar, endian) = header.samples(encoding)?;
    let length = limits::checked_bytes(count.saturating_mul(scalar.width() as u64))?;
    let mut data = match &header.data_files()?[..] {
        [] => header.unpack(header.rest, header.lines, encoding, length)?,
        names => {
            header::join(file, names, files, length, |part, share| header.unpack(part, 0, encoding, share))?
        }
    };
    series.keep_chosen(&mut data);
    let mut values = Values::own(data, scalar, endian);
    let values = if is_segmentation {
        if layers_last {
            let voxels = series.voxels() as usize;
            values = values.gather(0, [layers as usize, voxels, 1], [voxels, 1, 0])?;
        }
        header.segments.select(values, layers as usize, context)?
    } else {
        let is_colour =
            |kind: String| kind.starts_with("rgb") || kind.ends_with("3color") || kind.ends_with("4color");
        one_channel(values, channels as usize, kind.is_some_and(is_colour), context)?
    };
    context.details.unit = header.unit();
    Ok(Volume::new(series.size, values).spaced(spacing))
}

impl<'a> Header<'a> {
    fn parse(bytes: &'a [u8]) -> Result<Self> {
        let mut header =
            Self { fields: Fields::default(), segments: Segments::default(), lines: 0, rest: bytes };
        let mut started = false;
        while let Some(text) = text::take_line(&mut header.rest) {
            header.lines += 1;
            let line = Line { number: header.lines, text: text.trim() };
            match line.text.split_once(':') {
                _ if !started => started = !line.text.is_empty(),
                _ if line.text.is_empty() => break,
                _ if line.text.starts_with('#') => {}
                _ if line.text.contains(":=") => header.segments.add(line.text),
                Some((name, value)) => {
                    header.fields.insert(name, line.number, value);
                    if header::key(name) == "datafile" && value.trim_start().starts_with("LIST") {
                        break;
                    }
                }
                None if header.rest.is_empty() => {
                    refuse!("The file is cut short: it ends inside its header.")
                }
                None => {
                    return Err(line.error(format!("{} is not a field of a NRRD header", quoted(line.text))));
                }
            }
        }
        Ok(header)
    }

    fn data_files(&self) -> Result<Vec<String>> {
        self.fields.get("data file").map_or(Ok(Vec::new()), |field| header::data_files(field, self.rest))
    }

    /// The kind of the fastest axis, if it runs over a voxel's channels and not through space.
    fn kind_of_channels(&self, sizes: &[u64]) -> Option<String> {
        let first = |name| self.fields.get(name).and_then(|line| line.words().next()).map(header::key);
        let kind = first("kinds").filter(|kind| !["domain", "space", "none", ""].contains(&kind.as_str()));
        let outside_space = first("space directions").filter(|direction| direction == "none");
        kind.or(outside_space)
            .filter(|kind| sizes.len() > 3 || sizes.len() == 3 && sizes[0] <= 4 && kind != "time")
    }

    /// For each axis, the length of its direction in space or else its spacing.
    fn spacing(&self) -> Vec<f64> {
        let Some(directions) = self.fields.get("space directions") else {
            return self.fields.lengths("spacings").unwrap_or_default();
        };
        let square =
            |word: &str| word.trim_matches([' ', '\t', '(']).parse().map_or(f64::NAN, |x: f64| x * x);
        let length = |vector: &str| vector.split(',').map(square).sum::<f64>().sqrt();
        directions.text.replace("none", ")").split_terminator(')').map(length).collect()
    }

    fn unit(&self) -> Option<String> {
        let units = self.fields.get("space units").or(self.fields.get("units"))?;
        units.text.split('"').skip(1).step_by(2).find_map(text::unit)
    }

    fn encoding(&self) -> Result<Encoding> {
        let line = self.fields.require("encoding")?;
        Ok(match header::key(line.text).as_str() {
            "raw" => Encoding::Raw,
            "ascii" | "text" | "txt" => Encoding::Text,
            "hex" => Encoding::Hex,
            "gz" | "gzip" => Encoding::Packed(Compression::Gzip),
            "bz2" | "bzip2" => Encoding::Packed(Compression::Bzip2),
            _ => return Err(line.error(format!("the encoding {} is not supported", quoted(line.text)))),
        })
    }

    fn samples(&self, encoding: Encoding) -> Result<(Scalar, Endian)> {
        let line = self.fields.require("type")?;
        let scalar = match header::key(line.text.trim_end_matches("_t")).as_str() {
            "signedchar" | "char" | "int8" => Scalar::I8,
            "uchar" | "unsignedchar" | "uint8" => Scalar::U8,
            "short" | "shortint" | "signedshort" | "signedshortint" | "int16" => Scalar::I16,
            "ushort" | "unsignedshort" | "unsignedshortint" | "uint16" => Scalar::U16,
            "int" | "signedint" | "int32" => Scalar::I32,
            "uint" | "unsignedint" | "uint32" => Scalar::U32,
            "longlong" | "longlongint" | "signedlonglong" | "signedlonglongint" | "int64" => Scalar::I64,
            "ulonglong" | "unsignedlonglong" | "unsignedlonglongint" | "uint64" => Scalar::U64,
            "float" | "float32" => Scalar::F32,
            "double" | "float64" => Scalar::F64,
            _ => return Err(line.error(format!("the type {} is not supported", quoted(line.text)))),
        };
        if encoding == Encoding::Text {
            return Ok((Scalar::F64, Endian::Little));
        }
        if scalar.width() == 1 {
            return Ok((scalar, Endian::Little));
        }
        let line = self.fields.require("endian")?;
        match header::key(line.text).as_str() {
            "little" => Ok((scalar, Endian::Little)),
            "big" => Ok((scalar, Endian::Big)),
            _ => Err(line.error(format!("{} is not a byte order", quoted(line.text)))),
        }
    }

    /// Lines are skipped before inflating, and bytes after.
    fn unpack(
        &self,
        mut data: &[u8],
        mut lines: usize,
        encoding: Encoding,
        length: usize,
    ) -> Result<Vec<u8>> {
        for _ in 0..self.fields.integer::<u64>("line skip")?.unwrap_or(0) {
            let Some(end) = data.iter().position(|&byte| byte == b'\n') else {
                refuse!("The file is cut short: it ends inside the lines to be skipped.");
            };
            (data, lines) = (&data[end + 1..], lines + 1);
        }
        let skip = self.fields.integer("byte skip")?.unwrap_or(0);
        let skipped = &data[i64::clamp(skip, 0, data.len() as i64) as usize..];
        match encoding {
            Encoding::Raw => header::payload(data, skip, length),
            Encoding::Packed(compression) => header::payload(&compression.inflate(data)?, skip, length),
            Encoding::Text => header::text_payload(skipped, lines, length),
            Encoding::Hex => header::payload(&from_hex(skipped)?, 0, length),
        }
    }
}

fn from_hex(text: &[u8]) -> Result<Vec<u8>> {
    let digits = text.iter().filter(|byte| !byte.is_ascii_whitespace());
    let Some(digits) =
        digits.map(|&byte| Some(char::from(byte).to_digit(16)? as u8)).collect::<Option<Vec<u8>>>()
    else {
        refuse!("The hexadecimal data hold something other than digits.");
    };
    Ok(digits.as_chunks().0.iter().map(|[high, low]| high << 4 | low).collect())
}
