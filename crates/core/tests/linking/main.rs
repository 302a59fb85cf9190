//! The ring from the white loops, held to the definitions and to the paper's algorithms.

#[path = "../common/mod.rs"]
mod common;
mod pictures;

use std::collections::{BTreeMap, BTreeSet};

use common::*;
use pictures::{linked, tangle};
use voxcup_core::{
    Adjacency, Chain, ComplexSpace, CupMatrix, Picture, PictureSpace, Point, Ring, Space, paper::Complex,
};

const RINGS: [&str; 5] = ["Z", "Z2", "Z3", "Q", "Z2147483647"];

/// The picture with a ladder beside it, whose 17 tunnels are too many for the product to be summed on walls.
fn with_ladder(picture: &Picture) -> Picture {
    let [x, y, z] = picture.size();
    let ladder = |p: Point| p[1] == y as i32 + 1 && p[2] < 4 && p[0] < 52 && (p[0] % 3 == 0 || p[2] % 3 == 0);
    Picture::from_fn([x.max(52), y + 2, z.max(4)], |p| picture.get(p) || ladder(p)).unwrap()
}

fn space(picture: &Picture, adjacency: Adjacency, ring: Ring) -> PictureSpace {
    PictureSpace::new(with_ladder(picture), adjacency, ring).unwrap()
}

fn paper(picture: &Picture, ring: Ring) -> ComplexSpace<[i64; 3]> {
    ComplexSpace::of(Complex::of_picture(picture).unwrap(), ring).unwrap()
}

#[test]
fn agrees_with_the_papers_algorithms() {
    let mut ranks = Vec::new();
    for seed in 0..30 {
        let (picture, ring) = (linked(seed), ring(RINGS[seed as usize % 5]));
        let expected = invariants(&paper(&with_ladder(&picture), ring));
        let space = space(&picture, Adjacency::Fourteen, ring);
        // The graph first, so that it is found without M.
        let graph = space.linking_graph().unwrap().clone();
        assert_eq!(graph.hb1(ring), expected.1, "seed {seed}");
        assert_eq!((ring == Ring::Z).then(|| graph.invariant_factors().unwrap()), expected.2, "seed {seed}");
        assert_eq!(invariants(&space), expected, "seed {seed}");
        assert_eq!(&graph, space.linking_graph().unwrap());
        ranks.push(expected.1);
    }
    assert!(ranks.iter().filter(|&&rank| rank > 0).count() >= 24 && ranks.contains(&3), "{ranks:?}");
}

/// Dual bases of the right size whose products are the table leave no room for a wrong ring.
#[test]
fn generators_table_and_classes_meet_the_definitions() {
    for adjacency in Adjacency::ALL {
        let mut products = 0;
        for seed in 0..20 {
            let space = space(&linked(100 + seed), adjacency, ring(RINGS[seed as usize % 5]));
            assert_bases(&space);
            assert_loops(&space, seed);
            let matrix = CupMatrix::of(&space).unwrap();
            assert_eq!(space.linking_graph().unwrap().hb1(space.ring()), matrix.hb1);
            products += usize::from(matrix.hb1 > 0);
        }
        assert!(products >= 15, "only {products} pictures have a product under {adjacency:?}");
    }
}

#[test]
fn a_generator_is_the_same_class_however_it_is_asked_for() {
    for adjacency in Adjacency::ALL {
        let space = space(&linked(7), adjacency, Ring::Z);
        for n in 0..space.betti()[1] {
            let cycle = space.cycle(1, n).unwrap();
            assert_eq!(space.class(&cycle).unwrap(), Chain::of(n));
            assert_eq!(space.cocycle(1, n).unwrap().on(Ring::Z, &cycle), Ok(1));
        }
    }
}

#[test]
fn a_closed_surface_has_one_product_for_each_handle() {
    for adjacency in Adjacency::ALL {
        let bars = |p: Point| p.iter().filter(|&&n| n % 6 < 4).count() >= 2;
        let surface = Picture::from_fn([34, 28, 22], bars).unwrap().hollow();
        let space = PictureSpace::new(surface, adjacency, Ring::Z).unwrap();
        let products = space.products(1, 1).unwrap();
        assert_eq!((space.betti(), products.len()), (vec![1, 334, 1], 167));
        assert_eq!(BTreeSet::from_iter(products.iter().flat_map(|entry| [entry.i, entry.j])).len(), 334);
    }
}

