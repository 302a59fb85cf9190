//! A TIFF's chain of directories, each a page's tags.

use std::collections::BTreeSet;

use crate::bytes::{Cursor, Endian};
use crate::error::{Result, refuse};
use crate::limits::MAX_PARTS;
use crate::text;

pub mod tag {
    pub const SUBFILE_TYPE: u16 = 254;
    pub const WIDTH: u16 = 256;
    pub const HEIGHT: u16 = 257;
    pub const BITS: u16 = 258;
    pub const COMPRESSION: u16 = 259;
    pub const PHOTOMETRIC: u16 = 262;
    pub const FILL_ORDER: u16 = 266;
    pub const DESCRIPTION: u16 = 270;
    pub const STRIP_OFFSETS: u16 = 273;
    pub const CHANNELS: u16 = 277;
    pub const STRIP_HEIGHT: u16 = 278;
    pub const STRIP_LENGTHS: u16 = 279;
    pub const X_RESOLUTION: u16 = 282;
    pub const Y_RESOLUTION: u16 = 283;
    pub const PLANAR: u16 = 284;
    pub const FAX_OPTIONS: u16 = 292;
    pub const PREDICTOR: u16 = 317;
    pub const TILE_WIDTH: u16 = 322;
    pub const TILE_HEIGHT: u16 = 323;
    pub const TILE_OFFSETS: u16 = 324;
    pub const TILE_LENGTHS: u16 = 325;
    pub const EXTRA_CHANNELS: u16 = 338;
    pub const SAMPLE_FORMAT: u16 = 339;
    pub const JPEG_TABLES: u16 = 347;
    pub const SUBSAMPLING: u16 = 530;
    pub const DEPTH: u16 = 32997;
    pub const TILE_DEPTH: u16 = 32998;
    /// Has one entry for each plane of a MetaMorph stack.
    pub const METAMORPH_PLANES: u16 = 33629;
}

pub struct Directory<'a> {
    pub file: Cursor<'a>,
    big: bool,
    entries: &'a [u8],
}

struct Entry<'a> {
    /// The bytes in one value.
    width: u64,
    count: u64,
    values: Cursor<'a>,
}

fn word(cursor: &mut Cursor, big: bool) -> Result<u64> {
    if big { cursor.u64() } else { cursor.u32().map(u64::from) }
}

pub fn all(bytes: &[u8]) -> Result<Vec<Directory<'_>>> {
    let endian = if bytes[0] == b'I' { Endian::Little } else { Endian::Big };
    let list = Cursor::new(bytes, endian, "its list of pages");
    let big = list.at(2).u16()? == 43;
    let (mut directories, mut seen) = (Vec::new(), BTreeSet::new());
    let mut next = word(&mut list.at(if big { 8 } else { 4 }), big)?;
    while next != 0 {
        if !seen.insert(next) {
            refuse!("The TIFF is damaged: its pages run in a circle.");
        }
        if seen.len() > MAX_PARTS {
            refuse!("The TIFF has more pages than the limit of {MAX_PARTS}.");
        }
        let mut cursor = list.at(next);
        let length = if big { cursor.u64()?.saturating_mul(20) } else { 12 * u64::from(cursor.u16()?) };
        directories.push(Directory {
            file: Cursor::new(bytes, endian, "a page"),
            big,
            entries: cursor.take(length)?,
        });
        next = word(&mut cursor, big)?;
    }
    Ok(directories)
}

impl<'a> Directory<'a> {
    fn entry(&self, tag: u16) -> Option<Entry<'a>> {
        let entries = self.entries.chunks_exact(if self.big { 20 } else { 12 });
        let mut entries = entries.map(|entry| Cursor::new(entry, self.file.endian, "a tag"));
        let mut entry = entries.find_map(|mut entry| (entry.u16() == Ok(tag)).then_some(entry))?;
        let width = match entry.u16().ok()? {
            1 | 2 | 6 | 7 => 1,
            3 | 8 => 2,
            4 | 9 | 11 | 13 => 4,
            _ => 8,
        };
        let count = word(&mut entry, self.big).ok()?;
        let is_inline = count.saturating_mul(width) <= entry.rest.len() as u64;
        let values = if is_inline { entry } else { self.file.at(word(&mut entry, self.big).ok()?) };
        Some(Entry { width, count, values })
    }

    pub fn count(&self, tag: u16) -> Option<u64> {
        self.entry(tag).map(|entry| entry.count)
    }

    /// A missing tag has none.
    pub fn bytes(&self, tag: u16) -> Result<&'a [u8]> {
        self.entry(tag)
            .map_or(Ok(&[]), |mut entry| entry.values.take(entry.count.saturating_mul(entry.width)))
    }

    pub fn numbers(&self, tag: u16) -> Result<Vec<u64>> {
        let Some(Entry { width, count, mut values }) = self.entry(tag) else { return Ok(Vec::new()) };
        let number = |_| match width {
            1 => values.u8().map(u64::from),
            2 => values.u16().map(u64::from),
            _ => word(&mut values, width == 8),
        };
        (0..count).map(number).collect()
    }

    pub fn number(&self, tag: u16, default: u64) -> Result<u64> {
        Ok(self.numbers(tag)?.first().copied().unwrap_or(default))
    }

    /// Of a fraction.
    pub fn reciprocal(&self, tag: u16) -> Option<f64> {
        let mut values = self.entry(tag).filter(|entry| entry.width == 8)?.values;
        let numerator = values.u32().ok()?;
        Some(f64::from(values.u32().ok()?) / f64::from(numerator))
    }

    pub fn text(&self, tag: u16) -> Result<String> {
        Ok(text::decode(self.bytes(tag)?).trim_end_matches('\0').into())
    }
}
