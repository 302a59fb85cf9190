//! A picture as a [`Space`](crate::Space).

use std::{
    ops::Range,
    sync::{Mutex, OnceLock},
};

use rustc_hash::FxHashMap;

use super::{
    Adjacency, Cell,
    basis::Basis,
    betti::{
        cavity::{Cavity, cavities},
        components::{Components, OUTSIDE},
    },
    cells::stencil,
    count_cells,
    generators::{
        flow::Flow,
        membrane::{Effort, compact_filling},
    },
    linking::{graph::LinkingGraph, loops::WhiteLoops},
    thin::{replay::Replay, thinning::Thinning},
};
use crate::{
    Chain, Collapse, Error, Filling, Grid, Picture, Point, Product, Result, Ring,
    space::{CellComplex, Cohomology, Embedded, Thinned, check_indices},
};

/// K(I) for a picture I, computed by the lattice path.
///
/// Cells are in the picture's indices; [`Picture::coordinates`] gives the user's.
pub struct PictureSpace {
    pub(super) picture: Picture,
    pub(super) adjacency: Adjacency,
    ring: Ring,
    pub(super) components: Components,
    pub(super) cell_counts: [u64; 4],
    pub(super) betti: [usize; 3],
    pub(super) kept: Kept,
}

/// The work that is done when it is first needed.
#[derive(Default)]
pub(super) struct Kept {
    cavities: OnceLock<Vec<Cavity>>,
    pub suspects: OnceLock<Result<Vec<bool>>>,
    pub centred: OnceLock<Result<Thinning>>,
    pub swept: OnceLock<Result<Thinning>>,
    pub white_loops: OnceLock<Result<WhiteLoops>>,
    pub graph: OnceLock<Result<LinkingGraph>>,
    pub basis: OnceLock<Result<Basis>>,
    pub fences: Mutex<FxHashMap<usize, Chain<Cell>>>,
}

impl PictureSpace {
    /// Finds the cell counts and the Betti numbers. All else waits until it is asked for.
    pub fn new(picture: Picture, adjacency: Adjacency, ring: Ring) -> Result<PictureSpace> {
        if picture.grid() == Grid::Bcc && adjacency != Adjacency::Fourteen {
            return Err(Error::AdjacencyOffGrid);
        }
        let (components, cell_counts) =
            (Components::new(&picture, adjacency), count_cells(&picture, adjacency));
        Ok(PictureSpace {
            betti: components.betti(cell_counts),
            kept: Kept::default(),
            picture,
            adjacency,
            ring,
            components,
            cell_counts,
        })
    }

    /// Costs nothing: all work is done over Z, and reduced on the way out.
    pub fn set_ring(&mut self, ring: Ring) {
        self.ring = ring;
    }

    pub fn picture(&self) -> &Picture {
        &self.picture
    }

    pub fn adjacency(&self) -> Adjacency {
        self.adjacency
    }

    pub fn contains(&self, cell: Cell) -> bool {
        cell.is_in(&self.picture)
    }

    /// The white voxels that lie in cavities, as [`Picture::runs`] gives the black.
    pub fn cavity_runs(&self) -> impl Iterator<Item = (Point, usize)> {
        let voids = self.components.runs().filter(|run| !run.black && run.label != OUTSIDE);
        voids.map(|run| (self.picture.layout.point(run.sites.start), run.sites.len()))
    }

    /// The voxels of the piece on which a 0-cocycle is 1, as [`Picture::runs`] gives them all.
    pub fn piece_runs(&self, index: usize) -> impl Iterator<Item = (Point, usize)> {
        let own = self.components.runs().filter(move |run| run.black && run.label as usize == index);
        own.map(|run| (self.picture.layout.point(run.sites.start), run.sites.len()))
    }

    /// What is left of the picture when no voxel is simple.
    pub fn skeleton(&self) -> Result<&Picture> {
        Ok(&self.thinning()?.peeling.skeleton)
    }

    /// The voxels that each layer of the peeling removes. These are the first layers of the collapses.
    pub fn peel_layers(&self) -> Result<impl ExactSizeIterator<Item = impl Iterator<Item = Point>>> {
        let layout = self.picture.layout;
        let layers = self.thinning()?.peeling.layers();
        Ok(layers.map(move |layer| {
            layer.iter().flat_map(|batch| batch.sites()).map(move |site| layout.point(site))
        }))
    }

