//! What the engine hands to the viewer: flat arrays, ready for the graphics card.

use glam::{Vec3, Vec3Swizzles};
use serde::{Deserialize, Serialize};

use crate::{Piece, Shape, TubeRing, Voxels};

#[cfg(feature = "typescript")]
#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const VECTORS: &str = "
export type Vec2 = [number, number];
export type Vec3 = [number, number, number];
export type IVec3 = Vec3;";

/// One layer of a drawing: a body, or a chain or cochain on it. It has no colours.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Scene {
    /// That of the whole space, and so the same for all of its layers.
    pub extent: Extent,
    /// The same voxels at decreasing resolutions. The second, if any, stands in while the camera moves.
    #[cfg_attr(feature = "typescript", tsify(type = "unknown[]"))]
    pub voxels: Vec<Voxels>,
    #[cfg_attr(feature = "typescript", tsify(type = "unknown[]"))]
    pub batches: Vec<Batch>,
    #[serde(with = "bytes")]
    #[cfg_attr(feature = "typescript", tsify(type = "Uint8Array"))]
    pub tubes: Vec<TubeRing>,
    /// Balls to draw a ring around, because what is in them is easily missed.
    pub beacons: Vec<(Vec3, f32)>,
    /// Points of the layer that a label may be pinned to.
    pub anchors: Vec<Vec3>,
    /// Short texts that belong to points, such as signs.
    pub captions: Vec<(Vec3, String)>,
    /// How far under the body's surface a highlight still counts as on it. Left out, the viewer chooses.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub depth: Option<f32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub timeline: Option<Timeline>,
    /// What was simplified, as a sentence for the reader.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
}

/// Pieces of one shape that are drawn alike.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Batch {
    pub shape: Shape,
    pub role: Role,
    /// How many pieces, from the first, have a face on the outside.
    pub outer: usize,
    #[serde(with = "bytes")]
    pub pieces: Vec<Piece>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    Solid,
    /// Solid, and in front of other highlights.
    Accent,
    /// Translucent, so that it hides neither itself nor what it encloses.
    Sheet,
    /// The edges of a 1-cocycle.
    Fence,
    /// The surface dual to a 1-cocycle, with its rim.
    Membrane,
    /// Translucent, with no edges.
    Film,
}

/// The course of a collapse.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Timeline {
    #[cfg_attr(feature = "typescript", tsify(type = r#""pair" | "layer""#))]
    pub unit: Step,
    /// The cells of dimensions 0 to 3 that are left, at the start and after each step.
    #[serde(with = "bytes")]
    #[cfg_attr(feature = "typescript", tsify(type = "Uint8Array"))]
    pub counts: Vec<[u32; 4]>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Step {
    Pair,
    Layer,
}

/// The room that a space takes up, for the camera and the clip plane.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Extent {
    pub min: Vec3,
    pub max: Vec3,
    /// The greatest distance from the box's centre.
    pub radius: f32,
    /// The greatest distance from the vertical line through it.
    pub girth: f32,
    /// The length of a typical edge.
    pub unit: f32,
    /// Which way is up: z, except that a single slice stands as an image does, and a plane figure as a graph.
    pub up: Vec3,
    /// Where the three unit steps between the indices of voxels are drawn.
    pub steps: [Vec3; 3],
}

impl Extent {
    /// Holds a box of half-sides `margin` about each point, or about the origin if there are none.
    pub fn around(points: &[Vec3], margin: Vec3, unit: f32) -> Extent {
        let min = points.iter().copied().reduce(Vec3::min).unwrap_or_default() - margin;
        let max = points.iter().copied().reduce(Vec3::max).unwrap_or_default() + margin;
        let corners = || points.iter().map(|&point| (point - min.midpoint(max)).abs() + margin);
        let radius = corners().map(Vec3::length).fold(unit / 2.0, f32::max);
        let girth = corners().map(|corner| corner.xy().length()).fold(unit / 2.0, f32::max);
        Extent { min, max, radius, girth, unit, up: Vec3::Z, steps: Vec3::AXES }
    }

    /// Where the voxel with these indices is drawn.
    pub fn place(&self, index: Vec3) -> Vec3 {
        self.steps[0] * index.x + self.steps[1] * index.y + self.steps[2] * index.z
    }

    /// The radius of an edge of the complex. All other widths are multiples of it.
    pub(crate) fn line(&self) -> f32 {
        (0.005 * self.radius).clamp(0.022 * self.unit, 0.11 * self.unit)
    }

    pub fn centre(&self) -> Vec3 {
        self.min.midpoint(self.max)
    }
}

impl Scene {
    pub fn empty(extent: Extent) -> Scene {
        Scene { extent, ..Scene::default() }
    }

    pub fn add(&mut self, role: Role, shape: Shape, piece: Piece) {
        let found = self.batches.iter().position(|batch| (batch.role, batch.shape) == (role, shape));
        let index = found.unwrap_or_else(|| {
            self.batches.push(Batch { shape, role, outer: 0, pieces: Vec::new() });
            self.batches.len() - 1
        });
        let batch = &mut self.batches[index];
        batch.pieces.push(piece);
        if piece.outer_faces != 0.0 {
            let last = batch.pieces.len() - 1;
            batch.pieces.swap(batch.outer, last);
            batch.outer += 1;
        }
    }

    pub fn pieces(&self) -> impl Iterator<Item = (Role, Shape, &Piece)> {
        self.batches
            .iter()
            .flat_map(|batch| batch.pieces.iter().map(|piece| (batch.role, batch.shape, piece)))
    }

    pub(crate) fn remark(&mut self, sentence: &str) {
        self.note =
            Some(self.note.take().map_or_else(|| sentence.into(), |note| format!("{note} {sentence}")));
    }
}

/// Serialises an array as its bytes, which JavaScript sees as one typed array.
pub(crate) mod bytes {
    use bytemuck::Pod;
    use serde::{Deserialize, Deserializer, Serializer};

    pub fn serialize<T: Pod, S: Serializer>(items: &[T], serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_bytes(bytemuck::cast_slice(items))
    }

    pub fn deserialize<'de, T: Pod, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<T>, D::Error> {
        serde_bytes::ByteBuf::deserialize(deserializer).map(|bytes| bytemuck::pod_collect_to_vec(&bytes))
    }
}
