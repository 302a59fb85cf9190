//! From the spine to a first presentation: a generator for each edge outside a spanning forest, and a
//! relator for each face, once the faces are merged into sheets.

use std::{cmp::Reverse, collections::VecDeque};

use super::{
    Presentation,
    word::{Letter, Word, append, generator, letter, reduce_cyclically, solved},
};
use crate::{algebra::Partition, invariants::higher::spine::Spine};

/// All pieces together.
pub(super) struct Unsimplified {
    pub presentation: Presentation,
    /// The edges that stand for the identity.
    pub forest: Vec<Letter>,
    /// The vertices that the forest joins.
    pub trees: Partition,
}

pub(super) fn present(spine: &Spine) -> Unsimplified {
    let mut sheets = Sheets::new(spine);
    let mut relators: Vec<Word> = (0..spine.faces.len()).filter_map(|seed| sheets.rim_from(seed)).collect();

    // The forest comes last, and takes the edges that are used most, which leaves the shortest words.
    let mut uses = vec![0u32; spine.edges.len()];
    relators.iter().flatten().for_each(|&x| uses[generator(x)] += 1);
    let mut edges: Vec<usize> = (0..uses.len()).filter(|&edge| !sheets.is_crossed[edge]).collect();
    edges.sort_by_key(|&edge| Reverse(uses[edge]));
    let (mut trees, mut forest) = (Partition::new(spine.vertices.len()), Vec::new());
    let (mut generators, mut renamed) = (Vec::new(), vec![0; uses.len()]);
    for edge in edges.into_iter().map(letter) {
        if trees.join(spine.head(-edge), spine.head(edge)) {
            forest.push(edge);
        } else {
            renamed[generator(edge)] = letter(generators.len());
            generators.push(vec![edge]);
        }
    }
    for relator in &mut relators {
        let letters = std::mem::take(relator).into_iter().map(|x| x.signum() * renamed[generator(x)]);
        append(relator, letters.filter(|&x| x != 0));
        reduce_cyclically(relator);
    }
    relators.retain(|relator| !relator.is_empty());
    Unsimplified { presentation: Presentation { generators, relators }, forest, trees }
}

/// An edge that lies on just two faces can be rubbed out, which joins them in one disc.
struct Sheets<'a> {
    spine: &'a Spine,
    /// For each edge, the number of its faces.
    degrees: Vec<u32>,
    /// The sum of their indices; once the edge is crossed, the face beyond it.
    beyond: Vec<u32>,
    is_crossed: Vec<bool>,
    is_reached: Vec<bool>,
}

impl<'a> Sheets<'a> {
    fn new(spine: &'a Spine) -> Self {
        let edges = spine.edges.len();
        let (mut degrees, mut beyond) = (vec![0; edges], vec![0u32; edges]);
        for face in 0..spine.faces.len() {
            for edge in spine.rim(face).iter().map(|&x| generator(x)) {
                degrees[edge] += 1;
                beyond[edge] = beyond[edge].wrapping_add(face as u32);
            }
        }
        Sheets {
            spine,
            degrees,
            beyond,
            is_crossed: vec![false; edges],
            is_reached: vec![false; spine.faces.len()],
        }
    }

    /// The boundary of the disc that grows from a face, unless an earlier disc holds that face.
    fn rim_from(&mut self, seed: usize) -> Option<Word> {
        if std::mem::replace(&mut self.is_reached[seed], true) {
            return None;
        }
        self.grow(seed);
        let (mut rim, mut waiting) =
            (Word::new(), Vec::from_iter(self.spine.rim(seed).iter().rev().copied()));
        while let Some(x) = waiting.pop() {
            if !self.is_crossed[generator(x)] {
                append(&mut rim, [x]);
                continue;
            }
            let next = self.spine.rim(self.beyond[generator(x)] as usize);
            let place = next.iter().position(|y| y.abs() == x.abs()).expect("the edge is on that face");
            if next[place] == x {
                waiting.extend(solved(next, place).rev());
            } else {
                waiting.extend(solved(next, place).map(|y| -y));
            }
        }
        reduce_cyclically(&mut rim);
        Some(rim)
    }

    /// Breadth first, so that the edges which are left run straight.
    fn grow(&mut self, seed: usize) {
        let mut front = VecDeque::from([seed]);
        while let Some(face) = front.pop_front() {
            for edge in self.spine.rim(face).iter().map(|&x| generator(x)) {
                let next = self.beyond[edge].wrapping_sub(face as u32) as usize;
                if self.degrees[edge] == 2 && !self.is_crossed[edge] && !self.is_reached[next] {
                    (self.is_reached[next], self.is_crossed[edge], self.beyond[edge]) =
                        (true, true, next as u32);
                    front.push_back(next);
                }
            }
        }
    }
}
