//! A cell of a lattice, named by its least vertex and its shape.

use super::{
    Adjacency,
    shape::{Incidence, Shape},
};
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

    pub(crate) fn moved(self, step: Point) -> Cell {
        Cell { anchor: add(self.anchor, step), ..self }
    }

    #[inline]
    fn follow(self, to: &Incidence) -> (Cell, i64) {
        (Cell { shape: to.shape, ..self.moved(to.step) }, to.sign.into())
    }
}
