//! Simple voxels: those whose cells collapse away, leaving the complex of the other voxels.
//!
//! A voxel's link is a subcomplex of a sphere, and the voxel is simple when that is contractible.
//! A pattern holds the colours of the 3 × 3 × 3 block around a voxel, x fastest.

use std::sync::LazyLock;

use crate::lattice::Adjacency;
use crate::{
    algebra::Partition,
    picture::{
        Point,
        bits::{Bits, ones},
        block, subtract,
    },
};

const CENTRE: u32 = 1 << 13;

/// Under 14, for each colouring of a voxel and its neighbours (x fastest): whether the black part
/// of the link and the white part are each connected and not empty.
pub(crate) static SIMPLE_14: LazyLock<Bits> = LazyLock::new(|| {
    let steps: Vec<Point> = Adjacency::Fourteen.neighbours().collect();
    let touch = |a: usize, b: usize| Adjacency::Fourteen.is_step(subtract(steps[a], steps[b]));
    let touching: Vec<usize> =
        (0..14).map(|a| (0..14).map(|b| usize::from(touch(a, b)) << b).sum()).collect();
    // A set is connected if it is one vertex, or a connected set and a vertex that touches it.
    let mut connected = vec![false; 1 << 14];
    for set in 1..1usize << 14 {
        let extends = |v: usize| connected[set ^ 1 << v] && touching[v] & set != 0;
        connected[set] = set.is_power_of_two() || ones(set as u64).any(extends);
    }
    let mut simple = Bits::zeros(1 << 15);
    for set in (0..1 << 14).filter(|&set| connected[set] && connected[0x3fff ^ set]) {
        simple.flip(set >> 7 << 8 | 1 << 7 | set & 0x7f);
    }
    simple
});

/// The test for 6, where the link lies on an octahedron: the block's 6 face neighbours are its
/// vertices, the 12 edge neighbours its edges and the 8 corners its triangles.
pub(crate) struct Octahedron {
    cells: [u32; 3],
    /// For each set of edges, the size of a spanning forest.
    forest: Vec<u8>,
}

pub(crate) static OCTAHEDRON: LazyLock<Octahedron> = LazyLock::new(|| {
    let steps: Vec<Point> = block().collect();
    let of_dimension = |d: usize| {
        let has = |step: &Point| step.iter().filter(|&&n| n != 0).count() == d + 1;
        steps.iter().enumerate().map(|(n, step)| u32::from(has(step)) << n).sum()
    };
    let forest = |folded: u64| {
        let mut vertices = Partition::new(6);
        let edges = ones(folded).filter(|&n| n > 0).map(|n| steps[if n % 2 == 1 { n } else { n + 13 }]);
        let mut joins = |edge: Point| {
            let mut ends =
                (0..3).filter(|&axis| edge[axis] != 0).map(|axis| 2 * axis + usize::from(edge[axis] > 0));
            ends.next().zip(ends.next()).is_some_and(|(a, b)| vertices.join(a, b))
        };
        edges.filter(|&edge| joins(edge)).count() as u8
    };
    Octahedron { cells: [0, 1, 2].map(of_dimension), forest: (0..1 << 13).map(forest).collect() }
});

impl Octahedron {
    /// Under 6 or 26. The complement of a contractible part of a sphere is contractible too, so one
    /// test is the other's with the colours swapped.
    #[inline]
    pub fn is_simple(&self, adjacency: Adjacency, pattern: u32) -> bool {
        let pattern = if adjacency.needs_one_voxel() { !pattern & 0o777_777_777 } else { pattern };
        // A cell of the link needs every voxel between it and the centre.
        let mut link = pattern | CENTRE;
        link &= (link >> 1 & 0o111_111_111) * 0o7;
        link &= (link >> 3 & 0o007_007_007) * 0o111;
        link &= (link >> 9 & 0o000_000_777) * 0o1_001_001;
        let [vertices, edges, triangles] = self.cells.map(|cells| (link & cells).count_ones());
        // Edges have odd places in the block, so its two halves fold into 13 bits without clashing.
        let folded = ((link & self.cells[1]) | (link & self.cells[1]) >> 13) & 0x1fff;
        // On a sphere, connected with χ = 1 means contractible.
        (vertices + triangles == edges + 1) & (vertices == u32::from(self.forest[folded as usize]) + 1)
    }
}
