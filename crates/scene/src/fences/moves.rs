//! Which coboundaries to add: those that bring fences into view, and those that follow a finger.

use glam::Vec3;
use voxcup_core::{
    Chain, Error, Result,
    fences::{Angle, Fence},
    report::Named,
    walk,
};

use super::{Fences, ground::least};
use crate::tube::Path;

/// The most points of one trail that are followed.
const MAX_STOPS: usize = 400;
const SMOOTHING_SWEEPS: usize = 6;

impl<S: Named> Fences<S> {
    /// Slides each fence to a place that faces the front: both to the same one, if they must cross.
    pub(super) fn bring_to_front(&mut self) -> Result<()> {
        let angles = [0, 1].map(|n| Angle::of(&self.graph, &self.fences[n]));
        // Where an angle hardly turns, its level sets wander.
        let is_brisk = angles.each_ref().map(|angle| {
            let sum =
                |power| self.ground.vertices.iter().map(|&v| angle.energy()[v].powi(power)).sum::<f32>();
            let typical = sum(2) / sum(1);
            move |v: usize| (angle.energy()[v] / (0.2 * typical)).min(1.0)
        });
        let must_cross = self.product(&self.fences)? != 0;
        for (n, angle) in angles.iter().enumerate() {
            let cost = |&v: &usize| {
                let offset = (self.ground.points[v] - self.extent.centre()) / self.extent.radius;
                let brisk = is_brisk[n](v) + if must_cross { is_brisk[1 - n](v) } else { 0.0 };
                -(self.ground.normals[v] + 1.5 * offset).dot(self.front) - 3.0 * brisk
            };
            if let Some(vertex) = least(self.ground.vertices.iter().copied(), cost) {
                angle.slide(&self.graph, &mut self.fences[n], vertex)?;
            }
        }
        Ok(())
    }

    /// A fence after its drags.
    pub(super) fn moved(&self, n: usize, pulls: &[Vec<Vec3>]) -> Result<Fence> {
        let mut fence = self.fences[n].clone();
        for trail in pulls.iter().filter(|trail| trail.len() > 1) {
            let Some(behind) = self.behind(&fence, trail) else { continue };
            let stops: Vec<usize> = [behind].into_iter().chain(self.stops(trail.clone())).collect();
            let path = match self.join(&stops, false) {
                Err(Error::NoPath) => continue,
                joined => joined?.0,
            };
            // The finger narrows to a round tip, where the pointer is.
            let (mut left, mut last, size) = (0.0, path[path.len() - 1], self.size());
            let radius = |vertex: usize| {
                left += self.ground.points[vertex]
                    .distance(self.ground.points[std::mem::replace(&mut last, vertex)]);
                (vertex, (1.4 * size + 0.7 * left).min(2.4 * size) / self.spacing.min_element())
            };
            let mut finger: Vec<_> = path.into_iter().rev().map(radius).collect();
            finger.reverse();
            fence.pull(&self.graph, &finger)?;
        }
        fence.smooth(&self.graph, if self.drawing().on_lattice { SMOOTHING_SWEEPS } else { 0 })?;
        Ok(fence)
    }

    /// A vertex beside the start of a trail, on the side of the fence that the trail leads away from.
    fn behind(&self, fence: &Fence, trail: &[Vec3]) -> Option<usize> {
        let (start, reach) = (trail[0], 2.5 * self.size());
        let heading = trail.iter().find(|point| point.distance(start) > reach).or(trail.last())? - start;
        let ends = |edge| self.graph.ends(edge).map(|end| self.ground.points[end]);
        let away = |&edge: &usize| self.cut(fence, edge).0.distance(start);
        let nearest = least(fence.edges(), away)?;
        // One edge of a lattice may cross the fence at a slant. Its neighbours even that out.
        let across = |edge| (ends(edge)[1] - ends(edge)[0]) * fence.value(edge).signum() as f32;
        let near =
            fence.edges().filter(|edge| *edge == nearest || self.drawing().on_lattice && away(edge) < reach);
        let is_forward = (near.map(across).sum::<Vec3>().dot(heading) > 0.0) == (fence.value(nearest) > 0);
        Some(self.graph.ends(nearest)[usize::from(!is_forward)])
    }

    /// The vertices of the ground under a trail.
    pub(super) fn stops(&self, trail: Vec<Vec3>) -> Vec<usize> {
        let path = Path::new(trail);
        let path = path.at(&path.stations((1.5 * self.size()).max(path.length() / MAX_STOPS as f32)));
        path.points.iter().filter_map(|&point| self.ground.nearest(point)).collect()
    }

    /// The vertices and the chain of the shortest walk through some vertices.
    pub(super) fn join(&self, stops: &[usize], closed: bool) -> Result<(Vec<usize>, Chain<S::Cell>)> {
        let stops: Vec<_> = stops.iter().map(|&stop| self.graph.vertices()[stop]).collect();
        let (passed, chain) = walk(&self.space, &stops, closed)?;
        Ok((passed.into_iter().map(|vertex| self.graph.number_of_vertex(vertex)).collect(), chain))
    }

    /// The point at which a fence cuts an edge, and the ground's normal there.
    pub(super) fn cut(&self, fence: &Fence, edge: usize) -> (Vec3, Vec3) {
        let ([a, b], share) = (self.graph.ends(edge), fence.cut(&self.graph, edge));
        let between = |field: &[Vec3]| field[a].lerp(field[b], share);
        (between(&self.ground.points), between(&self.ground.normals))
    }
}
