//! From a strip or a tile as it is stored to little-endian numbers.

use std::borrow::Cow;

use super::directory::{Directory, tag};
use super::page::contradiction;
use crate::bytes::Endian;
use crate::codec::jpeg::Colours;
use crate::codec::{self, fax};
use crate::compression::Compression;
use crate::error::{Result, refuse};
use crate::values::{Scalar, Values};

#[derive(Clone, Copy, PartialEq)]
enum Method {
    Plain,
    Huffman,
    Fax(fax::Mode),
    Lzw,
    Jpeg,
    Deflate,
    PackBits,
    Zstandard,
}

pub struct Coding<'a> {
    pub scalar: Scalar,
    method: Method,
    pub bits: usize,
    /// Those that a chunk interleaves.
    channels: usize,
    endian: Endian,
    predictor: u64,
    reversed_bits: bool,
    jpeg_tables: &'a [u8],
}

impl<'a> Coding<'a> {
    pub fn new(directory: &Directory<'a>, channels: usize) -> Result<Self> {
        let unsupported = |name: &str| {
            refuse!(
                "TIFFs compressed with {name} are not supported. Save it with LZW, Deflate or no compression."
            )
        };
        let method = match directory.number(tag::COMPRESSION, 1)? {
            1 => Method::Plain,
            2 => Method::Huffman,
            3 if directory.number(tag::FAX_OPTIONS, 0)? & 1 == 1 => {
                Method::Fax(fax::Mode::Group3_2D { k: 1 })
            }
            3 => Method::Fax(fax::Mode::Group3_1D),
            4 => Method::Fax(fax::Mode::Group4),
            5 => Method::Lzw,
            7 => Method::Jpeg,
            8 | 32946 => Method::Deflate,
            32773 => Method::PackBits,
            34926 | 50000 => Method::Zstandard,
            6 => return unsupported("old-style JPEG"),
            33003..=33005 | 34712 => return unsupported("JPEG 2000"),
            34925 => return unsupported("LZMA"),
            50001 => return unsupported("WebP"),
            other => return unsupported(&format!("method {other}")),
        };
        let depths = directory.numbers(tag::BITS)?;
        let bits = depths.first().map_or(1, |&bits| bits.min(255) as usize);
        let kind = match directory.number(tag::SAMPLE_FORMAT, 1)? {
            1 | 4 => 'u',
            2 => 'i',
            3 => 'f',
            _ => refuse!("The TIFF holds complex numbers, or others of an unsupported kind."),
        };
        let is_whole = bits.is_multiple_of(8);
        let is_known =
            depths.windows(2).all(|pair| pair[0] == pair[1]) && (is_whole || kind == 'u' && bits < 16);
        let Some(scalar) = Scalar::of(kind, bits.div_ceil(8)).filter(|_| is_known) else {
            refuse!("TIFFs with {bits} bits a value are not supported. Save it with 8, 16 or 32.");
        };
        let predictor = directory.number(tag::PREDICTOR, 1)?.max(1);
        let fits = match method {
            Method::Huffman | Method::Fax(_) => bits * channels == 1,
            Method::Jpeg => bits == 8,
            _ => predictor == 1 || predictor <= 3 && is_whole,
        };
        if !fits {
            return Err(contradiction());
        }
        Ok(Self {
            scalar,
            method,
            bits,
            channels,
            endian: directory.file.endian,
            predictor,
            reversed_bits: directory.number(tag::FILL_ORDER, 1)? == 2,
            jpeg_tables: directory.bytes(tag::JPEG_TABLES)?,
        })
    }

    pub fn is_plain(&self) -> bool {
        self.method == Method::Plain
    }

    pub fn is_jpeg(&self) -> bool {
        self.method == Method::Jpeg
    }

    /// Rows start on whole bytes.
    pub fn stored_length(&self, [columns, rows]: [usize; 2]) -> usize {
        ((columns * self.channels) as u64 * self.bits as u64).div_ceil(8) as usize * rows
    }

