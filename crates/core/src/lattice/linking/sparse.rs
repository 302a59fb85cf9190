//! A sparse matrix of small integers, written once, row by row.

/// A column, and the entry there.
pub(super) type Entry = (u32, i32);

pub(super) struct Sparse {
    /// Row n runs from start n to start n + 1.
    starts: Vec<u32>,
    entries: Vec<Entry>,
}

impl Sparse {
    pub fn new() -> Sparse {
        Sparse { starts: vec![0], entries: Vec::new() }
    }

    /// Adds to the row that is being written.
    #[inline]
    pub fn push(&mut self, entry: Entry) {
        self.entries.push(entry);
    }

    pub fn end_row(&mut self) {
        self.starts.push(self.entries.len() as u32);
    }

    pub fn height(&self) -> usize {
        self.starts.len() - 1
    }

    #[inline]
    pub fn row(&self, n: usize) -> &[Entry] {
        &self.entries[self.starts[n] as usize..self.starts[n + 1] as usize]
    }

    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// The transpose, with each row in order.
    pub fn transposed(&self, width: usize) -> Sparse {
        self.transposed_by(width, &|column| column)
    }

    /// The same, once the columns are renumbered from 0 to `width`.
    pub fn transposed_by(&self, width: usize, number: &dyn Fn(usize) -> usize) -> Sparse {
        let (mut starts, mut entries) = (vec![0; width + 1], vec![(0, 0); self.entries.len()]);
        self.entries.iter().for_each(|&(column, _)| starts[number(column as usize)] += 1);
        (0..width).for_each(|column| starts[column + 1] += starts[column]);
        for row in (0..self.height()).rev() {
            for &(column, c) in self.row(row) {
                let start = &mut starts[number(column as usize)];
                *start -= 1;
                entries[*start as usize] = (row as u32, c);
            }
        }
        Sparse { starts, entries }
    }
}
