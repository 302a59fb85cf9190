//! Opening cavities a voxel at a time, so that the sheets around them can be peeled away. This
//! changes H₂ and leaves H₁ as it is.

use super::{
    batch::{Batch, Neighbourhood},
    star::Star,
};
use crate::{
    Picture,
    lattice::{
        Adjacency,
        betti::components::{Components, OUTSIDE},
    },
};

/// Removes voxels that each join two white components, by taking one 2-cell out of a wall and
/// collapsing the rest of their cells. A cavity that has no such voxel stays closed.
pub(super) fn open_cavities(picture: &mut Picture, adjacency: Adjacency) -> Vec<Batch> {
    let (components, layout) = (Components::new(picture, adjacency), picture.layout);
    let (closed, mut opened) = (picture.bits.clone(), Vec::new());
    let mut joined: Vec<u32> = (0..=components.cavities as u32).collect();
    let block = Neighbourhood::<9, 3>::new(layout, Adjacency::TwentySix);
    let steps: Vec<isize> = adjacency.dual().neighbours().map(|step| layout.offset(step)).collect();
    for run in components.runs().filter(|run| !run.black && run.label != OUTSIDE) {
        for site in [run.sites.start - 1, run.sites.end] {
            let own = root(&mut joined, run.label);
            if own == OUTSIDE || !picture.bits.get(site) {
                continue;
            }
            let whites =
                steps.iter().map(|&step| site.wrapping_add_signed(step)).filter(|&site| !closed.get(site));
            let other =
                whites.map(|site| root(&mut joined, components.label(site))).find(|&other| other != own);
            let pattern = || block.pattern(&block.read(&picture.bits, site as u32), 0);
            if let Some(other) = other.filter(|_| Star::of(adjacency).is_opening(pattern())) {
                joined[own.max(other) as usize] = own.min(other);
                picture.bits.flip(site);
                opened.push(Batch { start: site as u32 & !31, voxels: 1 << (site % 32) });
            }
        }
    }
    opened
}

/// The least of the components that one has been joined to.
fn root(joined: &mut [u32], mut label: u32) -> u32 {
    while joined[label as usize] != label {
        joined[label as usize] = joined[joined[label as usize] as usize];
        label = joined[label as usize];
    }
    label
}
