//! Everything that one frame shows, apart from the geometry of its layers.

use glam::{IVec3, Mat4, Vec2, Vec3, Vec4};
use serde::Deserialize;
use three_d::Viewport;
use tsify::Tsify;

/// Lengths on the screen are in device pixels, from the top left. Colours are sRGB, from 0 to 1.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Frame {
    pub width: u32,
    pub height: u32,
    pub pixel_ratio: f32,
    pub colours: Colours,
    /// The size of a cell, as a share of its true size.
    pub cell_scale: f32,
    pub ghost: bool,
    pub fences: bool,
    pub membranes: bool,
    /// Draws less, to keep up with a moving camera.
    pub preview: bool,
    pub panes: Vec<Pane>,
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Colours {
    /// By dimension.
    pub cells: [Vec3; 4],
    pub background: Vec3,
    pub ink: Vec3,
    pub voxel: Vec3,
    pub muted: Vec3,
    pub cut: Vec3,
    pub free_face: Vec3,
    pub coface: Vec3,
}

#[derive(Deserialize, Tsify)]
pub struct Pane {
    pub projection: Projection,
    pub body: u32,
    /// Shown inside a ghosted body.
    #[tsify(optional)]
    pub cavities: Option<u32>,
    pub marks: Vec<Mark>,
    #[tsify(optional)]
    pub clip: Option<Clip>,
    /// The steps of the collapse that have begun. Each takes `window` steps to finish.
    pub time: f32,
    pub window: f32,
    /// Whether to light the free face and the coface that go next.
    pub pair: bool,
    #[tsify(optional)]
    pub grid: Option<IVec3>,
    #[tsify(optional)]
    pub cursor: Option<Cursor>,
}

#[derive(Deserialize, Tsify)]
pub struct Mark {
    pub layer: u32,
    pub colour: Vec3,
    pub faint: bool,
    /// As clear behind the body as before it.
    pub through: bool,
}

#[derive(Clone, Copy, Deserialize, Tsify)]
pub struct Clip {
    pub axis: usize,
    pub at: f32,
    #[tsify(optional)]
    pub flip: Option<bool>,
}

/// A voxel, or else a ring about a vertex.
#[derive(Deserialize, Tsify)]
pub struct Cursor {
    #[tsify(optional)]
    pub voxel: Option<IVec3>,
    pub vertex: Vec3,
    pub colour: Vec3,
}

/// A pinhole camera, and the part of the canvas that it draws on.
#[derive(Clone, Copy, Deserialize, Tsify)]
pub struct Projection {
    pub corner: Vec2,
    pub size: Vec2,
    /// Where its axis meets the canvas.
    pub centre: Vec2,
    pub focal: f32,
    pub eye: Vec3,
    pub right: Vec3,
    pub up: Vec3,
    /// Everything is between these distances along the axis.
    pub near: f32,
    pub far: f32,
}

impl Projection {
    pub fn back(&self) -> Vec3 {
        self.right.cross(self.up)
    }

    pub fn viewport(&self, canvas_height: u32) -> Viewport {
        let y = canvas_height as f32 - self.corner.y - self.size.y;
        Viewport {
            x: self.corner.x as i32,
            y: y as i32,
            width: self.size.x as u32,
            height: self.size.y as u32,
        }
    }

    pub fn view_projection(&self) -> Mat4 {
        let scale = 2.0 * self.focal / self.size;
        let shift = 2.0 * (self.centre - self.corner) / self.size - 1.0;
        let depth = self.near - self.far;
        let projection = Mat4::from_cols(
            Vec4::X * scale.x,
            Vec4::Y * scale.y,
            Vec4::new(-shift.x, shift.y, (self.far + self.near) / depth, -1.0),
            Vec4::Z * 2.0 * self.far * self.near / depth,
        );
        projection * Mat4::look_to_rh(self.eye, -self.back(), self.up)
    }
}
