//! MetaImage: `.mha` with its data attached, `.mhd` with its data in other files.

use super::header::{self, Fields};
use crate::bytes::Endian;
use crate::compression::Compression;
use crate::context::Context;
use crate::error::{Error, Result};
use crate::file::File;
use crate::limits;
use crate::text::{self, Line, quoted};
use crate::values::{Scalar, Values};
use crate::volume::{Series, Volume, one_channel};

struct Header<'a> {
    fields: Fields,
    lines: usize,
    rest: &'a [u8],
}

pub fn recognise(bytes: &[u8]) -> bool {
    let head = text::decode(&bytes[..bytes.len().min(1024)]);
    let mut names =
        text::lines(&head).filter_map(|line| line.text.split_once('=')).map(|(name, _)| name.trim());
    names.any(|name| ["ObjectType", "NDims", "DimSize"].contains(&name))
}

pub fn data_files(bytes: &[u8]) -> Result<Vec<String>> {
    Header::parse(bytes)?.data_files()
}

pub fn read(file: &File, files: &[File], context: &mut Context) -> Result<Volume> {
    let header = Header::parse(&file.bytes)?;
    let fields = &header.fields;
    let series = Series::new(&fields.sizes("DimSize", "NDims")?, context)?;
    let channels = fields.integer::<u64>("ElementNumberOfChannels")?.unwrap_or(1).max(1);
    let (scalar, endian) = header.samples()?;
    let length = limits::checked_bytes(limits::product(&[
        series.voxels(),
        channels,
        series.volumes,
        scalar.width() as u64,
    ]))?;

    let mut data = match &header.data_files()?[..] {
        [] => header.unpack(header.rest, header.lines, length)?,
        names => header::join(file, names, files, length, |part, share| header.unpack(part, 0, share))?,
    };
    series.keep_chosen(&mut data);
    let colour = scalar == Scalar::U8 && channels <= 4;
    let values = one_channel(Values::own(data, scalar, endian), channels as usize, colour, context)?;
    let spacing = fields.lengths("ElementSpacing").or_else(|| fields.lengths("ElementSize"));
    Ok(Volume::new(series.size, values).spaced(spacing.unwrap_or_default()))
}

impl<'a> Header<'a> {
    /// `ElementDataFile` is always the last field.
    fn parse(bytes: &'a [u8]) -> Result<Self> {
        let mut header = Self { fields: Fields::default(), lines: 0, rest: bytes };
        loop {
            let line = text::take_line(&mut header.rest)
                .ok_or_else(|| Error::cut_short("its header, before the field “ElementDataFile”"))?;
            header.lines += 1;
            if let Some((name, value)) = line.split_once('=').filter(|_| !line.starts_with(['#', '/'])) {
                header.fields.insert(name, header.lines, value);
                if header::key(name) == "elementdatafile" {
                    return Ok(header);
                }
            }
        }
    }

    fn data_files(&self) -> Result<Vec<String>> {
        let field = self.fields.require("ElementDataFile")?;
        if field.text.eq_ignore_ascii_case("LOCAL") {
            Ok(Vec::new())
        } else {
            header::data_files(field, self.rest)
        }
    }

    fn flag(&self, name: &str) -> Option<bool> {
        self.fields.get(name).map(|line: Line| line.text.starts_with(['T', 't', '1']))
    }

    fn is_text(&self) -> bool {
        self.flag("BinaryData") == Some(false)
    }

    fn samples(&self) -> Result<(Scalar, Endian)> {
        let line = self.fields.require("ElementType")?;
        let scalar = match line.text.to_uppercase().trim_start_matches("MET_").trim_end_matches("_ARRAY") {
            _ if self.is_text() => return Ok((Scalar::F64, Endian::Little)),
            "CHAR" => Scalar::I8,
            "UCHAR" => Scalar::U8,
            "SHORT" => Scalar::I16,
            "USHORT" => Scalar::U16,
            "INT" | "LONG" => Scalar::I32,
            "UINT" | "ULONG" => Scalar::U32,
            "LONG_LONG" => Scalar::I64,
            "ULONG_LONG" => Scalar::U64,
            "FLOAT" => Scalar::F32,
            "DOUBLE" => Scalar::F64,
            _ => return Err(line.error(format!("the type {} is not supported", quoted(line.text)))),
        };
        let big = self.flag("BinaryDataByteOrderMSB").or(self.flag("ElementByteOrderMSB")) == Some(true);
        Ok((scalar, if big { Endian::Big } else { Endian::Little }))
    }

    fn unpack(&self, data: &[u8], lines: usize, length: usize) -> Result<Vec<u8>> {
        let skip = self.fields.integer("HeaderSize")?.unwrap_or(0);
        if self.is_text() {
            header::text_payload(data, lines, length)
        } else if self.flag("CompressedData") == Some(true) {
            let data = &data[i64::clamp(skip, 0, data.len() as i64) as usize..];
            header::payload(&Compression::of(data).unwrap_or(Compression::Zlib).inflate(data)?, 0, length)
        } else {
            header::payload(data, skip, length)
        }
    }
}
