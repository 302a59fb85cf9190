//! VTK's `.vti`: arrays as text, in base 64 or appended raw, perhaps compressed in blocks.

use std::borrow::Cow;

use super::Array;
use crate::bytes::{Cursor, Endian, find};
use crate::codec;
use crate::compression::Compression;
use crate::context::Context;
use crate::error::{Error, Result, refuse};
use crate::foreign;
use crate::limits::{self, MAX_PARTS};
use crate::text::{self, quoted};
use crate::values::{Scalar, Values};
use crate::volume::{Volume, one_channel};
use crate::xml::{self, Item, Tag};

/// The first and last point along each axis.
type Extent = [i32; 6];

#[derive(Default)]
struct Document<'a> {
    is_big_endian: bool,
    has_long_headers: bool,
    compressor: Option<String>,
    extent: Extent,
    spacing: [f64; 3],
    /// Each piece's share of each array.
    blocks: Vec<Block<'a>>,
}

struct Block<'a> {
    array: Array,
    extent: Extent,
    kind: String,
    format: String,
    offset: u64,
    text: Cow<'a, str>,
}

pub fn recognise(bytes: &[u8]) -> bool {
    bytes.trim_ascii_start().starts_with(b"<") && find(&bytes[..bytes.len().min(2048)], b"<VTKFile").is_some()
}

pub fn read(bytes: &[u8], context: &mut Context) -> Result<Volume> {
    // Raw appended data are not XML.
    let (head, appended) = bytes.split_at(find(bytes, b"<AppendedData").unwrap_or(bytes.len()));
    let head = text::decode(head);
    let document = Document::parse(&head)?;
    let first_piece = document.blocks.iter().take_while(|block| block.extent == document.blocks[0].extent);
    let arrays: Vec<Array> = first_piece.map(|block| block.array.clone()).collect();
    let array = &arrays[super::choose(&arrays, context)?];
    let size @ [nx, ny, _] = array.size(points(document.extent))?;

    let (mut whole, mut filled) = (None::<Values>, 0);
    for block in document
        .blocks
        .iter()
        .filter(|block| (&block.array.name, block.array.in_cells) == (&array.name, array.in_cells))
    {
        let part = array.size(points(block.extent))?;
        let start =
            [0, 1, 2].map(|axis| i64::from(block.extent[2 * axis]) - i64::from(document.extent[2 * axis]));
        if (0..3).any(|axis| start[axis] < 0 || start[axis] + part[axis] as i64 > size[axis] as i64) {
            refuse!("The VTK image is damaged: a piece lies outside it.");
        }
        let voxels = part.iter().product::<usize>() as u64;
        let values = document.values(block, appended, voxels.saturating_mul(array.channels as u64))?;
        let is_colour = values.scalar == Scalar::U8 && array.channels <= 4;
        let values = one_channel(values, array.channels, is_colour, context)?;
        filled += voxels;
        if part == size {
            whole = Some(values);
            break;
        }
        let (scalar, width) = (values.scalar, values.scalar.width());
        let length = limits::checked_bytes(size.iter().product::<usize>() as u64 * width as u64)?;
        let whole = match &mut whole {
            Some(whole) if whole.scalar != scalar => {
                refuse!("The VTK image is damaged: its pieces differ in type.")
            }
            Some(whole) => whole,
            None => whole.insert(Values { scalar, bytes: limits::zeroed(length)? }),
        };
        let [x, y, z] = start.map(|start| start as usize);
        for (row, bytes) in values.bytes.chunks_exact(part[0] * width).enumerate() {
            whole.bytes[(x + nx * (y + row % part[1] + ny * (z + row / part[1]))) * width..][..bytes.len()]
                .copy_from_slice(bytes);
        }
    }
    match whole.filter(|whole| filled >= whole.len() as u64) {
        Some(values) => Ok(Volume::new(size, values).spaced(document.spacing)),
        None => refuse!("The VTK image is cut short, or is one of several files: its pieces do not fill it."),
    }
}

fn points(extent: Extent) -> [u64; 3] {
    [0, 2, 4].map(|at| (i64::from(extent[at + 1]) - i64::from(extent[at]) + 1).max(0) as u64)
}

