//! The scenes of a picture. Where its cells are too many to list, voxels stand in for them.

use glam::{IVec3, Vec3};
use voxcup_core::{Cell, Chain, Picture, PictureSpace, Result, Space, report::Vertex};

use crate::{
    Extent, Lattice, Request, Run, Scene, Step, Timeline, Values, Voxels,
    body::first_four,
    drawing::{Drawing, MAX_PIECES},
    marks::ANCHORS,
    numbering::Numbering,
};

pub(crate) const MAX_FACES: usize = 3_000_000;
/// The most cells of a complex that is drawn cell by cell, and of one that collapses pair by pair.
const MAX_CELLS: u64 = 1_000_000;
const MAX_COLLAPSING_CELLS: u64 = 400_000;
/// The most vertices of a 0-cocycle that are drawn as balls.
const MAX_BALLS: usize = 20_000;
/// Peeling has at most twice this many steps: the first layers one by one, the thin rest in bundles.
const SINGLE_LAYERS: usize = 16;

pub(crate) fn drawing(space: &PictureSpace, spacing: [f32; 3]) -> Drawing<'_, PictureSpace> {
    let spacing =
        Some(Vec3::from(spacing)).filter(|s| s.is_finite() && s.min_element() > 0.0).unwrap_or(Vec3::ONE);
    Drawing { space, spacing, extent: extent(space.picture(), spacing), on_lattice: true }
}

/// One layer of a picture's drawing. `spacing` is the length of a voxel along each axis.
pub fn of_picture(space: &PictureSpace, spacing: [f32; 3], request: &Request) -> Result<Scene> {
    let drawing = drawing(space, spacing);
    let cells = || space.cell_counts().iter().sum::<u64>();
    match *request {
        Request::Voxels => {
            Ok(drawing.voxels(Values::Black, MAX_FACES, space.picture().runs().map(Run::black)))
        }
        Request::Cavities if space.betti()[2] > 0 => {
            Ok(drawing.voxels(Values::Black, MAX_FACES, space.cavity_runs().map(Run::black)))
        }
        Request::Part { centre, radius, front } => Ok(drawing.part(centre, radius, front)),
        Request::Mask { size, ref data, origin } => drawing.mask(size, data, origin),
        Request::Complex if cells() <= MAX_CELLS => Ok(drawing.complex()),
        Request::Complex => Ok(drawing.dimensions()),
        Request::Collapse if cells() <= MAX_COLLAPSING_CELLS => drawing.collapse(),
        Request::Collapse => drawing.peeling(),
        Request::Thinned => drawing.thinned_or_skeleton(),
        Request::Cocycle { degree: 0, index, thinned: false }
            if space.piece_runs(index).map(|run| run.1).sum::<usize>() > MAX_BALLS =>
        {
            Ok(drawing.voxel_highlight(space.piece_runs(index).map(Run::black)))
        }
        _ => drawing.highlight(request, &|name| drawing.vertex(name), |chain| {
            (chain.len() > MAX_PIECES / 2).then(|| drawing.support(chain))
        }),
    }
}

fn extent(picture: &Picture, spacing: Vec3) -> Extent {
    let lattice = Lattice::new(picture.grid(), spacing);
    let [_, ny, nz] = picture.size();
    // Only the first and last black voxel of a row can be extreme.
    let mut rows: Vec<[IVec3; 2]> = Vec::new();
    for (start, len) in picture.runs() {
        let (first, last) = (IVec3::from(start), IVec3::from(start) + (len as i32 - 1) * IVec3::X);
        match rows.last_mut() {
            Some(row) if row[0].with_x(0) == first.with_x(0) => row[1] = last,
            _ => rows.push([first, last]),
        }
    }
    let basis = lattice.basis();
    let points: Vec<Vec3> = rows.as_flattened().iter().map(|voxel| basis * voxel.as_vec3()).collect();
    let unit = spacing.min_element() * if lattice.bcc { 1.8 } else { 1.0 };
    let up = if nz == 1 && ny > 1 && !lattice.bcc { Vec3::NEG_Y } else { Vec3::Z };
    Extent {
        up,
        steps: Vec3::AXES.map(|axis| basis * axis),
        ..Extent::around(&points, lattice.half_sides(), unit)
    }
}

