//! The paper's algorithms on abstract complexes, over every ring.

mod common;
mod facets;

use common::*;
use facets::*;
use fastrand::Rng;
use voxcup_core::{
    Chain, ComplexSpace, Ring, Space,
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
