//! DIPHA's images: a header of 64-bit integers, then doubles with x fastest.

use crate::bytes::{Cursor, Endian};
use crate::error::{Result, refuse};
use crate::limits;
use crate::values::{Scalar, Values};
use crate::volume::{Meaning, Volume};

const SIGNATURE: [u8; 8] = 8_067_171_840u64.to_le_bytes();
const IMAGE: u64 = 1;

pub fn recognise(bytes: &[u8]) -> bool {
    bytes.starts_with(&SIGNATURE)
}

pub fn read(bytes: &[u8]) -> Result<Volume> {
    let mut file = Cursor::new(bytes, Endian::Little, "its header").at(8);
    if file.u64()? != IMAGE {
        refuse!("Of DIPHA's files only images are supported, not its matrices or persistence diagrams.");
    }
    let (count, dimension) = (file.u64()?, file.u64()?);
    if !(1..=3).contains(&dimension) {
        refuse!("The image has {dimension} dimensions, and a picture has 1, 2 or 3.");
    }
    let mut sides = [1; 3];
    for side in &mut sides[..dimension as usize] {
        *side = file.u64()?;
    }
    let size = limits::checked_size(sides)?;
    if count != limits::product(&sides) {
        refuse!("The DIPHA header is damaged: its sizes do not make {count} values.");
    }
    let values = Values::read(file.rest, Scalar::F64, Endian::Little, count)?;
    Ok(Volume { meaning: Meaning::Births, ..Volume::new(size, values) })
}
