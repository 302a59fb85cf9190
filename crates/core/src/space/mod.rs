//! What pictures and abstract complexes have in common, as four small traits. Work is done when
//! first asked for, and kept.
//!
//! [`Space`] is all four under one name. Import either it or them, since they name the same methods.

mod whole;

use std::{fmt::Debug, hash::Hash, ops::Range};

pub use whole::Space;

use crate::{Chain, Error, Result, Ring};

/// One elementary collapse: a free face leaves with its only coface.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Collapse<C> {
    pub free: C,
    pub coface: C,
    /// The sweep that made it, from 0. Layers never decrease along the sequence.
    pub layer: u32,
}

/// A non-zero entry of a multiplication table: cocycle `i` times cocycle `j` has value `c` on cycle `k`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Product {
    pub i: usize,
    pub j: usize,
    pub k: usize,
    pub c: i64,
}

/// A chain whose boundary is `multiple` times a given cycle.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Filling<C> {
    pub chain: Chain<C>,
    /// 1, except over Z and Q for a cycle whose class over Z is torsion, where it is that class's order.
    pub multiple: i64,
}

/// A finite cell complex K, with its chains and cochains over a ring.
pub trait CellComplex {
    type Cell: Copy + Ord + Hash + Debug;

    fn ring(&self) -> Ring;

    /// Every cell of K. A scan has hundreds of millions: look at [`cell_counts`](Self::cell_counts) first.
    fn cells(&self) -> impl Iterator<Item = Self::Cell>;

    /// The number of cells of each dimension, from 0 to at least 3.
    fn cell_counts(&self) -> Vec<u64>;

    fn dimension(&self, cell: Self::Cell) -> usize;

    /// A cell's vertices in their order: lexicographic for a picture.
    fn vertices(&self, cell: Self::Cell) -> impl Iterator<Item = Self::Cell>;

    /// The terms of a cell's boundary.
    fn faces(&self, cell: Self::Cell) -> impl Iterator<Item = (Self::Cell, i64)>;

    /// The terms of a cell's coboundary in K.
    fn cofaces(&self, cell: Self::Cell) -> impl Iterator<Item = (Self::Cell, i64)>;

    /// The terms (front face of dimension `p`, back face, sign) by which a cell evaluates a cup product.
    fn diagonal(&self, cell: Self::Cell, p: usize) -> Vec<(Self::Cell, Self::Cell, i64)>;

    /// ∂.
    fn boundary(&self, chain: &Chain<Self::Cell>) -> Result<Chain<Self::Cell>> {
        chain.map(self.ring(), |cell| self.faces(cell))
    }

    /// δ.
    fn coboundary(&self, cochain: &Chain<Self::Cell>) -> Result<Chain<Self::Cell>> {
        cochain.map(self.ring(), |cell| self.cofaces(cell))
    }

    /// The cup product of two cochains, each of one degree.
    fn cup(&self, a: &Chain<Self::Cell>, b: &Chain<Self::Cell>) -> Result<Chain<Self::Cell>> {
        let degree = |cochain: &Chain<Self::Cell>| cochain.cells().next().map(|cell| self.dimension(cell));
        let (Some(p), Some(q)) = (degree(a), degree(b)) else { return Ok(Chain::default()) };
        // The product can be non-zero only on the cells above a's support.
        let mut above: Vec<_> = a.cells().collect();
        for _ in 0..q {
            above = above.iter().flat_map(|&cell| self.cofaces(cell)).map(|(coface, _)| coface).collect();
            above.sort_unstable();
            above.dedup();
        }
        let mut terms = Vec::new();
        for cell in above {
            for (front, back, sign) in self.diagonal(cell, p) {
                terms.push((cell, self.ring().product(sign * a.coefficient(front), b.coefficient(back))?));
            }
        }
        Chain::sum(self.ring(), terms)
    }
}

/// A complex whose vertices may have places to be drawn.
pub trait Embedded: CellComplex {
    /// Where a vertex is drawn, if that is known.
    fn position(&self, vertex: Self::Cell) -> Option<[f32; 3]>;

    /// The vertex of K that is drawn nearest to a position.
    fn nearest_vertex(&self, position: [f32; 3]) -> Option<Self::Cell>;
}

/// A complex with its topological thinning.
pub trait Thinned: CellComplex {
    /// The topological thinning, in order: as long as K is large.
    fn collapses(&self) -> Result<Vec<Collapse<Self::Cell>>>;

    /// Whether a cell of K is in the thinned complex. A cocycle restricts to it as it is.
    fn survives(&self, cell: Self::Cell) -> Result<bool>;

    /// f of the topological thinning: carries a cycle to a homologous one of the thinned complex.
    fn thin(&self, chain: &Chain<Self::Cell>) -> Result<Chain<Self::Cell>>;
}

/// A complex with dual bases of its homology and cohomology, and their products.
pub trait Cohomology: CellComplex {
    /// b₀, b₁, b₂, and any higher ones up to the last degree that has homology. Over Z, these and
    /// the bases are of the free part.
    fn betti(&self) -> Vec<usize>;

    /// Some of the basis of homology in one degree, as cycles of K.
    fn cycles(&self, degree: usize, indices: Range<usize>) -> Result<Vec<Chain<Self::Cell>>>;

    /// Some of the dual basis of cohomology, as cocycles of K.
    fn cocycles(&self, degree: usize, indices: Range<usize>) -> Result<Vec<Chain<Self::Cell>>>;

    /// The products of degrees `p` and `q`, both positive, in order; with i ≤ j if p = q.
    fn products(&self, p: usize, q: usize) -> Result<Vec<Product>>;

    /// f: the class of a 1-cycle, as a sum of the basis cycles' indices.
    fn class(&self, cycle: &Chain<Self::Cell>) -> Result<Chain<usize>>;

    /// φ: a 2-chain that a 1-cycle bounds, unless its class is not zero.
    fn fill(&self, cycle: &Chain<Self::Cell>) -> Result<Option<Filling<Self::Cell>>>;

    fn cycle(&self, degree: usize, index: usize) -> Result<Chain<Self::Cell>> {
        Ok(self.cycles(degree, index..index.saturating_add(1))?.pop().unwrap_or_default())
    }

    fn cocycle(&self, degree: usize, index: usize) -> Result<Chain<Self::Cell>> {
        Ok(self.cocycles(degree, index..index.saturating_add(1))?.pop().unwrap_or_default())
    }
}

/// Refuses indices that go past the Betti number of their degree.
pub(crate) fn check_indices(space: &impl Cohomology, degree: usize, indices: &Range<usize>) -> Result<()> {
    let betti = space.betti().get(degree).copied().unwrap_or(0);
    if indices.end > betti {
        return Err(Error::NoSuchGenerator { degree, index: indices.start.max(betti) });
    }
    Ok(())
}
