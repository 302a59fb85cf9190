//! A scene on the graphics card.
//!
//! Records go into textures, from which vertex shaders fetch them. Instancing would be slow for so many
//! instances of so few vertices.

use std::mem::take;

use bytemuck::{Pod, cast_slice};
use three_d::{Interpolation, Texture2D, Texture3D, TextureDataType, Wrapping};
use voxcup_scene::{Scene, Voxels, Wall};

use crate::gpu::Gpu;

/// A table is missing if it is too large for the graphics card.
pub struct Layer {
    /// Without its faces, which picking does not need.
    pub scene: Scene,
    /// One for each of the scene's levels.
    pub voxels: Vec<Option<VoxelTables>>,
    /// One for each of the scene's batches.
    pub batches: Vec<Option<Texture2D>>,
    pub tubes: Option<Texture2D>,
}

pub struct VoxelTables {
    pub walls: Vec<Wall>,
    pub faces: Texture2D,
    pub values: Option<Texture2D>,
    pub density: Texture3D,
}

impl Layer {
    pub fn new(gpu: &Gpu, mut scene: Scene) -> Layer {
        let records = |bytes: &[u8]| table::<[f32; 4]>(gpu, bytes);
        Layer {
            voxels: scene.voxels.iter_mut().map(|voxels| VoxelTables::new(gpu, voxels)).collect(),
            batches: scene.batches.iter().map(|batch| records(cast_slice(&batch.pieces))).collect(),
            tubes: records(cast_slice(&scene.tubes)),
            scene,
        }
    }

    pub fn is_whole(&self) -> bool {
        self.voxels.iter().all(Option::is_some)
            && self.batches.iter().all(Option::is_some)
            && self.tubes.is_some()
    }
}

impl VoxelTables {
    fn new(gpu: &Gpu, voxels: &mut Voxels) -> Option<VoxelTables> {
        let faces = table::<[u8; 4]>(gpu, cast_slice(&take(&mut voxels.faces)))?;
        let [x, y, z] = voxels.density.size.as_uvec3().to_array();
        let (linear, clamp) = (Interpolation::Linear, Wrapping::ClampToEdge);
        let density =
            Texture3D::new_empty::<u8>(&gpu.context, x, y, z, linear, linear, None, clamp, clamp, clamp);
        density.fill(&voxels.density.values);
        let values = table::<[u8; 4]>(gpu, &voxels.volume.values);
        Some(VoxelTables { walls: voxels.lattice.walls(), faces, values, density })
    }
}

/// Bytes as rows of texels, to be read by `texel` in `common.glsl`.
fn table<Texel: TextureDataType + Pod>(gpu: &Gpu, bytes: &[u8]) -> Option<Texture2D> {
    let count = bytes.len().div_ceil(size_of::<Texel>()).max(1);
    let (width, height) = (count.min(gpu.side), count.div_ceil(gpu.side));
    if height > gpu.side {
        return None;
    }
    let mut texels = vec![Texel::zeroed(); width * height];
    bytemuck::cast_slice_mut(&mut texels)[..bytes.len()].copy_from_slice(bytes);
    let (nearest, clamp) = (Interpolation::Nearest, Wrapping::ClampToEdge);
    let (width, height) = (width as u32, height as u32);
    let texture =
        Texture2D::new_empty::<Texel>(&gpu.context, width, height, nearest, nearest, None, clamp, clamp);
    texture.fill(&texels);
    Some(texture)
}
