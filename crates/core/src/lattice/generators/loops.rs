//! Short loops in the edges of a picture's complex, found by growing a tree of shortest paths.
//!
//! A member of a shortest basis of H₁ is two paths of such a tree and one more edge, whichever of
//! its vertices is the root.

use std::{cmp::Reverse, collections::BinaryHeap};

use crate::lattice::{Adjacency, Cell, cells::stencil, cup::annotation::Annotation};
use crate::{
    Chain, Picture, Result, Ring,
    picture::bits::{Ranked, ones},
};

/// A linear map from H₁ to 64 bits, which makes classes cheap to add and compare. It only guides
/// the search: the class of a loop that is kept is computed exactly.
pub(crate) fn fingerprint(class: impl Iterator<Item = (usize, i64)>) -> u64 {
    let scatter = |n: usize| {
        let mix = |x: u64| (x ^ x >> 31).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        mix(mix(mix(n as u64 + 1)))
    };
    class.fold(0, |sum, (n, c)| sum.wrapping_add(scatter(n).wrapping_mul(c as u64)))
}

const NONE: u32 = u32::MAX;

/// A way out of a vertex: along the edge of shape n + 1 for n < 7, and against it for n + 7.
type Way = usize;

/// A loop through the root of the latest search.
#[derive(Clone, Copy)]
pub(crate) struct Lasso {
    pub length: u32,
    pub fingerprint: u64,
    vertex: u32,
    way: Way,
}

#[derive(Clone, Copy)]
struct Visit {
    distance: u32,
    /// The way back towards the root.
    back: u8,
    settled: bool,
    fingerprint: u64,
}

const UNSEEN: Visit = Visit { distance: NONE, back: 0, settled: false, fingerprint: 0 };

pub(crate) struct Graph<'a> {
    picture: &'a Picture,
    adjacency: Adjacency,
    vertices: Ranked,
    sites: Vec<usize>,
    neighbours: Vec<[u32; 14]>,
    fingerprints: Vec<[u64; 7]>,
    lengths: [u32; 7],
    visits: Vec<Visit>,
    seen: Vec<u32>,
}

