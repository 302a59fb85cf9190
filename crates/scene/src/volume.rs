//! One byte a voxel, in a box with a white border: what the faces, the cut and picking are read from.

use glam::{IVec3, UVec3};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Volume {
    /// With the border.
    pub size: IVec3,
    /// x fastest, from index (−1, −1, −1). Zero is white.
    #[serde(with = "serde_bytes")]
    pub values: Vec<u8>,
}

impl Volume {
    fn blank(inside: UVec3) -> Volume {
        let size = inside.as_ivec3() + 2;
        Volume { size, values: vec![0; size.element_product() as usize] }
    }

    /// The number of bytes that [`sample`](Self::sample) would take.
    pub(crate) fn cost(size: UVec3, k: usize) -> u64 {
        size.to_array().map(|n| u64::from(n).div_ceil(k as u64) + 2).iter().product()
    }

    /// One voxel for each block of `k`³, holding the block's greatest value. The fullest blocks are
    /// the black ones, as many as keep the volume, so that noise neither vanishes nor turns solid.
    pub(crate) fn sample(size: UVec3, k: usize, voxels: impl Iterator<Item = (IVec3, u8)>) -> Volume {
        let mut volume = Volume::blank(size.map(|n| n.div_ceil(k as u32)));
        if k == 1 {
            voxels.for_each(|(voxel, value)| *volume.at(voxel) = value);
            return volume;
        }
        let mut counts = vec![0u16; volume.values.len()];
        let mut black = 0;
        for (voxel, value) in voxels {
            let site = volume.site(voxel / k as i32);
            volume.values[site] = volume.values[site].max(value);
            counts[site] = counts[site].saturating_add(1);
            black += 1;
        }
        let mut blocks_with = vec![0; 1 << 16];
        counts.iter().for_each(|&count| blocks_with[usize::from(count)] += 1);
        let room = size.min(UVec3::splat(k as u32)).element_product() as u64;
        let mut kept: u64 = 0;
        let enough = (1..=u16::MAX).rev().find(|&count| {
            kept += blocks_with[usize::from(count)];
            kept * room >= black
        });
        for (value, count) in volume.values.iter_mut().zip(counts) {
            *value *= u8::from(count >= enough.unwrap_or(1));
        }
        volume
    }

    pub(crate) fn offset(&self, step: IVec3) -> isize {
        (step.x + self.size.x * (step.y + self.size.y * step.z)) as isize
    }

    fn site(&self, voxel: IVec3) -> usize {
        self.offset(voxel + 1) as usize
    }

    fn at(&mut self, voxel: IVec3) -> &mut u8 {
        let site = self.site(voxel);
        &mut self.values[site]
    }

    /// The voxel whose value is `values[site]`.
    pub fn voxel(&self, site: usize) -> IVec3 {
        let (site, IVec3 { x, y, .. }) = (site as i32, self.size);
        IVec3::new(site % x, site / x % y, site / x / y) - 1
    }

    pub fn get(&self, voxel: IVec3) -> u8 {
        let inside = voxel.cmpge(IVec3::ZERO).all() && voxel.cmplt(self.size - 2).all();
        if inside { self.values[self.site(voxel)] } else { 0 }
    }

    /// The black voxels with their values.
    pub fn voxels(&self) -> impl Iterator<Item = (IVec3, u8)> {
        let black = self.values.iter().enumerate().filter(|(_, value)| **value != 0);
        black.map(|(site, &value)| (self.voxel(site), value))
    }

    /// The blurred share of black voxels in blocks of `k`³, from 0 to 255: how much light they take.
    pub(crate) fn density(&self, k: usize) -> Volume {
        let mut density = Volume::blank((self.size - 2).as_uvec3().map(|n| n.div_ceil(k as u32)));
        let mut shares = vec![0.0; density.values.len()];
        let share = 255.0 / k.pow(3) as f32;
        for (row, values) in self.values.chunks(self.size.x as usize).enumerate() {
            let start = self.voxel(row * self.size.x as usize).max(IVec3::ZERO);
            let blocks = shares[density.site(start / k as i32)..].iter_mut().zip(values[1..].chunks(k));
            blocks.for_each(|(sum, run)| {
                *sum += share * run.iter().filter(|&&value| value != 0).count() as f32
            });
        }
        for axis in IVec3::AXES {
            let stride = density.offset(axis) as usize;
            let before = shares.clone();
            for site in stride..shares.len() - stride {
                shares[site] = (before[site - stride] + before[site] + before[site + stride]) / 3.0;
            }
        }
        density.values = shares.into_iter().map(|share| share as u8).collect();
        density
    }
}
