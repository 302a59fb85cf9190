//! A first walk through a TIFF's pages, which also restates the tags that the decoder gets wrong.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, Read, Seek, SeekFrom};

use ::tiff::tags::Tag;

use crate::bytes::{Cursor, Endian};
use crate::error::{Result, refuse};
use crate::limits::MAX_PARTS;

/// The file, with some of its bytes replaced.
pub struct Restated<'a> {
    file: io::Cursor<&'a [u8]>,
    patches: BTreeMap<u64, u8>,
}

/// A tag's first number, and the bytes that hold it.
#[derive(Clone, Copy)]
struct Entry {
    number: u64,
    offset: u64,
    width: usize,
}

/// The numbers of the pages that are not previews or masks, and the file as the decoder should see it.
pub fn survey(bytes: &[u8], endian: Endian) -> Result<(Vec<usize>, Restated<'_>)> {
    let file = Cursor::new(bytes, endian, "its list of pages");
    let big = file.at(2).u16()? == 43;
    let word = |cursor: &mut Cursor| if big { cursor.u64() } else { cursor.u32().map(u64::from) };
    let word_width = if big { 8 } else { 4 };
    let mut restated = Restated { file: io::Cursor::new(bytes), patches: BTreeMap::new() };
    let (mut pages, mut seen) = (Vec::new(), BTreeSet::new());
    let mut next = word(&mut file.at(word_width))?;
    while next != 0 {
        if !seen.insert(next) {
            refuse!("The TIFF is damaged: its pages run in a circle.");
        }
        if seen.len() > MAX_PARTS {
            refuse!("The TIFF has more pages than the limit of {MAX_PARTS}.");
        }
        let (mut directory, mut entries) = (file.at(next), BTreeMap::new());
        for _ in 0..if big { directory.u64()? } else { directory.u16()?.into() } {
            let (tag, kind, _count) = (directory.u16()?, directory.u16()?, word(&mut directory)?);
            let offset = (bytes.len() - directory.rest.len()) as u64;
            let mut value = Cursor::new(directory.take(word_width)?, endian, "a tag");
            let (number, width) = match kind {
                3 => (value.u16()?.into(), 2),
                4 => (value.u32()?.into(), 4),
                16 if big => (value.u64()?, 8),
                _ => continue,
            };
            entries.insert(tag, Entry { number, offset, width });
        }
        let entry = |tag: Tag| entries.get(&tag.to_u16()).copied();
        if entry(Tag::NewSubfileType).is_none_or(|flags| flags.number & 0b101 == 0) {
            pages.push(seen.len() - 1);
        }
        // The decoder would refuse a palette, and would invert the values where white is zero.
        if let Some(colours @ Entry { number: 0 | 3 | 4, .. }) = entry(Tag::PhotometricInterpretation) {
            const BLACK_IS_ZERO: u64 = 1;
            restated.set(colours, BLACK_IS_ZERO, endian);
        }
        // 2³² − 1 rows is the standard's way of saying "one strip", and overflows a 32-bit decoder.
        if let (Some(rows), Some(height)) = (entry(Tag::RowsPerStrip), entry(Tag::ImageLength))
            && rows.number > height.number
        {
            restated.set(rows, height.number, endian);
        }
        next = word(&mut directory)?;
    }
    Ok((pages, restated))
}

impl Restated<'_> {
    pub fn length(&self) -> u64 {
        self.file.get_ref().len() as u64
    }

    fn set(&mut self, entry: Entry, number: u64, endian: Endian) {
        let bytes = match endian {
            Endian::Little => number.to_le_bytes()[..entry.width].to_vec(),
            Endian::Big => number.to_be_bytes()[8 - entry.width..].to_vec(),
        };
        self.patches.extend((entry.offset..).zip(bytes));
    }
}

impl Read for Restated<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let start = self.file.position();
        let count = self.file.read(buffer)?;
        for (offset, &byte) in self.patches.range(start..self.file.position()) {
            buffer[(offset - start) as usize] = byte;
        }
        Ok(count)
    }
}

impl Seek for Restated<'_> {
    fn seek(&mut self, position: SeekFrom) -> io::Result<u64> {
        self.file.seek(position)
    }
}
