//! The paper's algorithms on abstract complexes, over every ring.

mod common;
mod facets;

use std::collections::BTreeSet;

use common::*;
use facets::*;
use fastrand::Rng;
use voxcup_core::{
    Chain, ComplexSpace, Ring, Space,
    invariants::verdict,
    paper::{Choice, Complex, Contraction, algebraic_thinning, collapse, topological_thinning},
};

const RINGS: [&str; 4] = ["Z2", "Z3", "Z2147483647", "Q"];

/// f and g are chain maps, fg = id, and φ∂ + ∂φ = id − gf, with the side conditions fφ = φg = φφ = 0.
fn assert_contraction<V: Copy + Ord>(complex: &Complex<V>, to: &Contraction) {
    let ring = to.ring;
    let boundary = |chain: &Chain<_>| complex.boundary(ring, chain).unwrap();
    let [f, g, phi] =
        [&to.f, &to.g, &to.phi].map(|map| move |chain: &Chain<_>| map.apply(ring, chain).unwrap());
    let d = |chain: &Chain<_>| f(&boundary(&g(chain)));
    for sigma in complex.simplices().map(Chain::of) {
        assert!(f(&sigma).cells().all(|alpha| to.generators.binary_search(&alpha).is_ok()));
        assert_eq!(f(&boundary(&sigma)), d(&f(&sigma)));
        assert_eq!(
            phi(&boundary(&sigma)).plus(ring, 1, &boundary(&phi(&sigma))),
            sigma.plus(ring, -1, &g(&f(&sigma)))
        );
        assert!(f(&phi(&sigma)).is_empty() && phi(&phi(&sigma)).is_empty());
    }
    for alpha in to.generators.iter().copied().map(Chain::of) {
        assert_eq!(f(&g(&alpha)), alpha);
        assert_eq!(boundary(&g(&alpha)), g(&d(&alpha)));
        assert!(phi(&g(&alpha)).is_empty());
    }
}

fn assert_thinnings<V: Copy + Ord>(complex: Complex<V>, ring: Ring) {
    assert_contraction(&complex, &topological_thinning(&complex, &collapse(&complex), ring).unwrap());
    for choice in [Choice::First, Choice::Rarest] {
        let order = Vec::from_iter(complex.simplices());
        assert_contraction(&complex, &algebraic_thinning(&complex, &order, ring, choice).unwrap());
    }
    let space = ComplexSpace::of(complex, ring).unwrap();
    assert_contraction(space.complex(), space.contraction());
    assert_bases(&space);
    assert_collapses(&space);
    assert_loops(&space, 1);
}

#[test]
fn thinnings_are_contractions() {
    for seed in 0..120 {
        let ring = ring(RINGS[seed as usize % 4]);
        assert_thinnings(Complex::from_facets(random_facets(seed)).unwrap(), ring);
        assert_thinnings(Complex::of_picture(&noise(seed, 5)).unwrap(), ring);
    }
}

#[test]
fn so_they_are_where_euclid_is_needed() {
    for seed in 0..40 {
        let mut rng = Rng::with_seed(seed);
        let discs: Vec<_> = (0..rng.usize(1..4)).map(|_| (rng.usize(2..7), rng.usize(0..7))).collect();
        assert_thinnings(Complex::from_facets(presented(&discs)).unwrap(), Ring::Q);
    }
}

#[test]
fn over_z_there_is_a_free_part_and_torsion() {
    let over_z = |facets: &[Vec<i64>]| {
        let space = space(facets, "Z");
        assert_bases(&space);
        (space.betti(), space.torsion().unwrap())
    };
    assert_eq!(over_z(&klein_bottle()), (vec![1, 1, 0], vec![vec![], vec![2], vec![]]));
    assert_eq!(over_z(&presented(&[(6, 0), (9, 0)])), (vec![1, 1, 1], vec![vec![], vec![3], vec![]]));
    assert_eq!(over_z(&presented(&[(4, 0), (0, 6)])), (vec![1, 0, 0], vec![vec![], vec![2, 12], vec![]]));
    assert_eq!(over_z(&presented(&[(2, 0), (0, 3)])).1[1], [6]);
    assert_eq!(over_z(&presented(&[(2, 0), (3, 0)])), (vec![1, 1, 1], vec![vec![]; 3]));
    assert_eq!(over_z(&presented(&[(2, 3)])), (vec![1, 1, 0], vec![vec![]; 3]));
    let twice_suspended = suspension(&suspension(&projective_plane()));
    assert_eq!(over_z(&twice_suspended), (vec![1, 0, 0, 0], vec![vec![], vec![], vec![], vec![2]]));
    assert_eq!(space(&twice_suspended, "Q").betti(), [1, 0, 0]);
    assert_eq!(space(&klein_bottle(), "Q").torsion(), None);
}

