//! The scale of each edge, by which a matching finishes each neighbourhood before it leaves it.
//!
//! Collapsing as a front would send the cocycles of a surface far back to where it began, across each
//! other, and fill its table of products. Taken scale by scale, a small handle gets small cocycles.

use std::{collections::VecDeque, ops::Range};

use crate::{
    algebra::Partition,
    paper::{Poset, Simplex},
};

const COUNT: usize = 32;

/// The round of clustering that first puts the two ends of each edge together.
#[derive(Default)]
pub(super) struct Scales {
    first_edge: usize,
    rounds: Vec<u8>,
}

impl Scales {
    /// In each round, every cluster joins the one of its neighbours that draws the lowest lot.
    pub fn new(poset: &Poset, edges: impl Iterator<Item = Simplex>) -> Scales {
        let Range { start: first_edge, end } = poset.of_dimension(1);
        let mut rounds = vec![0; end - first_edge];
        let mut open: Vec<_> = edges.map(|edge| (edge, [0, 1].map(|i| poset.facet(edge, i).0))).collect();
        let mut clusters = first_edge as u32;
        for round in 1..COUNT as u8 {
            let mut lowest: Vec<_> = (0..clusters).map(|cluster| (lot(cluster), cluster)).collect();
            for &(_, [a, b]) in &open {
                lowest[a as usize] = lowest[a as usize].min((lot(b), b));
                lowest[b as usize] = lowest[b as usize].min((lot(a), a));
            }
            let mut joined = Partition::new(lowest.len());
            lowest.iter().enumerate().for_each(|(a, &(_, b))| _ = joined.join(a, b as usize));
            let mut names = 0..;
            let labels = joined.into_labels(|_| names.next().unwrap_or(0));
            clusters = names.start;
            open.retain_mut(|(edge, ends)| {
                *ends = ends.map(|end| labels[end as usize]);
                rounds[edge.index() - first_edge] = round;
                ends[0] != ends[1]
            });
            if open.is_empty() {
                break;
            }
        }
        Scales { first_edge, rounds }
    }

    /// 0 for a simplex that is not an edge.
    pub fn of(&self, sigma: Simplex) -> usize {
        self.rounds.get(sigma.index().wrapping_sub(self.first_edge)).map_or(0, |&round| round.into())
    }

    /// The same, counted down from the coarsest.
    pub fn reversed(&self, sigma: Simplex) -> usize {
        COUNT - 1 - self.of(sigma)
    }
}

/// Scrambles numbers, so that clusters grow round however the vertices are ordered.
fn lot(cluster: u32) -> u32 {
    let mixed = (cluster + 1).wrapping_mul(0x9E37_79B9);
    (mixed ^ mixed >> 15).wrapping_mul(0x85EB_CA6B)
}

/// Simplices waiting their turn: the least scale first, and within it the earliest.
#[derive(Default)]
pub(super) struct Queue([VecDeque<Simplex>; COUNT]);

impl Queue {
    pub fn push(&mut self, scale: usize, sigma: Simplex) {
        self.0[scale].push_back(sigma);
    }

    pub fn pop(&mut self) -> Option<Simplex> {
        self.0.iter_mut().find_map(VecDeque::pop_front)
    }
}
