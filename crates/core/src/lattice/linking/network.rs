//! The graph that a thinning leaves, as junctions and the paths between them.

use super::sparse::Sparse;
use crate::{
    Error, Result,
    lattice::thin::{
        table::{Fate, Id, Table},
        thinning::Thinning,
    },
    picture::bits::{Bits, Ranked},
};

/// The first b₁ paths are the chords: each holds one generator of H₁. The others are a forest.
pub(super) struct Network {
    /// Each path as a sum of the table's edges.
    pub paths: Sparse,
    /// The junctions at each path's tail and head.
    pub ends: Vec<[u32; 2]>,
    pub junctions: usize,
}

impl Network {
    pub fn new(thinning: &Thinning) -> Result<Network> {
        let (table, h1) = (&thinning.table, &thinning.h1);
        let forest: Vec<Id> = table.ids(1..2).filter(|&edge| table.is(edge, Fate::Tree)).collect();
        let mut stars = Stars::without_twigs(table, &forest, &h1.edges);
        let mut junctions = Bits::zeros(table.vertex_count());
        (0..table.vertex_count()).filter(|&v| stars.degrees[v] > 2).for_each(|v| junctions.set(v));
        let junctions = Ranked::new(junctions);
        // A closed path may have no junction. It is known by its equal ends.
        let number =
            |ends: [usize; 2]| ends.map(|v| if ends[0] == ends[1] { 0 } else { junctions.rank(v) as u32 });

        let (mut paths, mut ends) = (Sparse::new(), Vec::new());
        for &chord in &h1.edges {
            ends.push(number(stars.take_path(table, chord, &mut paths)));
        }
        // A generator that Euclid's algorithm made is no single edge: its whole cycle is one closed path.
        for n in h1.edges.len()..h1.rank() {
            for (edge, c) in thinning.closed_generator(n)?.iter() {
                paths.push((edge, c.try_into().map_err(|_| Error::Overflow)?));
            }
            paths.end_row();
            ends.push([0; 2]);
        }
        for edge in forest {
            if table.ends(edge).iter().all(|&end| stars.degrees[end] > 0) {
                ends.push(number(stars.take_path(table, edge, &mut paths)));
            }
        }
        Ok(Network { paths, ends, junctions: junctions.total })
    }
}

/// For each vertex, how many edges it has and their XOR. That is enough to follow a path.
struct Stars {
    degrees: Vec<u8>,
    edges: Vec<Id>,
}

impl Stars {
    /// Of the graph of a forest and its chords, less the branches that lead to no chord.
    fn without_twigs(table: &Table, forest: &[Id], chords: &[Id]) -> Stars {
        let (mut degrees, mut edges) = (vec![0u8; table.vertex_count()], vec![0; table.vertex_count()]);
        for &edge in forest.iter().chain(chords) {
            for end in table.ends(edge) {
                (edges[end], degrees[end]) = (edges[end] ^ edge, degrees[end] + 1);
            }
        }
        for mut leaf in 0..degrees.len() {
            while degrees[leaf] == 1 {
                let [tail, head] = table.ends(edges[leaf]);
                let parent = tail ^ head ^ leaf;
                (edges[parent], degrees[parent]) = (edges[parent] ^ edges[leaf], degrees[parent] - 1);
                (degrees[leaf], leaf) = (0, parent);
            }
        }
        Stars { degrees, edges }
    }

    /// Writes down the path through an edge, in that edge's direction, and gives its ends. Its inner
    /// vertices are left with no degree.
    fn take_path(&mut self, table: &Table, first: Id, paths: &mut Sparse) -> [usize; 2] {
        let mut ends = table.ends(first);
        paths.push((first, 1));
        for (at, sign) in ends.iter_mut().zip([-1, 1]) {
            let mut edge = first;
            while self.degrees[*at] == 2 {
                (self.degrees[*at], edge) = (0, edge ^ self.edges[*at]);
                if edge == first {
                    break;
                }
                let [tail, head] = table.ends(edge);
                paths.push((edge, if tail == *at { sign } else { -sign }));
                *at ^= tail ^ head;
            }
        }
        paths.end_row();
        ends
    }
}
