//! Writing MagicaVoxel's `.vox`.

use crate::error::Result;
use crate::mask::Mask;

/// The longest side of a model.
const TILE: usize = 256;
/// A light blue of the default palette.
const COLOUR: u8 = 121;

/// One model, or for a bigger picture a scene of models that tile it.
pub fn vox(mask: &Mask) -> Result<Vec<u8>> {
    mask.check()?;
    let size = mask.size.map(|side| side.max(1));
    let tiles = size.map(|side| side.div_ceil(TILE));
    let mut models = vec![Vec::new(); tiles.iter().product()];
    for [x, y, z] in mask.black_voxels() {
        let model = &mut models[x / TILE + tiles[0] * (y / TILE + tiles[1] * (z / TILE))];
        model.extend([(x % TILE) as u8, (y % TILE) as u8, (z % TILE) as u8, COLOUR]);
    }

    let (mut chunks, mut nodes) = (Vec::new(), Vec::new());
    for (index, voxels) in models.iter().enumerate() {
        let corner = [index % tiles[0], index / tiles[0] % tiles[1], index / tiles[0] / tiles[1]]
            .map(|tile| tile * TILE);
        let sides = [0, 1, 2].map(|axis| TILE.min(size[axis] - corner[axis]));
        chunk(&mut chunks, b"SIZE", &[&words(&sides.map(|side| side as i32))]);
        chunk(&mut chunks, b"XYZI", &[&words(&[(voxels.len() / 4) as i32]), voxels]);

        // A model is placed by its middle. The scene stands on the ground, around the origin.
        let middle = [size[0] / 2, size[1] / 2, 0];
        let [x, y, z] = [0, 1, 2].map(|axis| (corner[axis] + sides[axis] / 2) as i32 - middle[axis] as i32);
        let (node, translation) = (2 + 2 * index as i32, format!("{x} {y} {z}"));
        let frame =
            [&words(&[1, 2]), &b"_t"[..], &words(&[translation.len() as i32]), translation.as_bytes()]
                .concat();
        chunk(&mut nodes, b"nTRN", &[&words(&[node, 0, node + 1, -1, 0, 1]), &frame]);
        chunk(&mut nodes, b"nSHP", &[&words(&[node + 1, 0, 1, index as i32, 0])]);
    }
    if models.len() > 1 {
        let children: Vec<i32> = (0..models.len() as i32).map(|index| 2 + 2 * index).collect();
        chunk(&mut chunks, b"nTRN", &[&words(&[0, 0, 1, -1, -1, 1, 0])]);
        chunk(&mut chunks, b"nGRP", &[&words(&[1, 0, children.len() as i32]), &words(&children)]);
        chunks.append(&mut nodes);
    }
    Ok([b"VOX ", &words(&[150])[..], b"MAIN", &words(&[0, chunks.len() as i32]), &chunks].concat())
}

fn chunk(bytes: &mut Vec<u8>, id: &[u8; 4], parts: &[&[u8]]) {
    bytes.extend(id);
    bytes.extend(words(&[parts.iter().map(|part| part.len() as i32).sum(), 0]));
    parts.iter().for_each(|part| bytes.extend_from_slice(part));
}

fn words(numbers: &[i32]) -> Vec<u8> {
    numbers.iter().flat_map(|number| number.to_le_bytes()).collect()
}
