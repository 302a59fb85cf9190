//! A generator as a loop: closed through the forest, and then pulled tight without changing its class
//! in the fundamental group.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use super::word::{Letter, Word, append, inverse};
use crate::{Error, Result, invariants::higher::spine::Spine, space::Embedded};

const MAX_EDGES: usize = 1 << 20;
/// The most vertices that tightening one loop may pass, over all its rounds.
const TIGHTENING: usize = 20_000;

/// The ids of the vertices passed by the loop from `base` that takes these edges in turn, and the forest between them.
pub(super) fn closed(spine: &Spine, forest: &[Letter], base: usize, edges: &[Letter]) -> Result<Vec<u32>> {
    let mut exits = vec![Vec::new(); spine.vertices.len()];
    forest.iter().flat_map(|&x| [x, -x]).for_each(|x| exits[spine.head(-x)].push(x));
    let (mut homewards, mut front) = (vec![0; exits.len()], VecDeque::from([base]));
    while let Some(here) = front.pop_front() {
        let back = homewards[here];
        for &x in exits[here].iter().filter(|&&x| x != back) {
            homewards[spine.head(x)] = -x;
            front.push_back(spine.head(x));
        }
    }
    let step_from = |vertex: usize| Some(homewards[vertex]).filter(|&x| x != 0);
    let home =
        |vertex| Word::from_iter(std::iter::successors(step_from(vertex), |&x| step_from(spine.head(x))));
    let mut path = Word::new();
    for &x in edges {
        append(&mut path, inverse(&home(spine.head(-x))).chain([x]).chain(home(spine.head(x))));
        if path.len() > MAX_EDGES {
            return Err(Error::TooManyCells { what: "the loop", limit: MAX_EDGES });
        }
    }
    Ok([base].into_iter().chain(path.iter().map(|&x| spine.head(x))).map(|n| spine.vertices[n]).collect())
}

/// A homotopic path with the same ends, which is shorter unless it was tight.
pub(super) fn tightened<S: Embedded>(space: &S, mut path: Vec<S::Cell>) -> Vec<S::Cell> {
    let (mut length, mut passed) = (f32::INFINITY, path.len());
    while passed < TIGHTENING {
        let (new_length, new_path) = shortest_beside(space, &path);
        if new_length > length - 1e-3 {
            break;
        }
        (length, passed, path) = (new_length, passed + new_path.len(), new_path);
    }
    path
}

/// The shortest path that keeps to the stars of a path's vertices, in their order, and goes from each to
/// the next within the star of the edge between them. Stars are contractible, so the two are homotopic.
fn shortest_beside<S: Embedded>(space: &S, path: &[S::Cell]) -> (f32, Vec<S::Cell>) {
    // Each visit is a vertex and the visit before it. A vertex in reach has its distance and its visit.
    let mut visits = vec![(path[0], None)];
    let mut in_reach = FxHashMap::from_iter([(path[0], (0.0, 0))]);
    let above = |cell| space.cofaces(cell).map(|(coface, _)| coface);
    for (&here, next) in path.iter().zip(path.iter().skip(1).map(Some).chain([None])) {
        let rims = above(here).flat_map(above).flat_map(|face| space.faces(face)).map(|(edge, _)| edge);
        let mut star: Vec<_> = rims.chain(above(here)).collect();
        star.sort_unstable();
        star.dedup();
        let ends = |edge| Vec::from_iter(space.vertices(edge));
        let steps: Vec<_> = star.into_iter().map(ends).flat_map(|e| [(e[0], e[1]), (e[1], e[0])]).collect();
        let mut is_settled = false;
        while !std::mem::replace(&mut is_settled, true) {
            for &(from, to) in &steps {
                let Some(&(distance, visit)) = in_reach.get(&from) else { continue };
                let distance = distance + apart(space, from, to);
                if in_reach.get(&to).is_none_or(|known| distance < known.0 - 1e-3) {
                    in_reach.insert(to, (distance, visits.len()));
                    visits.push((to, Some(visit)));
                    is_settled = false;
                }
            }
        }
        if let Some(&next) = next {
            let edge = above(here).find(|&edge| space.vertices(edge).any(|end| end == next));
            let around = edge.into_iter().flat_map(|edge| above(edge).chain([edge]));
            let gate: Vec<_> = around.flat_map(|cell| space.vertices(cell)).collect();
            in_reach.retain(|vertex, _| gate.contains(vertex));
        }
    }
    let (length, last) = in_reach[&path[path.len() - 1]];
    let mut shortest: Vec<_> =
        std::iter::successors(Some(last), |&n| visits[n].1).map(|n| visits[n].0).collect();
    shortest.reverse();
    (length, shortest)
}

fn apart<S: Embedded>(space: &S, a: S::Cell, b: S::Cell) -> f32 {
    let Some((a, b)) = space.position(a).zip(space.position(b)) else { return 1.0 };
    (0..3).map(|axis| (a[axis] - b[axis]).powi(2)).sum::<f32>().sqrt()
}
