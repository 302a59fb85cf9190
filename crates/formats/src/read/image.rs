//! Images, alone or stacked: x is the column, y the row, z the slice.

use super::{jpeg, png, tiff};
use crate::context::Context;
use crate::error::{Result, refuse};
use crate::file::File;
use crate::format::Format;
use crate::guess::covers_border;
use crate::limits;
use crate::text::quoted;
use crate::values::{Scalar, Values};
use crate::volume::{Meaning, Volume, one_channel};

/// One or more slices of grey values.
pub struct Image {
    pub size: [usize; 3],
    grey: Values,
    /// From 0, transparent, to 255; absent if every pixel is opaque.
    opacity: Option<Vec<u8>>,
    pub spacing: Vec<f64>,
    pub lossy: bool,
    /// The bits that each slice stored a value in.
    pub depths: Vec<usize>,
}

pub fn read(bytes: &[u8], context: &mut Context) -> Result<Image> {
    match Format::of(bytes)? {
        Format::Png => png::read(bytes, context),
        Format::Jpeg => jpeg::read(bytes, context),
        _ => tiff::read(bytes, context),
    }
}

/// Stacks two or more files in the order given.
pub fn stack(files: &[&File], context: &mut Context) -> Result<Volume> {
    let slice = |file: &File, context: &mut Context| {
        let image = context
            .for_slice(|context| read(&file.bytes, context))
            .map_err(|error| error.in_file(&file.name))?;
        if image.size[2] > 1 {
            refuse!("{} is a whole stack, not a slice. Open one stack at a time.", quoted(&file.name));
        }
        Ok(image)
    };
    let mut stack = slice(files[0], context)?;
    stack.reserve(files.len())?;
    for file in &files[1..] {
        stack.append(slice(file, context)?).map_err(|error| error.in_file(&file.name))?;
    }
    stack.even_out(context)?;
    let [from, to] = [0, files.len() - 1].map(|index| quoted(files[index].base_name()));
    context.note(format!("{} slices, from {from} to {to}.", files.len()));
    Ok(stack.into_volume())
}

impl Image {
    /// From pixels of `colours` channels (grey, or red, green and blue) among `channels`. Opacity,
    /// if there is any, follows the colours.
    pub fn new(
        [width, height]: [usize; 2],
        pixels: Values,
        [colours, channels]: [usize; 2],
        has_opacity: bool,
        context: &mut Context,
    ) -> Result<Self> {
        let mut opacity = None;
        if has_opacity && matches!(pixels.scalar, Scalar::U8 | Scalar::U16) {
            let high_bytes = pixels.bytes.chunks_exact(channels * pixels.scalar.width());
            let high_bytes = high_bytes.map(|pixel| pixel[(colours + 1) * pixels.scalar.width() - 1]);
            opacity = high_bytes.clone().any(|byte| byte < u8::MAX).then(|| high_bytes.collect());
        }
        let is_grey = |pixel: &[u8]| {
            let width = pixels.scalar.width();
            pixel[..(colours - 1) * width] == pixel[width..colours * width]
        };
        let only_grey = channels > 1
            && channels == colours + usize::from(has_opacity)
            && pixels.bytes.chunks_exact(channels * pixels.scalar.width()).all(is_grey);
        let grey = if only_grey {
            pixels.channel(0, channels)?
        } else {
            context.for_slice(|context| one_channel(pixels, channels, colours == 3, context))?
        };
        let depths = vec![8 * grey.scalar.width()];
        Ok(Self { size: [width, height, 1], depths, grey, opacity, spacing: Vec::new(), lossy: false })
    }

    /// Makes room for a stack of such slices, if it is within the limits.
    pub fn reserve(&mut self, slices: usize) -> Result<()> {
        let size = limits::checked_size([self.size[0], self.size[1], slices].map(|side| side as u64))?;
        let length = size.iter().product::<usize>() as u64 * self.grey.scalar.width() as u64;
        let mut bytes = limits::buffer(limits::checked_bytes(length)?)?;
        bytes.append(&mut self.grey.bytes);
        self.grey.bytes = bytes;
        Ok(())
    }

