//! Says in a PNG what made it.

use crate::error::{Result, refuse};

/// The signature and the header chunk, which must come first.
const HEAD: usize = 33;

/// The same image, with a text as its description.
pub fn described_png(png: &[u8], description: &str) -> Result<Vec<u8>> {
    if png.len() < HEAD || !png.starts_with(b"\x89PNG") {
        refuse!("The image is not a PNG.");
    }
    // The keyword; no compression; no language; no translated keyword.
    let chunk = [b"iTXtDescription\0\0\0\0\0", description.as_bytes()].concat();
    let mut crc = flate2::Crc::new();
    crc.update(&chunk);
    let length = (chunk.len() as u32 - 4).to_be_bytes();
    Ok([&png[..HEAD], &length, &chunk, &crc.sum().to_be_bytes(), &png[HEAD..]].concat())
}
