//! A column over Z/2 that finds its last entry at once: bits, with a tree of summaries above them
//! (Bauer, Kerber, Reininghaus and Wagner, *PHAT*, 2017).

pub(super) struct Column {
    /// From the entries up. A bit of each level says whether a word of the level below is not zero.
    levels: [Vec<u64>; 4],
}

impl Column {
    pub const MAX_LEN: usize = 1 << 24;

    pub fn zeros(len: usize) -> Column {
        Column { levels: [6, 12, 18, 24].map(|shift| vec![0; (len.saturating_sub(1) >> shift) + 1]) }
    }

    #[inline]
    pub fn flip(&mut self, mut row: usize) {
        for level in &mut self.levels {
            let (word, bit) = (&mut level[row / 64], 1 << (row % 64));
            *word ^= bit;
            if *word & !bit != 0 {
                return;
            }
            row /= 64;
        }
    }

    #[inline]
    pub fn last(&self) -> Option<usize> {
        self.levels
            .iter()
            .rev()
            .try_fold(0, |row, level| Some(64 * row + level[row].checked_ilog2()? as usize))
    }

    #[inline]
    pub fn pop(&mut self) -> Option<usize> {
        self.last().inspect(|&row| self.flip(row))
    }
}
