//! JPEG, as stored: a camera's orientation tag is not applied.

use super::image::Image;
use crate::codec::jpeg::{self, Colours};
use crate::context::Context;
use crate::error::Result;
use crate::values::Values;

pub fn read(bytes: &[u8], context: &mut Context) -> Result<Image> {
    let jpeg::Decoded { size, channels, pixels } = jpeg::decode(bytes, Colours::GreyOrRgb)?;
    let mut image = Image::new(size, Values::of_bytes(pixels), [channels; 2], false, context)?;
    image.lossy = true;
    Ok(image)
}
