use std::collections::BTreeSet;

use glam::Vec3;
use voxcup_core::{ComplexSpace, Ring, Space};
use voxcup_scene::{Request, Scene, layout, of_complex};

use crate::{assert_draws, corners, draw, key, piece_key, samples, sorted};

/// Asserts that at a time a scene shows the maximal cells among `cells`.
fn assert_shows<S: Space>(scene: &Scene, time: f32, space: &S, cells: &BTreeSet<S::Cell>) {
    let maximal =
        cells.iter().filter(|&&cell| space.cofaces(cell).all(|(coface, _)| !cells.contains(&coface)));
    let alive = scene.pieces().filter(|(_, _, piece)| piece.is_alive(time));
    assert_draws(alive.map(|(_, shape, piece)| (shape, piece)), space, maximal.copied());
}

#[test]
fn complexes_are_drawn_by_their_maximal_cells() {
    for space in samples() {
        assert_shows(&draw(&space, Request::Complex), 0.0, &space, &space.cells().collect());
        let thinned = space.cells().filter(|&cell| space.survives(cell).unwrap()).collect();
        assert_shows(&draw(&space, Request::Thinned), 0.0, &space, &thinned);
    }
}

#[test]
fn solids_face_outward_and_know_their_outer_faces() {
    for space in samples() {
        let mut outer = Vec::new();
        for (_, shape, piece) in draw(&space, Request::Complex).pieces().filter(|p| p.1.dimension() == 3) {
            for (k, polygon) in piece.outlines(shape).into_iter().enumerate() {
                let normal = (polygon[1] - polygon[0]).cross(polygon[2] - polygon[0]);
                assert!(normal.dot(polygon[0] - piece.at(shape.centre())) > 0.0);
                outer.extend((piece.outer_faces as u32 >> k & 1 == 1).then(|| key(polygon)));
            }
        }
        let boundary =
            space.cells().filter(|&cell| cell.dimension() == 2 && space.cofaces(cell).count() == 1);
        assert_eq!(sorted(outer, false), sorted(boundary.map(|cell| key(corners(&space, cell))), false));
    }
}

#[test]
fn each_moment_of_a_collapse_is_the_complex_then_left() {
    for space in samples() {
        let (scene, pairs) = (draw(&space, Request::Collapse), space.collapses().unwrap());
        let timeline = scene.timeline.as_ref().unwrap();
        assert_eq!(timeline.counts.len(), pairs.len() + 1);
        let mut cells: BTreeSet<_> = space.cells().collect();
        for (step, pair) in pairs.iter().enumerate() {
            if step % 16 == 0 {
                assert_shows(&scene, step as f32, &space, &cells);
            }
            let [coface, free] = scene.pair_at(step as f32).unwrap().map(|part| {
                sorted(part.pieces().flat_map(|(_, shape, piece)| piece_key(shape, piece)), true)
            });
            assert_eq!([coface, free], [pair.coface, pair.free].map(|cell| key(corners(&space, cell))));
            assert!(cells.remove(&pair.free) && cells.remove(&pair.coface));
            let left = [0, 1, 2, 3].map(|q| cells.iter().filter(|cell| cell.dimension() == q).count() as u32);
            assert_eq!(timeline.counts[step + 1], left);
        }
        assert_shows(&scene, pairs.len() as f32, &space, &cells);
        assert!(scene.pair_at(pairs.len() as f32).is_none());
    }
}

fn laid_out(facets: &[Vec<i64>]) -> ComplexSpace {
    let mut space = ComplexSpace::new(facets, None, Ring::Z).unwrap();
    space.place(layout(&space)).unwrap();
    space
}

#[test]
fn a_layout_parts_vertices_and_evens_edges() {
    let at = |i: i64, j: i64| i % 12 * 6 + j % 6;
    let squares = (0..12).flat_map(|i| (0..6).map(move |j| (i, j)));
    let torus =
        squares.flat_map(|(i, j)| [at(i + 1, j), at(i, j + 1)].map(|v| vec![at(i, j), v, at(i + 1, j + 1)]));
    for facets in [torus.collect(), vec![vec![0, 1, 2, 3]], vec![vec![0], vec![1, 2], vec![3, 4, 5]]] {
        let space = laid_out(&facets);
        let of_dimension = |q| {
            space
                .cells()
                .filter(|&cell| space.dimension(cell) == q)
                .map(|c| corners(&space, c))
                .collect::<Vec<_>>()
        };
        let points: Vec<Vec3> = of_dimension(0).concat();
        for (k, point) in points.iter().enumerate() {
            assert!(points[..k].iter().all(|other| other.distance(*point) > 0.15));
        }
        assert!(of_dimension(1).iter().all(|ends| (0.3..2.5).contains(&ends[0].distance(ends[1]))));
    }
}

#[test]
fn a_simplex_above_dimension_3_is_drawn_as_its_tetrahedra() {
    let space = laid_out(&[(0..5).collect()]);
    let scene = of_complex(&space, &Request::Complex).unwrap();
    let solids = scene.pieces().filter(|p| p.1.dimension() == 3).map(|(_, shape, piece)| (shape, piece));
    assert_draws(solids, &space, space.cells().filter(|&cell| space.dimension(cell) == 3));
    assert!(scene.note.is_some());
    let counts = of_complex(&space, &Request::Collapse).unwrap().timeline.unwrap().counts;
    assert_eq!(counts.last(), Some(&[1, 0, 0, 0]));
}