impl<'a> Document<'a> {
    fn parse(text: &'a str) -> Result<Self> {
        let (mut document, mut extent, mut in_array) = (Self::default(), [0; 6], false);
        // Whether the arrays are in cells, and the name of the active scalars.
        let mut section: Option<(bool, Option<String>)> = None;
        for item in xml::items(text) {
            let was_in_array = std::mem::take(&mut in_array);
            match (item?, document.blocks.last_mut()) {
                (Item::Open(tag), _) => match (tag.name(), &section) {
                    ("VTKFile", _) => document.read_root(&tag)?,
                    ("ImageData", _) => {
                        document.extent = tag.numbers("WholeExtent")?;
                        document.spacing = tag.numbers("Spacing").unwrap_or_default();
                    }
                    ("Piece", _) => extent = tag.numbers("Extent")?,
                    (name @ ("PointData" | "CellData"), _) => {
                        section = Some((name == "CellData", tag.get("Scalars").map(Into::into)))
                    }
                    ("DataArray", _) if document.blocks.len() == MAX_PARTS => {
                        refuse!("The file has more arrays than the limit of {MAX_PARTS}.")
                    }
                    ("DataArray", Some((in_cells, active))) => {
                        let text = |name| tag.get(name).unwrap_or_default().into_owned();
                        let [channels] = tag.numbers("NumberOfComponents").unwrap_or([1usize]);
                        let is_active = *active == Some(text("Name"));
                        let array = Array {
                            name: text("Name"),
                            channels: channels.max(1),
                            in_cells: *in_cells,
                            is_active,
                        };
                        let (kind, format) = (text("type"), text("format"));
                        let [offset] = if format == "appended" { tag.numbers("offset")? } else { [0] };
                        document.blocks.push(Block { array, extent, kind, format, offset, text: "".into() });
                        in_array = true;
                    }
                    _ => {}
                },
                (Item::Text(text), Some(block)) if was_in_array => block.text = text,
                (Item::Close(name), _) if name == "PointData" || name == "CellData" => section = None,
                _ => {}
            }
        }
        if section.is_some() { Err(Error::cut_short("its values")) } else { Ok(document) }
    }

    fn read_root(&mut self, tag: &Tag) -> Result<()> {
        let kind = tag.get("type").unwrap_or_default();
        if kind != "ImageData" {
            return Err(foreign::vtk_data_set(&kind));
        }
        self.is_big_endian = tag.get("byte_order").is_some_and(|order| order == "BigEndian");
        self.has_long_headers = tag.get("header_type").is_some_and(|kind| kind == "UInt64");
        self.compressor = tag.get("compressor").map(String::from).filter(|name| !name.is_empty());
        Ok(())
    }

    fn values(&self, block: &Block, appended: &[u8], count: u64) -> Result<Values> {
        let encoded: Cow<[u8]> = match &*block.format {
            "ascii" => {
                let values = super::from_text(&block.text, count)?;
                return if values.len() as u64 == count {
                    Ok(values)
                } else {
                    Err(Error::cut_short("its values"))
                };
            }
            "appended" => {
                let (tag, data) =
                    appended.split_at(find(appended, b"_").ok_or_else(|| Error::cut_short("its values"))?);
                let data = Cursor::new(&data[1..], Endian::Little, "").at(block.offset).rest;
                let next = self
                    .blocks
                    .iter()
                    .filter_map(|other| other.offset.checked_sub(block.offset))
                    .filter(|&gap| gap > 0)
                    .min();
                match find(tag, b"base64") {
                    Some(_) => codec::base64(
                        &data[..next.unwrap_or(u64::MAX).min(find(data, b"<").unwrap_or(data.len()) as u64)
                            as usize],
                    )?
                    .into(),
                    None => data.into(),
                }
            }
            _ => codec::base64(block.text.as_bytes())?.into(),
        };
        let endian = if self.is_big_endian { Endian::Big } else { Endian::Little };
        let data = self.unpack(Cursor::new(&encoded, endian, "its values"))?;
        match Scalar::named(&block.kind) {
            Some(scalar) => Values::read(&data, scalar, endian, count),
            None if block.kind == "Bit" && count <= 8 * data.len() as u64 => Ok(Values::of_bytes(
                (0..limits::checked_bytes(count)?).map(|at| data[at / 8] >> (7 - at % 8) & 1).collect(),
            )),
            None => refuse!("The VTK type {} is not supported.", quoted(&block.kind)),
        }
    }

    /// Data follow their length. Compressed data follow the number of blocks, the length of a block and
    /// of the last, and then the packed length of each.
    fn unpack<'d>(&self, mut data: Cursor<'d>) -> Result<Cow<'d, [u8]>> {
        let mut word = || if self.has_long_headers { data.u64() } else { data.u32().map(u64::from) };
        let Some(compressor) = &self.compressor else {
            let length = word()?;
            return Ok(data.take(length)?.into());
        };
        let (blocks, length, _) = (word()?, word()?, word()?);
        limits::checked_bytes(blocks.saturating_mul(length))?;
        let packed: Vec<u64> = (0..blocks).map(|_| word()).collect::<Result<_>>()?;
        let mut bytes = Vec::new();
        for packed in packed {
            bytes.extend(match &**compressor {
                "vtkZLibDataCompressor" => {
                    Compression::Zlib.inflate_start(data.take(packed)?, length as usize + 1)?
                }
                "vtkLZ4DataCompressor" => codec::lz4(data.take(packed)?, length as usize)?,
                _ => refuse!(
                    "VTK files compressed with {} are not supported. Save it with ZLib or LZ4.",
                    quoted(compressor)
                ),
            });
        }
        Ok(bytes.into())
    }
}
