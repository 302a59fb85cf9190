//! Chains and cochains, drawn to stand out from the body that they lie in.

use glam::Vec3;
use voxcup_core::{Chain, Error, Result, report::Named, space::Embedded, walk};

use crate::{
    Extent, Role, Scene, Shape,
    drawing::{Drawing, MAX_PIECES},
    membrane::MAX_MEMBRANE_EDGES,
    numbering::Numbering,
    trails::trails,
    tube::Path,
};

const MAX_BEACONS: usize = 8;
pub(crate) const ANCHORS: usize = 32;

impl<S: Named> Drawing<'_, S> {
    /// The cells on which it is not zero, and in degree 1 also the dual membrane.
    pub fn cocycle(&self, cocycle: &Chain<S::Cell>, thinned: bool) -> Scene {
        let mut scene = self.mark(cocycle);
        match self.degree(cocycle) {
            0 => self.add_cells(&mut scene, Role::Solid, cocycle, if self.on_lattice { 0.8 } else { 1.6 }),
            1 if cocycle.len() > MAX_MEMBRANE_EDGES => {
                self.add_cells(&mut scene, Role::Solid, cocycle, 1.0);
                scene.remark("This cocycle is too large for its membrane to be drawn.");
            }
            1 => {
                let edges: Vec<_> = cocycle.cells().collect();
                self.add_membrane(&mut scene, &edges, &|cell| {
                    !thinned || self.space.survives(cell) == Ok(true)
                });
                // A thick fence would hide a broad membrane.
                let is_broad =
                    scene.pieces().filter(|piece| piece.1 == Shape::Triangle).count() > 3 * edges.len();
                let weight = if self.on_lattice { 1.5 } else { 1.7 } * if is_broad { 0.35 } else { 1.0 };
                self.add_cells(&mut scene, Role::Fence, cocycle, weight);
            }
            _ => return self.emphasised(cocycle),
        }
        scene
    }

    /// A few cells that the eye must find: filled, outlined, and ringed if they are small.
    pub fn emphasised(&self, cochain: &Chain<S::Cell>) -> Scene {
        let mut scene = self.mark(cochain);
        // On a lattice the cells are small enough to be lost among the edges of a fence.
        self.add_cells(&mut scene, if self.on_lattice { Role::Accent } else { Role::Solid }, cochain, 1.0);
        if self.on_lattice && self.degree(cochain) == 2 {
            let edges = cochain.cells().flat_map(|cell| self.faces(cell)).take(MAX_PIECES / 4);
            edges.for_each(|edge| self.add(&mut scene, Role::Accent, edge, 1.6));
        }
        scene.beacons = self.beacons(cochain).unwrap_or(scene.beacons);
        scene
    }

    /// The waypoints, the shortest loop through them, and a chain that it bounds if there is one.
    pub fn drawn_loop(&self, waypoints: &[Vec3]) -> Result<Scene> {
        let nearest = |&point: &Vec3| self.space.nearest_vertex((point / self.spacing).to_array());
        let stops: Vec<_> = waypoints.iter().filter_map(nearest).collect();
        let mut scene = self.scene();
        scene
            .add_dots(&stops.iter().map(|&stop| self.position(stop)).collect::<Vec<_>>(), 2.0 * self.gauge());
        let (mut trail, cycle) = match walk(self.space, &stops, true) {
            Err(Error::NoPath) => return Ok(scene),
            walked => walked?,
        };
        if trail.first() != trail.last() {
            trail.push(trail[0]);
        }
        self.add_tube(&mut scene, &trail, false);
        match self.space.fill(&cycle) {
            Ok(Some(filling)) => self.add_cells(&mut scene, Role::Sheet, &filling.chain, 1.0),
            Ok(None) => {}
            Err(error) => scene.remark(&format!("The filling is not drawn: {error}.")),
        }
        Ok(scene)
    }
}

