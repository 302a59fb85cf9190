//! Which values a volume holds, and from that which of them to make black by default.

use serde::Serialize;

use crate::source::Kind;
use crate::values::Values;
use crate::volume::{Meaning, Rule, Volume};

/// The most distinct values that are listed as labels.
const MAX_LABELS: usize = 256;
/// Up to this many whole numbers are taken for labels wherever they lie.
const FEW_LABELS: usize = 16;
const SHOWN_BINS: usize = 256;
/// Otsu's threshold is exact on whole numbers of up to 16 bits.
const FINE_BINS: usize = 1 << 16;

/// A value and the number of voxels that hold it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Label {
    pub value: f64,
    pub count: u32,
}

/// Counts of the finite values in bins of equal `width`, the first of which begins at `start`.
/// The bins may stop short of a few stray values, which `min` and `max` include.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Histogram {
    pub min: f64,
    pub max: f64,
    /// Whether all values are whole numbers.
    pub integer: bool,
    pub start: f64,
    pub width: f64,
    pub counts: Vec<u32>,
    /// Otsu's threshold: the cut that makes the variance between the two classes greatest.
    pub otsu: f64,
}

pub struct Census {
    pub kind: Kind,
    pub rule: Rule,
    pub histogram: Histogram,
    /// Every finite value in increasing order, or none if there are too many.
    pub labels: Vec<Label>,
    pub nans: u32,
}

impl Census {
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
        let fine = Histogram::of(volume, min, max, integer);
        let kind = kind(volume, &fine, &labels);
        let rule = default_rule(volume, kind, &fine);
        Self {
            kind,
            rule,
            histogram: if kind == Kind::Grey { fine.without_strays() } else { fine }.coarsened(),
            labels,
            nans,
        }
    }
}

fn kind(volume: &Volume, histogram: &Histogram, labels: &[Label]) -> Kind {
    let non_zero = labels.iter().filter(|label| label.value != 0.0).count();
    let few = (1..=FEW_LABELS).contains(&labels.len());
    if histogram.min == histogram.max || few && non_zero == 1 {
        Kind::Mask
    } else if volume.meaning == Meaning::Labels
        || histogram.integer && histogram.min >= 0.0 && (few || is_patchwork(volume, histogram))
    {
        Kind::Labels
    } else {
        Kind::Grey
    }
}

/// Labels come in patches, and also border on the background. Grey values change from one voxel to
/// the next, or else fade out in small steps. Saturated values are left out: they make patches too.
fn is_patchwork(volume: &Volume, histogram: &Histogram) -> bool {
    if histogram.min != 0.0 {
        return false;
    }
    let (mut pairs, mut equal, mut shores, mut cliffs, mut previous) = (0u64, 0u64, 0u64, 0u64, 0.0);
    // A million voxels tell as much as all. An odd step keeps clear of the box's own periods.
    let rows = volume.values.bytes.chunks(volume.size[0] * volume.values.scalar.width());
    let bytes = rows.step_by(volume.values.len() >> 20 | 1).collect::<Vec<_>>().concat();
    for value in (Values { scalar: volume.values.scalar, bytes }).numbers().map(|stored| volume.value(stored))
    {
        if value > 0.0 && value < histogram.max {
            if previous == 0.0 {
                shores += 1;
                cliffs += u64::from(value > histogram.max / 8.0);
            } else {
                pairs += 1;
                equal += u64::from(value == previous);
            }
        }
        previous = value;
    }
    equal * 4 > pairs * 3 && cliffs * 8 > shores
}

fn default_rule(volume: &Volume, kind: Kind, histogram: &Histogram) -> Rule {
    let zero_is_empty = kind == Kind::Mask || kind == Kind::Labels && histogram.min == 0.0;
    if volume.meaning == Meaning::Labels || histogram.min == histogram.max {
        return Rule::NonZero;
    }
    let threshold = histogram.otsu;
    let light = if zero_is_empty { Rule::NonZero } else { Rule::Above(threshold) };
    if volume.meaning == Meaning::Figure && covers_border(&volume.mask(light, false), volume.size) {
        Rule::Below(threshold)
    } else {
        light
    }
}

