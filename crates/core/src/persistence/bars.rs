//! The barcode of a volume's values.

use super::{Progress, order::Order, pairs::lives};
use crate::{Adjacency, Point, Result};

/// Which voxels are black at a threshold. NaN and the outside never are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Deserialize), serde(rename_all = "lowercase"))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum Direction {
    /// Voxels turn black in rising order of value.
    Below,
    /// Voxels turn black in falling order of value.
    Above,
}

impl Direction {
    /// The factor that makes values rise with time.
    pub(super) fn sign(self) -> f64 {
        if self == Direction::Below { 1.0 } else { -1.0 }
    }
}

/// The life of one piece, tunnel or cavity as the threshold moves.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "camelCase"))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Bar {
    /// The value at which it appears.
    pub birth: f64,
    /// The value at which it ends, if it does.
    pub death: Option<f64>,
    /// The voxel that makes it.
    #[cfg_attr(feature = "typescript", tsify(type = "[number, number, number]"))]
    pub birth_at: Point,
    /// The voxel that ends it.
    #[cfg_attr(feature = "typescript", tsify(type = "[number, number, number] | null"))]
    pub death_at: Option<Point>,
}

impl Bar {
    pub fn length(&self) -> f64 {
        self.death.map_or(f64::INFINITY, |death| (death - self.birth).abs())
    }
}

/// The bars of degrees 0, 1 and 2.
pub type Barcode = [Vec<Bar>; 3];

/// The barcode of a box of values, x fastest. Bars come longest first, then eldest first, and those
/// of length zero are left out.
pub fn bars<T: Copy + Into<f64>>(
    size: [usize; 3],
    values: &[T],
    direction: Direction,
    adjacency: Adjacency,
    progress: Progress,
) -> Result<Barcode> {
    let order = Order::new(size, values, direction, adjacency)?;
    let value = |voxel: Point| values[order.index(voxel)].into();
    let bar = |(birth_at, death_at): (Point, Option<Point>)| Bar {
        birth: value(birth_at),
        death: death_at.map(value),
        birth_at,
        death_at,
    };
    let barcode =
        lives(&order, progress)?.map(|lives| sorted(lives.into_iter().map(bar).collect(), direction));
    progress(1.0);
    Ok(barcode)
}

fn sorted(mut bars: Vec<Bar>, direction: Direction) -> Vec<Bar> {
    let age = |bar: &Bar| direction.sign() * bar.birth;
    bars.sort_unstable_by(|a, b| {
        let places = || (a.birth_at, a.death_at).cmp(&(b.birth_at, b.death_at));
        b.length().total_cmp(&a.length()).then_with(|| age(a).total_cmp(&age(b)).then_with(places))
    });
    bars
}
