//! Random pictures, where the group must agree with the ring.

use fastrand::Rng;
use voxcup_core::{
    Adjacency, Chain, CupMatrix, Picture, PictureSpace, Ring, Space,
    invariants::higher::{FundamentalGroups, GroupKind, Higher},
    walk,
};

use crate::{
    braids::{self, BORROMEAN, complement},
    common::{any_picture, ring},
    plain,
};

/// b₁ of each piece.
fn tunnels(space: &PictureSpace) -> Vec<i64> {
    let cycles = space.cycles(1, 0..space.betti()[1]).unwrap();
    let starts =
        Vec::from_iter(cycles.iter().map(|cycle| space.vertices(cycle.terms()[0].0).next().unwrap()));
    let count = |piece: &Chain<_>| starts.iter().map(|&start| piece.coefficient(start)).sum();
    space.cocycles(0, 0..space.betti()[0]).unwrap().iter().map(count).collect()
}

#[test]
fn d1_is_b1_and_d2_is_its_square_less_hb1() {
    let mut with_products = 0;
    for seed in 0..180 {
        let (adjacency, ring) = (Adjacency::ALL[seed / 3 % 3], ring(["Z2", "Z3", "Q", "Z"][seed % 4]));
        let space = PictureSpace::new(any_picture(seed as u64), adjacency, ring).unwrap();
        let (higher, hb1) = (Higher::of(&space).unwrap(), CupMatrix::of(&space).unwrap().hb1 as i64);
        let tunnels = tunnels(&space);
        // With d₃ there, d₂ has come from the group and not from the ring.
        assert_eq!(higher.bar_ranks.len(), 4, "seed {seed}");
        assert_eq!(higher.bar_ranks[0], space.betti()[1] as i64);
        assert_eq!(higher.bar_ranks[1], tunnels.iter().map(|b| b * b).sum::<i64>() - hb1, "seed {seed}");
        assert_eq!(higher.groups.len(), tunnels.len());
        for (group, b1) in higher.groups.iter().zip(tunnels) {
            assert_eq!(group.alexander.is_some(), b1 == 1);
            assert!(group.relator_count > 0 || group.generators as i64 == b1);
        }
        with_products += usize::from(hb1 > 0);
    }
    assert!(with_products > 60);
}

#[test]
fn the_triple_products_have_rank_b1_cubed_less_d3() {
    let (mut rng, mut ranks) = (Rng::with_seed(3), Vec::new());
    for round in 0..18 {
        // Each factor is a pure braid whose linking numbers are 0, or over Z/2 even.
        let ring = ring(["Z2", "Z3", "Z"][round / 3 % 3]);
        let mut braid = Vec::new();
        for _ in 0..2 {
            let core = if ring == Ring::Z2 && rng.bool() { &[2; 4] } else { BORROMEAN };
            let tangle = braids::random(&mut rng, 4, 3);
            braid.extend([&tangle[..], core, &braids::inverse(&tangle)].concat());
        }
        let space = PictureSpace::new(complement(4, &braid), Adjacency::ALL[round % 3], ring).unwrap();
        let higher = Higher::of(&space).unwrap();
        assert_eq!(higher.massey_rank, Some(64 - higher.bar_ranks[2] as usize), "{braid:?}");
        ranks.extend(higher.massey_rank);
    }
    assert!(ranks.contains(&2) && ranks.contains(&3));
}

#[test]
fn the_ranks_are_those_of_plain_linear_algebra() {
    let mut rng = Rng::with_seed(4);
    for round in 0..40 {
        let braid: Vec<i32> =
            braids::random(&mut rng, 4, 7).iter().flat_map(|&x| vec![x; 1 + rng.usize(0..2)]).collect();
        let over = |ring| {
            Higher::of(&PictureSpace::new(complement(4, &braid), Adjacency::Six, ring).unwrap()).unwrap()
        };
        let (ours, theirs) = [("Z2", "Z2"), ("Z3", "Z3"), ("Q", "Z1000003")][round % 3];
        let higher = over(ring(ours));
        assert_eq!(higher.bar_ranks, plain::bar_ranks(ring(theirs), &higher.groups[0]), "{braid:?}");
    }
}

#[test]
fn generators_are_loops_at_one_point_that_meet_the_relators() {
    for seed in 0..18 {
        let picture =
            if seed < 9 { any_picture(seed) } else { complement(4, braids::KNOTS[seed as usize - 9].1) };
        let space = PictureSpace::new(picture, Adjacency::ALL[seed as usize / 3 % 3], Ring::Z).unwrap();
        let groups = FundamentalGroups::of(&space).unwrap();
        let mut met = Vec::new();
        for (piece, group) in Higher::from_groups(&space, &groups).unwrap().groups.iter().enumerate() {
            let loops =
                Vec::from_iter((0..group.generators).map(|n| groups.generator(&space, piece, n).unwrap()));
            let class = |path: &Vec<_>| {
                let (passed, cycle) = walk(&space, path, false).unwrap();
                assert_eq!((&passed, path[0], path.last()), (path, loops[0][0], Some(&loops[0][0])));
                assert_eq!(space.cocycle(0, piece).unwrap().coefficient(path[0]), 1);
                space.class(&cycle).unwrap()
            };
            let classes: Vec<_> = loops.iter().map(class).collect();
            for relator in group.relators.iter().flatten() {
                let letters =
                    Chain::sum(Ring::Z, relator.iter().map(|x| (x.unsigned_abs(), x.signum().into())))
                        .unwrap();
                assert!(letters.map(Ring::Z, |n| classes[n as usize - 1].iter()).unwrap().is_empty());
            }
            met.extend(classes.iter().flat_map(Chain::cells));
            assert!(groups.generator(&space, piece, group.generators).is_err());
        }
        assert!((0..space.betti()[1]).all(|n| met.contains(&n)));
    }
}

#[test]
fn a_free_group_of_any_rank_has_the_ranks_that_a_result_can_hold() {
    let scaffold =
        Picture::from_fn([41; 3], |point| point.iter().filter(|&n| n % 2 == 0).count() >= 2).unwrap();
    let free = Higher::of(&PictureSpace::new(scaffold, Adjacency::Six, Ring::Z).unwrap()).unwrap();
    let b1: i64 = 3 * 21 * 21 * 20 - 21 * 21 * 21 + 1;
    assert_eq!(
        (free.groups[0].kind, &free.bar_ranks[..]),
        (Some(GroupKind::Free), &[b1, b1 * b1, b1.pow(3)][..])
    );
    assert!(free.left_out[0].reason.contains("2^53"));
}

#[test]
fn an_empty_picture_has_no_group() {
    let space =
        PictureSpace::new(Picture::from_fn([2; 3], |_| false).unwrap(), Adjacency::Six, Ring::Z).unwrap();
    let higher = Higher::of(&space).unwrap();
    assert_eq!((higher.groups.len(), higher.bar_ranks, higher.massey), (0, vec![0; 4], Some(Vec::new())));
}
