use glam::{IVec3, Vec3};
use voxcup_core::Adjacency;
use voxcup_scene::{Cut, Ray, Request};

use crate::{draw, noise, samples, space};

fn ray(origin: Vec3, towards: Vec3) -> Ray {
    Ray { origin, direction: (towards - origin).normalize(), slack: 0.0 }
}

#[test]
fn a_ray_picks_the_first_black_voxel_and_the_face_it_enters_by() {
    for space in samples() {
        let scene = draw(&space, Request::Voxels);
        let lattice = scene.voxels[0].lattice;
        for n in 0..40 {
            let angle = n as f32;
            let eye = scene.extent.centre() + 15.0 * Vec3::new(angle.cos(), angle.sin(), (1.7 * angle).sin());
            let ray =
                ray(eye, scene.extent.centre() + 2.0 * Vec3::new((2.3 * angle).sin(), 0.13, angle.cos()));
            let passed: Vec<IVec3> =
                (0..30_000).map(|k| lattice.voxel_at(eye + ray.direction * k as f32 / 1000.0)).collect();
            let entry = passed.windows(2).find(|two| space.picture().get(two[1].into()));
            let hit = scene.pick(ray, Cut::NONE, 0.0).map(|hit| (hit.voxel.unwrap(), hit.normal.unwrap()));
            assert_eq!(hit, entry.map(|two| (two[1], two[0] - two[1])));
        }
    }
}

#[test]
fn what_is_cut_away_is_not_picked() {
    let block = space(noise([4; 3], 100, 0), Adjacency::Fourteen);
    let down = ray(Vec3::new(1.1, 2.05, 9.0), Vec3::new(1.1, 2.05, 0.0));
    for request in [Request::Voxels, Request::Complex] {
        let scene = draw(&block, request);
        let height = |cut| scene.pick(down, cut, 0.0).unwrap().vertex;
        assert_eq!(height(Cut::NONE), Vec3::new(1.0, 2.0, 3.0));
        assert_eq!(height(Cut::across(&scene, 2, 0.3, false)).truncate(), [1.0, 2.0].into());
        assert!(height(Cut::across(&scene, 2, 0.3, false)).z <= 1.0);
        assert_eq!(height(Cut::across(&scene, 2, 0.3, true)).z, 3.0);
    }
}

#[test]
fn a_floor_is_picked_only_inside_its_grid() {
    let lattice = draw(&space(noise([4; 3], 0, 0), Adjacency::Six), Request::Voxels).voxels[0].lattice;
    let pick = |x| lattice.pick_floor(IVec3::splat(4), ray(Vec3::splat(9.0), Vec3::new(x, 1.2, -0.5)));
    assert_eq!(pick(2.7).map(|hit| hit.voxel.unwrap() + hit.normal.unwrap()), Some(IVec3::new(3, 1, 0)));
    assert_eq!(pick(3.6), None);
}
