use glam::{IVec3, Vec3};
use voxcup_core::{Adjacency, Chain, Grid, PictureSpace, Space, report::Named};
use voxcup_scene::{Request, Role, Scene, Terms, of_picture};

use crate::{assert_draws, draw, noise, samples, solid_torus, sorted, space};

fn terms(space: &PictureSpace, chain: &Chain<voxcup_core::Cell>) -> Terms {
    space.terms(chain).into_iter().map(|term| (term.0, term.1)).collect()
}

/// The places of the voxels that a scene draws.
fn places(scene: &Scene) -> Vec<[i32; 3]> {
    let voxels = &scene.voxels[0];
    let indices = voxels.volume.runs().flat_map(|run| run.voxels());
    sorted(indices.map(|index| voxels.lattice.position(index.as_vec3()).as_ivec3().to_array()), false)
}

#[test]
fn a_chain_named_by_its_vertices_is_drawn_as_those_cells() {
    for space in samples() {
        let cells = space.cells().filter(|cell| cell.dimension() == 2).step_by(3);
        let chain = Chain::sum(space.ring(), cells.map(|cell| (cell, 1))).unwrap();
        let scene = draw(&space, Request::Chain { terms: terms(&space, &chain) });
        assert_draws(scene.pieces().map(|(_, shape, piece)| (shape, piece)), &space, chain.cells());
    }
}

#[test]
fn the_arcs_of_a_wall_s_cocycle_lead_out_of_its_cavity() {
    for adjacency in Adjacency::ALL {
        let is_black = |point: [i32; 3]| (IVec3::from(point) - 6).abs().max_element() > 1;
        let space = space(voxcup_core::Picture::from_fn([13; 3], is_black).unwrap(), adjacency);
        let scene = draw(&space, Request::Cochain { terms: terms(&space, &space.cocycle(2, 0).unwrap()) });
        let depth = |point: Vec3| (point - 6.0).abs().max_element();
        let (first, last) = (scene.tubes[0].centre, scene.tubes[scene.tubes.len() - 1].centre);
        assert!(depth(first) <= 2.0 && depth(last) >= 6.0, "{first} to {last}");
        assert_eq!(scene.pieces().filter(|piece| piece.0 == Role::Solid).count(), 2);
    }
}

#[test]
fn a_part_holds_the_voxels_of_its_ball_that_are_not_in_front() {
    for grid in [Grid::Cubic, Grid::Bcc] {
        let space = space(noise([12, 11, 10], 60, 1).placed([0; 3], grid), Adjacency::Fourteen);
        let (centre, radius, front) = (Vec3::new(5.0, 9.0, 4.0), 6.5, Vec3::new(1.0, -2.0, 0.5));
        let scene = |request| of_picture(&space, [1.0, 2.0, 1.0], &request).unwrap();
        let whole = scene(Request::Voxels);
        let is_kept = |place: &[i32; 3]| {
            let offset = IVec3::from(*place).as_vec3() - whole.extent.place(centre);
            offset.length() <= radius && offset.dot(front) <= 0.0
        };
        let expected: Vec<_> = places(&whole).into_iter().filter(is_kept).collect();
        assert!(expected.len() > 10);
        assert_eq!(places(&scene(Request::Part { centre, radius, front })), expected);
    }
}

#[test]
fn a_mask_stands_at_its_origin_and_must_fill_its_box() {
    let space = space(solid_torus(), Adjacency::Six);
    let mask = |data| Request::Mask { size: IVec3::new(2, 2, 1), data, origin: IVec3::new(3, 4, 5) };
    assert_eq!(places(&draw(&space, mask(vec![0, 1, 1, 0]))), [[3, 5, 5], [4, 4, 5]]);
    assert!(of_picture(&space, [1.0; 3], &mask(vec![1])).is_err());
}