#[test]
fn the_answer_depends_on_the_field() {
    for (facets, mod_2, odd) in
        [(projective_plane(), [1, 1, 1], [1, 0, 0]), (klein_bottle(), [1, 2, 1], [1, 1, 0])]
    {
        assert_eq!(invariants(&space(&facets, "Z2")), (mod_2.to_vec(), 1, None));
        for name in &RINGS[1..] {
            assert_eq!(invariants(&space(&facets, name)), (odd.to_vec(), 0, None));
        }
    }
}

#[test]
fn over_q_a_torsion_loop_bounds_a_fraction() {
    let space = space(&presented(&[(3, 0)]), "Q");
    let stops = [0, 1, 2].map(|v| space.complex().find(&[v]).unwrap());
    let (_, cycle) = voxcup_core::walk(&space, &stops, true).unwrap();
    let filling = space.fill(&cycle).unwrap().unwrap();
    assert_eq!((filling.multiple, space.boundary(&filling.chain)), (3, cycle.times(Ring::Q, 3)));
}

#[test]
fn products_in_all_degrees() {
    for name in ["Z2", "Z5", "Q", "Z"] {
        let three_torus = space(&product(&product(&sphere(1), &sphere(1)), &sphere(1)), name);
        assert_eq!((three_torus.betti(), invariants(&three_torus).1), (vec![1, 3, 3, 1], 3));
        assert!(three_torus.products(1, 2).unwrap().len() >= 3);
        assert_bases(&three_torus);

        let spheres = space(&product(&sphere(2), &sphere(2)), name);
        assert_eq!(spheres.betti(), [1, 0, 2, 0, 1]);
        assert!(spheres.products(2, 2).unwrap().iter().any(|entry| entry.i != entry.j));
        assert_bases(&spheres);
    }
}

/// With a separate circle, which if it is long enough sends the whole complex through the Morse reduction.
fn beside_circle(facets: &[Vec<i64>], length: i64) -> Vec<Vec<i64>> {
    let circle = (0..length).map(|n| vec![-1 - n, -1 - (n + 1) % length]);
    facets.iter().cloned().chain(circle).collect()
}

const LONG: i64 = 4001;

/// Surfaces, solids and dense random complexes, some wedged together, in a random order of vertices.
fn rich_facets(seed: u64) -> Vec<Vec<i64>> {
    let mut rng = Rng::with_seed(seed);
    let mut part = || match rng.usize(0..7) {
        0 => random_facets(rng.u64(..)),
        1 => presented(&[(); 2].map(|()| (rng.usize(2..7), rng.usize(0..7)))),
        2 => product(&torus(), &sphere(1)),
        3 => product(&klein_bottle(), &[sphere(1), vec![vec![0, 1]]][rng.usize(0..2)]),
        4 => product(&sphere(2), &sphere(rng.i64(1..3))),
        _ => with_tubes(12, rng.usize(0..5), rng.bool(), rng.u64(..)),
    };
    let facets = shuffled(&wedge(&[part(), part()]), seed);
    facets.iter().map(|facet| facet.iter().map(|v| v & i64::MAX).collect()).collect()
}

#[test]
fn the_morse_reduction_agrees_with_the_paper_and_the_definitions() {
    let (mut with_product, mut with_torsion) = (0, 0);
    for seed in 0..80 {
        let (facets, name) = (rich_facets(seed), ["Z2", "Z3", "Z2147483647", "Q", "Z"][seed as usize % 5]);
        let [mut plain, mut reduced] = [3, LONG].map(|length| space(&beside_circle(&facets, length), name));
        assert!(plain.complex().len() <= 8000, "the paper's algorithms take it whole");
        assert_eq!(verdict::invariants(&mut reduced), verdict::invariants(&mut plain), "seed {seed}");
        assert_bases(&reduced);
        with_product += usize::from(!plain.products(1, 1).unwrap().is_empty());
        with_torsion += usize::from(!plain.over(Ring::Z).unwrap().torsion().unwrap()[1].is_empty());

        // With the circle's vertices among the others, the loops are in the piece that matters.
        let hung = [beside_circle(&facets, LONG), vec![vec![-1, facets[0][0]]]].concat();
        assert_loops_in(&space(&hung, name), seed);
    }
    assert!(with_product > 50 && with_torsion > 25, "{with_product}, {with_torsion}");
}

/// A random loop that keeps off the circle bounds its filling, once its class is taken away.
fn assert_loops_in(space: &ComplexSpace, seed: u64) {
    let (mut rng, ring, complex) = (Rng::with_seed(seed), space.ring(), space.complex());
    let piece = space.cocycle(0, 0).unwrap().restricted(|vertex| complex.vertices(vertex)[0] >= 0);
    let (_, mut cycle) = voxcup_core::walk(space, &rng.choose_multiple(piece.cells(), 6), true).unwrap();
    for (n, c) in space.class(&cycle).unwrap().iter() {
        assert_eq!(space.cocycle(1, n).unwrap().on(ring, &cycle), Ok(c));
        cycle = cycle.plus(ring, -c, &space.cycle(1, n).unwrap()).unwrap();
    }
    let filling = space.fill(&cycle).unwrap().expect("its class is zero");
    assert_eq!(space.boundary(&filling.chain), cycle.times(ring, filling.multiple));
}

