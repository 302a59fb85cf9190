//! What is refused for its size, before any memory is set aside for it.

use crate::error::{Error, Result, refuse};

/// Voxels in a picture's box.
pub const MAX_VOXELS: u64 = voxcup_core::MAX_VOXELS as u64;
/// Bytes in all files together, once inflated: room for 512³ doubles.
pub const MAX_BYTES: u64 = 1_200_000_000;
/// Bytes of JSON, whose tree takes many times the room of its text.
pub const MAX_JSON_BYTES: usize = 32_000_000;
/// Triangles of a mesh, and its vertices.
pub const MAX_TRIANGLES: usize = 10_000_000;
/// Lines of a point list.
pub const MAX_POINTS: usize = 1 << 25;
/// Voxels along the longest side of a mesh.
pub const MAX_RESOLUTION: u32 = 1024;
/// Archives and compressed streams inside one another.
pub const MAX_NESTING: usize = 4;
/// Files in a folder or an archive, pages of a TIFF, and nodes of a scene.
pub const MAX_PARTS: usize = 100_000;
/// Groups and transforms inside one another in a scene.
pub const MAX_SCENE_DEPTH: usize = 128;

/// The sides of a box that is neither empty nor too big.
pub(crate) fn checked_size(size: [u64; 3]) -> Result<[usize; 3]> {
    let [x, y, z] = size;
    if size.contains(&0) {
        refuse!("The picture is empty: its size is {x} × {y} × {z}.");
    }
    if product(&size) > MAX_VOXELS {
        refuse!("The picture is {x} × {y} × {z} voxels, past the limit of {MAX_VOXELS} (about 645³).");
    }
    voxcup_core::Picture::check_size(size)?;
    Ok(size.map(|side| side as usize))
}

/// A number of bytes that is not too big.
pub fn checked_bytes(count: u64) -> Result<usize> {
    if count > MAX_BYTES {
        refuse!("The data take more than the limit of {} MB.", MAX_BYTES / 1_000_000);
    }
    Ok(count as usize)
}

/// A product that stops at the largest `u64`, which is past every limit.
pub(crate) fn product(factors: &[u64]) -> u64 {
    factors.iter().fold(1, |product, &factor| product.saturating_mul(factor))
}

/// An empty buffer with room for `count` bytes. Running out of memory is an error, not an abort.
pub(crate) fn buffer(count: usize) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    bytes
        .try_reserve_exact(checked_bytes(count as u64)?)
        .map_err(|_| Error::new(format!("There is no memory left for {} MB of data.", count / 1_000_000)))?;
    Ok(bytes)
}

pub(crate) fn zeroed(count: usize) -> Result<Vec<u8>> {
    let mut bytes = buffer(count)?;
    bytes.resize(count, 0);
    Ok(bytes)
}
