//! Dehn's move: where a relator holds more than half of another, the other half takes its place.

use super::{
    Presentation,
    word::{Letter, Word, append, generator, reduce_cyclically},
};
use crate::invariants::higher::budget::Budget;

impl Presentation {
    /// One sweep, which tells whether the relators got shorter. Exactly half is swapped if `swaps` says so.
    pub(super) fn shorten(&mut self, budget: &mut Budget, mut swaps: impl FnMut() -> bool) -> bool {
        let before = self.length();
        // More than half of a relator holds its first letter or its middle one.
        let mut landmarks = vec![Vec::new(); self.generators.len()];
        for (n, word) in self.relators.iter().enumerate() {
            [0, word.len() / 2]
                .into_iter()
                .for_each(|place| landmarks[generator(word[place])].push((n, place)));
        }
        for n in 0..self.relators.len() {
            let mut word = std::mem::take(&mut self.relators[n]);
            let (mut at, mut unread) = (0, word.len());
            while unread > 0 && at < word.len() && !budget.is_spent() {
                let shorter = landmarks[generator(word[at])].iter().find_map(|&(other, place)| {
                    let reading = Reading::new(&self.relators[other], place, word[at])?;
                    let (behind, ahead) = reading.agreement(&word, at);
                    budget.charge(behind + ahead);
                    let (twice, whole) = (2 * (behind + ahead), reading.relator.len());
                    (twice > whole || twice == whole && swaps())
                        .then(|| reading.replace(&word, at, behind, ahead))
                });
                budget.charge(landmarks[generator(word[at])].len() + shorter.as_ref().map_or(0, Vec::len));
                (at, unread) = (if shorter.is_some() { 0 } else { at + 1 }, unread - 1);
                word = shorter.unwrap_or(word);
            }
            self.relators[n] = word;
        }
        self.relators.retain(|relator| !relator.is_empty());
        self.length() < before
    }
}

/// A relator or its inverse, read round and round from one of its letters.
struct Reading<'a> {
    relator: &'a [Letter],
    start: isize,
    direction: isize,
}

impl Reading<'_> {
    /// The reading from `place` that starts with `first`. A relator that has changed may have none.
    fn new(relator: &[Letter], place: usize, first: Letter) -> Option<Reading<'_>> {
        let found = relator.get(place).filter(|x| x.abs() == first.abs())?;
        Some(Reading { relator, start: place as isize, direction: if *found == first { 1 } else { -1 } })
    }

    fn get(&self, steps: isize) -> Letter {
        self.direction as Letter * cyclic(self.relator, self.start + self.direction * steps)
    }

    /// How many letters it shares with a word before the place `at`, and how many from there on.
    fn agreement(&self, word: &[Letter], at: usize) -> (usize, usize) {
        let most = word.len().min(self.relator.len()) as isize;
        let agrees = |&steps: &isize| self.get(steps) == cyclic(word, at as isize + steps);
        let ahead = (0..most).take_while(agrees).count();
        ((ahead as isize - most..0).rev().take_while(agrees).count(), ahead)
    }

    /// The word with the shared letters replaced. It starts at the letter after them.
    fn replace(&self, word: &[Letter], at: usize, behind: usize, ahead: usize) -> Word {
        let mut new: Word = (at + ahead..at + word.len() - behind).map(|n| word[n % word.len()]).collect();
        append(&mut new, (ahead..self.relator.len() - behind).rev().map(|steps| -self.get(steps as isize)));
        reduce_cyclically(&mut new);
        new
    }
}

/// For a place within one turn of the word.
fn cyclic(word: &[Letter], place: isize) -> Letter {
    let length = word.len() as isize;
    word[(place + length * (isize::from(place < 0) - isize::from(place >= length))) as usize]
}
