//! Verdicts on two spaces, and what other rings would answer.

mod common;
mod facets;

use common::{any_picture, block_minus, drilled, on_torus, ring};
use facets::*;
use voxcup_core::{
    Adjacency, ComplexSpace, Picture, PictureSpace, Space,
    invariants::{
        rings::{AnyRing, other_rings},
        verdict::{Measure, invariants, verdict},
    },
    paper::Complex,
};

/// What tells two spaces apart: the measure, its ring and degrees, and the two values.
fn difference(mut a: impl AnyRing, mut b: impl AnyRing) -> Option<(Measure, String)> {
    let (a, b) = (invariants(&mut a), invariants(&mut b));
    assert_eq!(verdict(&a, &b).is_some(), verdict(&b, &a).is_some());
    let [a, b] = verdict(&a, &b)?;
    Some((a.measure, format!("{} {:?}: {:?} {:?}", a.ring, a.degrees, a.value, b.value)))
}

fn picture(picture: Picture, name: &str) -> PictureSpace {
    PictureSpace::new(picture, Adjacency::Fourteen, ring(name)).unwrap()
}

fn linked(times: f64) -> Picture {
    block_minus([44, 44, 18], &[&on_torus(1.0, times, 0.0), &on_torus(1.0, times, 0.5)])
}

#[test]
fn each_invariant_tells_a_pair_apart_that_the_plainer_ones_do_not() {
    let [circle, s2, s3, s4] = [1, 2, 3, 4].map(sphere);
    let genus_2 = {
        // Two tori that share a triangle, less that triangle.
        let shared = torus().remove(0);
        let moved = |&v: &i64| if shared.contains(&v) { v } else { v + 1000 };
        let copy = torus().into_iter().map(|facet| facet.iter().map(moved).collect());
        Vec::from_iter(torus().into_iter().chain(copy).filter(|facet| *facet != shared))
    };
    let pairs = [
        ("Z2", torus(), s2.clone(), Measure::Betti, "Z2 []: [1, 2, 1] [1, 0, 1]"),
        (
            "Z2",
            torus(),
            wedge(&[circle.clone(), circle.clone(), s2.clone()]),
            Measure::ProductRank,
            "Z2 [1, 1]: [1] [0]",
        ),
        ("Z2", torus(), klein_bottle(), Measure::SquaringRank, "Z2 [1]: [0] [1]"),
        (
            "Z3",
            genus_2,
            wedge(&[torus(), circle.clone(), circle.clone()]),
            Measure::Annihilator,
            "Z3 [1]: [0] [2]",
        ),
        (
            "Q",
            product(&circle, &s2),
            wedge(&[circle, s2.clone(), s3]),
            Measure::ProductRank,
            "Q [1, 2]: [1] [0]",
        ),
        ("Z5", product(&s2, &s2), wedge(&[s2.clone(), s2, s4]), Measure::ProductRank, "Z5 [2, 2]: [1] [0]"),
        ("Z", klein_bottle(), sphere(1), Measure::Torsion, "Z [1]: [2] []"),
        ("Q", vec![vec![0]], suspension(&suspension(&projective_plane())), Measure::Torsion, "Z [3]: [] [2]"),
    ];
    for (name, a, b, measure, values) in pairs {
        assert_eq!(difference(space(&a, name), space(&b, name)), Some((measure, values.into())));
    }
    let [twice, thrice] = [2.0, 3.0].map(|times| picture(linked(times), "Q"));
    assert_eq!(difference(twice, thrice), Some((Measure::ProductFactors, "Z [1, 1]: [2] [3]".into())));
}

#[test]
fn a_complex_is_never_told_from_itself_relabelled_or_thickened() {
    for seed in 0..60 {
        let name = ["Z2", "Z3", "Q", "Z"][seed as usize % 4];
        let known = [torus(), klein_bottle(), projective_plane(), product(&sphere(1), &sphere(2))];
        let parts = [seed / 4 % 4, seed / 16].map(|n| known[n as usize].clone());
        let facets = [wedge(&parts), shuffled(&random_facets(seed), seed)].concat();
        assert_eq!(difference(space(&facets, name), space(&shuffled(&facets, seed), name)), None);
    }
    let thick = product(&klein_bottle(), &[vec![0, 1, 2]]);
    assert_eq!(difference(space(&klein_bottle(), "Z"), space(&thick, "Z")), None);
}

#[test]
fn a_picture_is_never_told_from_its_complex() {
    let mut with_product = 0;
    for seed in 0..24 {
        let name = ["Z2", "Z3", "Q", "Z"][seed as usize % 4];
        let shape = if seed % 5 < 2 { drilled(seed) } else { any_picture(seed) };
        let complex = Complex::of_picture(&shape).unwrap();
        let label = |&[x, y, z]: &[i64; 3]| x + 100 * y + 10_000 * z;
        let facets =
            Vec::from_iter(complex.simplices().map(|s| complex.vertices(s).iter().map(label).collect()));
        let complex: ComplexSpace = space(&facets, name);
        with_product += usize::from(!complex.products(1, 1).unwrap().is_empty());
        assert_eq!(difference(picture(shape, name), complex), None, "seed {seed}");
    }
    assert!(with_product >= 12);
}

#[test]
fn other_rings_are_listed_when_they_disagree() {
    fn listed(mut space: impl AnyRing) -> Vec<String> {
        let own = space.ring();
        let answers = other_rings(&mut space).unwrap();
        assert_eq!(space.ring(), own);
        answers.iter().map(|over| format!("{} {:?} {}", over.ring, over.betti, over.hb1)).collect()
    }
    assert!(listed(space(&torus(), "Z2")).is_empty());
    assert!(listed(picture(linked(1.0), "Z2")).is_empty());
    assert_eq!(listed(picture(linked(2.0), "Z3")), ["Z2 [1, 2, 2] 0", "Q [1, 2, 2] 1"]);
    assert_eq!(listed(space(&klein_bottle(), "Q")), ["Z2 [1, 2, 1] 1", "Z3 [1, 1, 0] 0", "Q [1, 1, 0] 0"]);
    assert_eq!(
        listed(space(&presented(&[(5, 0), (0, 1)]), "Z2")),
        ["Z2 [1, 0, 0] 0", "Z3 [1, 0, 0] 0", "Z5 [1, 1, 1] 0", "Q [1, 0, 0] 0"]
    );
}