    /// As many whole rows as there are.
    pub fn decode(&self, stored: &[u8], size: [usize; 2]) -> Result<Vec<u8>> {
        let (length, row_length) = (self.stored_length(size), self.stored_length([size[0], 1]));
        let stored = if self.is_plain() { &stored[..length.min(stored.len())] } else { stored };
        let stored: Cow<[u8]> = match self.reversed_bits && !self.is_jpeg() {
            true => stored.iter().map(|byte| byte.reverse_bits()).collect(),
            false => stored.into(),
        };
        let mut bytes = match self.method {
            Method::Huffman => return fax::decode(&stored, size, fax::Mode::Group3_1D, true),
            Method::Fax(mode) => return fax::decode(&stored, size, mode, false),
            Method::Jpeg => return self.jpeg(&stored, size[0]),
            Method::Plain => stored.into_owned(),
            Method::Lzw => codec::lzw(&stored, length)?,
            // Asking for a byte more reaches the end, where the checksum is tested.
            Method::Deflate => Compression::Zlib.inflate_start(&stored, length + 1)?,
            Method::PackBits => codec::pack_bits(&stored, length),
            Method::Zstandard => codec::zstandard(&stored, length)?,
        };
        bytes.truncate(bytes.len().min(length) / row_length * row_length);
        if !self.bits.is_multiple_of(8) {
            return Ok(self.unpack(&bytes, row_length, size[0] * self.channels));
        }
        if self.predictor == 3 {
            bytes.chunks_exact_mut(row_length).for_each(|row| self.undo_float_differences(row));
            return Ok(bytes);
        }
        let mut bytes = Values::own(bytes, self.scalar, self.endian).bytes;
        if self.predictor == 2 {
            bytes.chunks_exact_mut(row_length).for_each(|row| self.undo_differences(row));
        }
        Ok(bytes)
    }

    /// The tables that all chunks share are a stream of their own, which goes in front.
    fn jpeg(&self, stored: &[u8], columns: usize) -> Result<Vec<u8>> {
        let stream = match (self.jpeg_tables, stored) {
            ([tables @ .., 0xff, 0xd9], [0xff, 0xd8, image @ ..]) => [tables, image].concat(),
            _ => stored.to_vec(),
        };
        let decoded = codec::jpeg::decode(&stream, Colours::AsStored)?;
        if (decoded.size[0], decoded.channels) != (columns, self.channels) {
            return Err(contradiction());
        }
        Ok(decoded.pixels)
    }

    /// Spreads values of up to 15 bits, the highest bit first, over whole bytes.
    fn unpack(&self, packed: &[u8], row_length: usize, count: usize) -> Vec<u8> {
        let mut bytes = Vec::with_capacity(packed.len() / row_length * count * self.scalar.width());
        for row in packed.chunks_exact(row_length) {
            let (mut row, mut word, mut held) = (row.iter(), 0u32, 0);
            for _ in 0..count {
                while held < self.bits {
                    (word, held) = (word << 8 | u32::from(*row.next().unwrap_or(&0)), held + 8);
                }
                held -= self.bits;
                let value = word >> held & ((1 << self.bits) - 1);
                bytes.push(value as u8);
                bytes.extend((self.bits > 8).then_some((value >> 8) as u8));
            }
        }
        bytes
    }

    /// Each value was stored less the one to its left.
    fn undo_differences(&self, row: &mut [u8]) {
        let (width, pixel) = (self.scalar.width(), self.scalar.width() * self.channels);
        for start in (pixel..row.len()).step_by(width) {
            let mut carry = 0;
            for at in start..start + width {
                carry += u16::from(row[at]) + u16::from(row[at - pixel]);
                (row[at], carry) = (carry as u8, carry >> 8);
            }
        }
    }

    /// A row has all the highest bytes first, and each byte less the one a pixel before it.
    fn undo_float_differences(&self, row: &mut [u8]) {
        let mut planes = row.to_vec();
        for at in self.channels..planes.len() {
            planes[at] = planes[at].wrapping_add(planes[at - self.channels]);
        }
        let width = self.scalar.width();
        let count = row.len() / width;
        for (at, byte) in row.iter_mut().enumerate() {
            *byte = planes[(width - 1 - at % width) * count + at / width];
        }
    }
}
