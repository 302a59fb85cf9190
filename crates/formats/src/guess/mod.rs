//! Which voxels to make black when nobody says: what kind of values a volume holds, and where to cut them.

mod histogram;
mod labels;
mod outliers;

pub use histogram::Histogram;
pub use labels::Label;
use labels::Tally;

use crate::rule::{Filter, Rule};
use crate::source::Kind;
use crate::volume::{Meaning, Volume};

pub struct Guess {
    pub kind: Kind,
    pub rule: Rule,
    /// Sentences that give the rule and its grounds. A mask needs none.
    pub reasons: Vec<String>,
    /// The rule with no regard for outliers, or for any background but 0.
    pub plain_rule: Rule,
    pub histogram: Histogram,
    /// Every finite value in increasing order, or none if there are too many.
    pub labels: Vec<Label>,
}

impl Guess {
    /// Rounds the volume's values, if they are labels that a scale has moved off the whole numbers.
    pub fn of(volume: &mut Volume, notes: &mut Vec<String>) -> Self {
        let mut tally = Tally::of(volume);
        if tally.are_scaled_labels(volume) {
            notes.push("The scaled values lie next to whole numbers, and are read as those labels.".into());
            volume.rounded = true;
            tally = Tally::of(volume);
        }
        if tally.nans > 0 {
            notes.push(format!("Voxels without a value are white ({} of them).", tally.nans));
        }
        let histogram = Histogram::of(volume, tally.min, tally.max, tally.integer);
        let kind = tally.kind(volume, 0.0);
        let rule = plain_rule(volume, kind, &histogram);
        let mut guess =
            Self { kind, rule, reasons: Vec::new(), plain_rule: rule, histogram, labels: Vec::new() };
        guess.refine(volume, &tally);
        if guess.kind == Kind::Grey {
            guess.histogram = guess.histogram.without_strays();
        }
        Self { histogram: guess.histogram.coarsened(), labels: tally.labels, ..guess }
    }

    fn refine(&mut self, volume: &Volume, tally: &Tally) {
        if volume.meaning == Meaning::Births {
            return self.take_low_values(volume, tally);
        }
        if volume.meaning == Meaning::Labels {
            return;
        }
        if volume.lossy && self.kind == Kind::Labels {
            self.kind = Kind::Grey;
        } else if volume.meaning == Meaning::ShiftedBytes
            && tally.min == -128.0
            && let kind @ (Kind::Mask | Kind::Labels) = tally.kind(volume, -128.0)
        {
            self.kind = kind;
            return self.take(Rule::Above(-127.5), ": in signed bytes, -128 is the background");
        } else if let Some(ignored) = tally.negative_ignored_label(volume) {
            self.kind = Kind::Labels;
            return self
                .take(Rule::Above(0.0), &format!(": the label {ignored} is taken to mark what to ignore"));
        }

        if self.kind == Kind::Grey || self.kind == Kind::Labels && tally.min != 0.0 {
            let (threshold, ignored) = outliers::threshold(volume, &self.histogram);
            self.histogram.otsu = threshold;
            self.take(facing_figure(volume, Rule::Above(threshold), threshold), ", by Otsu's threshold");
            self.reasons.extend(ignored);
        } else if self.rule != Rule::NonZero {
            self.take(self.rule, ": the figure is taken to be darker than its border");
        } else if self.kind == Kind::Labels {
            self.take(Rule::NonZero, ": they are taken for labels");
            let name = |label| format!("That includes the label {label}, which often marks what to ignore.");
            self.reasons.extend(tally.high_ignored_label().map(name));
        }
    }

    /// Cubes that are never born are the background, unless the others fall into two classes of their own.
    fn take_low_values(&mut self, volume: &Volume, tally: &Tally) {
        let all = Rule::Below(tally.max.floor() + 1.0);
        let is_cut_out = || {
            self.histogram.separation() < 0.9 || !covers_border(&volume.mask(&all.into(), false), volume.size)
        };
        if tally.min == tally.max || tally.nans > 0 && is_cut_out() {
            self.take(all, ": every cube that is ever born");
        } else {
            self.take(Rule::Below(self.histogram.otsu), ": in this format the shape is the low values");
        }
    }

    fn take(&mut self, rule: Rule, grounds: &str) {
        self.rule = rule;
        self.reasons = vec![format!("Black was guessed to be the values {}{grounds}.", Filter::from(rule))];
    }
}

fn plain_rule(volume: &Volume, kind: Kind, histogram: &Histogram) -> Rule {
    if volume.meaning == Meaning::Labels || histogram.min == histogram.max {
        return Rule::NonZero;
    }
    let zero_is_empty = kind == Kind::Mask || kind == Kind::Labels && histogram.min == 0.0;
    facing_figure(
        volume,
        if zero_is_empty { Rule::NonZero } else { Rule::Above(histogram.otsu) },
        histogram.otsu,
    )
}

/// The `light` values, unless they are the ground of a figure.
fn facing_figure(volume: &Volume, light: Rule, threshold: f64) -> Rule {
    if volume.meaning == Meaning::Figure && covers_border(&volume.mask(&light.into(), false), volume.size) {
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
