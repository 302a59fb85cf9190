//! Loops on the ground, and the places where they pass a fence.

use glam::Vec3;
use voxcup_core::{Result, Ring, fences::Fence, report::Named};

use super::{FenceScenes, Fences, draw::Line, ground::least};
use crate::tube::Path;

/// The height of a loop above the vertices of a shell, in units of a fence's size.
const LOOP: f32 = 0.95;

impl<S: Named> Fences<S> {
    pub(super) fn add_loop(
        &self,
        scenes: &mut FenceScenes,
        fences: &[Fence; 2],
        waypoints: &[Vec3],
        ring: Ring,
    ) -> Result<()> {
        let stops = self.stops([waypoints, &waypoints[..1]].concat());
        let (passed, cycle) = self.join(&stops, true)?;
        let on_ground = passed.into_iter().filter(|v| self.ground.vertices.binary_search(v).is_ok());
        let line: Line = on_ground.map(|v| (self.ground.points[v], self.ground.normals[v])).collect();
        let line = if line.len() > 1 { self.evened(self.evened(line)) } else { line };
        let points: Vec<Vec3> = line.into_iter().map(|place| self.above(place, LOOP)).collect();

        let (mut tube, mut gates, mut passes) = (self.blank(), self.blank(), [0; 2]);
        for (fence, total) in fences.iter().zip(&mut passes) {
            *total = ring.reduce(fence.cocycle(&self.graph)?.on(self.space.ring(), &cycle)?);
            let edges = cycle.iter().map(|(edge, c)| (self.graph.number_of_edge(edge), c));
            let cuts = edges
                .map(|(edge, c)| (self.cut(fence, edge), c * fence.value(edge), ()))
                .filter(|cut| cut.1 != 0);
            for (place, ..) in self.visible(cuts) {
                let gate = least(points.iter().copied(), |point| point.distance(self.above(place, LOOP)));
                gates.add_dots(gate.as_slice(), 0.8 * self.size());
                gates.beacons.extend(gate.map(|gate| (gate, 1.3 * self.size())));
            }
        }
        tube.add_path(Path::new(points), 0.42 * self.size(), true, ring != Ring::Z2);
        scenes.loops.push(tube);
        scenes.gates.push(gates);
        scenes.passes.push(passes);
        Ok(())
    }
}
