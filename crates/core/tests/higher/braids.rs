//! Links as closed braids, in which n stands for σₙ and −n for its inverse.

use fastrand::Rng;
use voxcup_core::{Picture, Point};

pub const HOPF: &[i32] = &[1, 1];
pub const WHITEHEAD: &[i32] = &[1, 1, -2, 1, -2];
pub const BORROMEAN: &[i32] = &[1, -2, 1, -2, 1, -2];

pub const KNOTS: [(&str, &[i32]); 14] = [
    ("3_1", &[1, 1, 1]),
    ("4_1", &[1, -2, 1, -2]),
    ("5_1", &[1, 1, 1, 1, 1]),
    ("5_2", &[1, 1, 1, 2, -1, 2]),
    ("6_1", &[1, 1, 2, -1, -3, 2, -3]),
    ("6_2", &[1, 1, 1, -2, 1, -2]),
    ("6_3", &[1, 1, -2, 1, -2, -2]),
    ("7_1", &[1, 1, 1, 1, 1, 1, 1]),
    ("7_2", &[1, 1, 1, 2, -1, 2, 3, -2, 3]),
    ("7_3", &[1, 1, 1, 1, 1, 2, -1, 2]),
    ("7_4", &[1, 1, 2, -1, 2, 2, 3, -2, 3]),
    ("7_5", &[1, 1, 1, 1, 2, -1, 2, 2]),
    ("7_6", &[1, 1, -2, 1, 3, -2, 3]),
    ("7_7", &[1, -2, 1, -2, 3, -2, 3]),
];

pub fn strands(braid: &[i32]) -> usize {
    braid.iter().map(|x| x.unsigned_abs() as usize + 1).max().unwrap_or(1)
}

pub fn random(rng: &mut Rng, strands: i32, crossings: usize) -> Vec<i32> {
    (0..crossings).map(|_| rng.i32(1..strands) * [1, -1][rng.usize(0..2)]).collect()
}

pub fn inverse(braid: &[i32]) -> Vec<i32> {
    braid.iter().rev().map(|x| -x).collect()
}

/// A block minus the link, whose strands keep to odd coordinates and so never touch.
pub fn complement(strands: usize, braid: &[i32]) -> Picture {
    let end = 3 * braid.len() as i32 + 1;
    let mut picture = Picture::from_fn([2 * strands + 1, 2 * end as usize + 3, 7], |_| true).unwrap();
    let mut carve = |corners: &[Point]| {
        for pair in corners.windows(2) {
            let [mut at, to] = [pair[0], pair[1]].map(|corner| corner.map(|n| 2 * n + 1));
            while at != to {
                at = [0, 1, 2].map(|axis| at[axis] + (to[axis] - at[axis]).signum());
                picture.set(at, false);
            }
        }
    };
    for x in 0..strands as i32 {
        carve(&[[x, end, 0], [x, end, 2], [x, 0, 2], [x, 0, 0], [x, 1, 0]]);
        for (&letter, y) in braid.iter().zip((1..).step_by(3)) {
            let other = 2 * letter.abs() - 1 - x;
            if (other - x).abs() != 1 {
                carve(&[[x, y, 0], [x, y + 3, 0]]);
            } else if other - x == letter.signum() {
                carve(&[
                    [x, y, 0],
                    [x, y, 1],
                    [other, y, 1],
                    [other, y + 2, 1],
                    [other, y + 2, 0],
                    [other, y + 3, 0],
                ]);
            } else {
                carve(&[[x, y, 0], [x, y + 1, 0], [other, y + 1, 0], [other, y + 3, 0]]);
            }
        }
    }
    picture
}
