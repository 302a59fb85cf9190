use glam::{IVec3, Vec3};
use voxcup_core::{Adjacency, Grid, Picture, Space};
use voxcup_scene::{Face, Lattice, Request, Run, Step, Values, Voxels, of_picture};

use crate::{draw, noise, samples, sorted, space};

/// Each face with its voxel and the step across it.
fn faces(voxels: &Voxels) -> Vec<(IVec3, IVec3, Face)> {
    let walls = voxels.lattice.walls();
    let steps = walls.iter().zip(&voxels.faces_by_wall).flat_map(|(wall, &count)| vec![wall.step; count]);
    steps
        .zip(&voxels.faces)
        .map(|(step, &face)| (voxels.volume.voxel(face.site as usize), step, face))
        .collect()
}

#[test]
fn voxels_tile_space() {
    for (grid, adjacency) in [(Grid::Cubic, Adjacency::Six), (Grid::Bcc, Adjacency::Fourteen)] {
        let lattice = Lattice::new(grid, Vec3::new(1.0, 2.0, 0.5));
        let walls = lattice.walls();
        assert_eq!(
            sorted(walls.iter().map(|w| w.step.to_array()), false),
            sorted(adjacency.neighbours(), false)
        );
        // Signed, so that a wall that runs clockwise would spoil it.
        let cone =
            |corners: &[Vec3]| corners[1..].windows(2).map(|c| corners[0].dot(c[0].cross(c[1]))).sum::<f32>();
        let volume: f32 = walls.iter().map(|wall| cone(&wall.corners) / 6.0).sum();
        assert!((volume - lattice.basis().determinant().abs()).abs() < 1e-4);
        for wall in &walls {
            let middle = wall.corners.iter().sum::<Vec3>() / wall.corners.len() as f32;
            assert_eq!(lattice.voxel_at(middle - 0.01 * wall.normal), IVec3::ZERO);
            assert_eq!(lattice.voxel_at(middle + 0.01 * wall.normal), wall.step);
        }
    }
}

#[test]
fn faces_are_those_between_black_and_white() {
    for space in samples() {
        let (picture, scene) = (space.picture(), draw(&space, Request::Voxels));
        let walls = scene.voxels[0].lattice.walls();
        let all =
            picture.points().flat_map(|voxel| walls.iter().map(move |wall| (voxel, wall.step.to_array())));
        let visible =
            all.filter(|&(voxel, step)| !picture.get((IVec3::from(voxel) + IVec3::from(step)).into()));
        let drawn =
            faces(&scene.voxels[0]).into_iter().map(|(voxel, step, _)| (voxel.to_array(), step.to_array()));
        assert_eq!(sorted(drawn, false), sorted(visible, false));
        assert_eq!(scene.note, None);
    }
}

#[test]
fn only_corners_in_a_crease_are_shaded() {
    let stair = Picture::from_fn([2, 1, 2], |point| point != [1, 0, 1]).unwrap();
    let voxels = &draw(&space(stair, Adjacency::Six), Request::Voxels).voxels[0];
    let mut shaded = Vec::new();
    for (voxel, step, face) in faces(voxels) {
        let wall = voxels.lattice.walls().into_iter().find(|wall| wall.step == step).unwrap();
        let corners = wall.corners.iter().enumerate().filter(|(k, _)| face.shade >> (2 * k) & 3 != 0);
        shaded.extend(corners.map(|(_, &corner)| voxel.as_vec3() + corner));
    }
    assert_eq!(shaded.len(), 4);
    assert!(shaded.iter().all(|corner| (corner.x, corner.z) == (0.5, 0.5)));
}

#[test]
fn cavities_are_the_white_voxels_that_cannot_get_out() {
    // One void meets the outside only at a corner.
    let picture = Picture::from_fn([6, 4, 4], |p| ![[0; 3], [1; 3], [4, 2, 2]].contains(&p)).unwrap();
    let voids = |adjacency| {
        let scene = draw(&space(picture.clone(), adjacency), Request::Cavities);
        scene.voxels[0].volume.runs().flat_map(Run::voxels).map(|voxel| voxel.to_array()).collect::<Vec<_>>()
    };
    assert_eq!(voids(Adjacency::Six), [[4, 2, 2]]);
    assert_eq!(voids(Adjacency::TwentySix), [[1; 3], [4, 2, 2]]);
}

