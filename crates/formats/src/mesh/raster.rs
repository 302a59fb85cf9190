//! Triangles to voxels. Voxel (x, y, z) is the unit cube with that least corner.

use std::ops::Range;

use super::Position;
use crate::mask::Mask;

/// Which points a closed surface encloses.
#[derive(Clone, Copy)]
pub enum Inside {
    /// Those that it winds around, so that overlapping solids unite. It needs an orientation.
    Wound,
    /// Those from which a ray crosses it an odd number of times.
    Odd,
}

/// Blackens the voxels of a blank mask whose centres are inside, by a ray along x through each row.
/// Tells whether the surface winds twice around any of them.
///
/// A ray through an edge or a vertex is counted once. A point level with a ray's plane counts as
/// below it, and an edge is always cut from its lower end, so the triangles that share it get the
/// same point to the last bit. Each plane's section is then exactly closed, and is cut likewise.
pub fn fill(mask: &mut Mask, triangles: impl Iterator<Item = [Position; 3]>, inside: Inside) -> bool {
    let [nx, ny, nz] = mask.size;
    for triangle @ [a, b, c] in triangles {
        for z in centres(&triangle, 2, nz) {
            let level = z as f64 + 0.5;
            let cut = |upward: bool| {
                let crosses =
                    |&(p, q): &(Position, Position)| (p[2] <= level) == upward && (q[2] <= level) != upward;
                [(a, b), (b, c), (c, a)].into_iter().find(crosses).map(|(p, q)| cut(p, q, 2, level))
            };
            let (Some(from), Some(to)) = (cut(true), cut(false)) else { continue };
            for y in centres(&[from, to], 1, ny) {
                let level = y as f64 + 0.5;
                if (from[1] <= level) == (to[1] <= level) {
                    continue;
                }
                let x = (self::cut(from, to, 1, level)[0] - 0.5).ceil() as usize;
                if x < nx {
                    let winding = &mut mask.data[x + nx * (y + ny * z)];
                    *winding = winding.wrapping_add_signed(if from[1] < to[1] { 1 } else { -1 });
                }
            }
        }
    }
    let telling_bits = match inside {
        Inside::Wound => u8::MAX,
        Inside::Odd => 1,
    };
    let mut overlap = false;
    for row in mask.data.chunks_exact_mut(nx) {
        let mut winding = 0u8;
        for voxel in row {
            winding = winding.wrapping_add(*voxel);
            overlap |= (2..u8::MAX).contains(&(winding & telling_bits));
            *voxel = u8::from(winding & telling_bits != 0);
        }
    }
    overlap
}

/// Blackens the voxels that a triangle meets, by clipping it to each layer and then to each row.
pub fn touch(mask: &mut Mask, triangle: [Position; 3]) {
    let [nx, ny, nz] = mask.size;
    for z in cells(&triangle, 2, nz) {
        let layer = clip(&triangle, 2, z);
        for y in cells(&layer, 1, ny) {
            let row = nx * (y + ny * z);
            mask.data[row..row + nx][cells(&clip(&layer, 1, y), 0, nx)].fill(1);
        }
    }
}

/// Where a segment meets a plane across an axis.
fn cut(p: Position, q: Position, axis: usize, level: f64) -> Position {
    let (low, high) = if p[axis] < q[axis] { (p, q) } else { (q, p) };
    let share = (level - low[axis]) / (high[axis] - low[axis]);
    [0, 1, 2].map(|k| if k == axis { level } else { low[k] + share * (high[k] - low[k]) })
}

/// The part of a convex polygon that lies in one layer of voxels across an axis.
fn clip(polygon: &[Position], axis: usize, layer: usize) -> Vec<Position> {
    let (floor, ceiling) = (layer as f64, layer as f64 + 1.0);
    let mut part = Vec::with_capacity(polygon.len() + 2);
    for (&p, &q) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
        part.extend((floor..=ceiling).contains(&p[axis]).then_some(p));
        let levels = if p[axis] < q[axis] { [floor, ceiling] } else { [ceiling, floor] };
        let crossed = levels.into_iter().filter(|level| (p[axis] - level) * (q[axis] - level) < 0.0);
        part.extend(crossed.map(|level| cut(p, q, axis, level)));
    }
    part
}

fn span(points: &[Position], axis: usize) -> Option<(f64, f64)> {
    points.iter().map(|point| (point[axis], point[axis])).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
}

/// The layers that the points reach into. The far wall of the box belongs to the last.
fn cells(points: &[Position], axis: usize, count: usize) -> Range<usize> {
    let layer = |coordinate: f64| (coordinate as usize).min(count - 1);
    span(points, axis).map_or(0..0, |(low, high)| layer(low)..layer(high) + 1)
}

/// The layers whose middle planes lie among the points.
fn centres(points: &[Position], axis: usize, count: usize) -> Range<usize> {
    let layer = |coordinate: f64| ((coordinate - 0.5).ceil() as usize).min(count);
    span(points, axis).map_or(0..0, |(low, high)| layer(low)..layer(high))
}
