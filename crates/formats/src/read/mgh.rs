//! FreeSurfer's MGH, which gzipped is MGZ.

use crate::bytes::{Cursor, Endian};
use crate::context::Context;
use crate::error::Result;
use crate::values::Scalar;
use crate::volume::{Series, Volume};

const HEADER: u64 = 284;

/// The three sides and the number of volumes, and the type. There is no signature but the version, 1.
fn header(bytes: &[u8]) -> Option<([u64; 4], Scalar)> {
    let mut header = Cursor::new(bytes, Endian::Big, "");
    let mut next = || header.u32().ok().map(u64::from);
    let (version, axes) = (next()?, [next()?, next()?, next()?, next()?]);
    let scalar = match next()? {
        0 => Scalar::U8,
        1 => Scalar::I32,
        3 => Scalar::F32,
        4 => Scalar::I16,
        10 => Scalar::U16,
        _ => return None,
    };
    // The byte above the version may say what the values are for.
    (version & !0xff00 == 1 && axes.iter().all(|side| (1..1 << 24).contains(side))).then_some((axes, scalar))
}

pub fn recognise(bytes: &[u8]) -> bool {
    header(bytes).is_some()
}

pub fn read(bytes: &[u8], context: &mut Context) -> Result<Volume> {
    let (axes, scalar) = header(bytes).unwrap_or(([0; 4], Scalar::U8));
    let series = Series::new(&axes, context)?;
    let mut file = Cursor::new(bytes, Endian::Big, "its header");
    let has_geometry = file.at(28).i16()? > 0;
    let spacing = if has_geometry { file.at(30).triple(Cursor::f32)? } else { [1.0; 3] };
    file.take(HEADER)?;
    context.details.unit = Some("mm".into());
    let values = series.values(file.rest, scalar, Endian::Big, series.voxels())?;
    Ok(Volume::new(series.size, values).spaced(spacing.map(f64::from)))
}
