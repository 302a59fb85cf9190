//! A space together with the place and size at which its cells are drawn.

use glam::Vec3;
use voxcup_core::space::Embedded;

use crate::{Extent, Piece, Role, Scene, Shape, numbering::Numbering};

/// The most pieces in one scene.
pub(crate) const MAX_PIECES: usize = 300_000;

pub(crate) struct Drawing<'a, S> {
    pub space: &'a S,
    pub spacing: Vec3,
    pub extent: Extent,
    /// Whether edges follow a lattice, whose zigzag means nothing.
    pub on_lattice: bool,
}

impl<S: Embedded> Drawing<'_, S> {
    pub fn scene(&self) -> Scene {
        Scene::empty(self.extent)
    }

    pub fn position(&self, vertex: S::Cell) -> Vec3 {
        Vec3::from(self.space.position(vertex).unwrap_or_default()) * self.spacing
    }

    pub fn corners(&self, cell: S::Cell) -> Vec<Vec3> {
        self.space.vertices(cell).map(|vertex| self.position(vertex)).collect()
    }

    pub fn centre(&self, cell: S::Cell) -> Vec3 {
        mean(self.corners(cell))
    }

    pub fn cofaces(&self, cell: S::Cell) -> impl Iterator<Item = S::Cell> {
        self.space.cofaces(cell).map(|(coface, _)| coface)
    }

    pub fn faces(&self, cell: S::Cell) -> impl Iterator<Item = S::Cell> {
        self.space.faces(cell).map(|(face, _)| face)
    }

    /// The radius of a tube.
    pub fn gauge(&self) -> f32 {
        self.extent.line() * if self.on_lattice { 4.0 } else { 2.4 }
    }

    pub fn signs_matter(&self) -> bool {
        self.space.ring().reduce(2) != 0
    }

    /// The piece for a cell of dimension at most 3, turned so that it collapses through `free`.
    /// Its outer faces are those that `is_outer` accepts.
    pub fn piece(
        &self,
        cell: S::Cell,
        free: Option<S::Cell>,
        is_outer: impl Fn(S::Cell) -> bool,
    ) -> (Shape, Piece) {
        let vertices: Vec<_> = self.space.vertices(cell).collect();
        let shape = match (self.space.dimension(cell), vertices.len()) {
            (0, _) => Shape::Vertex,
            (1, _) => Shape::Edge,
            (2, 3) => Shape::Triangle,
            (2, _) => Shape::Square,
            (_, 4) => Shape::Tetrahedron,
            _ => Shape::Cube,
        };
        let has = |face: S::Cell, vertex: S::Cell| self.space.vertices(face).any(|v| v == vertex);
        let is_free = |vertex| free.is_some_and(|free| has(free, vertex));
        let origin = vertices.iter().position(|&vertex| !is_free(vertex)).unwrap_or(0);
        let mut frame = vec![vertices[origin]];
        if shape.is_cubical() {
            // In lexicographic order, a cube's neighbouring vertices differ in one bit of their place.
            frame.extend((0..shape.dimension()).map(|axis| vertices[origin ^ 1 << axis]));
            let towards_free = frame.iter().position(|&vertex| is_free(vertex)).unwrap_or(1);
            frame.swap(1, towards_free);
        } else {
            frame.extend(vertices.iter().filter(|&&vertex| vertex != vertices[origin]));
        }
        let mut points: Vec<_> = frame.iter().map(|&vertex| self.position(vertex)).collect();
        if let [origin, x, y, z] = points[..]
            && (x - origin).cross(y - origin).dot(z - origin) < 0.0
        {
            frame.swap(2, 3);
            points.swap(2, 3);
        }

        let mut piece =
            Piece::new(&points, self.extent.line() * if shape == Shape::Vertex { 3.0 } else { 1.0 });
        if shape.dimension() == 3 {
            let number = |face| {
                let first = |wanted| frame.iter().position(|&v| has(face, v) == wanted).unwrap_or(0);
                match (shape, first(false)) {
                    (Shape::Cube, 0) => 2 * first(true) - 1,
                    (Shape::Cube, axis) => 2 * axis - 2,
                    (_, opposite) => opposite,
                }
            };
            let outer = self.faces(cell).filter(|&face| is_outer(face));
            piece.outer_faces = outer.map(|face| 1 << number(face)).sum::<u32>() as f32;
        }
        (shape, piece)
    }

    /// The cells that stand for a cell: itself, or above dimension 3 its tetrahedra.
    pub fn stand_ins(&self, cell: S::Cell) -> Vec<S::Cell> {
        let mut cells = vec![cell];
        for _ in 3..self.space.dimension(cell) {
            cells = Numbering::of(cells.iter().flat_map(|&cell| self.faces(cell))).cells;
        }
        cells
    }

    /// Adds a cell to a scene, with its ball or rod `weight` times as thick as in the complex.
    pub fn add(&self, scene: &mut Scene, role: Role, cell: S::Cell, weight: f32) {
        for cell in self.stand_ins(cell) {
            let (shape, piece) = self.piece(cell, None, |_| true);
            scene.add(role, shape, Piece { radius: piece.radius * weight, ..piece });
        }
    }
}

pub(crate) fn mean(points: impl IntoIterator<Item = Vec3>) -> Vec3 {
    let (sum, count) = points.into_iter().fold((Vec3::ZERO, 0.0), |(sum, count), p| (sum + p, count + 1.0));
    sum / f32::max(count, 1.0)
}
