//! PNG. Palettes are looked up, and fewer than eight bits are stretched to 0 to 255.

use std::io::{Cursor, ErrorKind};

use ::png::{BitDepth, Decoder, DecodingError, Transformations};

use super::image::Image;
use crate::bytes::Endian;
use crate::context::Context;
use crate::error::{Error, Result};
use crate::limits;
use crate::values::{Scalar, Values};

pub fn read(bytes: &[u8], context: &mut Context) -> Result<Image> {
    let mut decoder = Decoder::new(Cursor::new(bytes));
    decoder.set_transformations(Transformations::EXPAND);
    decoder.set_ignore_text_chunk(true);
    decoder.set_ignore_iccp_chunk(true);
    let (width, height) = decoder.read_header_info().map_err(failure)?.size();
    let [width, height, _] = limits::checked_size([width.into(), height.into(), 1])?;

    let mut reader = decoder.read_info().map_err(failure)?;
    if reader.info().is_animated() {
        context.note("This is the first frame of an animation.");
    }
    let mut pixels = limits::zeroed(reader.output_buffer_size().unwrap_or(usize::MAX))?;
    let frame = reader.next_frame(&mut pixels).map_err(failure)?;
    if [frame.width as usize, frame.height as usize] != [width, height] {
        return Err(Error::new("The PNG is damaged: its first frame does not fill it."));
    }
    let scalar = if frame.bit_depth == BitDepth::Sixteen { Scalar::U16 } else { Scalar::U8 };
    let channels = frame.color_type.samples();
    let colours = if channels < 3 { 1 } else { 3 };
    let mut image = Image::new(
        [width, height],
        Values::own(pixels, scalar, Endian::Big),
        [colours, channels],
        channels > colours,
        context,
    )?;
    if reader.info().bit_depth == BitDepth::One && reader.info().palette.is_none() {
        image.depths = vec![1];
    }
    Ok(image)
}

fn failure(error: DecodingError) -> Error {
    match error {
        DecodingError::IoError(error) if error.kind() == ErrorKind::UnexpectedEof => {
            Error::cut_short("its pixels")
        }
        DecodingError::LimitsExceeded => Error::new("The PNG's rows are longer than the limit of 64 MB."),
        _ => Error::new(format!("The PNG is damaged ({}).", error.to_string().trim_end_matches('.'))),
    }
}
