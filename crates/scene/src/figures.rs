//! Marks that need no complex: balls, dots and paths.

use glam::Vec3;

use crate::{Extent, Piece, Request, Role, Scene, Shape, marks::ANCHORS, tube::Path};

/// The scene of a request for a figure, whose tubes are multiples of `gauge` thick. Any other is empty.
pub(crate) fn figure(request: &Request, extent: Extent, gauge: f32) -> Scene {
    let mut scene = Scene::empty(extent);
    let placed = |points: &[Vec3]| points.iter().map(|&point| extent.place(point)).collect::<Vec<_>>();
    match *request {
        Request::Ball { centre, radius } => {
            let centre = extent.place(centre);
            scene.add(Role::Film, Shape::Vertex, Piece::new(&[centre], radius));
            scene.anchors =
                Vec3::AXES.iter().flat_map(|&a| [centre + a * radius, centre - a * radius]).collect();
            scene.depth = Some(0.0);
        }
        Request::Dots { ref points, weight } => scene.add_dots(&placed(points), 2.0 * weight * gauge),
        Request::Path { ref points, closed, arrows, weight } => {
            let mut points = placed(points);
            if closed && points.first() != points.last() {
                points.push(points[0]);
            }
            scene.add_path(Path::new(points), weight * gauge, true, arrows);
        }
        _ => {}
    }
    scene
}

impl Scene {
    pub(crate) fn add_dots(&mut self, points: &[Vec3], radius: f32) {
        points.iter().for_each(|&point| self.add(Role::Solid, Shape::Vertex, Piece::new(&[point], radius)));
        self.add_anchors(points);
    }

    pub(crate) fn add_path(&mut self, path: Path, gauge: f32, iron: bool, arrows: bool) {
        if path.points.len() > 1 {
            self.add_anchors(&path.points);
            let path = if iron { path.ironed() } else { path };
            self.tubes.extend(path.rounded(3.0 * gauge).rings(gauge, arrows));
        }
    }

    pub(crate) fn add_anchors(&mut self, points: &[Vec3]) {
        if self.anchors.len() < 2 * ANCHORS {
            self.anchors.extend(points.iter().step_by(points.len().div_ceil(ANCHORS).max(1)));
        }
    }
}
