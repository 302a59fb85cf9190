//! Text as editors and spreadsheets save it: any Unicode encoding, any line end.

use std::borrow::Cow;
use std::fmt::Display;
use std::str::FromStr;

use crate::bytes::Endian;
use crate::error::{Error, Result};
use crate::limits;

/// Turns UTF-16 and UTF-32 into UTF-8 and drops a byte-order mark. Other bytes are left alone.
pub fn normalise(mut bytes: Vec<u8>) -> Vec<u8> {
    if let Some(text) =
        [4, 2].iter().find_map(|&width| Endian::BOTH.iter().find_map(|&e| widen(&bytes, width, e)))
    {
        bytes = text.into_bytes();
    }
    if bytes.starts_with("\u{feff}".as_bytes()) {
        bytes.drain(..3);
    }
    bytes
}

/// The text, if the bytes open with a byte-order mark, or plain characters, of this width and order.
fn widen(bytes: &[u8], width: usize, endian: Endian) -> Option<String> {
    let push = |unit: u32, &byte: &u8| unit << 8 | u32::from(byte);
    let units = bytes.chunks_exact(width).map(|unit| match endian {
        Endian::Big => unit.iter().fold(0, push),
        Endian::Little => unit.iter().rev().fold(0, push),
    });
    let head: Vec<u32> = units.clone().take(256).collect();
    let plain = head.iter().filter(|&&unit| matches!(unit, 9..=13 | 32..=126)).count();
    // Grey values near 100 are plain characters too, but have no gaps between words.
    let has_gaps = head.iter().any(|&unit| matches!(unit, 9..=13 | 32 | 44 | 59));
    let has_controls = head.iter().any(|&unit| matches!(unit, 0..=8 | 14..=25 | 27..=31));
    let unmarked = plain >= 3 && plain * 4 >= head.len() * 3 && has_gaps && !has_controls;
    (head.first() == Some(&0xfeff) || unmarked).then(|| match width {
        2 => String::from_utf16_lossy(&units.map(|unit| unit as u16).collect::<Vec<_>>()),
        _ => units.map(|unit| char::from_u32(unit).unwrap_or(char::REPLACEMENT_CHARACTER)).collect(),
    })
}

pub fn is_text(bytes: &[u8]) -> bool {
    bytes.iter().take(1024).all(|&byte| byte >= 32 || matches!(byte, 9..=13 | 26))
}

/// UTF-8, or else Latin-1: code pages differ only in titles and comments, which are not read.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let bytes = bytes.strip_suffix(b"\x1a").unwrap_or(bytes);
    str::from_utf8(bytes).map_or_else(|_| bytes.iter().map(|&byte| char::from(byte)).collect(), Cow::from)
}

/// Takes the first line off bytes whose rest may be binary.
pub fn take_line<'a>(bytes: &mut &'a [u8]) -> Option<Cow<'a, str>> {
    let (end, next) = line_end(bytes)?;
    let line = decode(&bytes[..end]);
    *bytes = &bytes[next..];
    Some(line)
}

/// Where the first line ends and the second starts.
fn line_end(bytes: &[u8]) -> Option<(usize, usize)> {
    let Some(end) = bytes.iter().position(|byte| matches!(byte, b'\n' | b'\r')) else {
        return (!bytes.is_empty()).then_some((bytes.len(), bytes.len()));
    };
    Some((end, end + if bytes[end..].starts_with(b"\r\n") { 2 } else { 1 }))
}

/// A trimmed line that knows its number, counted from 1.
#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub number: usize,
    pub text: &'a str,
}

/// The lines that are not blank.
pub fn lines(mut text: &str) -> impl Iterator<Item = Line<'_>> + Clone {
    let all = std::iter::from_fn(move || {
        let (end, next) = line_end(text.as_bytes())?;
        let line = &text[..end];
        text = &text[next..];
        Some(line.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}'))
    });
    all.zip(1..).map(|(text, number)| Line { number, text }).filter(|line| !line.text.is_empty())
}

/// The lines that hold more than a `#` comment, without it.
pub fn statements(text: &str) -> impl Iterator<Item = Line<'_>> + Clone {
    lines(text)
        .map(|line| Line { text: line.text.split('#').next().unwrap_or_default().trim_end(), ..line })
        .filter(|line| !line.text.is_empty())
}

impl<'a> Line<'a> {
    pub fn error(self, problem: impl Display) -> Error {
        Error::new(format!("On line {}, {problem}.", self.number))
    }

    pub fn words(self) -> impl Iterator<Item = &'a str> + Clone {
        self.text.split(|c: char| c.is_whitespace() || c == ',' || c == ';').filter(|word| !word.is_empty())
    }

    /// Parses a word of this line, which should be there and be `expected`.
    pub fn parse<T: FromStr>(self, word: Option<&str>, expected: &str) -> Result<T> {
        let word = word.ok_or_else(|| self.error(format!("{expected} is missing")))?;
        word.parse().map_err(|_| self.error(format!("{} is not {expected}", quoted(word))))
    }
}

/// Reads `count` numbers, however they are spread over lines, as little-endian doubles.
pub fn doubles<'a>(lines: impl Iterator<Item = Line<'a>> + Clone, count: usize) -> Result<Vec<u8>> {
    let length = limits::checked_bytes(count as u64 * size_of::<f64>() as u64)?;
    let words = lines.flat_map(|line| line.words().map(move |word| (line, word)));
    let found = words.clone().take(count).count();
    let mut bytes = limits::buffer(found * size_of::<f64>())?;
    for (line, word) in words {
        if bytes.len() == length {
            return Err(line.error(format!("there are more values than the {count} announced")));
        }
        bytes.extend(line.parse::<f64>(Some(word), "a number")?.to_le_bytes());
    }
    if found < count {
        return Err(Error::cut_short(&format!("its values, after {found} of {count}")));
    }
    Ok(bytes)
}

/// A piece of a file as a message may show it: short, and without control characters.
pub fn quoted(text: &str) -> String {
    const SHOWN: usize = 40;
    let shown: String = text.chars().take(SHOWN).map(|c| if c.is_control() { ' ' } else { c }).collect();
    format!("“{shown}{}”", if text.chars().nth(SHOWN).is_some() { "…" } else { "" })
}

/// The symbol of a unit of length, as headers spell it.
pub fn unit(name: &str) -> Option<String> {
    let symbol = match &*name.trim().to_lowercase() {
        "m" => "m",
        "cm" => "cm",
        "mm" | "millimeter" | "millimeters" => "mm",
        "um" | "µm" | "μm" | "\\u00b5m" | "micron" | "microns" | "micrometer" => "µm",
        "nm" | "nanometer" => "nm",
        _ => return None,
    };
    Some(symbol.into())
}

/// The first few names, for a message.
pub fn listed<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    let mut names = names.into_iter();
    let shown: Vec<String> = names.by_ref().take(4).map(quoted).collect();
    match names.count() {
        0 => shown.join(", "),
        more => format!("{} and {more} more", shown.join(", ")),
    }
}
