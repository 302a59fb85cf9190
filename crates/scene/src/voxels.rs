//! The faces of a picture that can ever be seen.

use bytemuck::{Pod, Zeroable};
use glam::{IVec3, UVec3};
use serde::{Deserialize, Serialize};

use crate::{Lattice, Run, Volume, Wall, scene::bytes, volume::LANES};

/// The most bytes in a volume: a little over 320³.
const MAX_SITES: u64 = 1 << 25;
/// A drawing with more faces than this comes with a coarser one that has fewer.
const PREVIEW_FACES: usize = 150_000;
/// The most voxels along a side of the density.
const DENSITY_SIDE: usize = 132;

/// What a voxel's value means.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Values {
    Black,
    /// One more than the dimension of the highest cell at the voxel.
    Dimension,
    /// The number of steps after which it is peeled.
    Life,
}

/// A face between a black voxel and one that is white, or is peeled sooner.
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub struct Face {
    /// The voxel's place in [`Volume::values`].
    pub site: u32,
    /// Two bits a corner: how many voxels shade it.
    pub shade: u16,
    pub value: u8,
    /// The value of the voxel that covers it.
    pub cover: u8,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Voxels {
    pub lattice: Lattice,
    /// How many voxels of the picture, along each axis, one of these stands for.
    pub block: usize,
    pub meaning: Values,
    pub volume: Volume,
    /// For soft shadows and smooth normals; each of its voxels stands for `density_block`³ of these.
    pub density: Volume,
    pub density_block: usize,
    /// Grouped by wall, in the order of [`Lattice::walls`].
    #[serde(with = "bytes")]
    pub faces: Vec<Face>,
    pub faces_by_wall: Vec<usize>,
}

impl Voxels {
    /// The voxels at the finest resolution that has at most `budget` faces, then a preview if they are many.
    pub(crate) fn levels(
        lattice: Lattice,
        size: UVec3,
        meaning: Values,
        budget: usize,
        runs: impl Iterator<Item = Run>,
    ) -> Vec<Voxels> {
        let block = (1..).find(|&k| Volume::cost(size, k) <= MAX_SITES).unwrap_or(1);
        let mut fine =
            Voxels::within(budget, lattice.coarsened(block), meaning, Volume::sample(size, block, runs));
        fine.block *= block;
        if fine.faces.len() <= 2 * PREVIEW_FACES {
            return vec![fine];
        }
        let mut preview = Voxels::within(PREVIEW_FACES, fine.lattice, meaning, fine.volume.clone());
        preview.block *= fine.block;
        vec![fine, preview]
    }

    fn within(budget: usize, lattice: Lattice, meaning: Values, whole: Volume) -> Voxels {
        let walls = lattice.walls();
        let (mut block, mut coarse) = (1_usize, None);
        loop {
            let volume = coarse.as_ref().unwrap_or(&whole);
            let lanes = walls.iter().flat_map(|wall| exposed(volume, wall, meaning));
            let count: usize = lanes.map(|(_, lanes)| lanes.count_ones() as usize).sum();
            if count <= budget {
                return Voxels::new(lattice.coarsened(block), block, meaning, coarse.unwrap_or(whole), count);
            }
            // Faces fall with the cube of the block's side at the fastest.
            block =
                (block + 1..).find(|k: &usize| k.pow(3) / block.pow(3) >= count / budget).unwrap_or(block);
            coarse = Some(Volume::sample(whole.inside(), block, whole.runs()));
        }
    }

    fn new(lattice: Lattice, block: usize, meaning: Values, volume: Volume, count: usize) -> Voxels {
        let mut faces = Vec::with_capacity(count);
        let mut faces_by_wall = Vec::new();
        for wall in lattice.walls() {
            let weights = wall
                .shading
                .iter()
                .enumerate()
                .flat_map(|(k, steps)| steps.iter().map(move |&step| (step, 1 << (2 * k))));
            let shading: Vec<(isize, u16)> =
                weights.map(|(step, weight)| (volume.offset(step), weight)).collect();
            let (before, across) = (faces.len(), volume.offset(wall.step));
            for (first, mut lanes) in exposed(&volume, &wall, meaning) {
                while lanes != 0 {
                    let site = first + lanes.trailing_zeros() as usize / 8;
                    lanes &= lanes - 1;
                    let beside = |offset| volume.values[site.wrapping_add_signed(offset)];
                    let (value, cover) = (beside(0), beside(across));
                    let shade = shading
                        .iter()
                        .map(|&(offset, weight)| weight * u16::from(beside(offset) > cover))
                        .sum();
                    faces.push(Face { site: site as u32, shade, value, cover });
                }
            }
            faces_by_wall.push(faces.len() - before);
        }
        let density_block = (volume.size.max_element() as usize).div_ceil(DENSITY_SIDE);
        let density = volume.density(density_block);
        Voxels { lattice, block, meaning, volume, density, density_block, faces, faces_by_wall }
    }

    /// Whether a voxel is there after `time` steps of peeling.
    pub fn is_black(&self, voxel: IVec3, time: f32) -> bool {
        f32::from(self.volume.get(voxel)) > if self.meaning == Values::Life { time } else { 0.0 }
    }
}

/// For each stretch of voxels, its first site and one byte a voxel, with a bit set if that shows this wall.
fn exposed(volume: &Volume, wall: &Wall, meaning: Values) -> impl Iterator<Item = (usize, u64)> {
    let offset = volume.offset(wall.step);
    let first = (-offset).max(0) as usize;
    let [values, covers] =
        [first, first.wrapping_add_signed(offset)].map(|from| volume.values[from..].as_chunks::<LANES>().0);
    // Black hides black, unless it is peeled sooner.
    let opaque = if meaning == Values::Life { 0 } else { !0 };
    values.iter().zip(covers).enumerate().map(move |(n, (&values, &covers))| {
        let [values, covers] = [values, covers].map(u64::from_le_bytes);
        (first + LANES * n, exceeds(values, covers) & !exceeds(covers & opaque, 0))
    })
}

/// The top bit of each byte of `a` that is greater than its byte of `b`.
#[inline]
fn exceeds(a: u64, b: u64) -> u64 {
    const TOPS: u64 = u64::from_le_bytes([0x80; 8]);
    let borrows = !((b | TOPS) - (a & !TOPS));
    (a & !b | !(a ^ b) & borrows) & TOPS
}

#[test]
fn bytes_are_compared_each_on_its_own() {
    for (a, b) in (0..=255).flat_map(|a| (0..=255).map(move |b| (a, b))) {
        let (left, right) = ([a, b, a, 0, b, 255, a, b], [b, a, a, b, 255, a, 0, a]);
        let expected = std::array::from_fn(|k| u8::from(left[k] > right[k]) << 7);
        assert_eq!(exceeds(u64::from_le_bytes(left), u64::from_le_bytes(right)).to_le_bytes(), expected);
    }
}
