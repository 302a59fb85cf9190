//! A volume's distinct values, and whether they are labels.

use serde::Serialize;

use crate::source::Kind;
use crate::values::Values;
use crate::volume::{Meaning, Volume};

/// The most distinct values that are listed as labels.
const MAX_LABELS: usize = 256;
/// Up to this many whole numbers are taken for labels wherever they lie.
const FEW_LABELS: usize = 16;

/// A value and the number of voxels that hold it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Label {
    pub value: f64,
    pub count: u32,
}

/// What one pass over the finite values finds.
pub struct Tally {
    pub min: f64,
    pub max: f64,
    pub integer: bool,
    /// In increasing order, or none if there are too many.
    pub labels: Vec<Label>,
    pub nans: u32,
}

impl Tally {
    pub fn of(volume: &Volume) -> Self {
        let (mut min, mut max, mut integer, mut nans) = (f64::MAX, f64::MIN, true, 0);
        let mut labels: Vec<Label> = Vec::new();
        volume.values.tally(|stored, count| {
            let value = volume.value(stored);
            nans += if value.is_nan() { count } else { 0 };
            if !value.is_finite() {
                return;
            }
            (min, max, integer) = (min.min(value), max.max(value), integer && value.fract() == 0.0);
            if labels.len() <= MAX_LABELS {
                let at = labels.partition_point(|label| label.value < value);
                match labels.get_mut(at) {
                    Some(label) if label.value == value => label.count += count,
                    _ => labels.insert(at, Label { value, count }),
                }
            }
        });
        if labels.is_empty() {
            (min, max) = (0.0, 0.0);
        } else if labels.len() > MAX_LABELS {
            labels.clear();
        }
        Self { min, max, integer, labels, nans }
    }

    pub fn has_few_labels(&self) -> bool {
        (1..=FEW_LABELS).contains(&self.labels.len())
    }

    /// What the values are, if labels count up from `background`.
    pub fn kind(&self, volume: &Volume, background: f64) -> Kind {
        let others = self.labels.iter().filter(|label| label.value != background).count();
        let are_labels =
            || self.has_few_labels() || self.min == background && self.is_patchwork(volume, background);
        if self.min == self.max || others == 1 {
            Kind::Mask
        } else if volume.meaning == Meaning::Labels || self.integer && self.min >= background && are_labels()
        {
            Kind::Labels
        } else {
            Kind::Grey
        }
    }

    /// Labels come in patches, and also border on the background. Grey values change from one voxel to
    /// the next, or else fade out in small steps. Saturated values are left out: they make patches too.
    fn is_patchwork(&self, volume: &Volume, background: f64) -> bool {
        let (mut pairs, mut equal, mut shores, mut cliffs, mut previous) = (0u64, 0u64, 0u64, 0u64, 0.0);
        // A million voxels tell as much as all. An odd step keeps clear of the box's own periods.
        let rows = volume.values.bytes.chunks(volume.size[0] * volume.values.scalar.width());
        let bytes = rows.step_by(volume.values.len() >> 20 | 1).collect::<Vec<_>>().concat();
        let top = self.max - background;
        for stored in (Values { scalar: volume.values.scalar, bytes }).numbers() {
            let value = volume.value(stored) - background;
            if value > 0.0 && value < top {
                if previous == 0.0 {
                    shores += 1;
                    cliffs += u64::from(value > top / 8.0);
                } else {
                    pairs += 1;
                    equal += u64::from(value == previous);
                }
            }
            previous = value;
        }
        equal * 4 > pairs * 3 && cliffs * 8 > shores
    }

    /// NiBabel stretches floats over the range of an integer type, which moves a label by up to half a step.
    pub fn are_scaled_labels(&self, volume: &Volume) -> bool {
        let step = volume.slope.abs();
        // The slope and the intercept are themselves rounded to single precision.
        let tolerance = step / 2.0 + 3e-7 * self.min.abs().max(self.max.abs());
        let is_fine = if self.has_few_labels() { step < 1.0 } else { step <= 0.5 };
        is_fine
            && volume.values.scalar.kind() != 'f'
            && !self.integer
            && !self.labels.is_empty()
            && self.labels.iter().all(|label| (label.value - label.value.round()).abs() <= tolerance)
            && self.labels.windows(2).all(|pair| pair[0].value.round() != pair[1].value.round())
    }

    /// The one negative value among a background of 0 and labels, such as −1 or −100.
    pub fn negative_ignored_label(&self, volume: &Volume) -> Option<f64> {
        let only_negative = self.labels.get(1).map_or(self.min == -1.0, |label| label.value == 0.0);
        let are_labels = || match self.has_few_labels() {
            true => self.min == -1.0 || self.max <= FEW_LABELS as f64,
            false => self.min == -1.0 && self.is_patchwork(volume, 0.0),
        };
        (self.integer && self.min < 0.0 && self.max > 0.0 && only_negative && are_labels())
            .then_some(self.min)
    }

    /// A label such as 255, far above the others.
    pub fn high_ignored_label(&self) -> Option<f64> {
        let [.., below, top] = self.labels[..] else { return None };
        (top.value >= 99.0 && below.value > 0.0 && below.value * 3.0 < top.value).then_some(top.value)
    }
}
