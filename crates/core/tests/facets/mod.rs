//! Simplicial complexes for tests, by their facets.
#![allow(dead_code)] // Each test file uses its own part.

use std::collections::{BTreeSet, HashMap};

use fastrand::Rng;
use voxcup_core::ComplexSpace;

pub fn random_facets(seed: u64) -> Vec<Vec<i64>> {
    let mut rng = Rng::with_seed(seed);
    let (vertices, size) = (rng.i64(7..13), rng.usize(3..6));
    (0..rng.usize(5..70)).map(|_| rng.choose_multiple(0..vertices, size)).collect()
}

/// Discs on two circles at vertex 0: a disc (m, n) winds m times around the first, then n around the second.
pub fn presented(discs: &[(usize, usize)]) -> Vec<Vec<i64>> {
    let mut facets = vec![vec![0, 1], vec![1, 2], vec![0, 2], vec![0, 3], vec![3, 4], vec![0, 4]];
    for (centre, &(m, n)) in (1..).map(|disc| 100 * disc).zip(discs) {
        let rim = [[0, 1, 2].repeat(m), [0, 3, 4].repeat(n)].concat();
        for i in 0..rim.len() {
            let j = (i + 1) % rim.len();
            let [a, b] = [i, j].map(|n| centre + 1 + n as i64);
            facets.extend([vec![rim[i], rim[j], a], vec![rim[j], a, b], vec![a, b, centre]]);
        }
    }
    facets
}

/// The staircase triangulation of a product.
pub fn product(left: &[Vec<i64>], right: &[Vec<i64>]) -> Vec<Vec<i64>> {
    let mut facets = Vec::new();
    for (a, b) in left.iter().flat_map(|a| right.iter().map(move |b| (a, b))) {
        let [a, b] = [a, b].map(|facet| Vec::from_iter(BTreeSet::from_iter(facet.iter().copied())));
        let steps = a.len() + b.len() - 2;
        for path in (0u32..1 << steps).filter(|path| path.count_ones() as usize == a.len() - 1) {
            let vertex = |n: usize| {
                let i = (path % (1 << n)).count_ones() as usize;
                100 * a[i] + b[n - i]
            };
            facets.push((0..=steps).map(vertex).collect());
        }
    }
    facets
}

pub fn sphere(dimension: i64) -> Vec<Vec<i64>> {
    (0..dimension + 2).map(|omitted| (0..dimension + 2).filter(|&v| v != omitted).collect()).collect()
}

pub fn klein_bottle() -> Vec<Vec<i64>> {
    let vertex = |x: i64, y: i64| if x == 4 { (4 - y) % 4 } else { 4 * x + y % 4 };
    let squares = (0..4).flat_map(|x| (0..4).map(move |y| (x, y)));
    squares
        .flat_map(|(x, y)| [0, 1].map(|n| vec![vertex(x, y), vertex(x + n, y + 1 - n), vertex(x + 1, y + 1)]))
        .collect()
}

pub fn space(facets: &[Vec<i64>], name: &str) -> ComplexSpace {
    ComplexSpace::new(facets, None, name.parse().unwrap()).unwrap()
}

pub fn projective_plane() -> Vec<Vec<i64>> {
    presented(&[(2, 0), (0, 1)])
}

pub fn torus() -> Vec<Vec<i64>> {
    product(&sphere(1), &sphere(1))
}

pub fn suspension(facets: &[Vec<i64>]) -> Vec<Vec<i64>> {
    let last = facets.iter().flatten().max().unwrap();
    facets.iter().flat_map(|facet| [1, 2].map(|pole| [&facet[..], &[last + pole]].concat())).collect()
}

/// Complexes that each have a vertex 0, joined there.
pub fn wedge(parts: &[Vec<Vec<i64>>]) -> Vec<Vec<i64>> {
    let moved = |(n, part): (i64, &Vec<Vec<i64>>)| {
        let vertex = |&v: &i64| if v == 0 { 0 } else { v + (n << 32) };
        Vec::from_iter(part.iter().map(|facet| facet.iter().map(vertex).collect()))
    };
    (0..).zip(parts).flat_map(moved).collect()
}

/// The same complex, with its vertices in another order.
pub fn shuffled(facets: &[Vec<i64>], seed: u64) -> Vec<Vec<i64>> {
    let (mut rng, mut names) = (Rng::with_seed(seed), HashMap::new());
    let mut rename = |&v: &i64| *names.entry(v).or_insert_with(|| rng.i64(..));
    facets.iter().map(|facet| facet.iter().map(&mut rename).collect()).collect()
}

/// A torus of side × side squares, with tubes between random triangles.
pub fn with_tubes(side: i64, tubes: usize, orientable: bool, seed: u64) -> Vec<Vec<i64>> {
    let vertex = |x: i64, y: i64| x % side * side + y % side;
    let squares = (0..side).flat_map(|x| (0..side).map(move |y| (x, y)));
    let triangle = |x, y, n| vec![vertex(x, y), vertex(x + 1 - n, y + n), vertex(x + 1, y + 1)];
    let mut facets = Vec::from_iter(squares.clone().flat_map(|(x, y)| [0, 1].map(|n| triangle(x, y, n))));
    let mut mouths = Vec::from_iter(squares.filter(|(x, y)| x % 4 == 0 && y % 4 == 0));
    Rng::with_seed(seed).shuffle(&mut mouths);
    for ends in mouths.chunks_exact(2).take(tubes) {
        let [p, mut q] =
            [0, 1].map(|n| std::mem::take(&mut facets[2 * vertex(ends[n].0, ends[n].1) as usize]));
        if orientable {
            q.reverse();
        }
        for (i, j) in [(0, 1), (1, 2), (2, 0)] {
            facets.extend([vec![p[i], p[j], q[i]], vec![q[i], q[j], p[j]]]);
        }
    }
    facets.retain(|facet| !facet.is_empty());
    facets
}
