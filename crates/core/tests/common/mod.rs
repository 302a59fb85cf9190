//! Seeded pictures, and the definitions that every [`Space`] must meet.
#![allow(dead_code)] // Each test file uses its own part.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use voxcup_core::{Chain, CupMatrix, Picture, Point, Ring, Space, walk};

pub fn ring(name: &str) -> Ring {
    name.parse().unwrap()
}

/// Noise of some density, in a box with unequal sides.
pub fn noise(seed: u64, longest: usize) -> Picture {
    let mut rng = Rng::with_seed(seed);
    let (size, density) = ([(); 3].map(|()| rng.usize(1..=longest)), 0.2 + 0.75 * rng.f64());
    Picture::from_fn(size, |_| rng.f64() < density).unwrap()
}

/// A block less some specks and a few rectangular rings, the first two of them linked.
pub fn drilled(seed: u64) -> Picture {
    let mut rng = Rng::with_seed(seed);
    let size = [9, 10, 11].map(|n| n + rng.usize(0..2));
    let mut picture = Picture::from_fn(size, |_| rng.f64() > 0.002).unwrap();
    // Each ring with the disc that it bounds. On odd coordinates, rings that do not meet do not touch.
    let mut rings: Vec<(Vec<Point>, Vec<Point>)> = Vec::new();
    while rings.len() < 2 {
        rings.clear();
        for _ in 0..200 {
            let normal = rng.usize(0..3);
            let [a, mut b] = [(); 2].map(|()| size.map(|n| 2 * rng.i32(0..(n as i32 - 1) / 2) + 1));
            b[normal] = a[normal];
            let within = |p: &Point| (0..3).all(|i| (a[i].min(b[i])..=a[i].max(b[i])).contains(&p[i]));
            let on_rim = |p: &Point| (0..3).any(|i| i != normal && (p[i] == a[i] || p[i] == b[i]));
            if (0..3).any(|i| i != normal && a[i].abs_diff(b[i]) < 4) {
                continue;
            }
            let (ring, disc): (Vec<_>, Vec<_>) = all_points(size).filter(within).partition(on_rim);
            let meetings = |other: &[Point]| ring.iter().filter(|p| other.contains(p)).count();
            if rings.iter().all(|other| meetings(&other.0) == 0)
                && (rings.len() != 1 || meetings(&rings[0].1) == 1)
            {
                rings.push((ring, disc));
            }
        }
    }
    rings.into_iter().flat_map(|(ring, _)| ring).for_each(|point| picture.set(point, false));
    picture
}

/// The skin of coarse noise: surfaces of high genus, nested and touching.
pub fn skin(seed: u64) -> Picture {
    let mut rng = Rng::with_seed(seed);
    let coarse = Picture::from_fn([3, 4, 2 + rng.usize(0..2)], |_| rng.f64() < 0.75).unwrap();
    Picture::from_fn(coarse.size().map(|n| 3 * n), |p| coarse.get(p.map(|n| n / 3))).unwrap().hollow()
}

/// One of the three kinds in turn.
pub fn any_picture(seed: u64) -> Picture {
    [|seed| noise(seed, 9), drilled, skin][seed as usize % 3](seed)
}

pub fn all_points(size: [usize; 3]) -> impl Iterator<Item = Point> {
    let [nx, ny, nz] = size.map(|n| n as i32);
    (0..nx * ny * nz).map(move |n| [n % nx, n / nx % ny, n / nx / ny])
}

/// A block less closed curves, each given on [0, 1] in the block's indices.
pub fn block_minus(size: [usize; 3], curves: &[&dyn Fn(f64) -> [f64; 3]]) -> Picture {
    let mut picture = Picture::from_fn(size, |_| true).unwrap();
    for point in curves.iter().flat_map(|curve| (0..2000).map(|n| curve(f64::from(n) / 2000.0))) {
        all_points([2; 3]).for_each(|step| picture.set([0, 1, 2].map(|i| point[i] as i32 + step[i]), false));
    }
    picture
}

/// The curve that winds p times around the axis of a torus and q times around its core.
pub fn on_torus(p: f64, q: f64, phase: f64) -> impl Fn(f64) -> [f64; 3] {
    move |t| {
        let (around, across) = (std::f64::consts::TAU * p * t, std::f64::consts::TAU * (q * t + phase));
        let radius = 13.0 + 5.0 * across.cos();
        [21.0 + radius * around.cos(), 21.0 + radius * around.sin(), 8.0 + 5.0 * across.sin()]
    }
}

/// What does not depend on the basis: Betti numbers, HB1 and the invariant factors.
pub fn invariants(space: &impl Space) -> (Vec<usize>, usize, Option<Vec<i64>>) {
    let matrix = CupMatrix::of(space).unwrap();
    (space.betti(), matrix.hb1, matrix.invariant_factors)
}

