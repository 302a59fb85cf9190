//! A short loop that belongs to a tunnel.
//!
//! The voxel of a birth joins two sides of the earlier voxels, and a loop through it, from one side to
//! the other, is born there. Likewise a white loop runs through the voxel of the death, among the later
//! voxels, and comes back by the widest way. The loop wanted is the shortest of the first kind that links
//! the second: it goes round the place where the tunnel closes, and nothing fills it before then.

use std::collections::{BinaryHeap, VecDeque};

use super::{crossing::Crossings, order::Order};
use crate::{
    Adjacency, Point,
    picture::{add, block, subtract},
};

pub(super) fn tunnel_loop(order: &Order, adjacency: Adjacency, birth: Point, death: Point) -> Vec<Point> {
    let black = Region::new(order, birth, adjacency, true);
    let white = Region::new(order, death, adjacency.dual(), false);
    let black_loop =
        |crossings: Crossings| black.between_sides(|sides| black.shortest_loop(sides, &crossings));
    let linked = white.between_sides(|sides| black_loop(Crossings::under(&white.widest_loop(sides)?)));
    linked.or_else(|| black_loop(Crossings::default())).unwrap_or_default()
}

/// The voxels before or after a centre. The later ones include a layer of the outside.
struct Region<'a> {
    order: &'a Order,
    centre: Point,
    adjacency: Adjacency,
    earlier: bool,
    /// To a voxel's neighbours, shortest first, so that paths keep straight where they can.
    steps: Vec<Point>,
}

/// How a search reached a voxel: from which of two sides, and by which step, if it did not start there.
#[derive(Clone, Copy)]
struct Arrival(std::num::NonZeroU8);

impl Arrival {
    fn new(side: usize, step: Option<usize>) -> Arrival {
        Arrival(std::num::NonZeroU8::MIN.saturating_add((2 * step.map_or(0, |n| n + 1) + side) as u8))
    }

    fn side(self) -> usize {
        usize::from(self.0.get() - 1) % 2
    }

    fn step(self) -> Option<usize> {
        (usize::from(self.0.get() - 1) / 2).checked_sub(1)
    }
}

