//! A box of values, and the rules that make some of them black.

use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::limits;
use crate::values::{Scalar, Values};

/// Which values are black. Thresholds are strict, and NaN is always white.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "kind", content = "value", rename_all = "lowercase")]
pub enum Rule {
    NonZero,
    Above(f64),
    Below(f64),
    Label(f64),
}

/// What a format tells about the meaning of its values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Unknown,
    /// Zero is empty and other values name things, such as the colours of voxel art.
    Labels,
    /// A figure on a background, which may be the lighter or the darker.
    Figure,
}

#[derive(Clone, Debug)]
pub struct Volume {
    pub size: [usize; 3],
    /// With x fastest.
    pub values: Values,
    /// A voxel's value is `slope` times its stored value plus `intercept`.
    pub slope: f64,
    pub intercept: f64,
    pub spacing: Option<[f64; 3]>,
    pub meaning: Meaning,
}

impl Volume {
    pub fn new(size: [usize; 3], values: Values) -> Self {
        debug_assert_eq!(values.len(), size.iter().product::<usize>());
        Self { size, values, slope: 1.0, intercept: 0.0, spacing: None, meaning: Meaning::Unknown }
    }

    /// Takes a header's spacing. Where it is missing or absurd, the first sound one stands in.
    pub fn spaced(self, spacing: impl IntoIterator<Item = f64>) -> Self {
        let sound = |step: f64| Some(step.abs()).filter(|step| (1e-20..1e20).contains(step));
        let steps: Vec<Option<f64>> = spacing.into_iter().take(3).map(sound).collect();
        let fill = |first| [0, 1, 2].map(|axis| steps.get(axis).copied().flatten().unwrap_or(first));
        Self { spacing: steps.iter().flatten().next().copied().map(fill), ..self }
    }

    pub fn value(&self, stored: f64) -> f64 {
        self.slope * stored + self.intercept
    }

    pub fn mask(&self, rule: Rule, invert: bool) -> Vec<u8> {
        // Someone who asks for 0.1 in single-precision data means the 0.1 that is stored there.
        let single = self.values.scalar == Scalar::F32 && (self.slope, self.intercept) == (1.0, 0.0);
        let stored = |value: f64| if single { f64::from(value as f32) } else { value };
        let (black, outside) = match rule {
            Rule::NonZero => (0.0..=0.0, !invert),
            Rule::Above(threshold) => (stored(threshold).next_up()..=f64::INFINITY, invert),
            Rule::Below(threshold) => (stored(threshold)..=f64::INFINITY, !invert),
            Rule::Label(label) => (stored(label)..=stored(label), invert),
        };
        self.values.mask(|stored| {
            let value = self.value(stored);
            !value.is_nan() && black.contains(&value) != outside
        })
    }
}

/// The box that the first three of a scan's axes span, and how many such boxes the others hold.
pub fn first_of_series(axes: &[u64], notes: &mut Vec<String>) -> Result<([usize; 3], u64)> {
    let size = limits::checked_size([0, 1, 2].map(|axis| axes.get(axis).copied().unwrap_or(1)))?;
    let volumes = limits::product(axes.get(3..).unwrap_or_default()).max(1);
    if volumes > 1 {
        notes.push(format!("This is the first of {volumes} volumes in the file."));
    }
    Ok((size, volumes))
}

/// One value for each voxel of interleaved channels: a colour's brightness, or else the first.
pub fn one_channel(values: Values, channels: usize, colour: bool, notes: &mut Vec<String>) -> Result<Values> {
    if channels == 1 {
        Ok(values)
    } else if colour && channels >= 3 {
        notes.push("Colours are read as their brightness.".into());
        Ok(values.brightness(channels))
    } else {
        notes.push(format!("This is the first of {channels} channels in the file."));
        values.channel(0, channels)
    }
}
