//! The faces of a picture that can ever be seen.

use bytemuck::{Pod, Zeroable};
use glam::{IVec3, UVec3};
use serde::{Deserialize, Serialize};

use crate::{Lattice, Volume, Wall, scene::bytes};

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

impl Values {
    #[inline]
    fn exposes(self, value: u8, neighbour: u8) -> bool {
        value > neighbour && (neighbour == 0 || self == Values::Life)
    }
}

impl Voxels {
    /// The voxels at the finest resolution that has at most `budget` faces, then a preview if they are many.
    pub(crate) fn levels<I: Iterator<Item = (IVec3, u8)>>(
        lattice: Lattice,
        size: UVec3,
        meaning: Values,
        budget: usize,
        voxels: impl Fn() -> I,
    ) -> Vec<Voxels> {
        let fine =
            Voxels::within(budget, 1, lattice, size, meaning, &mut |k| Volume::sample(size, k, voxels()));
        if fine.faces.len() <= 2 * PREVIEW_FACES {
            return vec![fine];
        }
        let size = (fine.volume.size - 2).as_uvec3();
        let mut sample = |k| Volume::sample(size, k, fine.volume.voxels());
        let first = (fine.faces.len() as f32 / PREVIEW_FACES as f32).cbrt().ceil() as usize;
        let mut preview = Voxels::within(PREVIEW_FACES, first, fine.lattice, size, meaning, &mut sample);
        preview.block *= fine.block;
        vec![fine, preview]
    }

    fn within(
        budget: usize,
        mut block: usize,
        lattice: Lattice,
        size: UVec3,
        meaning: Values,
        sample: &mut dyn FnMut(usize) -> Volume,
    ) -> Voxels {
        while Volume::cost(size, block) > MAX_SITES {
            block += 1;
        }
        let walls = lattice.walls();
        loop {
            let volume = sample(block);
            let count: usize = walls.iter().map(|wall| exposed(&volume, wall, meaning).count()).sum();
            if count <= budget {
                return Voxels::new(lattice.coarsened(block), block, meaning, volume, count);
            }
            // Faces fall with the cube of the block's side at the fastest.
            block = (block + 1).max((block as f32 * (count as f32 / budget as f32).cbrt()) as usize);
        }
    }

    fn new(lattice: Lattice, block: usize, meaning: Values, volume: Volume, count: usize) -> Voxels {
        let mut faces = Vec::with_capacity(count);
        let mut faces_by_wall = Vec::new();
        for wall in lattice.walls() {
            let offsets = |steps: &Vec<IVec3>| steps.iter().map(|&step| volume.offset(step)).collect();
            let shading: Vec<Vec<isize>> = wall.shading.iter().map(offsets).collect();
            let before = faces.len();
            faces.extend(exposed(&volume, &wall, meaning).map(|(site, value, cover)| {
                let shades = |&&offset: &&isize| volume.values[site.wrapping_add_signed(offset)] > cover;
                let counts = shading.iter().rev().map(|around| around.iter().filter(shades).count() as u16);
                Face {
                    site: site as u32,
                    shade: counts.fold(0, |bits, count| bits << 2 | count),
                    value,
                    cover,
                }
            }));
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

/// The site, value and cover of each voxel that shows this wall.
fn exposed(volume: &Volume, wall: &Wall, meaning: Values) -> impl Iterator<Item = (usize, u8, u8)> {
    let offset = volume.offset(wall.step);
    let first = (-offset).max(0) as usize;
    let pairs = volume.values[first..].iter().zip(&volume.values[first.wrapping_add_signed(offset)..]);
    let faces = pairs.enumerate().map(move |(n, (&value, &cover))| (first + n, value, cover));
    faces.filter(move |&(_, value, cover)| meaning.exposes(value, cover))
}
