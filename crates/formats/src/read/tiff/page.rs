//! A page of a TIFF, put together from its strips or tiles.

use super::chunk::Coding;
use super::directory::{Directory, tag};
use crate::context::Context;
use crate::error::{Error, Result, refuse};
use crate::limits;
use crate::read::image::Image;
use crate::values::Values;

pub struct Page<'a> {
    directory: &'a Directory<'a>,
    /// A page may have a depth.
    pub size: [usize; 3],
    channels: usize,
    /// 1, or the number of channels if they are stored apart.
    planes: usize,
    /// The sides of a strip or a tile.
    chunk: [usize; 3],
    tiled: bool,
    coding: Coding<'a>,
}

pub fn contradiction() -> Error {
    Error::new("The TIFF is damaged: its tags contradict each other.")
}

impl<'a> Page<'a> {
    pub fn new(directory: &'a Directory<'a>) -> Result<Self> {
        let number = |tag, default| directory.number(tag, default);
        let sides = [number(tag::WIDTH, 0)?, number(tag::HEIGHT, 0)?, number(tag::DEPTH, 1)?];
        let size = limits::checked_size(sides)?;
        let tiled = directory.count(tag::TILE_WIDTH).is_some();
        let chunk = match tiled {
            true => [number(tag::TILE_WIDTH, 0)?, number(tag::TILE_HEIGHT, 0)?, number(tag::TILE_DEPTH, 1)?],
            false => [sides[0], number(tag::STRIP_HEIGHT, u64::MAX)?.min(sides[1]), 1],
        };
        let channels = number(tag::CHANNELS, 1)?;
        let is_odd = (0..3).any(|axis| chunk[axis] == 0 || chunk[axis] > sides[axis].max(4096) + 16);
        if is_odd || !(1..=256).contains(&channels) {
            return Err(contradiction());
        }
        let planes = if number(tag::PLANAR, 1)? == 2 { channels } else { 1 };
        let coding = Coding::new(directory, (channels / planes) as usize)?;
        for [x, y, z] in [sides, chunk] {
            limits::checked_bytes(limits::product(&[x, y, z, channels, coding.scalar.width() as u64]))?;
        }
        let (channels, planes, chunk) = (channels as usize, planes as usize, chunk.map(|side| side as usize));
        Ok(Self { directory, size, channels, planes, chunk, tiled, coding })
    }

    pub fn values(&self) -> u64 {
        (self.size.iter().product::<usize>() * self.channels) as u64
    }

    /// The slices of this page, or of one like it that lies some pages `further` on in the file.
    pub fn read(&self, further: usize, context: &mut Context) -> Result<Vec<Image>> {
        let [width, height, depth] = self.size;
        let mut pixels = self.pixels(further)?;
        if self.planes > 1 {
            let count = width * height * depth;
            pixels = pixels.gather(0, [self.channels, count, 1], [count, 1, 0])?;
        }
        if depth == 1 {
            return Ok(vec![self.image(pixels, context)?]);
        }
        let slices = pixels.bytes.chunks_exact(pixels.bytes.len() / depth);
        slices
            .map(|bytes| self.image(Values { scalar: pixels.scalar, bytes: bytes.to_vec() }, context))
            .collect()
    }

    fn image(&self, pixels: Values, context: &mut Context) -> Result<Image> {
        let (size, channels) = ([self.size[0], self.size[1]], self.channels);
        let extra = self.directory.number(tag::EXTRA_CHANNELS, 0)?;
        let is_subsampled = !self.coding.is_jpeg() && self.directory.numbers(tag::SUBSAMPLING)? != [1, 1];
        let mut image = match self.directory.number(tag::PHOTOMETRIC, 1)? {
            0 | 1 | 3 | 4 => Image::new(size, pixels, [1, channels], channels == 2 && extra > 0, context)?,
            2 if channels >= 3 => Image::new(size, pixels, [3, channels], channels == 4, context)?,
            6 if !is_subsampled => Image::new(size, pixels.channel(0, channels)?, [1, 1], false, context)?,
            5 => refuse!("TIFFs in CMYK colours are not supported. Save it as grey or RGB."),
            _ => refuse!("TIFFs in these colours are not supported. Save it as grey or RGB."),
        };
        image.depths = vec![self.coding.bits];
        image.lossy = self.coding.is_jpeg();
        Ok(image)
    }

    /// One plane after another, if the channels are stored apart.
    fn pixels(&self, further: usize) -> Result<Values> {
        let tags = match self.directory.count(tag::TILE_OFFSETS) {
            Some(_) => [tag::TILE_OFFSETS, tag::TILE_LENGTHS],
            None => [tag::STRIP_OFFSETS, tag::STRIP_LENGTHS],
        };
        let (offsets, lengths) = (self.directory.numbers(tags[0])?, self.directory.numbers(tags[1])?);
        let ([nx, ny, nz], [cx, cy, cz]) = (self.size, self.chunk);
        let [across, down, deep] = [0, 1, 2].map(|axis| self.size[axis].div_ceil(self.chunk[axis]));
        let count = across * down * deep * self.planes;
        if offsets.len() < count {
            return Err(contradiction());
        }
        if further > 0 && !self.coding.is_plain() {
            refuse!(
                "The TIFF describes only its first slice, and is compressed. Save it with a page for each."
            );
        }
        let skipped = further as u64 * (self.coding.stored_length([nx, ny * nz]) * self.planes) as u64;

        let pixel = self.channels / self.planes * self.coding.scalar.width();
        let mut bytes = limits::zeroed(nx * ny * nz * self.planes * pixel)?;
        for (index, &offset) in offsets[..count].iter().enumerate() {
            let (x, y) = (index % across * cx, index / across % down * cy);
            let (z, plane) = (index / (across * down) % deep * cz, index / (across * down * deep));
            let [columns, rows, layers] = [cx.min(nx - x), cy.min(ny - y), cz.min(nz - z)];
            // A sparse file leaves out its empty tiles.
            if offset == 0 && lengths.get(index) == Some(&0) {
                continue;
            }
            let mut stored = self.directory.file.at(offset.saturating_add(skipped));
            let stored = match lengths.get(index).filter(|_| !self.coding.is_plain()) {
                Some(&length) => stored.take(length)?,
                None => stored.rest,
            };
            let chunk = self.coding.decode(stored, [cx, if self.tiled { cy * cz } else { rows }])?;
            if chunk.len() < ((layers - 1) * cy + rows) * cx * pixel {
                return Err(Error::cut_short("a page"));
            }
            for (layer, row) in (0..layers).flat_map(|layer| (0..rows).map(move |row| (layer, row))) {
                let (from, to) =
                    ((layer * cy + row) * cx, x + nx * (y + row + ny * (z + layer + nz * plane)));
                bytes[to * pixel..][..columns * pixel]
                    .copy_from_slice(&chunk[from * pixel..][..columns * pixel]);
            }
        }
        Ok(Values { scalar: self.coding.scalar, bytes })
    }
}
