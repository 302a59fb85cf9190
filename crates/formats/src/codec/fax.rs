//! The fax codings of black-and-white rows.

pub use hayro_ccitt::EncodingMode as Mode;
use hayro_ccitt::{DecodeSettings, Decoder, DecoderContext};

use crate::error::Result;

/// One byte a pixel: 1 for the runs that the coding calls black.
struct Pixels(Vec<u8>);

impl Decoder for Pixels {
    fn push_pixel(&mut self, white: bool) {
        self.0.push(u8::from(!white));
    }

    fn push_pixel_chunk(&mut self, white: bool, bytes: u32) {
        self.0.resize(self.0.len() + 8 * bytes as usize, u8::from(!white));
    }

    fn next_line(&mut self) {}
}

/// TIFF's Huffman coding is the one-dimensional mode with each row `aligned` to a byte.
pub fn decode(packed: &[u8], [columns, rows]: [usize; 2], encoding: Mode, aligned: bool) -> Result<Vec<u8>> {
    let mut context = DecoderContext::new(DecodeSettings {
        columns: columns as u32,
        rows: rows as u32,
        end_of_block: true,
        end_of_line: false,
        rows_are_byte_aligned: aligned,
        encoding,
        invert_black: false,
    });
    let mut pixels = Pixels(Vec::new());
    hayro_ccitt::decode(packed, &mut pixels, &mut context).map_err(super::damaged)?;
    Ok(pixels.0)
}
