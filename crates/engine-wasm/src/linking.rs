//! HB1 without the table, and the white loops that show a link.

use tsify::{Ts, Tsify};
use voxcup_core::{Space, lattice::LinkedLoops, report::Named};
use voxcup_wasm_types::{AnySpace, Result};
use wasm_bindgen::prelude::*;

use crate::space::HeldSpace;

#[wasm_bindgen]
impl HeldSpace {
    /// For a picture this builds no table, and so is never refused for the table's size.
    pub fn hb1(&self) -> Result<usize> {
        Ok(match self.space() {
            AnySpace::Picture(space) => space.linking_graph()?.hb1(space.ring()),
            AnySpace::Complex(space) => space.cup_matrix()?.hb1,
        })
    }

    /// A short loop in each of two white components, if they are linked.
    #[wasm_bindgen(js_name = linkedLoops)]
    pub fn linked_loops(&self, first: usize, second: usize) -> Result<Option<Ts<LinkedLoops>>> {
        let AnySpace::Picture(space) = self.space() else { return Ok(None) };
        Ok(space.linked_loops([first, second])?.map(|loops| loops.into_ts()).transpose()?)
    }
}
