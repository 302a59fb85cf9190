//! A surface that a loop bounds, and the edges that cross it. A cycle that does not meet the loop
//! crosses it as often as the two link.
//!
//! The surface is a curtain along x, from the loop to a plane through its middle, and the part of
//! that plane which the curtain winds around. So it lies in the loop's own box, and the curtain is
//! read along the rows of bits.

use crate::{
    Chain, Point, Result, Ring,
    lattice::{Adjacency, Cell},
    picture::{
        Layout, add,
        bits::{Bits, first, ones},
    },
};

/// Positions are in these parts of a voxel.
const UNIT: i32 = 64;

/// The loop is moved this far, so that seen along x it passes through no vertex.
const NUDGE: Point = [0, 1, 2];

/// A row of edges that, seen along x, cross one edge of the loop.
struct Crossing {
    shape: u8,
    /// From the anchor of the loop's edge to that of the first edge in the row that passes beyond it.
    step: Point,
    sign: i64,
}

pub(super) struct Seifert {
    /// By the shape of the loop's edge.
    crossings: Vec<Vec<Crossing>>,
    /// The shapes of the edges that advance along x, each with its step.
    advancing: Vec<(u8, Point)>,
    along_y: u8,
}

impl Seifert {
    /// For loops in the lattice of one adjacency, and crossing edges in that of another.
    pub fn new(of_loops: Adjacency, of_edges: Adjacency) -> Seifert {
        let steps = |adjacency: Adjacency| {
            let shapes = adjacency.shapes();
            shapes.of_dimension(1).map(|shape| (shape, shapes[shape].vertices[1]))
        };
        let corner = |adjacency: Adjacency| i32::from(adjacency.needs_one_voxel()) * UNIT / 2;
        let start = add(NUDGE, [corner(of_edges) - corner(of_loops); 3]);
        let mut seifert = Seifert { crossings: vec![Vec::new()], advancing: Vec::new(), along_y: 0 };
        for (_, own) in steps(of_loops) {
            let mut all = Vec::new();
            for (shape, other) in steps(of_edges) {
                all.extend(
                    (0..25).filter_map(|n| crossing(start, own, [n / 5 - 2, n % 5 - 2], shape, other)),
                );
            }
            seifert.crossings.push(all);
        }
        for (shape, step) in steps(of_edges) {
            match step {
                [1, _, _] => seifert.advancing.push((shape, step)),
                [0, 1, 0] => seifert.along_y = shape,
                _ => {}
            }
        }
        seifert
    }

    /// Visits the edges that are anchored at one of `anchors` and cross the surface of a cycle, by site
    /// and shape. An edge may come several times, and its coefficients add up.
    pub fn cross(
        &self,
        cycle: &[(Cell, i64)],
        (layout, anchors): (Layout, &Bits),
        ring: Ring,
        visit: &mut dyn FnMut(usize, u8, i64),
    ) -> Result<()> {
        let total: i64 = cycle.iter().map(|(edge, _)| i64::from(edge.anchor[0])).sum();
        let middle = (total / cycle.len().max(1) as i64) as i32;
        let mut turns = Vec::new();
        for &(edge, c) in cycle {
            for &Crossing { shape, step, sign } in &self.crossings[usize::from(edge.shape)] {
                let [x, y, z] = add(edge.anchor, step);
                let start = layout.site([x.min(middle), y, z]);
                let (end, c) = (start + x.abs_diff(middle) as usize, c * sign);
                for site in (start..end).step_by(64) {
                    for bit in ones(anchors.window(site) & first(end - site)) {
                        visit(site + bit, shape, if x > middle { c } else { -c });
                    }
                }
                if shape == self.along_y {
                    turns.push((layout.site([middle, y, z]), c));
                }
            }
        }
        // Along each line of the plane, the winding number changes where the curtain stands.
        let (row, mut winding) = (layout.offset([0, 1, 0]) as usize, 0);
        for pair in Chain::sum(ring, turns)?.terms().windows(2) {
            winding = ring.add_product(winding, 1, pair[0].1)?;
            let heads = (pair[0].0 + row..=pair[1].0).step_by(row).take_while(|_| winding != 0);
            for head in heads {
                for &(shape, step) in &self.advancing {
                    let tail = head.wrapping_add_signed(-layout.offset(step));
                    if anchors.get(tail) {
                        visit(tail, shape, winding);
                    }
                }
            }
        }
        Ok(())
    }
}

/// Whether, seen along x, the step `own` from `start` crosses the step `other` from the row (y, z).
fn crossing(start: Point, own: Point, [y, z]: [i32; 2], shape: u8, other: Point) -> Option<Crossing> {
    let area = |a: Point, b: Point| a[1] * b[2] - a[2] * b[1];
    // Seen along x, two steps of either lattice span an area of 1, −1 or 0.
    let (sign, apart) = (area(own, other), [0, UNIT * y - start[1], UNIT * z - start[2]]);
    let [along_own, along_other] = [other, own].map(|step| sign * area(apart, step));
    let ahead = start[0] + along_own * own[0] - along_other * other[0];
    let step = [(ahead + UNIT - 1).div_euclid(UNIT), y, z];
    let meet = (1..UNIT).contains(&along_own) && (1..UNIT).contains(&along_other);
    meet.then_some(Crossing { shape, step, sign: sign.into() })
}
