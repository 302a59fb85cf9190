//! Walks along edges, for loops drawn by hand.

use std::{cmp::Reverse, collections::BinaryHeap};

use rustc_hash::FxHashMap;

use crate::{Chain, Error, Result, Space, space::Embedded};

/// The most vertices that the search for one path may reach.
const MAX_REACHED: usize = 1 << 23;

/// Joins vertices by shortest paths, and the last to the first if `closed`. Gives the vertices
/// passed, in order, and the 1-chain.
#[allow(clippy::type_complexity)]
pub fn walk<S: Space>(space: &S, stops: &[S::Cell], closed: bool) -> Result<(Vec<S::Cell>, Chain<S::Cell>)> {
    let (mut passed, mut edges) = (Vec::from_iter(stops.first().copied()), Vec::new());
    for (&from, &to) in stops.iter().zip(stops.iter().skip(1).chain(stops.first().filter(|_| closed))) {
        for Step { to, edge, sign } in shortest_path(space, from, to)? {
            passed.push(to);
            edges.push((edge, sign));
        }
    }
    Ok((passed, Chain::sum(space.ring(), edges)?))
}

#[derive(Clone, Copy)]
struct Step<C> {
    to: C,
    edge: C,
    sign: i64,
}

/// A*, grown from the goal so that the steps come out in order.
fn shortest_path<S: Space>(space: &S, start: S::Cell, goal: S::Cell) -> Result<Vec<Step<S::Cell>>> {
    let apart = |a, b| space.position(a).zip(space.position(b)).map(|(a, b)| distance(a, b));
    let mut best = FxHashMap::<S::Cell, (f32, Option<Step<S::Cell>>)>::from_iter([(goal, (0.0, None))]);
    // Non-negative floats are ordered as their bits are.
    let mut queue = BinaryHeap::from([Reverse((0, 0f32.to_bits(), goal))]);
    while let Some(Reverse((_, length, here))) = queue.pop() {
        if here == start {
            return Ok(std::iter::successors(best[&start].1, |step| best[&step.to].1).collect());
        } else if best.len() > MAX_REACHED {
            return Err(Error::TooManyCells { what: "the search for a path", limit: MAX_REACHED });
        } else if length != best[&here].0.to_bits() {
            continue;
        }
        for (edge, sign) in space.cofaces(here) {
            for (next, _) in space.faces(edge).filter(|&(end, _)| end != here) {
                let length = f32::from_bits(length) + apart(here, next).unwrap_or(1.0);
                if best.get(&next).is_none_or(|known| length < known.0 - 1e-3) {
                    best.insert(next, (length, Some(Step { to: here, edge, sign })));
                    let estimate = length + apart(next, start).unwrap_or(0.0);
                    queue.push(Reverse((estimate.to_bits(), length.to_bits(), next)));
                }
            }
        }
    }
    Err(Error::NoPath)
}

/// The first of the vertices that are drawn nearest to a position.
pub(crate) fn nearest<S: Embedded>(
    space: &S,
    vertices: impl Iterator<Item = S::Cell>,
    to: [f32; 3],
) -> Option<S::Cell> {
    let placed = vertices.filter_map(|vertex| Some((distance(space.position(vertex)?, to), vertex)));
    placed.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, vertex)| vertex)
}

fn distance(a: [f32; 3], b: [f32; 3]) -> f32 {
    (0..3).map(|axis| (a[axis] - b[axis]).powi(2)).sum::<f32>().sqrt()
}
