//! Holes, held to their definition: distances by brute force, and bars by the plain reduction.

#[path = "persistence/plain.rs"]
mod plain;

use fastrand::Rng;
use plain::{plain_bars, points};
use voxcup_core::{
    Adjacency, Cell, Chain, Error, Grid, Picture, PictureSpace, Point, Ring, Space,
    lattice::betti_numbers,
    persistence::{Holes, Witness},
};

/// Noise, or blobs with a few specks.
fn picture(seed: u64, side: usize) -> Picture {
    let mut rng = Rng::with_seed(seed);
    let (size, density) = ([(); 3].map(|()| rng.usize(side - 3..=side)), 0.25 + 0.65 * rng.f64());
    let waves = [(); 5].map(|()| [(); 4].map(|()| 2.4 * rng.f64() - 1.2));
    let field =
        |[x, y, z]: [f64; 3]| waves.iter().map(|[a, b, c, d]| (a * x + b * y + c * z + d).sin()).sum::<f64>();
    Picture::from_fn(size, |point| match seed % 2 {
        0 => rng.f64() < density,
        _ => (field(point.map(f64::from)) < 0.6) != (rng.f64() < 0.01),
    })
    .unwrap()
}

fn signed_distance(picture: &Picture, spacing: [f64; 3], from: Point) -> f64 {
    let around = points(picture.size().map(|n| n + 4)).map(|point| point.map(|n| n - 2));
    let start = picture.coordinates(from);
    let distance = |to: Point| {
        let to = picture.coordinates(to);
        (0..3).map(|axis| ((to[axis] - start[axis]) as f64 * spacing[axis]).powi(2)).sum::<f64>().sqrt()
    };
    let least =
        around.filter(|&to| picture.get(to) != picture.get(from)).map(distance).fold(f64::INFINITY, f64::min);
    if picture.get(from) { -least } else { least }
}

#[test]
fn holes_are_the_bars_of_the_signed_distance_that_span_zero() {
    let mut found = [0; 3];
    for seed in 0..18 {
        let (spacing, grid) =
            [([1.0; 3], Grid::Cubic), ([0.3, 0.7, 1.9], Grid::Cubic), ([0.5; 3], Grid::Bcc)]
                [seed as usize % 3];
        let picture = picture(seed, 10).placed([3, -1, 0], grid);
        let size = picture.size();
        let distances: Vec<f64> =
            points(size).map(|point| signed_distance(&picture, spacing, point)).collect();
        let at = |[x, y, z]: Point| distances[x as usize + size[0] * (y as usize + size[1] * z as usize)];
        let rounded = |radius: f64| (radius * 1e9).round();
        for adjacency in
            Adjacency::ALL.into_iter().filter(|&a| grid == Grid::Cubic || a == Adjacency::Fourteen)
        {
            let holes = Holes::of(&picture, spacing, adjacency, &mut |_| ()).unwrap();
            assert_eq!(holes.list().map(|list| list.len()), betti_numbers(&picture, adjacency));
            for (degree, (list, bars)) in
                holes.list().into_iter().zip(plain_bars(size, adjacency, at)).enumerate()
            {
                assert!(list.is_sorted_by(|a, b| a.size() >= b.size()));
                let mut radii = Vec::new();
                for (index, hole) in list.iter().enumerate() {
                    let (thin, wide) = holes.voxels(degree, index).unwrap();
                    assert_eq!(
                        (hole.thin_at, hole.wide_at),
                        (picture.coordinates(thin), wide.map(|p| picture.coordinates(p)))
                    );
                    radii.push([hole.thickness, hole.breadth.unwrap_or(f64::INFINITY)].map(rounded));
                    assert_eq!(radii[index], [-at(thin), wide.map_or(f64::INFINITY, at)].map(rounded));
                }
                let spanning = bars.into_iter().filter(|&(birth, death)| birth < 0.0 && 0.0 < death);
                let mut expected: Vec<_> =
                    spanning.map(|(birth, death)| [-birth, death].map(rounded)).collect();
                radii.sort_by(|a, b| a.partial_cmp(b).unwrap());
                expected.sort_by(|a, b| a.partial_cmp(b).unwrap());
                assert_eq!(radii, expected, "seed {seed}, {adjacency:?}, degree {degree}");
                found[degree] += list.len();
            }
        }
    }
    assert!(found.iter().all(|&n| n > 40), "{found:?}");
}

