//! A box of values.

use crate::bytes::Endian;
use crate::context::Context;
use crate::error::Result;
use crate::limits;
use crate::rule::Filter;
use crate::values::{Scalar, Values, require_length};

/// What a format tells about the meaning of its values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Unknown,
    /// Zero is empty and other values name things, such as the colours of voxel art.
    Labels,
    /// A figure on a background, which may be the lighter or the darker.
    Figure,
    /// Times of birth, so that the shape is the low values.
    Births,
    /// Bytes that may have been shifted down by 128, as IMOD does to make them signed.
    ShiftedBytes,
}

#[derive(Clone, Debug)]
pub struct Volume {
    pub size: [usize; 3],
    /// With x fastest.
    pub values: Values,
    /// A voxel's value is `slope` times its stored value plus `intercept`.
    pub slope: f64,
    pub intercept: f64,
    /// Whether that is then rounded to a whole number.
    pub rounded: bool,
    pub spacing: Option<[f64; 3]>,
    pub meaning: Meaning,
    /// Whether compression has blurred the values, so that they cannot be labels.
    pub lossy: bool,
}

impl Volume {
    pub fn new(size: [usize; 3], values: Values) -> Self {
        debug_assert_eq!(values.len(), size.iter().product::<usize>());
        let meaning = Meaning::Unknown;
        Self {
            size,
            values,
            slope: 1.0,
            intercept: 0.0,
            rounded: false,
            spacing: None,
            meaning,
            lossy: false,
        }
    }

    /// Takes a header's spacing. Where it is missing or absurd, the first sound one stands in.
    pub fn spaced(self, spacing: impl IntoIterator<Item = f64>) -> Self {
        let sound = |step: f64| Some(step.abs()).filter(|step| (1e-20..1e20).contains(step));
        let steps: Vec<Option<f64>> = spacing.into_iter().take(3).map(sound).collect();
        let fill = |first| [0, 1, 2].map(|axis| steps.get(axis).copied().flatten().unwrap_or(first));
        Self { spacing: steps.iter().flatten().next().copied().map(fill), ..self }
    }

    pub fn value(&self, stored: f64) -> f64 {
        let value = self.slope * stored + self.intercept;
        // Adding zero drops the sign of −0.
        if self.rounded { value.round() + 0.0 } else { value }
    }

    pub fn is_scaled(&self) -> bool {
        (self.slope, self.intercept) != (1.0, 0.0)
    }

    pub fn mask(&self, filter: &Filter, invert: bool) -> Vec<u8> {
        // Someone who asks for 0.1 in single-precision data means the 0.1 that is stored there.
        let single = self.values.scalar == Scalar::F32 && !self.is_scaled();
        let stored = |value: f64| if single { f64::from(value as f32) } else { value };
        let (black, outside) = match *filter {
            Filter::NonZero => (0.0..=0.0, !invert),
            Filter::Above(threshold) => (stored(threshold).next_up()..=f64::INFINITY, invert),
            Filter::Below(threshold) => (stored(threshold)..=f64::INFINITY, !invert),
            Filter::Band([low, high]) => (stored(low).next_up()..=stored(high).next_down(), invert),
            Filter::Label(label) => (stored(label)..=stored(label), invert),
            Filter::Labels(ref labels) => {
                let labels: Vec<f64> = labels.iter().map(|&label| stored(label)).collect();
                return self
                    .values
                    .mask(|stored| !stored.is_nan() && labels.contains(&self.value(stored)) != invert);
            }
        };
        self.values.mask(|stored| {
            let value = self.value(stored);
            !value.is_nan() && black.contains(&value) != outside
        })
    }
}

/// The boxes that the first three of a scan's axes span, and the one to read.
pub struct Series {
    pub size: [usize; 3],
    pub volumes: u64,
    chosen: usize,
}

impl Series {
    pub fn new(axes: &[u64], context: &mut Context) -> Result<Self> {
        let size = limits::checked_size([0, 1, 2].map(|axis| axes.get(axis).copied().unwrap_or(1)))?;
        let volumes = limits::product(axes.get(3..).unwrap_or_default()).max(1);
        Ok(Self { size, volumes, chosen: context.one_of(volumes, "volume")? })
    }

    pub fn voxels(&self) -> u64 {
        self.size.iter().product::<usize>() as u64
    }

    /// The chosen volume's `count` numbers, out of data that must hold every volume.
    pub fn values(&self, data: &[u8], scalar: Scalar, endian: Endian, count: u64) -> Result<Values> {
        let length = limits::checked_bytes(count.saturating_mul(scalar.width() as u64))?;
        require_length(data, length as u64 * self.volumes)?;
        Values::read(&data[length * self.chosen..], scalar, endian, count)
    }

    /// Drops all but the chosen volume from data that hold exactly the series.
    pub fn keep_chosen(&self, data: &mut Vec<u8>) {
        let length = data.len() / self.volumes as usize;
        data.drain(..length * self.chosen);
        data.truncate(length);
    }
}

/// One value for each voxel of interleaved channels: a colour's brightness, or else one channel.
pub fn one_channel(values: Values, channels: usize, colour: bool, context: &mut Context) -> Result<Values> {
    if channels == 1 {
        Ok(values)
    } else if colour && channels >= 3 {
        context.note("Colours are read as their brightness.");
        Ok(values.brightness(channels))
    } else {
        values.channel(context.one_of(channels as u64, "channel")?, channels)
    }
}
