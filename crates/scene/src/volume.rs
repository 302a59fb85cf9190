//! One byte a voxel, in a box with a white border: what the faces, the cut and picking are read from.

use glam::{IVec3, UVec3};
use serde::{Deserialize, Serialize};
use voxcup_core::Point;

/// Faces are looked for this many voxels at a time.
pub(crate) const LANES: usize = 8;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Volume {
    /// With the border.
    pub size: IVec3,
    /// x fastest, from index (−1, −1, −1). Zero is white.
    #[serde(with = "serde_bytes")]
    pub values: Vec<u8>,
}

/// Black voxels of one value, in a row along x.
#[derive(Clone, Copy, Debug)]
pub struct Run {
    pub start: IVec3,
    pub len: usize,
    pub value: u8,
}

impl Run {
    pub(crate) fn black((start, len): (Point, usize)) -> Run {
        Run { start: start.into(), len, value: 1 }
    }

    pub(crate) fn single(voxel: Point, value: u8) -> Run {
        Run { start: voxel.into(), len: 1, value }
    }

    pub fn voxels(self) -> impl Iterator<Item = IVec3> {
        (0..self.len as i32).map(move |x| self.start + x * IVec3::X)
    }
}

impl Volume {
    fn blank(inside: UVec3) -> Volume {
        let size = inside.as_ivec3() + 2;
        Volume { size, values: vec![0; size.element_product() as usize + LANES] }
    }

    /// The number of voxels that [`sample`](Self::sample) would give.
    pub(crate) fn cost(size: UVec3, k: usize) -> u64 {
        size.to_array().map(|n| u64::from(n).div_ceil(k as u64) + 2).iter().product()
    }

    /// The greatest value and the number of black voxels in each block of `k`³.
    fn blocks(size: UVec3, k: usize, runs: impl Iterator<Item = Run>) -> (Volume, Vec<u16>) {
        let mut volume = Volume::blank(size.map(|n| n.div_ceil(k as u32)));
        let mut counts = vec![0u16; volume.values.len()];
        runs.for_each(|Run { start, mut len, value }| {
            let (mut site, mut room) = (volume.site(start / k as i32), k - start.x as usize % k);
            while len > 0 {
                volume.values[site] = volume.values[site].max(value);
                counts[site] = counts[site].saturating_add(len.min(room) as u16);
                (site, len, room) = (site + 1, len.saturating_sub(room), k);
            }
        });
        (volume, counts)
    }

    /// One voxel for each block of `k`³, holding the block's greatest value. The fullest blocks are
    /// the black ones, as many as keep the volume, so that noise neither vanishes nor turns solid.
    pub(crate) fn sample(size: UVec3, k: usize, runs: impl Iterator<Item = Run>) -> Volume {
        if k == 1 {
            let mut volume = Volume::blank(size);
            runs.for_each(|run| {
                let site = volume.site(run.start);
                volume.values[site..site + run.len].fill(run.value);
            });
            return volume;
        }
        let (mut volume, counts) = Volume::blocks(size, k, runs);
        let mut blocks_with = vec![0; 1 << 16];
        counts.iter().for_each(|&count| blocks_with[usize::from(count)] += 1);
        let black: u64 = blocks_with.iter().zip(0..).map(|(blocks, count)| blocks * count).sum();
        let room = u64::from(size.min(UVec3::splat(k as u32)).element_product());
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

    /// The blurred share of black voxels in blocks of `k`³, from 0 to 255: how much light they take.
    pub(crate) fn density(&self, k: usize) -> Volume {
        let (mut density, counts) = Volume::blocks(self.inside(), k, self.runs());
        let share = 255.0 / (k as f32).powi(3);
        let mut sums: Vec<u16> = counts.into_iter().map(|count| (f32::from(count) * share) as u16).collect();
        for axis in IVec3::AXES {
            let (stride, before) = (density.offset(axis) as usize, sums.clone());
            let around = before.iter().zip(&before[2 * stride..]);
            sums[stride..].iter_mut().zip(around).for_each(|(sum, (low, high))| *sum += low + high);
        }
        sums.truncate(density.size.element_product() as usize);
        density.values = sums.into_iter().map(|sum| (sum / 27) as u8).collect();
        density
    }

    /// The size without the border.
    pub(crate) fn inside(&self) -> UVec3 {
        (self.size - 2).as_uvec3()
    }

    pub(crate) fn offset(&self, step: IVec3) -> isize {
        (step.x + self.size.x * (step.y + self.size.y * step.z)) as isize
    }

    fn site(&self, voxel: IVec3) -> usize {
        self.offset(voxel + 1) as usize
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

    pub fn runs(&self) -> impl Iterator<Item = Run> {
        let mut end = 0;
        let all = std::iter::from_fn(move || {
            let (start, value) = (end, *self.values.get(end)?);
            end += self.stretch(start, value);
            Some((start..end, value))
        });
        all.filter(|run| run.1 != 0).map(|(sites, value)| Run {
            start: self.voxel(sites.start),
            len: sites.len(),
            value,
        })
    }

    /// How many values from `site` on are equal to `value`, compared eight at a time.
    fn stretch(&self, site: usize, value: u8) -> usize {
        let (eights, rest) = self.values[site..].as_chunks::<8>();
        let differences =
            eights.iter().map(|&eight| u64::from_le_bytes(eight) ^ u64::from_le_bytes([value; 8]));
        match differences.enumerate().find(|&(_, difference)| difference != 0) {
            Some((n, difference)) => 8 * n + difference.trailing_zeros() as usize / 8,
            None => 8 * eights.len() + rest.iter().take_while(|&&other| other == value).count(),
        }
    }
}
