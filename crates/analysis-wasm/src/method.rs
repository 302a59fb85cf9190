//! The paper's method a step at a time, with each cell named and placed.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use voxcup_core::{
    Chain, Error,
    paper::steps::{AlgebraicStep, AlgebraicSteps, cup_steps, growing_order},
    report::{Named, Term, Vertex},
    space::{CellComplex, Thinned},
};
use voxcup_wasm_types::{AnySpace, Complex, Picture, Result, either};
use wasm_bindgen::prelude::*;

/// A cell's vertices in its own order, by name and by place: a voxel's indices, or a position.
#[derive(Serialize, Tsify)]
pub struct Corners {
    names: Vec<Vertex>,
    places: Vec<[f32; 3]>,
    dimension: usize,
}

#[derive(Serialize, Tsify)]
pub struct CollapsingPair {
    free: Corners,
    coface: Corners,
}

/// A term of a product, as in the core's `CupStep`.
#[derive(Serialize, Tsify)]
pub struct CupTerm {
    cell: Corners,
    sign: i64,
    factors: [i64; 2],
    term: i64,
    total: i64,
}

/// Simplices of a complex, by their vertices.
#[derive(Deserialize, Tsify)]
pub struct Order(Vec<Vec<i64>>);

#[wasm_bindgen]
pub struct Method {
    space: AnySpace,
    thinning: Option<AlgebraicSteps>,
}

#[wasm_bindgen]
impl Method {
    #[wasm_bindgen(js_name = ofPicture)]
    pub fn of_picture(picture: Ts<Picture>, adjacency: f64, ring: &str) -> Result<Method> {
        Ok(Method { space: AnySpace::of_picture(&picture.to_rust()?, adjacency, ring)?, thinning: None })
    }

    #[wasm_bindgen(js_name = ofComplex)]
    pub fn of_complex(complex: Ts<Complex>, ring: &str) -> Result<Method> {
        let mut space = AnySpace::of_complex(complex.to_rust()?, ring)?;
        space.place()?;
        Ok(Method { space, thinning: None })
    }

    /// Some of the collapses, from 0.
    pub fn collapses(&self, from: usize, count: usize) -> Result<Vec<Ts<CollapsingPair>>> {
        either!(&self.space, space => {
            let pairs = space.collapses()?.into_iter().skip(from).take(count);
            let named = pairs.map(|pair| [pair.free, pair.coface].map(|cell| corners(space, cell)));
            named.map(|[free, coface]| Ok(CollapsingPair { free, coface }.into_ts()?)).collect()
        })
    }

    /// Starts the algebraic thinning of the simplices given, or else of the thinned complex. Gives the
    /// cells in the order that it adds them.
    #[wasm_bindgen(js_name = startThinning)]
    pub fn start_thinning(&mut self, order: Option<Ts<Order>>) -> Result<Vec<Ts<Corners>>> {
        let (thinning, cells) = match (&self.space, order) {
            (AnySpace::Picture(space), _) => {
                thin(&**space, growing_order(&**space, space.thinned_cells()?)?)?
            }
            (AnySpace::Complex(space), None) => {
                let left = space.cells().filter(|&cell| space.survives(cell) == Ok(true));
                thin(&**space, growing_order(&**space, left)?)?
            }
            (AnySpace::Complex(space), Some(order)) => {
                let find = |(facet, vertices): (usize, Vec<i64>)| {
                    space
                        .complex()
                        .find(&vertices)
                        .ok_or(Error::BadFacet { facet, fault: "is not in the complex" })
                };
                thin(&**space, (1..).zip(order.to_rust()?.0).map(find).collect::<voxcup_core::Result<_>>()?)?
            }
        };
        self.thinning = Some(thinning);
        cells.iter().map(|cell| Ok(cell.into_ts()?)).collect()
    }

    #[wasm_bindgen(js_name = thinningStep)]
    pub fn thinning_step(&mut self, n: usize) -> Result<Option<Ts<AlgebraicStep>>> {
        let step = self.thinning.as_mut().map(|thinning| thinning.step(n)).transpose()?.flatten();
        Ok(step.map(|step| step.into_ts()).transpose()?)
    }

    /// The product of the 1-cocycles i and j on the 2-cycle k, written out.
    #[wasm_bindgen(js_name = cupTerms)]
    pub fn cup_terms(&self, i: usize, j: usize, k: usize) -> Result<Vec<Ts<CupTerm>>> {
        either!(&self.space, space => {
            let terms = cup_steps(space, [i, j, k])?.into_iter().map(|step| CupTerm {
                cell: corners(space, step.cell),
                sign: step.sign,
                factors: step.factors,
                term: step.term,
                total: step.total,
            });
            terms.map(|term| Ok(term.into_ts()?)).collect()
        })
    }

    /// A 1-cycle, or its dual cocycle.
    pub fn edges(&self, dual: bool, index: usize) -> Result<Vec<Ts<Term>>> {
        either!(&self.space, space => edges(space, dual, index))?
            .iter()
            .map(|term| Ok(term.into_ts()?))
            .collect()
    }
}

fn edges<S: Named>(space: &S, dual: bool, index: usize) -> voxcup_core::Result<Vec<Term>> {
    let chain: Chain<S::Cell> = if dual { space.cocycle(1, index)? } else { space.cycle(1, index)? };
    Ok(space.terms(&chain))
}

fn thin<S: Named>(space: &S, order: Vec<S::Cell>) -> Result<(AlgebraicSteps, Vec<Corners>)> {
    Ok((AlgebraicSteps::new(space, &order)?, order.into_iter().map(|cell| corners(space, cell)).collect()))
}

fn corners<S: Named>(space: &S, cell: S::Cell) -> Corners {
    let place = |vertex| {
        let position = space.position(vertex).unwrap_or_default();
        // A BCC picture is drawn on its own grid, and its indices are those of the cubic one.
        let grid = space.as_picture().map(|space| space.picture().grid());
        let indices = grid
            .filter(|&grid| grid == voxcup_core::Grid::Bcc)
            .map(|grid| grid.flatten(position.map(|n| n as i64)));
        indices.and_then(|indices| indices.ok()).map_or(position, |indices| indices.map(|n| n as f32))
    };
    Corners {
        names: space.names(cell),
        places: space.vertices(cell).map(place).collect(),
        dimension: space.dimension(cell),
    }
}
