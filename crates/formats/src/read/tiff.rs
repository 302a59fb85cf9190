//! TIFF and BigTIFF, with their stored values: neither a palette nor "white is zero" is applied.

use std::io;

use ::tiff::decoder::ifd::Value;
use ::tiff::decoder::{ChunkType, Decoder, Limits};
use ::tiff::tags::{SampleFormat, Tag};
use ::tiff::{ColorType, TiffError};

use super::image::Image;
use super::tiff_pages::{Restated, survey};
use super::tiff_stack::Stack;
use crate::bytes::{Cursor, Endian};
use crate::error::{Error, Result, refuse};
use crate::limits::{self, MAX_BYTES};
use crate::values::{Scalar, Values};

type Pages<'a> = Decoder<Restated<'a>>;

pub fn read(bytes: &[u8], notes: &mut Vec<String>) -> Result<Image> {
    let endian = if bytes[0] == b'I' { Endian::Little } else { Endian::Big };
    let (mut pages, file) = survey(bytes, endian)?;
    let mut limits = Limits::default();
    (limits.decoding_buffer_size, limits.intermediate_buffer_size) = (1 << 26, MAX_BYTES as usize);

    let mut decoder = Decoder::new(file).map_err(failure)?.with_limits(limits);
    if pages.is_empty() {
        pages.push(0);
    }

    decoder.seek_to_image(pages[0]).map_err(failure)?;
    let description = match decoder.get_tag_ascii_string(Tag::ImageDescription) {
        Err(error @ TiffError::IoError(_)) => return Err(failure(error)),
        description => description.unwrap_or_default(),
    };
    let stack = Stack::describe(&description, pages.len(), notes)?;
    let pixel = [Tag::XResolution, Tag::YResolution].map(|tag| match decoder.find_tag(tag) {
        Ok(Some(Value::Rational(pixels, length))) => f64::from(length) / f64::from(pixels),
        _ => 1.0,
    });
    let (width, height) = decoder.dimensions().map_err(failure)?;
    limits::checked_size([width.into(), height.into(), stack.slices as u64])?;

    let mut image = page(&mut decoder, None, notes)?;
    image.reserve(stack.slices)?;
    for index in (1..stack.slices).map(|slice| slice * stack.step) {
        let slice = if let Some(&number) = pages.get(index) {
            decoder.seek_to_image(number).map_err(failure)?;
            page(&mut decoder, None, &mut Vec::new())?
        } else {
            // ImageJ describes only the first slice of a big stack, and the rest follow it.
            page(&mut decoder, Some((Cursor::new(bytes, endian, "its slices"), index)), &mut Vec::new())?
        };
        image.append(slice)?;
    }
    image.spacing = stack.spacing(pixel);
    Ok(image)
}

/// Reads the decoder's current page, or one like it that lies some pages further on in the file.
fn page(decoder: &mut Pages, further: Option<(Cursor, usize)>, notes: &mut Vec<String>) -> Result<Image> {
    let (width, height) = decoder.dimensions().map_err(failure)?;
    let [width, height, _] = limits::checked_size([width.into(), height.into(), 1])?;
    let colour = decoder.colortype().map_err(failure)?;
    let (bits, channels) = (usize::from(colour.bit_depth()), usize::from(colour.num_samples()));
    check_coding(decoder, bits, channels)?;
    let layout = decoder.image_buffer_layout().map_err(failure)?;
    let kind = match layout.sample_format {
        SampleFormat::Int if bits >= 8 => 'i',
        SampleFormat::IEEEFP => 'f',
        SampleFormat::Uint | SampleFormat::Void => 'u',
        _ => refuse!("The TIFF holds complex numbers, or others of an unsupported kind."),
    };
    let Some(scalar) = Scalar::of(kind, bits.div_ceil(8)).filter(|_| bits.is_power_of_two()) else {
        refuse!("TIFFs with {bits} bits a value are not supported. Save it with 8, 16 or 32.");
    };

    let mut pixels = limits::zeroed(layout.complete_len)?;
    let mut endian = if cfg!(target_endian = "big") { Endian::Big } else { Endian::Little };
    if let Some((file, pages)) = further {
        let start = decoder.get_tag_u64_vec(Tag::StripOffsets).map_err(failure)?.first().copied();
        let length = pixels.len() as u64;
        let start = start.filter(|_| tag(decoder, Tag::Compression) <= 1).unwrap_or(u64::MAX);
        pixels.copy_from_slice(file.at(start).at(length * pages as u64).take(length)?);
        endian = file.endian;
    } else if layout.planes > 1 && decoder.get_chunk_type() == ChunkType::Tile {
        read_tiled_planes(decoder, &mut pixels, [width, height], bits)?;
    } else {
        decoder.read_image_bytes(&mut pixels).map_err(failure)?;
    }
    if bits < 8 {
        limits::checked_bytes(limits::product(&[width as u64, height as u64, channels as u64]))?;
        pixels = unpack(&pixels, bits, width * channels / layout.planes);
    }
    let mut pixels = Values::own(pixels, scalar, endian);
    if layout.planes > 1 {
        pixels = pixels.gather(0, [channels, width * height, 1], [width * height, 1, 0])?;
    }

    let (colours, has_opacity) = match colour {
        ColorType::Gray(_) => (1, false),
        ColorType::Multiband { .. } => (1, channels == 2 && tag(decoder, Tag::ExtraSamples) > 0),
        ColorType::RGB(_) | ColorType::RGBA(_) => (3, channels == 4),
        ColorType::YCbCr(_) => {
            return Image::new([width, height], pixels.channel(0, channels)?, [1, 1], false, notes);
        }
        _ => refuse!("TIFFs in {colour:?} colours are not supported. Save it as grey or RGB."),
    };
    Image::new([width, height], pixels, [colours, channels], has_opacity, notes)
}

