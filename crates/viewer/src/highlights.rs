//! The passes that draw highlights over a body.

use glam::Vec3;
use three_d::DepthTest;
use voxcup_scene::{Extent, Ray, Scene};

use crate::{
    painter::{Paint, Painter},
    passes::{Lit, PLAIN, cut_of},
};

impl Painter<'_> {
    pub fn marks(&self, marks: &[Lit], body: &Scene) {
        let Extent { unit, radius, .. } = self.extent;
        // On a thin body a highlight needs only to win against the cells that it lies on.
        let is_thick =
            !body.voxels.is_empty() || body.batches.iter().any(|batch| batch.shape.dimension() == 3);
        let lift = if is_thick { (3.0 * unit).min(0.25 * radius) } else { 0.04 * radius };
        let fog = if self.frame.ghost { 0.3 } else { 0.1 };
        let paint = |mark: &Lit| {
            let lift = mark.layer.scene.depth.unwrap_or(lift);
            Paint { colour: mark.colour, lift, fog, relief: 0.85, least_radius: 1.1, ..PLAIN }
        };
        let bold = || marks.iter().filter(|mark| !mark.faint);

        for mark in marks.iter().filter(|mark| mark.faint) {
            let paint = Paint { edges: 0.0, ..paint(mark).translucent(0.1, DepthTest::Always) };
            self.opaque(mark.layer, &paint);
            self.sheets(mark.layer, &paint);
        }
        for mark in bold() {
            let hidden = Paint { girth: 0.45, dashed: true, relief: 0.0, least_radius: 0.7, ..paint(mark) };
            let (hidden, sheets, rest) =
                if mark.through { (paint(mark), 0.35, 0.65) } else { (hidden, 0.1, 0.45) };
            self.sheets(mark.layer, &hidden.translucent(sheets, DepthTest::Greater));
            self.opaque(mark.layer, &hidden.translucent(rest, DepthTest::Greater));
        }
        // In glass nothing else shows which of two tubes is in front.
        for mark in bold().filter(|_| self.frame.ghost) {
            let colour = self.frame.colours.background;
            self.tubes_of(mark.layer, &Paint { colour, outline: 3.0, relief: 0.0, ..paint(mark) });
        }
        bold().for_each(|mark| self.opaque(mark.layer, &paint(mark)));
        bold().for_each(|mark| self.sheets(mark.layer, &paint(mark).translucent(0.5, DepthTest::Less)));
        for mark in bold() {
            let ring = Paint { least_radius: 16.0, ..paint(mark).translucent(1.0, DepthTest::Always) };
            for &(centre, radius) in &mark.layer.scene.beacons {
                let dashed = !mark.through && self.hides(body, centre, radius + ring.lift);
                self.beacon(centre, radius, &Paint { dashed, ..ring });
            }
        }
    }

    /// Whether opaque voxels are more than `depth` in front of a point.
    fn hides(&self, body: &Scene, point: Vec3, depth: f32) -> bool {
        let origin = self.pane.projection.eye;
        let ray = Ray { origin, direction: (point - origin).normalize(), slack: 0.0 };
        let hit = || body.pick(ray, cut_of(self.pane, body), self.pane.time);
        let is_opaque = !self.frame.ghost && !body.voxels.is_empty();
        is_opaque && hit().is_some_and(|hit| hit.point.distance(origin) + depth < point.distance(origin))
    }
}
