//! Holds each scene to the definition of what it shows.

mod cells;
mod fences;
mod figures;
mod marks;
mod picking;
mod voxels;

use glam::Vec3;
use voxcup_core::{Adjacency, Grid, Picture, PictureSpace, Ring, Space};
use voxcup_scene::{Piece, Request, Scene, Shape, of_picture};

fn noise(size: [usize; 3], percent: u64, seed: u64) -> Picture {
    let mut state = seed;
    let next = |_| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 33) % 100 < percent
    };
    Picture::from_fn(size, next).unwrap()
}

/// Around the vertical line through (12, 12).
fn solid_torus() -> Picture {
    let from_core =
        |[x, y, z]: [i32; 3]| (f64::from(x - 12).hypot(f64::from(y - 12)) - 8.0).hypot(f64::from(z - 4));
    Picture::from_fn([25, 25, 9], |point| from_core(point) < 4.2).unwrap()
}

fn space(picture: Picture, adjacency: Adjacency) -> PictureSpace {
    PictureSpace::new(picture, adjacency, Ring::Z).unwrap()
}

/// Noise under each adjacency, and on the BCC grid.
fn samples() -> impl Iterator<Item = PictureSpace> {
    [35, 60, 85].into_iter().flat_map(|percent| {
        let picture = noise([6, 5, 4], percent, percent);
        let on_bcc = space(picture.clone().placed([0; 3], Grid::Bcc), Adjacency::Fourteen);
        Adjacency::ALL.map(|adjacency| space(picture.clone(), adjacency)).into_iter().chain([on_bcc])
    })
}

fn draw(space: &PictureSpace, request: Request) -> Scene {
    of_picture(space, [1.0; 3], &request).unwrap()
}

/// A set of points, in a form that can be compared.
type Key = Vec<[i32; 3]>;

fn key(points: impl IntoIterator<Item = Vec3>) -> Key {
    sorted(points.into_iter().map(|point| (point * 4.0).round().as_ivec3().to_array()), true)
}

fn sorted<T: Ord>(items: impl IntoIterator<Item = T>, dedup: bool) -> Vec<T> {
    let mut items: Vec<T> = items.into_iter().collect();
    items.sort_unstable();
    if dedup {
        items.dedup();
    }
    items
}

fn corners<S: Space>(space: &S, cell: S::Cell) -> Vec<Vec3> {
    space.vertices(cell).map(|vertex| space.position(vertex).unwrap().into()).collect()
}

fn piece_key(shape: Shape, piece: &Piece) -> Key {
    key(piece.outlines(shape).concat())
}

/// Asserts that the pieces are these cells, each once.
fn assert_draws<'a, S: Space>(
    pieces: impl Iterator<Item = (Shape, &'a Piece)>,
    space: &S,
    cells: impl Iterator<Item = S::Cell>,
) {
    let drawn = sorted(pieces.map(|(shape, piece)| piece_key(shape, piece)), false);
    assert_eq!(drawn, sorted(cells.map(|cell| key(corners(space, cell))), false));
}
