//! The order in which a pane is painted.
//!
//! Nothing is sorted. The body is drawn first, and leaves the depth of its nearest surface. Highlights
//! lie inside it, so each is drawn twice: veiled where it is deep, and in full where it is near the surface.

use glam::Vec3;
use three_d::{
    Blend, BlendEquationType, BlendMultiplierType, ClearState, Cull, DepthTest, RenderStates, RenderTarget,
    WriteMask,
};
use voxcup_scene::{Cut, Role, Scene, Shape};

use crate::{
    brush::{Brush, Paint},
    frame::Pane,
    layer::Layer,
};

/// For colours that are already multiplied by their alpha, as the page's compositor expects.
const OVER: Blend = Blend::Enabled {
    source_rgb_multiplier: BlendMultiplierType::One,
    source_alpha_multiplier: BlendMultiplierType::One,
    destination_rgb_multiplier: BlendMultiplierType::OneMinusSrcAlpha,
    destination_alpha_multiplier: BlendMultiplierType::OneMinusSrcAlpha,
    rgb_equation: BlendEquationType::Add,
    alpha_equation: BlendEquationType::Add,
};

const PLAIN: Paint = Paint {
    states: RenderStates {
        write_mask: WriteMask::COLOR_AND_DEPTH,
        depth_test: DepthTest::LessOrEqual,
        blend: Blend::Disabled,
        cull: Cull::None,
    },
    colour: Vec3::ZERO,
    by_dimension: 0.0,
    alpha: 1.0,
    edges: 0.3,
    relief: 1.0,
    fog: 0.0,
    lift: 0.0,
    least_radius: 0.7,
    cell_scale: 1.0,
    outer_only: false,
    cut: Cut::NONE,
};

impl Paint {
    fn translucent(self, alpha: f32, depth_test: DepthTest) -> Paint {
        let states = RenderStates { write_mask: WriteMask::COLOR, depth_test, blend: OVER, ..self.states };
        Paint { states, alpha: self.alpha * alpha, ..self }
    }

    fn depth_only(self) -> Paint {
        Paint { states: RenderStates { write_mask: WriteMask::DEPTH, ..self.states }, ..self }
    }
}

#[derive(Clone, Copy)]
pub struct Lit<'a> {
    pub layer: &'a Layer,
    pub colour: Vec3,
    pub faint: bool,
}

pub fn cut_of(pane: &Pane, body: &Scene) -> Cut {
    pane.clip.map_or(Cut::NONE, |clip| Cut::across(body, clip.axis.min(2), clip.at, clip.flip == Some(true)))
}

