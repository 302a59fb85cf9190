//! Blocks minus knots and links.

use fastrand::Rng;
use voxcup_core::{
    Adjacency, Picture, PictureSpace, Ring, Space,
    invariants::higher::{Difference, FundamentalGroups, GroupKind, Higher, Omitted},
};

use crate::{
    braids::{self, BORROMEAN, HOPF, KNOTS, WHITEHEAD, complement, strands},
    common::{block_minus, on_torus, ring},
    plain,
};

fn higher(picture: &Picture, adjacency: Adjacency, ring: Ring) -> Higher {
    Higher::of(&PictureSpace::new(picture.clone(), adjacency, ring).unwrap()).unwrap()
}

fn of_braid(braid: &[i32]) -> Higher {
    higher(&complement(strands(braid), braid), Adjacency::Fourteen, Ring::Z2)
}

#[test]
fn links_have_their_ranks_under_every_adjacency_and_ring() {
    let cases = [
        (3, &[][..], [3, 9, 27, 81], Some(0)),
        (3, BORROMEAN, [3, 9, 25, 69], Some(2)),
        (2, &[], [2, 4, 8, 16], Some(0)),
        (3, WHITEHEAD, [2, 4, 8, 15], Some(0)),
        (2, HOPF, [2, 3, 4, 5], None),
    ];
    for (strands, braid, ranks, massey) in cases {
        for (adjacency, name) in
            Adjacency::ALL.into_iter().flat_map(|a| ["Z2", "Z3", "Q", "Z"].map(|r| (a, r)))
        {
            let found = higher(&complement(strands, braid), adjacency, ring(name));
            assert_eq!((&found.bar_ranks[..], found.massey_rank), (&ranks[..], massey), "{braid:?} {name}");
            let omitted: Vec<_> = found.left_out.iter().map(|omission| omission.field).collect();
            assert_eq!(omitted, Vec::from_iter(massey.is_none().then_some(Omitted::Massey)));
        }
    }
    assert_eq!(of_braid(&[1; 4]).bar_ranks, [2, 4, 7, 12]);
    assert_eq!(of_braid(HOPF).groups[0].kind, Some(GroupKind::FreeAbelian));
}

#[test]
fn each_small_knot_has_its_polynomial_and_one_relator() {
    for ((name, braid), adjacency) in KNOTS.into_iter().flat_map(|knot| Adjacency::ALL.map(|a| (knot, a))) {
        let group = &higher(&complement(strands(braid), braid), adjacency, Ring::Z).groups[0];
        assert_eq!(group.polynomial_of.as_deref(), Some(name), "{group:?}");
        assert_eq!((group.generators, group.relator_count), (2, 1), "{name} under {adjacency:?}");
    }
}

#[test]
fn a_round_torus_knot_has_its_polynomial() {
    let picture = block_minus([44, 44, 18], &[&on_torus(3.0, 4.0, 0.0)]);
    let group = &higher(&picture, Adjacency::Fourteen, Ring::Z2).groups[0];
    assert_eq!(
        (group.alexander.as_deref(), &group.polynomial_of),
        (Some(&[1, -1, 0, 1, 0, -1, 1][..]), &None)
    );
}

#[test]
fn random_links_have_artins_group_on_few_generators() {
    let mut rng = Rng::with_seed(1);
    for round in 0..90 {
        let (strands, letters) = if round % 5 == 0 { (4, 3) } else { (3, 4) };
        let braid = braids::random(&mut rng, strands as i32, 4 + round / 4);
        let group = &higher(&complement(strands, &braid), Adjacency::ALL[round % 3], Ring::Z).groups[0];
        assert!(group.generators <= 4, "{braid:?}: {group:?}");
        assert_eq!(plain::maps_from_group(letters, group), plain::maps_from_braid(letters, strands, &braid));
        assert!(group.alexander.iter().all(|delta| delta.iter().eq(delta.iter().rev())), "{group:?}");
    }
}

#[test]
fn a_tangled_unlink_is_plainly_free() {
    let mut rng = Rng::with_seed(2);
    for round in 0..30 {
        let tangle = braids::random(&mut rng, 4, 2 + round / 4);
        let middle = &[1, -2, 3][..round % 4];
        let braid = [&tangle[..], middle, &braids::inverse(&tangle)].concat();
        let group = &higher(&complement(4, &braid), Adjacency::ALL[round % 3], Ring::Z2).groups[0];
        assert_eq!((group.kind, group.generators), (Some(GroupKind::Free), 4 - middle.len()), "{braid:?}");
    }
}

#[test]
fn a_triple_products_cochains_meet_their_equations() {
    for (adjacency, ring) in Adjacency::ALL.into_iter().zip([Ring::Z, ring("Z3"), Ring::Z2]) {
        let space = PictureSpace::new(complement(3, BORROMEAN), adjacency, ring).unwrap();
        let groups = FundamentalGroups::of(&space).unwrap();
        let entries = Higher::from_groups(&space, &groups).unwrap().massey.unwrap();
        for factors in [[0, 1, 2], [2, 0, 1], [1, 1, 0]] {
            let triple = groups.triple_product(&space, factors).unwrap().unwrap();
            assert_eq!(triple.primitives.map(|u| space.coboundary(&u).unwrap()), triple.products);
            assert!(space.coboundary(&triple.cocycle).unwrap().is_empty());
            for k in 0..3 {
                let listed = entries.iter().find(|entry| (entry.factors, entry.k) == (factors, k));
                let value = triple.cocycle.on(ring, &space.cycle(2, k).unwrap()).unwrap();
                assert_eq!(listed.map_or(0, |entry| entry.c), ring.residue(value));
            }
        }
    }
    let hopf = PictureSpace::new(complement(2, HOPF), Adjacency::Fourteen, Ring::Z).unwrap();
    assert!(FundamentalGroups::of(&hopf).unwrap().triple_product(&hopf, [0, 1, 0]).unwrap().is_none());
}

#[test]
fn what_the_ring_confuses_is_told_apart() {
    let difference = |a: &[i32], b: &[i32]| of_braid(a).difference(&of_braid(b));
    assert_eq!(difference(BORROMEAN, &[2, -2]), Some(Difference::Massey { values: [2, 0] }));
    assert_eq!(difference(WHITEHEAD, &[1, -1]), Some(Difference::BarRank { k: 4, values: [15, 16] }));
    let values = [vec![vec![1, -1, 1]], vec![vec![1, -3, 1]]];
    assert_eq!(difference(KNOTS[0].1, KNOTS[1].1), Some(Difference::Alexander { values }));
    assert!(matches!(difference(KNOTS[0].1, &[1]), Some(Difference::Alexander { .. })));
    // Two trefoils tied in one string, and the knot 8₂₀, have one polynomial.
    let found = difference(&[1, 1, 1, 2, 2, 2], &[1, 1, 1, -2, -1, -1, -1, -2]);
    assert_eq!(found, Some(Difference::Homomorphisms { letters: 3, values: [30, 12] }));
    // Other pictures of one link, and its mirror image, are not.
    assert_eq!(difference(WHITEHEAD, &[2, -1, -1, 2, -1]), None);
    assert_eq!(difference(KNOTS[0].1, &[1, 2, 1, 2]), None);
}
