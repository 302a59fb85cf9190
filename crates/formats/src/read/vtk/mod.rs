//! VTK's images, with x fastest. Values at points make a voxel of each point, and values in cells of each cell.

pub mod legacy;
pub mod xml;

use crate::context::Context;
use crate::error::{Result, refuse};
use crate::limits;
use crate::text::{listed, quoted};
use crate::values::{Scalar, Values};

/// What both formats say of an array.
#[derive(Clone, Default)]
struct Array {
    name: String,
    channels: usize,
    in_cells: bool,
    /// Whether these are the active scalars.
    is_active: bool,
}

impl Array {
    /// In a box of this many points.
    fn size(&self, points: [u64; 3]) -> Result<[usize; 3]> {
        limits::checked_size(points.map(|side| if self.in_cells && side > 1 { side - 1 } else { side }))
    }
}

/// The array that was asked for, or the active scalars, or the only ones.
fn choose(arrays: &[Array], context: &mut Context) -> Result<usize> {
    if arrays.is_empty() {
        refuse!("The VTK image is cut short, or has no values at its points or in its cells.");
    }
    let active = (0..arrays.len())
        .filter(|&index| arrays[index].is_active)
        .min_by_key(|&index| arrays[index].in_cells);
    let mut scalars = (0..arrays.len())
        .filter(|&index| arrays[index].channels == 1 && !arrays[index].name.starts_with("vtk"));
    let only = scalars.next().filter(|_| scalars.next().is_none());
    let names: Vec<String> = arrays.iter().map(|array| array.name.clone()).collect();
    let chosen = context.part(&names, active.or(only), "arrays")?;
    if arrays.len() > 1 {
        let others = names.iter().enumerate().filter(|&(index, _)| index != chosen).map(|(_, name)| &**name);
        context.note(format!("Left out: {}.", listed(others)));
    }
    Ok(chosen)
}

fn from_text(numbers: &str, count: u64) -> Result<Values> {
    let count = limits::checked_bytes(count)?;
    let mut bytes = Vec::new();
    for word in numbers.split_ascii_whitespace().take(count) {
        let Ok(number) = word.parse::<f64>() else {
            refuse!("The VTK file's value {} is not a number.", quoted(word))
        };
        limits::checked_bytes(bytes.len() as u64)?;
        bytes.extend(number.to_le_bytes());
    }
    Ok(Values { scalar: Scalar::F64, bytes })
}
