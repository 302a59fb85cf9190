//! The linking number, modulo 2, of a path with a fixed loop that it does not meet.
//!
//! It counts the times that the path passes under the loop, seen from the direction (ε, ε², 1), from
//! which no two lattice points line up.

use rustc_hash::FxHashMap;

use crate::Point;

type Vector = [i64; 3];

#[derive(Default)]
pub(super) struct Crossings {
    /// By x and y, the loop's steps that a step from there could pass under.
    near: FxHashMap<[i32; 2], Vec<[Point; 2]>>,
}

impl Crossings {
    pub fn under(closed_path: &[Point]) -> Crossings {
        let mut near = FxHashMap::<_, Vec<_>>::default();
        for (&a, &b) in closed_path.iter().zip(closed_path.iter().cycle().skip(1)) {
            let reach = |axis: usize| a[axis].min(b[axis]) - 1..=a[axis].max(b[axis]) + 1;
            for column in reach(0).flat_map(|x| reach(1).map(move |y| [x, y])) {
                near.entry(column).or_default().push([a, b]);
            }
        }
        Crossings { near }
    }

    pub fn is_empty(&self) -> bool {
        self.near.is_empty()
    }

    /// Whether the step from a voxel to its neighbour passes under the loop an odd number of times.
    #[inline]
    pub fn is_odd(&self, a: Point, b: Point) -> bool {
        let steps = self.near.get(&[a[0], a[1]]).into_iter().flatten();
        steps.filter(|&&[c, d]| passes_under(a, b, c, d)).count() % 2 == 1
    }
}

fn passes_under(a: Point, b: Point, c: Point, d: Point) -> bool {
    let (ab, cd, ac) = (between(a, b), between(c, d), between(a, c));
    let height: i64 = cross(ab, cd).iter().zip(ac).map(|(m, n)| m * n).sum();
    turn(ab, ac) * turn(ab, between(a, d)) < 0
        && turn(cd, between(c, a)) * turn(cd, between(c, b)) < 0
        && height * turn(ab, cd) > 0
}

fn between(from: Point, to: Point) -> Vector {
    [0, 1, 2].map(|axis| i64::from(to[axis] - from[axis]))
}

fn cross(u: Vector, v: Vector) -> Vector {
    [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]]
}

/// Whether v is seen to the left of u (1) or to its right (−1).
fn turn(u: Vector, v: Vector) -> i64 {
    let [x, y, z] = cross(u, v);
    [z, x, y].cmp(&[0; 3]) as i64
}
