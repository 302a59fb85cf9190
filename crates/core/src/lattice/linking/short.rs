//! A basis of short loops in a network.
//!
//! Each chord in turn is closed by a shortest way through the forest and the chords before it. The
//! change from the forest's own basis is then triangular with ones on the diagonal, so it is
//! invertible over Z. A chord that has no short way round yet waits until its neighbours give it one.

use super::{
    network::Network,
    sparse::{Entry, Sparse},
};

/// How many junctions the first search for each chord may look at.
const FIRST_BUDGET: usize = 1024;

#[derive(Clone, Copy, Default)]
struct Visit {
    /// Twice the number of the search, plus 1 if it came from the chord's head.
    mark: u32,
    /// The junction that it came from, or itself at the chord.
    from: u32,
    /// The path that it came by, with its sign in the loop.
    by: Entry,
}

pub(super) struct ShortLoops<'a> {
    /// Each loop as a sum of paths, its own chord first.
    pub loops: Sparse,
    network: &'a Network,
    /// The paths at each junction, with 1 for those that leave it and −1 for those that arrive.
    exits: Sparse,
    /// Whether a path may be used: those of the forest, and the chords that have their loop.
    is_open: Vec<bool>,
    visits: Vec<Visit>,
    mark: u32,
    queue: Vec<u32>,
}

impl<'a> ShortLoops<'a> {
    pub fn new(network: &'a Network, chords: usize) -> ShortLoops<'a> {
        let mut ends = Sparse::new();
        for &[tail, head] in &network.ends {
            if tail != head {
                ends.push((tail, 1));
                ends.push((head, -1));
            }
            ends.end_row();
        }
        ShortLoops {
            loops: Sparse::new(),
            exits: ends.transposed(network.junctions),
            is_open: (0..network.ends.len()).map(|path| path >= chords).collect(),
            visits: vec![Visit::default(); network.junctions],
            mark: 0,
            queue: Vec::new(),
            network,
        }
    }

    /// Adds a loop for each of these chords.
    pub fn close_all(&mut self, mut chords: Vec<u32>) {
        let mut budget = FIRST_BUDGET;
        while !chords.is_empty() {
            chords.retain(|&chord| !self.close(chord, budget));
            // Those that came too early for their neighbours now come after them.
            chords.reverse();
            budget = budget.saturating_mul(2);
        }
    }

    /// Tells whether it found the chord's loop.
    fn close(&mut self, chord: u32, budget: usize) -> bool {
        let [tail, head] = self.network.ends[chord as usize];
        if tail == head {
            self.loops.push((chord, 1));
        } else {
            let Some((meeting, sides)) = self.search([tail, head], budget) else { return false };
            self.loops.push((chord, 1));
            self.loops.push(meeting);
            for mut at in sides {
                while let Some(visit) = Some(self.visits[at as usize]).filter(|visit| visit.from != at) {
                    self.loops.push(visit.by);
                    at = visit.from;
                }
            }
        }
        self.loops.end_row();
        self.is_open[chord as usize] = true;
        true
    }

    /// Breadth first from both ends of a chord. Gives the path on which the two meet, and its junctions.
    fn search(&mut self, ends: [u32; 2], budget: usize) -> Option<(Entry, [u32; 2])> {
        self.mark += 2;
        self.queue.clear();
        for (mark, end) in (self.mark..).zip(ends) {
            self.visits[end as usize] = Visit { mark, from: end, by: (0, 0) };
            self.queue.push(end);
        }
        for n in 0..budget {
            let from = *self.queue.get(n).expect("the forest joins the ends of a chord");
            let mark = self.visits[from as usize].mark;
            for &(path, sign) in self.exits.row(from as usize) {
                let to = self.network.ends[path as usize][usize::from(sign > 0)];
                let there = &mut self.visits[to as usize];
                if self.is_open[path as usize] & (there.mark != mark) {
                    // The loop runs away from the chord's head, and towards its tail.
                    let by = (path, if mark % 2 == 1 { sign } else { -sign });
                    if there.mark == mark ^ 1 {
                        return Some((by, [from, to]));
                    }
                    *there = Visit { mark, from, by };
                    self.queue.push(to);
                }
            }
        }
        None
    }
}
