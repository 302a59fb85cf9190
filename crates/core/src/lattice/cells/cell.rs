//! A cell of a lattice, named by its least vertex and its shape.

use super::shape::{Incidence, Shape};
use crate::lattice::Adjacency;
use crate::picture::{Picture, Point, add};

/// A simplex (adjacency 14) or a cube (6 and 26) of any dimension, in a picture's complex or not.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Cell {
    /// The lexicographically least vertex.
    pub anchor: Point,
    pub(crate) shape: u8,
    adjacency: Adjacency,
}

impl Cell {
    pub(crate) fn new(adjacency: Adjacency, anchor: Point, shape: u8) -> Cell {
        Cell { anchor, shape, adjacency }
    }

    pub fn vertex(adjacency: Adjacency, point: Point) -> Cell {
        Cell::new(adjacency, point, 0)
    }

    /// The cell with these vertices, in lexicographic order, if the lattice has one.
    pub fn spanned(adjacency: Adjacency, vertices: &[Point]) -> Option<Cell> {
        adjacency.shapes().find(vertices).map(|shape| Cell::new(adjacency, vertices[0], shape))
    }

    #[inline]
    pub(crate) fn form(self) -> &'static Shape {
        &self.adjacency.shapes()[self.shape]
    }

    pub fn dimension(self) -> usize {
        self.form().dimension
    }

    /// In lexicographic order: 1 to 4 for a simplex, and 1, 2, 4 or 8 for a cube.
    pub fn vertices(self) -> impl ExactSizeIterator<Item = Point> {
        self.form().vertices.iter().map(move |&step| add(self.anchor, step))
    }

    /// The terms of the boundary. Those of a 2-cell come in the order of a walk around it.
    pub fn faces(self) -> impl ExactSizeIterator<Item = (Cell, i64)> {
        self.form().faces.iter().map(move |face| self.follow(face))
    }

    /// The cells of the whole lattice that have this one in their boundary, and with which sign.
    pub fn cofaces(self) -> impl ExactSizeIterator<Item = (Cell, i64)> {
        self.form().cofaces.iter().map(move |coface| self.follow(coface))
    }

    /// The voxels that the cell stands on: its vertices, or under 26 the cubes that hold it.
    pub fn voxels(self) -> impl ExactSizeIterator<Item = Point> {
        self.adjacency.voxels(self.shape).iter().map(move |&step| add(self.anchor, step))
    }

    /// Whether the cell is in K(I).
    pub fn is_in(self, picture: &Picture) -> bool {
        let black = |voxel| picture.get(voxel);
        if self.adjacency.needs_one_voxel() { self.voxels().any(black) } else { self.voxels().all(black) }
    }

    /// The terms (front face of dimension `p`, back face, sign) by which the cell evaluates a cup
    /// product. The two faces meet in one vertex: a simplex has one such term (Alexander and
    /// Whitney), and a cube one for each choice of `p` of its axes (Serre).
    pub fn diagonal(self, p: usize) -> Vec<(Cell, Cell, i64)> {
        let vertices: Vec<Point> = self.vertices().collect();
        let is_cube = self.adjacency != Adjacency::Fourteen;
        let precedes =
            |a: Point, b: Point| if is_cube { (0..3).all(|axis| a[axis] <= b[axis]) } else { a <= b };
        let face = |keep: &dyn Fn(Point) -> bool| {
            Cell::spanned(self.adjacency, &vertices.iter().copied().filter(|&v| keep(v)).collect::<Vec<_>>())
        };
        let term = |&middle: &Point| {
            let (front, back) = (face(&|v| precedes(v, middle))?, face(&|v| precedes(middle, v))?);
            // The sign of the shuffle that puts the front's axes before the back's.
            let has =
                |cell: Cell, axis: usize| is_cube && cell.vertices().any(|v| v[axis] != cell.anchor[axis]);
            let swaps = [(0, 1), (0, 2), (1, 2)].into_iter().filter(|&(a, b)| has(back, a) && has(front, b));
            (front.dimension() == p).then(|| (front, back, if swaps.count() % 2 == 0 { 1 } else { -1 }))
        };
        vertices.iter().filter_map(term).collect()
    }

    /// The coefficient of a cell in this one's boundary.
    pub(crate) fn incidence(self, face: Cell) -> i64 {
        self.faces().find(|term| term.0 == face).map_or(0, |term| term.1)
    }

    pub(crate) fn moved(self, step: Point) -> Cell {
        Cell { anchor: add(self.anchor, step), ..self }
    }

    #[inline]
    fn follow(self, to: &Incidence) -> (Cell, i64) {
        (Cell { shape: to.shape, ..self.moved(to.step) }, to.sign.into())
    }
}
