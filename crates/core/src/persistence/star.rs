//! The cells that enter with one voxel, its *lower star*, and a matching that cancels nearly all of them.
//!
//! The edges, faces and solids at a vertex are the vertices, edges and triangles of a small sphere, and
//! those of the lower star are a subcomplex of it. A spanning forest matches edges with faces. A forest
//! of the dual graph matches the other faces with solids. What is left is *critical*: one cell for each
//! piece or hole of the subcomplex, which is the fewest possible (Robins, Wood and Sheppard 2011).

use super::order::Order;
use crate::{Adjacency, Cell, Point, picture::subtract};

/// A set of voxels of the 3 × 3 × 3 block around a voxel, x fastest.
pub(super) type Pattern = u32;

fn place([x, y, z]: Point) -> Pattern {
    1 << (13 + x + 3 * y + 9 * z)
}

/// One end of an edge: the offset of its site, and the edge's number in the star there.
pub(super) type End = (isize, usize);

pub(super) struct Face {
    voxels: Pattern,
    /// Its two edges at the centre.
    pub edges: [usize; 2],
    /// Its other edges: one of a triangle, two of a square.
    pub rim: Vec<[End; 2]>,
    solids: [usize; 2],
}

/// All the cells at a vertex of the lattice.
pub(super) struct Star {
    cubical: bool,
    /// The other vertices of these cells, nearest first, with the offsets of their sites.
    pub neighbours: Vec<(Pattern, isize)>,
    /// The first so many neighbours are the ends of the edges.
    edges: usize,
    pub faces: Vec<Face>,
    solids: Vec<Pattern>,
}

/// The matching of one lower star. Neighbours are given by the offsets of their sites.
#[derive(Default)]
pub(super) struct Matching {
    /// The neighbour whose edge is matched with the voxel itself. A minimum has none.
    pub down: Option<isize>,
    /// A later neighbour. A maximum has none, and has a critical solid.
    pub up: Option<isize>,
    /// The edges that are critical, as a set.
    pub critical_edges: u16,
    /// The edges that are matched with a face, as a set.
    pub sliding_edges: u16,
    /// The face of each of those.
    pub face_of: [u8; 14],
    /// Each critical face, with a later neighbour on either side of it.
    pub critical_faces: Vec<(usize, [isize; 2])>,
}

impl Star {
    pub fn new(order: &Order) -> Star {
        let cofaces = |cells: &[Cell]| {
            let mut all: Vec<Cell> =
                cells.iter().flat_map(|cell| cell.cofaces()).map(|term| term.0).collect();
            all.sort_unstable();
            all.dedup();
            all
        };
        let faces = cofaces(&cofaces(&[Cell::vertex(order.lattice, [0; 3])]));
        let solids = cofaces(&faces);
        let others = |cell: Cell| cell.vertices().filter(|&vertex| vertex != [0; 3]);
        let mut steps: Vec<Point> = solids.iter().copied().flat_map(others).collect();
        steps.sort_unstable_by_key(|step| {
            (step.iter().map(|n| n.abs()).sum::<i32>(), [step[2], step[1], step[0]])
        });
        steps.dedup();

        let number = |step: Point| steps.iter().position(|&own| own == step).expect("a step of the lattice");
        let face = |&cell: &Cell| {
            let ends = |(edge, _): (Cell, i64)| edge.vertices().collect::<Vec<Point>>();
            let (near, far): (Vec<_>, Vec<_>) =
                cell.faces().map(ends).partition(|ends| ends.contains(&[0; 3]));
            let end = |here: Point, there: Point| (order.offset(here), number(subtract(there, here)));
            let sides: Vec<_> =
                cell.cofaces().filter_map(|(solid, _)| solids.binary_search(&solid).ok()).collect();
            Face {
                voxels: others(cell).map(place).sum(),
                edges: [0, 1].map(|n| number(near[n][usize::from(near[n][0] == [0; 3])])),
                rim: far.iter().map(|ends| [end(ends[0], ends[1]), end(ends[1], ends[0])]).collect(),
                solids: [sides[0], sides[1]],
            }
        };
        Star {
            cubical: order.lattice == Adjacency::Six,
            neighbours: steps.iter().map(|&step| (place(step), order.offset(step))).collect(),
            edges: order.lattice.number().into(),
            faces: faces.iter().map(face).collect(),
            solids: solids.iter().map(|&solid| others(solid).map(place).sum()).collect(),
        }
    }

    /// Drops the earlier neighbours that share no cell of the lower star, which leaves at most 2¹⁴ patterns.
    #[inline]
    pub fn essential(&self, earlier: Pattern) -> Pattern {
        // A square or a cube needs every voxel between its far corner and the centre.
        let mut kept = earlier | place([0; 3]);
        kept &= (kept >> 1 & 0o111_111_111) * 0o7;
        kept &= (kept >> 3 & 0o007_007_007) * 0o111;
        kept &= (kept >> 9 & 0o000_000_777) * 0o1_001_001;
        if self.cubical { kept } else { earlier }
    }

    pub fn matching(&self, earlier: Pattern) -> Matching {
        let mut unmatched: Vec<usize> =
            (0..self.faces.len()).filter(|&face| self.faces[face].voxels & !earlier == 0).collect();
        let mut matching = self.match_edges(earlier, &mut unmatched);
        // The nearest voxel that a solid lacks is truly later, whatever `essential` dropped.
        let later =
            |voxels: Pattern| self.neighbours.iter().find(|n| n.0 & voxels & !earlier != 0).map(|n| n.1);
        matching.up = later(!0);
        if matching.up.is_none() {
            return matching;
        }
        let mut exits: Vec<Option<isize>> = self.solids.iter().map(|&solid| later(solid)).collect();
        while let Some(n) = unmatched.iter().position(|&face| {
            let [a, b] = self.faces[face].solids;
            exits[a].is_some() != exits[b].is_some()
        }) {
            let [a, b] = self.faces[unmatched.swap_remove(n)].solids;
            let exit = exits[a].or(exits[b]);
            (exits[a], exits[b]) = (exit, exit);
        }
        let sides =
            |face: usize| self.faces[face].solids.map(|solid| exits[solid].expect("a tree encloses nothing"));
        matching.critical_faces = unmatched.into_iter().map(|face| (face, sides(face))).collect();
        matching
    }

    /// Grows a tree from the first edge of each piece, and takes its faces from `unmatched`.
    fn match_edges(&self, earlier: Pattern, unmatched: &mut Vec<usize>) -> Matching {
        let (mut matching, mut reached) = (Matching::default(), 0u16);
        for root in (0..self.edges).filter(|&edge| self.neighbours[edge].0 & earlier != 0) {
            if reached >> root & 1 == 1 {
                continue;
            } else if reached == 0 {
                matching.down = Some(self.neighbours[root].1);
            } else {
                matching.critical_edges |= 1 << root;
            }
            reached |= 1 << root;
            let mut queue = std::collections::VecDeque::from([root]);
            while let Some(edge) = queue.pop_front() {
                unmatched.retain(|&face| {
                    let [a, b] = self.faces[face].edges;
                    let next = if edge == a { b } else { a };
                    let grows = (edge == a || edge == b) && reached >> next & 1 == 0;
                    if grows {
                        reached |= 1 << next;
                        matching.sliding_edges |= 1 << next;
                        matching.face_of[next] = face as u8;
                        queue.push_back(next);
                    }
                    !grows
                });
            }
        }
        matching
    }
}