impl<'a> Region<'a> {
    fn new(order: &'a Order, centre: Point, adjacency: Adjacency, earlier: bool) -> Region<'a> {
        let mut steps: Vec<Point> = adjacency.neighbours().collect();
        steps.sort_by_key(|&step| taxicab(step));
        Region { order, centre, adjacency, earlier, steps }
    }

    fn contains(&self, point: Point) -> bool {
        (0..3).all(|axis| (-1..=self.order.size[axis] as i32).contains(&point[axis]))
            && point != self.centre
            && (self.order.moment(point) < self.order.moment(self.centre)) == self.earlier
    }

    /// The centre's neighbours in the region, in groups that are joined right around it.
    fn sides(&self) -> Vec<Vec<Point>> {
        let is_neighbour = |step: Point| self.adjacency.is_step(step);
        // Under 6, two neighbours are joined by the fourth corner of their square.
        let is_near = |step| is_neighbour(step) || self.adjacency == Adjacency::Six && taxicab(step) == 2;
        let mut left: Vec<Point> =
            block().filter(|&s| is_near(s) && self.contains(add(self.centre, s))).collect();
        let mut sides = Vec::new();
        while let Some(first) = left.pop() {
            let mut side = vec![first];
            while let Some(n) = left.iter().position(|&s| side.iter().any(|&t| is_neighbour(subtract(s, t))))
            {
                side.push(left.swap_remove(n));
            }
            side.retain(|&step| is_neighbour(step));
            side.sort_by_key(|&step| taxicab(step));
            sides.extend((!side.is_empty()).then(|| side.into_iter().map(|s| add(self.centre, s)).collect()));
        }
        sides
    }

    /// The first loop that is found from one side to another.
    fn between_sides(&self, mut find: impl FnMut([&[Point]; 2]) -> Option<Vec<Point>>) -> Option<Vec<Point>> {
        let sides = self.sides();
        (0..sides.len()).find_map(|j| (0..j).find_map(|i| find([&sides[i], &sides[j]])))
    }

    /// Room for two marks on each voxel of the box and of the layer around it.
    fn marks(&self) -> (Vec<Option<Arrival>>, impl Fn(Point, bool) -> usize) {
        let [nx, ny, nz] = self.order.size.map(|n| n + 2);
        let index = move |point: Point, second: bool| {
            let [x, y, z] = point.map(|n| (n + 1) as usize);
            2 * (x + nx * (y + ny * z)) + usize::from(second)
        };
        (vec![None; 2 * nx * ny * nz], index)
    }

    /// The loop through the centre that two paths make, each of which runs back to it.
    fn closed(&self, one: impl Iterator<Item = Point>, other: impl Iterator<Item = Point>) -> Vec<Point> {
        let mut closed: Vec<Point> = one.chain([self.centre]).collect();
        closed.reverse();
        closed.extend(other);
        closed
    }

    /// The two sides take turns to invade the latest voxel that they touch, until both have taken one.
    fn widest_loop(&self, sides: [&[Point]; 2]) -> Option<Vec<Point>> {
        let (mut arrivals, index) = self.marks();
        let mut taken = rustc_hash::FxHashSet::default();
        let mut frontiers = [false, true].map(|side| {
            let starts = sides[usize::from(side)].iter();
            starts.clone().for_each(|&point| arrivals[index(point, side)] = Some(Arrival::new(0, None)));
            starts.map(|&point| (self.order.moment(point), point)).collect::<BinaryHeap<_>>()
        });
        for side in [false, true].into_iter().cycle() {
            let frontier = &mut frontiers[usize::from(side)];
            let (_, here) = frontier.pop()?;
            if !taken.insert(here) {
                let (arrivals, index) = (&arrivals, &index);
                let back = |side| {
                    move |&at: &Point| Some(subtract(at, self.steps[arrivals[index(at, side)]?.step()?]))
                };
                let path = |side| std::iter::successors(Some(here), back(side));
                return Some(self.closed(path(false), path(true).skip(1)));
            }
            for (n, next) in self.steps.iter().map(|&step| add(here, step)).enumerate() {
                if self.contains(next) && arrivals[index(next, side)].is_none() {
                    arrivals[index(next, side)] = Some(Arrival::new(0, Some(n)));
                    frontier.push((self.order.moment(next), next));
                }
            }
        }
        None
    }

    /// Grows paths from both sides until two meet. If there is a loop to cross under, the search runs in
    /// the double cover whose sheets are the parities of the crossings, and the paths must differ in parity.
    fn shortest_loop(&self, sides: [&[Point]; 2], crossings: &Crossings) -> Option<Vec<Point>> {
        let ((mut arrivals, index), odd) = (self.marks(), !crossings.is_empty());
        let mut queue = VecDeque::new();
        for (side, point) in (0..2).flat_map(|side| sides[side].iter().map(move |&point| (side, point))) {
            let sheet = crossings.is_odd(self.centre, point);
            arrivals[index(point, sheet)] = Some(Arrival::new(side, None));
            queue.push_back((point, sheet, side));
        }
        while let Some((here, sheet, side)) = queue.pop_front() {
            for (n, &step) in self.steps.iter().enumerate() {
                let next = add(here, step);
                if !self.contains(next) {
                    continue;
                }
                let reached = sheet ^ crossings.is_odd(here, next);
                if arrivals[index(next, reached ^ odd)].is_some_and(|other| other.side() != side) {
                    let back = |&(point, sheet): &(Point, bool)| {
                        let before = subtract(point, self.steps[arrivals[index(point, sheet)]?.step()?]);
                        Some((before, sheet ^ crossings.is_odd(before, point)))
                    };
                    let path = |end| std::iter::successors(Some(end), back).map(|(point, _)| point);
                    return Some(self.closed(path((here, sheet)), path((next, reached ^ odd))));
                } else if arrivals[index(next, reached)].is_none() {
                    arrivals[index(next, reached)] = Some(Arrival::new(side, Some(n)));
                    queue.push_back((next, reached, side));
                }
            }
        }
        None
    }
}

fn taxicab(step: Point) -> i32 {
    step.iter().map(|n| n.abs()).sum()
}
