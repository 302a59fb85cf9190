//! TIFF and BigTIFF, with their stored values: neither a palette nor "white is zero" is applied.

mod chunk;
mod directory;
mod page;
mod stack;

use directory::{Directory, tag};
use page::Page;
use stack::Stack;

use super::image::Image;
use crate::context::Context;
use crate::error::{Error, Result};
use crate::limits;

pub fn read(bytes: &[u8], context: &mut Context) -> Result<Image> {
    let mut directories = directory::all(bytes)?;
    // The others are previews and masks.
    let is_slice = |directory: &Directory| directory.number(tag::SUBFILE_TYPE, 0).unwrap_or(0) & 0b101 == 0;
    if directories.iter().any(is_slice) {
        directories.retain(is_slice);
    }
    let empty = || Error::new("The TIFF is empty: it has no pages.");
    let first = directories.first().ok_or_else(empty)?;
    let page = Page::new(first)?;
    let stack = if page.size[2] > 1 {
        Stack::plain(context.one_of(directories.len() as u64, "volume")?, 1)
    } else if let (1, Some(planes @ 2..)) = (directories.len(), first.count(tag::METAMORPH_PLANES)) {
        Stack::plain(0, planes.min(limits::MAX_VOXELS + 1) as usize)
    } else {
        Stack::describe(&first.text(tag::DESCRIPTION)?, directories.len(), page.values(), context)?
    };
    let [width, height, depth] = page.size.map(|side| side as u64);
    let [.., slices] = limits::checked_size([width, height, depth * stack.slices as u64])?;

    let mut image: Option<Image> = None;
    for index in (0..stack.slices).map(|slice| stack.start + slice * stack.step) {
        let parts = match directories.get(index) {
            Some(directory) => Page::new(directory)?.read(0, context)?,
            // One directory may describe the first slice only, and the rest follow it.
            None if directories.len() == 1 => page.read(index, context)?,
            None => return Err(Error::cut_short("its list of pages")),
        };
        for mut slice in parts {
            match &mut image {
                Some(image) => image.append(slice)?,
                None => {
                    slice.reserve(slices)?;
                    image = Some(slice);
                }
            }
        }
    }
    let mut image = image.ok_or_else(empty)?;
    image.even_out(context)?;
    image.spacing =
        stack.spacing([tag::X_RESOLUTION, tag::Y_RESOLUTION].map(|tag| first.reciprocal(tag).unwrap_or(1.0)));
    Ok(image)
}
