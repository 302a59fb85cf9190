//! Tests that must reach inside: each short cut against the long way.

#[path = "../../../tests/linking/pictures.rs"]
mod pictures;
mod simple;

use std::f64::consts::PI;

use fastrand::Rng;

use super::{
    Adjacency, PictureSpace,
    basis::Basis,
    cup::{products::products, screening::suspects},
    linking::basis::WhiteBasis,
    thin::{peel::Peeling, thinning::Thinning},
};
use crate::{Chain, Picture, Point, Ring, Space};

fn space(picture: &Picture, adjacency: Adjacency) -> PictureSpace {
    PictureSpace::new(picture.clone(), adjacency, Ring::Z).unwrap()
}

/// The cycles and cocycles of degree 1 are dual bases, and `class` and `fill` agree with them.
fn assert_dual_bases(space: &PictureSpace) {
    let count = space.betti()[1];
    let (cycles, cocycles) = (space.cycles(1, 0..count).unwrap(), space.cocycles(1, 0..count).unwrap());
    for (n, (cycle, cocycle)) in cycles.iter().zip(&cocycles).enumerate() {
        assert!(cycle.cells().chain(cocycle.cells()).all(|edge| space.contains(edge)));
        assert!(space.coboundary(cocycle).unwrap().is_empty());
        assert_eq!(space.class(cycle), Ok(Chain::of(n)));
        let values = cocycles.iter().map(|cocycle| cocycle.on(Ring::Z, cycle).unwrap());
        assert_eq!(Chain::sum(Ring::Z, values.enumerate()), Ok(Chain::of(n)));
    }
    // A basis cycle and its image in the thinned complex are homologous.
    for cycle in cycles.iter().take(2) {
        assert_eq!(space.fill(cycle), Ok(None));
        let difference = cycle.plus(Ring::Z, -1, &space.thin(cycle).unwrap()).unwrap();
        assert_eq!(space.boundary(&space.fill(&difference).unwrap().unwrap().chain), Ok(difference));
    }
}

#[test]
fn screening_changes_no_entry_of_the_table() {
    let (mut with_product, mut cleared) = (0, 0);
    for (seed, adjacency) in (0..60).zip(Adjacency::ALL.into_iter().cycle()) {
        // A cavity that is linked with nothing comes first, and there is room for boxes around both.
        let linked = pictures::linked(seed);
        let is_ring = |[x, y, z]: Point| z == 1 && (x - 3).abs().max((y - 3).abs()) == 2;
        let is_black = |p: Point| p.iter().all(|&n| n < 7) && !is_ring(p) || linked.get(p.map(|n| n - 30));
        let space = space(&Picture::from_fn([70, 60, 60], is_black).unwrap(), adjacency);
        let suspects = suspects(&space.picture, adjacency, &space.components, space.cavities()).unwrap();
        let thinning = space.thinning().unwrap();
        let table = products(thinning, |_| true).unwrap();
        assert_eq!(products(thinning, |k| suspects[k]).unwrap(), table, "seed {seed}");
        with_product += usize::from(!table.is_empty());
        cleared += usize::from(space.cavities()[0].genus == 1 && !suspects[0]);
    }
    assert!(with_product >= 45 && cleared == 60, "{with_product} have a product, and {cleared} are screened");
}

#[test]
fn sweeps_give_dual_bases_and_open_nearly_every_cavity() {
    let (mut before, mut after) = (0, 0);
    for (seed, adjacency) in (0..36).zip(Adjacency::ALL.into_iter().cycle()) {
        let mut rng = Rng::with_seed(seed);
        // Wide rows too, along which one test decides a run.
        let coarse = Picture::from_fn([20, 6, 6], |_| rng.f64() < 0.8).unwrap();
        let wide = Picture::from_fn([75, 6, 6], |[x, y, z]| coarse.get([(x + y) / 4, y, z])).unwrap();
        let space = space(&if seed % 4 < 2 { pictures::linked(seed) } else { wide }, adjacency);
        let peeling = Peeling::by_sweeps(&space.picture, adjacency);
        let [pieces, tunnels, cavities] = super::betti_numbers(&peeling.skeleton, adjacency);
        assert_eq!([pieces, tunnels], space.betti[..2], "seed {seed}");
        (before, after) = (before + space.betti[2], after + cavities);
        assert!(space.kept.centred.set(Thinning::new(peeling, adjacency, &[])).is_ok());
        assert!(space.kept.basis.set(Ok(Basis::Black(Vec::new()))).is_ok());
        assert_dual_bases(&space);
    }
    assert!(before > 100 && 10 * after < before, "{after} of {before} cavities stay closed");
}

/// The spine of a torus knot's complement, put askew: a band that winds p times around one circle and
/// q times around another, so that its relation pa = qb holds no unit. In the unit sphere of C² it is
/// where zᵖ and w^q have one argument, and it is projected from a point of the knot.
fn knot_spine(seed: u64) -> Picture {
    const SIDE: usize = 72;
    let mut rng = Rng::with_seed(seed);
    let (p, q) = [(3.0, 4.0), (4.0, 3.0), (3.0, 5.0)][rng.usize(0..3)];
    let (centre, scale) = ([(); 3].map(|()| SIDE as f64 / 2.0 + rng.f64()), 6.0 + rng.f64());
    let phase = |n: usize| {
        let corner = [n % (SIDE + 1), n / (SIDE + 1) % (SIDE + 1), n / (SIDE + 1) / (SIDE + 1)];
        let [x, y, z] = [0, 1, 2].map(|i| (corner[i] as f64 - centre[i]) / scale);
        let height = (x * x + y * y + z * z - 1.0) / 2.0;
        (p * (z + y).atan2(height + x) - q * (z - y).atan2(height - x) + PI).rem_euclid(2.0 * PI)
    };
    let phases: Vec<f64> = (0..(SIDE + 1).pow(3)).map(phase).collect();
    let wraps = |[x, y, z]: [usize; 3]| {
        let corners =
            (0..8).map(|n| phases[x + n % 2 + (SIDE + 1) * (y + n / 2 % 2 + (SIDE + 1) * (z + n / 4))]);
        corners.clone().fold(0.0, f64::max) - corners.fold(f64::MAX, f64::min) > PI
    };
    Picture::from_fn([SIDE; 3], |point| wraps(point.map(|n| n as usize))).unwrap()
}

#[test]
fn euclids_algorithm_gives_dual_bases_on_either_side() {
    let (mut black, mut white) = (0, 0);
    for (seed, adjacency) in (0..10).zip(Adjacency::ALL.into_iter().cycle()) {
        let picture = knot_spine(seed);
        let spine = space(&picture, adjacency);
        if spine.thinning().unwrap().h1.unknowns.count() > 0 {
            assert_dual_bases(&spine);
            black += 1;
        }
        let block = space(&picture.complement().unwrap(), adjacency);
        let loops = block.white_loops().unwrap();
        if loops.thinning.h1.unknowns.count() > 0 {
            assert!(block.kept.basis.set(WhiteBasis::new(loops).map(Basis::White)).is_ok());
            assert_dual_bases(&block);
            white += 1;
        }
    }
    assert!(black >= 3 && white >= 3, "it is needed for {black} black pictures and {white} white ones");
}
