//! Writing NumPy's `.npy`.

use crate::error::Result;
use crate::mask::Mask;

/// A boolean array `a[x, y, z]`.
pub fn npy(mask: &Mask) -> Result<Vec<u8>> {
    const PREAMBLE: &[u8] = b"\x93NUMPY\x01\x00";
    const DATA_START: usize = 128;
    mask.check()?;
    let [nx, ny, nz] = mask.size;
    let header = format!("{{'descr': '|b1', 'fortran_order': True, 'shape': ({nx}, {ny}, {nz}), }}");
    let length = DATA_START - PREAMBLE.len() - size_of::<u16>();

    let mut bytes = PREAMBLE.to_vec();
    bytes.extend((length as u16).to_le_bytes());
    bytes.extend(format!("{header:0$}\n", length - 1).bytes());
    bytes.extend(mask.data.iter().map(|&voxel| u8::from(voxel != 0)));
    Ok(bytes)
}
