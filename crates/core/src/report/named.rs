//! Chains as programs see them: each cell by its vertices, in the user's own names.

use crate::{
    Cell, Chain, ComplexSpace, CupMatrix, PictureSpace, Result,
    paper::Simplex,
    space::{Cohomology, Embedded, Thinned},
};

/// A point of a picture, or a vertex of an abstract complex.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd, Eq, Ord)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(untagged))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum Vertex {
    Point([i64; 3]),
    Label(i64),
}

/// A coefficient, and a cell's vertices in order.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Term(pub i64, pub Vec<Vertex>);

/// A space that can be reported on: a picture's, or an abstract complex's.
pub trait Named: Cohomology + Thinned + Embedded + Sized {
    fn names(&self, cell: Self::Cell) -> Vec<Vertex>;

    fn as_picture(&self) -> Option<&PictureSpace> {
        None
    }

    /// Of a complex over Z: by degree, the invariant factors above 1 of homology.
    fn torsion(&self) -> Option<Vec<Vec<i64>>> {
        None
    }

    fn cup_matrix(&self) -> Result<CupMatrix> {
        CupMatrix::of(self)
    }

    fn term(&self, cell: Self::Cell, c: i64) -> Term {
        // The BCC grid orders vertices its own way, and each swap turns a simplex over.
        let mut names = self.names(cell);
        let swaps: usize =
            (0..names.len()).map(|n| names[..n].iter().filter(|&a| a > &names[n]).count()).sum();
        names.sort_unstable();
        Term(self.ring().residue(if swaps.is_multiple_of(2) { c } else { -c }), names)
    }

    fn terms(&self, chain: &Chain<Self::Cell>) -> Vec<Term> {
        chain.iter().map(|(cell, c)| self.term(cell, c)).collect()
    }
}

impl Named for PictureSpace {
    fn names(&self, cell: Cell) -> Vec<Vertex> {
        cell.vertices().map(|point| Vertex::Point(self.picture().coordinates(point))).collect()
    }

    fn as_picture(&self) -> Option<&PictureSpace> {
        Some(self)
    }
}

impl Named for ComplexSpace {
    fn names(&self, cell: Simplex) -> Vec<Vertex> {
        self.complex().vertices(cell).iter().copied().map(Vertex::Label).collect()
    }

    fn torsion(&self) -> Option<Vec<Vec<i64>>> {
        ComplexSpace::torsion(self)
    }
}
