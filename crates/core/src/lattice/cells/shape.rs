//! The cells of the two lattices, up to translation: 1 + 7 + 12 + 6 simplices and 1 + 3 + 3 + 1 cubes.
//!
//! Every table here is derived from the steps between neighbours.

use std::{ops::Range, sync::LazyLock};

use crate::picture::{Point, add, subtract};

/// The seven lexicographically positive steps of the 14-adjacency.
pub(crate) const STEPS: [Point; 7] =
    [[0, 0, 1], [0, 1, -1], [0, 1, 0], [1, -1, 0], [1, 0, -1], [1, 0, 0], [1, 1, -1]];
pub(crate) const AXES: [Point; 3] = [[0, 0, 1], [0, 1, 0], [1, 0, 0]];

/// A face or a coface, as seen from a cell.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Incidence {
    /// From the cell's anchor to this one's.
    pub step: Point,
    pub shape: u8,
    /// The coefficient of the smaller cell in the boundary of the larger.
    pub sign: i8,
}

/// A cell whose least vertex, its anchor, is the origin.
#[derive(Debug)]
pub(crate) struct Shape {
    pub dimension: usize,
    /// In lexicographic order.
    pub vertices: Vec<Point>,
    /// For a 2-cell, in the order of a walk around it.
    pub faces: Vec<Incidence>,
    pub cofaces: Vec<Incidence>,
    /// For a 3-cell, whether its orientation is that of space (1) or not (−1).
    pub orientation: i8,
}

/// All the shapes of a lattice, by dimension. Shape 0 is the vertex.
#[derive(Debug)]
pub(crate) struct Shapes {
    pub all: Vec<Shape>,
    starts: [u8; 5],
}

pub(crate) static SIMPLICES: LazyLock<Shapes> = LazyLock::new(|| {
    let grow = |simplex: &[Point], step: Point| {
        let fits = simplex.iter().all(|&vertex| STEPS.contains(&subtract(step, vertex)));
        fits.then(|| [simplex, &[step]].concat())
    };
    let boundary = |simplex: &[Point]| {
        let without = |i: usize| [&simplex[..i], &simplex[i + 1..]].concat();
        (0..simplex.len()).map(|i| (without(i), alternating(i))).collect()
    };
    Shapes::new(&STEPS, grow, boundary)
});

pub(crate) static CUBES: LazyLock<Shapes> = LazyLock::new(|| {
    let grow = |cube: &[Point], axis: Point| {
        let far = cube.iter().map(|&vertex| add(vertex, axis));
        cube.iter().all(|&vertex| vertex < axis).then(|| cube.iter().copied().chain(far).collect())
    };
    // A cube is the product of its intervals in the order x, y, z, and ∂ obeys Leibniz's rule.
    let boundary = |cube: &[Point]| {
        let side = |axis: usize, end: i32| cube.iter().copied().filter(|v| v[axis] == end).collect();
        let axes = (0..3).filter(|&axis| cube[cube.len() - 1][axis] == 1).enumerate();
        axes.flat_map(|(i, axis)| [(side(axis, 1), alternating(i)), (side(axis, 0), -alternating(i))])
            .collect()
    };
    Shapes::new(&AXES, grow, boundary)
});

fn alternating(i: usize) -> i8 {
    if i.is_multiple_of(2) { 1 } else { -1 }
}

type Vertices = Vec<Point>;

impl Shapes {
    fn new(
        steps: &[Point],
        grow: fn(&[Point], Point) -> Option<Vertices>,
        boundary: fn(&[Point]) -> Vec<(Vertices, i8)>,
    ) -> Shapes {
        let mut shapes = Shapes { all: Vec::new(), starts: [0; 5] };
        let mut level = vec![vec![[0; 3]]];
        for dimension in 0..4 {
            for vertices in &level {
                let faces = if dimension == 0 { Vec::new() } else { boundary(vertices) };
                shapes.push(dimension, vertices.clone(), faces);
            }
            shapes.starts[dimension + 1] = shapes.all.len() as u8;
            level = level.iter().flat_map(|cell| steps.iter().filter_map(|&step| grow(cell, step))).collect();
        }
        shapes
    }

    fn push(&mut self, dimension: usize, vertices: Vertices, mut boundary: Vec<(Vertices, i8)>) {
        if dimension == 2 {
            sort_around(&mut boundary);
        }
        let mut faces = Vec::new();
        for (face, sign) in boundary {
            let (step, shape) = (face[0], self.find(&face).expect("a face of a lattice cell is one"));
            faces.push(Incidence { step, shape, sign });
            let coface = Incidence { step: subtract([0; 3], step), shape: self.all.len() as u8, sign };
            self.all[shape as usize].cofaces.push(coface);
        }
        let orientation = match vertices[..] {
            [_, a, b, c] => determinant(a, b, c) as i8,
            _ => 1,
        };
        self.all.push(Shape { dimension, vertices, faces, cofaces: Vec::new(), orientation });
    }

    /// The shape of the cell with these vertices, which are in lexicographic order.
    pub fn find(&self, vertices: &[Point]) -> Option<u8> {
        let moved = || vertices.iter().map(|&vertex| subtract(vertex, vertices[0]));
        self.all.iter().position(|shape| shape.vertices.iter().copied().eq(moved())).map(|at| at as u8)
    }

    pub fn of_dimension(&self, dimension: usize) -> Range<u8> {
        self.starts[dimension]..self.starts[dimension + 1]
    }
}

impl std::ops::Index<u8> for Shapes {
    type Output = Shape;

    #[inline]
    fn index(&self, shape: u8) -> &Shape {
        &self.all[shape as usize]
    }
}

/// Puts the signed edges of a polygon head to tail.
fn sort_around(edges: &mut [(Vertices, i8)]) {
    let mut at = [0; 3];
    for i in 0..edges.len() {
        let leaves = |(ends, sign): &(Vertices, i8)| ends[usize::from(*sign < 0)] == at;
        edges.swap(i, i + edges[i..].iter().position(leaves).expect("a boundary is a cycle"));
        at = edges[i].0[usize::from(edges[i].1 > 0)];
    }
}

pub(crate) fn determinant(a: Point, b: Point, c: Point) -> i32 {
    (0..3).map(|i| a[i] * (b[(i + 1) % 3] * c[(i + 2) % 3] - b[(i + 2) % 3] * c[(i + 1) % 3])).sum()
}
