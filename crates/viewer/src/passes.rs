//! The order in which a pane is painted.
//!
//! Nothing is sorted. The body is drawn first, and leaves the depth of its nearest surface. Highlights
//! lie inside it, so each is drawn twice: pale and dashed where it is deep, and in full where it is near the surface.

use glam::Vec3;
use three_d::{
    Blend, BlendEquationType, BlendMultiplierType, ClearState, Cull, DepthTest, RenderStates, RenderTarget,
    WriteMask,
};
use voxcup_scene::{Cut, Role, Scene, Shape};

use crate::{
    frame::{Frame, Pane},
    layer::Layer,
    painter::{Paint, Painter},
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

pub const PLAIN: Paint = Paint {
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
    least_radius: 0.9,
    cell_scale: 1.0,
    outer_only: false,
    skipped_step: 0.0,
    cut: Cut::NONE,
    girth: 1.0,
    dashed: false,
    outline: 0.0,
};

impl Paint {
    pub fn translucent(self, alpha: f32, depth_test: DepthTest) -> Paint {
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
    pub through: bool,
}

pub fn cut_of(pane: &Pane, body: &Scene) -> Cut {
    pane.clip.map_or(Cut::NONE, |clip| Cut::across(body, clip.axis.min(2), clip.at, clip.flip == Some(true)))
}

impl Painter<'_> {
    pub fn paint(&self, body: &Layer, cavities: Option<&Layer>, marks: &[Lit]) {
        let colours = &self.frame.colours;
        let is_backdrop = marks.iter().any(|mark| !mark.faint);
        let pair = self.pane.pair.then(|| body.scene.pair_at(self.pane.time)).flatten();
        let pair = pair.map(|pair| pair.map(|scene| self.upload(scene)));
        let paint = self.body_paint(&body.scene, is_backdrop);
        let paint =
            Paint { skipped_step: pair.as_ref().map_or(0.0, |_| self.pane.time.floor() + 1.0), ..paint };

        if let (Some(size), Some(voxels)) = (self.pane.grid, body.scene.voxels.first()) {
            let colour = colours.ink.lerp(colours.background, 0.75);
            self.opaque(
                &self.upload(voxels.grid(size)),
                &Paint { colour, relief: 0.0, least_radius: 0.5, ..PLAIN },
            );
        }
        if self.frame.ghost {
            self.ghost(body, cavities, &paint, is_backdrop);
        } else {
            self.opaque(body, &paint);
        }

        let lit = |(layer, colour)| Lit { layer, colour, faint: false, through: true };
        let pair = pair.iter().flatten().zip([colours.coface, colours.free_face]).map(lit);
        self.marks(&marks.iter().copied().chain(pair).collect::<Vec<_>>(), &body.scene);
        self.cursor(&body.scene);
    }

    fn upload(&self, scene: Scene) -> Layer {
        Layer::new(self.gpu, scene)
    }

    /// Behind highlights a body is pale, and its cells touch as theirs do.
    fn body_paint(&self, body: &Scene, is_backdrop: bool) -> Paint {
        let Frame { ref colours, ghost, cell_scale, .. } = *self.frame;
        let cell_scale = if ghost || is_backdrop { 1.0 } else { cell_scale };
        let outer_only = body.timeline.is_none() && cell_scale == 1.0 && (ghost || self.pane.clip.is_none());
        let paint = Paint { cut: cut_of(self.pane, body), cell_scale, outer_only, fog: 0.12, ..PLAIN };
        if is_backdrop {
            Paint { colour: colours.muted, by_dimension: 0.1, edges: 0.22, relief: 0.75, ..paint }
        } else {
            Paint { colour: colours.voxel, by_dimension: 1.0, ..paint }
        }
    }

    /// Glass, with its cavities cast in a solid. It leaves only their depth.
    fn ghost(&self, body: &Layer, cavities: Option<&Layer>, paint: &Paint, is_backdrop: bool) {
        let Frame { ref colours, width, height, .. } = *self.frame;
        let strength = if is_backdrop { 0.55 } else { 1.0 };
        let cast = Paint { colour: if is_backdrop { colours.muted } else { colours.cut }, ..*paint };

        let glass = Paint { colour: colours.voxel, ..*paint };
        let is_whole = body.scene.timeline.is_none();
        if is_whole {
            let deep = Paint { colour: colours.voxel.lerp(colours.ink, 0.25), edges: 0.0, ..glass };
            let alpha = strength * (0.7 / crossings(&body.scene)).min(0.12);
            self.opaque(body, &deep.translucent(alpha, DepthTest::Less));
        }
        cavities.iter().for_each(|cavities| self.opaque(cavities, &cast));
        self.opaque(body, &glass.depth_only());
        let alpha = strength * if is_whole { 0.22 } else { 0.5 };
        self.opaque(body, &glass.translucent(alpha, DepthTest::LessOrEqual));

        RenderTarget::screen(&self.gpu.context, width, height).clear(ClearState::depth(1.0));
        cavities
            .iter()
            .filter(|_| is_backdrop)
            .for_each(|cavities| self.opaque(cavities, &cast.depth_only()));
    }

    fn cursor(&self, body: &Scene) {
        let Some(cursor) = &self.pane.cursor else { return };
        let paint = Paint { colour: cursor.colour, least_radius: 1.0, lift: 0.1 * self.extent.unit, ..PLAIN };
        if let (Some(voxel), Some(voxels)) = (cursor.voxel, body.voxels.first()) {
            let layer = self.upload(voxels.lattice.cursor(voxel));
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

    /// Whatever of a layer is not a sheet.
    pub fn opaque(&self, layer: &Layer, paint: &Paint) {
        let levels = layer.scene.voxels.iter().zip(&layer.voxels);
        let mut levels = levels.filter_map(|(voxels, tables)| Some((voxels, tables.as_ref()?)));
        if let Some((voxels, tables)) = if self.frame.preview { levels.next_back() } else { levels.next() } {
            self.voxels(voxels, tables, paint);
        }
        self.batches(layer, paint, false);
        self.tubes_of(layer, paint);
    }

    pub fn tubes_of(&self, layer: &Layer, paint: &Paint) {
        if let Some(records) = layer.tubes.as_ref().filter(|_| !layer.scene.tubes.is_empty()) {
            let paint = Paint { least_radius: 2.0 * paint.least_radius, ..*paint };
            self.tubes(layer.scene.tubes.len(), records, &paint);
        }
    }

    pub fn sheets(&self, layer: &Layer, paint: &Paint) {
        self.batches(layer, paint, true);
    }

    fn batches(&self, layer: &Layer, paint: &Paint, sheets: bool) {
        for (batch, records) in layer.scene.batches.iter().zip(&layer.batches) {
            let (is_shown, is_sheet, paint) = match (batch.role, batch.shape) {
                // However pale a backdrop is, its bare edges and vertices must show.
                (Role::Solid, Shape::Vertex | Shape::Edge) => {
                    (true, false, Paint { by_dimension: paint.by_dimension.cbrt(), ..*paint })
                }
                (Role::Solid, _) => (true, false, *paint),
                (Role::Accent, _) => {
                    (true, false, Paint { lift: paint.lift + 2.0 * self.extent.unit, ..*paint })
                }
                (Role::Sheet, _) => (true, true, *paint),
                (Role::Film, Shape::Vertex) => (true, true, *paint),
                (Role::Film, _) => (true, true, Paint { edges: 0.0, relief: 0.4, ..*paint }),
                (Role::Fence, _) => (self.frame.fences, false, Paint { least_radius: 0.6, ..*paint }),
                (Role::Membrane, shape) => (
                    self.frame.membranes,
                    shape == Shape::Triangle,
                    Paint { edges: 0.0, relief: 0.4, ..*paint },
                ),
            };
            // Hidden rods are many and short, and would drown the dashes.
            let paint =
                Paint { alpha: paint.alpha * if paint.dashed && !is_sheet { 0.6 } else { 1.0 }, ..paint };
            if let Some(records) = records.as_ref().filter(|_| is_shown && is_sheet == sheets) {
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
