//! The tests for a simple voxel, on every link that there is.

use fastrand::Rng;

use crate::{
    Point,
    lattice::{
        Adjacency, Cell,
        thin::{
            simple::{OCTAHEDRON, SIMPLE_14},
            star::Star,
        },
    },
    picture::block,
};

const CENTRE: u32 = 1 << 13;

fn bit([x, y, z]: Point) -> u32 {
    1 << (13 + x + 3 * y + 9 * z)
}

/// The cells at a voxel, each with its voxels as a pattern and its faces as a set of these cells.
struct Cells(Vec<(Cell, u32, u128)>);

impl Cells {
    fn new(adjacency: Adjacency) -> Cells {
        let all: Vec<Cell> = Star::of(adjacency).cells().collect();
        let member =
            |(face, _): (Cell, i64)| all.iter().position(|&cell| cell == face).map_or(0, |n| 1u128 << n);
        Cells(
            all.iter()
                .map(|&cell| (cell, cell.voxels().map(bit).sum(), cell.faces().map(member).sum()))
                .collect(),
        )
    }

    /// The Betti numbers over Z/2 of K relative to K less the voxel. These are the link's reduced
    /// ones, one degree up. A link lies in a sphere, so it is contractible if they are all zero.
    fn betti(&self, adjacency: Adjacency, pattern: u32) -> [usize; 4] {
        let is_in = |voxels: u32, black: u32| match adjacency {
            Adjacency::TwentySix => voxels & black != 0,
            _ => voxels & !black == 0,
        };
        let leaves = |voxels: u32| is_in(voxels, pattern) && !is_in(voxels, pattern & !CENTRE);
        let leaving: u128 = self.0.iter().enumerate().map(|(n, cell)| u128::from(leaves(cell.1)) << n).sum();
        let (mut betti, mut boundaries) = ([0; 4], Vec::<u128>::new());
        for &(cell, _, faces) in self.0.iter().rev().filter(|cell| leaves(cell.1)) {
            match boundaries.iter().fold(faces & leaving, |rest, known| rest.min(rest ^ known)) {
                0 => betti[cell.dimension()] += 1,
                boundary => {
                    betti[cell.dimension() - 1] -= 1;
                    boundaries.push(boundary);
                }
            }
        }
        betti
    }

    fn check(&self, adjacency: Adjacency, pattern: u32, is_simple: bool) {
        let (betti, star) = (self.betti(adjacency, pattern), Star::of(adjacency));
        assert_eq!(is_simple, betti == [0; 4], "{pattern:o} under {adjacency:?}");
        assert_eq!(star.is_opening(pattern), betti == [0, 0, 1, 0], "{pattern:o} under {adjacency:?}");
        if is_simple {
            assert_eq!(2 * star.collapses([0; 3], pattern).len(), star.dimensions(pattern).count());
        }
    }
}

#[test]
fn under_14_a_voxel_is_simple_when_its_link_is_contractible() {
    let (adjacency, cells) = (Adjacency::Fourteen, Cells::new(Adjacency::Fourteen));
    let steps: Vec<Point> = block().filter(|&step| step == [0; 3] || adjacency.is_step(step)).collect();
    for set in (0..1 << 15).filter(|set| set >> 7 & 1 == 1) {
        let pattern = steps.iter().enumerate().map(|(n, &step)| (set as u32 >> n & 1) * bit(step)).sum();
        cells.check(adjacency, pattern, SIMPLE_14.get(set));
    }
}

#[test]
fn so_it_is_under_6_and_26() {
    // The links are the subcomplexes of an octahedron: a voxel counts if those between it and the centre do.
    let between = |step: Point| {
        (0..3)
            .filter(move |&axis| step[axis] != 0)
            .map(move |axis| bit([0, 1, 2].map(|other| if other == axis { 0 } else { step[other] })))
            .sum::<u32>()
    };
    let mut links = vec![CENTRE];
    for count in 1..=3 {
        for step in block().filter(|step| step.iter().filter(|&&n| n != 0).count() == count) {
            let fit: Vec<u32> = links.iter().copied().filter(|link| between(step) & !link == 0).collect();
            links.extend(fit.into_iter().map(|link| link | bit(step)));
        }
    }
    assert_eq!(links.len(), 15_935);
    let (mut rng, cubical) =
        (Rng::with_seed(1), [Adjacency::Six, Adjacency::TwentySix].map(|a| (a, Cells::new(a))));
    for link in links {
        let idle: u32 = block().filter(|&step| between(step) & !link != 0).map(bit).sum();
        for pattern in [link, link | idle & rng.u32(..)] {
            for ((adjacency, cells), pattern) in
                cubical.iter().zip([pattern, !pattern & 0o777_777_777 | CENTRE])
            {
                cells.check(*adjacency, pattern, OCTAHEDRON.is_simple(*adjacency, pattern));
            }
        }
    }
}
