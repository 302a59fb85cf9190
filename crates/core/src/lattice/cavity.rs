//! The cavities of a picture, and which of them have a wall that can carry a product.

use super::{
    Adjacency, Cell,
    components::{Components, OUTSIDE},
    stencil::presences,
};
use crate::picture::{
    Picture, Point,
    bits::{first, ones},
};

/// A bounded white component.
#[derive(Clone, Copy)]
pub(super) struct Cavity {
    /// The corners of its bounding box.
    pub low: Point,
    pub high: Point,
    /// Its last voxel, which is among the highest.
    pub summit: Point,
    /// Its own b₁, which is the genus of its wall. Every product vanishes on a wall of spheres.
    pub genus: i32,
}

pub(super) fn cavities(picture: &Picture, adjacency: Adjacency, components: &Components) -> Vec<Cavity> {
    if components.cavities == 0 {
        return Vec::new();
    }
    let layout = picture.layout;
    // b₁ = 1 + b₂ − χ, where b₂ counts the pieces that float in the cavity.
    let unseen = Cavity { low: [i32::MAX; 3], high: [0; 3], summit: [0; 3], genus: 1 };
    let mut cavities = vec![unseen; components.cavities];
    let mut voids = picture.clone();
    voids.bits.words.fill(0);
    let (mut pieces, mut around) = (0, OUTSIDE);
    for run in components.runs() {
        let is_new_piece = run.black && run.label == pieces;
        pieces += u32::from(is_new_piece);
        around = if run.black { around } else { run.label };
        if around == OUTSIDE {
            continue;
        }
        let cavity = &mut cavities[around as usize - 1];
        cavity.genus += i32::from(is_new_piece);
        if !run.black {
            let start @ [x, y, z] = layout.point(run.sites.start);
            cavity.summit = [x + run.sites.len() as i32 - 1, y, z];
            cavity.low = [0, 1, 2].map(|axis| cavity.low[axis].min(start[axis]));
            cavity.high = [0, 1, 2].map(|axis| cavity.high[axis].max(cavity.summit[axis]));
            run.sites
                .clone()
                .step_by(64)
                .for_each(|site| voids.bits.paint(site, first(run.sites.end - site)));
        }
    }
    euler_characteristics(&voids, adjacency.dual(), |site, part| {
        cavities[components.label(site) as usize - 1].genus -= part;
    });
    cavities
}

/// Hands out χ(K(I)) in parts, each with the site of a voxel of the component that it belongs to.
fn euler_characteristics(picture: &Picture, adjacency: Adjacency, mut credit: impl FnMut(usize, i32)) {
    let shapes = adjacency.shapes();
    let signs: Vec<i32> = shapes.all.iter().map(|shape| 1 - 2 * (shape.dimension as i32 % 2)).collect();
    let along_x = usize::from(shapes.find(&[[0; 3], [1, 0, 0]]).expect("every lattice has this edge"));
    let voxels: Vec<_> =
        Cell::vertex(adjacency, [0; 3]).voxels().map(|step| picture.layout.offset(step)).collect();
    for (w, presence) in presences(picture, adjacency) {
        // Anchors joined by edges along x are in one component, so they are counted together.
        for start in ones(presence[0] & !(presence[along_x] << 1)) {
            let stretch = first((presence[along_x] >> start).trailing_ones() as usize + 1) << start;
            let part =
                signs.iter().zip(presence).map(|(sign, cells)| sign * (cells & stretch).count_ones() as i32);
            let mut sites = voxels.iter().map(|&offset| (64 * w + start).wrapping_add_signed(offset));
            credit(sites.find(|&site| picture.bits.get(site)).expect("a vertex has a voxel"), part.sum());
        }
    }
}
