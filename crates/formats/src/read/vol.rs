//! DGtal's `.vol` and `.longvol`: lines of `Key: value` down to a full stop, then voxels with x fastest.

use std::borrow::Cow;

use super::header::Fields;
use crate::bytes::Endian;
use crate::compression::Compression;
use crate::error::{Error, Result, refuse};
use crate::limits;
use crate::text;
use crate::values::{Scalar, Values};
use crate::volume::Volume;

pub fn recognise(bytes: &[u8]) -> bool {
    let head = text::decode(&bytes[..bytes.len().min(1024)]);
    let keys: Vec<&str> = text::lines(&head).map_while(|line| Some(line.text.split_once(':')?.0)).collect();
    ["X", "Y", "Z"].iter().all(|axis| keys.contains(axis))
}

pub fn read(mut bytes: &[u8]) -> Result<Volume> {
    let mut fields = Fields::default();
    for number in 1.. {
        let line = text::take_line(&mut bytes).ok_or_else(|| Error::cut_short("its header"))?;
        match line.split_once(':') {
            Some((name, value)) => fields.insert(name, number, value),
            None if line.trim() == "." => break,
            None => {}
        }
    }
    let side = |name| fields.require(name).and_then(|line| line.parse(Some(line.text), "a size"));
    let size = limits::checked_size([side("X")?, side("Y")?, side("Z")?])?;
    let data = match fields.integer("Version")?.unwrap_or(2) {
        1 | 2 => Cow::from(bytes),
        3 => Compression::Zlib.inflate(bytes)?.into(),
        version => refuse!("Version {version} of DGtal's format is not supported."),
    };
    // A long voxel has eight bytes, whatever the header says.
    let scalar = if fields.get("Lvoxel-Size").is_some() { Scalar::U64 } else { Scalar::U8 };
    Ok(Volume::new(size, Values::read(&data, scalar, Endian::Little, size.iter().product::<usize>() as u64)?))
}
