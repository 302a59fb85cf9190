//! Positions for a complex that came without any.

use std::collections::VecDeque;

use glam::Vec3;
use voxcup_core::{ComplexSpace, Space};

const PIVOTS: usize = 48;
const SWEEPS: i32 = 60;
/// With more vertices than this, a quarter of the pivots and sweeps must do.
const MANY: usize = 80_000;

/// A place for each vertex, in their order, such that distances resemble those along edges.
///
/// Descends the stress of the edges and of the distances to a few far-apart pivots. The result is
/// always the same, and may cut itself: most complexes do not embed in space.
pub fn layout(space: &ComplexSpace) -> Vec<[f32; 3]> {
    let neighbours_of = |vertex| {
        let ends = space.cofaces(vertex).flat_map(|(edge, _)| space.faces(edge));
        ends.filter(|&(end, _)| end != vertex).map(|(end, _)| end.index()).collect()
    };
    let vertices = space.cells().take_while(|&cell| space.dimension(cell) == 0);
    let neighbours: Vec<Vec<usize>> = vertices.map(neighbours_of).collect();
    let stride = if neighbours.len() > MANY { 4 } else { 1 };
    let pivots = pivots(&neighbours, PIVOTS / stride);

    // Distances to the first pivots are a rough chart. An irrational jitter parts twins and flat starts.
    let start = |v: usize| {
        let chart = [0, 2, 3].map(|n| pivots.get(n).map_or(0.0, |(_, distances)| distances[v]));
        Vec3::from(chart) + (Vec3::new(0.819_173, 0.671_044, 0.549_7) * (v * v % 1009) as f32).fract()
    };
    let mut points: Vec<Vec3> = (0..neighbours.len()).map(start).collect();
    let crowd = neighbours.len() as f32 / pivots.len().max(1) as f32;
    for sweep in (0..SWEEPS).step_by(stride) {
        let rate = 4.0 * 0.926_f32.powi(sweep);
        for (v, around) in neighbours.iter().enumerate() {
            let far = pivots.iter().map(|(pivot, distances)| (*pivot, distances[v], crowd));
            for (w, distance, weight) in
                far.chain(around.iter().map(|&w| (w, 1.0, 1.0))).filter(|term| term.0 != v)
            {
                let wanted = points[w] + (points[v] - points[w]).normalize_or(Vec3::X) * distance;
                points[v] = points[v].lerp(wanted, (rate * weight / (distance * distance)).min(1.0) / 2.0);
            }
        }
    }
    points.into_iter().map(Vec3::into).collect()
}

/// Vertices, each as far as can be from those before it, with their distances to all others.
fn pivots(neighbours: &[Vec<usize>], count: usize) -> Vec<(usize, Vec<f32>)> {
    let mut nearest = vec![f32::INFINITY; neighbours.len()];
    let mut pivots = Vec::new();
    for _ in 0..count.min(neighbours.len()) {
        let pivot = (0..nearest.len()).max_by(|&a, &b| nearest[a].total_cmp(&nearest[b])).unwrap_or(0);
        let distances = distances(neighbours, pivot);
        nearest.iter_mut().zip(&distances).for_each(|(nearest, &distance)| *nearest = nearest.min(distance));
        pivots.push((pivot, distances));
    }
    pivots
}

/// Other pieces count as a little farther than anything in this one.
fn distances(neighbours: &[Vec<usize>], from: usize) -> Vec<f32> {
    let mut distances = vec![None; neighbours.len()];
    let mut queue = VecDeque::from([(from, 0.0)]);
    let mut farthest = 0.0;
    distances[from] = Some(0.0);
    while let Some((vertex, distance)) = queue.pop_front() {
        farthest = distance;
        for &next in &neighbours[vertex] {
            if distances[next].is_none() {
                distances[next] = Some(distance + 1.0);
                queue.push_back((next, distance + 1.0));
            }
        }
    }
    distances.into_iter().map(|distance| distance.unwrap_or(farthest + 2.0)).collect()
}
