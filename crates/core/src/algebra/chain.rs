//! Formal sums of cells.

use super::Ring;
use crate::Result;

/// A formal sum of cells with non-zero coefficients, in the order of the cells.
///
/// A cochain is written the same way, as a sum of elementary cochains σ*.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Chain<C>(Vec<(C, i64)>);

impl<C> Default for Chain<C> {
    fn default() -> Self {
        Chain(Vec::new())
    }
}

impl<C: Copy + Ord> Chain<C> {
    /// One cell, with coefficient 1.
    pub fn of(cell: C) -> Self {
        Chain(vec![(cell, 1)])
    }

    /// Adds up terms given in any order.
    pub fn sum(ring: Ring, terms: impl IntoIterator<Item = (C, i64)>) -> Result<Self> {
        let mut terms: Vec<_> = terms.into_iter().collect();
        gather(ring, &mut terms)?;
        Ok(Chain(terms))
    }

    pub fn terms(&self) -> &[(C, i64)] {
        &self.0
    }

    pub fn iter(&self) -> impl Iterator<Item = (C, i64)> + '_ {
        self.0.iter().copied()
    }

    /// The support.
    pub fn cells(&self) -> impl Iterator<Item = C> + '_ {
        self.iter().map(|(cell, _)| cell)
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether this is the zero chain.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn coefficient(&self, cell: C) -> i64 {
        self.0.binary_search_by_key(&cell, |term| term.0).map_or(0, |at| self.0[at].1)
    }

    /// self + c · other.
    pub fn plus(&self, ring: Ring, c: i64, other: &Self) -> Result<Self> {
        let mut sum = Vec::with_capacity(self.len() + other.len());
        let mut mine = self.iter().peekable();
        for (cell, b) in other.iter() {
            sum.extend(std::iter::from_fn(|| mine.next_if(|term| term.0 < cell)));
            let a = mine.next_if(|term| term.0 == cell).map_or(0, |term| term.1);
            match ring.add_product(a, c, b)? {
                0 => {}
                value => sum.push((cell, value)),
            }
        }
        sum.extend(mine);
        Ok(Chain(sum))
    }

    /// c · self. With c = 1, this carries an integral chain into `ring`.
    pub fn times(&self, ring: Ring, c: i64) -> Result<Self> {
        Chain::default().plus(ring, c, self)
    }

    /// The part of the chain on the cells that `keep` accepts.
    pub fn restricted(&self, mut keep: impl FnMut(C) -> bool) -> Self {
        Chain(self.iter().filter(|term| keep(term.0)).collect())
    }

    /// The image under the linear map that sends each cell to `image(cell)`.
    pub fn map<D: Copy + Ord, I>(&self, ring: Ring, mut image: impl FnMut(C) -> I) -> Result<Chain<D>>
    where
        I: IntoIterator<Item = (D, i64)>,
    {
        let mut terms = Vec::new();
        for (cell, a) in self.iter() {
            for (target, b) in image(cell) {
                terms.push((target, ring.product(a, b)?));
            }
        }
        Chain::sum(ring, terms)
    }

    /// The value of this cochain on a chain.
    pub fn on(&self, ring: Ring, chain: &Self) -> Result<i64> {
        chain.iter().try_fold(0, |sum, (cell, c)| ring.add_product(sum, c, self.coefficient(cell)))
    }
}

/// Sorts terms, adds those of one cell, and drops zeros.
pub(crate) fn gather<C: Copy + Ord>(ring: Ring, terms: &mut Vec<(C, i64)>) -> Result<()> {
    terms.sort_unstable_by_key(|term| term.0);
    let (mut read, mut written) = (0, 0);
    while let Some(&(cell, _)) = terms.get(read) {
        let mut total = 0;
        while let Some(&(_, c)) = terms.get(read).filter(|term| term.0 == cell) {
            total = ring.add_product(total, 1, c)?;
            read += 1;
        }
        terms[written] = (cell, total);
        written += usize::from(total != 0);
    }
    terms.truncate(written);
    Ok(())
}
