//! Numbers for cells, so that what is known of them can live in plain arrays.

use std::hash::Hash;

use rustc_hash::FxHashMap;

/// Distinct cells, numbered from 0 in the order in which they were first met.
pub(crate) struct Numbering<C> {
    pub cells: Vec<C>,
    numbers: FxHashMap<C, usize>,
}

impl<C: Copy + Eq + Hash> Numbering<C> {
    pub fn of(cells: impl IntoIterator<Item = C>) -> Self {
        let mut numbering = Numbering { cells: Vec::new(), numbers: FxHashMap::default() };
        for cell in cells {
            numbering.number(cell);
        }
        numbering
    }

    /// A cell's number, which is new if the cell is.
    pub fn number(&mut self, cell: C) -> usize {
        *self.numbers.entry(cell).or_insert_with(|| {
            self.cells.push(cell);
            self.cells.len() - 1
        })
    }

    pub fn find(&self, cell: C) -> Option<usize> {
        self.numbers.get(&cell).copied()
    }
}