impl Drawing<'_, PictureSpace> {
    fn vertex(&self, name: Vertex) -> Option<Cell> {
        let (Vertex::Point(point), picture) = (name, self.space.picture()) else { return None };
        let flat = picture.grid().flatten(point).ok()?;
        let index = [0, 1, 2].map(|axis| (flat[axis] - picture.origin()[axis]) as i32);
        Some(Cell::vertex(self.space.adjacency(), index)).filter(|&cell| self.space.contains(cell))
    }

    pub fn size(&self) -> IVec3 {
        self.space.picture().size().map(|n| n as i32).into()
    }

    fn voxels(&self, meaning: Values, budget: usize, mut runs: impl Iterator<Item = Run>) -> Scene {
        self.voxels_in(IVec3::ZERO, self.size(), meaning, budget, &mut runs)
    }

    /// Voxels whose indices count from `low`. The runs are `dyn`, so that the module holds this code once.
    pub fn voxels_in(
        &self,
        low: IVec3,
        size: IVec3,
        meaning: Values,
        budget: usize,
        runs: &mut dyn Iterator<Item = Run>,
    ) -> Scene {
        let origin = self.extent.place(low.as_vec3());
        let lattice = Lattice { origin, ..Lattice::new(self.space.picture().grid(), self.spacing) };
        let mut scene = self.scene();
        scene.voxels = Voxels::levels(lattice, size.as_uvec3(), meaning, budget, runs);
        if let k @ 2.. = scene.voxels[0].block {
            scene.remark(&format!("Drawn at 1/{k} of the resolution; the numbers use every voxel."));
        }
        scene
    }

    /// Each voxel in the colour of the highest cell on it.
    fn dimensions(&self) -> Scene {
        let (picture, adjacency) = (self.space.picture(), self.space.adjacency());
        // A cell is in the complex when the voxels at these steps from one of its vertices are black.
        let mut star: Vec<(u8, u32)> = Vec::new();
        let mut steps = Numbering::of([]);
        let mut cells = vec![Cell::vertex(adjacency, [0; 3])];
        for value in 2..=4 {
            cells =
                Numbering::of(cells.iter().flat_map(|cell| cell.cofaces()).map(|(coface, _)| coface)).cells;
            for cell in &cells {
                star.push((
                    value,
                    cell.voxels().map(|step| 1 << steps.number(Cell::vertex(adjacency, step))).sum(),
                ));
            }
        }
        let steps: Vec<IVec3> = steps.cells.iter().map(|vertex| vertex.anchor.into()).collect();
        let value = |voxel: IVec3| {
            let around =
                steps.iter().rev().fold(0, |bits, &s| bits << 1 | u32::from(picture.get((voxel + s).into())));
            star.iter().rev().find(|&&(_, needs)| around & needs == needs).map_or(1, |&(value, _)| value)
        };
        let voxels = picture.points().map(|point| Run::single(point, value(point.into())));
        let mut scene = self.voxels(Values::Dimension, MAX_FACES, voxels);
        scene.remark("Simplified: each voxel has the colour of its highest cell.");
        scene
    }

    fn thinned_or_skeleton(&self) -> Result<Scene> {
        if let Some(scene) = self.thinned_if_small()? {
            return Ok(scene);
        }
        let skeleton = self.space.skeleton()?;
        let mut scene = self.voxels(Values::Black, MAX_FACES, skeleton.runs().map(Run::black));
        scene.remark("The thinned complex has too many cells to draw: these are the voxels around it.");
        Ok(scene)
    }

    fn thinned_if_small(&self) -> Result<Option<Scene>> {
        // About half of a thin complex's cells are maximal.
        let is_small = self.space.thinned_cells()?.nth(3 * MAX_PIECES / 2).is_none();
        is_small.then(|| self.thinned(self.space.thinned_cells()?)).transpose()
    }

    /// The collapse by layers of voxels, and a last step from the skeleton to the thinned complex.
    fn peeling(&self) -> Result<Scene> {
        let after_layers = self.space.peel_counts()?;
        let bundle = after_layers.len().saturating_sub(SINGLE_LAYERS).div_ceil(SINGLE_LAYERS).max(1);
        let step_of =
            |layer: usize| 1 + layer.min(SINGLE_LAYERS) + layer.saturating_sub(SINGLE_LAYERS) / bundle;
        let mut counts = vec![first_four(&self.space.cell_counts())];
        for (layer, left) in after_layers.iter().enumerate() {
            counts.truncate(step_of(layer));
            counts.push(first_four(left));
        }
        let mut left = [0; 4];
        self.space.thinned_cells()?.for_each(|cell| left[cell.dimension()] += 1);
        counts.push(left);

        let steps = counts.len() as u8 - 1;
        let (thinned, skeleton) = (self.thinned_if_small()?, self.space.skeleton()?);
        let skeleton_life = if thinned.is_some() { steps } else { u8::MAX };
        let peeled = self.space.peel_layers()?.enumerate().flat_map(|(layer, voxels)| {
            let life = step_of(layer) as u8;
            voxels.map(move |voxel| Run::single(voxel, life))
        });
        let left = skeleton.runs().map(|run| Run { value: skeleton_life, ..Run::black(run) });
        let mut scene = self.voxels(Values::Life, MAX_FACES, peeled.chain(left));
        scene.batches = thinned.map(|thinned| thinned.batches).unwrap_or_default();
        for piece in scene.batches.iter_mut().flat_map(|batch| &mut batch.pieces) {
            piece.birth = steps.into();
        }
        scene.timeline = Some(Timeline { unit: Step::Layer, counts });
        scene.remark("Simplified: each step peels whole layers of voxels.");
        Ok(scene)
    }

    /// The black voxels that a chain's cells stand on.
    fn support(&self, chain: &Chain<Cell>) -> Scene {
        let black = chain.cells().flat_map(Cell::voxels).filter(|&voxel| self.space.picture().get(voxel));
        self.voxel_highlight(black.map(|voxel| Run::single(voxel, 1)))
    }

    fn voxel_highlight(&self, runs: impl Iterator<Item = Run>) -> Scene {
        let mut scene = anchored(self.voxels(Values::Black, MAX_FACES / 2, runs));
        scene.remark("A highlight has too many cells to draw: its voxels are shown.");
        scene
    }
}

/// A scene of voxels, with some of those that show as its anchors.
pub(crate) fn anchored(mut scene: Scene) -> Scene {
    let Voxels { lattice, volume, faces, .. } = &scene.voxels[0];
    let sample = faces.iter().step_by(faces.len().div_ceil(ANCHORS).max(1));
    scene.anchors = sample.map(|face| lattice.position(volume.voxel(face.site as usize).as_vec3())).collect();
    scene
}
