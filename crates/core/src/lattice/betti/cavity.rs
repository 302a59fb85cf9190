//! The cavities of a picture, and which of them have a wall that can carry a product.

use super::components::{Components, OUTSIDE, Run};
use crate::lattice::{Adjacency, Cell, cells::stencil::presences};
use crate::picture::{
    Picture, Point,
    bits::{first, ones},
};

/// A bounded white component.
#[derive(Clone, Copy)]
pub(crate) struct Cavity {
    /// The corners of its bounding box.
    pub low: Point,
    pub high: Point,
    /// Its last voxel, which is among the highest.
    pub summit: Point,
    /// Its own b₁, which is the genus of its wall. Every product vanishes on a wall of spheres.
    pub genus: i32,
}

impl Cavity {
    pub const EMPTY: Cavity = Cavity { low: [i32::MAX; 3], high: [0; 3], summit: [0; 3], genus: 0 };

    /// Takes in a run of voxels along x, which comes after all those before.
    pub fn include(&mut self, start @ [x, y, z]: Point, length: usize) {
        self.summit = [x + length as i32 - 1, y, z];
        self.low = [0, 1, 2].map(|axis| self.low[axis].min(start[axis]));
        self.high = [0, 1, 2].map(|axis| self.high[axis].max(self.summit[axis]));
    }
}

pub(crate) fn cavities(picture: &Picture, adjacency: Adjacency, components: &Components) -> Vec<Cavity> {
    if components.cavities == 0 {
        return Vec::new();
    }
    // b₁ = 1 + b₂ − χ, where b₂ counts the pieces that float in the cavity.
    let mut cavities = vec![Cavity { genus: 1, ..Cavity::EMPTY }; components.cavities];
    let (mut pieces, mut around, mut runs) = (0, OUTSIDE, vec![0u8; components.cavities]);
    for run in components.runs() {
        let is_new_piece = run.black && run.label == pieces;
        pieces += u32::from(is_new_piece);
        around = if run.black { around } else { run.label };
        let Some(k) = (around as usize).checked_sub(1) else { continue };
        cavities[k].genus += i32::from(is_new_piece);
        if !run.black {
            cavities[k].include(picture.layout.point(run.sites.start), run.sites.len());
            runs[k] = runs[k].saturating_add(1);
        }
    }
    // Specks of one or two runs, which are most cavities in noise, are contractible: χ = 1.
    cavities.iter_mut().zip(&runs).for_each(|(cavity, &runs)| cavity.genus -= i32::from(runs <= 2));
    euler_characteristics(&voids(picture, components, |k| runs[k] > 2), adjacency.dual(), |site, part| {
        cavities[components.label(site) as usize - 1].genus -= part;
    });
    cavities
}

/// The picture whose black voxels are some of the cavities.
pub(crate) fn voids(picture: &Picture, components: &Components, chosen: impl Fn(usize) -> bool) -> Picture {
    let mut voids = picture.clone();
    voids.bits.words.fill(0);
    for Run { sites, black, label } in components.runs() {
        if !black && label != OUTSIDE && chosen(label as usize - 1) {
            sites.clone().step_by(64).for_each(|site| voids.bits.paint(site, first(sites.end - site)));
        }
    }
    voids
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
