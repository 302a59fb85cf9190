//! Cavities that have one loop each, drawn as a link: smooth rings, and the signs of their crossings.

use glam::{IVec3, Vec3};
use serde::Serialize;
use voxcup_core::{Adjacency, Picture, PictureSpace, Result, Ring, Space};

use crate::{Extent, Scene, drawing::mean, picture, tube::Path};

/// A ring is drawn this share as thick as its cavity, so that it hides little.
const SLIM: f32 = 0.34;

/// The crossings at which one ring passes over another. Their signs add up to the linking number.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Overpasses {
    pub over: usize,
    pub under: usize,
    pub signs: Vec<i32>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct RingScenes {
    /// By cavity. One that is not a ring is empty.
    pub rings: Vec<Scene>,
    /// A ring and a sign at each crossing that is counted.
    pub crossings: Scene,
    /// One for each two rings.
    pub pairs: Vec<Overpasses>,
}

pub struct Rings {
    extent: Extent,
    /// By cavity: the closed curve along its middle, and its radius.
    cores: Vec<(Vec<Vec3>, f32)>,
}

/// "+1" or "−2".
pub(crate) fn signed(n: i64) -> String {
    format!("{}{}", if n < 0 { '−' } else { '+' }, n.unsigned_abs())
}

impl Rings {
    pub fn of(space: &PictureSpace, spacing: [f32; 3]) -> Result<Rings> {
        let (extent, size) = (picture::drawing(space, spacing).extent, space.picture().size());
        let mut mask = vec![0; size.iter().product()];
        for ([x, y, z], len) in space.cavity_runs() {
            mask[x as usize + size[0] * (y as usize + size[1] * z as usize)..][..len].fill(1);
        }
        let white = match space.adjacency() {
            Adjacency::Six => Adjacency::TwentySix,
            Adjacency::TwentySix => Adjacency::Six,
            same => same,
        };
        // Its pieces are the cavities, in their order.
        let cast = PictureSpace::new(Picture::from_mask(size, &mask)?, white, Ring::Z)?;
        let mut cores = vec![(Vec::new(), 0.0); cast.betti()[0]];
        for cycle in cast.cycles(1, 0..cast.betti()[1])? {
            let Some(walk) = picture::drawing(&cast, [1.0; 3]).trails(&cycle).pop() else { continue };
            for (piece, core) in cores.iter_mut().enumerate() {
                let voxels: Vec<IVec3> =
                    cast.piece_runs(piece).flat_map(|run| crate::Run::black(run).voxels()).collect();
                if walk[0].voxels().any(|voxel| voxels.contains(&voxel.into())) {
                    let place = |voxel: IVec3| extent.place(voxel.as_vec3());
                    let path = Path::new(walk.iter().map(|vertex| place(vertex.anchor.into())).collect());
                    *core = centred(path, &voxels.into_iter().map(place).collect::<Vec<_>>(), &extent);
                }
            }
        }
        // Of the two directions of a ring, the one that links the first ring positively.
        let eye = extent.centre() + extent.radius * Vec3::new(1.3, -2.9, 3.7);
        for n in 1..cores.len() {
            if overpasses(&cores[0].0, &cores[n].0, eye).iter().map(|pass| pass.1).sum::<i32>() < 0 {
                cores[n].0.reverse();
            }
        }
        Ok(Rings { extent, cores })
    }

    /// The step from a point of a cavity's wall to its ring, as that is drawn.
    pub(crate) fn inward(&self, point: Vec3) -> Vec3 {
        let spokes = self.cores.iter().flat_map(|(core, _)| core).map(|&on| 0.9 * (on - point));
        spokes.min_by(|a, b| a.length_squared().total_cmp(&b.length_squared())).unwrap_or_default()
    }

    /// With an eye, the rings have arrows and their crossings are counted as it sees them.
    pub fn draw(&self, eye: Option<Vec3>) -> RingScenes {
        let blank = || Scene { depth: Some(0.0), ..Scene::empty(self.extent) };
        let ring = |(core, radius): &(Vec<Vec3>, f32)| {
            let mut scene = blank();
            scene.add_path(Path::new(core.clone()), SLIM * radius, false, eye.is_some());
            scene
        };
        let (mut crossings, mut pairs) = (blank(), Vec::new());
        for (j, i) in (0..self.cores.len()).flat_map(|j| (0..j).map(move |i| (j, i))) {
            let Some(eye) = eye else { break };
            let passes =
                |over: usize, under: usize| overpasses(&self.cores[over].0, &self.cores[under].0, eye);
            let (over, under) =
                if passes(i, j).is_empty() && !passes(j, i).is_empty() { (j, i) } else { (i, j) };
            let passes = passes(over, under);
            for &(point, sign) in &passes {
                crossings.beacons.push((point, 0.75 * self.cores[over].1));
                crossings.captions.push((point, signed(sign.into())));
            }
            pairs.push(Overpasses { over, under, signs: passes.iter().map(|pass| pass.1).collect() });
        }
        RingScenes { rings: self.cores.iter().map(ring).collect(), crossings, pairs }
    }
}

/// Draws a loop to the middle of the voxels that it runs through, and gives their radius about it.
fn centred(mut path: Path, voxels: &[Vec3], extent: &Extent) -> (Vec<Vec3>, f32) {
    let volume = voxels.len() as f32 * extent.steps[0].dot(extent.steps[1].cross(extent.steps[2])).abs();
    let radius = |path: &Path| (volume / (std::f32::consts::PI * path.length())).sqrt();
    for _ in 0..3 {
        let reach = 1.9 * radius(&path);
        let middle = |&point: &Vec3| {
            let near: Vec<Vec3> =
                voxels.iter().copied().filter(|voxel| voxel.distance(point) < reach).collect();
            if near.is_empty() { point } else { mean(near) }
        };
        path = Path::new(path.points.iter().map(middle).collect());
        path = path.at(&path.stations(1.6 * extent.unit)).ironed();
    }
    let path = path.ironed().rounded(f32::MAX);
    (path.at(&path.stations(0.5 * extent.unit)).points, radius(&path))
}

/// The points at which `a` is seen in front of `b`, each with +1 if b goes from its right to its left.
fn overpasses(a: &[Vec3], b: &[Vec3], eye: Vec3) -> Vec<(Vec3, i32)> {
    // Where a segment meets the plane through the eye and another.
    let meets = |segment: &[Vec3], other: &[Vec3]| {
        let normal = (other[0] - eye).cross(other[1] - eye);
        let [from, to] = [0, 1].map(|end| normal.dot(segment[end] - eye));
        ((from > 0.0) != (to > 0.0)).then(|| segment[0].lerp(segment[1], from / (from - to)))
    };
    let pass = |(over, under): (&[Vec3], &[Vec3])| {
        let (near, far) = (meets(over, under)?, meets(under, over)?);
        let turn = (over[1] - over[0]).cross(under[1] - under[0]).dot(eye - near);
        (near.distance(eye) < far.distance(eye)).then_some((near, if turn > 0.0 { 1 } else { -1 }))
    };
    a.windows(2).flat_map(|over| b.windows(2).map(move |under| (over, under))).filter_map(pass).collect()
}
