//! DICOM segmentations: a frame for each segment and slice, where it is not empty.

use super::dataset::{DataSet, tag};
use super::series::{self, Frame};
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::values::{Scalar, Values};
use crate::volume::Volume;

pub fn recognise(frame: &Frame) -> bool {
    frame.image.set.text(tag::MODALITY) == "SEG" && segment(frame).is_some()
}

fn segment(frame: &Frame) -> Option<usize> {
    frame.group(tag::SEGMENT_IDENTIFICATION).short(tag::FRAME_SEGMENT)
}

/// The segment that was asked for, or else all, with the distance between slices. A binary segment's
/// label is its number.
pub fn read(frames: &mut [Frame], context: &mut Context) -> Result<(Volume, Option<f64>)> {
    let first = frames[0];
    let segments = first.image.set.items(tag::SEGMENTS);
    let names: Vec<String> = segments.iter().map(|segment| segment.text(tag::SEGMENT_LABEL)).collect();
    let wanted = context.segment(&names)?.and_then(|index| segments[index].short(tag::SEGMENT_NUMBER));
    let (slices, step) = slices(frames, first.group(tag::PIXEL_MEASURES));
    let [columns, rows] = first.image.size;
    let depth = slices.iter().max().map_or(0, |last| last.saturating_add(1));
    let size = limits::checked_size([columns as u64, rows as u64, depth])?;

    let is_binary = first.image.set.short(tag::BITS_ALLOCATED) == Some(1);
    let is_wide = is_binary && frames.iter().any(|frame| segment(frame) > Some(255));
    let scalar = if is_wide { Scalar::U16 } else { Scalar::U8 };
    let mut bytes = limits::zeroed(size.iter().product::<usize>() * scalar.width())?;
    let mut overlap = false;
    for (frame, slice) in
        frames.iter().zip(slices).filter(|(frame, _)| wanted.is_none() || segment(frame) == wanted)
    {
        let values = frame.image.frame(frame.index, context).map_err(|error| error.in_file(frame.file))?;
        let number = segment(frame).unwrap_or(1).max(1) as u16;
        let voxels = bytes.chunks_exact_mut(scalar.width()).skip(slice as usize * columns * rows);
        for (voxel, value) in voxels.zip(values.numbers()).filter(|pair| pair.1 != 0.0) {
            overlap |= voxel.iter().any(|&byte| byte != 0);
            let value = if is_binary { number } else { voxel[0].max(value as u8).into() };
            voxel.copy_from_slice(&value.to_le_bytes()[..scalar.width()]);
        }
    }
    if overlap {
        context.note("This is the union of segments that overlap, so choose one as a part, not as a label.");
    }
    Ok((Volume::new(size, Values { scalar, bytes }), step))
}

/// Each frame's slice, counting those that were left out for being empty, and the step between slices.
fn slices(frames: &mut [Frame], measures: &DataSet) -> (Vec<u64>, Option<f64>) {
    let Some(places) = series::places(frames) else {
        // With no positions, each segment's frames run through all the slices.
        let mut counts = std::collections::BTreeMap::new();
        return (
            frames
                .iter()
                .map(|frame| *counts.entry(segment(frame)).and_modify(|n| *n += 1).or_insert(0))
                .collect(),
            None,
        );
    };
    let steps = series::steps(&places.iter().map(|place| place[0]).collect::<Vec<_>>());
    let least = steps.iter().copied().fold(f64::INFINITY, f64::min);
    let divides = |&step: &f64| step > 0.0 && (least / step - (least / step).round().max(1.0)).abs() < 0.05;
    let step = measures.decimal(tag::SLICE_SPACING).map(f64::abs).filter(divides).unwrap_or(least);
    let mut slice = 0u64;
    let slices = places.iter().zip([0.0].iter().chain(&steps)).flat_map(|(place, distance)| {
        slice = slice.saturating_add((distance / step).round() as u64);
        std::iter::repeat_n(slice, place.len())
    });
    (slices.collect(), Some(step))
}
