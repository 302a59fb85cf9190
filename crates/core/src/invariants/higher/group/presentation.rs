//! A group by generators and relators, in which each generator remembers the loop that it is.

use super::word::{Word, generator, inverse, letter, normal_form, rank};
use crate::{
    Chain, Result, Ring,
    algebra::{Partition, invariant_factors},
};

#[derive(Clone, Debug, Default)]
pub(crate) struct Presentation {
    /// Each as a word in the spine's edges, which the forest closes into a loop.
    pub generators: Vec<Word>,
    /// Cyclically reduced, and not empty.
    pub relators: Vec<Word>,
}

impl Presentation {
    /// The number of letters in all relators.
    pub fn length(&self) -> usize {
        self.relators.iter().map(Vec::len).sum()
    }

    /// How often each generator is used.
    pub fn uses(&self) -> Vec<u32> {
        let mut uses = vec![0; self.generators.len()];
        self.relators.iter().flatten().for_each(|&x| uses[generator(x)] += 1);
        uses
    }

    /// The matrix that presents H₁: a row of exponent sums for each relator.
    pub fn abelianised(&self, ring: Ring) -> Result<Vec<Chain<u32>>> {
        let sums =
            |word: &Word| Chain::sum(ring, word.iter().map(|&x| (generator(x) as u32, x.signum().into())));
        self.relators.iter().map(sums).collect()
    }

    /// The rank of H₁ over a ring, and whether over that ring it is free.
    pub fn first_homology(&self, ring: Ring) -> Result<(usize, bool)> {
        let factors = invariant_factors(ring, self.abelianised(ring)?)?;
        Ok((self.generators.len() - factors.len(), factors.iter().all(|&factor| factor == 1)))
    }

    /// Sorts the generators into `count` parts. Each relator must keep to the generators of one.
    pub fn split(self, parts: &[u32], count: usize) -> Vec<Presentation> {
        let (mut split, mut renamed) = (vec![Presentation::default(); count], Vec::new());
        for (word, &part) in self.generators.into_iter().zip(parts) {
            let generators = &mut split[part as usize].generators;
            renamed.push(letter(generators.len()));
            generators.push(word);
        }
        for mut relator in self.relators {
            let part = parts[generator(relator[0])] as usize;
            relator.iter_mut().for_each(|x| *x = x.signum() * renamed[generator(*x)]);
            split[part].relators.push(relator);
        }
        split
    }

    /// The free factors that can be seen, the shortest first. The first holds the unused generators.
    pub fn factors(self) -> Vec<Presentation> {
        let (uses, mut partition) = (self.uses(), Partition::new(self.generators.len()));
        for pair in self.relators.iter().flat_map(|relator| relator.windows(2)) {
            partition.join(generator(pair[0]), generator(pair[1]));
        }
        let mut last = 0;
        let parts = partition.into_labels(|least| {
            last += u32::from(uses[least] > 0);
            if uses[least] > 0 { last } else { 0 }
        });
        let mut factors = self.split(&parts, last as usize + 1);
        factors.sort_by_cached_key(Presentation::length);
        factors
    }

    pub fn free_product(factors: impl IntoIterator<Item = Presentation>) -> Presentation {
        let mut product = Presentation::default();
        for Presentation { generators, mut relators } in factors {
            let shift = product.generators.len() as i32;
            relators.iter_mut().flatten().for_each(|x| *x += x.signum() * shift);
            product.generators.extend(generators);
            product.relators.extend(relators);
        }
        product
    }

    /// As one would write it: few inverses, each relator from its first letter, and the shortest first.
    pub fn tidied(mut self) -> Presentation {
        self.relators.iter_mut().for_each(|relator| *relator = normal_form(relator));
        let mut balance = vec![0; self.generators.len()];
        self.relators.iter().flatten().for_each(|&x| balance[generator(x)] += x.signum());
        for (word, _) in self.generators.iter_mut().zip(&balance).filter(|(_, balance)| **balance < 0) {
            *word = inverse(word).collect();
        }
        for relator in &mut self.relators {
            relator.iter_mut().filter(|x| balance[generator(**x)] < 0).for_each(|x| *x = -*x);
            *relator = normal_form(relator);
        }
        self.relators.sort_by_cached_key(|word| (word.len(), Vec::from_iter(word.iter().map(|&x| rank(x)))));
        self.relators.dedup();
        self
    }
}
