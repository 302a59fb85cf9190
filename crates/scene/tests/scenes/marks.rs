use std::f32::consts::TAU;

use glam::{Vec2, Vec3, Vec3Swizzles};
use voxcup_core::{Adjacency, Ring, Space};
use voxcup_scene::{Piece, Request, Role, Scene, Shape, of_picture};

use crate::{assert_draws, corners, draw, solid_torus, space};

fn pieces(scene: &Scene, role: Role, dimension: usize) -> impl Iterator<Item = (Shape, &Piece)> {
    let wanted = scene.pieces().filter(move |piece| (piece.0, piece.1.dimension()) == (role, dimension));
    wanted.map(|(_, shape, piece)| (shape, piece))
}

/// How many times some segments go round the torus's axis.
fn winding(segments: impl Iterator<Item = (Vec3, Vec3, f32)>) -> i32 {
    let spoke = |point: Vec3| point.xy() - Vec2::splat(12.0);
    (segments.map(|(from, to, weight)| weight * spoke(from).angle_to(spoke(to))).sum::<f32>() / TAU).round()
        as i32
}

#[test]
fn a_tube_is_closed_and_follows_its_cycle_in_its_direction() {
    for (adjacency, thinned) in Adjacency::ALL.into_iter().flat_map(|a| [(a, false), (a, true)]) {
        let space = space(solid_torus(), adjacency);
        let cycle = space.cycle(1, 0).unwrap();
        let cycle = if thinned { space.thin(&cycle).unwrap() } else { cycle };
        let tube = draw(&space, Request::Cycle { degree: 1, index: 0, thinned }).tubes;
        assert_eq!(tube[0].centre, tube[tube.len() - 1].centre);

        let edges: Vec<_> = cycle.iter().map(|(edge, c)| (corners(&space, edge), c as f32)).collect();
        let turns = winding(edges.iter().map(|(ends, c)| (ends[0], ends[1], *c)));
        assert_eq!(turns.abs(), 1);
        assert_eq!(winding(tube.windows(2).map(|two| (two[0].centre, two[1].centre, 1.0))), turns);
        assert!(tube.iter().all(|ring| edges.iter().any(|(ends, _)| ends[0].distance(ring.centre) < 1.8)));
    }
}

#[test]
fn arrowheads_point_forward_and_only_where_signs_matter() {
    let mut space = space(solid_torus(), Adjacency::Fourteen);
    for (ring, heads) in [("Z2", false), ("Z3", true), ("Q", true), ("Z", true)] {
        space.set_ring(ring.parse::<Ring>().unwrap());
        let tube = draw(&space, Request::Cycle { degree: 1, index: 0, thinned: false }).tubes;
        let widenings = tube.windows(2).filter(|two| two[1].radius > two[0].radius.max(two[0].gauge));
        let lengths: Vec<f32> = widenings.map(|two| two[0].centre.distance(two[1].centre)).collect();
        assert_eq!(!lengths.is_empty(), heads);
        assert!(lengths.iter().all(|&length| length < 0.1));
    }
}

#[test]
fn a_membrane_meets_just_the_edges_of_the_fence() {
    for adjacency in Adjacency::ALL {
        let space = space(solid_torus(), adjacency);
        let cocycle = space.cocycle(1, 0).unwrap();
        let scene = draw(&space, Request::Cocycle { degree: 1, index: 0, thinned: false });
        assert_draws(pieces(&scene, Role::Fence, 1), &space, cocycle.cells());
        assert!(pieces(&scene, Role::Membrane, 2).count() > cocycle.len());

        let membrane = scene.pieces().filter(|piece| piece.0 == Role::Membrane);
        let points: Vec<Vec3> = membrane.flat_map(|(_, _, piece)| [piece.origin, piece.x, piece.y]).collect();
        for edge in space.cells().filter(|cell| cell.dimension() == 1) {
            let [a, b] = corners(&space, edge)[..] else { unreachable!() };
            let is_met = points.iter().any(|p| p.distance(a) + p.distance(b) < a.distance(b) + 1e-4);
            assert_eq!(is_met, cocycle.coefficient(edge) != 0);
        }
    }
}

#[test]
fn products_and_generators_of_even_degree_are_their_cells() {
    for adjacency in Adjacency::ALL {
        let space = space(solid_torus().hollow(), adjacency);
        let product = space.cup(&space.cocycle(1, 0).unwrap(), &space.cocycle(1, 1).unwrap()).unwrap();
        let (index, thinned) = (0, false);
        for (request, role, degree, chain) in [
            (Request::Product { i: 0, j: 1, thinned }, Role::Accent, 2, Ok(product)),
            (Request::Cycle { degree: 2, index, thinned }, Role::Sheet, 2, space.cycle(2, 0)),
            (Request::Cocycle { degree: 2, index, thinned }, Role::Accent, 2, space.cocycle(2, 0)),
            (Request::Cycle { degree: 0, index, thinned }, Role::Solid, 0, space.cycle(0, 0)),
            (Request::Cocycle { degree: 0, index, thinned }, Role::Solid, 0, space.cocycle(0, 0)),
        ] {
            let chain = chain.unwrap();
            assert!(!chain.is_empty());
            assert_draws(pieces(&draw(&space, request), role, degree), &space, chain.cells());
        }
    }
}

#[test]
fn a_loop_is_filled_only_if_it_bounds() {
    let space = space(solid_torus(), Adjacency::Fourteen);
    let is_filled = |waypoints: [[f32; 3]; 3]| {
        let scene = draw(&space, Request::Loop { waypoints: waypoints.map(Vec3::from).to_vec() });
        assert_eq!(
            pieces(&scene, Role::Solid, 0).map(|(_, ball)| ball.origin.to_array()).collect::<Vec<_>>(),
            waypoints
        );
        assert!(!scene.tubes.is_empty());
        pieces(&scene, Role::Sheet, 2).count() > 0
    };
    assert!(is_filled([[20.0, 10.0, 4.0], [20.0, 14.0, 4.0], [20.0, 12.0, 7.0]]));
    assert!(!is_filled([[20.0, 12.0, 4.0], [8.0, 19.0, 4.0], [8.0, 5.0, 4.0]]));
}

#[test]
fn a_generator_that_is_not_there_is_an_error() {
    let request = Request::Cycle { degree: 2, index: 0, thinned: false };
    assert!(of_picture(&space(solid_torus(), Adjacency::Six), [1.0; 3], &request).is_err());
}
