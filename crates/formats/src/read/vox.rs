//! MagicaVoxel: models of up to 256³ coloured voxels, placed by a scene. A value is a colour's index.

use super::vox_scene::{Placement, Scene};
use crate::bytes::{Cursor, Endian};
use crate::error::{Error, Result, refuse};
use crate::limits::{self, MAX_VOXELS};
use crate::values::Values;
use crate::volume::{Meaning, Volume};

struct Model<'a> {
    size: [i64; 3],
    /// x, y, z and the colour.
    voxels: &'a [[u8; 4]],
}

pub fn read(bytes: &[u8], notes: &mut Vec<String>) -> Result<Volume> {
    let (models, scene) = parse(bytes)?;
    if models.is_empty() {
        refuse!("The MagicaVoxel file holds no model.");
    }
    let mut placed = Vec::new();
    for (index, placement) in scene.placements(models.len(), notes)? {
        match models.get(index) {
            Some(model) => placed.push((model, placement)),
            None => refuse!("The MagicaVoxel scene is damaged: it uses model {index} of {}.", models.len()),
        }
    }
    if placed.is_empty() {
        refuse!("The picture is empty: everything in the MagicaVoxel scene is hidden.");
    }
    if placed.iter().map(|(model, _)| model.voxels.len() as u64).sum::<u64>() > MAX_VOXELS {
        refuse!("The MagicaVoxel scene places more voxels than the limit of {MAX_VOXELS}.");
    }

    // The models' boxes may be mostly air, and too big together where their voxels are not.
    let corners = placed.iter().flat_map(|&(model, placement)| {
        [[0; 3], model.size.map(|side| side - 1)].map(|corner| placement.voxel(corner, model.size))
    });
    let voxels = || placed.iter().flat_map(|&(model, placement)| model.placed(placement));
    let (low, size) = hull(corners).or_else(|_| hull(voxels().map(|(point, _)| point)))?;
    let mut colours = limits::zeroed(size.iter().product())?;
    for (point, colour) in voxels() {
        let [x, y, z] = [0, 1, 2].map(|axis| (point[axis] - low[axis]) as usize);
        colours[x + size[0] * (y + size[1] * z)] = colour.max(1);
    }
    Ok(Volume { meaning: Meaning::Labels, ..Volume::new(size, Values::of_bytes(colours)) })
}

fn parse(bytes: &[u8]) -> Result<(Vec<Model<'_>>, Scene)> {
    let mut file = Cursor::new(bytes, Endian::Little, "its chunks").at(8);
    if file.take(4)? != b"MAIN" {
        refuse!("The MagicaVoxel file is damaged: it has no MAIN chunk.");
    }
    let (own, children) = (file.u32()?, file.u32()?);
    file.take(own.into())?;
    // Some writers leave the length of the children at zero.
    if children > 0 {
        file.rest = file.take(children.into())?;
    }

    let (mut models, mut scene, mut size) = (Vec::new(), Scene::default(), None);
    while !file.rest.is_empty() {
        let (id, length, _children) = (file.take(4)?, file.u32()?, file.u32()?);
        let mut chunk = Cursor::new(file.take(length.into())?, Endian::Little, "a chunk");
        match id {
            b"SIZE" => size = Some(chunk.triple(Cursor::u32)?.map(i64::from)),
            b"XYZI" => {
                let size = size
                    .take()
                    .ok_or_else(|| Error::new("A MagicaVoxel model is damaged: it has no size."))?;
                let count = u64::from(chunk.u32()?);
                models.push(Model::new(size, chunk.take(4 * count)?.as_chunks().0)?);
            }
            _ => scene.add(id, chunk)?,
        }
    }
    Ok((models, scene))
}

impl<'a> Model<'a> {
    fn new(size: [i64; 3], voxels: &'a [[u8; 4]]) -> Result<Self> {
        if voxels.iter().any(|voxel| (0..3).any(|axis| i64::from(voxel[axis]) >= size[axis])) {
            refuse!("A MagicaVoxel model is damaged: it has voxels outside its size.");
        }
        Ok(Self { size: size.map(|side| side.max(1)), voxels })
    }

    fn placed(&self, placement: Placement) -> impl Iterator<Item = ([i64; 3], u8)> {
        self.voxels
            .iter()
            .map(move |&[x, y, z, colour]| (placement.voxel([x, y, z].map(i64::from), self.size), colour))
    }
}

/// The least corner and the size of the box around some voxels.
fn hull(mut points: impl Iterator<Item = [i64; 3]>) -> Result<([i64; 3], [usize; 3])> {
    let first = points.next().unwrap_or_default();
    let (low, high) = points.fold((first, first), |(low, high), point| {
        ([0, 1, 2].map(|axis| low[axis].min(point[axis])), [0, 1, 2].map(|axis| high[axis].max(point[axis])))
    });
    Ok((low, limits::checked_size([0, 1, 2].map(|axis| high[axis].abs_diff(low[axis]) + 1))?))
}
