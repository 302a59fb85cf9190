//! Which simplices are faces of which, in flat tables that know nothing of the vertices' names.

use std::ops::Range;

use super::{MAX_SIMPLICES, Simplex};
use crate::{Error, Result};

/// The most vertices that may be listed, with repeats, on the way to the simplices of one dimension.
pub(super) const MAX_CORNERS: usize = 1 << 26;

pub(super) const TOO_BIG: Error = Error::TooManyCells { what: "the complex", limit: MAX_SIMPLICES };

/// The face poset of a simplicial complex.
#[derive(Clone, Debug)]
pub(crate) struct Poset {
    /// The first simplex of each dimension, and then the number of all.
    firsts: Vec<u32>,
    /// For each dimension q above 0, the q + 1 facets of each simplex in turn.
    faces: Vec<Vec<u32>>,
    /// Twice each coface, plus 1 if its sign is −1.
    cofaces: Vec<u32>,
    /// Where the cofaces of each simplex begin.
    coface_starts: Vec<u32>,
}

impl Poset {
    /// Takes, for each dimension q, some simplices as rows of q + 1 rising vertex numbers. Leaves there
    /// all the simplices of their closure, in order.
    pub(super) fn close(rows: &mut [Vec<u32>]) -> Result<Poset> {
        let (mut faces, mut counts) = (vec![Vec::new(); rows.len() + 1], vec![0; rows.len()]);
        for q in (0..rows.len()).rev() {
            let (width, above) = (q + 1, rows.get(q + 1).map_or(&[][..], Vec::as_slice));
            if above.len() * width > MAX_CORNERS {
                return Err(TOO_BIG);
            }
            let mut listed = Vec::with_capacity(above.len() * width + rows[q].len());
            for simplex in above.chunks_exact(width + 1) {
                (0..=width).for_each(|i| listed.extend(simplex[..i].iter().chain(&simplex[i + 1..])));
            }
            listed.extend(&rows[q]);
            let (mut numbers, count) = rank_rows(&listed, width);
            let mut distinct = vec![0; count * width];
            for (row, &number) in listed.chunks_exact(width).zip(&numbers) {
                distinct[number as usize * width..].iter_mut().zip(row).for_each(|(to, &from)| *to = from);
            }
            numbers.truncate(above.len());
            (rows[q], faces[q + 1], counts[q]) = (distinct, numbers, count);
            if counts.iter().sum::<usize>() > MAX_SIMPLICES {
                return Err(TOO_BIG);
            }
        }
        let mut firsts = vec![0];
        for (q, count) in counts.into_iter().enumerate() {
            faces[q + 1].iter_mut().for_each(|face| *face += firsts[q]);
            firsts.push(firsts[q] + count as u32);
        }
        Ok(Poset::with_cofaces(firsts, faces))
    }

    fn with_cofaces(firsts: Vec<u32>, faces: Vec<Vec<u32>>) -> Poset {
        let mut ends = vec![0; firsts[firsts.len() - 1] as usize + 1];
        faces.iter().flatten().for_each(|&face| ends[face as usize] += 1);
        (1..ends.len()).for_each(|n| ends[n] += ends[n - 1]);
        let mut cofaces = vec![0; ends[ends.len() - 1] as usize];
        // Filled from the back, so that the ends become the starts.
        for (q, table) in faces.iter().enumerate() {
            for (n, facets) in table.chunks_exact(q + 1).enumerate().rev() {
                for (i, &face) in (0..).zip(facets) {
                    ends[face as usize] -= 1;
                    cofaces[ends[face as usize] as usize] = 2 * (firsts[q] + n as u32) + i % 2;
                }
            }
        }
        Poset { firsts, faces, cofaces, coface_starts: ends }
    }

    pub fn len(&self) -> usize {
        self.coface_starts.len() - 1
    }

    /// One more than the highest dimension.
    pub fn dimensions(&self) -> usize {
        self.firsts.len() - 1
    }

    pub fn of_dimension(&self, q: usize) -> Range<usize> {
        let first = |q: usize| self.firsts[q.min(self.dimensions())] as usize;
        first(q)..first(q.saturating_add(1))
    }

    pub fn simplices(&self, q: usize) -> impl DoubleEndedIterator<Item = Simplex> + use<> {
        self.of_dimension(q).map(|index| Simplex(index as u32))
    }

    #[inline]
    pub fn dimension(&self, sigma: Simplex) -> usize {
        self.firsts[1..].iter().take_while(|&&first| first <= sigma.0).count()
    }

    /// The i-th lacks the i-th vertex.
    #[inline]
    fn facets(&self, sigma: Simplex) -> &[u32] {
        match self.dimension(sigma) {
            0 => &[],
            q => &self.faces[q][(sigma.0 - self.firsts[q]) as usize * (q + 1)..][..q + 1],
        }
    }

    #[inline]
    pub fn facet(&self, sigma: Simplex, i: usize) -> Simplex {
        Simplex(self.facets(sigma)[i])
    }

    #[inline]
    pub fn faces(&self, sigma: Simplex) -> impl Iterator<Item = (Simplex, i64)> {
        self.facets(sigma).iter().enumerate().map(|(i, &face)| (Simplex(face), sign(i as u32)))
    }

    #[inline]
    pub fn cofaces(&self, sigma: Simplex) -> impl ExactSizeIterator<Item = (Simplex, i64)> {
        let [start, end] = [0, 1].map(|n| self.coface_starts[sigma.index() + n] as usize);
        self.cofaces[start..end].iter().map(|&entry| (Simplex(entry / 2), sign(entry)))
    }

    /// ⟨v₀ … v_p⟩ and ⟨v_p … v_q⟩, for p at most q.
    pub fn split(&self, sigma: Simplex, p: usize) -> (Simplex, Simplex) {
        let front = (p + 1..=self.dimension(sigma)).rev().fold(sigma, |face, last| self.facet(face, last));
        (front, (0..p).fold(sigma, |face, _| self.facet(face, 0)))
    }
}

/// (−1)ⁿ.
#[inline]
fn sign(n: u32) -> i64 {
    1 - 2 * i64::from(n % 2)
}

/// Each key's place among the distinct keys, and how many those are.
pub(super) fn rank<K: Copy + Ord>(keys: impl Iterator<Item = K>) -> (Vec<u32>, usize) {
    let mut sorted: Vec<(K, u32)> = keys.zip(0..u32::MAX).collect();
    sorted.sort_unstable_by_key(|entry| entry.0);
    let (mut ranks, mut count) = (vec![0; sorted.len()], 0);
    for equal in sorted.chunk_by(|a, b| a.0 == b.0) {
        equal.iter().for_each(|&(_, at)| ranks[at as usize] = count as u32);
        count += 1;
    }
    (ranks, count)
}

/// The same for rows in lexicographic order, a column at a time. Every vertex is a row of width 1.
fn rank_rows(rows: &[u32], width: usize) -> (Vec<u32>, usize) {
    let mut ranks: Vec<u32> = rows.iter().copied().step_by(width).collect();
    let mut count = ranks.iter().max().map_or(0, |&last| last as usize + 1);
    for column in 1..width {
        let keys = ranks.iter().zip(rows.chunks_exact(width));
        (ranks, count) = rank(keys.map(|(&prefix, row)| i64::from(prefix) << 32 | i64::from(row[column])));
    }
    (ranks, count)
}
