//! The four traits under one name.

use std::{fmt::Debug, hash::Hash, ops::Range};

use super::{CellComplex, Cohomology, Collapse, Embedded, Filling, Product, Thinned};
use crate::{Chain, Result, Ring};

/// A [`CellComplex`] that is [`Embedded`] and [`Thinned`] and has its [`Cohomology`]. Those traits
/// describe the methods.
pub trait Space {
    type Cell: Copy + Ord + Hash + Debug;

    fn ring(&self) -> Ring;
    fn cells(&self) -> impl Iterator<Item = Self::Cell>;
    fn cell_counts(&self) -> Vec<u64>;
    fn dimension(&self, cell: Self::Cell) -> usize;
    fn vertices(&self, cell: Self::Cell) -> impl Iterator<Item = Self::Cell>;
    fn faces(&self, cell: Self::Cell) -> impl Iterator<Item = (Self::Cell, i64)>;
    fn cofaces(&self, cell: Self::Cell) -> impl Iterator<Item = (Self::Cell, i64)>;
    fn diagonal(&self, cell: Self::Cell, p: usize) -> Vec<(Self::Cell, Self::Cell, i64)>;
    fn position(&self, vertex: Self::Cell) -> Option<[f32; 3]>;
    fn nearest_vertex(&self, position: [f32; 3]) -> Option<Self::Cell>;
    fn collapses(&self) -> Result<Vec<Collapse<Self::Cell>>>;
    fn survives(&self, cell: Self::Cell) -> Result<bool>;
    fn thin(&self, chain: &Chain<Self::Cell>) -> Result<Chain<Self::Cell>>;
    fn betti(&self) -> Vec<usize>;
    fn cycles(&self, degree: usize, indices: Range<usize>) -> Result<Vec<Chain<Self::Cell>>>;
    fn cocycles(&self, degree: usize, indices: Range<usize>) -> Result<Vec<Chain<Self::Cell>>>;
    fn products(&self, p: usize, q: usize) -> Result<Vec<Product>>;
    fn class(&self, cycle: &Chain<Self::Cell>) -> Result<Chain<usize>>;
    fn fill(&self, cycle: &Chain<Self::Cell>) -> Result<Option<Filling<Self::Cell>>>;

    fn cycle(&self, degree: usize, index: usize) -> Result<Chain<Self::Cell>> {
        Ok(self.cycles(degree, index..index.saturating_add(1))?.pop().unwrap_or_default())
    }

    fn cocycle(&self, degree: usize, index: usize) -> Result<Chain<Self::Cell>> {
        Ok(self.cocycles(degree, index..index.saturating_add(1))?.pop().unwrap_or_default())
    }

    fn boundary(&self, chain: &Chain<Self::Cell>) -> Result<Chain<Self::Cell>> {
        chain.map(self.ring(), |cell| self.faces(cell))
    }

    fn coboundary(&self, cochain: &Chain<Self::Cell>) -> Result<Chain<Self::Cell>> {
        cochain.map(self.ring(), |cell| self.cofaces(cell))
    }

    fn cup(&self, a: &Chain<Self::Cell>, b: &Chain<Self::Cell>) -> Result<Chain<Self::Cell>> {
        CellComplex::cup(&Cells(self), a, b)
    }

    /// The cup product of two classes of degrees `p` and `q`, all as sums of basis indices.
    fn multiply(
        &self,
        (p, a): (usize, &Chain<usize>),
        (q, b): (usize, &Chain<usize>),
    ) -> Result<Chain<usize>> {
        let ring = self.ring();
        let cocycle = |degree, class: &Chain<usize>| {
            class
                .iter()
                .try_fold(Chain::default(), |sum, (n, c)| sum.plus(ring, c, &self.cocycle(degree, n)?))
        };
        let product = self.cup(&cocycle(p, a)?, &cocycle(q, b)?)?;
        let cycles = self.cycles(p + q, 0..self.betti().get(p + q).copied().unwrap_or(0))?;
        let values = cycles.iter().map(|cycle| product.on(ring, cycle)).collect::<Result<Vec<_>>>()?;
        Chain::sum(ring, values.into_iter().enumerate())
    }
}

/// Methods that call their namesakes in another trait, on `self` or on a field of it.
macro_rules! forward {
    ($to:ident $(.$field:tt)?;) => {};
    ($to:ident $(.$field:tt)?; fn $name:ident(&self $(, $argument:ident: $kind:ty)*) -> $result:ty; $($rest:tt)*) => {
        #[inline]
        fn $name(&self $(, $argument: $kind)*) -> $result {
            $to::$name(self $(.$field)? $(, $argument)*)
        }
        forward!($to $(.$field)?; $($rest)*);
    };
}

impl<S: Embedded + Thinned + Cohomology> Space for S {
    type Cell = <S as CellComplex>::Cell;

    forward! { CellComplex;
        fn ring(&self) -> Ring;
        fn cells(&self) -> impl Iterator<Item = Self::Cell>;
        fn cell_counts(&self) -> Vec<u64>;
        fn dimension(&self, cell: Self::Cell) -> usize;
        fn vertices(&self, cell: Self::Cell) -> impl Iterator<Item = Self::Cell>;
        fn faces(&self, cell: Self::Cell) -> impl Iterator<Item = (Self::Cell, i64)>;
        fn cofaces(&self, cell: Self::Cell) -> impl Iterator<Item = (Self::Cell, i64)>;
        fn diagonal(&self, cell: Self::Cell, p: usize) -> Vec<(Self::Cell, Self::Cell, i64)>;
    }

    forward! { Embedded;
        fn position(&self, vertex: Self::Cell) -> Option<[f32; 3]>;
        fn nearest_vertex(&self, position: [f32; 3]) -> Option<Self::Cell>;
    }

    forward! { Thinned;
        fn collapses(&self) -> Result<Vec<Collapse<Self::Cell>>>;
        fn survives(&self, cell: Self::Cell) -> Result<bool>;
        fn thin(&self, chain: &Chain<Self::Cell>) -> Result<Chain<Self::Cell>>;
    }

    forward! { Cohomology;
        fn betti(&self) -> Vec<usize>;
        fn cycles(&self, degree: usize, indices: Range<usize>) -> Result<Vec<Chain<Self::Cell>>>;
        fn cocycles(&self, degree: usize, indices: Range<usize>) -> Result<Vec<Chain<Self::Cell>>>;
        fn products(&self, p: usize, q: usize) -> Result<Vec<Product>>;
        fn class(&self, cycle: &Chain<Self::Cell>) -> Result<Chain<usize>>;
        fn fill(&self, cycle: &Chain<Self::Cell>) -> Result<Option<Filling<Self::Cell>>>;
    }
}

/// The cells of a space that implements [`Space`] alone.
struct Cells<'a, S: ?Sized>(&'a S);

impl<S: Space + ?Sized> CellComplex for Cells<'_, S> {
    type Cell = S::Cell;

    forward! { Space.0;
        fn ring(&self) -> Ring;
        fn cells(&self) -> impl Iterator<Item = Self::Cell>;
        fn cell_counts(&self) -> Vec<u64>;
        fn dimension(&self, cell: Self::Cell) -> usize;
        fn vertices(&self, cell: Self::Cell) -> impl Iterator<Item = Self::Cell>;
        fn faces(&self, cell: Self::Cell) -> impl Iterator<Item = (Self::Cell, i64)>;
        fn cofaces(&self, cell: Self::Cell) -> impl Iterator<Item = (Self::Cell, i64)>;
        fn diagonal(&self, cell: Self::Cell, p: usize) -> Vec<(Self::Cell, Self::Cell, i64)>;
    }
}
