//! Draws the scenes that it is handed, with WebGL 2. It computes no topology and handles no input.
#![cfg(target_arch = "wasm32")]

mod frame;
mod gpu;
mod highlights;
mod layer;
mod painter;
mod passes;

use std::sync::Arc;

use serde::de::DeserializeOwned;
use three_d::{ClearState, Context, RenderTarget};
use voxcup_scene::Scene;
use wasm_bindgen::prelude::*;
use web_sys::WebGl2RenderingContext;

use crate::{
    frame::{Frame, Pane},
    gpu::Gpu,
    layer::Layer,
    painter::Painter,
    passes::{Lit, cut_of},
};

/// Owns everything in one WebGL context. When that is lost, free this and make another.
#[wasm_bindgen]
pub struct Viewer {
    gpu: Gpu,
    layers: Vec<Option<Layer>>,
}

fn read<T: DeserializeOwned>(value: JsValue) -> Result<T, JsValue> {
    Ok(serde_wasm_bindgen::from_value(value)?)
}

#[wasm_bindgen]
impl Viewer {
    #[wasm_bindgen(constructor)]
    pub fn new(gl: WebGl2RenderingContext) -> Result<Viewer, JsError> {
        #[expect(clippy::arc_with_non_send_sync, reason = "three-d asks for an Arc")]
        let gl = Arc::new(three_d::context::Context::from_webgl2_context(gl));
        Ok(Viewer { gpu: Gpu::new(Context::from_gl_context(gl)?)?, layers: Vec::new() })
    }

    /// Uploads a scene, and returns the number by which frames name it.
    pub fn add(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Scene")] scene: JsValue,
    ) -> Result<usize, JsValue> {
        let layer = Layer::new(&self.gpu, read(scene)?);
        let free = self.layers.iter().position(Option::is_none).unwrap_or_else(|| {
            self.layers.push(None);
            self.layers.len() - 1
        });
        self.layers[free] = Some(layer);
        Ok(free)
    }

    /// Whether the graphics card could hold all of a layer.
    #[wasm_bindgen(js_name = isWhole)]
    pub fn is_whole(&self, layer: u32) -> bool {
        self.layer(layer).is_some_and(Layer::is_whole)
    }

    pub fn remove(&mut self, layer: usize) {
        self.layers.get_mut(layer).and_then(Option::take);
    }

    pub fn draw(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Frame")] frame: JsValue,
    ) -> Result<(), JsValue> {
        let frame: Frame = read(frame)?;
        let screen = RenderTarget::screen(&self.gpu.context, frame.width, frame.height);
        screen.clear(ClearState::color_and_depth(0.0, 0.0, 0.0, 0.0, 1.0));
        for pane in &frame.panes {
            let Some(body) = self.layer(pane.body) else { continue };
            let marks = pane.marks.iter().filter_map(|mark| {
                self.layer(mark.layer).map(|layer| Lit {
                    layer,
                    colour: mark.colour,
                    faint: mark.faint,
                    through: mark.through,
                })
            });
            let painter = Painter { gpu: &self.gpu, frame: &frame, pane, extent: body.scene.extent };
            let cavities = pane.cavities.and_then(|layer| self.layer(layer)).filter(|_| frame.ghost);
            painter.paint(body, cavities, &marks.collect::<Vec<_>>());
        }
        Ok(())
    }

    /// What a ray meets in a pane: its body, or else the floor of its grid.
    #[wasm_bindgen(unchecked_return_type = "Hit | undefined")]
    pub fn pick(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Pane")] pane: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Ray")] ray: JsValue,
    ) -> Result<JsValue, JsValue> {
        let (pane, ray): (Pane, _) = (read(pane)?, read(ray)?);
        let floor = |body: &Scene| body.voxels.first()?.lattice.pick_floor(pane.grid?, ray);
        let hit = self
            .layer(pane.body)
            .map(|layer| &layer.scene)
            .and_then(|body| body.pick(ray, cut_of(&pane, body), pane.time).or_else(|| floor(body)));
        Ok(serde_wasm_bindgen::to_value(&hit)?)
    }

    /// What the camera should frame: a layer's space, or the grid around it.
    #[wasm_bindgen(unchecked_return_type = "Extent")]
    pub fn extent(&self, layer: u32, grid: JsValue) -> Result<JsValue, JsValue> {
        let (scene, grid) = (self.layer(layer).map(|layer| &layer.scene), read::<Option<_>>(grid)?);
        let of_grid = scene.and_then(|scene| Some(scene.voxels.first()?.grid(grid?).extent));
        Ok(serde_wasm_bindgen::to_value(&of_grid.or(scene.map(|scene| scene.extent)))?)
    }

    fn layer(&self, number: u32) -> Option<&Layer> {
        self.layers.get(number as usize)?.as_ref()
    }
}
