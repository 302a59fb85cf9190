//! What other rings would answer, and the verdict on two spaces.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use voxcup_core::Prime;
use voxcup_core::invariants::{
    rings::{OverRing, other_rings},
    verdict::{self, Invariant, invariants},
};
use voxcup_wasm_types::{AnySpace, Result};
use wasm_bindgen::prelude::*;

use crate::space::HeldSpace;

#[derive(Serialize, Deserialize, Tsify)]
pub struct Invariants(Vec<Invariant>);

#[wasm_bindgen]
impl HeldSpace {
    /// The numbers over a few telling rings if they disagree, and otherwise none.
    #[wasm_bindgen(js_name = otherRings)]
    pub fn other_rings(&mut self) -> Result<Vec<Ts<OverRing>>> {
        let answers = match self.space_mut() {
            AnySpace::Picture(space) => other_rings(&mut **space),
            AnySpace::Complex(space) => other_rings(&mut **space),
        };
        answers?.iter().map(|answer| Ok(answer.into_ts()?)).collect()
    }

    /// Plain data, for `verdict`.
    pub fn invariants(&mut self) -> Result<Ts<Invariants>> {
        let list = match self.space_mut() {
            AnySpace::Picture(space) => invariants(&mut **space),
            AnySpace::Complex(space) => invariants(&mut **space),
        };
        Ok(Invariants(list).into_ts()?)
    }
}

/// The first invariant on which two spaces differ, as each has it. Empty if they are not told apart.
#[wasm_bindgen]
pub fn verdict(first: Ts<Invariants>, second: Ts<Invariants>) -> Result<Ts<Invariants>> {
    let (first, second) = (first.to_rust()?, second.to_rust()?);
    let pair = verdict::verdict(&first.0, &second.0);
    Ok(Invariants(pair.into_iter().flatten().cloned().collect()).into_ts()?)
}

/// The least prime that divides a number below 2³¹, which says why it cannot be the p of Z/p.
#[wasm_bindgen(js_name = leastFactor)]
pub fn least_factor(n: u32) -> Option<u32> {
    Prime::least_factor(n.into()).map(|prime| prime.get() as u32)
}
