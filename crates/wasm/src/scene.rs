//! Geometry for the viewer.

use voxcup_core::Space;
use voxcup_scene::{layout, of_complex, of_picture};
use wasm_bindgen::prelude::*;

use crate::{
    Result,
    study::{Study, Subject},
};

#[wasm_bindgen]
impl Study {
    /// One layer of the drawing: a `Scene` for a `SceneRequest`, as `web/view` declares them.
    pub fn scene(&mut self, request: JsValue) -> Result<JsValue> {
        let request = serde_wasm_bindgen::from_value(request)?;
        self.place()?;
        let scene = match &self.subject {
            Subject::Picture(space) => of_picture(space, self.spacing, &request),
            Subject::Complex(space) => of_complex(&**space, &request),
        };
        Ok(serde_wasm_bindgen::to_value(&scene?)?)
    }

    /// Lays out a complex that came without positions. Its numbers need none, so this waits until now.
    pub(crate) fn place(&mut self) -> Result<()> {
        if let Subject::Complex(space) = &mut self.subject {
            let vertex = space.cells().find(|&cell| space.dimension(cell) == 0);
            if vertex.is_some_and(|vertex| space.position(vertex).is_none()) {
                space.place(layout(&**space))?;
            }
        }
        Ok(())
    }
}
