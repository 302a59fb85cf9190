//! Sparse Gaussian elimination by unit pivots, cheapest first (Markowitz's rule).

use std::{cmp::Reverse, collections::BinaryHeap};

use super::{Chain, Ring};
use crate::Result;

/// A matrix being brought to triangular form. Rows and columns are numbered from 0.
pub(crate) struct Elimination {
    ring: Ring,
    /// A pivot's row stays as it was when chosen, so it holds only later pivots' columns.
    pub rows: Vec<Chain<u32>>,
    /// (row, column), in the order chosen.
    pub pivots: Vec<(u32, u32)>,
    /// (target, c, source): c times the source row was added to the target row.
    pub additions: Vec<(u32, i64, u32)>,
    is_pivot: Vec<bool>,
    /// For each column, the rows without a pivot that hold it.
    holders: Vec<Vec<u32>>,
    /// (cost, row). A cost may be stale, and is checked when it comes up.
    queue: BinaryHeap<Reverse<(u32, u32)>>,
}

impl Elimination {
    pub fn new(ring: Ring, rows: impl IntoIterator<Item = Chain<u32>>) -> Elimination {
        let mut matrix = Elimination {
            ring,
            rows: Vec::new(),
            pivots: Vec::new(),
            additions: Vec::new(),
            is_pivot: Vec::new(),
            holders: Vec::new(),
            queue: BinaryHeap::new(),
        };
        rows.into_iter().for_each(|row| _ = matrix.push(row));
        matrix
    }

    /// Appends a row, and gives its number.
    pub fn push(&mut self, row: Chain<u32>) -> u32 {
        let number = self.rows.len() as u32;
        let width = row.terms().last().map_or(0, |term| term.0 as usize + 1);
        self.holders.resize(self.holders.len().max(width), Vec::new());
        row.cells().for_each(|column| self.holders[column as usize].push(number));
        self.rows.push(row);
        self.is_pivot.push(false);
        self.queue.push(Reverse((0, number)));
        number
    }

    /// The non-zero rows that have no pivot.
    pub fn leftover(&self) -> impl Iterator<Item = u32> + '_ {
        (0..self.rows.len())
            .filter(|&row| !self.is_pivot[row] && !self.rows[row].is_empty())
            .map(|row| row as u32)
    }

    /// Pivots until no row has a unit in an allowed column.
    pub fn run(&mut self, allowed: impl Fn(u32) -> bool) -> Result<()> {
        while let Some(Reverse((promised, row))) = self.queue.pop() {
            if self.is_pivot[row as usize] {
                continue;
            }
            let entries = &self.rows[row as usize];
            let units = entries.iter().filter(|&(column, c)| self.ring.is_unit(c) && allowed(column));
            let others = |column: u32| self.holders[column as usize].len() as u32 - 1;
            let Some((others, column)) = units.map(|(column, _)| (others(column), column)).min() else {
                continue;
            };
            match others.saturating_mul(entries.len() as u32) {
                cost if cost > promised => self.queue.push(Reverse((cost, row))),
                _ => self.pivot(row, column)?,
            }
        }
        Ok(())
    }

    /// Clears a column from every other row by a unit entry.
    pub fn pivot(&mut self, row: u32, column: u32) -> Result<()> {
        let source = std::mem::take(&mut self.rows[row as usize]);
        let inverse = self.ring.inverse(source.coefficient(column));
        self.is_pivot[row as usize] = true;
        source.cells().for_each(|column| self.release(column, row));
        while let Some(&target) = self.holders[column as usize].last() {
            let old = std::mem::take(&mut self.rows[target as usize]);
            let c = self.ring.product(-old.coefficient(column), inverse)?;
            let new = old.plus(self.ring, c, &source)?;
            for column in source.cells() {
                if old.coefficient(column) == 0 {
                    self.holders[column as usize].push(target);
                } else if new.coefficient(column) == 0 {
                    self.release(column, target);
                }
            }
            self.rows[target as usize] = new;
            self.additions.push((target, c, row));
            self.queue.push(Reverse((0, target)));
        }
        for column in source.cells() {
            if let [only] = self.holders[column as usize][..] {
                self.queue.push(Reverse((0, only)));
            }
        }
        self.rows[row as usize] = source;
        self.pivots.push((row, column));
        Ok(())
    }

    fn release(&mut self, column: u32, row: u32) {
        let holders = &mut self.holders[column as usize];
        holders.swap_remove(
            holders.iter().rposition(|&holder| holder == row).expect("the row holds the column"),
        );
    }
}
