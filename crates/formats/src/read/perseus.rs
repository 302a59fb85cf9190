//! Perseus's dense cubical format, as GUDHI also reads it: the dimension, the sizes, then the values.

use crate::error::{Error, Result, refuse};
use crate::limits;
use crate::text::{self, Line};
use crate::values::{Scalar, Values};
use crate::volume::{Meaning, Volume};

/// A list of points may open with their number too, but has more than one number on the next line.
pub fn recognise(head: &str) -> bool {
    let is_integer =
        |line: Line| line.words().count() == 1 && line.words().all(|word| integer(word).is_some());
    text::statements(head).take(2).filter(|&line| is_integer(line)).count() == 2
}

pub fn read(text: &str) -> Result<Volume> {
    let mut lines = text::statements(text);
    let mut next = |expected: &str| {
        let line = lines.next().ok_or_else(|| Error::cut_short("its header"))?;
        let words: Vec<_> = line.words().map(integer).collect();
        let [Some(number)] = words[..] else {
            return Err(line.error(format!("{} is not {expected}", text::quoted(line.text))));
        };
        Ok((line, number))
    };
    let (line, dimension) = next("a dimension")?;
    if !(1..=3).contains(&dimension) {
        return Err(
            line.error(format!("a Perseus file gives its dimension, and {dimension} is not 1, 2 or 3"))
        );
    }
    let mut sides = [1; 3];
    for side in &mut sides[..dimension as usize] {
        let (line, length) = next("a size")?;
        if length < 0 {
            refuse!(
                "The size {length} on line {} marks a periodic axis, which is not supported.",
                line.number
            );
        }
        *side = length as u64;
    }
    let size = limits::checked_size(sides)?;
    let mut values = Values { scalar: Scalar::F64, bytes: text::doubles(lines, size.iter().product())? };
    // A cube that is never born is −1 among Perseus's own positive times of birth, and GUDHI's `inf`.
    let are_times = values.numbers().all(|value| value == -1.0 || value >= 1.0 && value == value.floor());
    for bytes in values.bytes.as_chunks_mut().0 {
        let value = f64::from_le_bytes(*bytes);
        if value == f64::INFINITY || are_times && value == -1.0 {
            *bytes = f64::NAN.to_le_bytes();
        }
    }
    Ok(Volume { meaning: Meaning::Births, ..Volume::new(size, values) })
}

fn integer(word: &str) -> Option<i64> {
    word.parse().ok().filter(|number: &f64| number.fract() == 0.0).map(|number| number as i64)
}
