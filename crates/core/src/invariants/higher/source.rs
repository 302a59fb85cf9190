//! What is asked of a picture's space and of an abstract complex, beyond their public traits.

use rustc_hash::FxHashMap;

use crate::{
    Cell, Chain, ComplexSpace, PictureSpace, Result,
    lattice::Table,
    paper::Simplex,
    report::Named,
    space::{CellComplex, Cohomology, Thinned},
};

/// A space whose fundamental groups can be found: a picture's, or an abstract complex's.
pub trait Spined: Source {}

impl<S: Source> Spined for S {}

pub trait Source: Named {
    fn catalogue(&self) -> Result<impl Catalogue<Cell = Self::Cell>>;

    /// For each vertex, the index of the 0-cocycle that is 1 on it.
    fn pieces_of(&self, vertices: &[Self::Cell]) -> Result<Vec<usize>>;

    /// 2-cycle k on the thinned complex, up to spheres, on which every triple product is zero.
    fn thinned_cycle(&self, k: usize) -> Result<Chain<Self::Cell>> {
        self.thin(&self.cycle(2, k)?)
    }

    /// A 1-cochain that differs from this one by a coboundary, and has few edges.
    fn compacted(&self, cochain: Chain<Self::Cell>) -> Result<Chain<Self::Cell>> {
        Ok(cochain)
    }
}

/// The thinned complex by the ids of its cells. A scan's has tens of millions, too many to hash.
pub trait Catalogue {
    type Cell;

    /// In rising order.
    fn ids(&self, dimension: usize) -> impl Iterator<Item = u32>;

    fn boundary(&self, id: u32) -> impl Iterator<Item = (u32, i64)>;

    fn cell(&self, id: u32) -> Self::Cell;

    /// A cell that is not in the thinned complex may have none.
    fn id(&self, cell: Self::Cell) -> Option<u32>;
}

impl Source for PictureSpace {
    fn catalogue(&self) -> Result<impl Catalogue<Cell = Cell>> {
        self.thinned_table()
    }

    fn pieces_of(&self, vertices: &[Cell]) -> Result<Vec<usize>> {
        Ok(vertices.iter().map(|&vertex| self.piece_of(vertex)).collect())
    }

    fn thinned_cycle(&self, k: usize) -> Result<Chain<Cell>> {
        self.thinned_wall(k)
    }

    fn compacted(&self, cochain: Chain<Cell>) -> Result<Chain<Cell>> {
        self.compact_cochain(cochain)?.times(self.ring(), 1)
    }
}

impl Catalogue for &Table {
    type Cell = Cell;

    fn ids(&self, dimension: usize) -> impl Iterator<Item = u32> {
        Table::ids(self, dimension..dimension + 1).filter(|&id| self.survives(id))
    }

    fn boundary(&self, id: u32) -> impl Iterator<Item = (u32, i64)> {
        self.faces(id).map(|(face, link)| (face, link.sign.into()))
    }

    fn cell(&self, id: u32) -> Cell {
        Table::cell(self, id)
    }

    fn id(&self, cell: Cell) -> Option<u32> {
        self.find(cell)
    }
}

impl Source for ComplexSpace {
    fn catalogue(&self) -> Result<impl Catalogue<Cell = Simplex>> {
        Ok(Listed { space: self, simplices: self.cells().collect() })
    }

    fn pieces_of(&self, vertices: &[Simplex]) -> Result<Vec<usize>> {
        let cocycles = self.cocycles(0, 0..self.betti()[0])?;
        let members = cocycles.iter().enumerate().flat_map(|(n, piece)| piece.cells().map(move |v| (v, n)));
        let pieces: FxHashMap<Simplex, usize> = members.collect();
        Ok(vertices.iter().map(|vertex| pieces[vertex]).collect())
    }
}

/// A simplex's id is its index.
struct Listed<'a> {
    space: &'a ComplexSpace,
    simplices: Vec<Simplex>,
}

impl Catalogue for Listed<'_> {
    type Cell = Simplex;

    fn ids(&self, dimension: usize) -> impl Iterator<Item = u32> {
        let ids = self.space.complex().of_dimension(dimension).map(|index| index as u32);
        ids.filter(|&id| self.space.survives(self.cell(id)) == Ok(true))
    }

    fn boundary(&self, id: u32) -> impl Iterator<Item = (u32, i64)> {
        self.space.faces(self.cell(id)).map(|(face, sign)| (face.index() as u32, sign))
    }

    fn cell(&self, id: u32) -> Simplex {
        self.simplices[id as usize]
    }

    fn id(&self, cell: Simplex) -> Option<u32> {
        Some(cell.index() as u32)
    }
}
