//! Geometry for the viewer.

use serde::Deserialize;
use voxcup_scene::{Request, of_complex, of_picture};
use wasm_bindgen::prelude::*;

use voxcup_wasm_types::{AnySpace, Result};

use crate::space::HeldSpace;

/// The fields of every kind of request. Reading a tagged enum would take much more code.
#[derive(Default, Deserialize)]
#[serde(default)]
struct Fields {
    kind: String,
    degree: usize,
    index: usize,
    i: usize,
    j: usize,
    thinned: Option<bool>,
    waypoints: Vec<[f32; 3]>,
}

fn read(request: JsValue) -> Result<Request> {
    let Fields { kind, degree, index, i, j, thinned, waypoints } = serde_wasm_bindgen::from_value(request)?;
    let thinned = thinned.unwrap_or(false);
    Ok(match kind.as_str() {
        "voxels" => Request::Voxels,
        "complex" => Request::Complex,
        "collapse" => Request::Collapse,
        "thinned" => Request::Thinned,
        "cavities" => Request::Cavities,
        "cycle" => Request::Cycle { degree, index, thinned },
        "cocycle" => Request::Cocycle { degree, index, thinned },
        "product" => Request::Product { i, j, thinned },
        "loop" => Request::Loop { waypoints: waypoints.into_iter().map(Into::into).collect() },
        _ => return Err(JsError::new("there is no such scene")),
    })
}

#[wasm_bindgen]
impl HeldSpace {
    /// One layer of the drawing: a `Scene` for a `SceneRequest`, as `web/ui/view` declares them.
    pub fn scene(&mut self, request: JsValue) -> Result<JsValue> {
        let request = read(request)?;
        self.space.place()?;
        let scene = match &self.space {
            AnySpace::Picture(space) => of_picture(space, self.spacing, &request),
            AnySpace::Complex(space) => of_complex(space, &request),
        };
        Ok(serde_wasm_bindgen::to_value(&scene?)?)
    }
}
