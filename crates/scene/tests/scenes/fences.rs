use glam::{IVec3, Vec3, Vec3Swizzles};
use voxcup_core::{Adjacency, Picture, PictureSpace, Ring};
use voxcup_scene::{FenceScenes, Fences, Moves, Pair, Rings};

use crate::space;

const FRONT: Vec3 = Vec3::new(0.0, -0.42, 0.9);
const MIDDLE: Vec3 = Vec3::splat(20.0);

/// The distance from a circle about the z axis.
fn from_ring(point: Vec3, radius: f32) -> f32 {
    (point.xy().length() - radius).hypot(point.z)
}

fn picture(is_black: impl Fn(Vec3) -> bool) -> Picture {
    Picture::from_fn([41; 3], |point| is_black(IVec3::from(point).as_vec3() - MIDDLE)).unwrap()
}

fn torus() -> Picture {
    picture(|point| from_ring(point, 14.0) < 5.85).hollow()
}

fn wedge() -> Picture {
    let handle = |point: Vec3| from_ring((point.abs() - 13.0 * Vec3::X).xzy(), 5.0) < 1.95;
    picture(|point| (6.0..8.2).contains(&point.length()) || point.length() > 7.0 && handle(point))
}

/// A block minus two rings that wind about one circle, and link so many times.
fn link(times: i32) -> Picture {
    let is_carved = |point: Vec3| {
        let off = glam::Vec2::new(point.xy().length() - 9.0, point.z);
        let strand = 3.6 * glam::Vec2::from_angle(times as f32 * point.xy().to_angle());
        off.distance(strand).min(off.distance(-strand)) < 1.7
    };
    picture(|point| point.abs().cmplt(Vec3::new(17.0, 17.0, 8.0)).all() && !is_carved(point))
}

fn fences(picture: Picture, adjacency: Adjacency) -> Fences<PictureSpace> {
    let pair = Pair { left: 0, right: 1, on: 0, front: FRONT, on_rings: false };
    Fences::on_picture(space(picture, adjacency), [1.0; 3], pair).unwrap()
}

fn draw(fences: &Fences<PictureSpace>, moves: &Moves) -> FenceScenes {
    fences.draw(moves, Ring::Z, &|_| true).unwrap()
}

#[test]
fn the_fences_of_a_torus_start_with_one_crossing_which_faces_the_front() {
    for adjacency in Adjacency::ALL {
        let scenes = draw(&fences(torus(), adjacency), &Moves::default());
        assert_eq!((scenes.signs.len(), scenes.product.abs()), (1, 1));
        let at = scenes.crossings.beacons[0].0 - MIDDLE;
        let outward = at - 14.0 * at.with_z(0.0).normalize();
        assert!(outward.normalize().dot(FRONT) > 0.8, "{at} under {adjacency:?}");
    }
}

#[test]
fn drags_keep_the_count_odd_on_the_torus_and_even_on_the_wedge() {
    let mut state = 7_u64;
    let mut random = || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 40) as f32 / (1 << 23) as f32 - 1.0
    };
    for (picture, parity) in [(torus(), 1), (wedge(), 0)] {
        let (fences, mut most) = (fences(picture, Adjacency::Fourteen), 0);
        for _ in 0..5 {
            let mut moves = Moves::default();
            for n in [0, 1, 0, 1] {
                let line = &draw(&fences, &moves).lines[n];
                let start = line[(random().abs() * (line.len() - 1) as f32) as usize].0;
                let stops = [(); 2].map(|()| MIDDLE + Vec3::new(12.0 * random(), -8.0, 6.0 * random()));
                moves.pulls[n].push([start].into_iter().chain(stops).collect());
                let scenes = draw(&fences, &moves);
                assert_eq!(scenes.signs.iter().sum::<i64>(), scenes.product);
                assert_eq!(scenes.product.abs(), parity);
                let count = fences.draw(&moves, Ring::Z2, &|_| true).unwrap().signs.len();
                assert_eq!(count as i64 % 2, parity);
                most = most.max(count);
            }
        }
        assert!(most >= 2, "no drag made a pair of crossings");
    }
}

#[test]
fn a_loop_is_marked_where_it_passes_a_fence() {
    let circle = |place: fn(f32, f32) -> Vec3| {
        (0..24).map(|n| (n as f32 / 3.82).sin_cos()).map(|(s, c)| MIDDLE + place(c, s)).collect()
    };
    let loops = vec![
        circle(|c, s| Vec3::new(14.0 + 5.5 * c, 0.0, 5.5 * s)),
        circle(|c, s| 19.5 * Vec3::new(c, s, 0.0)),
    ];
    let scenes = draw(&fences(torus(), Adjacency::Fourteen), &Moves { loops, ..Moves::default() });
    let [[a, b], [c, d]] = scenes.passes[..] else { panic!("there are two loops") };
    assert_eq!((a * d - b * c).abs(), 1);
    assert!(scenes.gates.iter().all(|gates| gates.beacons.len() == 1));
}

#[test]
fn the_signs_of_a_link_add_up_to_the_product_from_every_side() {
    for times in [0, 1, 2] {
        let rings = Rings::of(&space(link(times), Adjacency::Fourteen), [1.0; 3]).unwrap();
        for n in 0..12 {
            let direction =
                Vec3::new(n as f32 * 2.4, n as f32 * 1.1 + 0.5, n as f32 * 0.7 + 1.0).map(f32::sin);
            let pairs = rings.draw(Some(MIDDLE + 90.0 * direction.normalize())).pairs;
            assert_eq!(pairs[0].signs.iter().sum::<i32>(), times);
        }
        let scenes = draw(&fences(link(times), Adjacency::Fourteen), &Moves::default());
        assert_eq!((scenes.is_shell, scenes.product.abs()), (false, times.into()));
        assert_eq!(scenes.signs.iter().sum::<i64>(), scenes.product);
        assert!(times == 0 || !scenes.crossings.tubes.is_empty());
    }
}
