//! Which images are the slices of one stack, and in what order, going by their names.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};

use crate::context::Context;
use crate::error::{Result, refuse};
use crate::file::File;
use crate::text::quoted;

/// Words that come before the number of a channel or a time point.
const NOT_DEPTH: [&str; 8] = ["c", "ch", "chan", "channel", "w", "t", "tp", "time"];
/// A number that takes more values than this is not an unnamed channel's.
const MOST_CHANNELS: usize = 4;

pub struct Stack<'a> {
    /// In the order of z.
    pub slices: Vec<&'a File>,
    /// Those, and the slices of the other channels.
    pub family: Vec<&'a File>,
}

/// A name, split at its numbers.
struct Name<'a> {
    file: &'a File,
    /// The text before each number, and after the last.
    words: Vec<String>,
    numbers: Vec<Number<'a>>,
    extension: String,
}

struct Number<'a> {
    /// Those right before it, which may be a separator, a minus or both.
    hyphens: usize,
    /// Perhaps with points between them.
    digits: &'a str,
}

/// A slice with the values of its name's numbers.
type Numbered<'a> = (Vec<f64>, &'a File);

/// The largest family of `images` whose names differ only in numbers. `others` are the files beside them.
pub fn stack<'a>(images: &[&'a File], others: &[&'a File], context: &mut Context) -> Result<Stack<'a>> {
    let mut families: BTreeMap<_, Vec<Name>> = BTreeMap::new();
    for name in images.iter().map(|file| Name::of(file)) {
        families.entry((name.file.folder(), name.words.clone())).or_default().push(name);
    }
    let mut families: Vec<Vec<Name>> = families.into_values().flat_map(without_copies).collect();
    let longest = families.iter().map(Vec::len).max().unwrap_or(0);
    if longest == 1 {
        return unnumbered(images, others);
    }
    families.retain(|family| family.len() > 1);
    let patterns: Vec<String> = families.iter().map(|family| family[0].pattern()).collect();
    let mut largest = (0..families.len()).filter(|&index| families[index].len() == longest);
    let usual = largest.next().filter(|_| largest.next().is_none());
    let family = &families[context.part(&patterns, usual, "stacks or channels")?];

    // Without a slice that is damaged, the stack would be another shape.
    if let Some(file) = others.iter().find(|file| Name::of(file).pattern() == family[0].pattern()) {
        refuse!("The slice {} is empty or damaged.", quoted(&file.name));
    }
    let (mut slices, words) = numbered(family);
    keep_one_channel(&mut slices, &words, context)?;
    slices.sort_by(|one, other| in_order(&one.0, &other.0));
    note_gap(&slices, context);
    Ok(Stack {
        slices: slices.into_iter().map(|slice| slice.1).collect(),
        family: family.iter().map(|name| name.file).collect(),
    })
}

fn in_order(one: &[f64], other: &[f64]) -> Ordering {
    one.partial_cmp(other).unwrap_or(Ordering::Equal)
}

/// Names with nothing in common are stacked alphabetically.
fn unnumbered<'a>(images: &[&'a File], others: &[&File]) -> Result<Stack<'a>> {
    let first = images[0];
    if let Some(stray) = images.iter().find(|file| file.folder() != first.folder()) {
        let (one, other) = (quoted(first.folder()), quoted(stray.folder()));
        refuse!("There are slices in more than one folder, {one} and {other}. Open one folder at a time.");
    }
    let extension = first.stem_and_extension().1;
    if let Some(file) = others.iter().find(|file| !extension.is_empty() && file.has_extension(&[&extension]))
    {
        refuse!("The slice {} is empty or damaged.", quoted(&file.name));
    }
    let mut slices = images.to_vec();
    slices.sort_by_cached_key(|&file| {
        let name = Name::of(file);
        let numbers = name.numbers.iter().map(|number| number.digits.trim_start_matches('0'));
        name.words
            .into_iter()
            .zip(numbers.chain([""]).map(|digits| (digits.len(), digits)))
            .collect::<Vec<_>>()
    });
    Ok(Stack { family: slices.clone(), slices })
}

/// Slices that were saved in two formats are two families.
fn without_copies(family: Vec<Name>) -> Vec<Vec<Name>> {
    let stems: BTreeSet<&str> = family.iter().map(|name| name.file.stem_and_extension().0).collect();
    if stems.len() == family.len() {
        return vec![family];
    }
    let mut formats: BTreeMap<String, Vec<Name>> = BTreeMap::new();
    family.into_iter().for_each(|name| formats.entry(name.extension.clone()).or_default().push(name));
    formats.into_values().collect()
}

impl<'a> Name<'a> {
    fn of(file: &'a File) -> Self {
        let (mut rest, extension) = file.stem_and_extension();
        let (mut words, mut numbers) = (Vec::new(), Vec::new());
        while let Some(start) = rest.find(|c: char| c.is_ascii_digit()) {
            let (before, from) = rest.split_at(start);
            let bytes = from.as_bytes();
            let goes_on = |at: usize| {
                bytes[at].is_ascii_digit()
                    || bytes[at] == b'.' && bytes.get(at + 1).is_some_and(u8::is_ascii_digit)
            };
            let (digits, after) = from.split_at((0..bytes.len()).take_while(|&at| goes_on(at)).count());
            let word = before.trim_end_matches(['-', '−', '+']);
            numbers.push(Number { hyphens: before[word.len()..].matches(['-', '−']).count(), digits });
            words.push(word.to_lowercase());
            rest = after;
        }
        words.push(rest.to_lowercase());
        Self { file, words, numbers, extension }
    }

