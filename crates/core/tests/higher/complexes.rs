//! Abstract complexes, which can have any group.

use fastrand::Rng;
use voxcup_core::{
    ComplexSpace, CupMatrix, Space,
    invariants::higher::{GroupKind, Higher, Omitted},
};

use crate::{common::ring, plain};

/// A triangle of edges for each generator, through vertex 0, and a disc glued along each relator.
fn presented(generators: i64, relators: &[Vec<i64>], name: &str) -> ComplexSpace {
    let petal = |x: i64| if x > 0 { [0, 2 * x - 1, 2 * x] } else { [0, -2 * x, -2 * x - 1] };
    let mut facets = Vec::from_iter(
        (1..=generators).map(petal).flat_map(|[a, b, c]| [vec![a, b], vec![b, c], vec![c, a]]),
    );
    let mut centre = 2 * generators + 1;
    for relator in relators {
        let rim: Vec<i64> = relator.iter().flat_map(|&x| petal(x)).collect();
        let inner = |n: usize| centre + 1 + (n % rim.len()) as i64;
        for (n, (&from, &to)) in rim.iter().zip(rim.iter().cycle().skip(1)).enumerate() {
            facets.extend([
                vec![from, to, inner(n)],
                vec![to, inner(n), inner(n + 1)],
                vec![centre, inner(n), inner(n + 1)],
            ]);
        }
        centre += 1 + rim.len() as i64;
    }
    ComplexSpace::new(&facets, None, ring(name)).unwrap()
}

fn commutator(a: &[i64], b: &[i64]) -> Vec<i64> {
    let inverse = |word: &[i64]| Vec::from_iter(word.iter().rev().map(|x| -x));
    [a, b, &inverse(a), &inverse(b)].concat()
}

#[test]
fn torsion_shows_over_its_own_prime() {
    let cases = [
        (2, "Z2", [1, 0, 0, 0]),
        (3, "Z3", [1, 1, 0, 0]),
        (4, "Z2", [1, 1, 1, 0]),
        (3, "Z2", [0; 4]),
        (2, "Q", [0; 4]),
    ];
    for (order, name, ranks) in cases {
        let higher = Higher::of(&presented(1, &[vec![1; order]], name)).unwrap();
        assert_eq!(higher.bar_ranks, ranks);
        let group = &higher.groups[0];
        assert_eq!((group.kind, group.length, &group.alexander), (Some(GroupKind::Cyclic), order, &None));
        // Over Z/3, ⟨α, α, α⟩ is the Bockstein of α, up to sign.
        assert_eq!(higher.massey_rank == Some(1), name == "Z3");
    }
}

#[test]
fn the_three_torus_is_plainly_free_abelian() {
    let vertex = |point: [i64; 3]| point.iter().fold(0, |n, x| 3 * n + x % 3);
    let orders = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];
    let simplex = |n: i64, order: [usize; 3]| {
        let corner = |steps: usize| {
            [0, 1, 2].map(|axis| n / [1, 3, 9][axis] + i64::from(order[..steps].contains(&axis)))
        };
        Vec::from_iter((0..4).map(corner).map(vertex))
    };
    let facets: Vec<_> = (0..27).flat_map(|n| orders.map(|order| simplex(n, order))).collect();
    let higher = Higher::of(&ComplexSpace::new(&facets, None, ring("Z")).unwrap()).unwrap();
    assert_eq!((higher.groups[0].kind, higher.bar_ranks), (Some(GroupKind::FreeAbelian), vec![3, 6, 10, 15]));
}

#[test]
fn a_surface_of_high_genus_has_its_series() {
    let relator = (0..40).flat_map(|n| commutator(&[2 * n + 1], &[2 * n + 2])).collect();
    // 1 / (1 − 80t + t²).
    assert_eq!(
        Higher::of(&presented(80, &[relator], "Z2")).unwrap().bar_ranks,
        [80, 6399, 511_840, 40_940_801]
    );
}

