//! The search for a small presentation. Every move keeps the group, so it may stop at any moment.

use super::{Presentation, eliminate::Definition};
use crate::invariants::higher::budget::Budget;

/// Up to this many generators, they are changed as well as eliminated, and the search starts again.
const FEW: usize = 40;
/// Up to this many letters, someone may read the relators.
const READABLE: usize = 60;
/// The most letters that words may grow to, for the sake of fewer generators.
const MAX_GROWTH: usize = 1 << 16;
/// How often the search starts again on one free factor, and the steps that all those starts may take.
const RESTARTS: u64 = 24;
const RESTART_STEPS: usize = 1 << 21;

impl Presentation {
    /// What simplifying it may cost: time in proportion to its size, after a fixed allowance.
    pub(super) fn budget(&self) -> Budget {
        Budget(self.length().saturating_mul(64).saturating_add(1 << 25))
    }

    pub(super) fn simplified(mut self, budget: &mut Budget) -> Presentation {
        if self.relators.is_empty() {
            return self;
        }
        self.shrink(budget, &mut Dice(0));
        let factors = self.factors().into_iter().flat_map(|factor| factor.searched(budget).factors());
        let mut factors: Vec<_> = factors.map(Presentation::tidied).collect();
        factors.sort_by_key(|factor| factor.relators.is_empty());
        Presentation::free_product(factors)
    }

    /// The best of several descents. A greedy one can end with a generator or a relator too many.
    fn searched(self, budget: &mut Budget) -> Presentation {
        let mut best = self.clone().descended(budget, &mut Dice(0));
        let floor = budget.0.saturating_sub(RESTART_STEPS);
        for seed in 1..=RESTARTS {
            let is_least = best.relators.is_empty() || best.relators.len() == 1 && best.generators.len() <= 2;
            if is_least || best.generators.len() > FEW || budget.0 <= floor {
                break;
            }
            let mut dice = Dice(seed);
            let start = if seed % 3 == 0 { self.clone() } else { best.clone().shaken(budget, &mut dice) };
            let other = start.descended(budget, &mut dice);
            best = std::cmp::min_by_key(best, other, Presentation::cost);
        }
        if best.generators.len() <= 3 && best.length() <= READABLE { best.gathered() } else { best }
    }

    /// Makes one relator as short as it can be, whatever becomes of the rest. If any change of generators
    /// turns it into one of them, this does.
    fn shaken(mut self, budget: &mut Budget, dice: &mut Dice) -> Presentation {
        let chosen = dice.roll(self.relators.len() as u32) as usize;
        while self.length() < MAX_GROWTH && self.change_generators(chosen..chosen + 1, budget) {}
        self
    }

    /// Eliminates generators while it can, though the words grow, and gives the best presentation met.
    fn descended(mut self, budget: &mut Budget, dice: &mut Dice) -> Presentation {
        let (ceiling, mut best) = (2 * self.length() + 1000, None);
        while !self.relators.is_empty() {
            self.shrink(budget, dice);
            let (is_few, length) = (self.generators.len() <= FEW, self.length());
            if is_few && self.change_generators(0..self.relators.len(), budget) {
                continue;
            }
            if is_few && best.as_ref().is_none_or(|best: &Presentation| self.cost() < best.cost()) {
                best = Some(self.clone());
            }
            let room = if is_few { ceiling.max(MAX_GROWTH) } else { ceiling }.saturating_sub(length);
            let cheapest = self.cheapest(room, dice);
            if cheapest.is_empty() || budget.is_spent() {
                break;
            }
            self.eliminate(&cheapest);
        }
        match best {
            Some(best) if best.cost() < self.cost() => best,
            _ => self,
        }
    }

    /// Makes every move that costs no letters.
    fn shrink(&mut self, budget: &mut Budget, dice: &mut Dice) {
        while !budget.is_spent() {
            budget.charge(self.length() + self.generators.len());
            let mut free = self.definitions();
            free.retain(|definition| definition.growth <= 0);
            free.sort_by_key(|definition| definition.growth);
            if !free.is_empty() {
                self.eliminate(&free);
            } else if !self.shorten(budget, || dice.roll(2) == 1) {
                break;
            }
        }
    }

    /// The definitions to use next, which together add at most `room` letters.
    fn cheapest(&self, room: usize, dice: &mut Dice) -> Vec<Definition> {
        let mut definitions = self.definitions();
        definitions.retain(|definition| definition.growth <= room as i64);
        definitions.sort_by_cached_key(|definition| (definition.growth + 8) * (4 + dice.roll(16)));
        let fits = |growth: &mut i64, definition: Definition| {
            *growth += definition.growth;
            (*growth <= room as i64).then_some(definition)
        };
        definitions.into_iter().scan(0, fits).take(1 + self.generators.len() / FEW).collect()
    }

    /// A generator fewer is worth words four times as long, and any length if it brings them down to four.
    fn cost(&self) -> (bool, usize, usize) {
        let (generators, length) = (self.generators.len(), self.length());
        let quarter_bits = (length as u128 + 8).pow(4).ilog2() as usize;
        (generators > 4, 8 * generators + 4 * self.relators.len() + quarter_bits, length)
    }
}

/// Random numbers that are the same on every machine. With the seed 0 they are all 0.
struct Dice(u64);

impl Dice {
    fn roll(&mut self, sides: u32) -> i64 {
        self.0 = self.0.wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(23);
        ((self.0 >> 32) as u32 % sides).into()
    }
}

#[cfg(test)]
mod tests {
    use super::{super::word::*, *};

    /// A word's value, where each generator is a map x ↦ ax + b of Z/5.
    fn value(word: &[Letter], images: &[(i32, i32)]) -> (i32, i32) {
        word.iter().fold((1, 0), |(a, b), &x| {
            let (c, d) = images[generator(x)];
            let (c, d) = if x > 0 { (c, d) } else { (c.pow(3), 4 * c.pow(3) * d) };
            (a * c % 5, (a * d + b) % 5)
        })
    }

    fn homomorphisms(group: &Presentation) -> Vec<Vec<(i32, i32)>> {
        let count = group.generators.len() as u32;
        let images =
            |n: i32| Vec::from_iter((0..count).map(|k| n / 20i32.pow(k)).map(|n| (1 + n % 4, n / 4 % 5)));
        let holds = |images: &Vec<_>| group.relators.iter().all(|word| value(word, images) == (1, 0));
        (0..20i32.pow(count)).map(images).filter(holds).collect()
    }

    /// So the new generators are the loops that they are said to be.
    #[test]
    fn the_new_generators_words_carry_homomorphisms_over_one_to_one() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..60 {
            let mut old =
                Presentation { generators: vec![vec![1], vec![2], vec![3]], relators: vec![Vec::new(); 2] };
            for relator in &mut old.relators {
                append(relator, (0..13).map(|_| rng.i32(1..=3) * [1, -1][rng.usize(0..2)]));
                reduce_cyclically(relator);
            }
            let new = old.clone().simplified(&mut old.budget());
            let carry =
                |images: &Vec<_>| Vec::from_iter(new.generators.iter().map(|word| value(word, images)));
            let (mut carried, mut all) =
                (Vec::from_iter(homomorphisms(&old).iter().map(carry)), homomorphisms(&new));
            carried.sort_unstable();
            all.sort_unstable();
            assert_eq!(carried, all);
        }
    }
}