    /// Such as `scan/slice_#.png`.
    fn pattern(&self) -> String {
        let dot = if self.extension.is_empty() { "" } else { "." };
        format!("{}{}{dot}{}", self.file.folder(), self.words.join("#"), self.extension)
    }
}

/// The values of the numbers that vary, and the word before each of them.
fn numbered<'a>(family: &[Name<'a>]) -> (Vec<Numbered<'a>>, Vec<String>) {
    let mut slices: Vec<Numbered> = family.iter().map(|name| (Vec::new(), name.file)).collect();
    let mut words = Vec::new();
    for place in 0..family[0].numbers.len() {
        let numbers = || family.iter().map(|name| &name.numbers[place]);
        let separator = numbers().map(|number| number.hyphens).min().unwrap_or(0);
        let sign = |number: &Number| if number.hyphens > separator { -1.0 } else { 1.0 };
        let decimals: Option<Vec<f64>> =
            numbers().map(|number| Some(sign(number) * number.digits.parse::<f64>().ok()?)).collect();
        let spellings =
            numbers().map(|number| (number.hyphens, number.digits)).collect::<BTreeSet<_>>().len();
        let columns = match decimals.filter(|values| distinct(values.iter()) == spellings) {
            Some(values) => vec![values],
            // 1.1 beside 1.10, or 1.2.3, is a row of whole numbers.
            None => {
                let piece = |number: &Number, at| number.digits.split('.').nth(at)?.parse::<f64>().ok();
                let pieces = numbers().map(|number| number.digits.split('.').count()).max().unwrap_or(0);
                (0..pieces)
                    .map(|at| {
                        numbers().map(|number| sign(number) * piece(number, at).unwrap_or(0.0)).collect()
                    })
                    .collect()
            }
        };
        for column in columns.into_iter().filter(|column| distinct(column.iter()) > 1) {
            slices.iter_mut().zip(column).for_each(|(slice, value)| slice.0.push(value));
            let word = family[0].words[place].trim_end_matches(|c: char| !c.is_alphabetic());
            words.push(word.rsplit(|c: char| !c.is_alphabetic()).next().unwrap_or_default().into());
        }
    }
    (slices, words)
}

fn distinct<'a>(values: impl Iterator<Item = &'a f64>) -> usize {
    values.map(|value| value.to_bits()).collect::<BTreeSet<_>>().len()
}

/// Where several numbers vary, some may count channels or time points. Those are taken off the slices.
fn keep_one_channel(slices: &mut Vec<Numbered>, words: &[String], context: &mut Context) -> Result<()> {
    let counts: Vec<usize> =
        (0..words.len()).map(|at| distinct(slices.iter().map(|slice| &slice.0[at]))).collect();
    let is_grid = counts.iter().try_fold(1usize, |all, &count| all.checked_mul(count)) == Some(slices.len());
    let is_named = |at: usize| NOT_DEPTH.contains(&&*words[at]);
    let is_z = |at: usize| words[at] == "z" || words[at] == "slice";
    let Some(depth) = (0..words.len()).rev().max_by_key(|&at| (is_z(at), !is_named(at), counts[at])) else {
        return Ok(());
    };
    let is_channel = |&at: &usize| match words.len() {
        1 => counts[at] <= MOST_CHANNELS && ["c", "ch", "channel"].contains(&&*words[at]),
        _ => {
            at != depth
                && counts[depth] < slices.len()
                && (is_named(at) || is_grid && (is_z(depth) || counts[at] <= MOST_CHANNELS))
        }
    };
    let places: Vec<usize> = (0..words.len()).filter(is_channel).collect();
    if places.is_empty() {
        return Ok(());
    }
    let channel = |slice: &Numbered| places.iter().map(|&at| slice.0[at]).collect::<Vec<f64>>();
    let mut channels: Vec<Vec<f64>> = slices.iter().map(channel).collect();
    channels.sort_by(|one, other| in_order(one, other));
    channels.dedup();
    let name = |values: &Vec<f64>| {
        let word = |at: usize| if words[at].is_empty() { "channel " } else { &words[at] };
        places
            .iter()
            .zip(values)
            .map(|(&at, value)| format!("{}{value}", word(at)))
            .collect::<Vec<_>>()
            .join(" ")
    };
    let names: Vec<String> = channels.iter().map(name).collect();
    let chosen = context.part(&names, Some(0), "channels")?;
    context.note(format!(
        "The names number {} channels or time points, and this is {}.",
        names.len(),
        quoted(&names[chosen])
    ));
    slices.retain(|slice| channel(slice) == channels[chosen]);
    for slice in slices {
        places.iter().rev().for_each(|&at| _ = slice.0.remove(at));
    }
    Ok(())
}

fn note_gap(slices: &[Numbered], context: &mut Context) {
    // Of numbers that vary together, such as a count and a time of day, one that is even is enough.
    let gap = |at: usize| {
        let steps = || slices.windows(2).map(|pair| [pair[0].0[at], pair[1].0[at]]);
        let least = steps().map(|[from, to]| to - from).fold(f64::INFINITY, f64::min);
        steps().find(|[from, to]| least > 0.0 && to - from > 1.6 * least)
    };
    let gaps: Option<Vec<[f64; 2]>> = (0..slices[0].0.len()).map(gap).collect();
    if let Some([from, to]) = gaps.as_deref().and_then(<[_]>::last) {
        context.note(format!("Slices may be missing: their numbers jump from {from} to {to}."));
    }
}
