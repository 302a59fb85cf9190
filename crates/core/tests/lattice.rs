//! The lattice path, held to the definitions and to the paper's algorithms on seeded pictures.

mod common;

use common::*;
use voxcup_core::{
    Adjacency, Chain, ComplexSpace, Error, Grid, Picture, PictureSpace, Ring, Space, lattice::count_cells,
    paper::Complex,
};

fn space(picture: &Picture, adjacency: Adjacency, ring: Ring) -> PictureSpace {
    PictureSpace::new(picture.clone(), adjacency, ring).unwrap()
}

#[test]
fn agrees_with_the_papers_algorithms() {
    let mut products = 0;
    for seed in 0..90 {
        let (picture, ring) =
            (any_picture(seed), ring(["Z2", "Z3", "Z", "Q", "Z2147483647"][seed as usize % 5]));
        let lattice = space(&picture, Adjacency::Fourteen, ring);
        let paper = ComplexSpace::of(Complex::of_picture(&picture).unwrap(), ring).unwrap();
        assert_eq!(lattice.cell_counts(), paper.cell_counts(), "seed {seed}");
        assert_eq!(invariants(&lattice), invariants(&paper), "seed {seed}");
        products += usize::from(invariants(&lattice).1 > 0);
    }
    assert!(products >= 30, "only {products} pictures have a product");
}

#[test]
fn generators_and_table_meet_the_definitions() {
    for seed in 0..90 {
        for adjacency in Adjacency::ALL {
            assert_bases(&space(
                &any_picture(seed),
                adjacency,
                ring(["Z", "Z", "Z2", "Z3"][seed as usize % 4]),
            ));
        }
    }
}

#[test]
fn so_do_they_when_there_are_too_many_to_shorten() {
    for (seed, adjacency, density) in
        [(1, Adjacency::Fourteen, 0.72), (2, Adjacency::Six, 0.8), (3, Adjacency::TwentySix, 0.45)]
    {
        let (mut rng, rings) = (fastrand::Rng::with_seed(seed), drilled(seed));
        let picture =
            Picture::from_fn([40, 13, 14], |p| if p[0] < 12 { rings.get(p) } else { rng.f64() < density });
        let space = space(&picture.unwrap(), adjacency, Ring::Z);
        assert!(space.betti()[1] > 128 && invariants(&space).1 > 0, "{:?}", invariants(&space));
        assert_bases(&space);
        assert_loops(&space, seed);
    }
}

#[test]
fn collapses_are_elementary_and_complete() {
    for seed in 0..45 {
        for adjacency in Adjacency::ALL {
            let space = space(&any_picture(seed), adjacency, Ring::Z);
            assert_eq!(assert_collapses(&space), space.thinned_cells().unwrap().collect());
            let mut left = space.picture().clone();
            for (layer, counts) in space.peel_layers().unwrap().zip(space.peel_counts().unwrap()) {
                layer.for_each(|voxel| left.set(voxel, false));
                assert_eq!(counts, count_cells(&left, adjacency));
            }
            assert_eq!(&left, space.skeleton().unwrap());
        }
    }
}

#[test]
fn loops_are_classified_and_filled() {
    for seed in 0..90 {
        for adjacency in Adjacency::ALL {
            assert_loops(
                &space(&any_picture(seed), adjacency, ring(["Z", "Z2", "Z5", "Q"][seed as usize % 4])),
                seed,
            );
        }
    }
}

/// One black point on each cell of the cubical complex, in a grid of twice the size.
fn subdivided(picture: &Picture, adjacency: Adjacency) -> Picture {
    let size = picture.size().map(|n| 2 * n + 1);
    Picture::from_fn(size, |p| {
        let mut voxels =
            all_points([2; 3]).map(|side| picture.get([0, 1, 2].map(|i| (p[i] - side[i]).div_euclid(2))));
        if adjacency == Adjacency::Six { voxels.all(|black| black) } else { voxels.any(|black| black) }
    })
    .unwrap()
}

#[test]
fn cubical_rings_are_those_of_their_subdivisions() {
    for seed in 0..120 {
        for adjacency in [Adjacency::Six, Adjacency::TwentySix] {
            let cubical = space(&any_picture(seed), adjacency, Ring::Z);
            let fine = subdivided(cubical.picture(), adjacency);
            assert_eq!(cubical.cell_counts().iter().sum::<u64>(), fine.count() as u64);
            assert_eq!(
                invariants(&cubical),
                invariants(&space(&fine, Adjacency::Fourteen, Ring::Z)),
                "seed {seed}"
            );
        }
    }
}

