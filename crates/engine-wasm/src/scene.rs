//! Geometry for the viewer.

use js_sys::{Array, Reflect, Uint8Array};
use voxcup_core::report::Vertex;
use voxcup_scene::{Request, Terms, Vec3, of_complex, of_picture};
use voxcup_wasm_types::{AnySpace, Result};
use wasm_bindgen::prelude::*;

use crate::space::HeldSpace;

fn list<T>(value: &JsValue, item: fn(&JsValue) -> T) -> Vec<T> {
    value.dyn_ref::<Array>().map_or_else(Vec::new, |array| array.iter().map(|entry| item(&entry)).collect())
}

fn number(value: &JsValue) -> f64 {
    value.as_f64().unwrap_or(0.0)
}

fn triple(value: &JsValue) -> [f64; 3] {
    list(value, number).try_into().unwrap_or_default()
}

fn point(value: &JsValue) -> Vec3 {
    triple(value).map(|n| n as f32).into()
}

fn vertex(value: &JsValue) -> Vertex {
    value.as_f64().map_or_else(|| Vertex::Point(triple(value).map(|n| n as i64)), |n| Vertex::Label(n as i64))
}

fn terms(value: &JsValue) -> Terms {
    let term = |term: &JsValue| {
        let term = Array::from(term);
        (number(&term.get(0)) as i64, list(&term.get(1), vertex))
    };
    list(value, term)
}

/// By hand, since serde's reader of a tagged enum would make the first visit load much more.
fn read(request: &JsValue) -> Result<Request> {
    let get = |name: &str| Reflect::get(request, &name.into()).unwrap_or_default();
    let (whole, is) = (|name| number(&get(name)) as usize, |name| get(name).is_truthy());
    let (degree, index, thinned) = (whole("degree"), whole("index"), is("thinned"));
    let (centre, radius) = (point(&get("centre")), number(&get("radius")) as f32);
    let (points, weight) = (list(&get("points"), point), get("weight").as_f64().unwrap_or(1.0) as f32);
    Ok(match get("kind").as_string().unwrap_or_default().as_str() {
        "voxels" => Request::Voxels,
        "complex" => Request::Complex,
        "collapse" => Request::Collapse,
        "thinned" => Request::Thinned,
        "cavities" => Request::Cavities,
        "part" => Request::Part { centre, radius, front: point(&get("front")) },
        "cycle" => Request::Cycle { degree, index, thinned },
        "cocycle" => Request::Cocycle { degree, index, thinned },
        "product" => Request::Product { i: whole("i"), j: whole("j"), thinned },
        "loop" => Request::Loop { waypoints: list(&get("waypoints"), point) },
        "ball" => Request::Ball { centre, radius },
        "dots" => Request::Dots { points, weight },
        "path" => Request::Path { points, closed: is("closed"), arrows: is("arrows"), weight },
        "mask" => Request::Mask {
            size: point(&get("size")).as_ivec3(),
            data: get("data").unchecked_into::<Uint8Array>().to_vec(),
            origin: point(&get("origin")).as_ivec3(),
        },
        "chain" => Request::Chain { terms: terms(&get("terms")) },
        "cochain" => Request::Cochain { terms: terms(&get("terms")) },
        "walk" => Request::Walk { vertices: list(&get("vertices"), vertex) },
        _ => return Err(JsError::new("there is no such scene")),
    })
}

#[wasm_bindgen]
impl HeldSpace {
    /// One layer of the drawing.
    #[wasm_bindgen(unchecked_return_type = "Scene")]
    pub fn scene(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "SceneRequest")] request: JsValue,
    ) -> Result<JsValue> {
        let request = read(&request)?;
        self.space_mut().place()?;
        let scene = match self.space() {
            AnySpace::Picture(space) => of_picture(space, self.spacing, &request),
            AnySpace::Complex(space) => of_complex(space, &request),
        };
        Ok(serde_wasm_bindgen::to_value(&scene?)?)
    }
}