#[test]
fn triple_products_that_are_fractions_are_left_out() {
    let relators = [[commutator(&[1], &[2]), vec![-3, -3]].concat(), commutator(&[1], &[3])];
    let rational = Higher::of(&presented(3, &relators, "Q")).unwrap();
    assert_eq!(
        (rational.massey, rational.left_out[0].field, rational.bar_ranks[2]),
        (None, Omitted::Massey, 7)
    );
    assert_eq!(Higher::of(&presented(3, &relators, "Z3")).unwrap().massey_rank, Some(1));
}

#[test]
fn random_presentations_keep_their_group() {
    let (mut rng, mut with_massey) = (Rng::with_seed(6), 0);
    for round in 0..150 {
        let mut word = |most| {
            Vec::from_iter((0..rng.usize(1..=most)).map(|_| rng.i64(1..=3) * [1, -1][rng.usize(0..2)]))
        };
        let mut relator = |kind: usize| match kind % 3 {
            0 => word(8),
            1 => commutator(&word(2), &word(2)),
            _ => commutator(&commutator(&word(1), &word(2)), &word(1)),
        };
        let relators = [relator(round), relator(round / 3), relator(2)];
        let (ours, theirs) = [("Z2", "Z2"), ("Z3", "Z3"), ("Z5", "Z5"), ("Q", "Z1000003")][round % 4];
        let space = presented(3, &relators, ours);
        let higher = Higher::of(&space).unwrap();
        let mut given = higher.groups[0].clone();
        given.generators = 3;
        given.relators = Some(relators.iter().map(|word| word.iter().map(|&x| x as i32).collect()).collect());
        assert_eq!(
            plain::maps_from_group(3, &higher.groups[0]),
            plain::maps_from_group(3, &given),
            "{relators:?}"
        );
        assert_eq!(higher.bar_ranks, plain::bar_ranks(ring(theirs), &given), "{relators:?} over {ours}");
        let (b1, hb1) = (space.betti()[1] as i64, CupMatrix::of(&space).unwrap().hb1 as i64);
        assert_eq!(higher.bar_ranks[..2], [b1, b1 * b1 - hb1]);
        assert!(
            higher.massey_rank.is_none_or(|rank| rank as i64 == b1.pow(3) - higher.bar_ranks[2]),
            "{relators:?}"
        );
        with_massey += usize::from(higher.massey_rank > Some(0));
    }
    assert!(with_massey > 15, "{with_massey}");
}

#[test]
fn a_tangled_group_gets_what_fits_and_the_reason_for_the_rest() {
    let omitted = |higher: &Higher| Vec::from_iter(higher.left_out.iter().map(|omission| omission.field));
    let tangled = |generators: i64, length: usize| {
        let mut rng = Rng::with_seed(7);
        let mut word = || Vec::from_iter((0..length).map(|_| rng.i64(1..=generators)));
        [commutator(&word(), &word()), commutator(&commutator(&word(), &word()), &word())]
    };
    let higher = Higher::of(&presented(60, &tangled(60, 90), "Z3")).unwrap();
    assert_eq!((&higher.bar_ranks[..2], higher.bar_ranks.len()), (&[60, 60 * 60 - 1][..], 3));
    assert_eq!(omitted(&higher), [Omitted::BarRanks, Omitted::Massey]);

    let higher = Higher::of(&presented(600, &tangled(600, 200), "Z3")).unwrap();
    assert_eq!(higher.bar_ranks, [600, 600 * 600 - 1]);
    assert_eq!((higher.groups[0].generators, higher.groups[0].relator_count), (600, 2));
    assert!(higher.left_out[0].reason.starts_with("d₃ and d₄ are left out"));

    let higher = Higher::of(&presented(129, &[commutator(&commutator(&[1], &[2]), &[3])], "Z")).unwrap();
    assert_eq!((higher.bar_ranks[2], omitted(&higher)), (129 * 129 * 129 - 1, vec![Omitted::Massey]));
    assert!(higher.left_out[0].reason.contains("the limit is 128"));
}