#[test]
fn cubical_rings_ignore_rotations_and_mirrors() {
    for seed in 0..144 {
        let (picture, mut rng, mut axes) = (any_picture(seed), fastrand::Rng::with_seed(seed), [0, 1, 2]);
        rng.shuffle(&mut axes);
        let (size, flips) = (picture.size(), [(); 3].map(|()| rng.bool()));
        let mut turned = Picture::blank(axes.map(|axis| size[axis])).unwrap();
        for p in picture.points() {
            turned.set(axes.map(|i| if flips[i] { size[i] as i32 - 1 - p[i] } else { p[i] }), true);
        }
        for adjacency in [Adjacency::Six, Adjacency::TwentySix] {
            let [a, b] = [&picture, &turned].map(|picture| space(picture, adjacency, Ring::Z));
            assert_eq!((a.cell_counts(), invariants(&a)), (b.cell_counts(), invariants(&b)), "seed {seed}");
        }
    }
}

#[test]
fn a_product_is_found_however_much_room_surrounds_it() {
    for seed in 0..60 {
        let small = any_picture(seed);
        let roomy = Picture::from_fn([70, 41, 40], |p| small.get([p[0] - 55, p[1] - 3, p[2] - 20])).unwrap();
        for adjacency in Adjacency::ALL {
            let [a, b] = [&small, &roomy].map(|picture| invariants(&space(picture, adjacency, Ring::Z)));
            assert_eq!(a, b, "seed {seed}");
        }
    }
}

#[test]
fn the_invariant_factor_is_the_linking_number() {
    for linking in 0..4 {
        let curves = [0.0, 0.5].map(|phase| on_torus(1.0, linking as f64, phase));
        let picture = block_minus([44, 44, 18], &[&curves[0], &curves[1]]);
        for adjacency in Adjacency::ALL {
            let mut space = space(&picture, adjacency, Ring::Z);
            let factors = Vec::from_iter((linking > 0).then_some(linking));
            assert_eq!(invariants(&space), (vec![1, 2, 2], factors.len(), Some(factors)));
            for p in [2, 3] {
                space.set_ring(ring(&format!("Z{p}")));
                assert_eq!(invariants(&space).1, usize::from(linking % p != 0));
            }
        }
    }
}

#[test]
fn knot_complements_do_not_collapse_but_are_solved() {
    for (p, q) in [(2.0, 3.0), (2.0, 5.0)] {
        for adjacency in Adjacency::ALL {
            let space = space(&block_minus([44, 44, 18], &[&on_torus(p, q, 0.0)]), adjacency, Ring::Z);
            assert_eq!(space.betti(), [1, 1, 1]);
            assert_bases(&space);
            (0..3).for_each(|seed| assert_loops(&space, seed));
        }
    }
}

#[test]
fn empty_single_full_and_flat_pictures() {
    let frame = Picture::from_fn([5, 1, 4], |p| p != [2, 0, 2] && p != [2, 0, 1]).unwrap();
    let cases = [
        (Picture::blank([0, 0, 0]).unwrap(), [0, 0, 0]),
        (Picture::from_mask([0, 3, 2], &[]).unwrap(), [0, 0, 0]),
        (Picture::blank([3, 4, 5]).unwrap(), [0, 0, 0]),
        (Picture::from_points(&[[7, -8, 9]], Grid::Cubic).unwrap(), [1, 0, 0]),
        (Picture::from_fn([65, 3, 4], |_| true).unwrap(), [1, 0, 0]),
        (Picture::from_fn([1, 1, 300], |_| true).unwrap(), [1, 0, 0]),
        (frame, [1, 1, 0]),
    ];
    for (picture, betti) in cases {
        for adjacency in Adjacency::ALL {
            let space = space(&picture, adjacency, Ring::Z2);
            assert_eq!(invariants(&space), (betti.to_vec(), 0, None));
            assert_bases(&space);
            assert_collapses(&space);
        }
    }
}

#[test]
fn bad_questions_are_refused() {
    let space = space(&Picture::from_fn([2, 1, 1], |_| true).unwrap(), Adjacency::Fourteen, Ring::Z);
    let edge = space.cells().find(|cell| cell.dimension() == 1).unwrap();
    assert_eq!(space.class(&Chain::of(edge)), Err(Error::NotACycle));
    assert_eq!(space.cycle(1, 0), Err(Error::NoSuchGenerator { degree: 1, index: 0 }));
    assert_eq!(space.cocycle(7, 0), Err(Error::NoSuchGenerator { degree: 7, index: 0 }));
    let bcc = Picture::from_points(&[[1, 1, 1]], Grid::Bcc).unwrap();
    assert!(matches!(PictureSpace::new(bcc, Adjacency::Six, Ring::Z), Err(Error::AdjacencyOffGrid)));
}
