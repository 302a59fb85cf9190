//! The Betti numbers at every threshold, from a barcode.

use super::{Barcode, Direction};

/// Three step functions of the threshold.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct BettiCurves {
    /// The values at which a bar starts or ends, in the order in which they turn black.
    pub levels: Vec<f64>,
    /// The Betti numbers once each level is black. Before the first they are zero.
    pub betti: Vec<[u32; 3]>,
}

impl BettiCurves {
    pub fn of(barcode: &Barcode, direction: Direction) -> BettiCurves {
        let mut changes: Vec<(f64, u8, i8)> = Vec::new();
        for (bars, degree) in barcode.iter().zip(0..) {
            changes.extend(bars.iter().map(|bar| (bar.birth, degree, 1)));
            changes.extend(bars.iter().filter_map(|bar| Some((bar.death?, degree, -1))));
        }
        changes.sort_unstable_by(|a, b| (direction.sign() * a.0).total_cmp(&(direction.sign() * b.0)));
        let (mut curves, mut betti) = (BettiCurves::default(), [0u32; 3]);
        for level in changes.chunk_by(|a, b| a.0 == b.0) {
            for &(_, degree, change) in level {
                let count = &mut betti[usize::from(degree)];
                *count = count.wrapping_add_signed(change.into());
            }
            curves.levels.push(level[0].0);
            curves.betti.push(betti);
        }
        curves
    }
}
