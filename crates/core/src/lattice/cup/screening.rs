//! Ruling out products cavity by cavity, so that most scans need not be thinned to know their ring.
//!
//! A product lives on a wall only if a loop of that cavity links a loop of another white component.
//! Cocycles restrict to any part of a picture, so if all products vanish on a wall within a box
//! around it, they vanish in the whole picture.

use super::products::products;
use crate::lattice::{
    Adjacency, PictureSpace,
    betti::cavity::{Cavity, cavities, voids},
    betti::components::Components,
    linking::graph::LinkingGraph,
    thin::peel::Peeling,
    thin::thinning::Thinning,
};
use crate::{Picture, Point, Result, Ring, picture::subtract};

/// Up to this many voxels, summing the product on a wall is quicker than finding the white loops.
const SMALL_BOX: i64 = 4096;

/// For each cavity, whether its wall may carry a product.
pub(crate) fn suspects(
    picture: &Picture,
    adjacency: Adjacency,
    components: &Components,
    cavities: &[Cavity],
) -> Result<Vec<bool>> {
    let mut suspect: Vec<bool> = cavities.iter().map(|cavity| cavity.genus > 0).collect();
    // A test in a box that is much of the picture is no short cut, and nor are too many tests.
    let whole = volume([[0; 3], picture.size().map(|n| n as i32 - 1)]);
    let (largest, mut budget) = (whole / 8, 4 * whole);
    if !suspect.contains(&true)
        || cavities.iter().any(|cavity| cavity.genus > 0 && volume([cavity.low, cavity.high]) > whole / 2)
    {
        return Ok(suspect);
    }
    let (bare, cores) = loops_only(picture, adjacency, components, &suspect);
    for (core, suspect) in cores.iter().zip(&mut suspect).filter(|(_, suspect)| **suspect) {
        // What looks linked in a tight box may have a loose end just outside it.
        for margin in [1, 4, 16] {
            let around = picture.clamp(core.low.map(|n| n - margin), core.high.map(|n| n + margin));
            if *suspect && volume(around) <= largest.min(budget) {
                budget -= volume(around);
                *suspect = carries_product(&bare, adjacency, core.summit, around)?;
            }
        }
        if *suspect {
            break;
        }
    }
    Ok(suspect)
}

fn volume([low, high]: [Point; 2]) -> i64 {
    subtract(high, low).iter().map(|&n| i64::from(n) + 1).product()
}

/// The picture with the kept cavities peeled down to their loops and the others filled in, which
/// changes no linking; and what is left of each cavity.
fn loops_only(
    picture: &Picture,
    adjacency: Adjacency,
    components: &Components,
    keep: &[bool],
) -> (Picture, Vec<Cavity>) {
    let loops = Peeling::by_layers(&voids(picture, components, |k| keep[k]), adjacency.dual()).skeleton;
    let mut bare = voids(picture, components, |_| true);
    for ((word, black), white) in bare.bits.words.iter_mut().zip(&picture.bits.words).zip(&loops.bits.words) {
        *word = (*word | black) & !white;
    }
    let mut cores = vec![Cavity::EMPTY; keep.len()];
    for site in loops.bits.ones() {
        cores[components.label(site) as usize - 1].include(picture.layout.point(site), 1);
    }
    (bare, cores)
}

fn carries_product(
    picture: &Picture,
    adjacency: Adjacency,
    inside: Point,
    [low, high]: [Point; 2],
) -> Result<bool> {
    let (part, inside) = (picture.crop(low, high)?, subtract(inside, low));
    if volume([low, high]) > SMALL_BOX {
        let part = PictureSpace::new(part, adjacency, Ring::Z)?;
        let own = part.components.label(part.picture.layout.site(inside)) as usize;
        let graph = LinkingGraph::new(part.white_loops()?, &mut |_, _| Ok(()))?;
        return Ok(graph.links(Ring::Z).iter().any(|link| link.between.contains(&own)));
    }
    let components = Components::new(&part, adjacency);
    let own = components.label(part.layout.site(inside)) as usize - 1;
    let peeling = Peeling::by_layers(&part, adjacency);
    let thinning = Thinning::new(peeling, adjacency, &cavities(&part, adjacency, &components))?;
    Ok(!products(&thinning, |k| k == own)?.is_empty())
}
