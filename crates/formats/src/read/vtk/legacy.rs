//! VTK's legacy format: lines of keywords, each perhaps followed by numbers as text or big-endian binary.

use super::Array;
use crate::bytes::{Cursor, Endian};
use crate::context::Context;
use crate::error::{Error, Result, refuse};
use crate::foreign;
use crate::limits::{self, MAX_PARTS};
use crate::text::{self, quoted};
use crate::values::{Scalar, Values};
use crate::volume::{Volume, one_channel};

struct Reader<'a> {
    rest: &'a [u8],
    is_binary: bool,
}

/// An array's numbers, as the file has them.
struct Stored<'a> {
    kind: String,
    count: u64,
    bytes: &'a [u8],
}

pub fn recognise(bytes: &[u8]) -> bool {
    bytes.trim_ascii_start().get(..14).is_some_and(|start| start.eq_ignore_ascii_case(b"# vtk DataFile"))
}

pub fn read(bytes: &[u8], context: &mut Context) -> Result<Volume> {
    let mut file = Reader { rest: bytes.trim_ascii_start(), is_binary: false };
    // The version, and a title that may be blank.
    (0..2).for_each(|_| drop(text::take_line(&mut file.rest)));
    let (mut points, mut spacing, mut section) = (None, Vec::new(), None::<(bool, u64)>);
    let (mut arrays, mut stored, mut fields) = (Vec::<Array>::new(), Vec::new(), 0u64);
    while let Some(words) = file.words() {
        let word = |index: usize| words.get(index).map_or("", String::as_str);
        let fault =
            || Error::new(format!("The VTK file is cut short or damaged at {}.", quoted(&words.join(" "))));
        let number = |index: usize| word(index).parse::<u64>().map_err(|_| fault());
        let (keyword, tuples) = (word(0).to_lowercase(), section.map_or(0, |section| section.1));
        let (name, kind, channels, tuples) = match &*keyword {
            "metadata" => {
                while text::take_line(&mut file.rest).is_some_and(|line| !line.trim().is_empty()) {}
                continue;
            }
            _ if fields > 0 => (word(0), word(3), number(1)?, number(2)?),
            "scalars" => (word(1), word(2), number(3).unwrap_or(1), tuples),
            "color_scalars" => (word(1), "colour", number(2)?, tuples),
            "lookup_table" => ("", "colour", 4, number(2)?),
            "vectors" | "normals" => (word(1), word(2), 3, tuples),
            "tensors" => (word(1), word(2), 9, tuples),
            "tensors6" => (word(1), word(2), 6, tuples),
            "texture_coordinates" => (word(1), word(3), number(2)?, tuples),
            "global_ids" | "pedigree_ids" => (word(1), word(2), 1, tuples),
            _ => {
                match &*keyword {
                    "binary" => file.is_binary = true,
                    "dataset" if !word(1).eq_ignore_ascii_case("structured_points") => {
                        return Err(foreign::vtk_data_set(word(1)));
                    }
                    "dimensions" => points = Some([number(1)?, number(2)?, number(3)?]),
                    "extent" => {
                        let end =
                            |index: usize| word(index).parse::<i32>().map(i64::from).map_err(|_| fault());
                        let side = |at: usize| Ok::<_, Error>((end(at + 1)? - end(at)? + 1).max(0) as u64);
                        points = Some([side(1)?, side(3)?, side(5)?]);
                    }
                    "spacing" | "aspect_ratio" => {
                        spacing = words[1..].iter().map(|word| word.parse().unwrap_or(0.0)).collect()
                    }
                    "point_data" | "cell_data" => section = Some((keyword == "cell_data", number(1)?)),
                    "field" => fields = number(2)?,
                    "ascii" | "dataset" | "origin" | "direction" => {}
                    _ => return Err(fault()),
                }
                points.map(|points| limits::checked_size(points.map(|side| side.max(2) - 1))).transpose()?;
                continue;
            }
        };
        let is_scalars = fields == 0 && keyword.ends_with("scalars");
        if is_scalars && kind != "colour" {
            file.skip_table_name();
        }
        fields = fields.saturating_sub(1);
        let numbers = file.numbers(kind, channels.saturating_mul(tuples))?;
        if let Some((in_cells, _)) =
            section.filter(|_| !name.is_empty() && kind != "string" && numbers.count > 0)
        {
            if arrays.len() == MAX_PARTS {
                refuse!("The file has more arrays than the limit of {MAX_PARTS}.");
            }
            arrays.push(Array {
                name: name.replace("%20", " "),
                channels: channels as usize,
                in_cells,
                is_active: is_scalars,
            });
            stored.push(numbers);
        }
    }
    let chosen = super::choose(&arrays, context)?;
    let (array, stored) = (&arrays[chosen], &stored[chosen]);
    let size = array.size(points.ok_or_else(|| Error::new("The VTK image has no DIMENSIONS."))?)?;
    if stored.count != limits::product(&[size.iter().product::<usize>() as u64, array.channels as u64]) {
        refuse!("The VTK file is damaged: its DIMENSIONS do not fit its {} values.", stored.count);
    }
    let values =
        one_channel(stored.values(file.is_binary)?, array.channels, stored.kind == "colour", context)?;
    Ok(Volume::new(size, values).spaced(spacing))
}

