//! Tietze's move: a relator that holds a generator just once defines it, and both can go.

use super::{
    Presentation,
    word::{Letter, Word, append, append_signed, generator, letter, reduce_cyclically, solved},
};

/// The letter at `place` in a relator is the only one there of its generator.
#[derive(Clone, Copy)]
pub(super) struct Definition {
    relator: usize,
    place: usize,
    /// The letters that the presentation gains by using it, if none cancel.
    pub growth: i64,
}

impl Presentation {
    /// The best definition in each relator that has one.
    pub(super) fn definitions(&self) -> Vec<Definition> {
        let (uses, mut here) = (self.uses(), vec![0u32; self.generators.len()]);
        let best = |(relator, word): (usize, &Word)| {
            word.iter().for_each(|&x| here[generator(x)] += 1);
            let single = word.iter().enumerate().filter(|&(_, &x)| here[generator(x)] == 1);
            let rarest = single.map(|(place, &x)| (uses[generator(x)], place)).min();
            word.iter().for_each(|&x| here[generator(x)] = 0);
            let ((uses, place), length) = (rarest?, word.len() as i64);
            Some(Definition { relator, place, growth: (i64::from(uses) - 1) * (length - 2) - length })
        };
        self.relators.iter().enumerate().filter_map(best).collect()
    }

    /// Uses, in one sweep, each of these definitions that does not depend on an earlier one.
    pub(super) fn eliminate(&mut self, definitions: &[Definition]) {
        let mut values: Vec<Option<Word>> = vec![None; self.generators.len()];
        let mut is_needed = vec![false; self.generators.len()];
        for &Definition { relator, place, .. } in definitions {
            let word = &self.relators[relator];
            if is_needed[generator(word[place])] || word.iter().any(|&x| values[generator(x)].is_some()) {
                continue;
            }
            word.iter().for_each(|&x| is_needed[generator(x)] = true);
            let mut value = Word::new();
            append_signed(&mut value, &Vec::from_iter(solved(word, place)), word[place]);
            values[generator(word[place])] = Some(value);
            self.relators[relator].clear();
        }

        let mut renamed: Vec<Letter> = vec![0; values.len()];
        let staying = (0..values.len()).filter(|&n| values[n].is_none());
        staying.enumerate().for_each(|(new, old)| renamed[old] = letter(new));
        let mut names = renamed.iter();
        self.generators.retain(|_| names.next() != Some(&0));

        let mut rewritten = Word::new();
        for relator in &mut self.relators {
            for &x in relator.iter() {
                match &values[generator(x)] {
                    Some(value) => append_signed(&mut rewritten, value, x),
                    None => append(&mut rewritten, [x]),
                }
            }
            reduce_cyclically(&mut rewritten);
            relator.clear();
            relator.extend(rewritten.drain(..).map(|x| x.signum() * renamed[generator(x)]));
        }
        self.relators.retain(|relator| !relator.is_empty());
    }
}
