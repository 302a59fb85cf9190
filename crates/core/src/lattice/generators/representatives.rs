//! Representatives on K(I) of the basis of each degree, over Z.

use std::ops::Range;

use super::{
    basis::FEW,
    loops::Graph,
    membrane::{Effort, compact_cocycle},
    tighten::tighten,
};
use crate::lattice::{
    Cell, PictureSpace,
    basis::Basis,
    cells::stencil,
    cup::annotation::Annotation,
    cup::walls::{path_to_outside, wall},
};
use crate::{Chain, Error, Result, Ring};

/// The most cells that one request for generators may hold.
const MAX_CELLS: usize = 1 << 24;

/// Up to this many vertices, the whole picture is searched for the shortest cycle of a class.
const SEARCH_BELOW: u64 = 100_000;

impl PictureSpace {
    pub(crate) fn integral_cycles(&self, degree: usize, indices: Range<usize>) -> Result<Vec<Chain<Cell>>> {
        match degree {
            0 => Ok(self.base_points()[indices].iter().map(|&vertex| Chain::of(vertex)).collect()),
            1 => self.loops(indices),
            _ => bounded(
                indices
                    .map(|k| wall(&self.picture, self.adjacency, &self.components, k, &self.cavities()[k])),
            ),
        }
    }

    pub(crate) fn integral_cocycles(&self, degree: usize, indices: Range<usize>) -> Result<Vec<Chain<Cell>>> {
        match degree {
            0 => self.pieces(indices),
            1 => self.fences(indices),
            _ => bounded(indices.map(|k| {
                path_to_outside(&self.picture, self.adjacency, &self.components, &self.cavities()[k])
            })),
        }
    }

    /// The first vertex of each piece.
    fn base_points(&self) -> Vec<Cell> {
        let mut points = Vec::new();
        for run in self.components.runs() {
            if run.black && run.label as usize == points.len() {
                points.push(Cell::vertex(self.adjacency, self.picture.layout.point(run.sites.start)));
            }
        }
        points
    }

    /// The index of the 0-cocycle that is 1 on a vertex.
    pub(crate) fn piece_of(&self, vertex: Cell) -> usize {
        let voxel = vertex.voxels().find(|&voxel| self.picture.get(voxel)).expect("a vertex has a voxel");
        self.components.label(self.picture.layout.site(voxel)) as usize
    }

    /// A 1-cochain with few edges, which differs from this one by a coboundary.
    pub(crate) fn compact_cochain(&self, cochain: Chain<Cell>) -> Result<Chain<Cell>> {
        compact_cocycle(&self.picture, cochain, Effort::new(self.cell_counts[0], self.betti[1]))
    }

    /// The cochains that are 1 on the vertices of one piece.
    fn pieces(&self, indices: Range<usize>) -> Result<Vec<Chain<Cell>>> {
        let (layout, mut total) = (self.picture.layout, 0);
        let mut pieces = vec![Vec::new(); indices.len()];
        for site in stencil::vertices(&self.picture, self.adjacency).ones() {
            let vertex = Cell::vertex(self.adjacency, layout.point(site));
            let piece = self.piece_of(vertex);
            if indices.contains(&piece) {
                pieces[piece - indices.start].push((vertex, 1));
                total = within_limit(total + 1)?;
            }
        }
        pieces.into_iter().map(|terms| Chain::sum(Ring::Z, terms)).collect()
    }

    fn loops(&self, indices: Range<usize>) -> Result<Vec<Chain<Cell>>> {
        let tightened = |cycle: Chain<Cell>| tighten(&self.picture, self.adjacency, cycle);
        if let Basis::White(basis) = self.basis()? {
            let cycles = basis.cycles(self.white_loops()?, &self.picture, indices)?;
            return bounded(cycles.into_iter().map(tightened));
        }
        let (thinning, rank) = (self.basis_thinning()?, self.betti[1]);
        if rank > FEW || self.cell_counts[0] > SEARCH_BELOW {
            return bounded(indices.map(|n| tightened(thinning.cycle(n)?)));
        }
        let f = Annotation::of_picture(thinning, &thinning.coordinates(0..rank))?;
        let mut graph = Graph::new(&self.picture, self.adjacency, &f);
        let fences = self.fences(indices.clone())?;
        indices.zip(fences).map(|(n, fence)| graph.shortest(&f, n, thinning.cycle(n)?, &fence)).collect()
    }

    fn fences(&self, indices: Range<usize>) -> Result<Vec<Chain<Cell>>> {
        let mut known = self.kept.fences.lock().unwrap_or_else(std::sync::PoisonError::into_inner);
        if !indices.clone().all(|n| known.contains_key(&n)) {
            let fences = self.rough_fences(indices.clone())?;
            if indices.len() > FEW {
                return Ok(fences);
            }
            for (n, fence) in indices.clone().zip(fences) {
                known.insert(n, self.compact_cochain(fence)?);
            }
        }
        Ok(indices.map(|n| known[&n].clone()).collect())
    }

    fn rough_fences(&self, indices: Range<usize>) -> Result<Vec<Chain<Cell>>> {
        if let Basis::White(basis) = self.basis()? {
            return bounded(basis.cocycles(self.white_loops()?, &self.picture, indices)?);
        }
        let thinning = self.basis_thinning()?;
        Annotation::of_picture(thinning, &thinning.coordinates(indices.clone()))?.cocycles(indices)
    }
}

fn bounded(chains: impl Iterator<Item = Result<Chain<Cell>>>) -> Result<Vec<Chain<Cell>>> {
    let mut total = 0;
    let counted = |chain: Result<Chain<Cell>>| {
        total = within_limit(total + chain.as_ref().map_or(0, Chain::len))?;
        chain
    };
    chains.map(counted).collect()
}

fn within_limit(cells: usize) -> Result<usize> {
    if cells > MAX_CELLS {
        Err(Error::TooManyCells { what: "the generators", limit: MAX_CELLS })
    } else {
        Ok(cells)
    }
}