#[test]
fn spacing_stretches_the_drawing() {
    let block = space(noise([2, 3, 4], 100, 0), Adjacency::Fourteen);
    let sides = |spacing| of_picture(&block, spacing, &Request::Voxels).map(|s| s.extent.max - s.extent.min);
    assert_eq!(sides([1.0, 2.0, 0.5]), Ok(Vec3::new(2.0, 6.0, 2.0)));
    assert_eq!(sides([0.0, f32::NAN, 1.0]), Ok(Vec3::new(2.0, 3.0, 4.0)));
}

#[test]
fn noise_is_simplified_to_the_same_density_and_says_so() {
    let scene = draw(&space(noise([160; 3], 30, 1), Adjacency::Six), Request::Voxels);
    let [fine, preview] = &scene.voxels[..] else { panic!("no preview") };
    assert_eq!(fine.block, 2);
    assert!(scene.note.as_ref().unwrap().contains("1/2"));
    assert!((0.3..0.5).contains(&(fine.volume.runs().flat_map(Run::voxels).count() as f32 / 80f32.powi(3))));
    assert!((1..fine.faces.len() / 4).contains(&preview.faces.len()));
}

#[test]
fn a_large_complex_is_voxels_coloured_by_dimension() {
    // A block, with a plate, a wire and a point beside it.
    let picture = Picture::from_fn([60, 50, 60], |[x, y, z]| {
        z < 52 || z == 54 || (z, y) == (56, 0) || [x, y, z] == [0, 0, 58]
    });
    for (adjacency, expected) in Adjacency::ALL.into_iter().zip([[4, 3, 2, 1], [4, 3, 2, 1], [4; 4]]) {
        let scene = draw(&space(picture.clone().unwrap(), adjacency), Request::Complex);
        assert_eq!(scene.voxels[0].meaning, Values::Dimension);
        assert_eq!([0, 54, 56, 58].map(|z| scene.voxels[0].volume.get(IVec3::new(0, 0, z))), expected);
        assert!(scene.note.is_some());
    }
}

#[test]
fn a_large_picture_peels_by_layers_with_true_counts() {
    let picture = Picture::from_fn([100, 30, 24], |[x, y, _]| !(x == 9 && y == 9)).unwrap();
    for adjacency in Adjacency::ALL {
        let whole = space(picture.clone(), adjacency);
        let scene = draw(&whole, Request::Collapse);
        let (voxels, timeline) = (&scene.voxels[0], scene.timeline.as_ref().unwrap());
        assert_eq!(timeline.unit, Step::Layer);
        let (thinned, peeled) = timeline.counts.split_last().unwrap();
        for (time, counts) in peeled.iter().enumerate() {
            let left = Picture::from_fn(picture.size(), |point| voxels.is_black(point.into(), time as f32));
            assert_eq!(space(left.unwrap(), adjacency).cell_counts(), counts.map(u64::from));
        }
        let end = peeled.len() as f32;
        assert!(picture.points().all(|point| !voxels.is_black(point.into(), end)));
        assert_eq!(scene.pieces().filter(|(_, _, piece)| piece.is_alive(end)).count(), thinned[1] as usize);
    }
}

#[test]
fn a_large_piece_is_lit_as_its_voxels() {
    let space = space(Picture::from_fn([70, 30, 30], |[x, ..]| x != 66).unwrap(), Adjacency::Six);
    let scene = draw(&space, Request::Cocycle { degree: 0, index: 0, thinned: false });
    let lit = scene.voxels[0].volume.runs().flat_map(Run::voxels).map(|voxel| voxel.to_array());
    assert_eq!(
        sorted(lit, false),
        sorted(space.cocycle(0, 0).unwrap().cells().map(|cell| cell.anchor), false)
    );
}

#[test]
fn an_empty_picture_has_every_body() {
    for size in [[0; 3], [3; 3]] {
        let empty = space(noise(size, 0, 0), Adjacency::Fourteen);
        for request in [Request::Voxels, Request::Complex, Request::Collapse, Request::Thinned] {
            let scene = draw(&empty, request);
            assert!(scene.extent.radius > 0.0 && scene.batches.is_empty());
        }
    }
}
