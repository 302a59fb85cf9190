//! The layers that can be asked for.

use glam::{IVec3, Vec3};
use voxcup_core::{
    Chain, Result,
    report::{Named, Vertex},
};

use crate::{
    Scene,
    drawing::Drawing,
    figures::figure,
    named::{Lookup, vertices},
};

/// A chain or a cochain: each coefficient, with the vertices of its cell.
pub type Terms = Vec<(i64, Vec<Vertex>)>;

/// A body, or a highlight on it. With `thinned`, a highlight lies on the thinned complex.
///
/// Points are the indices of voxels, or positions for an abstract complex. Radii are lengths in the drawing.
#[derive(Clone, Debug)]
#[cfg_attr(
    feature = "typescript",
    derive(tsify::Tsify),
    tsify(rename = "SceneRequest"),
    serde(tag = "kind", rename_all = "lowercase")
)]
pub enum Request {
    Voxels,
    Complex,
    Collapse,
    Thinned,
    /// The white voxels that a picture encloses.
    Cavities,
    /// The voxels in a ball, less those that lie from its centre towards `front`.
    Part {
        centre: Vec3,
        radius: f32,
        #[cfg_attr(feature = "typescript", serde(default))]
        front: Vec3,
    },
    Cycle {
        degree: usize,
        index: usize,
        #[cfg_attr(feature = "typescript", serde(default))]
        thinned: bool,
    },
    Cocycle {
        degree: usize,
        index: usize,
        #[cfg_attr(feature = "typescript", serde(default))]
        thinned: bool,
    },
    /// Of two 1-cocycles.
    Product {
        i: usize,
        j: usize,
        #[cfg_attr(feature = "typescript", serde(default))]
        thinned: bool,
    },
    /// Points of the drawing, the shortest loop through them, and its filling if it bounds.
    Loop {
        waypoints: Vec<Vec3>,
    },
    /// Translucent.
    Ball {
        centre: Vec3,
        radius: f32,
    },
    Dots {
        points: Vec<Vec3>,
        #[cfg_attr(feature = "typescript", serde(default))]
        weight: f32,
    },
    Path {
        points: Vec<Vec3>,
        #[cfg_attr(feature = "typescript", serde(default))]
        closed: bool,
        #[cfg_attr(feature = "typescript", serde(default))]
        arrows: bool,
        #[cfg_attr(feature = "typescript", serde(default))]
        weight: f32,
    },
    /// Voxels in a box of their own: one byte each, x fastest.
    Mask {
        size: IVec3,
        #[cfg_attr(feature = "typescript", tsify(type = "Uint8Array"))]
        data: Vec<u8>,
        #[cfg_attr(feature = "typescript", serde(default))]
        origin: IVec3,
    },
    /// Drawn as a cycle is.
    Chain {
        #[cfg_attr(feature = "typescript", tsify(type = "[number, (Vec3 | number)[]][]"))]
        terms: Terms,
    },
    /// Drawn as its dual: a film in degree 1, and arcs in degree 2.
    Cochain {
        #[cfg_attr(feature = "typescript", tsify(type = "[number, (Vec3 | number)[]][]"))]
        terms: Terms,
    },
    /// With its direction, and a ball where it starts.
    Walk {
        #[cfg_attr(feature = "typescript", tsify(type = "(Vec3 | number)[]"))]
        vertices: Vec<Vertex>,
    },
}

impl<S: Named> Drawing<'_, S> {
    /// The scene of a request that is not for a body. `simplified` may stand in for a large chain.
    pub fn highlight(
        &self,
        request: &Request,
        vertex: Lookup<S::Cell>,
        simplified: impl Fn(&Chain<S::Cell>) -> Option<Scene>,
    ) -> Result<Scene> {
        let space = self.space;
        Ok(match *request {
            Request::Cycle { degree, index, thinned } => {
                let cycle = space.cycle(degree, index)?;
                let cycle = if thinned { space.thin(&cycle)? } else { cycle };
                simplified(&cycle).unwrap_or_else(|| self.cycle(&cycle, thinned))
            }
            Request::Cocycle { degree, index, thinned } => {
                let cocycle = self.restricted(space.cocycle(degree, index)?, thinned)?;
                simplified(&cocycle).unwrap_or_else(|| self.cocycle(&cocycle, thinned))
            }
            Request::Product { i, j, thinned } => {
                let product = space.cup(&space.cocycle(1, i)?, &space.cocycle(1, j)?)?;
                let product = self.restricted(product, thinned)?;
                simplified(&product).unwrap_or_else(|| self.emphasised(&product))
            }
            Request::Loop { ref waypoints } => self.drawn_loop(waypoints)?,
            Request::Chain { ref terms } => self.cycle(&self.chain_of(terms, vertex)?, false),
            Request::Cochain { ref terms } => {
                let cochain = self.chain_of(terms, vertex)?;
                match self.degree(&cochain) {
                    1 => self.film(&cochain),
                    2 => self.arcs(&cochain),
                    _ => self.emphasised(&cochain),
                }
            }
            Request::Walk { vertices: ref names } => self.walk(&vertices(names, vertex)?),
            _ => figure(request, self.extent, self.gauge()),
        })
    }

    fn restricted(&self, cochain: Chain<S::Cell>, thinned: bool) -> Result<Chain<S::Cell>> {
        if !thinned {
            return Ok(cochain);
        }
        cochain.cells().next().map(|cell| self.space.survives(cell)).transpose()?;
        Ok(cochain.restricted(|cell| self.space.survives(cell) == Ok(true)))
    }
}
