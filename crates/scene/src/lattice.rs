//! Voxels as Voronoi cells: cubes on Z³, and truncated octahedra on the BCC grid.

use std::iter::successors;

use glam::{IVec3, Mat3, Vec3};
use serde::{Deserialize, Serialize};
use voxcup_core::Grid;

/// Where voxels stand: index i is drawn at `origin + scale * embed(i)`.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Lattice {
    pub bcc: bool,
    pub origin: Vec3,
    pub scale: Vec3,
}

/// One face of the voxel at the origin.
#[derive(Clone, Debug)]
pub struct Wall {
    /// To the voxel on its other side.
    pub step: IVec3,
    /// From the voxel's centre, anticlockwise from outside.
    pub corners: Vec<Vec3>,
    /// Of unit length, outward.
    pub normal: Vec3,
    /// For each corner, the steps to the other voxels that meet there and can shade the face.
    pub shading: Vec<Vec<IVec3>>,
}

fn block(reach: i32) -> impl Iterator<Item = IVec3> {
    let side = 2 * reach + 1;
    (0..side.pow(3)).map(move |n| IVec3::new(n % side, n / side % side, n / side / side) - reach)
}

impl Lattice {
    pub fn new(grid: Grid, spacing: Vec3) -> Lattice {
        Lattice { bcc: grid == Grid::Bcc, origin: Vec3::ZERO, scale: spacing }
    }

    /// The lattice whose voxels stand for blocks of `k`³ of these.
    pub fn coarsened(self, k: usize) -> Lattice {
        let origin = self.position(Vec3::splat((k - 1) as f32 / 2.0));
        Lattice { origin, scale: self.scale * k as f32, ..self }
    }

    fn embedding(&self) -> Mat3 {
        let grid = if self.bcc { Grid::Bcc } else { Grid::Cubic };
        let columns = [[1, 0, 0], [0, 1, 0], [0, 0, 1]].map(|axis| grid.embed(axis).map(|n| n as f32));
        Mat3::from_cols_array_2d(&columns)
    }

    /// The linear part of [`position`](Self::position).
    pub fn basis(&self) -> Mat3 {
        Mat3::from_diagonal(self.scale) * self.embedding()
    }

    pub fn position(&self, index: Vec3) -> Vec3 {
        self.origin + self.basis() * index
    }

    /// Half the sides of a voxel's box.
    pub fn half_sides(&self) -> Vec3 {
        self.scale * if self.bcc { 1.0 } else { 0.5 }
    }

    /// The voxel that holds a point.
    pub fn voxel_at(&self, point: Vec3) -> IVec3 {
        let point = (point - self.origin) / self.scale;
        if !self.bcc {
            return point.round().as_ivec3();
        }
        let (even, odd) = ((point / 2.0).round() * 2.0, (point / 2.0).floor() * 2.0 + 1.0);
        let nearer = if point.distance_squared(even) <= point.distance_squared(odd) { even } else { odd };
        (self.embedding().inverse() * nearer).round().as_ivec3()
    }

    /// A voxel's 6 or 14 faces.
    pub fn walls(&self) -> Vec<Wall> {
        let embedding = self.embedding();
        let embed = |step: IVec3| embedding * step.as_vec3();
        let others: Vec<IVec3> = block(1).filter(|&step| step != IVec3::ZERO).collect();
        // Zero on the plane that bisects a step. All these numbers are exact.
        let beyond = |point: Vec3, step: IVec3| embed(step).dot(point - embed(step) / 2.0);
        let in_voxel: Vec<Vec3> = block(2)
            .map(|halves| halves.as_vec3() / 2.0)
            .filter(|&point| others.iter().all(|&step| beyond(point, step) <= 0.0))
            .collect();
        let farthest = in_voxel.iter().map(|point| point.length_squared()).fold(0.0, f32::max);
        let vertices = || in_voxel.iter().copied().filter(|point| point.length_squared() == farthest);

        let wall = |&step: &IVec3| {
            let outward = embed(step);
            let on_wall = || vertices().filter(|&corner| beyond(corner, step) == 0.0);
            // The next corner is the one that leaves all the others on its left.
            let is_next =
                |a: Vec3, b: Vec3| a != b && on_wall().all(|c| (b - a).cross(c - a).dot(outward) >= 0.0);
            let round = successors(on_wall().next(), |&a| on_wall().find(|&b| is_next(a, b)));
            let corners: Vec<Vec3> = round.take(on_wall().count()).collect();
            let shades = |corner: Vec3, other: IVec3| {
                other != step && beyond(corner, other) == 0.0 && embed(other).dot(outward) > 0.0
            };
            let shading_at = |&corner: &Vec3| others.iter().copied().filter(|&o| shades(corner, o)).collect();
            (corners.len() > 2).then(|| Wall {
                step,
                normal: (outward / self.scale).normalize(),
                shading: corners.iter().map(shading_at).collect(),
                corners: corners.iter().map(|&corner| corner * self.scale).collect(),
            })
        };
        others.iter().filter_map(wall).collect()
    }
}
