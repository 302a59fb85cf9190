//! A DICOM file's elements (PS3.5). Only those named in [`tag`] are kept, and none is about a patient.

use std::borrow::Cow;

use crate::bytes::{Cursor, Endian};
use crate::compression::Compression;
use crate::error::{Result, refuse};
use crate::limits::MAX_PARTS;
use crate::text;

macro_rules! tags {
    ($($list:ident { $($name:ident $number:literal)* })*) => {$(
        $(pub const $name: u32 = $number;)*
        pub const $list: &[u32] = &[$($name),*];
    )*};
}

pub mod tag {
    tags! {
        VALUES {
            IMAGE_TYPE 0x0008_0008  INSTANCE_UID 0x0008_0018  MODALITY 0x0008_0060
            SERIES_DESCRIPTION 0x0008_103e
            THICKNESS 0x0018_0050  ECHO 0x0018_0086  SLICE_SPACING 0x0018_0088
            SERIES_UID 0x0020_000e  SERIES_NUMBER 0x0020_0011  INSTANCE_NUMBER 0x0020_0013
            POSITION 0x0020_0032  ORIENTATION 0x0020_0037  TIME_POINT 0x0020_0100
            FRAME_TIME_POINT 0x0020_9128
            CHANNELS 0x0028_0002  PHOTOMETRIC 0x0028_0004  PLANAR 0x0028_0006  FRAMES 0x0028_0008
            ROWS 0x0028_0010  COLUMNS 0x0028_0011  PIXEL_SPACING 0x0028_0030
            BITS_ALLOCATED 0x0028_0100  BITS_STORED 0x0028_0101  HIGH_BIT 0x0028_0102  SIGNED 0x0028_0103
            INTERCEPT 0x0028_1052  SLOPE 0x0028_1053
            SEGMENT_NUMBER 0x0062_0004  SEGMENT_LABEL 0x0062_0005  FRAME_SEGMENT 0x0062_000b
            FRAME_OFFSETS 0x3004_000c  DOSE_SCALE 0x3004_000e
            FLOAT_PIXELS 0x7fe0_0008  DOUBLE_PIXELS 0x7fe0_0009  PIXELS 0x7fe0_0010
        }
        SEQUENCES {
            FRAME_CONTENT 0x0020_9111  PLANE_POSITION 0x0020_9113  PLANE_ORIENTATION 0x0020_9116
            MODALITY_TABLE 0x0028_3000  PIXEL_MEASURES 0x0028_9110  VALUE_TRANSFORMATION 0x0028_9145
            SEGMENTS 0x0062_0002  SEGMENT_IDENTIFICATION 0x0062_000a
            SHARED_GROUPS 0x5200_9229  FRAME_GROUPS 0x5200_9230
        }
    }
}

const TRANSFER_SYNTAX: u32 = 0x0002_0010;
const ITEM: u32 = 0xfffe_e000;
const END_OF_ITEM: u32 = 0xfffe_e00d;
const END_OF_SEQUENCE: u32 = 0xfffe_e0dd;
const UNDEFINED: u32 = u32::MAX;
const MAX_DEPTH: usize = 32;

pub enum Value<'a> {
    /// With the two letters of their type, where the file gives them.
    Bytes(&'a [u8], [u8; 2]),
    Items(Vec<DataSet<'a>>),
    /// Compressed pixels, without their table of offsets.
    Fragments(Vec<&'a [u8]>),
}

pub struct DataSet<'a> {
    pub endian: Endian,
    elements: Vec<(u32, Value<'a>)>,
}

/// What follows a file's meta information, and how it is encoded.
pub struct Body<'a> {
    /// The transfer syntax's identifier after the standard's root, such as "1.2.4.70".
    pub syntax: String,
    pub bytes: Cow<'a, [u8]>,
}

impl<'a> Body<'a> {
    pub fn of(file: &'a [u8]) -> Result<Self> {
        let start = if super::has_signature(file) { 132 } else { 0 };
        let (mut meta, mut syntax) =
            (Cursor::new(file, Endian::Little, "its header").at(start), String::new());
        while meta.at(0).u16()? == 2 {
            let explicit = is_explicit(meta.rest);
            let (tag, _, length) = header(&mut meta, explicit)?;
            let value = meta.take(length.into())?;
            if tag == TRANSFER_SYNTAX {
                syntax = trimmed(value).trim_start_matches("1.2.840.10008.").into();
            }
        }
        let is_deflated = syntax == "1.2.1.99";
        Ok(Self {
            syntax,
            bytes: if is_deflated {
                Compression::Deflate.inflate(meta.rest)?.into()
            } else {
                meta.rest.into()
            },
        })
    }

    pub fn parse(&self) -> Result<DataSet<'_>> {
        let endian = if self.syntax == "1.2.2" { Endian::Big } else { Endian::Little };
        // Some writers announce types and leave them out, or the reverse.
        DataSet::parse(&mut Cursor::new(&self.bytes, endian, "an element"), is_explicit(&self.bytes), 0)
    }
}

pub fn is_explicit(element: &[u8]) -> bool {
    element.get(4..6).is_some_and(|letters| letters.iter().all(u8::is_ascii_uppercase))
}

