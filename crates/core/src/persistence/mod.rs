//! Persistence of a volume's values, and the sizes of a picture's holes. Coefficients are Z/2.
//!
//! A square frame of value 1, around a centre of value 5, has a tunnel from 1 until 5:
//!
//! ```
//! use voxcup_core::{Adjacency, persistence::{Direction, bars}};
//!
//! let values: [u8; 9] = [1, 1, 1, 1, 5, 1, 1, 1, 1];
//! let [_, tunnels, _] = bars([3, 3, 1], &values, Direction::Below, Adjacency::Six, &mut |_| ())?;
//! assert_eq!((tunnels[0].birth, tunnels[0].death), (1.0, Some(5.0)));
//! assert_eq!(tunnels[0].death_at, Some([1, 1, 0]));
//! # Ok::<(), voxcup_core::Error>(())
//! ```
//!
//! No boundary matrix is ever built. The voxels are put in `order`, the cells that enter with each are
//! matched from a table (`star`, `gradient`), and only the few left over are paired: by union-find in
//! degrees 0 and 2 (`merge`), and by a reduction in degree 1 (`cycle`, `reduce`).

mod bars;
mod column;
mod compare;
mod crossing;
mod curves;
mod cycle;
mod distance;
mod gradient;
mod holes;
mod loops;
mod merge;
mod order;
mod pairs;
mod reduce;
mod star;

pub use bars::{Bar, Barcode, Direction, bars};
pub use compare::{Change, Comparison, Departure, compare};
pub use curves::BettiCurves;
pub use holes::{Hole, Holes, Witness};
pub use order::{MAX_VOXELS, check_size};

/// Hears, now and then, how much of the work is done, from 0 to 1.
pub type Progress<'a> = &'a mut dyn FnMut(f32);

/// Reports the progress of a step that is the part `from..to` of the work.
fn part(progress: Progress, from: f32, to: f32) -> impl FnMut(f32) {
    move |share| progress(from + (to - from) * share)
}
