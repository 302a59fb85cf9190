//! Which cells of K(I) are there, 64 anchors at a time.

use crate::lattice::{Adjacency, Cell};
use crate::picture::{
    Layout, Picture,
    bits::{Bits, ones},
};

/// For each shape, one bit for each of 64 consecutive anchors.
pub(crate) type Presence = [u64; 26];

/// The eight voxels around an anchor on which its cells depend.
pub(crate) struct Stencil {
    offsets: [isize; 8],
    /// For each shape, its voxels as a subset of the eight.
    subsets: Vec<u8>,
    /// All ones where one black voxel is enough: "some is black" is "not all are white".
    negate: u64,
}

impl Stencil {
    pub fn new(layout: Layout, adjacency: Adjacency) -> Stencil {
        let shapes = 0..adjacency.shapes().all.len() as u8;
        let mut steps: Vec<_> = shapes.clone().flat_map(|shape| adjacency.voxels(shape)).copied().collect();
        steps.sort_unstable();
        steps.dedup();
        let subset = |shape| (0..8).map(|i| u8::from(adjacency.voxels(shape).contains(&steps[i])) << i).sum();
        Stencil {
            offsets: std::array::from_fn(|i| layout.offset(steps[i])),
            subsets: shapes.map(subset).collect(),
            negate: if adjacency.needs_one_voxel() { !0 } else { 0 },
        }
    }

    /// The cells anchored at the 64 sites from `site` on, unless there are none.
    #[inline]
    pub fn at(&self, black: &Bits, site: usize) -> Option<Presence> {
        if self.negate == 0 && black.window(site) == 0 {
            return None;
        }
        let voxels = self.offsets.map(|offset| black.window(site.wrapping_add_signed(offset)) ^ self.negate);
        if voxels.iter().all(|&voxel| voxel == self.negate) {
            return None;
        }
        let meets = |[a, b, c, d]: [u64; 4]| {
            let (low, high) = ([!0, a, b, a & b], [!0, c, d, c & d]);
            std::array::from_fn::<u64, 16, _>(|subset| low[subset % 4] & high[subset / 4])
        };
        let [low, high] = [0, 4].map(|i| meets([voxels[i], voxels[i + 1], voxels[i + 2], voxels[i + 3]]));
        let mut presence = [0; 26];
        for (cells, &subset) in presence.iter_mut().zip(&self.subsets) {
            *cells = (low[usize::from(subset % 16)] & high[usize::from(subset / 16)]) ^ self.negate;
        }
        Some(presence)
    }
}

/// The words of a picture that anchor cells, each with those cells.
pub(crate) fn presences(picture: &Picture, adjacency: Adjacency) -> impl Iterator<Item = (usize, Presence)> {
    let stencil = Stencil::new(picture.layout, adjacency);
    picture.layout.words().filter_map(move |w| Some((w, stencil.at(&picture.bits, 64 * w)?)))
}

/// The sites of the vertices of K(I).
pub(crate) fn vertices(picture: &Picture, adjacency: Adjacency) -> Bits {
    let mut vertices = picture.bits.clone();
    if adjacency.needs_one_voxel() {
        presences(picture, adjacency).for_each(|(w, presence)| vertices.words[w] = presence[0]);
    }
    vertices
}

/// Every cell of K(I).
pub(crate) fn cells(picture: &Picture, adjacency: Adjacency) -> impl Iterator<Item = Cell> {
    presences(picture, adjacency).flat_map(move |(w, presence)| {
        ones(presence[0]).flat_map(move |bit| {
            let anchor = picture.layout.point(64 * w + bit);
            let shapes = (0..26).filter(move |&shape| presence[usize::from(shape)] >> bit & 1 == 1);
            shapes.map(move |shape| Cell::new(adjacency, anchor, shape))
        })
    })
}

/// The number of cells of K(I) in each dimension.
pub fn count_cells(picture: &Picture, adjacency: Adjacency) -> [u64; 4] {
    let mut by_shape = [0u32; 26];
    for (_, presence) in presences(picture, adjacency) {
        by_shape.iter_mut().zip(presence).for_each(|(count, cells)| *count += cells.count_ones());
    }
    let count = |shape: u8| u64::from(by_shape[usize::from(shape)]);
    [0, 1, 2, 3].map(|dimension| adjacency.shapes().of_dimension(dimension).map(count).sum())
}
