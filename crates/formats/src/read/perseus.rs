//! Perseus's dense cubical format, as GUDHI also reads it: the dimension, the sizes, then the values.

use crate::error::{Error, Result, refuse};
use crate::limits;
use crate::text::{self, Line};
use crate::values::{Scalar, Values};
use crate::volume::Volume;

/// A list of points may open with their number too, but has more than one number on the next line.
pub fn recognise(head: &str) -> bool {
    let is_integer =
        |line: Line| line.words().count() == 1 && line.words().all(|word| integer(word).is_some());
    text::statements(head).take(2).filter(|&line| is_integer(line)).count() == 2
}

pub fn read(text: &str, notes: &mut Vec<String>) -> Result<Volume> {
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
    // Perseus's own values are positive times of birth, and −1 for a cube that is never born.
    if values.numbers().all(|value| value == -1.0 || value >= 1.0 && value.fract() == 0.0) {
        let unborn =
            values.bytes.as_chunks_mut().0.iter_mut().filter(|bytes| f64::from_le_bytes(**bytes) < 0.0);
        unborn.for_each(|bytes| *bytes = f64::NAN.to_le_bytes());
    }
    notes.push("In Perseus files the shape is usually the low values, below a threshold.".into());
    Ok(Volume::new(size, values))
}

fn integer(word: &str) -> Option<i64> {
    word.parse().ok().filter(|number: &f64| number.fract() == 0.0).map(|number| number as i64)
}