/// Cycles have no boundary, cocycles no coboundary, the two are dual, and the table is their product.
pub fn assert_bases<S: Space>(space: &S) {
    let (ring, betti, cells) = (space.ring(), space.betti(), BTreeSet::from_iter(space.cells()));
    let cycles: Vec<_> = (0..betti.len()).map(|q| space.cycles(q, 0..betti[q]).unwrap()).collect();
    let cocycles: Vec<_> = (0..betti.len()).map(|q| space.cocycles(q, 0..betti[q]).unwrap()).collect();
    for q in 0..betti.len() {
        assert_eq!((cycles[q].len(), cocycles[q].len()), (betti[q], betti[q]));
        for (i, (cycle, cocycle)) in cycles[q].iter().zip(&cocycles[q]).enumerate() {
            assert!(
                cycle
                    .cells()
                    .chain(cocycle.cells())
                    .all(|cell| cells.contains(&cell) && space.dimension(cell) == q)
            );
            assert!(space.boundary(cycle).unwrap().is_empty(), "{q}-cycle {i} has a boundary");
            assert!(space.coboundary(cocycle).unwrap().is_empty(), "{q}-cocycle {i} has a coboundary");
            for (j, other) in cycles[q].iter().enumerate() {
                assert_eq!(cocycle.on(ring, other).unwrap(), i64::from(i == j), "degree {q}: {i} on {j}");
            }
        }
    }
    for (p, q) in (1..betti.len()).flat_map(|p| (p..betti.len() - p).map(move |q| (p, q))) {
        let mut table = BTreeMap::new();
        for (i, a) in cocycles[p].iter().enumerate().filter(|_| betti[p + q] > 0) {
            for (j, b) in cocycles[q].iter().enumerate().skip(if p == q { i } else { 0 }) {
                let product = space.cup(a, b).unwrap();
                table.extend(
                    cycles[p + q].iter().enumerate().map(|(k, z)| ((i, j, k), z.on(ring, &product).unwrap())),
                );
            }
        }
        table.retain(|_, c| *c != 0);
        assert_eq!(table, space.products(p, q).unwrap().iter().map(|e| ((e.i, e.j, e.k), e.c)).collect());
    }
}

/// Each collapse is of a free face and its only coface, and at the end no face is free.
/// Gives the cells that are left.
pub fn assert_collapses<S: Space>(space: &S) -> BTreeSet<S::Cell> {
    let mut alive = BTreeSet::from_iter(space.cells());
    let cofaces = |alive: &BTreeSet<_>, cell| {
        Vec::from_iter(space.cofaces(cell).map(|t| t.0).filter(|c| alive.contains(c)))
    };
    let collapses = space.collapses().unwrap();
    assert!(collapses.is_sorted_by_key(|collapse| collapse.layer));
    for collapse in collapses {
        assert_eq!(cofaces(&alive, collapse.free), [collapse.coface]);
        assert!(alive.remove(&collapse.free) && alive.remove(&collapse.coface));
    }
    assert!(alive.iter().all(|&cell| cofaces(&alive, cell).len() != 1));
    assert!(space.cells().all(|cell| space.survives(cell).unwrap() == alive.contains(&cell)));
    for (q, &count) in space.betti().iter().enumerate() {
        for (cycle, cocycle) in
            space.cycles(q, 0..count.min(3)).unwrap().iter().zip(space.cocycles(q, 0..count.min(3)).unwrap())
        {
            let thin = space.thin(cycle).unwrap();
            assert!(
                thin.cells().all(|cell| alive.contains(&cell)) && space.boundary(&thin).unwrap().is_empty()
            );
            assert_eq!(cocycle.on(space.ring(), &thin).unwrap(), 1);
        }
    }
    alive
}

/// A random loop has the class that the cocycles give it, and less that class it bounds its filling.
pub fn assert_loops<S: Space>(space: &S, seed: u64) {
    let (mut rng, ring) = (Rng::with_seed(seed), space.ring());
    let pieces = space.cocycles(0, 0..space.betti()[0]).unwrap();
    let Some(piece) = pieces.iter().max_by_key(|piece| piece.len()) else { return };
    let stops = [(); 5].map(|()| piece.terms()[rng.usize(..piece.len())].0);
    let (_, mut cycle) = walk(space, &stops, true).unwrap();
    let cocycles = space.cocycles(1, 0..space.betti()[1]).unwrap();
    let class =
        Chain::sum(ring, cocycles.iter().map(|alpha| alpha.on(ring, &cycle).unwrap()).enumerate()).unwrap();
    assert_eq!(space.class(&cycle).unwrap(), class);
    assert_eq!(space.fill(&cycle).unwrap().is_some(), class.is_empty());
    for (n, c) in class.iter() {
        cycle = cycle.plus(ring, -c, &space.cycle(1, n).unwrap()).unwrap();
    }
    let filling = space.fill(&cycle).unwrap().expect("its class is zero");
    assert_eq!(space.boundary(&filling.chain).unwrap(), cycle.times(ring, filling.multiple).unwrap());
}
