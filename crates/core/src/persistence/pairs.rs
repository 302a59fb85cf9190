//! The voxels at which each class is born and dies.

use super::{Progress, gradient::Gradient, merge, order::Order, part, reduce};
use crate::{Point, Result};

/// The sites of a birth and a death, in the lattice's own order.
#[derive(Clone, Copy)]
pub(super) struct Pair([u32; 2]);

impl Pair {
    pub fn new(birth: usize, death: usize) -> Pair {
        Pair([birth as u32, death as u32])
    }
}

/// The voxel that gives birth to a class and the one, if any, that ends it.
pub(super) type Life = (Point, Option<Point>);

/// By degree, the classes that outlive the value at which they are born.
pub(super) fn lives(order: &Order, progress: Progress) -> Result<[Vec<Life>; 3]> {
    let gradient = Gradient::new(order, &mut part(progress, 0.0, 0.4))?;
    let mut scratch = vec![0; order.keys.len()];
    let (pieces, closing) = merge::pieces(&gradient, &mut scratch);
    scratch.fill(0);
    progress(0.45);
    let (cavities, filling) = merge::cavities(&gradient, &mut scratch);
    drop(scratch);
    let tunnels = reduce::tunnels(&gradient, &closing, &filling, &mut part(progress, 0.5, 1.0));

    // By Alexander duality, the white side's pieces are the black side's cavities, with time reversed.
    let by_degree = if order.reversed { [cavities, tunnels, pieces] } else { [pieces, tunnels, cavities] };
    let life = |Pair([first, second]): Pair| {
        let [birth, death] =
            if order.reversed { [second, first] } else { [first, second] }.map(|n| n as usize);
        let death_at = || (!order.stays_white(death)).then(|| order.point(death));
        (order.keys[birth] != order.keys[death]).then(|| (order.point(birth), death_at()))
    };
    let mut lives = by_degree.map(|pairs| pairs.into_iter().filter_map(life).collect::<Vec<Life>>());
    lives[0].extend(first_black(order).map(|voxel| (voxel, None)));
    Ok(lives)
}

/// The birth of the piece that no other absorbs.
fn first_black(order: &Order) -> Option<Point> {
    let times = order.rows().flat_map(|start| start..start + order.size[0]).map(|site| order.time(site));
    let site = if order.reversed { times.max() } else { times.min() }?.site();
    (!order.stays_white(site)).then(|| order.point(site))
}