impl<'a> Reader<'a> {
    /// Of the next line that has any.
    fn words(&mut self) -> Option<Vec<String>> {
        self.rest = self.rest.trim_ascii_start();
        // Binary data follow a line feed, and may begin with another.
        let line = match self.rest.iter().position(|&byte| byte == b'\n').filter(|_| self.is_binary) {
            Some(end) => text::decode(self.rest.split_off(..=end)?),
            None => text::take_line(&mut self.rest)?,
        };
        Some(line.split_whitespace().take(16).map(String::from).collect())
    }

    fn skip_table_name(&mut self) {
        if self
            .rest
            .trim_ascii_start()
            .get(..12)
            .is_some_and(|start| start.eq_ignore_ascii_case(b"LOOKUP_TABLE"))
        {
            self.words();
        }
    }

    fn numbers(&mut self, kind: &str, count: u64) -> Result<Stored<'a>> {
        let (kind, start) = (kind.to_lowercase(), self.rest);
        let cut_short = || Error::cut_short("its values");
        let mut cursor = Cursor::new(self.rest, Endian::Big, "its values");
        match &*kind {
            "string" => (0..count).try_for_each(|_| match self.is_binary {
                // The two highest bits tell how many bytes hold the length.
                true => {
                    let width = 8 >> (cursor.at(0).u8()? >> 6);
                    let length =
                        cursor.take(width)?.iter().fold(0, |length, &byte| length << 8 | u64::from(byte));
                    cursor.take(length & (u64::MAX >> (66 - 8 * width))).map(drop)
                }
                false => text::take_line(&mut cursor.rest).map(drop).ok_or_else(cut_short),
            })?,
            _ if !self.is_binary => {
                for _ in 0..count {
                    let word = Some(cursor.rest.trim_ascii_start())
                        .filter(|rest| !rest.is_empty())
                        .ok_or_else(cut_short)?;
                    cursor.rest =
                        &word[word.iter().position(u8::is_ascii_whitespace).unwrap_or(word.len())..];
                }
            }
            "bit" => _ = cursor.take(count.div_ceil(8))?,
            _ => _ = cursor.take(count.saturating_mul(scalar(&kind)?.width() as u64))?,
        }
        self.rest = cursor.rest;
        Ok(Stored { kind, count, bytes: &start[..start.len() - self.rest.len()] })
    }
}

fn scalar(kind: &str) -> Result<Scalar> {
    Ok(match kind {
        "unsigned_char" | "colour" => Scalar::U8,
        "char" | "signed_char" => Scalar::I8,
        "unsigned_short" => Scalar::U16,
        "short" => Scalar::I16,
        "unsigned_int" => Scalar::U32,
        "int" | "vtkidtype" => Scalar::I32,
        "unsigned_long" | "vtktypeuint64" => Scalar::U64,
        "long" | "vtktypeint64" => Scalar::I64,
        "float" => Scalar::F32,
        "double" => Scalar::F64,
        _ => match kind.strip_prefix("vtktype").and_then(Scalar::named) {
            Some(scalar) => scalar,
            None => refuse!("The VTK type {} is not supported.", quoted(kind)),
        },
    })
}

impl Stored<'_> {
    fn values(&self, is_binary: bool) -> Result<Values> {
        limits::checked_bytes(self.count)?;
        if is_binary && self.kind == "bit" {
            return Ok(Values::of_bytes(
                (0..self.count as usize).map(|at| self.bytes[at / 8] >> (7 - at % 8) & 1).collect(),
            ));
        }
        if is_binary {
            return Values::read(self.bytes, scalar(&self.kind)?, Endian::Big, self.count);
        }
        let values = super::from_text(&text::decode(self.bytes), self.count)?;
        // Text has colours from 0 to 1, where binary has bytes.
        Ok(if self.kind == "colour" {
            Values::of_bytes(values.numbers().map(|x| (x * 255.0).round() as u8).collect())
        } else {
            values
        })
    }
}