#[test]
fn a_reduced_complex_still_has_its_contraction_and_its_collapses() {
    // Many short circles, since φ is quadratic on a long one.
    let circles =
        (1..1400).flat_map(|n| [[0, 1], [1, 2], [0, 2]].map(|edge| edge.map(|v| v - 3 * n).to_vec()));
    for (seed, name) in [(1, "Z2"), (2, "Z3"), (3, "Z"), (4, "Z")] {
        let space = space(&Vec::from_iter(rich_facets(seed).into_iter().chain(circles.clone())), name);
        assert_contraction(space.complex(), space.contraction());
        assert_collapses(&space);
    }
    let surface = space(&Vec::from_iter(with_tubes(12, 4, true, 1).into_iter().chain(circles)), "Z");
    assert_contraction(surface.complex(), surface.contraction());
}

#[test]
fn surfaces_of_high_genus_have_a_perfect_pairing() {
    for (orientable, name) in [(true, "Z"), (true, "Z3"), (false, "Z2")] {
        let mut surface = space(&shuffled(&with_tubes(60, 40, orientable, 7), 7), name);
        assert_eq!(surface.betti(), [1, 82, 1]);
        assert_bases(&surface);
        assert_loops(&surface, 1);
        assert!(!orientable || surface.products(1, 1).unwrap().len() == 41, "one entry for each handle");
        let mut known = verdict::invariants(&mut surface).into_iter();
        assert_eq!(known.find(|known| known.measure == verdict::Measure::Annihilator).unwrap().value, [0]);
    }
    // Pinched, it is no surface, and its table is found the general way.
    let pinch = |facet: &Vec<i64>| facet.iter().map(|&v| if v == 1862 { 62 } else { v }).collect();
    let pinched = space(&Vec::from_iter(with_tubes(60, 40, true, 7).iter().map(pinch)), "Z");
    assert_eq!(pinched.betti(), [1, 83, 1]);
    assert_bases(&pinched);
    let twisted = space(&shuffled(&with_tubes(240, 1000, false, 1), 1), "Z");
    assert_eq!(twisted.betti(), [1, 2001, 0]);
    assert_eq!(twisted.torsion().unwrap(), [vec![], vec![2], vec![]]);
}

#[test]
fn simplices_are_in_order_and_are_found_by_their_vertices() {
    for seed in 0..20 {
        let facets = [shuffled(&random_facets(seed), seed), shuffled(&sphere(1), seed)].concat();
        let subsets = |facet: &Vec<i64>| {
            let chosen = |set: u32| facet.iter().enumerate().filter(move |(n, _)| set >> n & 1 == 1);
            Vec::from_iter((1..1 << facet.len()).map(|set| BTreeSet::from_iter(chosen(set).map(|(_, &v)| v))))
        };
        let all = facets.iter().flat_map(subsets).map(|simplex| (simplex.len(), Vec::from_iter(simplex)));
        let (all, complex) = (BTreeSet::from_iter(all), Complex::from_facets(&facets).unwrap());
        assert_eq!(complex.len(), all.len());
        for (sigma, (_, vertices)) in complex.simplices().zip(all) {
            assert_eq!((complex.vertices(sigma), complex.find(&vertices)), (&vertices[..], Some(sigma)));
            for (i, (face, sign)) in complex.faces(sigma).enumerate() {
                assert_eq!(complex.vertices(face), [&vertices[..i], &vertices[i + 1..]].concat());
                assert!(sign == [1, -1][i % 2] && complex.cofaces(face).any(|term| term == (sigma, sign)));
            }
        }
        assert_eq!([complex.find(&[]), complex.find(&[0]), complex.find(&[0; 9])], [None; 3]);
    }
}

#[test]
fn bad_complexes_are_refused() {
    let refusal = |facets: &[Vec<i64>], positions| {
        ComplexSpace::new(facets, positions, Ring::Z2).err().unwrap().to_string()
    };
    assert_eq!(refusal(&[vec![1], vec![]], None), "facet 2 is empty");
    assert_eq!(refusal(&[vec![1, 2, 1]], None), "facet 1 repeats a vertex");
    assert_eq!(refusal(&[vec![1, 5]], Some(vec![[0.0; 3]])), "the complex has 2 vertices but 1 positions");
    assert!(refusal(&[(0..1000).collect()], None).contains("limit"));
    assert_eq!(space(&[], "Z").betti(), [0, 0, 0]);
}