    pub fn append(&mut self, mut slice: Self) -> Result<()> {
        let ([width, height, _], [other_width, other_height, _]) = (self.size, slice.size);
        if (width, height) != (other_width, other_height) {
            refuse!(
                "The slices differ in size: {other_width} × {other_height} pixels after {width} × {height}."
            );
        }
        if slice.grey.scalar != self.grey.scalar {
            let scalar = self.grey.scalar.common(slice.grey.scalar);
            slice.grey = slice.grey.widened(scalar)?;
            self.grey = std::mem::replace(&mut self.grey, Values::of_bytes(Vec::new())).widened(scalar)?;
        }
        if self.opacity.is_some() || slice.opacity.is_some() {
            let opacity = self.opacity.get_or_insert_with(|| vec![u8::MAX; self.grey.len()]);
            opacity.extend(slice.opacity.unwrap_or_else(|| vec![u8::MAX; slice.grey.len()]));
        }
        limits::checked_bytes(self.grey.bytes.len() as u64 + slice.grey.bytes.len() as u64)?;
        self.grey.bytes.extend(slice.grey.bytes);
        self.size[2] += 1;
        self.depths.extend(slice.depths);
        self.lossy |= slice.lossy;
        Ok(())
    }

    /// Brings slices of different depths to one scale. A single bit is as bright as anything in the others.
    /// Bytes keep their values, unless they and the 16-bit slices both use the top of their range.
    pub fn even_out(&mut self, context: &mut Context) -> Result<()> {
        if self.depths.iter().all(|&depth| depth == self.depths[0]) {
            return Ok(());
        }
        let depths =
            || self.depths.iter().flat_map(|&depth| std::iter::repeat_n(depth, self.size[0] * self.size[1]));
        let mut tops = [0.0f64; 65];
        self.grey.numbers().zip(depths()).for_each(|(value, depth)| tops[depth] = tops[depth].max(value));
        let stretch = self.grey.scalar == Scalar::U16 && tops[8] > 127.0 && tops[16] > 32767.0;
        let brightest = tops[2..].iter().copied().fold(1.0, f64::max);
        let mut even = Values::with_capacity(self.grey.scalar, self.grey.len())?;
        even.extend(&mut self.grey.numbers().zip(depths()).map(|(value, depth)| match depth {
            1 if value != 0.0 => brightest,
            8 if stretch => 257.0 * value,
            _ => value,
        }));
        let bits = if tops[1] > 0.0 {
            format!(" A single bit that is set counts as {brightest}.")
        } else {
            String::new()
        };
        let bytes = if stretch { " Bytes are stretched to 16 bits." } else { "" };
        context.note(format!("The slices differ in bit depth, and are widened.{bits}{bytes}"));
        self.grey = even;
        Ok(())
    }

    /// A flat image is a figure on a background, and so is a stack that is cut out by transparency.
    pub fn into_volume(self) -> Volume {
        let cut_out = self.opacity.as_ref().is_some_and(|opacity| !covers_border(opacity, self.size));
        let values =
            match self.opacity.as_ref().filter(|_| matches!(self.grey.scalar, Scalar::U8 | Scalar::U16)) {
                Some(opacity) => flatten(&self.grey, opacity, cut_out),
                None => self.grey,
            };
        let meaning = if self.size[2] == 1 || cut_out { Meaning::Figure } else { Meaning::Unknown };
        Volume { meaning, lossy: self.lossy, ..Volume::new(self.size, values) }.spaced(self.spacing)
    }
}

/// Lays the image on white paper; or on black, if it is a light cut-out that white would swallow.
fn flatten(grey: &Values, opacity: &[u8], cut_out: bool) -> Values {
    let white = if grey.scalar == Scalar::U8 { 255.0 } else { 65535.0 };
    let pixels = || grey.numbers().zip(opacity).map(|(value, &opacity)| (value, f64::from(opacity) / 255.0));
    let is_light = pixels().map(|(value, opacity)| (value - white / 2.0) * opacity).sum::<f64>() > 0.0;
    let paper = if cut_out && is_light { 0.0 } else { white };
    let blended = pixels().map(|(value, opacity)| (value * opacity + paper * (1.0 - opacity)).round() as u16);
    let bytes = blended.flat_map(|value| value.to_le_bytes().into_iter().take(grey.scalar.width()));
    Values { scalar: grey.scalar, bytes: bytes.collect() }
}
