//! The geometry of two fences.

use glam::Vec3;
use voxcup_core::{
    Result, Ring,
    fences::{Fence, untangle},
    report::Named,
};

use super::{FenceScenes, Fences, Moves, ground::least};
use crate::{Piece, Role, Scene, Shape, complex::MAX_LABELS, trails::trails, tube::Path};

/// Points of the ground, each with its normal.
pub(super) type Line = Vec<(Vec3, Vec3)>;
pub(super) type Holds<'a, C> = &'a dyn Fn(C) -> bool;

/// In units of a fence's size: the height of its rail above the vertices of a shell.
pub(super) const RAIL: f32 = 2.5;

impl<S: Named> Fences<S> {
    /// Values are given in `ring`. Only the cells that `holds` accepts are drawn on, or count crossings.
    pub fn draw(&self, moves: &Moves, ring: Ring, holds: Holds<S::Cell>) -> Result<FenceScenes> {
        let mut fences = [self.moved(0, &moves.pulls[0])?, self.moved(1, &moves.pulls[1])?];
        if !self.drawing().on_lattice && !self.shows_cells() {
            untangle(&self.space, &self.graph, &mut fences)?;
        }
        let mut scenes = FenceScenes {
            product: ring.reduce(self.product(&fences)?),
            is_shell: self.is_shell,
            ..Default::default()
        };
        for (n, fence) in fences.iter().enumerate() {
            let lines = self.trace(fence, holds);
            scenes.fences[n] = self.fence(fence, &lines, holds)?;
            scenes.lines[n] = lines.concat();
        }
        let places = self.add_crossings(&mut scenes, &fences, ring, holds)?;
        scenes.knobs = [0, 1].map(|n| self.knob(&scenes.lines[n], &moves.pulls[n], &places));
        let rims = scenes.lines.concat();
        for (scene, line) in scenes.fences.iter_mut().zip(&mut scenes.lines) {
            line.iter_mut().for_each(|place| place.0 = self.above(*place, RAIL));
            if self.on_rings {
                // A film is named where it is widest.
                let room =
                    |point: &Vec3| rims.iter().map(|rim| rim.0.distance(*point)).fold(f32::MAX, f32::min);
                let cost = |point: &Vec3| -room(point) - 0.6 * point.distance(self.extent.centre());
                scene.anchors = least(scene.anchors.iter().copied(), cost).into_iter().collect();
            }
        }
        for waypoints in moves.loops.iter().filter(|waypoints| waypoints.len() > 2) {
            self.add_loop(&mut scenes, &fences, waypoints, ring)?;
        }
        Ok(scenes)
    }

    /// Whether the complex is so small that the product is shown triangle by triangle, as it is defined.
    pub(super) fn shows_cells(&self) -> bool {
        !self.drawing().on_lattice && self.graph.vertices().len() as u64 <= MAX_LABELS
    }

    pub(super) fn blank(&self) -> Scene {
        Scene {
            depth: if self.on_rings { Some(0.0) } else { self.is_shell.then_some(0.7 * self.extent.unit) },
            ..Scene::empty(self.extent)
        }
    }

    /// The curves in which a fence meets the ground.
    fn trace(&self, fence: &Fence, holds: Holds<S::Cell>) -> Vec<Line> {
        let edges: Vec<usize> = fence.edges().collect();
        let cells: Vec<_> = edges.iter().map(|&edge| self.graph.edges()[edge]).collect();
        let (_, cuts) =
            self.drawing().above(&cells, &|cell| self.ground.cells.contains_key(&cell) && holds(cell));
        let links: Vec<[usize; 2]> = cuts
            .iter()
            .flat_map(|cuts| cuts.chunks(2).map(|two| [two[0], *two.get(1).unwrap_or(&cuts[0])]))
            .collect();
        let line =
            |trail: Vec<usize>| self.evened(trail.into_iter().map(|n| self.cut(fence, edges[n])).collect());
        trails(&links, false).into_iter().map(line).collect()
    }

    /// With its points evenly spaced, and on a lattice ironed.
    pub(super) fn evened(&self, line: Line) -> Line {
        let (points, normals): (Vec<Vec3>, Vec<Vec3>) = line.into_iter().unzip();
        let points = Path::new(points);
        let stations = points.stations(0.8 * self.size());
        let iron = |path: &Path| {
            let path = path.at(&stations);
            if self.drawing().on_lattice { path.ironed().ironed().points } else { path.points }
        };
        let normals = iron(&Path { points: normals, closed: points.closed });
        iron(&points).into_iter().zip(normals.into_iter().map(Vec3::normalize_or_zero)).collect()
    }

    pub(super) fn above(&self, (point, normal): (Vec3, Vec3), height: f32) -> Vec3 {
        point + normal * if self.is_shell { height * self.size() } else { 0.0 }
    }

    fn fence(&self, fence: &Fence, lines: &[Line], holds: Holds<S::Cell>) -> Result<Scene> {
        let (drawing, size, mut scene) = (self.drawing(), self.size(), self.blank());
        if !self.is_shell || lines.is_empty() {
            let cocycle = fence.cocycle(&self.graph)?;
            let cuts: Vec<Vec3> = fence.edges().map(|edge| self.cut(fence, edge).0).collect();
            drawing.add_membrane_through(&mut scene, &cocycle.cells().collect::<Vec<_>>(), &cuts, holds);
            scene.batches.retain(|batch| batch.shape == Shape::Triangle || lines.is_empty());
            drawing.add_cells(&mut scene, Role::Fence, &cocycle, if drawing.on_lattice { 0.5 } else { 0.9 });
            scene.add_anchors(&cuts);
            scene.depth = scene.depth.filter(|_| self.on_rings);
        }
        for line in lines.iter().filter(|_| !self.on_rings) {
            let at = |height| line.iter().map(|&place| self.above(place, height)).collect::<Vec<_>>();
            let (foot, rail) = (at(0.3), at(RAIL));
            for k in (1..line.len()).filter(|_| self.is_shell) {
                for corners in [[foot[k - 1], foot[k], rail[k]], [foot[k - 1], rail[k], rail[k - 1]]] {
                    scene.add(Role::Film, Shape::Triangle, Piece::new(&corners, 0.0));
                }
                if k % 2 == 0 {
                    scene.add(Role::Solid, Shape::Edge, Piece::new(&[foot[k], rail[k]], 0.11 * size));
                }
            }
            let gauge = size * if drawing.on_lattice { 0.24 } else { 0.3 };
            scene.add_path(Path::new(rail), gauge, false, false);
        }
        Ok(scene)
    }

    /// The tip of the last drag, or else a place in view that is a little way from the crossings.
    fn knob(&self, line: &Line, pulls: &[Vec<Vec3>], crossings: &[Vec3]) -> Option<usize> {
        let tip = pulls.last().and_then(|trail| trail.last());
        let eye = self.front.with_z(0.5 * self.front.z).normalize_or(self.front);
        least(0..line.len(), |&n| {
            let (point, normal) = line[n];
            let facing = normal.normalize_or(6.0 * (point - self.extent.centre()) / self.extent.radius);
            let clear = crossings.iter().map(|at| at.distance(point) / self.size()).reduce(f32::min);
            let awkward =
                clear.map_or(0.0, |clear| (clear - 6.0).abs() / 3.0) + 0.1 * point.x / self.extent.radius;
            tip.map_or(awkward - facing.dot(eye), |tip| tip.distance(point))
        })
    }
}
