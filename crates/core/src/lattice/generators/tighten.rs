//! Pulling a loop tight, as a rubber band would.
//!
//! Each move takes the loop across one or two 2-cells of K(I), so its class never changes, and it
//! never gains an edge. Only the voxels beside the loop are read, so the picture may be of any size.

use rustc_hash::FxHashMap;

use crate::{
    Chain, Picture, Point, Result, Ring,
    lattice::{Adjacency, Cell},
    picture::{add, subtract},
};

/// A longer cycle, with each edge counted as often as it is passed, is left as it is.
const MAX_LENGTH: u64 = 1 << 16;

/// How many vertices the passes over one loop may visit in all.
const BUDGET: usize = 1 << 19;

/// Each pass draws a vertex towards the middle of the two that lie this far along the loop from it.
/// Far ones see a gentle bend, which near ones take for a straight line.
const REACHES: [usize; 4] = [27, 9, 3, 9];

/// A homologous cycle over Z that is no longer.
pub(crate) fn tighten(picture: &Picture, adjacency: Adjacency, cycle: Chain<Cell>) -> Result<Chain<Cell>> {
    if cycle.iter().fold(0, |sum: u64, (_, c)| sum.saturating_add(c.unsigned_abs())) > MAX_LENGTH {
        return Ok(cycle);
    }
    let (band, mut terms) = (Band::new(picture, adjacency), Vec::new());
    for walk in closed_walks(adjacency, &cycle).into_iter().map(|walk| band.pulled(walk)) {
        for (n, &to) in walk.iter().enumerate() {
            let from = walk[n.checked_sub(1).unwrap_or(walk.len() - 1)];
            let edge = Cell::spanned(adjacency, &[from.min(to), from.max(to)]);
            terms.extend(edge.map(|edge| (edge, if from < to { 1 } else { -1 })));
        }
    }
    Chain::sum(Ring::Z, terms)
}

/// A cycle over Z as the vertices of some closed walks.
pub(crate) fn closed_walks(adjacency: Adjacency, cycle: &Chain<Cell>) -> Vec<Vec<Point>> {
    let mut left: FxHashMap<Cell, i64> = cycle.iter().collect();
    let walks = cycle.cells().map(|edge| closed_walk(&mut left, Cell::vertex(adjacency, edge.anchor)));
    walks.filter(|walk| !walk.is_empty()).collect()
}

/// Takes edges out of a cycle, head to tail from one of its vertices, until no more leave from there.
fn closed_walk(left: &mut FxHashMap<Cell, i64>, mut at: Cell) -> Vec<Point> {
    let mut walk = Vec::new();
    while let Some((edge, sign)) =
        at.cofaces().find(|(edge, sign)| left.get(edge).is_some_and(|c| c * sign < 0))
    {
        left.insert(edge, left[&edge] + sign);
        at = edge.faces().find(|&(end, _)| end != at).expect("an edge has two ends").0;
        walk.push(at.anchor);
    }
    walk
}

struct Band<'a> {
    picture: &'a Picture,
    adjacency: Adjacency,
    /// The steps of the 14-adjacency, and the same as a set in the 5 × 5 × 5 block. None between cubes.
    steps: Vec<Point>,
    is_step: [bool; 125],
}

impl<'a> Band<'a> {
    fn new(picture: &'a Picture, adjacency: Adjacency) -> Band<'a> {
        let steps: Vec<Point> = adjacency.neighbours().filter(|_| adjacency == Adjacency::Fourteen).collect();
        let mut is_step = [false; 125];
        steps.iter().for_each(|&step| is_step[place(step)] = true);
        Band { picture, adjacency, steps, is_step }
    }

    fn pulled(&self, mut walk: Vec<Point>) -> Vec<Point> {
        let (mut least, mut idle, mut work) = (i64::MAX, 0, 0);
        for reach in REACHES.into_iter().cycle() {
            if idle > REACHES.len() + 2 || work > BUDGET || walk.len() < 3 {
                break;
            }
            walk = self.pass(&walk, reach.min(walk.len().div_ceil(4)));
            // Cutting the corners of a rectangle saves no edge at first, but it shortens chords.
            let chords =
                walk.iter().zip(walk.iter().cycle().skip(6)).map(|(&p, &q)| 1 + squared(subtract(p, q)));
            let tension = chords.sum();
            (least, idle) = if tension < least { (tension, 0) } else { (least, idle + 1) };
            work += walk.len();
        }
        walk
    }

    /// Moves every vertex but the first, and then starts the walk elsewhere.
    fn pass(&self, walk: &[Point], reach: usize) -> Vec<Point> {
        let (count, mut moved) = (walk.len(), vec![walk[0]]);
        let at = |n: usize| walk[n % count];
        for n in 1..=count {
            let after = at(n);
            while matches!(moved[..], [.., before, _] if before == after || self.touch(before, after)) {
                moved.pop();
            }
            match &mut moved[..] {
                [.., here] if *here == after => continue,
                [.., before, here] => {
                    let goal = add(at(n - 1 + reach), at(n - 1 + count - reach));
                    *here = self.nearer([*before, *here, after], goal);
                }
                _ => {}
            }
            moved.push(after);
        }
        moved.pop();
        let turn = moved.len() / 3;
        moved.rotate_left(turn);
        moved
    }

    /// Under 14, black voxels that touch each other in pairs span a simplex.
    fn touch(&self, a: Point, b: Point) -> bool {
        self.is_step[place(subtract(a, b))]
    }

    /// The place nearest to half of `goal` that the middle of three vertices can move to.
    fn nearer(&self, [before, here, after]: [Point; 3], goal: Point) -> Point {
        let distance = |p: Point| squared(subtract(add(p, p), goal));
        let mut best = here;
        for there in self.steps.iter().map(|&step| add(here, step)) {
            let fits = self.touch(before, there) & self.touch(there, after);
            if fits && distance(there) < distance(best) && self.picture.get(there) {
                best = there;
            }
        }
        let opposite = subtract(add(before, after), here);
        if self.steps.is_empty() && distance(opposite) < distance(here) {
            let mut corners = [before, here, after, opposite];
            for (a, b) in [(0, 1), (2, 3), (0, 2), (1, 3), (1, 2)] {
                (corners[a], corners[b]) = (corners[a].min(corners[b]), corners[a].max(corners[b]));
            }
            if Cell::spanned(self.adjacency, &corners).is_some_and(|square| square.is_in(self.picture)) {
                best = opposite;
            }
        }
        best
    }
}

fn place([x, y, z]: Point) -> usize {
    (62 + x + 5 * y + 25 * z) as usize
}

fn squared(step: Point) -> i64 {
    step.iter().map(|&n| i64::from(n) * i64::from(n)).sum()
}
