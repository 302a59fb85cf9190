//! What lies under the pointer.

use glam::{IVec3, Vec3};
use serde::{Deserialize, Serialize};

use crate::{Extent, Lattice, Scene, Voxels};

#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Ray {
    pub origin: Vec3,
    /// Of unit length.
    pub direction: Vec3,
    /// How far it may pass from an edge or a vertex and still hit it, for each unit of distance.
    pub slack: f32,
}

/// The points p with `normal · p > offset` are cut away.
#[derive(Clone, Copy, Debug)]
pub struct Cut {
    pub normal: Vec3,
    pub offset: f32,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Hit {
    pub vertex: Vec3,
    /// Where the ray meets the surface.
    pub point: Vec3,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub voxel: Option<IVec3>,
    /// The step from that voxel to the one that the ray came through.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub normal: Option<IVec3>,
}

impl Cut {
    pub const NONE: Cut = Cut { normal: Vec3::ZERO, offset: 1.0 };

    /// Across an axis, a share `at` of the way through a scene. It passes between cubes, not through them.
    pub fn across(scene: &Scene, axis: usize, at: f32, flip: bool) -> Cut {
        let Extent { min, max, .. } = scene.extent;
        let mut level = min[axis] + (max[axis] - min[axis]) * at;
        let sign = if flip { -1.0 } else { 1.0 };
        if let Some(Lattice { origin, scale, .. }) = scene.voxels.first().map(|voxels| voxels.lattice) {
            // A little short of the faces, which would otherwise flicker against the cut.
            let layers = ((level - origin[axis]) / scale[axis] - 0.5).round() + 0.5;
            level = origin[axis] + (layers - 0.01 * sign) * scale[axis];
        }
        Cut { normal: Vec3::AXES[axis] * sign, offset: level * sign }
    }

    pub fn removes(&self, point: Vec3) -> bool {
        self.normal.dot(point) > self.offset
    }
}

impl Ray {
    fn at(&self, distance: f32) -> Vec3 {
        self.origin + self.direction * distance
    }

    /// The distances between which it is inside a box.
    fn through(&self, min: Vec3, max: Vec3) -> Option<(f32, f32)> {
        let (a, b) = ((min - self.origin) / self.direction, (max - self.origin) / self.direction);
        Some((a.min(b).max_element().max(0.0), a.max(b).min_element())).filter(|(near, far)| near <= far)
    }

    /// The distance to a convex polygon, or to a segment given as two points.
    fn meets(&self, corners: &[Vec3], radius: f32) -> Option<f32> {
        let corner = |k: usize| corners[k % corners.len()] - self.origin;
        if let [a, b] = *corners {
            let across = |vector: Vec3| vector.reject_from_normalized(self.direction);
            let (from, along) = (across(corner(0)), across(b - a));
            let share = (-from.dot(along) / along.length_squared().max(f32::MIN_POSITIVE)).clamp(0.0, 1.0);
            let distance = (a.lerp(b, share) - self.origin).dot(self.direction);
            return ((from + along * share).length() <= radius + self.slack * distance).then_some(distance);
        }
        let normal = (corner(1) - corner(0)).cross(corner(2) - corner(0));
        let distance = corner(0).dot(normal) / self.direction.dot(normal);
        let point = self.direction * distance;
        let inside = |k: usize| (corner(k + 1) - corner(k)).cross(point - corner(k)).dot(normal) >= 0.0;
        (distance > 0.0 && (0..corners.len()).all(inside)).then_some(distance)
    }
}

impl Scene {
    /// The first thing that a ray meets after `time` steps of the collapse.
    pub fn pick(&self, ray: Ray, cut: Cut, time: f32) -> Option<Hit> {
        let voxel = self.voxels.first().and_then(|voxels| voxels.pick(ray, &self.extent, cut, time));
        voxel.or_else(|| self.pick_piece(ray, cut, time))
    }

    /// Cells count as unshrunk, so that a click does not fall through the gaps between them.
    fn pick_piece(&self, ray: Ray, cut: Cut, time: f32) -> Option<Hit> {
        let mut nearest: Option<(f32, Vec3)> = None;
        for (_, shape, piece) in self.pieces() {
            let centre = piece.at(shape.centre());
            let size =
                [piece.x, piece.y, piece.z].map(|corner| corner.distance(piece.origin)).iter().sum::<f32>();
            if !piece.is_alive(time)
                || cut.removes(centre)
                || ray.meets(&[centre; 2], size + piece.radius).is_none()
            {
                continue;
            }
            for corners in piece.outlines(shape) {
                let Some(distance) = ray.meets(&corners, piece.radius) else { continue };
                if distance > 0.0 && nearest.is_none_or(|(best, _)| distance < best) {
                    let gap = |corner: &Vec3| corner.distance(ray.at(distance));
                    nearest =
                        corners.into_iter().min_by(|a, b| gap(a).total_cmp(&gap(b))).map(|v| (distance, v));
                }
            }
        }
        nearest.map(|(distance, vertex)| Hit { vertex, point: ray.at(distance), voxel: None, normal: None })
    }
}

impl Voxels {
    /// Walks from voxel to voxel, leaving each by the first wall that the ray meets.
    fn pick(&self, ray: Ray, extent: &Extent, cut: Cut, time: f32) -> Option<Hit> {
        let (lattice, walls) = (self.lattice, self.lattice.walls());
        let (near, far) = ray.through(extent.min - lattice.scale, extent.max + lattice.scale)?;
        let (mut voxel, mut entered, mut back) = (lattice.voxel_at(ray.at(near)), near, IVec3::ZERO);
        while entered <= far {
            let centre = lattice.position(voxel.as_vec3());
            if self.is_black(voxel, time) && !cut.removes(centre) {
                let exact = self.block == 1;
                return Some(Hit {
                    vertex: centre,
                    point: ray.at(entered),
                    voxel: exact.then_some(voxel),
                    normal: exact.then_some(back),
                });
            }
            let exits = walls.iter().filter(|wall| wall.normal.dot(ray.direction) > 1e-6).map(|wall| {
                let height = wall.normal.dot(centre + wall.corners[0] - ray.origin);
                (height / wall.normal.dot(ray.direction), wall.step)
            });
            let (distance, step) = exits.min_by(|a, b| a.0.total_cmp(&b.0))?;
            (voxel, entered, back) = (voxel + step, distance, -step);
        }
        None
    }
}

impl Lattice {
    /// Where a ray from above meets the floor of a grid of cubes: the voxel under the grid there.
    pub fn pick_floor(&self, size: IVec3, ray: Ray) -> Option<Hit> {
        let distance = (self.position(Vec3::splat(-0.5)).z - ray.origin.z) / ray.direction.z;
        let voxel = self.voxel_at(ray.at(distance)).with_z(0);
        let inside = !self.bcc && distance > 0.0 && voxel.cmpge(IVec3::ZERO).all() && voxel.cmplt(size).all();
        let vertex = self.position(voxel.as_vec3());
        inside.then_some(Hit {
            vertex,
            point: ray.at(distance),
            voxel: Some(voxel - IVec3::Z),
            normal: Some(IVec3::Z),
        })
    }
}
