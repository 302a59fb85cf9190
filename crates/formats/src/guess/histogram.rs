//! A volume's values counted in bins, and Otsu's threshold.

use std::ops::{Range, RangeInclusive};

use serde::Serialize;

use crate::volume::Volume;

const SHOWN_BINS: usize = 256;
/// Otsu's threshold is exact on whole numbers of up to 16 bits.
const FINE_BINS: usize = 1 << 16;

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

impl Histogram {
    /// Of the values in a range, if they are not all the same.
    pub(super) fn within(volume: &Volume, range: RangeInclusive<f64>) -> Option<Self> {
        let (mut min, mut max, mut integer) = (f64::MAX, f64::MIN, true);
        volume.values.tally(|stored, _| {
            let value = volume.value(stored);
            if range.contains(&value) {
                (min, max, integer) = (min.min(value), max.max(value), integer && value.fract() == 0.0);
            }
        });
        (min < max).then(|| Self::of(volume, min, max, integer))
    }

    /// Of the values from `min` to `max`.
    pub(super) fn of(volume: &Volume, min: f64, max: f64, integer: bool) -> Self {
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
            if (min..=max).contains(&value) {
                counts[(((value - start) / width) as usize).min(bins - 1)] += count;
            }
        });
        let histogram = Self { min, max, integer, start, width, counts, otsu: 0.0 };
        Self { otsu: histogram.best_cut(), ..histogram }
    }

    pub(super) fn total(&self) -> u64 {
        self.counts.iter().map(|&count| u64::from(count)).sum()
    }

    /// The least and the greatest value but for `strays` voxels at either end, to a bin's width.
    pub(super) fn bulk(&self, strays: u64) -> [f64; 2] {
        let Range { start, end } = self.bins_without(strays);
        [start, end].map(|bin| self.start + bin as f64 * self.width)
    }

    fn bins_without(&self, strays: u64) -> Range<usize> {
        let tail = |bins: &mut dyn Iterator<Item = &u32>| {
            let sums = bins.scan(0, |sum, &count| {
                *sum += u64::from(count);
                Some(*sum)
            });
            sums.take_while(|&sum| sum <= strays).count()
        };
        tail(&mut self.counts.iter())..self.counts.len() - tail(&mut self.counts.iter().rev())
    }

    /// The share of the variance that Otsu's threshold explains: 0.64 for normal noise, 0.75 for
    /// uniform noise, and near 1 for two classes far apart.
    pub(super) fn separation(&self) -> f64 {
        let scatter = |bins: &[u32]| {
            let weighted = || bins.iter().enumerate().map(|(bin, &count)| (bin as f64, f64::from(count)));
            let total = weighted().map(|(_, count)| count).sum::<f64>().max(1.0);
            let mean = weighted().map(|(bin, count)| bin * count).sum::<f64>() / total;
            weighted().map(|(bin, count)| (bin - mean).powi(2) * count).sum::<f64>()
        };
        let cut = (((self.otsu - self.start) / self.width).round() as usize).min(self.counts.len());
        let (dark, light) = self.counts.split_at(cut);
        1.0 - (scatter(dark) + scatter(light)) / scatter(&self.counts)
    }

    /// Leaves out the last thousandth at either end where that at least halves the range, as it does
    /// when a detector has a few hot pixels. The fullest bin is the background, and does not count.
    pub(super) fn without_strays(self) -> Self {
        let fullest = self.counts.iter().copied().max().unwrap_or(0);
        let Range { start: first, end } = self.bins_without((self.total() - u64::from(fullest)) / 1000);
        if end <= first + 1 || 2 * (end - first) > self.counts.len() {
            return self;
        }
        Self {
            start: self.start + first as f64 * self.width,
            counts: self.counts[first..end].to_vec(),
            ..self
        }
    }

    pub(super) fn coarsened(self) -> Self {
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
