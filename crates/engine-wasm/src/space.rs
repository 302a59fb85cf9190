//! The space that a worker holds, which keeps its work between questions.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use voxcup_core::{
    Report,
    report::{Counts, Equation, Named, equations},
    walk,
};
use voxcup_wasm_types::{self as types, AnySpace, Result, either};
use wasm_bindgen::prelude::*;

#[derive(Deserialize, Tsify)]
pub struct Waypoint([f32; 3]);

/// f of a loop, as pairs of a basis cycle's index and its coefficient.
#[derive(Serialize, Tsify)]
pub struct LoopClass {
    class: Vec<(usize, i64)>,
    bounds: bool,
    /// Over Z, a loop of class 0 in the free part may bound only when it is run this many times.
    order: i64,
    /// In edges.
    length: usize,
}

#[wasm_bindgen]
pub struct HeldSpace {
    space: AnySpace,
    /// Positions times this are the drawing's coordinates.
    pub(crate) spacing: [f32; 3],
}

/// A module holds one kind of space. Saying so at each use lets the compiler drop the other kind's code.
impl HeldSpace {
    #[inline(always)]
    pub(crate) fn space(&self) -> &AnySpace {
        assert!(matches!(self.space, AnySpace::Complex(_)) == cfg!(feature = "complexes"));
        &self.space
    }

    #[inline(always)]
    pub(crate) fn space_mut(&mut self) -> &mut AnySpace {
        self.space();
        &mut self.space
    }
}

#[wasm_bindgen]
impl HeldSpace {
    #[cfg(not(feature = "complexes"))]
    #[wasm_bindgen(js_name = ofPicture)]
    pub fn of_picture(picture: Ts<types::Picture>, adjacency: f64, ring: &str) -> Result<HeldSpace> {
        let picture = picture.to_rust()?;
        let spacing = picture.spacing.unwrap_or([1.0; 3]).map(|n| n as f32);
        Ok(HeldSpace { space: AnySpace::of_picture(&picture, adjacency, ring)?, spacing })
    }

    #[cfg(feature = "complexes")]
    #[wasm_bindgen(js_name = ofComplex)]
    pub fn of_complex(complex: Ts<types::Complex>, ring: &str) -> Result<HeldSpace> {
        Ok(HeldSpace { space: AnySpace::of_complex(complex.to_rust()?, ring)?, spacing: [1.0; 3] })
    }

    #[wasm_bindgen(js_name = setRing)]
    pub fn set_ring(&mut self, ring: &str) -> Result<()> {
        match self.space_mut() {
            AnySpace::Picture(space) => space.set_ring(ring.parse()?),
            AnySpace::Complex(space) => **space = space.over(ring.parse()?)?,
        }
        Ok(())
    }

    pub fn counts(&self) -> Result<Ts<Counts>> {
        Ok(either!(self.space(), space => Counts::of(space)).into_ts()?)
    }

    pub fn report(&self) -> Result<Ts<Report>> {
        Ok(either!(self.space(), space => Report::of(space))?.into_ts()?)
    }

    pub fn equations(&self) -> Result<Vec<Ts<Equation>>> {
        let equations = either!(self.space(), space => equations(space))?;
        equations.iter().map(|equation| Ok(equation.into_ts()?)).collect()
    }

    /// The class of the loop that joins the vertices drawn nearest to some points by shortest paths.
    pub fn classify(&mut self, waypoints: Vec<Ts<Waypoint>>) -> Result<Ts<LoopClass>> {
        self.space_mut().place()?;
        let unscaled = |Waypoint(point)| [0, 1, 2].map(|axis| point[axis] / self.spacing[axis]);
        let points =
            waypoints.iter().map(|point| Ok(unscaled(point.to_rust()?))).collect::<Result<Vec<_>>>()?;
        Ok(either!(self.space(), space => classify(space, &points))?.into_ts()?)
    }
}

fn classify(space: &impl Named, points: &[[f32; 3]]) -> Result<LoopClass> {
    let stops: Vec<_> = points.iter().filter_map(|&point| space.nearest_vertex(point)).collect();
    let (passed, cycle) = walk(space, &stops, true)?;
    let class = space.class(&cycle)?;
    let filling = if space.torsion().is_some() { space.fill(&cycle)? } else { None };
    let order = filling.map_or(1, |filling| filling.multiple);
    Ok(LoopClass {
        bounds: class.is_empty() && order == 1,
        order,
        class: class.terms().to_vec(),
        length: passed.len().saturating_sub(1),
    })
}