impl<'a> Graph<'a> {
    pub fn new(picture: &'a Picture, adjacency: Adjacency, f: &Annotation) -> Graph<'a> {
        let (layout, shapes) = (picture.layout, adjacency.shapes());
        let vertices = Ranked::new(stencil::vertices(picture, adjacency));
        let mut neighbours = vec![[NONE; 14]; vertices.total];
        for (w, presence) in stencil::presences(picture, adjacency) {
            for (way, shape) in shapes.of_dimension(1).enumerate() {
                let offset = layout.offset(shapes[shape].vertices[1]);
                for site in ones(presence[way + 1]).map(|bit| 64 * w + bit) {
                    let (tail, head) = (vertices.rank(site), vertices.rank(site.wrapping_add_signed(offset)));
                    (neighbours[tail][way], neighbours[head][way + 7]) = (head as u32, tail as u32);
                }
            }
        }
        let mut fingerprints = vec![[0; 7]; vertices.total];
        for (edge, &class) in &f.edges {
            fingerprints[vertices.rank(layout.site(edge.anchor))][usize::from(edge.shape) - 1] =
                fingerprint(f.classes.terms(class).map(|(n, c)| (n as usize, c)));
        }
        // Half by edges and half by Euclid, so that a loop is short by either measure.
        let mut lengths = [0; 7];
        for (length, shape) in lengths.iter_mut().zip(shapes.of_dimension(1)) {
            let step = picture.grid().embed(shapes[shape].vertices[1].map(i64::from));
            *length = 10 + (100 * step.iter().map(|n| n * n).sum::<i64>()).isqrt() as u32;
        }
        let (sites, visits) = (vertices.bits.ones().collect(), vec![UNSEEN; vertices.total]);
        Graph {
            picture,
            adjacency,
            vertices,
            sites,
            neighbours,
            fingerprints,
            lengths,
            visits,
            seen: Vec::new(),
        }
    }

    pub fn vertex_count(&self) -> usize {
        self.sites.len()
    }

    /// The number of a cell's anchor.
    pub fn anchor(&self, cell: Cell) -> usize {
        self.vertices.rank(self.picture.layout.site(cell.anchor))
    }

    pub fn length(&self, cycle: &Chain<Cell>) -> u32 {
        let length = |(edge, c): (Cell, i64)| {
            self.lengths[usize::from(edge.shape) - 1].saturating_mul(c.unsigned_abs() as u32)
        };
        cycle.iter().map(length).fold(0, u32::saturating_add)
    }

    /// Reports every loop of non-zero class through `root` that is one edge more than the tree, up
    /// to a length. Gives the number of vertices reached.
    pub fn search(&mut self, root: usize, longest: u32, mut report: impl FnMut(Lasso)) -> usize {
        self.seen.drain(..).for_each(|vertex| self.visits[vertex as usize] = UNSEEN);
        self.visits[root].distance = 0;
        self.seen.push(root as u32);
        let mut queue = BinaryHeap::from([Reverse(root as u64)]);
        while let Some(Reverse(key)) = queue.pop() {
            let vertex = key as u32;
            let here = self.visits[vertex as usize];
            if here.distance > longest / 2 {
                break;
            } else if std::mem::replace(&mut self.visits[vertex as usize].settled, true) {
                continue;
            }
            for (way, &next) in
                self.neighbours[vertex as usize].iter().enumerate().filter(|(_, next)| **next != NONE)
            {
                let distance = here.distance + self.lengths[way % 7];
                let fingerprint = match way {
                    0..7 => here.fingerprint.wrapping_add(self.fingerprints[vertex as usize][way]),
                    _ => here.fingerprint.wrapping_sub(self.fingerprints[next as usize][way - 7]),
                };
                let there = &mut self.visits[next as usize];
                if there.settled && fingerprint != there.fingerprint {
                    let fingerprint = fingerprint.wrapping_sub(there.fingerprint);
                    report(Lasso { length: distance + there.distance, fingerprint, vertex, way });
                } else if distance < there.distance {
                    self.seen.extend((there.distance == NONE).then_some(next));
                    *there = Visit { distance, back: (way as u8 + 7) % 14, settled: false, fingerprint };
                    queue.push(Reverse(u64::from(distance) << 32 | u64::from(next)));
                }
            }
        }
        self.seen.len()
    }

    /// A loop of the latest search, without the stem by which it hangs from the root.
    pub fn cycle(&self, lasso: Lasso) -> Result<Chain<Cell>> {
        let mut terms = vec![self.edge(lasso.vertex, lasso.way, 1)];
        let mut ends = [lasso.vertex, self.neighbours[lasso.vertex as usize][lasso.way]];
        while ends[0] != ends[1] {
            let [a, b] = ends.map(|vertex| self.visits[vertex as usize]);
            let (side, way, sign) = if a.distance > b.distance { (0, a.back, -1) } else { (1, b.back, 1) };
            terms.push(self.edge(ends[side], way.into(), sign));
            ends[side] = self.neighbours[ends[side] as usize][usize::from(way)];
        }
        Chain::sum(Ring::Z, terms)
    }

    fn edge(&self, from: u32, way: Way, sign: i64) -> (Cell, i64) {
        let (tail, sign) = if way < 7 { (from, sign) } else { (self.neighbours[from as usize][way], -sign) };
        (
            Cell::new(
                self.adjacency,
                self.picture.layout.point(self.sites[tail as usize]),
                (way % 7) as u8 + 1,
            ),
            sign,
        )
    }

    /// The shortest cycle found in the class of basis cycle n, which is at worst `cycle` itself.
    ///
    /// Every such cycle passes the dual cocycle's `fence`, so roots are spread over that.
    pub fn shortest(
        &mut self,
        f: &Annotation,
        n: usize,
        mut cycle: Chain<Cell>,
        fence: &Chain<Cell>,
    ) -> Result<Chain<Cell>> {
        const BUDGET: usize = 200_000;
        let target = fingerprint([(n, 1)].into_iter());
        let mut roots: Vec<usize> = fence.cells().map(|edge| self.anchor(edge)).collect();
        roots.dedup();
        // Counting with the bits reversed goes halfway, then a quarter and three quarters, and so on.
        let bits = roots.len().next_power_of_two().ilog2();
        let spread = (0..1u32 << bits).rev().map(|i| i.reverse_bits().unbounded_shr(32 - bits) as usize);
        let mut waiting: Vec<usize> = spread.filter_map(|i| roots.get(i).copied()).collect();
        let mut work = 0;
        while let Some(root) = waiting.pop().filter(|_| work < BUDGET) {
            let (length, mut best) = (self.length(&cycle), None::<Lasso>);
            work += self.search(root, length, |lasso| {
                let fits = lasso.fingerprint == target || lasso.fingerprint == target.wrapping_neg();
                if fits && best.is_none_or(|best| lasso.length < best.length) {
                    best = Some(lasso);
                }
            });
            let Some(best) = best else { continue };
            let found = self.cycle(best)?.times(Ring::Z, if best.fingerprint == target { 1 } else { -1 })?;
            if self.length(&found) < length && f.class(&found)? == Chain::of(n) {
                cycle = found;
                // The loop may still be held back at its root: next, pull from the far side.
                waiting.push(best.vertex as usize);
            }
        }
        Ok(cycle)
    }
}