/// A path of voxels as a 1-chain. Under 26 it runs along the cubes' edges, through a corner that each
/// voxel shares with the next.
fn chain(path: &[Point], adjacency: Adjacency) -> Chain<Cell> {
    let steps = path.iter().zip(path.iter().cycle().skip(1)).map(|(&a, &b)| (a, b));
    let mut edges: Vec<(Point, Point)> = steps.collect();
    if adjacency == Adjacency::TwentySix {
        let along_edges = |from: Point, to: Point| {
            let corner =
                move |axes: usize| [0, 1, 2].map(|axis| if axis < axes { to[axis] } else { from[axis] });
            (0..3).map(move |n| (corner(n), corner(n + 1))).filter(|(a, b)| a != b)
        };
        let through_corner = |(a, b): (Point, Point)| {
            let shared = [0, 1, 2].map(|axis| a[axis].max(b[axis]));
            along_edges(a, shared).chain(along_edges(b, shared))
        };
        edges = edges.into_iter().flat_map(through_corner).collect();
    }
    let edge = |(a, b): (Point, Point)| (Cell::spanned(adjacency, &[a.min(b), a.max(b)]).unwrap(), 1);
    Chain::sum(Ring::Z2, edges.into_iter().map(edge)).unwrap()
}

#[test]
fn each_hole_has_its_own_loop_or_voxels() {
    let mut loops = 0;
    for (seed, adjacency) in (0..36).zip(Adjacency::ALL.into_iter().cycle()) {
        let picture = picture(seed, 13);
        let holes = Holes::of(&picture, [1.0; 3], adjacency, &mut |_| ()).unwrap();
        let space = PictureSpace::new(picture.clone(), adjacency, Ring::Z2).unwrap();
        let cocycles: Vec<_> = (0..space.betti()[1]).map(|index| space.cocycle(1, index).unwrap()).collect();
        let mut voxels = [0; 3];
        for (degree, index) in (0..3).flat_map(|q| (0..space.betti()[q]).map(move |index| (q, index))) {
            let (thin, wide) = holes.voxels(degree, index).unwrap();
            match holes.witness(degree, index).unwrap() {
                Witness::Loop(path) => {
                    assert!(path[0] == thin && path.iter().all(|&voxel| picture.get(voxel)));
                    let cycle = chain(&path, adjacency);
                    assert!(
                        cocycles.iter().any(|cocycle| cocycle.on(Ring::Z2, &cycle).unwrap() != 0),
                        "seed {seed}"
                    );
                    loops += 1;
                }
                Witness::Voxels(part) => {
                    let seed = if degree == 0 { thin } else { wide.unwrap() };
                    assert!(part.get([0, 1, 2].map(|axis| seed[axis] - part.origin()[axis] as i32)));
                    voxels[degree] += part.count();
                }
                _ => unreachable!(),
            }
        }
        assert_eq!(voxels, [picture.count(), 0, picture.fill(adjacency).unwrap().count() - picture.count()]);
    }
    assert!(loops > 1000, "{loops}");
}

#[test]
fn a_loop_goes_round_the_opening_where_its_breadth_is() {
    // A thin wall parts a long, narrow slit from a wider opening, round which the way is shorter.
    let open = |x: i32, y: i32| {
        (7..=9).contains(&y) && (5..40).contains(&x) || (5..=11).contains(&y) && (41..48).contains(&x)
    };
    let picture = Picture::from_fn([53, 17, 9], |[x, y, _]| !open(x, y)).unwrap();
    for adjacency in Adjacency::ALL {
        let holes = Holes::of(&picture, [1.0; 3], adjacency, &mut |_| ()).unwrap();
        let index = holes.list()[1].iter().position(|hole| hole.thickness == 1.0).unwrap();
        let Witness::Loop(path) = holes.witness(1, index).unwrap() else { panic!("a tunnel has a loop") };
        assert!(holes.list()[1][index].wide_at.unwrap()[0] < 40 && path.iter().any(|voxel| voxel[0] < 5));
    }
}

#[test]
fn blank_and_full_pictures_and_bad_spacing() {
    let holes = |black: bool, spacing| {
        Holes::of(&Picture::from_fn([5; 3], |_| black)?, spacing, Adjacency::Six, &mut |_| ())
    };
    assert!(holes(false, [1.0; 3]).unwrap().list().iter().all(Vec::is_empty));
    let block = holes(true, [2.0, 1.0, 2.0]).unwrap().list()[0][0];
    assert_eq!((block.thickness, block.breadth, block.thin_at[1]), (3.0, None, 2));
    for spacing in [[0.0; 3], [1.0, f64::NAN, 1.0], [-1.0; 3], [f64::INFINITY; 3], [1.0, 1.0, 1e10]] {
        assert_eq!(holes(true, spacing).err(), Some(Error::BadSpacing));
    }
}
