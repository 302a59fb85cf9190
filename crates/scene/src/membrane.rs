//! The surface dual to a 1-cocycle: it crosses each edge of the support once, and no other edge.
//!
//! Every cell that has such an edge gets one point. A chain edge ⊂ 2-cell ⊂ 3-cell spans a triangle of
//! the surface. Where the complex is thinner, the surface is a curve or a single bead.

use glam::Vec3;
use voxcup_core::{Chain, space::Embedded};

use crate::{
    Piece, Role, Scene, Shape,
    drawing::{Drawing, mean},
    numbering::Numbering,
};

/// The most edges that a membrane is drawn across.
pub(crate) const MAX_MEMBRANE_EDGES: usize = 40_000;

impl<S: Embedded> Drawing<'_, S> {
    /// The cofaces of some cells that `holds` accepts, and for each the places of its faces in the list.
    pub fn above(
        &self,
        cells: &[S::Cell],
        holds: &dyn Fn(S::Cell) -> bool,
    ) -> (Vec<S::Cell>, Vec<Vec<usize>>) {
        let (mut cofaces, mut places) = (Numbering::of([]), Vec::new());
        for (place, &cell) in cells.iter().enumerate() {
            for coface in self.cofaces(cell).filter(|&coface| holds(coface)) {
                let number = cofaces.number(coface);
                places.resize_with(cofaces.cells.len(), Vec::new);
                places[number].push(place);
            }
        }
        (cofaces.cells, places)
    }

    /// Adds the membrane of these edges, within the subcomplex that `holds` accepts.
    pub fn add_membrane(&self, scene: &mut Scene, edges: &[S::Cell], holds: &dyn Fn(S::Cell) -> bool) {
        let crossings = self.crossings(edges, &self.above(edges, holds).1);
        self.add_membrane_through(scene, edges, &crossings, holds);
    }

    /// The same, through a given point of each edge.
    pub fn add_membrane_through(
        &self,
        scene: &mut Scene,
        edges: &[S::Cell],
        crossings: &[Vec3],
        holds: &dyn Fn(S::Cell) -> bool,
    ) {
        let (face_cells, faces) = self.above(edges, holds);
        let (_, solids) = self.above(&face_cells, holds);
        let in_faces: Vec<Vec3> =
            faces.iter().map(|edges| mean(edges.iter().map(|&e| crossings[e]))).collect();
        let mut solids_at = vec![0; faces.len()];
        for around in &solids {
            let centre = mean(around.iter().map(|&face| in_faces[face]));
            for &face in around {
                solids_at[face] += 1;
                // With two crossings, the face's point lies between them and one triangle does.
                let ends = faces[face].iter().map(|&edge| crossings[edge]);
                let frames: Vec<[Vec3; 3]> = match faces[face][..] {
                    [a, b] => vec![[centre, crossings[a], crossings[b]]],
                    _ => ends.map(|end| [centre, end, in_faces[face]]).collect(),
                };
                frames
                    .iter()
                    .for_each(|frame| scene.add(Role::Membrane, Shape::Triangle, Piece::new(frame, 0.0)));
            }
        }

        let mut is_bare = vec![true; edges.len()];
        for (face, around) in faces.iter().enumerate() {
            around.iter().for_each(|&edge| is_bare[edge] = false);
            let radius = self.extent.line() * if self.on_lattice { 1.8 } else { 0.7 };
            for &edge in around.iter().filter(|_| solids_at[face] < 2) {
                scene.add(
                    Role::Membrane,
                    Shape::Edge,
                    Piece::new(&[crossings[edge], in_faces[face]], radius),
                );
            }
        }
        for (&crossing, _) in crossings.iter().zip(is_bare).filter(|(_, is_bare)| *is_bare) {
            scene.add(Role::Membrane, Shape::Vertex, Piece::new(&[crossing], 4.0 * self.extent.line()));
        }
    }

    /// The dual surface of any 1-cochain, alone. It ends where the cochain's coboundary is not zero.
    pub fn film(&self, cochain: &Chain<S::Cell>) -> Scene {
        let mut scene = self.mark(cochain);
        self.add_membrane(&mut scene, &cochain.cells().take(MAX_MEMBRANE_EDGES).collect::<Vec<_>>(), &|_| {
            true
        });
        for batch in &mut scene.batches {
            batch.role = if batch.shape == Shape::Triangle { Role::Film } else { Role::Solid };
        }
        if cochain.len() > MAX_MEMBRANE_EDGES {
            scene.remark("A film has too many cells to draw: only part of it is shown.");
        }
        scene
    }

    /// A point inside each edge. On a lattice each slides towards its neighbours, to flatten the surface.
    fn crossings(&self, edges: &[S::Cell], faces: &[Vec<usize>]) -> Vec<Vec3> {
        let ends: Vec<Vec<Vec3>> = edges.iter().map(|&edge| self.corners(edge)).collect();
        let mut crossings: Vec<Vec3> = ends.iter().map(|ends| ends[0].midpoint(ends[1])).collect();
        for _ in 0..if self.on_lattice { 3 } else { 0 } {
            let mut pulls: Vec<(Vec3, f32)> = crossings.iter().map(|&crossing| (crossing, 1.0)).collect();
            for around in faces {
                let centre = mean(around.iter().map(|&edge| crossings[edge]));
                around.iter().for_each(|&edge| pulls[edge] = (pulls[edge].0 + centre, pulls[edge].1 + 1.0));
            }
            for ((crossing, ends), (sum, weight)) in crossings.iter_mut().zip(&ends).zip(pulls) {
                let along = ends[1] - ends[0];
                let share = (sum / weight - ends[0]).dot(along) / along.length_squared();
                *crossing = ends[0] + along * share.clamp(0.2, 0.8);
            }
        }
        crossings
    }
}