/// One tile at a time: reading them all at once, the decoder overruns every plane but the first.
fn read_tiled_planes(
    decoder: &mut Pages,
    pixels: &mut [u8],
    [width, height]: [usize; 2],
    bits: usize,
) -> Result<()> {
    let (tile_width, tile_height) = decoder.chunk_dimensions();
    let (tile_width, tile_height) = (tile_width as usize, tile_height as usize);
    let (across, row_length) = (width.div_ceil(tile_width), (width * bits).div_ceil(8));
    let planes = pixels.chunks_exact_mut(row_length * height);
    for (band, rows) in planes.flat_map(|plane| plane.chunks_mut(row_length * tile_height)).enumerate() {
        for column in 0..across {
            let index = (band * across + column) as u32;
            let mut tile = limits::zeroed(decoder.image_chunk_buffer_layout(index).map_err(failure)?.len)?;
            decoder.read_chunk_bytes(index, &mut tile).map_err(failure)?;
            let length = (decoder.chunk_data_dimensions(index).0 as usize * bits).div_ceil(8);
            for (row, part) in rows.chunks_exact_mut(row_length).zip(tile.chunks_exact(length)) {
                row[column * tile_width * bits / 8..][..length].copy_from_slice(part);
            }
        }
    }
    Ok(())
}

/// Refuses what the decoder would misread, or take on trust.
fn check_coding(decoder: &mut Pages, bits: usize, channels: usize) -> Result<()> {
    const FAX: u64 = 4;
    const JPEG: u64 = 7;
    let compression = tag(decoder, Tag::Compression);
    let name = match compression {
        2 | 3 => "fax group 3",
        6 => "old-style JPEG",
        33003..=33005 | 34712 => "JPEG 2000",
        34925 => "LZMA",
        34926 | 50000 => "Zstandard",
        _ if tag(decoder, Tag::FillOrder) == 2 => "reversed bits",
        _ => "",
    };
    if !name.is_empty() {
        refuse!(
            "TIFFs compressed with {name} are not supported. Save it with LZW, Deflate or no compression."
        );
    }
    let ((width, height), (chunk_width, chunk_height)) =
        (decoder.dimensions().map_err(failure)?, decoder.chunk_dimensions());
    let tiled = decoder.get_chunk_type() == ChunkType::Tile;
    let odd_tiles = tiled && (chunk_width > width.max(4096) || chunk_height > height.max(4096));
    let odd_predictor = tag(decoder, Tag::Predictor) == 3 && bits < 16;
    let stored_channels = tag(decoder, Tag::SamplesPerPixel).max(1);
    if odd_tiles || odd_predictor || compression == FAX && bits * channels != 1 || stored_channels > 256 {
        refuse!("The TIFF is damaged: its tags contradict each other.");
    }
    // These two would fill in whatever is missing.
    if matches!(compression, FAX | JPEG) {
        let tags = if tiled {
            [Tag::TileOffsets, Tag::TileByteCounts]
        } else {
            [Tag::StripOffsets, Tag::StripByteCounts]
        };
        let [starts, lengths] = tags.map(|tag| decoder.get_tag_u64_vec(tag).unwrap_or_default());
        if starts
            .iter()
            .zip(lengths)
            .any(|(start, length)| start.saturating_add(length) > decoder.inner().length())
        {
            return Err(Error::cut_short("a page"));
        }
    }
    if stored_channels != channels as u64 {
        refuse!("TIFFs with colours and further channels are not supported. Save it as grey or RGB.");
    }
    Ok(())
}

/// The first number of a tag, or 0.
fn tag(decoder: &mut Pages, tag: Tag) -> u64 {
    decoder.get_tag_u64_vec(tag).ok().and_then(|numbers| numbers.first().copied()).unwrap_or(0)
}

/// Spreads values of 1, 2 or 4 bits over bytes. Rows of `length` values start on whole bytes.
fn unpack(packed: &[u8], bits: usize, length: usize) -> Vec<u8> {
    let value = move |row: &[u8], index: usize| row[index * bits / 8] << (index * bits % 8) >> (8 - bits);
    let rows = packed.chunks_exact((length * bits).div_ceil(8));
    rows.flat_map(|row| (0..length).map(move |index| value(row, index))).collect()
}

fn failure(error: TiffError) -> Error {
    match error {
        TiffError::IoError(error) if error.kind() == io::ErrorKind::UnexpectedEof => {
            Error::cut_short("a page")
        }
        TiffError::UnsupportedError(cause) => {
            Error::new(format!("This kind of TIFF is not supported ({cause})."))
        }
        TiffError::LimitsExceeded => {
            Error::new("The TIFF has a tag or a strip that is past the limit of its size.")
        }
        _ => Error::new(format!("The TIFF is damaged ({error}).")),
    }
}