#[test]
fn the_link_has_the_linking_number() {
    for number in 0..4 {
        let curves = [0.0, 0.5].map(|phase| on_torus(1.0, number as f64, phase));
        let picture = block_minus([44, 44, 18], &[&curves[0], &curves[1]]);
        for adjacency in Adjacency::ALL {
            let space = space(&picture, adjacency, Ring::Z);
            let graph = space.linking_graph().unwrap();
            let links = Vec::from_iter(graph.links(Ring::Z).iter().map(|link| (link.between, link.number)));
            assert_eq!(links, Vec::from_iter((number > 0).then_some(([1, 2], number))));
            assert_eq!(graph.hb1(Ring::Z2), number as usize % 2);
            assert_eq!(invariants(&space).2, Some(graph.invariant_factors().unwrap()));
        }
    }
}

/// The white component of each white voxel in and around the box, numbered as they are first met.
fn white_labels(picture: &Picture, adjacency: Adjacency) -> BTreeMap<Point, usize> {
    let around = || all_points(picture.size().map(|n| n + 2)).map(|p| p.map(|n| n - 1));
    let mut unlabelled = BTreeSet::from_iter(around().filter(|&p| !picture.get(p)));
    let (mut labels, mut count) = (BTreeMap::new(), 0);
    for first in around() {
        let mut stack = Vec::from_iter(unlabelled.take(&first));
        count += stack.len();
        while let Some(p) = stack.pop() {
            labels.insert(p, count - 1);
            let neighbours = adjacency.dual().neighbours().map(|step| [0, 1, 2].map(|i| p[i] + step[i]));
            stack.extend(neighbours.filter(|q| unlabelled.remove(q)));
        }
    }
    labels
}

/// A block in which only some voxels are white, with room for those around the box.
fn block_without(size: [usize; 3], is_white: impl Fn(Point) -> bool) -> Picture {
    Picture::from_fn(size.map(|n| n + 4), |p| !is_white(p.map(|n| n - 2))).unwrap()
}

/// With all but two white components filled in, the one invariant factor is their link's number.
#[test]
fn each_link_is_the_ring_of_its_two_components_alone() {
    let mut seen = 0;
    for (seed, adjacency) in (0..12).zip(Adjacency::ALL.into_iter().cycle()) {
        let picture = tangle(200 + seed);
        let (space, labels) = (space(&picture, adjacency, Ring::Z), white_labels(&picture, adjacency));
        let links = space.linking_graph().unwrap().links(Ring::Z);
        for between in (0..=space.betti()[2].min(6)).flat_map(|j| (0..j).map(move |i| [i, j])) {
            let alone =
                block_without(picture.size(), |p| labels.get(&p).is_some_and(|n| between.contains(n)));
            let factors = invariants(&PictureSpace::new(alone, adjacency, Ring::Z).unwrap()).2;
            let link = links.iter().find(|link| link.between == between);
            assert_eq!(
                factors,
                Some(Vec::from_iter(link.map(|link| link.number))),
                "seed {seed}, {between:?}"
            );
            seen += usize::from(link.is_some());
        }
    }
    assert!(seen >= 15, "only {seen} links");
}

fn sides(polygons: &[Vec<[f32; 3]>]) -> impl Iterator<Item = [[f32; 3]; 2]> {
    polygons.iter().flat_map(|points| (0..points.len()).map(|n| [points[n], points[(n + 1) % points.len()]]))
}

/// Gauss's integral, over segments cut in eight.
fn gauss(a: &[Vec<[f32; 3]>], b: &[Vec<[f32; 3]>]) -> f64 {
    let pieces = |polygons: &[Vec<[f32; 3]>]| {
        let cut = |[from, to]: [[f32; 3]; 2]| {
            let step = [0, 1, 2].map(|i| f64::from(to[i] - from[i]) / 8.0);
            let middle = move |n: i32| [0, 1, 2].map(|i| f64::from(from[i]) + step[i] * (f64::from(n) + 0.5));
            (0..8).map(move |n| (middle(n), step))
        };
        Vec::from_iter(sides(polygons).flat_map(cut))
    };
    let (others, mut total) = (pieces(b), 0.0);
    for (p, s) in pieces(a) {
        for (q, t) in &others {
            let r = [0, 1, 2].map(|i| p[i] - q[i]);
            let volume: f64 = (0..3)
                .map(|i| r[i] * (s[(i + 1) % 3] * t[(i + 2) % 3] - s[(i + 2) % 3] * t[(i + 1) % 3]))
                .sum();
            total += volume / r.iter().map(|x| x * x).sum::<f64>().powf(1.5);
        }
    }
    total / (2.0 * std::f64::consts::TAU)
}

