//! Paths along edges, drawn as smooth tubes.

use bytemuck::{Pod, Zeroable};
use glam::Vec3;

/// A cross-section. Each is joined to the next; a radius of zero ends a tube.
#[derive(Clone, Copy, Debug, Pod, Zeroable)]
#[repr(C)]
pub struct TubeRing {
    pub centre: Vec3,
    pub radius: f32,
    /// With `v`, an orthonormal basis of its plane; u × v points along the tube.
    pub u: Vec3,
    /// The radius of the plain tube, which an arrowhead exceeds.
    pub gauge: f32,
    pub v: Vec3,
    /// The length of the tube before it, for dashes.
    pub along: f32,
}

pub(crate) struct Path {
    /// A closed path ends with its first point.
    pub points: Vec<Vec3>,
    pub closed: bool,
}

impl Path {
    pub fn new(points: Vec<Vec3>) -> Path {
        Path { closed: points.len() > 2 && points.first() == points.last(), points }
    }

    /// Replaces each corner, given with its two neighbours. The ends of an open path stay.
    fn map_corners<const N: usize>(self, replace: impl Fn(Vec3, Vec3, Vec3) -> [Vec3; N]) -> Path {
        let Path { points: old, closed } = self;
        let last = old.len() - 1;
        let mut points = if closed { replace(old[last - 1], old[0], old[1]).to_vec() } else { vec![old[0]] };
        points.extend(old.windows(3).flat_map(|three| replace(three[0], three[1], three[2])));
        points.push(if closed { points[0] } else { old[last] });
        Path { points, closed }
    }

    /// Irons out a lattice's zigzag. Each second pass pushes back, so loops keep their size (Taubin).
    pub fn ironed(self) -> Path {
        let passes = if self.points.len() > 10 { 12 } else { 0 };
        let pulls = [0.5, -0.4].into_iter().cycle().take(passes);
        pulls.fold(self, |path, pull| path.map_corners(|a, b, c| [b.lerp(a.midpoint(c), pull)]))
    }

    pub fn length(&self) -> f32 {
        self.points.windows(2).map(|ends| ends[0].distance(ends[1])).sum()
    }

    /// Places along the path, evenly and about `step` apart, each as a point's number and the share of
    /// the way to the next.
    pub fn stations(&self, step: f32) -> Vec<(usize, f32)> {
        let count = (self.length() / step).round().max(if self.closed { 6.0 } else { 1.0 });
        let (step, mut stations, mut s) = (self.length() / count, Vec::new(), 0.0);
        for (n, ends) in self.points.windows(2).enumerate() {
            let length = ends[0].distance(ends[1]);
            while (stations.len() as f32) < count && stations.len() as f32 * step < s + length {
                stations.push((n, (stations.len() as f32 * step - s) / length));
            }
            s += length;
        }
        stations.push((self.points.len() - 1, 0.0));
        stations
    }

    /// The path through its points at some stations.
    pub fn at(&self, stations: &[(usize, f32)]) -> Path {
        let point =
            |&(n, share): &(usize, f32)| self.points[n].lerp(self.points[(n + 1) % self.points.len()], share);
        Path { points: stations.iter().map(point).collect(), closed: self.closed }
    }

    /// Rounds each corner with a parabola that leaves the path at most `reach` from it.
    pub fn rounded(self, reach: f32) -> Path {
        self.map_corners(|a, b, c| {
            let [from, to] = [a, c].map(|end| b + ((end - b) * 0.45).clamp_length_max(reach));
            [0.0, 0.25, 0.5, 0.75, 1.0].map(|t| from.lerp(b, t).lerp(b.lerp(to, t), t))
        })
    }

    /// The tube about the path, with arrowheads that point along it if asked.
    pub fn rings(&self, gauge: f32, arrows: bool) -> Vec<TubeRing> {
        let length = self.length();
        let period = length / (length / (40.0 * gauge)).round().max(if self.closed { 3.0 } else { 1.0 });
        // A stout tube has modest heads.
        let flare = if self.closed && period < 30.0 * gauge && length > 50.0 * gauge { 1.1 } else { 1.5 };
        let head = ((1.0 + 2.6 * flare) * gauge).min(0.6 * period);
        let base = (period - head) / 2.0;
        let radius_at = |s: f32| match (s % period - base) / head {
            t if arrows && (0.0..1.0).contains(&t) => gauge * (1.0 + flare * (1.0 - t)),
            _ => gauge,
        };
        // The profile has a step at each head's base and a bend at its tip.
        let per_head = [base - 0.01 * head, base + 0.01 * head, base + head];
        let mut stops = (0..).flat_map(|n| per_head.map(|s| s + n as f32 * period)).peekable();

        let mut sections = vec![(self.points[0], gauge)];
        let mut s = 0.0;
        for ends in self.points.windows(2).filter(|ends| ends[0] != ends[1]) {
            let step = ends[0].distance(ends[1]);
            while let Some(stop) = stops.next_if(|&stop| arrows && stop < s + step) {
                sections.push((ends[0].lerp(ends[1], (stop - s) / step), radius_at(stop)));
            }
            s += step;
            sections.push((ends[1], radius_at(s)));
        }
        if sections.len() < 2 { Vec::new() } else { self.framed(&sections, gauge) }
    }

    /// Carries a frame along without twisting it, and closes both ends.
    fn framed(&self, sections: &[(Vec3, f32)], gauge: f32) -> Vec<TubeRing> {
        let last = sections.len() - 1;
        let (before_first, after_last) = if self.closed { (last - 1, 1) } else { (0, last) };
        let (mut tangent, mut u, mut along) = (Vec3::Z, Vec3::X, 0.0);
        let mut rings = Vec::with_capacity(last + 3);
        for (n, &(centre, radius)) in sections.iter().enumerate() {
            let before = sections[if n == 0 { before_first } else { n - 1 }].0;
            let after = sections[if n == last { after_last } else { n + 1 }].0;
            tangent = (after - before).normalize_or(tangent);
            u = Some(u.reject_from_normalized(tangent))
                .filter(|u| u.length() > 0.01)
                .map_or_else(|| tangent.any_orthonormal_vector(), Vec3::normalize);
            along += before.distance(centre);
            rings.push(TubeRing { centre, radius, u, gauge, v: tangent.cross(u), along });
        }
        rings.insert(0, TubeRing { radius: 0.0, ..rings[0] });
        rings.push(TubeRing { radius: 0.0, ..rings[last + 1] });
        rings
    }
}
