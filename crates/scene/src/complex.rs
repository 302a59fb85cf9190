//! The scenes of an abstract complex.

use glam::Vec3;
use voxcup_core::{ComplexSpace, Result, Space, report::Vertex};

use crate::{
    Extent, Request, Scene,
    drawing::{Drawing, MAX_PIECES},
};

/// So many edges tell how long a typical one is.
const SAMPLED_EDGES: u64 = 1000;
/// A complex with at most so many vertices shows their labels.
pub(crate) const MAX_LABELS: u64 = 16;

pub(crate) fn drawing(space: &ComplexSpace) -> Drawing<'_, ComplexSpace> {
    let mut drawing = Drawing { space, spacing: Vec3::ONE, extent: Extent::default(), on_lattice: false };
    let of_dimension = |dimension| space.cells().filter(move |&cell| space.dimension(cell) == dimension);
    let points: Vec<Vec3> = of_dimension(0).map(|vertex| drawing.position(vertex)).collect();
    let stride = space.cell_counts()[1].div_ceil(SAMPLED_EDGES).max(1);
    let edges = space.cell_counts()[1].div_ceil(stride);
    let sample = of_dimension(1).step_by(stride as usize).map(|edge| drawing.corners(edge));
    let lengths = sample.map(|ends| ends[0].distance(ends[1]));
    let radius = Extent::around(&points, Vec3::ZERO, 0.0).radius;
    let typical = [lengths.sum::<f32>() / edges as f32, radius, 1.0].into_iter().find(|&length| length > 0.0);
    let unit = typical.unwrap_or(1.0).min(if radius > 0.0 { radius / 2.0 } else { 1.0 });
    drawing.extent = Extent::around(&points, Vec3::splat(unit / 8.0), unit);
    if points.iter().all(|point| point.z == points[0].z) {
        drawing.extent.up = Vec3::Y;
    }
    drawing
}

/// One layer of the drawing of a complex whose vertices have positions: see [`layout`](crate::layout).
pub fn of_complex(space: &ComplexSpace, request: &Request) -> Result<Scene> {
    let drawing = drawing(space);
    let vertex = |name| if let Vertex::Label(label) = name { space.complex().find(&[label]) } else { None };
    let mut scene = match request {
        Request::Voxels | Request::Complex | Request::Part { .. } => Ok(drawing.complex()),
        Request::Thinned => drawing.thinned(space.cells()),
        Request::Collapse if space.cell_counts().iter().sum::<u64>() <= 2 * MAX_PIECES as u64 => {
            drawing.collapse()
        }
        Request::Collapse => {
            let mut scene = drawing.thinned(space.cells())?;
            scene.remark("Too many collapses to show one by one: this is what they leave.");
            Ok(scene)
        }
        _ => return drawing.highlight(request, &vertex, |_| None),
    }?;
    if space.cell_counts()[0] <= MAX_LABELS {
        let is_drawn = |cell| !matches!(request, Request::Thinned) || space.survives(cell) == Ok(true);
        let vertices = space.cells().filter(|&cell| space.dimension(cell) == 0 && is_drawn(cell));
        let caption = |cell| (drawing.position(cell), space.complex().vertices(cell)[0].to_string());
        scene.captions = vertices.map(caption).collect();
    }
    Ok(scene)
}
