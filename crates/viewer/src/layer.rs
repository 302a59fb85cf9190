//! A scene on the graphics card.
//!
//! Records go into textures, from which vertex shaders fetch them. Instancing would be slow for so many
//! instances of so few vertices.

use std::mem::take;

use bytemuck::{Pod, cast_slice};
use three_d::{Context, Interpolation, Texture2D, Texture3D, TextureDataType, Wrapping};
use voxcup_scene::{Scene, Voxels, Wall};

/// The same as `ROW` in `common.glsl`.
const ROW: usize = 4096;

pub struct Layer {
    /// Without its faces, which picking does not need.
    pub scene: Scene,
    /// One for each of the scene's levels.
    pub voxels: Vec<VoxelTables>,
    /// One for each of the scene's batches.
    pub batches: Vec<Texture2D>,
    pub tubes: Option<Texture2D>,
}

pub struct VoxelTables {
    pub walls: Vec<Wall>,
    pub faces: Texture2D,
    pub values: Texture2D,
    pub density: Texture3D,
}

impl Layer {
    pub fn new(context: &Context, mut scene: Scene) -> Layer {
        Layer {
            voxels: scene.voxels.iter_mut().map(|voxels| VoxelTables::new(context, voxels)).collect(),
            batches: scene
                .batches
                .iter()
                .map(|batch| table::<[f32; 4]>(context, cast_slice(&batch.pieces)))
                .collect(),
            tubes: (!scene.tubes.is_empty()).then(|| table::<[f32; 4]>(context, cast_slice(&scene.tubes))),
            scene,
        }
    }
}

impl VoxelTables {
    fn new(context: &Context, voxels: &mut Voxels) -> VoxelTables {
        let [x, y, z] = voxels.density.size.as_uvec3().to_array();
        let (linear, clamp) = (Interpolation::Linear, Wrapping::ClampToEdge);
        let density = Texture3D::new_empty::<u8>(context, x, y, z, linear, linear, None, clamp, clamp, clamp);
        density.fill(&voxels.density.values);
        VoxelTables {
            walls: voxels.lattice.walls(),
            faces: table::<[u8; 4]>(context, cast_slice(&take(&mut voxels.faces))),
            values: table::<[u8; 4]>(context, &voxels.volume.values),
            density,
        }
    }
}

/// Bytes as rows of texels, to be read by `texel` in `common.glsl`.
fn table<Texel: TextureDataType + Pod>(context: &Context, bytes: &[u8]) -> Texture2D {
    let count = bytes.len().div_ceil(size_of::<Texel>()).max(1);
    let (width, height) = (count.min(ROW), count.div_ceil(ROW));
    let mut texels = vec![Texel::zeroed(); width * height];
    bytemuck::cast_slice_mut(&mut texels)[..bytes.len()].copy_from_slice(bytes);
    let (nearest, clamp) = (Interpolation::Nearest, Wrapping::ClampToEdge);
    let texture = Texture2D::new_empty::<Texel>(
        context,
        width as u32,
        height as u32,
        nearest,
        nearest,
        None,
        clamp,
        clamp,
    );
    texture.fill(&texels);
    texture
}
