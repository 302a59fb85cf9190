//! glTF's numbers: accessors into views of buffers.

use std::borrow::Cow;

use serde_json::Value;

use crate::bytes::{Cursor, Endian};
use crate::codec;
use crate::error::{Error, Result};
use crate::file::File;
use crate::limits;
use crate::mesh::Mesh;
use crate::values::Scalar;

pub struct Buffers<'a> {
    json: &'a Value,
    buffers: Vec<Cow<'a, [u8]>>,
}

pub fn damaged(part: &str) -> Error {
    Error::new(format!("The glTF is damaged in its “{part}”."))
}

pub fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

/// The entry of one of the file's lists that `index` refers to.
pub fn entry<'a>(json: &'a Value, name: &str, index: &Value) -> Result<&'a Value> {
    index.as_u64().and_then(|index| json[name].get(usize::try_from(index).ok()?)).ok_or_else(|| damaged(name))
}

/// The path of a buffer that is a file of its own.
pub fn path(buffer: &Value) -> Option<String> {
    let mut pieces = buffer["uri"].as_str().filter(|uri| !uri.starts_with("data:"))?.split('%');
    let mut bytes = pieces.next()?.as_bytes().to_vec();
    for piece in pieces {
        match piece.get(..2).and_then(|digits| u8::from_str_radix(digits, 16).ok()) {
            Some(byte) => bytes.extend([byte].into_iter().chain(piece.bytes().skip(2))),
            None => bytes.extend(b"%".iter().copied().chain(piece.bytes())),
        }
    }
    Some(String::from_utf8_lossy(&bytes).into())
}

impl<'a> Buffers<'a> {
    /// `chunk` is the binary part of a GLB.
    pub fn new(json: &'a Value, chunk: &'a [u8], file: &File, files: &'a [File]) -> Result<Self> {
        let load = |buffer: &Value| match (path(buffer), buffer["uri"].as_str()) {
            (Some(path), _) => Ok(Cow::from(&file.companion(&path, files)?.bytes)),
            (_, Some(uri)) => Ok(codec::base64(uri.split_once(',').unwrap_or_default().1.as_bytes())?.into()),
            _ => Ok(chunk.into()),
        };
        Ok(Self { json, buffers: list(&json["buffers"]).iter().map(load).collect::<Result<_>>()? })
    }

    /// An accessor's numbers, `width` to an element.
    pub fn numbers(&self, index: &Value, width: usize) -> Result<Vec<f64>> {
        let accessor = entry(self.json, "accessors", index)?;
        let count = accessor["count"].as_u64().ok_or_else(|| damaged("accessors"))?;
        Mesh::check_count(count / 3)?;
        let scalar = scalar(accessor)?;
        let mut numbers = match accessor.get("bufferView") {
            Some(_) => self.view(accessor, scalar, count, width)?,
            None => vec![0.0; count as usize * width],
        };
        if let Some(sparse) = accessor.get("sparse") {
            let count = sparse["count"].as_u64().unwrap_or(0).min(count);
            let places = self.view(&sparse["indices"], self::scalar(&sparse["indices"])?, count, 1)?;
            for (place, element) in
                places.into_iter().zip(self.view(&sparse["values"], scalar, count, width)?.chunks(width))
            {
                numbers
                    .chunks_mut(width)
                    .nth(place as usize)
                    .ok_or_else(|| damaged("sparse"))?
                    .copy_from_slice(element);
            }
        }
        if accessor["normalized"] == true && scalar.kind() != 'f' {
            let top = 2f64.powi(8 * scalar.width() as i32 - i32::from(scalar.kind() == 'i')) - 1.0;
            numbers.iter_mut().for_each(|number| *number = (*number / top).max(-1.0));
        }
        Ok(numbers)
    }

    fn view(&self, reference: &Value, scalar: Scalar, count: u64, width: usize) -> Result<Vec<f64>> {
        let view = entry(self.json, "bufferViews", &reference["bufferView"])?;
        let buffer = view["buffer"].as_u64().and_then(|index| self.buffers.get(usize::try_from(index).ok()?));
        let offset = |value: &Value| value["byteOffset"].as_u64().unwrap_or(0);
        let data = Cursor::new(buffer.ok_or_else(|| damaged("buffers"))?, Endian::Little, "a buffer")
            .at(offset(view))
            .at(offset(reference));
        let stride = view["byteStride"].as_u64().unwrap_or(0).max((width * scalar.width()) as u64);
        let mut numbers = Vec::new();
        for index in 0..count {
            let mut element = data.at(limits::product(&[index, stride]));
            for _ in 0..width {
                numbers.push(element.number(scalar)?);
            }
        }
        Ok(numbers)
    }
}

fn scalar(accessor: &Value) -> Result<Scalar> {
    Ok(match accessor["componentType"].as_u64() {
        Some(5120) => Scalar::I8,
        Some(5121) => Scalar::U8,
        Some(5122) => Scalar::I16,
        Some(5123) => Scalar::U16,
        Some(5125) => Scalar::U32,
        Some(5126) => Scalar::F32,
        _ => return Err(damaged("componentType")),
    })
}