impl<S: Embedded> Drawing<'_, S> {
    /// A ball, a tube or a sheet.
    pub fn cycle(&self, cycle: &Chain<S::Cell>, thinned: bool) -> Scene {
        let mut scene = self.mark(cycle);
        match self.degree(cycle) {
            0 => self.add_cells(&mut scene, Role::Solid, cycle, 2.5),
            1 => self.trails(cycle).iter().for_each(|trail| self.add_tube(&mut scene, trail, !thinned)),
            _ => self.add_cells(&mut scene, Role::Sheet, cycle, 1.0),
        }
        scene
    }

    /// A walk along edges, with its direction and a ball where it starts.
    pub fn walk(&self, vertices: &[S::Cell]) -> Scene {
        let points: Vec<Vec3> = vertices.iter().map(|&vertex| self.position(vertex)).collect();
        let mut scene = self.scene();
        scene.add_dots(&points[..points.len().min(1)], 2.2 * self.gauge());
        scene.add_path(Path::new(points), self.gauge(), self.on_lattice, true);
        scene
    }

    pub fn degree(&self, chain: &Chain<S::Cell>) -> usize {
        chain.cells().next().map_or(0, |cell| self.space.dimension(cell))
    }

    /// A scene with only the anchors of a chain, and a beacon if the whole of it is small.
    pub fn mark(&self, chain: &Chain<S::Cell>) -> Scene {
        let mut scene = self.scene();
        let sample = chain.terms().iter().step_by(chain.len().div_ceil(ANCHORS).max(1));
        scene.anchors = sample.map(|&(cell, _)| self.centre(cell)).collect();
        let own = Extent::around(&scene.anchors, Vec3::splat(self.extent.unit / 2.0), self.extent.unit);
        if !chain.is_empty() && own.radius < 0.1 * self.extent.radius {
            scene.beacons.push((own.centre(), own.radius));
        }
        scene
    }

    /// A ball around each cluster of cells, unless the clusters are many or the cells are large.
    fn beacons(&self, cochain: &Chain<S::Cell>) -> Option<Vec<(Vec3, f32)>> {
        let reach = 0.25 * self.extent.radius;
        let mut clusters: Vec<Vec<Vec3>> = Vec::new();
        for corners in cochain.cells().map(|cell| self.corners(cell)) {
            match clusters.iter().position(|cluster| cluster[0].distance(corners[0]) < reach) {
                Some(near) => clusters[near].extend(corners),
                None if clusters.len() < MAX_BEACONS => clusters.push(corners),
                None => return None,
            }
        }
        let balls = clusters.iter().map(|points| Extent::around(points, Vec3::ZERO, self.extent.unit));
        Some(
            balls.filter(|ball| ball.radius < 0.7 * reach).map(|ball| (ball.centre(), ball.radius)).collect(),
        )
    }

    pub fn add_cells(&self, scene: &mut Scene, role: Role, chain: &Chain<S::Cell>, weight: f32) {
        let stride = chain.len().div_ceil(MAX_PIECES).max(1);
        chain.cells().step_by(stride).for_each(|cell| self.add(scene, role, cell, weight));
        if stride > 1 {
            scene.remark(&format!("A highlight has too many cells to draw: one in {stride} is shown."));
        }
    }

    fn add_tube(&self, scene: &mut Scene, trail: &[S::Cell], iron: bool) {
        let path = Path::new(trail.iter().map(|&vertex| self.position(vertex)).collect());
        scene.add_path(path, self.gauge(), iron && self.on_lattice, self.signs_matter());
    }

    /// A 1-chain as walks that use each of its edges once, in its direction if it has one.
    pub fn trails(&self, chain: &Chain<S::Cell>) -> Vec<Vec<S::Cell>> {
        let mut vertices = Numbering::of([]);
        let link = |(edge, coefficient)| {
            let ends: Vec<usize> = self.space.vertices(edge).map(|end| vertices.number(end)).collect();
            if coefficient > 0 { [ends[0], ends[1]] } else { [ends[1], ends[0]] }
        };
        let walks = trails(&chain.iter().map(link).collect::<Vec<_>>(), self.signs_matter());
        walks.iter().map(|walk| walk.iter().map(|&n| vertices.cells[n]).collect()).collect()
    }
}
