//! From the frames of many files to series, and from a series to its volumes.

use std::collections::{BTreeMap, BTreeSet};

use super::dataset::{DataSet, tag};
use super::pixels::Image;
use crate::error::{Result, refuse};
use crate::limits::MAX_PARTS;

/// Slices nearer than this, in millimetres, are in one place.
pub const SAME_PLACE: f64 = 1e-4;
const MAX_SERIES: usize = 1000;

#[derive(Clone, Copy)]
pub struct Frame<'a> {
    pub file: &'a str,
    pub image: &'a Image<'a>,
    pub index: usize,
    pub position: Option<[f64; 3]>,
    /// The directions of a row and of a column.
    orientation: [f64; 6],
    /// How far along their cross product the frame lies.
    pub height: Option<f64>,
    /// What tells apart frames in one place: the time point, the echo and the instance number.
    order: [f64; 3],
}

impl<'a> Frame<'a> {
    pub fn new(file: &'a str, image: &'a Image<'a>, index: usize) -> Self {
        let mut frame = Self {
            file,
            image,
            index,
            position: None,
            orientation: [1.0, 0.0, 0.0, 0.0, 1.0, 0.0],
            height: None,
            order: [0.0; 3],
        };
        let set = &image.set;
        if let Some(Ok(orientation)) =
            frame.group(tag::PLANE_ORIENTATION).decimals(tag::ORIENTATION).map(TryInto::try_into)
        {
            frame.orientation = orientation;
        }
        frame.position = frame
            .group(tag::PLANE_POSITION)
            .decimals(tag::POSITION)
            .and_then(|numbers| numbers.try_into().ok());
        let offset = set.decimals(tag::FRAME_OFFSETS).and_then(|offsets| offsets.get(index).copied());
        frame.height = frame.position.map(|position| frame.along_normal(position) + offset.unwrap_or(0.0));
        let time = frame
            .group(tag::FRAME_CONTENT)
            .long(tag::FRAME_TIME_POINT)
            .map(f64::from)
            .or(set.decimal(tag::TIME_POINT));
        frame.order = [time, set.decimal(tag::ECHO), set.decimal(tag::INSTANCE_NUMBER)]
            .map(|number| number.unwrap_or(0.0));
        frame
    }

    pub fn along_normal(&self, [x, y, z]: [f64; 3]) -> f64 {
        let [a, b, c, d, e, f] = self.orientation;
        x * (b * f - c * e) + y * (c * d - a * f) + z * (a * e - b * d)
    }

    /// An enhanced file has a functional group for each frame, or one for all. Others have the values themselves.
    pub fn group(&self, group: u32) -> &'a DataSet<'a> {
        let set = &self.image.set;
        let holders = [set.items(tag::FRAME_GROUPS).get(self.index), set.items(tag::SHARED_GROUPS).first()];
        holders.into_iter().flatten().find_map(|holder| holder.items(group).first()).unwrap_or(set)
    }

    /// The slope and the intercept.
    pub fn scale(&self) -> [f64; 2] {
        let group = self.group(tag::VALUE_TRANSFORMATION);
        let slope =
            group.decimal(tag::SLOPE).or(group.decimal(tag::DOSE_SCALE)).filter(|&slope| slope != 0.0);
        [slope.unwrap_or(1.0), group.decimal(tag::INTERCEPT).unwrap_or(0.0)]
    }
}

/// Frames belong together if they have one series, size and orientation: a scout may share a scan's series.
pub fn all<'a>(images: &'a [(&'a str, Image<'a>)]) -> Result<Vec<Vec<Frame<'a>>>> {
    if images.iter().map(|(_, image)| image.frames as u64).sum::<u64>() > MAX_PARTS as u64 {
        refuse!("There are more frames than the limit of {MAX_PARTS}.");
    }
    let (mut groups, mut seen, mut count) = (BTreeMap::<_, Vec<Vec<Frame>>>::new(), BTreeSet::new(), 0);
    for (file, image) in images {
        let text = |tag| image.set.text(tag);
        // A folder may hold a file twice.
        let identity = [tag::INSTANCE_UID, tag::SERIES_UID, tag::INSTANCE_NUMBER, tag::POSITION].map(text);
        let is_known = !(identity[0].is_empty() || identity[2].is_empty() && identity[3].is_empty());
        if is_known && !seen.insert(identity) {
            continue;
        }
        let number = image.set.decimal(tag::SERIES_NUMBER).unwrap_or(0.0) as i64;
        let group = groups.entry((number, text(tag::SERIES_UID), image.size)).or_default();
        for frame in (0..image.frames).map(|index| Frame::new(file, image, index)) {
            let is_parallel = |series: &&mut Vec<Frame>| {
                series[0]
                    .orientation
                    .iter()
                    .zip(frame.orientation)
                    .all(|(one, other)| (one - other).abs() < 0.01)
            };
            match group.iter_mut().find(is_parallel) {
                Some(series) => series.push(frame),
                None if count == MAX_SERIES => {
                    refuse!("There are more series than the limit of {MAX_SERIES}.")
                }
                None => {
                    group.push(vec![frame]);
                    count += 1;
                }
            }
        }
    }
    Ok(groups.into_values().flatten().collect())
}

/// Sorts a series by position, and gives the frames at each. If positions do not tell, gives nothing and
/// sorts by instance number.
pub fn places<'s, 'a>(series: &'s mut [Frame<'a>]) -> Option<Vec<&'s [Frame<'a>]>> {
    let by_order = |one: &Frame, other: &Frame| {
        let order = one.order.partial_cmp(&other.order).unwrap_or(std::cmp::Ordering::Equal);
        order.then((one.file.len(), one.file, one.index).cmp(&(other.file.len(), other.file, other.index)))
    };
    series.sort_by(by_order);
    let heights: Vec<f64> =
        series.iter().map(|frame| frame.height.filter(|height| height.is_finite())).collect::<Option<_>>()?;
    if heights.iter().all(|height| (height - heights[0]).abs() < SAME_PLACE) {
        return None;
    }
    let height = |frame: &Frame| frame.height.unwrap_or(0.0);
    series.sort_by(|one, other| height(one).total_cmp(&height(other)));
    let places = series.chunk_by_mut(|one, other| height(other) - height(one) < SAME_PLACE);
    Some(
        places
            .map(|place| {
                place.sort_by(by_order);
                &*place
            })
            .collect(),
    )
}

/// From each of the frames to the next.
pub fn steps(frames: &[Frame]) -> Vec<f64> {
    frames.windows(2).filter_map(|pair| Some(pair[1].height? - pair[0].height?)).collect()
}
