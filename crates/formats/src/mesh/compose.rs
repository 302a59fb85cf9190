//! Making a picture well composed (Latecki): no two voxels of one colour meet in only an edge or a
//! corner. The boundary of its cubes is then a surface, and every adjacency gives the same topology.

use crate::mask::Mask;

/// Blackens voxels until no 2 × 2 × 2 block is critical.
pub fn make_well_composed(mask: &mut Mask) {
    let [nx, ny, nz] = mask.size;
    if [nx, ny, nz].contains(&0) {
        return;
    }
    let mends: [Option<usize>; 256] = std::array::from_fn(|block| mend(block as u8));
    // A block of a flat picture takes its one layer twice.
    let steps = [usize::from(nx > 1), nx * usize::from(ny > 1), nx * ny * usize::from(nz > 1)];
    let offsets: [usize; 8] =
        std::array::from_fn(|corner| (0..3).map(|axis| (corner >> axis & 1) * steps[axis]).sum());
    let blocks = mask.size.map(|side| (side - 1).max(1));

    let mut pending = Vec::new();
    for z in 0..blocks[2] {
        for y in 0..blocks[1] {
            // A block can be critical only where its four rows differ.
            let start = nx * (y + ny * z);
            let [a, b, c, d] = [0, 2, 4, 6].map(|corner| &mask.data[start + offsets[corner]..][..nx]);
            if a == b && c == d && a == c {
                continue;
            }
            let is_mixed = |x: usize| (a[x] ^ b[x]) | (c[x] ^ d[x]) | (a[x] ^ c[x]) != 0;
            pending
                .extend((0..blocks[0]).filter(|&x| is_mixed(x) || is_mixed(x + steps[0])).map(|x| start + x));
            while let Some(first) = pending.pop() {
                let block =
                    offsets.iter().rev().fold(0, |block, offset| block << 1 | mask.data[first + offset]);
                let Some(corner) = mends[usize::from(block)] else { continue };
                let voxel = first + offsets[corner];
                mask.data[voxel] = 1;
                let is_block = |&first: &usize| {
                    first % nx < blocks[0] && first / nx % ny < blocks[1] && first / nx / ny < blocks[2]
                };
                pending
                    .extend(offsets.iter().filter_map(|&offset| voxel.checked_sub(offset)).filter(is_block));
            }
        }
    }
}

/// The corner to blacken in a critical block: one that mends it outright if there is any.
fn mend(block: u8) -> Option<usize> {
    let white = (0..8).filter(|corner| block >> corner & 1 == 0);
    white.filter(|_| faults(block) > 0).min_by_key(|corner| faults(block | 1 << corner))
}

/// Counts the chequered faces of a block, and the pair of opposite corners alone in their colour.
fn faults(block: u8) -> usize {
    const FACES: [u8; 6] = [0x0f, 0xf0, 0x33, 0xcc, 0x55, 0xaa];
    const EVEN_CORNERS: u8 = 0b0110_1001;
    const DIAGONALS: [u8; 4] = [0x81, 0x42, 0x24, 0x18];
    let chequered = FACES.iter().filter(|&&face| [0, face].contains(&((block ^ EVEN_CORNERS) & face)));
    chequered.count() + DIAGONALS.iter().filter(|&&pair| block == pair || block == !pair).count()
}
