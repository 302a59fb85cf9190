//! Inflating streams, within the limit on bytes.

use std::io::{self, Read};

use crate::error::{Error, Result};
use crate::limits::{self, MAX_BYTES};

/// A stream longer than this is measured before it is given memory.
const TRUSTED_LENGTH: u64 = 1 << 26;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Compression {
    Gzip,
    Zlib,
    /// With no header.
    Deflate,
    Bzip2,
}

impl Compression {
    /// Recognises gzip and bzip2. A zlib stream has no signature to speak of.
    pub fn of(bytes: &[u8]) -> Option<Self> {
        match bytes {
            [0x1f, 0x8b, 8, ..] => Some(Self::Gzip),
            [b'B', b'Z', b'h', b'1'..=b'9', 0x31 | 0x17, ..] => Some(Self::Bzip2),
            _ => None,
        }
    }

    pub fn inflate(self, bytes: &[u8]) -> Result<Vec<u8>> {
        let mut inflated = Vec::new();
        let (length, whole) = {
            let mut stream = self.stream(bytes);
            let start = (&mut stream).take(TRUSTED_LENGTH).read_to_end(&mut inflated).map_err(failure)?;
            let rest = io::copy(&mut stream.take(MAX_BYTES), &mut io::sink()).map_err(failure)?;
            (start as u64 + rest, rest == 0)
        };
        if !whole {
            inflated = limits::buffer(limits::checked_bytes(length)?)?;
            self.stream(bytes).read_to_end(&mut inflated).map_err(failure)?;
        }
        Ok(inflated)
    }

    /// The start of what a stream holds, up to `length` bytes.
    pub fn inflate_start(self, bytes: &[u8], length: usize) -> Result<Vec<u8>> {
        let mut inflated = Vec::new();
        self.stream(bytes).take(length as u64).read_to_end(&mut inflated).map_err(failure)?;
        Ok(inflated)
    }

    fn stream(self, bytes: &[u8]) -> Box<dyn Read + '_> {
        match self {
            Self::Gzip => Box::new(GzipMembers(flate2::bufread::GzDecoder::new(bytes))),
            Self::Zlib => Box::new(flate2::bufread::ZlibDecoder::new(bytes)),
            Self::Deflate => Box::new(flate2::bufread::DeflateDecoder::new(bytes)),
            Self::Bzip2 => Box::new(bzip2::bufread::MultiBzDecoder::new(bytes)),
        }
    }
}

/// Reads one member after another, as `gzip` does, and like it ignores padding after the last.
struct GzipMembers<'a>(flate2::bufread::GzDecoder<&'a [u8]>);

impl Read for GzipMembers<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let count = self.0.read(buffer)?;
            let rest = *self.0.get_ref();
            if count > 0 || buffer.is_empty() || Compression::of(rest) != Some(Compression::Gzip) {
                return Ok(count);
            }
            self.0 = flate2::bufread::GzDecoder::new(rest);
        }
    }
}

pub fn failure(error: io::Error) -> Error {
    match error.kind() {
        io::ErrorKind::UnexpectedEof => Error::cut_short("its compressed data"),
        _ => Error::new(format!("The compressed data are damaged ({error}).")),
    }
}