impl Brush<'_> {
    pub fn paint(&self, body: &Layer, marks: &[Lit]) {
        let colours = &self.frame.colours;
        let upload = |scene| Layer::new(&self.gpu.context, scene);
        let lattice = body.scene.voxels.first().map(|voxels| voxels.lattice);
        let is_backdrop = marks.iter().any(|mark| !mark.faint);
        self.body(body, is_backdrop);
        if let (Some(size), Some(voxels)) = (self.pane.grid, body.scene.voxels.first()) {
            let paint = Paint { colour: colours.ink.lerp(colours.background, 0.75), relief: 0.0, ..PLAIN };
            self.opaque(&upload(voxels.grid(size)), &Paint { least_radius: 0.5, ..paint });
        }

        let pair = body
            .scene
            .pair_at(self.pane.time)
            .filter(|_| self.pane.window < 1.5)
            .map(|pair| pair.map(upload));
        let lit = |(layer, colour)| Lit { layer, colour, faint: false };
        let pair = pair.iter().flatten().zip([colours.coface, colours.free_face]).map(lit);
        self.marks(&marks.iter().copied().chain(pair).collect::<Vec<_>>(), body);

        if let Some(cursor) = &self.pane.cursor {
            let paint =
                Paint { colour: cursor.colour, least_radius: 1.0, lift: 0.1 * self.extent.unit, ..PLAIN };
            if let (Some(voxel), Some(lattice)) = (cursor.voxel, lattice) {
                let layer = upload(lattice.cursor(voxel));
                self.opaque(&layer, &paint);
                self.sheets(&layer, &paint.translucent(0.4, DepthTest::LessOrEqual));
            } else {
                self.beacon(
                    cursor.vertex,
                    0.0,
                    &Paint { least_radius: 7.0, ..paint.translucent(1.0, DepthTest::Always) },
                );
            }
        }
    }

    fn body(&self, body: &Layer, is_backdrop: bool) {
        let (frame, scene) = (self.frame, &body.scene);
        let cut = cut_of(self.pane, scene);
        let is_whole = scene.timeline.is_none();
        let mut paint = Paint { colour: frame.colours.voxel, by_dimension: 1.0, fog: 0.12, cut, ..PLAIN };
        paint.cell_scale = if frame.ghost { 1.0 } else { frame.cell_scale };
        paint.outer_only = is_whole && paint.cell_scale == 1.0 && (frame.ghost || self.pane.clip.is_none());
        if is_backdrop {
            paint =
                Paint { colour: frame.colours.muted, by_dimension: 0.14, edges: 0.2, relief: 0.75, ..paint };
        }
        if !frame.ghost {
            return self.opaque(body, &paint);
        }
        if is_whole {
            let colour = frame.colours.voxel.lerp(frame.colours.ink, 0.25);
            let deep = Paint { colour, edges: 0.0, ..paint };
            let alpha = (0.7 / crossings(scene)).min(0.2) * if is_backdrop { 0.5 } else { 1.0 };
            self.opaque(body, &deep.translucent(alpha, DepthTest::Always));
        }
        self.opaque(body, &paint.depth_only());
        self.opaque(body, &paint.translucent(if is_whole { 0.3 } else { 0.5 }, DepthTest::LessOrEqual));
    }

    fn marks(&self, marks: &[Lit], body: &Layer) {
        let Self { frame, extent, .. } = *self;
        // A thin body hides little, and a highlight on it needs only to win against the cells that it lies on.
        let is_thick =
            !body.voxels.is_empty() || body.scene.batches.iter().any(|batch| batch.shape.dimension() == 3);
        let lift =
            if is_thick { (3.0 * extent.unit).min(0.25 * extent.radius) } else { 0.04 * extent.radius };
        let paint = |mark: &Lit| {
            let alpha = if mark.faint { 0.25 } else { 1.0 };
            Paint { colour: mark.colour, alpha, lift, relief: 0.85, least_radius: 1.1, fog: 0.15, ..PLAIN }
        };
        if frame.ghost {
            RenderTarget::screen(&self.gpu.context, frame.width, frame.height).clear(ClearState::depth(1.0));
        } else {
            for mark in marks {
                self.sheets(mark.layer, &paint(mark).translucent(0.3, DepthTest::Greater));
                self.opaque(mark.layer, &paint(mark).translucent(0.4, DepthTest::Greater));
            }
        }
        for mark in marks {
            let fog = if frame.ghost { 0.4 } else { 0.15 };
            let paint =
                if mark.faint { paint(mark).translucent(1.0, DepthTest::LessOrEqual) } else { paint(mark) };
            self.opaque(mark.layer, &Paint { fog, ..paint });
        }
        for mark in marks {
            self.sheets(mark.layer, &paint(mark).translucent(0.5, DepthTest::Less));
            for &(centre, radius) in mark.layer.scene.beacons.iter().filter(|_| !mark.faint) {
                let ring = paint(mark).translucent(1.0, DepthTest::Always);
                self.beacon(centre, radius, &Paint { least_radius: 16.0, ..ring });
            }
        }
    }

    /// Whatever of a layer is not a sheet.
    fn opaque(&self, layer: &Layer, paint: &Paint) {
        let mut levels = layer.scene.voxels.iter().zip(&layer.voxels);
        if let Some((voxels, tables)) = if self.frame.preview { levels.next_back() } else { levels.next() } {
            self.voxels(voxels, tables, paint);
        }
        self.batches(layer, paint, false);
        if let Some(records) = &layer.tubes {
            let paint = Paint { least_radius: 2.0 * paint.least_radius, ..*paint };
            self.tubes(layer.scene.tubes.len(), records, &paint);
        }
    }

    fn sheets(&self, layer: &Layer, paint: &Paint) {
        self.batches(layer, paint, true);
    }

    fn batches(&self, layer: &Layer, paint: &Paint, sheets: bool) {
        for (batch, records) in layer.scene.batches.iter().zip(&layer.batches) {
            let (is_shown, is_sheet, paint) = match (batch.role, batch.shape) {
                (Role::Solid, _) => (true, false, *paint),
                (Role::Sheet, _) => (true, true, *paint),
                (Role::Fence, _) => (self.frame.fences, false, Paint { least_radius: 0.6, ..*paint }),
                (Role::Membrane, shape) => (
                    self.frame.membranes,
                    shape == Shape::Triangle,
                    Paint { edges: 0.0, relief: 0.4, ..*paint },
                ),
            };
            if is_shown && is_sheet == sheets {
                self.batch(batch, records, &paint);
            }
        }
    }
}

/// About how many times a line of sight enters the body.
fn crossings(scene: &Scene) -> f32 {
    let Some(voxels) = scene.voxels.first() else { return 2.0 };
    let [x, y, z] = ((scene.extent.max - scene.extent.min) / voxels.lattice.scale).to_array();
    voxels.faces_by_wall.iter().sum::<usize>() as f32 / (x * y + y * z + z * x)
}
