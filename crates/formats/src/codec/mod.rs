//! The compressions of pixels that several containers share.

pub mod fax;
pub mod jpeg;
pub mod lossless_jpeg;

use std::io::Read;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use crate::compression;
use crate::error::{Error, Result};
use crate::limits;

pub fn damaged(cause: impl std::fmt::Display) -> Error {
    Error::new(format!("The compressed data are damaged ({cause})."))
}

/// Runs of bytes, as TIFF and DICOM pack them. Like the others here, it gives at most `length` bytes.
pub fn pack_bits(mut packed: &[u8], length: usize) -> Vec<u8> {
    let mut bytes = Vec::new();
    while let (true, &[code, ref rest @ ..]) = (bytes.len() < length, packed) {
        packed = match (code, rest) {
            (0..=127, _) => {
                let (run, after) = rest.split_at(rest.len().min(usize::from(code) + 1));
                bytes.extend_from_slice(run);
                after
            }
            (129.., [byte, after @ ..]) => {
                bytes.resize(bytes.len() + 257 - usize::from(code), *byte);
                after
            }
            _ => rest,
        };
    }
    bytes.truncate(length);
    bytes
}

/// TIFF's LZW. The first writers packed its codes from the other end of the byte.
pub fn lzw(mut packed: &[u8], length: usize) -> Result<Vec<u8>> {
    use weezl::decode::Configuration;
    use weezl::{BitOrder, LzwStatus};
    let configuration = match packed {
        [0, second, ..] if second & 1 == 1 => Configuration::new(BitOrder::Lsb, 8),
        _ => Configuration::with_tiff_size_switch(BitOrder::Msb, 8),
    };
    let mut decoder = configuration.with_yield_on_full_buffer(true).build();
    let (mut bytes, mut filled) = (limits::zeroed(length)?, 0);
    loop {
        let step = decoder.decode_bytes(packed, &mut bytes[filled..]);
        (packed, filled) = (&packed[step.consumed_in..], filled + step.consumed_out);
        if filled == length || !matches!(step.status.map_err(damaged)?, LzwStatus::Ok) {
            bytes.truncate(filled);
            return Ok(bytes);
        }
    }
}

pub fn zstandard(packed: &[u8], length: usize) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let stream =
        ruzstd::decoding::StreamingDecoder::new(packed).map_err(|_| damaged("no Zstandard frame"))?;
    stream.take(length as u64).read_to_end(&mut bytes).map_err(compression::failure)?;
    Ok(bytes)
}

/// One block, without a frame.
pub fn lz4(packed: &[u8], length: usize) -> Result<Vec<u8>> {
    let mut bytes = limits::zeroed(length)?;
    let filled = lz4_flex::block::decompress_into(packed, &mut bytes).map_err(damaged)?;
    bytes.truncate(filled);
    Ok(bytes)
}

/// Base 64 in lines or not, and in one piece or in several that are each padded.
pub fn base64(text: &[u8]) -> Result<Vec<u8>> {
    let (mut bytes, mut digits) = (limits::buffer(text.len() / 4 * 3 + 3)?, limits::buffer(text.len())?);
    digits.extend(text.iter().filter(|byte| !byte.is_ascii_whitespace()));
    for piece in digits.chunk_by(|&before, &after| before != b'=' || after == b'=') {
        STANDARD
            .decode_vec(piece, &mut bytes)
            .map_err(|_| Error::new("The data in base 64 are cut short or damaged."))?;
    }
    Ok(bytes)
}
