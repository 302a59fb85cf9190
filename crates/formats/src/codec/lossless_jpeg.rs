//! Lossless JPEG (ITU-T T.81, annex H): each sample is a prediction from its neighbours, plus a
//! difference in Huffman's code.

use super::damaged;
use crate::bytes::{Cursor, Endian};
use crate::error::{Error, Result, refuse};

const LOSSLESS_FRAME: u8 = 0xc3;
const HUFFMAN_TABLES: u8 = 0xc4;
const START_OF_SCAN: u8 = 0xda;
const RESTART_INTERVAL: u8 = 0xdd;

/// For each string of `bits` bits, the length of the code that it starts with and that code's symbol.
#[derive(Default)]
struct Huffman {
    bits: u32,
    entries: Vec<[u8; 2]>,
}

#[derive(Default)]
struct Image {
    columns: usize,
    precision: u32,
    /// The identifiers of the channels.
    channels: Vec<u8>,
    tables: [Huffman; 4],
    /// In pixels, or 0.
    restart_interval: usize,
    samples: Vec<u16>,
}

/// The interleaved samples of an image that should have this size.
pub fn decode(bytes: &[u8], [columns, rows, channels]: [usize; 3]) -> Result<Vec<u16>> {
    let mut file = Cursor::new(bytes, Endian::Big, "its pixels");
    let (mut image, mut decoded) = (Image { columns, ..Image::default() }, 0);
    while decoded < channels {
        while file.u8()? != 0xff {}
        let marker = match file.rest.first() {
            Some(0xff | 0x00 | 0xd0..=0xd9) => continue,
            _ => file.u8()?,
        };
        let length = file.u16()?.saturating_sub(2);
        let mut segment = Cursor::new(file.take(length.into())?, Endian::Big, "a JPEG header");
        match marker {
            LOSSLESS_FRAME => {
                image.precision = segment.u8()?.into();
                let size = [segment.u16()?, segment.u16()?, segment.u8()?.into()].map(usize::from);
                let specifications = segment.take(3 * size[2] as u64)?.chunks(3);
                let is_subsampled = channels > 1 && specifications.clone().any(|channel| channel[1] != 0x11);
                // Each sample takes at least a bit.
                if size != [rows, columns, channels]
                    || is_subsampled
                    || columns * rows * channels / 8 > bytes.len()
                {
                    return Err(damaged("the JPEG's size is not the image's"));
                }
                image.channels = specifications.map(|channel| channel[0]).collect();
                image.samples = vec![0; columns * rows * channels];
            }
            HUFFMAN_TABLES => {
                while !segment.rest.is_empty() {
                    let place = usize::from(segment.u8()? & 3);
                    image.tables[place] = Huffman::read(&mut segment)?;
                }
            }
            RESTART_INTERVAL => image.restart_interval = segment.u16()?.into(),
            START_OF_SCAN => decoded += image.scan(segment, &mut file.rest)?,
            0xc0..=0xcf => refuse!("The JPEG is not the lossless kind that the file announces."),
            _ => {}
        }
    }
    Ok(image.samples)
}

