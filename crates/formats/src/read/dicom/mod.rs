//! DICOM. x is the column, y the row, and z grows along the cross product of their directions.

mod dataset;
mod pixels;
mod segmentation;
mod series;

use dataset::{Body, tag};
use pixels::Image;
use series::Frame;

use crate::bytes::{Cursor, Endian};
use crate::context::Context;
use crate::error::{Error, Result, refuse};
use crate::file::File;
use crate::limits;
use crate::options::Part;
use crate::values::{Scalar, Values};
use crate::volume::Volume;

pub fn has_signature(bytes: &[u8]) -> bool {
    bytes.get(128..132) == Some(b"DICM")
}

/// Old files have no signature, and open with a few short elements in the order of their tags.
pub fn is_bare(bytes: &[u8]) -> bool {
    let (mut cursor, mut previous) = (Cursor::new(bytes, Endian::Little, ""), 0);
    (0..4).all(|index| {
        let explicit = dataset::is_explicit(cursor.rest);
        let Ok((tag, _, length)) = dataset::header(&mut cursor, explicit) else { return false };
        let is_early = matches!(tag >> 16, 2 | 8) || index > 0 && tag >> 16 <= 0x28;
        is_early
            && std::mem::replace(&mut previous, tag) < tag
            && length < 256
            && cursor.take(length.into()).is_ok()
    })
}

pub fn read(files: &[&File], context: &mut Context) -> Result<Volume> {
    let blame = |name: &str, error: Error| if files.len() > 1 { error.in_file(name) } else { error };
    let (mut bodies, mut total) = (Vec::new(), 0);
    for file in files {
        let body = Body::of(&file.bytes).map_err(|error| blame(&file.name, error))?;
        total += body.bytes.len() as u64;
        limits::checked_bytes(total)?;
        bodies.push((&*file.name, body));
    }
    let mut images = Vec::new();
    for (name, body) in &bodies {
        let image =
            body.parse().and_then(|set| Image::new(set, &body.syntax)).map_err(|error| blame(name, error))?;
        images.extend(image.map(|image| (*name, image)));
    }
    if images.is_empty() {
        refuse!("There is no image in this DICOM. If it is a DICOMDIR, open the folder that holds it.");
    }
    let mut frames = one_series(series::all(&images)?, context)?;
    let first = frames[0];
    if first.image.set.text(tag::IMAGE_TYPE).contains("MOSAIC") {
        refuse!("Siemens mosaics are not supported. Convert the series with dcm2niix.");
    }
    if !first.image.set.items(tag::MODALITY_TABLE).is_empty() {
        context.note("The values are as stored: the file's lookup table is not applied.");
    }

    let (volume, step) = if segmentation::recognise(&first) {
        segmentation::read(&mut frames, context)?
    } else {
        let (slices, step) = one_volume(&mut frames, context)?;
        (stack(&slices, context, blame)?, step)
    };
    let measures = first.group(tag::PIXEL_MEASURES);
    let Some(&[between_rows, between_columns]) = measures.decimals(tag::PIXEL_SPACING).as_deref() else {
        return Ok(volume);
    };
    let step = step.or(measures.decimal(tag::SLICE_SPACING)).or(measures.decimal(tag::THICKNESS));
    context.details.unit = Some("mm".into());
    Ok(volume.spaced([between_columns, between_rows, step.unwrap_or(0.0)]))
}

/// The longest, unless another was asked for. Descriptions name the parts, and stay out of the notes.
fn one_series<'a>(mut all: Vec<Vec<Frame<'a>>>, context: &mut Context) -> Result<Vec<Frame<'a>>> {
    let text = |index: usize, tag| all[index][0].image.set.text(tag);
    let descriptions: Vec<String> =
        (0..all.len()).map(|index| text(index, tag::SERIES_DESCRIPTION)).collect();
    let name = |index: usize| {
        let (uid, number) =
            (text(index, tag::SERIES_UID), format!("series {}", text(index, tag::SERIES_NUMBER)));
        match &descriptions[index] {
            _ if context.options.part == Some(Part::Name(uid.clone())) => uid,
            own if own.is_empty() => number.trim_end().into(),
            own if descriptions.iter().filter(|&other| other == own).count() > 1 => {
                format!("{own} ({number})")
            }
            own => own.clone(),
        }
    };
    let names: Vec<String> = (0..all.len()).map(name).collect();
    let longest = (0..all.len()).rev().max_by_key(|&index| (all[index].len(), all[index][0].image.size));
    if all.len() > 1 && !context.wants_part() {
        let others = (0..all.len()).filter(|&index| Some(index) != longest).take(8);
        let size = |index: usize| {
            format!(
                "{} × {} × {}",
                all[index][0].image.size[0],
                all[index][0].image.size[1],
                all[index].len()
            )
        };
        let others = others.map(size).collect::<Vec<_>>().join(", ");
        let more = if all.len() > 9 { " and more" } else { "" };
        context.note(format!("This is the longest of {} series. Left out: {others}{more}.", all.len()));
    }
    Ok(all.swap_remove(context.part(&names, longest, "series")?))
}

