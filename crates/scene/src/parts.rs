//! Some voxels, in a box of their own: those of a picture near a place, or a mask laid over it.

use glam::{IVec3, Vec3};
use voxcup_core::{Error, PictureSpace, Result};

use crate::{
    Lattice, Run, Scene, Values,
    drawing::Drawing,
    picture::{MAX_FACES, anchored},
};

impl Drawing<'_, PictureSpace> {
    pub fn part(&self, centre: Vec3, radius: f32, front: Vec3) -> Scene {
        let inverse = Lattice::new(self.space.picture().grid(), self.spacing).basis().inverse().transpose();
        let reach = radius * Vec3::from([0, 1, 2].map(|axis| inverse.col(axis).length()));
        let [low, high] = [centre - reach, centre + reach + 1.0]
            .map(|corner| corner.as_ivec3().clamp(IVec3::ZERO, self.size() - 1));
        let mut runs = runs_in(high - low + 1, |voxel| {
            let offset = self.extent.place((low + voxel).as_vec3() - centre);
            offset.length() <= radius
                && offset.dot(front) <= 0.0
                && self.space.picture().get((low + voxel).into())
        });
        self.voxels_in(low, high - low + 1, Values::Black, MAX_FACES, &mut runs)
    }

    pub fn mask(&self, size: IVec3, data: &[u8], origin: IVec3) -> Result<Scene> {
        let expected = size.max(IVec3::ZERO).as_u64vec3().element_product();
        if expected != data.len() as u64 {
            return Err(Error::WrongLength { expected, found: data.len() as u64 });
        }
        let mut runs =
            runs_in(size, |voxel| data[(voxel.x + size.x * (voxel.y + size.y * voxel.z)) as usize] != 0);
        Ok(anchored(self.voxels_in(origin, size, Values::Black, MAX_FACES / 2, &mut runs)))
    }
}

/// The voxels of a box that are black.
fn runs_in(size: IVec3, is_black: impl Fn(IVec3) -> bool) -> impl Iterator<Item = Run> {
    let rows = (0..size.z).flat_map(move |z| (0..size.y).map(move |y| (y, z)));
    let voxels = rows.flat_map(move |(y, z)| (0..size.x).map(move |x| IVec3::new(x, y, z)));
    voxels.filter(move |&voxel| is_black(voxel)).map(|voxel| Run::single(voxel.into(), 1))
}
