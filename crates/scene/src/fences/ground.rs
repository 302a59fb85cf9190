//! The surface that fences stand on.

use glam::Vec3;
use rustc_hash::{FxHashMap, FxHashSet};
use voxcup_core::{Chain, Result, fences::Graph, report::Named};

use crate::drawing::{Drawing, mean};

/// Films show their rims on all walls, if there are at most so many.
const MAX_WALLS: usize = 8;
const STRETCHING_SWEEPS: usize = 30;

pub(super) struct Ground<C> {
    /// Its 2-cells, each with its coefficient.
    pub cells: FxHashMap<C, i64>,
    /// The numbers of its vertices.
    pub vertices: Vec<usize>,
    /// For every vertex of the complex. On a shell the steps of the lattice are ironed out.
    pub points: Vec<Vec3>,
    /// Zero off the ground, and on an abstract complex, which may have only one side.
    pub normals: Vec<Vec3>,
}

impl<C: Copy + Ord + std::hash::Hash> Ground<C> {
    pub fn new<'a, S: Named<Cell = C>>(
        drawing: &Drawing<S>,
        graph: &Graph<C>,
        surfaces: impl Iterator<Item = &'a Chain<C>>,
        iron: bool,
    ) -> Ground<C>
    where
        C: 'a,
    {
        let mut points: Vec<Vec3> = graph.vertices().iter().map(|&vertex| drawing.position(vertex)).collect();
        let (mut normals, mut around) = (vec![Vec3::ZERO; points.len()], vec![Vec::new(); points.len()]);
        let mut cells = FxHashMap::default();
        for (cell, c) in surfaces.flat_map(Chain::iter) {
            if cells.contains_key(&cell) {
                continue;
            }
            cells.insert(cell, c);
            let normal = drawing.normal(cell) * if drawing.on_lattice { c as f32 } else { 0.0 };
            for [a, b] in drawing.faces(cell).map(|edge| graph.ends(graph.number_of_edge(edge))) {
                (normals[a], normals[b]) = (normals[a] + normal, normals[b] + normal);
                around[a].push(b);
                around[b].push(a);
            }
        }
        let vertices: Vec<usize> = (0..points.len()).filter(|&v| !around[v].is_empty()).collect();
        let blur = |field: &mut Vec<Vec3>, share: f32| {
            let before = field.clone();
            vertices
                .iter()
                .for_each(|&v| field[v] = before[v].lerp(mean(around[v].iter().map(|&w| before[w])), share));
        };
        for _ in 0..6 {
            blur(&mut normals, 0.7);
            // Each second pass pushes back, so that the surface keeps its size (Taubin).
            [0.6, -0.5].into_iter().filter(|_| iron).for_each(|share| blur(&mut points, share));
        }
        normals.iter_mut().for_each(|normal| *normal = normal.normalize_or_zero());
        Ground { cells, vertices, points, normals }
    }

    /// Moves each of its vertices by a step. The solid around it follows as rubber would.
    pub fn stretch(&mut self, graph: &Graph<C>, step: impl Fn(Vec3) -> Vec3) {
        let given: Vec<(usize, Vec3)> = self.vertices.iter().map(|&v| (v, step(self.points[v]))).collect();
        let mut steps = vec![Vec3::ZERO; self.points.len()];
        for _ in 0..STRETCHING_SWEEPS {
            let mut sums = vec![(Vec3::ZERO, 0.0); steps.len()];
            for [a, b] in (0..graph.edges().len()).map(|edge| graph.ends(edge)) {
                sums[a] = (sums[a].0 + steps[b], sums[a].1 + 1.0);
                sums[b] = (sums[b].0 + steps[a], sums[b].1 + 1.0);
            }
            steps = sums.into_iter().map(|(sum, count)| sum / f32::max(count, 1.0)).collect();
            given.iter().for_each(|&(v, step)| steps[v] = step);
        }
        self.points.iter_mut().zip(steps).for_each(|(point, step)| *point += step);
    }

    pub fn nearest(&self, point: Vec3) -> Option<usize> {
        least(self.vertices.iter().copied(), |&v| self.points[v].distance_squared(point))
    }
}

pub(super) fn least<T>(items: impl Iterator<Item = T>, cost: impl Fn(&T) -> f32) -> Option<T> {
    items.map(|item| (cost(&item), item)).min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, item)| item)
}

impl<S: Named> Drawing<'_, S> {
    /// Whether it is a picture most of whose voxels belong to its skin.
    pub(super) fn is_shell(&self) -> bool {
        let picture = self.space.as_picture().map(|space| space.picture());
        picture.is_some_and(|whole| 4 * whole.hollow().points().count() > 3 * whole.points().count())
    }

    pub(super) fn walls(&self) -> Result<Vec<Chain<S::Cell>>> {
        self.space.cycles(2, 0..Some(self.space.betti()[2]).filter(|&count| count <= MAX_WALLS).unwrap_or(0))
    }

    /// A wall, plus the boundary of the solids that lie on it. The only wall takes them all.
    pub(super) fn outside(&self, wall: &Chain<S::Cell>) -> Result<Chain<S::Cell>> {
        let (space, is_alone) = (self.space, self.space.betti()[2] == 1);
        let on_wall: FxHashSet<_> = wall.cells().flat_map(|cell| space.vertices(cell)).collect();
        let solids = space.cells().filter(|&cell| space.dimension(cell) == 3);
        let oriented = solids
            .filter(|&solid| is_alone || space.vertices(solid).any(|v| on_wall.contains(&v)))
            .filter_map(|solid| {
                let (face, sign) = space.faces(solid).next()?;
                let is_outward = self.normal(face).dot(self.centre(face) - self.centre(solid)) > 0.0;
                Some((solid, if is_outward { sign } else { -sign }))
            });
        wall.plus(space.ring(), 1, &space.boundary(&Chain::sum(space.ring(), oriented)?)?)
    }
}