#[test]
fn a_link_is_shown_by_two_white_loops_that_link() {
    let mut seen = 0;
    for (seed, adjacency) in (0..18).zip(Adjacency::ALL.into_iter().cycle()) {
        let space = space(&linked(300 + seed), adjacency, Ring::Z);
        let labels = white_labels(space.picture(), adjacency);
        for link in space.linking_graph().unwrap().links(Ring::Z) {
            let pair = space.linked_loops(link.between).unwrap().expect("they are linked");
            for (polygons, component) in pair.loops.iter().zip(link.between) {
                for [from, to] in sides(polygons) {
                    let is_inside = |voxel: Point| labels.get(&voxel) == Some(&component);
                    let has_side = |voxel: Point| {
                        (0..3).all(|i| [from, to].iter().all(|p| (p[i] - voxel[i] as f32).abs() == 0.5))
                    };
                    let [p, q] = [from, to].map(|p| p.map(|n| n.floor() as i32));
                    assert!(match adjacency {
                        Adjacency::Six => all_points([2; 3])
                            .map(|step| [0, 1, 2].map(|i| p[i] + step[i]))
                            .any(|voxel| has_side(voxel) && is_inside(voxel)),
                        _ => is_inside(p) && adjacency.dual().is_step([0, 1, 2].map(|i| q[i] - p[i])),
                    });
                }
            }
            let integral = gauss(&pair.loops[0], &pair.loops[1]);
            assert!(
                (integral - pair.number as f64).abs() < 0.1,
                "seed {seed}: {integral} for {}",
                pair.number
            );
            assert_eq!(pair.number % link.number, 0);
            seen += 1;
        }
        assert_eq!(space.linked_loops([0, 0]), Ok(None));
    }
    assert!(seen >= 18, "only {seen} links");
}

/// A thick plate with square holes has far too many tunnels for a search, and fat bars to wander in.
#[test]
fn a_loop_is_pulled_tight_whatever_b1_is() {
    let plate = Picture::from_fn([103, 103, 5], |[x, y, _]| x % 8 != 7 || y % 8 != 7).unwrap();
    for (adjacency, around_a_hole) in Adjacency::ALL.into_iter().zip([8, 4, 4]) {
        let space = PictureSpace::new(plate.clone(), adjacency, Ring::Z).unwrap();
        assert_eq!(space.betti()[1], 144);
        let shortest = space.cycles(1, 0..144).unwrap().iter().map(Chain::len).min();
        assert_eq!(shortest, Some(around_a_hole));
    }
}

/// So many voxels are peeled by sweeps, whether or not there is a product.
#[test]
fn a_large_picture_has_dual_bases_too() {
    for (seed, adjacency) in (0..6).zip(Adjacency::ALL.into_iter().cycle()) {
        let small = if seed < 3 { noise(seed + 4, 12) } else { pictures::sponge(seed) };
        let picture = Picture::from_fn([100, 80, 82], |p| p[0] > 20 || small.get(p)).unwrap();
        let space = PictureSpace::new(picture, adjacency, Ring::Z).unwrap();
        let count = space.betti()[1];
        assert!(count > 0 && (invariants(&space).1 > 0) == (seed >= 3), "seed {seed}");
        let (cycles, cocycles) = (space.cycles(1, 0..count).unwrap(), space.cocycles(1, 0..count).unwrap());
        for (n, (cycle, cocycle)) in cycles.iter().zip(&cocycles).enumerate() {
            assert!(space.coboundary(cocycle).unwrap().is_empty());
            assert!(
                cycles.iter().enumerate().all(|(m, other)| cocycle.on(Ring::Z, other) == Ok((m == n).into()))
            );
            assert_eq!(space.class(cycle), Ok(Chain::of(n)));
        }
    }
}
