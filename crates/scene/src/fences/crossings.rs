//! Where two fences cross: balls on the ground, and in a solid the arcs between them.

use glam::Vec3;
use voxcup_core::{
    Result, Ring,
    fences::{Fence, crossings},
    report::Named,
};

use super::{
    FenceScenes, Fences,
    draw::{Holds, Line, RAIL},
};
use crate::{Piece, Role, Scene, Shape, drawing::mean, rings::signed, tube::Path};

/// More crossings than this are not ringed.
const MAX_RINGED: usize = 12;

impl<S: Named> Fences<S> {
    /// Where the chords of two fences come nearest in a 2-cell.
    fn meeting(&self, fences: &[Fence; 2], cell: S::Cell) -> (Vec3, Vec3) {
        let edges: Vec<usize> =
            self.drawing().faces(cell).map(|edge| self.graph.number_of_edge(edge)).collect();
        let [a, b] = fences.each_ref().map(|fence| {
            edges
                .iter()
                .filter(|&&edge| fence.value(edge) != 0)
                .map(|&edge| self.cut(fence, edge))
                .collect::<Line>()
        });
        let point = match (&a[..], &b[..]) {
            ([(a, _), (b, _)], [(c, _), (d, _)]) => {
                let normal = (b - a).cross(d - c);
                a.lerp(
                    *b,
                    ((c - a).cross(d - c).dot(normal) / normal.length_squared().max(1e-12)).clamp(0.0, 1.0),
                )
            }
            _ => mean(a.iter().chain(&b).map(|cut| cut.0)),
        };
        (point, mean(a.iter().map(|cut| cut.1)).normalize_or_zero())
    }

    /// Leaves out pairs of opposite crossings that are too near each other to be told apart: a fence that
    /// wavers on the lattice's steps makes them, and they add up to nothing.
    pub(super) fn visible<T>(
        &self,
        found: impl IntoIterator<Item = ((Vec3, Vec3), i64, T)>,
    ) -> Vec<((Vec3, Vec3), i64, T)> {
        let reach = if self.drawing().on_lattice { 1.5 * self.extent.unit } else { 0.0 };
        let mut kept: Vec<((Vec3, Vec3), i64, T)> = Vec::new();
        for new in found {
            match kept.iter().position(|old| old.1 == -new.1 && old.0.0.distance(new.0.0) < reach) {
                Some(twin) => drop(kept.remove(twin)),
                None => kept.push(new),
            }
        }
        kept
    }

    /// Returns their places.
    pub(super) fn add_crossings(
        &self,
        scenes: &mut FenceScenes,
        fences: &[Fence; 2],
        ring: Ring,
        holds: Holds<S::Cell>,
    ) -> Result<Vec<Vec3>> {
        let (drawing, size, mut scene) = (self.drawing(), self.size(), self.blank());
        let has_signs = ring != Ring::Z2;
        let mut all = crossings(&self.space, &self.graph, fences)?;
        all.retain(|crossing| ring.reduce(crossing.value) != 0 && holds(crossing.cell));
        if drawing.on_lattice && !self.is_shell {
            let gates: Vec<_> =
                all.iter().map(|at| (at.cell, at.value, self.meeting(fences, at.cell).0)).collect();
            for arc in drawing.threads(&gates).into_iter().map(Path::new).filter(|arc| arc.length() > size) {
                scene.add_path(arc.at(&arc.stations(0.4 * size)), 0.3 * size, true, has_signs);
            }
        }
        let on_ground =
            all.iter().filter_map(|at| Some((at.cell, at.value * self.ground.cells.get(&at.cell)?)));
        let (counted, others): (Vec<_>, Vec<_>) = on_ground
            .map(|(cell, value)| (self.meeting(fences, cell), value, cell))
            .partition(|at| self.surface.coefficient(at.2) != 0);
        let (mut counted, others) = (self.visible(counted), self.visible(others));
        counted.sort_by(|a, b| a.0.0.x.total_cmp(&b.0.0.x));
        for (n, &(place, value, cell)) in counted.iter().chain(&others).enumerate() {
            let top = self.above(place, RAIL);
            scene.add_dots(&[top], 0.62 * size);
            if self.is_shell {
                scene.add(Role::Solid, Shape::Edge, Piece::new(&[place.0, top], 0.3 * size));
            } else if self.shows_cells() {
                drawing.add(&mut scene, Role::Film, cell, 1.0);
            }
            if counted.len() > MAX_RINGED {
                continue;
            }
            if self.is_shell {
                scene.beacons.push((top, 1.1 * size));
            }
            if has_signs {
                scene.captions.push((top, signed(ring.reduce(value))));
            } else if n < counted.len() && counted.len() > 1 {
                scene.captions.push((top, (n + 1).to_string()));
            }
        }
        // Arcs lie in both films, and end inside the rings.
        scenes.crossings = Scene { depth: scene.depth.filter(|_| self.is_shell), ..scene };
        scenes.signs = counted.iter().map(|at| ring.reduce(at.1)).collect();
        Ok(counted.iter().map(|at| at.0.0).collect())
    }
}
