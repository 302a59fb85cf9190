//! What the text headers of NRRD and MetaImage share: named fields, and data in other files.

use std::str::FromStr;

use crate::error::{Error, Result, refuse};
use crate::file::File;
use crate::limits::{self, MAX_PARTS};
use crate::text::{self, Line, quoted};
use crate::values::require_length;

/// Names are compared without case, spaces or underscores.
#[derive(Default)]
pub struct Fields(Vec<(String, usize, String)>);

pub fn key(name: &str) -> String {
    name.chars().filter(char::is_ascii_alphanumeric).map(|c| c.to_ascii_lowercase()).collect()
}

impl Fields {
    pub fn insert(&mut self, name: &str, line: usize, value: &str) {
        self.0.push((key(name), line, value.trim().into()));
    }

    pub fn get(&self, name: &str) -> Option<Line<'_>> {
        let key = key(name);
        self.0.iter().rfind(|field| field.0 == key).map(|(_, number, text)| Line { number: *number, text })
    }

    pub fn require(&self, name: &str) -> Result<Line<'_>> {
        self.get(name)
            .ok_or_else(|| Error::new(format!("The header is cut short, or lacks the field “{name}”.")))
    }

    pub fn integer<T: FromStr>(&self, name: &str) -> Result<Option<T>> {
        self.get(name).map(|line| line.parse(Some(line.text), "a whole number")).transpose()
    }

    /// The lengths of the axes, which must be as many as the field `dimension` says.
    pub fn sizes(&self, name: &str, dimension: &str) -> Result<Vec<u64>> {
        let line = self.require(name)?;
        let sizes: Vec<u64> =
            line.words().map(|word| line.parse(Some(word), "a size")).collect::<Result<_>>()?;
        let dimension = self.integer(dimension)?.unwrap_or(sizes.len().max(1));
        if sizes.len() != dimension || sizes.is_empty() || sizes.contains(&0) {
            return Err(line.error(format!("{} are not {dimension} positive sizes", quoted(line.text))));
        }
        Ok(sizes)
    }

    /// Numbers that only affect the drawing, so that a bad one is NaN rather than an error.
    pub fn lengths(&self, name: &str) -> Option<Vec<f64>> {
        Some(self.get(name)?.words().map(|word| word.parse().unwrap_or(f64::NAN)).collect())
    }
}

/// The files that a field names: one, a `LIST` on the lines that follow, or `slice%03d.raw 1 90 1`.
pub fn data_files(field: Line, following: &[u8]) -> Result<Vec<String>> {
    let words: Vec<&str> = field.text.split_whitespace().collect();
    let range: Vec<i32> = words.iter().skip(1).map_while(|word| word.parse().ok()).collect();
    let names: Vec<String> = match (&words[..], &range[..]) {
        (["LIST", ..], _) => {
            text::lines(&text::decode(following)).map(|line| line.text.into()).take(MAX_PARTS).collect()
        }
        ([pattern, ..], &[first, last, ref step @ ..]) if pattern.contains('%') => {
            let (first, last, step) =
                (i64::from(first), i64::from(last), step.first().map_or(1, |&step| step.into()));
            let count = (last - first).checked_div(step).unwrap_or(-1) + 1;
            if count > MAX_PARTS as i64 {
                refuse!("The header names more files than the limit of {MAX_PARTS}.");
            }
            (0..count).map_while(|index| numbered(pattern, first + index * step)).collect()
        }
        ([], _) => Vec::new(),
        _ => vec![field.text.into()],
    };
    if names.is_empty() { Err(field.error("no data file is named")) } else { Ok(names) }
}

/// Fills in a pattern's `%d` or `%03d`.
fn numbered(pattern: &str, number: i64) -> Option<String> {
    let (before, rest) = pattern.split_once('%').filter(|_| pattern.len() < 1024)?;
    let (width, after) = rest.split_once(['d', 'i', 'u'])?;
    let width = usize::from(width.trim_start_matches('.').parse::<u8>().unwrap_or(0));
    Some(format!("{before}{number:0width$}{after}"))
}

/// Joins `length` bytes of data, in equal shares from the files named. `unpack` is given a file's
/// bytes and its share.
pub fn join(
    header: &File,
    names: &[String],
    files: &[File],
    length: usize,
    unpack: impl Fn(&[u8], usize) -> Result<Vec<u8>>,
) -> Result<Vec<u8>> {
    let parts: Vec<&File> = names.iter().map(|name| header.companion(name, files)).collect::<Result<_>>()?;
    if !length.is_multiple_of(parts.len()) {
        refuse!("The header's sizes cannot be shared out among its {} data files.", parts.len());
    }
    let unpack =
        |part: &File| unpack(&part.bytes, length / parts.len()).map_err(|error| error.in_file(&part.name));
    let mut data = unpack(parts[0])?;
    for part in &parts[1..] {
        data.extend(unpack(part)?);
    }
    Ok(data)
}

/// The `length` bytes after the first `skip`, where a skip of −1 means the last bytes.
pub fn payload(data: &[u8], skip: i64, length: usize) -> Result<Vec<u8>> {
    if skip < -1 {
        refuse!("The header asks to skip {skip} bytes. Only −1 has a meaning, the end of the data.");
    }
    let start = u64::try_from(skip)
        .map_or(data.len().saturating_sub(length), |skip| skip.min(data.len() as u64) as usize);
    require_length(&data[start..], length as u64)?;
    let mut bytes = limits::buffer(length)?;
    bytes.extend_from_slice(&data[start..start + length]);
    Ok(bytes)
}

/// Reads `length` bytes' worth of doubles from text, which follows `lines_before` lines of its file.
pub fn text_payload(data: &[u8], lines_before: usize, length: usize) -> Result<Vec<u8>> {
    let text = text::decode(data);
    let lines = text::statements(&text).map(|line| Line { number: line.number + lines_before, ..line });
    text::doubles(lines, length / size_of::<f64>())
}