impl Image {
    /// Decodes the channels that a scan holds, and gives their number.
    fn scan(&mut self, mut header: Cursor, data: &mut &[u8]) -> Result<usize> {
        let mut coded = Vec::new();
        for _ in 0..header.u8()? {
            let (identifier, table) = (header.u8()?, usize::from(header.u8()? >> 4 & 3));
            let channel = self.channels.iter().position(|&known| known == identifier);
            coded.push((channel.ok_or_else(|| damaged("an unknown channel"))?, &self.tables[table]));
        }
        let (predictor, _, shift) = (header.u8()?, header.u8()?, u32::from(header.u8()? & 15));
        let is_sound = (1..=7).contains(&predictor) && (shift + 1..=16).contains(&self.precision);
        if !is_sound || coded.is_empty() || !self.restart_interval.is_multiple_of(self.columns) {
            return Err(damaged("a JPEG scan's header"));
        }
        let (step, row) = (self.channels.len(), self.columns * self.channels.len());
        let interval =
            if self.restart_interval == 0 { self.samples.len() } else { self.restart_interval * step };
        for samples in self.samples.chunks_mut(interval) {
            let mut bits = Bits::until_marker(data);
            for pixel in (0..samples.len()).step_by(step) {
                for &(channel, table) in &coded {
                    let at = pixel + channel;
                    let before = |distance: usize| i32::from(samples[at - distance] >> shift);
                    let prediction = match (pixel < row, pixel % row == 0) {
                        (true, true) => 1 << (self.precision - shift - 1),
                        (true, false) => before(step),
                        (false, true) => before(row),
                        (false, false) => predict(predictor, before(step), before(row), before(row + step)),
                    };
                    samples[at] = ((prediction + bits.difference(table)?) << shift) as u16;
                }
            }
            if bits.position > 8 * (bits.bytes.len() - PADDING) as u64 {
                return Err(Error::cut_short("its pixels"));
            }
        }
        Ok(coded.len())
    }
}

fn predict(predictor: u8, left: i32, above: i32, corner: i32) -> i32 {
    match predictor {
        1 => left,
        2 => above,
        3 => corner,
        4 => left + above - corner,
        5 => left + ((above - corner) >> 1),
        6 => above + ((left - corner) >> 1),
        _ => (left + above) >> 1,
    }
}

impl Huffman {
    fn read(segment: &mut Cursor) -> Result<Self> {
        let counts = segment.take(16)?;
        let bits = counts.iter().rposition(|&count| count > 0).map_or(1, |last| last + 1);
        let mut entries = Vec::new();
        for (length, &count) in (1..=bits).zip(counts) {
            for &symbol in segment.take(count.into())? {
                entries.resize(entries.len() + (1 << (bits - length)), [length as u8, symbol]);
                if entries.len() > 1 << bits || symbol > 16 {
                    return Err(damaged("a Huffman table"));
                }
            }
        }
        Ok(Self { bits: bits as u32, entries })
    }
}

/// Zeros after the data, so that a word can be read anywhere in them.
const PADDING: usize = 8;

struct Bits {
    bytes: Vec<u8>,
    position: u64,
}

impl Bits {
    /// Takes the coded data up to the next marker, and the marker too if it is a restart.
    fn until_marker(data: &mut &[u8]) -> Self {
        let mut bytes = Vec::new();
        loop {
            let (plain, rest) =
                data.split_at(data.iter().position(|&byte| byte == 0xff).unwrap_or(data.len()));
            bytes.extend_from_slice(plain);
            *data = match rest {
                [0xff, 0x00 | 0xd0..=0xd7, after @ ..] => after,
                [0xff, 0xff, ..] => &rest[1..],
                _ => rest,
            };
            match rest {
                [0xff, 0x00, ..] => bytes.push(0xff),
                [0xff, 0xff, ..] => {}
                _ => break,
            }
        }
        bytes.extend([0; PADDING]);
        Self { bytes, position: 0 }
    }

    fn difference(&mut self, table: &Huffman) -> Result<i32> {
        let word = self.bytes.get((self.position / 8) as usize..).and_then(<[u8]>::first_chunk);
        let word =
            u64::from_be_bytes(*word.ok_or_else(|| Error::cut_short("its pixels"))?) << (self.position % 8);
        let entry = table.entries.get((word >> 48 >> (16 - table.bits)) as usize);
        let &[length, size] = entry.ok_or_else(|| damaged("an unknown Huffman code"))?;
        self.position += u64::from(length + size % 16);
        Ok(match size {
            0 => 0,
            16 => 32768,
            _ => {
                let value = (word << length >> (64 - size)) as i32;
                if value >> (size - 1) == 1 { value } else { value + 1 - (1 << size) }
            }
        })
    }
}
