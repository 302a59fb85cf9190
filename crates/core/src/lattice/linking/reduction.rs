//! Making the linking numbers few, by adding loops of one component to each other.
//!
//! Where a and b link once, a is taken from the other loops of its component until none links b, and
//! likewise b. Between two components alone this ends in Smith's normal form, but for entries that
//! are no units. Among more there is no normal form, and the steps are kept only if they help.

use crate::{Result, Ring};

/// The loops that a loop links, in order, each with the linking number.
pub(super) type Row = Vec<(u32, i64)>;

/// `target` becomes `target` + c · `source`.
#[derive(Clone, Copy)]
pub(super) struct Step {
    pub target: u32,
    pub c: i64,
    pub source: u32,
}

/// Changes a symmetric matrix of linking numbers to a sparser basis, and gives the steps to it.
pub(super) fn reduce(rows: &mut Vec<Row>, components: &[u32]) -> Vec<Step> {
    let entries = |rows: &[Row]| rows.iter().map(Vec::len).sum::<usize>();
    let mut reduction = Reduction {
        rows: rows.clone(),
        components,
        steps: Vec::new(),
        is_pivot: vec![false; rows.len()],
        changed: Vec::new(),
        budget: 100_000 + 32 * entries(rows),
    };
    if reduction.run().is_err() || entries(&reduction.rows) >= entries(rows) {
        return Vec::new();
    }
    *rows = reduction.rows;
    reduction.steps
}

struct Reduction<'a> {
    rows: Vec<Row>,
    components: &'a [u32],
    steps: Vec<Step>,
    is_pivot: Vec<bool>,
    /// The loops that may have a cheap pivot.
    changed: Vec<u32>,
    /// How many more entries may be written.
    budget: usize,
}

impl Reduction<'_> {
    /// Takes the pivots that can make the fewest new entries first (Markowitz's rule).
    fn run(&mut self) -> Result<()> {
        for most in (0..24).map(|power| (1 << power) - 1) {
            self.changed.extend((0..self.rows.len() as u32).rev());
            while let Some(a) = self.changed.pop().filter(|_| self.budget > 0) {
                let is_free = |n: u32| !self.is_pivot[n as usize];
                let others = |n: u32| self.rows[n as usize].len() as u64 - 1;
                let row = self.rows[a as usize].iter().take_while(|_| is_free(a));
                let units = row.filter(|&&(b, c)| c.abs() == 1 && is_free(b));
                let best = units.min_by_key(|&&(b, _)| others(b));
                if let Some(&(b, unit)) = best.filter(|&&(b, _)| others(a) * others(b) <= most) {
                    (self.is_pivot[a as usize], self.is_pivot[b as usize]) = (true, true);
                    self.clear(a, b, unit)?;
                    self.clear(b, a, unit)?;
                }
            }
            self.changed.clear();
        }
        Ok(())
    }

    /// Leaves a the only loop of its component that links b.
    fn clear(&mut self, a: u32, b: u32, unit: i64) -> Result<()> {
        let source = self.rows[a as usize].clone();
        for (target, number) in self.rows[b as usize].clone() {
            if target == a || self.components[target as usize] != self.components[a as usize] {
                continue;
            }
            let c = -number * unit;
            for &(other, number) in &source {
                self.add(target, other, c, number)?;
                self.add(other, target, c, number)?;
            }
            self.budget = self.budget.saturating_sub(source.len());
            self.steps.push(Step { target, c, source: a });
            self.changed.push(target);
        }
        Ok(())
    }

    fn add(&mut self, row: u32, column: u32, c: i64, number: i64) -> Result<()> {
        let row = &mut self.rows[row as usize];
        match row.binary_search_by_key(&column, |entry| entry.0) {
            Err(at) => row.insert(at, (column, Ring::Z.product(c, number)?)),
            Ok(at) => match Ring::Z.add_product(row[at].1, c, number)? {
                0 => _ = row.remove(at),
                sum => row[at].1 = sum,
            },
        }
        Ok(())
    }
}
