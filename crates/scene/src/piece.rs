//! A cell as it is drawn: an affine image of a standard simplex or cube.

use bytemuck::{Pod, Zeroable};
use glam::Vec3;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Shape {
    Vertex,
    Edge,
    Triangle,
    Square,
    Tetrahedron,
    Cube,
}

const fn at(x: u8, y: u8, z: u8) -> Vec3 {
    Vec3::new(x as f32, y as f32, z as f32)
}

impl Shape {
    pub fn dimension(self) -> usize {
        [0, 1, 2, 2, 3, 3][self as usize]
    }

    pub fn is_cubical(self) -> bool {
        matches!(self, Shape::Square | Shape::Cube)
    }

    /// The corners of each polygon of the standard cell, anticlockwise from outside. Face k of a
    /// tetrahedron is opposite corner k; faces 2k and 2k + 1 of a cube are at 0 and 1 along axis k.
    pub fn polygons(self) -> &'static [&'static [Vec3]] {
        use glam::Vec3 as V;
        match self {
            Shape::Vertex | Shape::Edge => &[],
            Shape::Triangle => &[&[V::ZERO, V::X, V::Y]],
            Shape::Square => const { &[&[V::ZERO, V::X, at(1, 1, 0), V::Y]] },
            Shape::Tetrahedron => {
                &[&[V::X, V::Y, V::Z], &[V::ZERO, V::Z, V::Y], &[V::ZERO, V::X, V::Z], &[V::ZERO, V::Y, V::X]]
            }
            Shape::Cube => {
                const {
                    &[
                        &[V::ZERO, V::Z, at(0, 1, 1), V::Y],
                        &[V::X, at(1, 1, 0), V::ONE, at(1, 0, 1)],
                        &[V::ZERO, V::X, at(1, 0, 1), V::Z],
                        &[V::Y, at(0, 1, 1), V::ONE, at(1, 1, 0)],
                        &[V::ZERO, V::Y, at(1, 1, 0), V::X],
                        &[V::Z, at(1, 0, 1), V::ONE, at(0, 1, 1)],
                    ]
                }
            }
        }
    }

    /// The barycentre of the standard cell.
    pub fn centre(self) -> Vec3 {
        let share = if self.is_cubical() { 0.5 } else { 1.0 / (self.dimension() + 1) as f32 };
        Vec3::from_array([0, 1, 2].map(|axis| if axis < self.dimension() { share } else { 0.0 }))
    }

    /// The point that the standard cell collapses to: the centre of what lies opposite its free face.
    pub fn sink(self) -> Vec3 {
        if self.is_cubical() { self.centre().with_x(0.0) } else { Vec3::ZERO }
    }
}

/// Four texels: the images of 0 and of the three unit vectors, each with one number more.
///
/// A piece that collapses does so through the face opposite `origin` (for a cube, along `x`).
#[derive(Clone, Copy, Debug, PartialEq, Pod, Zeroable)]
#[repr(C)]
pub struct Piece {
    pub origin: Vec3,
    /// The number of steps after which it is maximal.
    pub birth: f32,
    pub x: Vec3,
    /// The number of steps after which it is gone.
    pub death: f32,
    pub y: Vec3,
    /// One bit for each polygon that is on the outside of the complex.
    pub outer_faces: f32,
    pub z: Vec3,
    /// Of a vertex's ball or an edge's rod.
    pub radius: f32,
}

impl Piece {
    /// Later than any step.
    pub const NEVER: f32 = 1e9;

    /// From a corner and its neighbours along the axes: one to four points.
    pub fn new(frame: &[Vec3], radius: f32) -> Piece {
        let [origin, x, y, z] = [0, 1, 2, 3].map(|k| *frame.get(k).unwrap_or(&frame[0]));
        Piece { origin, birth: 0.0, x, death: Piece::NEVER, y, outer_faces: 63.0, z, radius }
    }

    /// The image of a point of the standard cell.
    pub fn at(&self, point: Vec3) -> Vec3 {
        let Piece { origin, x, y, z, .. } = *self;
        origin + (x - origin) * point.x + (y - origin) * point.y + (z - origin) * point.z
    }

    pub fn is_alive(&self, time: f32) -> bool {
        (self.birth..self.death).contains(&time)
    }

    /// The face through which the piece collapses.
    pub fn free_face(&self, shape: Shape) -> (Shape, Piece) {
        let (face, frame) = match shape {
            Shape::Vertex | Shape::Edge => (Shape::Vertex, vec![Vec3::X]),
            Shape::Triangle => (Shape::Edge, vec![Vec3::X, Vec3::Y]),
            Shape::Square => (Shape::Edge, vec![Vec3::X, at(1, 1, 0)]),
            Shape::Tetrahedron => (Shape::Triangle, vec![Vec3::X, Vec3::Y, Vec3::Z]),
            Shape::Cube => (Shape::Square, vec![Vec3::X, at(1, 1, 0), at(1, 0, 1)]),
        };
        (face, Piece::new(&frame.iter().map(|&corner| self.at(corner)).collect::<Vec<_>>(), self.radius))
    }

    /// The corners of each polygon. A vertex or an edge gives its ends as one.
    pub fn outlines(&self, shape: Shape) -> Vec<Vec<Vec3>> {
        match shape {
            Shape::Vertex | Shape::Edge => vec![vec![self.origin, self.x]],
            _ => {
                shape.polygons().iter().map(|corners| corners.iter().map(|&c| self.at(c)).collect()).collect()
            }
        }
    }
}