/// The slices in the order of z, and their usual distance. Frames that share a place are of different volumes.
fn one_volume<'a>(frames: &mut [Frame<'a>], context: &mut Context) -> Result<(Vec<Frame<'a>>, Option<f64>)> {
    let Some(places) = series::places(frames) else {
        if frames.iter().any(|frame| frame.file != frames[0].file) {
            context.note(
                "The slices have no distinct positions, and are in the order of their instance numbers.",
            );
            let numbers: Vec<f64> =
                frames.iter().filter_map(|frame| frame.image.set.decimal(tag::INSTANCE_NUMBER)).collect();
            if let Some(pair) = numbers.windows(2).find(|pair| pair[1] - pair[0] > 1.0) {
                context.note(format!(
                    "Slices may be missing: their numbers jump from {} to {}.",
                    pair[0], pair[1]
                ));
            }
        }
        return Ok((frames.to_vec(), None));
    };
    let volumes = places.iter().map(|place| place.len()).max().unwrap_or(1);
    let volume = context.one_of(volumes as u64, "volume")?;
    if places.iter().any(|place| place.len() < volumes) {
        context.note("Some positions have fewer slices than others, so slices may be missing or repeated.");
    }
    let slices: Vec<Frame> = places.iter().filter_map(|place| place.get(volume).copied()).collect();
    let mut steps = series::steps(&slices);
    steps.sort_by(f64::total_cmp);
    if let [least, .., most] = steps[..]
        && most > 1.1 * least
    {
        let [least, most] = [least, most].map(|step| (step * 1000.0).round() / 1000.0);
        context.note(format!(
            "The slices are unevenly spaced, from {least} to {most} mm apart: some may be missing."
        ));
    }
    Ok((slices, steps.get(steps.len().saturating_sub(1) / 2).copied()))
}

/// Values keep their type if one scale serves all slices.
fn stack(slices: &[Frame], context: &mut Context, blame: impl Fn(&str, Error) -> Error) -> Result<Volume> {
    let ([columns, rows], scale) = (slices[0].image.size, slices[0].scale());
    let size = limits::checked_size([columns, rows, slices.len()].map(|side| side as u64))?;
    let mut decode =
        |frame: &Frame| frame.image.frame(frame.index, context).map_err(|error| blame(frame.file, error));
    let (first, stored) = (decode(&slices[0])?, slices[0].image.scalar());
    let channels = |frame: &Frame| frame.image.set.short(tag::CHANNELS).unwrap_or(1);
    let is_uniform = slices.iter().all(|frame| {
        frame.scale() == scale && frame.image.scalar() == stored && channels(frame) == channels(&slices[0])
    });
    let scalar = match first.scalar {
        scalar if is_uniform => scalar,
        scalar if scalar.width() <= 2 => Scalar::F32,
        _ => Scalar::F64,
    };
    let (mut values, mut first) = (Values::with_capacity(scalar, size.iter().product())?, Some(first));
    for frame in slices {
        let (slice, [slope, intercept]) = (first.take().map_or_else(|| decode(frame), Ok)?, frame.scale());
        if is_uniform {
            values.bytes.extend_from_slice(&slice.bytes);
        } else {
            values.extend(&mut slice.numbers().map(|stored| slope * stored + intercept));
        }
    }
    let [slope, intercept] = if is_uniform { scale } else { [1.0, 0.0] };
    Ok(Volume { slope, intercept, lossy: slices[0].image.is_lossy(), ..Volume::new(size, values) })
}
