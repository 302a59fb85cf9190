//! Whitehead's move: a change of generators that makes the relators shorter.
//!
//! Join x to y⁻¹ for each xy in a relator, and take a set A of letters that holds a but not a⁻¹. Put a
//! after each other letter of A, and a⁻¹ before its inverse. Then a is used as often as A is joined to
//! the rest, so the best A is a minimum cut. If none helps, no automorphism of the free group does.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{
    Presentation,
    word::{Letter, Word, append, append_signed, generator, letter, rank, reduce_cyclically},
};
use crate::{
    algebra::cut::{Pipe, minimum_cut},
    invariants::higher::budget::Budget,
};

impl Presentation {
    /// Tries each generator once, and tells whether the `chosen` relators got shorter. Others may grow.
    pub(super) fn change_generators(&mut self, chosen: Range<usize>, budget: &mut Budget) -> bool {
        let (mut graph, mut is_shorter) = (whitehead_graph(&self.relators[chosen.clone()]), false);
        budget.charge(self.length());
        for a in 0..self.generators.len() {
            // The cut wants a and a⁻¹ as its first two nodes, so they change places with those.
            let node = |rank: usize| if rank / 2 == a || rank / 2 == 0 { rank ^ (2 * a) } else { rank };
            let pipes: Vec<Pipe> = graph.iter().map(|&(ends, count)| (ends.map(node), [count; 2])).collect();
            let mut work = 0;
            let side = minimum_cut(2 * self.generators.len(), &pipes, &mut work);
            let crossing = |inside: &dyn Fn(usize) -> bool| -> u32 {
                pipes.iter().filter(|([x, y], _)| inside(*x) != inside(*y)).map(|pipe| pipe.1[0]).sum()
            };
            if crossing(&|n| side[n]) < crossing(&|n| n == 0) && !budget.is_spent() {
                self.transform(letter(a), |x| generator(x) != a && side[node(rank(x))]);
                (graph, is_shorter) = (whitehead_graph(&self.relators[chosen.clone()]), true);
                work += self.length() + self.generators.iter().map(Vec::len).sum::<usize>();
            }
            budget.charge(work);
        }
        is_shorter
    }

    /// Among changes that cost no letters, takes those that gather them into powers: a²b³ for a²ba⁻¹b.
    pub(super) fn gathered(mut self) -> Presentation {
        let size = |group: &Presentation| {
            let turns =
                |word: &Word| word.iter().zip(word.iter().cycle().skip(1)).filter(|(x, y)| x != y).count();
            (group.length(), group.relators.iter().map(turns).sum::<usize>())
        };
        let letters = Vec::from_iter((0..self.generators.len()).flat_map(|n| [letter(n), -letter(n)]));
        let pairs = || letters.iter().flat_map(|&a| letters.iter().map(move |&x| (a, x)));
        loop {
            let changed = pairs().filter(|(a, x)| a.abs() != x.abs()).map(|(a, x)| {
                let mut other = self.clone();
                other.transform(a, |y| y == x);
                other
            });
            match changed.min_by_key(size) {
                Some(other) if size(&other) < size(&self) => self = other,
                _ => return self,
            }
        }
    }

    fn transform(&mut self, a: Letter, is_moved: impl Fn(Letter) -> bool) {
        for relator in &mut self.relators {
            let image = |x: Letter| [is_moved(-x).then_some(-a), Some(x), is_moved(x).then_some(a)];
            let letters = std::mem::take(relator).into_iter().flat_map(image).flatten();
            append(relator, letters);
            reduce_cyclically(relator);
        }
        // An old generator is a⁻¹xa or a part of that, so the new x is the old one with the a's undone.
        let mut along = Word::new();
        append_signed(&mut along, &self.generators[generator(a)], a);
        for (n, old) in self.generators.iter_mut().enumerate() {
            let mut new = if is_moved(-letter(n)) { along.clone() } else { Word::new() };
            append(&mut new, old.iter().copied());
            if is_moved(letter(n)) {
                append_signed(&mut new, &along, -1);
            }
            *old = new;
        }
    }
}

fn whitehead_graph(relators: &[Word]) -> Vec<([usize; 2], u32)> {
    let mut counts = FxHashMap::default();
    for word in relators {
        for (&x, &y) in word.iter().zip(word.iter().cycle().skip(1)) {
            *counts.entry([rank(x).min(rank(-y)), rank(x).max(rank(-y))]).or_default() += 1;
        }
    }
    counts.into_iter().collect()
}
