//! Two 1-cocycles as fences on a closed surface, which can be dragged, and the places where they cross.
//!
//! On a thin shell they stand on its outside, and start where their crossing can be seen. In a solid
//! they are films that end on the walls of its cavities. On an abstract complex they are lines.

mod crossings;
mod draw;
mod ground;
mod loops;
mod moves;

use glam::Vec3;
use serde::{Deserialize, Serialize};
use voxcup_core::{
    Chain, ComplexSpace, Error, PictureSpace, Result, Ring,
    fences::{Fence, Graph},
    report::Named,
};

use crate::{Extent, Rings, Scene, complex, drawing::Drawing, picture};
use ground::Ground;

/// The most cells of a complex whose fences can be dragged.
const MAX_CELLS: usize = 1_200_000;

/// The product of 1-cocycles `left` and `right` on the 2-cycle `on`.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "camelCase")]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(rename = "FencePair"))]
pub struct Pair {
    pub left: usize,
    pub right: usize,
    pub on: usize,
    /// The direction from which a shell's crossing should be seen.
    pub front: Vec3,
    /// Whether films should end on the slim [`Rings`] that stand for the cavities.
    pub on_rings: bool,
}

/// What is done with two fences. Points are those of the drawing.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(rename = "FenceMoves"))]
pub struct Moves {
    /// For each fence its drags, in order: each a trail of points that starts on the fence.
    pub pulls: [Vec<Vec<Vec3>>; 2],
    /// Loops to lay on the surface, each by its waypoints.
    pub loops: Vec<Vec<Vec3>>,
}

#[derive(Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct FenceScenes {
    pub fences: [Scene; 2],
    /// Points along the top of each fence, with the surface's normal there.
    pub lines: [Vec<(Vec3, Vec3)>; 2],
    /// For each fence, the point of its line that is best to take hold of. None if it misses the surface.
    #[cfg_attr(feature = "typescript", tsify(type = "(number | undefined)[]"))]
    pub knobs: [Option<usize>; 2],
    /// The crossings, and in a solid the arcs between them.
    pub crossings: Scene,
    /// What each crossing on the 2-cycle counts for.
    pub signs: Vec<i64>,
    /// The cup product of the moved cocycles, on the 2-cycle.
    pub product: i64,
    pub loops: Vec<Scene>,
    /// For each loop, the places where it passes a fence.
    pub gates: Vec<Scene>,
    /// For each loop, the value of either cocycle on it.
    pub passes: Vec<[i64; 2]>,
    pub is_shell: bool,
}

pub struct Fences<S: Named> {
    space: S,
    spacing: Vec3,
    extent: Extent,
    graph: Graph<S::Cell>,
    /// Before any drag.
    fences: [Fence; 2],
    /// The 2-cycle on which crossings count: the one asked for, or on a shell its homologous outside.
    surface: Chain<S::Cell>,
    ground: Ground<S::Cell>,
    is_shell: bool,
    front: Vec3,
    on_rings: bool,
}

impl Fences<PictureSpace> {
    pub fn on_picture(mut space: PictureSpace, spacing: [f32; 3], pair: Pair) -> Result<Self> {
        space.set_ring(Ring::Z);
        let Drawing { spacing, extent, .. } = picture::drawing(&space, spacing);
        let rings = pair.on_rings.then(|| Rings::of(&space, spacing.into())).transpose()?;
        let mut fences = Fences::new(space, spacing, extent, pair)?;
        if let Some(rings) = rings {
            fences.ground.stretch(&fences.graph, |point| rings.inward(point));
        }
        Ok(fences)
    }
}

impl Fences<ComplexSpace> {
    /// Its vertices must have positions.
    pub fn on_complex(space: ComplexSpace, pair: Pair) -> Result<Self> {
        let Drawing { spacing, extent, .. } = complex::drawing(&space);
        Fences::new(space, spacing, extent, pair)
    }
}

impl<S: Named> Fences<S> {
    fn new(space: S, spacing: Vec3, extent: Extent, pair: Pair) -> Result<Self> {
        if space.cell_counts().iter().sum::<u64>() > MAX_CELLS as u64 {
            return Err(Error::TooManyCells { what: "fences that can be dragged", limit: MAX_CELLS });
        }
        let drawing = Drawing { space: &space, spacing, extent, on_lattice: space.as_picture().is_some() };
        let graph = Graph::of(&space);
        let lean = if drawing.on_lattice { 1e-3 } else { 0.14 };
        let fence =
            |index, lean| Ok::<_, Error>(Fence::new(&graph, space.ring(), &space.cocycle(1, index)?, lean));
        let fences = [fence(pair.left, lean)?, fence(pair.right, -lean)?];

        let is_shell = drawing.is_shell();
        let wall = space.cycle(2, pair.on)?;
        let surface = if is_shell { drawing.outside(&wall)? } else { wall };
        let others = if drawing.on_lattice && !is_shell { drawing.walls()? } else { Vec::new() };
        let ground = Ground::new(&drawing, &graph, [&surface].into_iter().chain(&others), is_shell);
        let (front, on_rings) = (pair.front.normalize_or(Vec3::Z), pair.on_rings);
        let mut fences =
            Fences { space, spacing, extent, graph, fences, surface, ground, is_shell, front, on_rings };
        if is_shell {
            fences.bring_to_front()?;
        }
        Ok(fences)
    }

    fn drawing(&self) -> Drawing<'_, S> {
        let on_lattice = self.space.as_picture().is_some();
        Drawing { space: &self.space, spacing: self.spacing, extent: self.extent, on_lattice }
    }

    /// The length that fences are measured in: an edge's, unless that is too small to see.
    fn size(&self) -> f32 {
        let unit = if self.space.as_picture().is_some() { self.extent.unit } else { 0.0 };
        unit.clamp(self.extent.radius / 26.0, self.extent.radius / 14.0)
    }

    fn product(&self, [a, b]: &[Fence; 2]) -> Result<i64> {
        let product = self.space.cup(&a.cocycle(&self.graph)?, &b.cocycle(&self.graph)?)?;
        product.on(self.space.ring(), &self.surface)
    }
}