/// Whether most of the pixels around the slices' edges are non-zero.
pub fn covers_border(mask: &[u8], [nx, ny, _]: [usize; 3]) -> bool {
    let mut balance = 0i64;
    for (index, row) in mask.chunks_exact(nx).enumerate() {
        let step = if index % ny == 0 || index % ny == ny - 1 { 1 } else { (nx - 1).max(1) };
        balance += row.iter().step_by(step).map(|&pixel| if pixel != 0 { 1 } else { -1 }).sum::<i64>();
    }
    balance > 0
}

impl Histogram {
    fn of(volume: &Volume, min: f64, max: f64, integer: bool) -> Self {
        // Dividing first keeps the range of doubles from overflowing.
        let share = max / FINE_BINS as f64 - min / FINE_BINS as f64;
        let (start, width, bins) = if integer && share < 1e9 {
            let width = share.floor() + 1.0;
            (min - 0.5, width, ((max - min) / width) as usize + 1)
        } else if share.is_normal() {
            (min, share, FINE_BINS)
        } else {
            (min - 0.5, 1.0, 1)
        };
        let mut counts = vec![0; bins];
        volume.values.tally(|stored, count| {
            let value = volume.value(stored);
            if value.is_finite() {
                counts[(((value - start) / width) as usize).min(bins - 1)] += count;
            }
        });
        let histogram = Self { min, max, integer, start, width, counts, otsu: 0.0 };
        Self { otsu: histogram.best_cut(), ..histogram }
    }

    /// Leaves out the last thousandth at either end where that at least halves the range, as it does
    /// when a detector has a few hot pixels. The fullest bin is the background, and does not count.
    fn without_strays(self) -> Self {
        let strays = (self.counts.iter().sum::<u32>() - self.counts.iter().max().unwrap_or(&0)) / 1000;
        let tail = |bins: &mut dyn Iterator<Item = &u32>| {
            let sums = bins.scan(0, |sum, count| {
                *sum += count;
                Some(*sum)
            });
            sums.take_while(|&sum| sum <= strays).count()
        };
        let (first, end) =
            (tail(&mut self.counts.iter()), self.counts.len() - tail(&mut self.counts.iter().rev()));
        if end <= first + 1 || 2 * (end - first) > self.counts.len() {
            return self;
        }
        Self {
            start: self.start + first as f64 * self.width,
            counts: self.counts[first..end].to_vec(),
            ..self
        }
    }

    fn coarsened(self) -> Self {
        let factor = self.counts.len().div_ceil(SHOWN_BINS);
        let counts = self.counts.chunks(factor).map(|bins| bins.iter().sum()).collect();
        Self { width: self.width * factor as f64, counts, ..self }
    }

    /// Where a run of empty bins makes several cuts as good, takes the middle one.
    fn best_cut(&self) -> f64 {
        let bins = || self.counts.iter().enumerate().map(|(bin, &count)| (bin as f64, f64::from(count)));
        let (total, total_sum) =
            bins().fold((0.0, 0.0), |(n, sum), (bin, count)| (n + count, sum + bin * count));
        let (mut dark, mut dark_sum, mut previous) = (0.0, 0.0, 0.0);
        let (mut greatest, mut gap) = (0.0, (0.0, 1.0));
        for (bin, count) in bins().filter(|&(_, count)| count > 0.0) {
            let light = total - dark;
            let variance = dark * light * (dark_sum / dark - (total_sum - dark_sum) / light).powi(2);
            if variance > greatest {
                (greatest, gap) = (variance, (previous + 1.0, bin));
            }
            (dark, dark_sum, previous) = (dark + count, dark_sum + bin * count, bin);
        }
        let middle = self.start + self.width * (gap.0 + gap.1) / 2.0;
        if self.integer { middle.floor() + 0.5 } else { rounded(middle, self.width * 64.0) }
    }
}

/// Drops the decimals that are finer than `precision`.
fn rounded(value: f64, precision: f64) -> f64 {
    let decimals = (-precision.log10()).ceil().max(0.0) as usize;
    format!("{value:.decimals$}").parse().unwrap_or(value)
}
