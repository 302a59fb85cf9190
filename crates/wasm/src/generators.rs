//! Chains as programs see them: each cell by its vertices, in the user's own names.

use serde::Serialize;
use tsify::Tsify;
use voxcup_core::{Cell, Chain, ComplexSpace, Error, PictureSpace, Space, paper::Simplex};

/// The most cells in a result: more would not fit JavaScript's heap.
const MAX_CELLS: usize = 1 << 22;

/// A point of a picture, or a vertex of an abstract complex.
#[derive(PartialEq, PartialOrd, Eq, Ord, Serialize, Tsify)]
#[serde(untagged)]
pub enum Vertex {
    Point([i64; 3]),
    Label(i64),
}

/// A coefficient, and a cell's vertices in order.
#[derive(Serialize, Tsify)]
pub struct Term(i64, Vec<Vertex>);

/// By degree, then by index.
pub type Generators = Vec<Vec<Vec<Term>>>;

pub trait Named: Space {
    fn names(&self, cell: Self::Cell) -> Vec<Vertex>;

    fn terms(&self, chain: &Chain<Self::Cell>) -> Vec<Term> {
        let term = |(cell, c): (Self::Cell, i64)| {
            // The BCC grid orders vertices its own way, and each swap turns a simplex over.
            let mut names = self.names(cell);
            let swaps: usize =
                (0..names.len()).map(|n| names[..n].iter().filter(|&a| a > &names[n]).count()).sum();
            names.sort_unstable();
            Term(self.ring().residue(if swaps.is_multiple_of(2) { c } else { -c }), names)
        };
        chain.iter().map(term).collect()
    }

    /// All cycles, and all cocycles.
    fn generators(&self) -> voxcup_core::Result<[Generators; 2]> {
        let too_many = Error::TooManyCells { what: "the generators", limit: MAX_CELLS };
        // The 0-cocycles alone list every vertex.
        if self.cell_counts()[0] > MAX_CELLS as u64 {
            return Err(too_many);
        }
        let (mut cycles, mut cocycles, mut total) = (Vec::new(), Vec::new(), 0);
        for (degree, count) in self.betti().into_iter().enumerate() {
            for (list, chains) in [
                (&mut cocycles, self.cocycles(degree, 0..count)?),
                (&mut cycles, self.cycles(degree, 0..count)?),
            ] {
                total += chains.iter().map(Chain::len).sum::<usize>();
                if total > MAX_CELLS {
                    return Err(too_many);
                }
                list.push(chains.iter().map(|chain| self.terms(chain)).collect());
            }
        }
        Ok([cycles, cocycles])
    }
}

impl Named for PictureSpace {
    fn names(&self, cell: Cell) -> Vec<Vertex> {
        cell.vertices().map(|point| Vertex::Point(self.picture().coordinates(point))).collect()
    }
}

impl Named for ComplexSpace {
    fn names(&self, cell: Simplex) -> Vec<Vertex> {
        self.complex().vertices(cell).iter().copied().map(Vertex::Label).collect()
    }
}
