//! Small scenes that the viewer makes for itself: the editor's grid and cursor, and a collapse's next pair.

use glam::{IVec3, Vec3};

use crate::{Extent, Lattice, Piece, Role, Scene, Shape, Step, Voxels};

/// A floor has at most this many lines each way.
const MAX_LINES: u32 = 64;

fn add_outline(scene: &mut Scene, corners: &[Vec3], radius: f32) {
    for (k, &corner) in corners.iter().enumerate() {
        scene.add(Role::Solid, Shape::Edge, Piece::new(&[corner, corners[(k + 1) % corners.len()]], radius));
    }
}

impl Voxels {
    /// The box of a grid of the picture's voxels, and the lines of its floor.
    pub fn grid(&self, size: IVec3) -> Scene {
        let (lattice, size) = (self.lattice, (size - 1) / self.block as i32 + 1);
        let sides = size.as_vec3();
        let frame =
            [Vec3::ZERO, Vec3::X, Vec3::Y, Vec3::Z].map(|corner| lattice.position(corner * sides - 0.5));
        let bounds = Piece::new(&frame, 0.0);
        let corners = bounds.outlines(Shape::Cube).concat();
        let mut scene = Scene::empty(Extent::around(&corners, Vec3::ZERO, lattice.scale.min_element()));
        let mut line = |from: Vec3, along: Vec3| {
            scene.add(Role::Solid, Shape::Edge, Piece::new(&[bounds.at(from), bounds.at(from + along)], 0.0));
        };
        for axis in 0..3 {
            let [along, u, v] = [0, 1, 2].map(|k| Vec3::AXES[(axis + k) % 3]);
            [Vec3::ZERO, u, v, u + v].into_iter().for_each(|from| line(from, along));
        }
        for axis in 0..2 {
            let stride = (size[axis] as u32).div_ceil(MAX_LINES).max(1) as usize;
            for n in (0..size[axis]).step_by(stride).skip(1) {
                line(Vec3::AXES[axis] * n as f32 / sides[axis], Vec3::AXES[1 - axis]);
            }
        }
        scene
    }
}

impl Lattice {
    /// One voxel, translucent and outlined.
    pub fn cursor(&self, voxel: IVec3) -> Scene {
        let (centre, unit) = (self.position(voxel.as_vec3()), self.scale.min_element());
        let mut scene = Scene::default();
        for wall in self.walls() {
            let corners: Vec<Vec3> = wall.corners.iter().map(|&corner| centre + corner * 1.02).collect();
            add_outline(&mut scene, &corners, 0.03 * unit);
            for pair in corners[1..].windows(2) {
                scene.add(Role::Membrane, Shape::Triangle, Piece::new(&[corners[0], pair[0], pair[1]], 0.0));
            }
        }
        scene
    }
}

impl Scene {
    /// The coface and the free face of the elementary collapse that is next, or under way, at a time.
    pub fn pair_at(&self, time: f32) -> Option<[Scene; 2]> {
        self.timeline.as_ref().filter(|timeline| timeline.unit == Step::Pair)?;
        let (_, shape, whole) = self.pieces().find(|(_, _, piece)| piece.death == time.floor() + 1.0)?;
        let sink = whole.at(shape.sink());
        let frame = [whole.origin, whole.x, whole.y, whole.z].map(|corner| corner.lerp(sink, time.fract()));
        let piece = Piece::new(&frame, whole.radius * 1.5);

        let mut coface = Scene::empty(self.extent);
        if shape.dimension() > 1 {
            coface.add(Role::Sheet, shape, piece);
        }
        piece
            .outlines(shape)
            .iter()
            .for_each(|corners| add_outline(&mut coface, corners, 0.8 * piece.radius));
        let ball = Extent::around(&whole.outlines(shape).concat(), Vec3::ZERO, self.extent.unit);
        if ball.radius < 0.15 * self.extent.radius {
            coface.beacons.push((ball.centre(), ball.radius));
        }

        let (face_shape, face) = piece.free_face(shape);
        let weight = if face_shape == Shape::Vertex { 2.5 } else { 1.3 };
        let mut free = Scene::empty(self.extent);
        free.add(Role::Solid, face_shape, Piece { radius: face.radius * weight, ..face });
        Some([coface, free])
    }
}