/// An element's tag, type and length.
pub fn header(cursor: &mut Cursor, explicit: bool) -> Result<(u32, [u8; 2], u32)> {
    let tag = u32::from(cursor.u16()?) << 16 | u32::from(cursor.u16()?);
    if !explicit || tag >> 16 == ITEM >> 16 {
        return Ok((tag, [0; 2], cursor.u32()?));
    }
    let kind = [cursor.u8()?, cursor.u8()?];
    let short = cursor.u16()?;
    let is_long = matches!(&kind, [b'O', _] | b"SQ" | b"SV" | b"UC" | b"UN" | b"UR" | b"UT" | b"UV");
    Ok((tag, kind, if is_long { cursor.u32()? } else { short.into() }))
}

fn trimmed(bytes: &[u8]) -> String {
    text::decode(bytes).trim_matches(['\0', ' ']).into()
}

/// The next `length` bytes, or all that are left if a mark will end them.
fn enclosed<'a, T>(
    cursor: &mut Cursor<'a>,
    length: u32,
    read: impl FnOnce(&mut Cursor<'a>) -> Result<T>,
) -> Result<T> {
    if length == UNDEFINED {
        return read(cursor);
    }
    read(&mut Cursor::new(cursor.take(length.into())?, cursor.endian, "a sequence"))
}

impl<'a> DataSet<'a> {
    fn parse(cursor: &mut Cursor<'a>, explicit: bool, depth: usize) -> Result<Self> {
        if depth > MAX_DEPTH {
            refuse!("The file's sequences are nested deeper than the limit of {MAX_DEPTH}.");
        }
        let mut set = Self { endian: cursor.endian, elements: Vec::new() };
        while !cursor.rest.is_empty() {
            let (tag, kind, length) = header(cursor, explicit)?;
            let value = match tag {
                END_OF_ITEM => break,
                tag::PIXELS if length == UNDEFINED => Value::Fragments(fragments(cursor)?),
                _ if length == UNDEFINED || tag::SEQUENCES.contains(&tag) => {
                    // A sequence of unknown type has no types inside.
                    let explicit = explicit && &kind != b"UN";
                    Value::Items(enclosed(cursor, length, |cursor| items(cursor, explicit, depth))?)
                }
                _ => Value::Bytes(cursor.take(length.into())?, kind),
            };
            if (tag::VALUES.contains(&tag) || tag::SEQUENCES.contains(&tag)) && set.get(tag).is_none() {
                set.elements.push((tag, value));
            }
            if depth == 0 && (tag::FLOAT_PIXELS..=tag::PIXELS).contains(&tag) {
                break;
            }
        }
        Ok(set)
    }

    pub fn get(&self, tag: u32) -> Option<&Value<'a>> {
        self.elements.iter().find(|element| element.0 == tag).map(|element| &element.1)
    }

    fn cursor(&self, tag: u32) -> Cursor<'a> {
        Cursor::new(
            if let Some(Value::Bytes(bytes, _)) = self.get(tag) { bytes } else { &[] },
            self.endian,
            "",
        )
    }

    /// Empty if it is missing.
    pub fn text(&self, tag: u32) -> String {
        trimmed(self.cursor(tag).rest)
    }

    pub fn short(&self, tag: u32) -> Option<usize> {
        self.cursor(tag).u16().ok().map(usize::from)
    }

    pub fn long(&self, tag: u32) -> Option<u32> {
        self.cursor(tag).u32().ok()
    }

    /// Numbers in text, between backslashes.
    pub fn decimals(&self, tag: u32) -> Option<Vec<f64>> {
        let number = |word: &str| word.trim().replace(',', ".").parse().ok().filter(|x: &f64| x.is_finite());
        self.text(tag).split('\\').map(number).collect()
    }

    pub fn decimal(&self, tag: u32) -> Option<f64> {
        Some(self.decimals(tag)?[0])
    }

    pub fn items(&self, tag: u32) -> &[Self] {
        if let Some(Value::Items(items)) = self.get(tag) { items } else { &[] }
    }
}

fn items<'a>(cursor: &mut Cursor<'a>, explicit: bool, depth: usize) -> Result<Vec<DataSet<'a>>> {
    let mut items = Vec::new();
    while !cursor.rest.is_empty() {
        match header(cursor, false)? {
            (END_OF_SEQUENCE, ..) => break,
            (ITEM, ..) if items.len() == MAX_PARTS => {
                refuse!("A sequence is longer than the limit of {MAX_PARTS}.")
            }
            (ITEM, _, length) => {
                items.push(enclosed(cursor, length, |cursor| DataSet::parse(cursor, explicit, depth + 1))?)
            }
            _ => refuse!("The DICOM file is damaged: a sequence holds something other than items."),
        }
    }
    Ok(items)
}

fn fragments<'a>(cursor: &mut Cursor<'a>) -> Result<Vec<&'a [u8]>> {
    let mut fragments = Vec::new();
    while let (ITEM, _, length) = header(cursor, false)? {
        fragments.push(cursor.take(length.into())?);
    }
    Ok(fragments.split_off(fragments.len().min(1)))
}
