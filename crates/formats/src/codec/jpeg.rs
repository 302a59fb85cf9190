//! Lossy JPEG of 8 bits.

use zune_jpeg::JpegDecoder;
use zune_jpeg::errors::DecodeErrors;
use zune_jpeg::zune_core::bytestream::ZCursor;
use zune_jpeg::zune_core::colorspace::ColorSpace;
use zune_jpeg::zune_core::options::DecoderOptions;

use crate::error::{Error, Result};
use crate::limits;

const START_OF_SCAN: u8 = 0xda;
const END_OF_IMAGE: u8 = 0xd9;

#[derive(PartialEq)]
pub enum Colours {
    GreyOrRgb,
    /// For a container that says itself what the channels are.
    AsStored,
}

pub struct Decoded {
    pub size: [usize; 2],
    pub channels: usize,
    pub pixels: Vec<u8>,
}

pub fn decode(bytes: &[u8], colours: Colours) -> Result<Decoded> {
    if !is_whole(bytes) {
        return Err(Error::cut_short("its pixels"));
    }
    let longest = u16::MAX.into();
    let options = DecoderOptions::default().set_max_width(longest).set_max_height(longest);
    let mut decoder = JpegDecoder::new_with_options(ZCursor::new(bytes), options);
    decoder.decode_headers().map_err(failure)?;
    let (width, height) = decoder.dimensions().unwrap_or_default();
    limits::checked_size([width as u64, height as u64, 1])?;
    // A progressive image keeps two bytes for each of up to four channels until its last scan.
    limits::checked_bytes(8 * (width * height) as u64)?;

    let stays = |&space: &ColorSpace| space == ColorSpace::Luma || colours == Colours::AsStored;
    let space = decoder.input_colorspace().filter(stays).unwrap_or(ColorSpace::RGB);
    decoder.set_options(options.jpeg_set_out_colorspace(space));
    let channels = space.num_components();
    let mut pixels = limits::zeroed(width * height * channels)?;
    decoder.decode_into(&mut pixels).map_err(failure)?;
    Ok(Decoded { size: [width, height], channels, pixels })
}

/// Whether the image has its end. The decoder would fill in what is missing with grey.
fn is_whole(mut bytes: &[u8]) -> bool {
    // The segments before the scan are stepped over: one may hold a thumbnail with an end of its own.
    loop {
        match *bytes {
            [0xff, START_OF_SCAN, ..] => return bytes.windows(2).any(|pair| pair == [0xff, END_OF_IMAGE]),
            [0xff, 0xc0..=0xcf | 0xdb..=0xfe, high, low, ..] => {
                bytes = bytes.get(2 + usize::from(u16::from_be_bytes([high, low]))..).unwrap_or_default();
            }
            [_, ref rest @ ..] => bytes = rest,
            [] => return false,
        }
    }
}

fn failure(error: DecodeErrors) -> Error {
    let cause = error.to_string();
    Error::new(format!(
        "The JPEG is damaged or of an unsupported kind ({}).",
        cause.trim_matches(['"', '\n', '.', ' '])
    ))
}