    /// The cell counts after each layer of the peeling.
    pub fn peel_counts(&self) -> Result<Vec<[u64; 4]>> {
        Ok(Replay::new(&self.thinning()?.peeling, self.adjacency, &self.picture).cell_counts())
    }

    /// The cells of the thinned complex.
    pub fn thinned_cells(&self) -> Result<impl Iterator<Item = Cell>> {
        let table = self.thinned_table()?;
        Ok(table.ids(0..3).filter(|&cell| table.survives(cell)).map(|cell| table.cell(cell)))
    }

    /// The cells of the thinned complex are those of this table that survive.
    pub(crate) fn thinned_table(&self) -> Result<&super::Table> {
        Ok(&self.thinning()?.table)
    }

    /// 2-cycle k, carried to the thinned complex. It is left empty if it is a sphere.
    pub(crate) fn thinned_wall(&self, k: usize) -> Result<Chain<Cell>> {
        let Thinning { table, walls, .. } = self.thinning()?;
        Chain::sum(self.ring, walls.terms[k].iter().map(|&(cell, c)| (table.cell(cell), c.into())))
    }

    pub(super) fn cavities(&self) -> &[Cavity] {
        self.kept.cavities.get_or_init(|| cavities(&self.picture, self.adjacency, &self.components))
    }

    /// A 2-chain that a loop bounds, unless its class is not zero.
    fn filling(&self, cycle: &Chain<Cell>) -> Result<Option<Chain<Cell>>> {
        Flow::thin(&self.picture, self.basis_thinning()?, self.ring, cycle)?.filling()
    }

    fn check_loop(&self, cycle: &Chain<Cell>) -> Result<()> {
        let is_loop = cycle.cells().all(|cell| cell.dimension() == 1 && self.contains(cell));
        if is_loop && self.boundary(cycle)?.is_empty() { Ok(()) } else { Err(Error::NotACycle) }
    }

    /// Looks for a filling in the box around a cycle, where it is small and quickly found.
    fn fill_nearby(&self, cycle: &Chain<Cell>) -> Result<Option<Chain<Cell>>> {
        let along = |axis: usize| cycle.cells().map(move |edge| edge.anchor[axis]);
        let low = [0, 1, 2].map(|axis| along(axis).min().unwrap_or(0) - 3);
        let [low, high] = self.picture.clamp(low, [0, 1, 2].map(|axis| along(axis).max().unwrap_or(0) + 3));
        let part = PictureSpace::new(self.picture.crop(low, high)?, self.adjacency, self.ring)?;
        let moved = |chain: &Chain<Cell>, step: Point| chain.map(self.ring, |cell| [(cell.moved(step), 1)]);
        let filling = part.filling(&moved(cycle, low.map(|n| -n))?)?;
        filling.map(|filling| moved(&filling, low)).transpose()
    }

    fn reduced(&self, chains: Vec<Chain<Cell>>) -> Result<Vec<Chain<Cell>>> {
        chains.into_iter().map(|chain| chain.times(self.ring, 1)).collect()
    }
}

impl CellComplex for PictureSpace {
    type Cell = Cell;

    fn ring(&self) -> Ring {
        self.ring
    }

    fn cells(&self) -> impl Iterator<Item = Cell> {
        stencil::cells(&self.picture, self.adjacency)
    }

    fn cell_counts(&self) -> Vec<u64> {
        self.cell_counts.to_vec()
    }

    fn dimension(&self, cell: Cell) -> usize {
        cell.dimension()
    }

    fn vertices(&self, cell: Cell) -> impl Iterator<Item = Cell> {
        cell.vertices().map(|point| Cell::vertex(self.adjacency, point))
    }

    fn faces(&self, cell: Cell) -> impl Iterator<Item = (Cell, i64)> {
        cell.faces()
    }

    fn cofaces(&self, cell: Cell) -> impl Iterator<Item = (Cell, i64)> {
        cell.cofaces().filter(|&(coface, _)| self.contains(coface))
    }

