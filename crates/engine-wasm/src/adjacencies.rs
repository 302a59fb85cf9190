//! The Betti numbers of a picture under each adjacency.

use serde::Serialize;
use tsify::{Ts, Tsify};
use voxcup_core::{Adjacency, Grid, lattice::betti_numbers};
use voxcup_wasm_types::{Picture, Result};
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
pub struct BettiUnder {
    #[tsify(type = "6 | 14 | 26")]
    adjacency: u8,
    betti: [usize; 3],
}

/// Under 6, 14 and 26; on the BCC grid, under 14 alone.
#[wasm_bindgen(js_name = bettiByAdjacency)]
pub fn betti_by_adjacency(picture: Ts<Picture>) -> Result<Vec<Ts<BettiUnder>>> {
    let picture = picture.to_rust()?.packed()?;
    let fits = |&adjacency: &Adjacency| picture.grid() == Grid::Cubic || adjacency == Adjacency::Fourteen;
    let under = |adjacency: Adjacency| BettiUnder {
        adjacency: adjacency.number(),
        betti: betti_numbers(&picture, adjacency),
    };
    Adjacency::ALL.into_iter().filter(fits).map(|adjacency| Ok(under(adjacency).into_ts()?)).collect()
}
