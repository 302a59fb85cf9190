//! The `codecs` wasm module: the `Decoder` of `voxcup-formats`, loaded when a DICOM file needs it.

use dicom_toolkit_jpeg2000::{DecodeSettings, Image};
use wasm_bindgen::prelude::*;

const START_OF_JPEG: [u8; 2] = [0xff, 0xd8];
const END_OF_IMAGE: [u8; 2] = [0xff, 0xd9];
/// The start of a JPEG 2000 codestream, and of its header of sizes.
const START_OF_CODESTREAM: [u8; 4] = [0xff, 0x4f, 0xff, 0x51];

/// The samples of a JPEG-LS or JPEG 2000 stream, with their channels interleaved.
#[wasm_bindgen]
pub fn decode(stream: &[u8], columns: u32, rows: u32) -> Result<Vec<u16>, JsError> {
    // A decoder may fill in what is missing. DICOM pads a stream to an even length.
    if !stream.windows(2).rev().take(8).any(|pair| pair == END_OF_IMAGE) {
        return Err(JsError::new("the stream is cut short"));
    }
    if stream.starts_with(&START_OF_JPEG) {
        Ok(jpegls::decode(stream, columns, rows)?.0)
    } else {
        jpeg_2000(stream, columns, rows)
    }
}

fn jpeg_2000(stream: &[u8], columns: u32, rows: u32) -> Result<Vec<u16>, JsError> {
    let start = stream.windows(4).position(|marker| marker == START_OF_CODESTREAM);
    let stream = &stream[start.ok_or_else(|| JsError::new("there is no codestream"))?..];
    let image = Image::new(stream, &DecodeSettings { strict: true, ..DecodeSettings::default() })?;
    let bits = image.original_bit_depth();
    if (image.width(), image.height()) != (columns, rows) || !(1..=16).contains(&bits) {
        return Err(JsError::new("its size is not the image's"));
    }
    // The decoder shifts every sample up by half the range, as only unsigned ones should be.
    let shift = if stream.get(42).is_some_and(|depth| depth & 0x80 != 0) { 1 << (bits - 1) } else { 0 };
    let bitmap = image.decode_native()?;
    let sample = |bytes: &[u8]| bytes.iter().rev().fold(0u16, |sample, &byte| sample << 8 | u16::from(byte));
    Ok(bitmap
        .data
        .chunks(bitmap.bytes_per_sample.into())
        .map(|bytes| sample(bytes).wrapping_sub(shift))
        .collect())
}