    fn diagonal(&self, cell: Cell, p: usize) -> Vec<(Cell, Cell, i64)> {
        cell.diagonal(p)
    }
}

impl Embedded for PictureSpace {
    /// Voxel centres are at their indices, carried to the BCC grid if the picture is on it.
    fn position(&self, vertex: Cell) -> Option<[f32; 3]> {
        let corner = if self.adjacency.needs_one_voxel() { 0.5 } else { 0.0 };
        Some(self.picture.grid().embed(vertex.anchor.map(i64::from)).map(|n| n as f32 - corner))
    }

    fn nearest_vertex(&self, position: [f32; 3]) -> Option<Cell> {
        let vertices = stencil::vertices(&self.picture, self.adjacency);
        let cell = |site| Cell::vertex(self.adjacency, self.picture.layout.point(site));
        crate::walk::nearest(self, vertices.ones().map(cell), position)
    }
}

impl Thinned for PictureSpace {
    fn collapses(&self) -> Result<Vec<Collapse<Cell>>> {
        const LIMIT: usize = 1 << 25;
        if self.cell_counts.iter().sum::<u64>() > LIMIT as u64 {
            return Err(Error::TooManyCells { what: "the list of collapses", limit: LIMIT });
        }
        let Thinning { peeling, table, collapses, .. } = self.thinning()?;
        let mut all = Replay::new(peeling, self.adjacency, &self.picture).collapses();
        all.extend(collapses.free.iter().enumerate().map(|(n, &free)| Collapse {
            free: table.cell(free),
            coface: table.cell(table.partner(free).0),
            layer: (peeling.layers().len() + collapses.ends.partition_point(|&end| end <= n)) as u32,
        }));
        Ok(all)
    }

    fn survives(&self, cell: Cell) -> Result<bool> {
        let table = &self.thinning()?.table;
        Ok(self.contains(cell) && table.find(cell).is_some_and(|cell| table.survives(cell)))
    }

    fn thin(&self, chain: &Chain<Cell>) -> Result<Chain<Cell>> {
        if !chain.cells().all(|cell| self.contains(cell)) {
            return Err(Error::NotACycle);
        }
        Flow::thin(&self.picture, self.thinning()?, self.ring, chain)?.chain()
    }
}

impl Cohomology for PictureSpace {
    fn betti(&self) -> Vec<usize> {
        self.betti.to_vec()
    }

    fn cycles(&self, degree: usize, indices: Range<usize>) -> Result<Vec<Chain<Cell>>> {
        check_indices(self, degree, &indices)?;
        if indices.is_empty() { Ok(Vec::new()) } else { self.reduced(self.integral_cycles(degree, indices)?) }
    }

    fn cocycles(&self, degree: usize, indices: Range<usize>) -> Result<Vec<Chain<Cell>>> {
        check_indices(self, degree, &indices)?;
        if indices.is_empty() {
            Ok(Vec::new())
        } else {
            self.reduced(self.integral_cocycles(degree, indices)?)
        }
    }

    fn products(&self, p: usize, q: usize) -> Result<Vec<Product>> {
        if (p, q) != (1, 1) {
            return Ok(Vec::new());
        }
        let integral = self.integral_products()?;
        let reduced = integral.iter().map(|&entry| Product { c: self.ring.reduce(entry.c), ..entry });
        Ok(reduced.filter(|entry| entry.c != 0).collect())
    }

    fn class(&self, cycle: &Chain<Cell>) -> Result<Chain<usize>> {
        self.check_loop(cycle)?;
        self.class_of(cycle)
    }

    fn fill(&self, cycle: &Chain<Cell>) -> Result<Option<Filling<Cell>>> {
        self.check_loop(cycle)?;
        let filling = if cycle.is_empty() { Some(Chain::default()) } else { self.fill_nearby(cycle)? };
        let Some(filling) = filling.map_or_else(|| self.filling(cycle), |near| Ok(Some(near)))? else {
            return Ok(None);
        };
        Ok(Some(Filling {
            chain: compact_filling(&self.picture, filling, Effort::new(self.cell_counts[3], 1))?
                .times(self.ring, 1)?,
            multiple: 1,
        }))
    }
}
