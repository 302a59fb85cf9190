//! The layers that can be asked for.

use glam::Vec3;

use voxcup_core::{Chain, Result, Space};

use crate::{Scene, drawing::Drawing};

/// A body, or a highlight on it. With `thinned`, a highlight lies on the thinned complex.
#[derive(Clone, Debug)]
pub enum Request {
    Voxels,
    Complex,
    Collapse,
    Thinned,
    /// The white voxels that a picture encloses.
    Cavities,
    Cycle {
        degree: usize,
        index: usize,
        thinned: bool,
    },
    Cocycle {
        degree: usize,
        index: usize,
        thinned: bool,
    },
    /// Of two 1-cocycles.
    Product {
        i: usize,
        j: usize,
        thinned: bool,
    },
    Loop {
        waypoints: Vec<Vec3>,
    },
}

impl<S: Space> Drawing<'_, S> {
    /// The scene of a request that is not for a body. `simplified` may stand in for a large chain.
    pub fn highlight(
        &self,
        request: &Request,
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
            _ => self.scene(),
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
