//! Telling two spaces apart by what lies beyond the ring. A presentation is no invariant, so groups are
//! compared by their ranks, their polynomials, and their homomorphisms to small symmetric groups.

use super::{Group, Higher, Omitted, budget::Budget, group::generator};

/// The most products of two permutations, for one space and one symmetric group.
const MAX_STEPS: usize = 1 << 25;

/// An invariant on which two spaces differ, with its value for each. They are not homotopy equivalent.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(tag = "invariant", rename_all = "camelCase"))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum Difference {
    /// The rank of the triple products.
    Massey { values: [usize; 2] },
    /// dₖ.
    BarRank { k: usize, values: [i64; 2] },
    /// The polynomials of the pieces that have one, in order.
    Alexander { values: [Vec<Vec<i64>>; 2] },
    /// The number of homomorphisms to the symmetric group on so many letters, summed over the pieces.
    Homomorphisms { letters: usize, values: [i64; 2] },
}

impl Higher {
    /// The simplest invariant that both have and that differs. Both must be over one ring.
    pub fn difference(&self, other: &Higher) -> Option<Difference> {
        let both = [self, other];
        let massey =
            || differing(both.map(|higher| higher.massey_rank)).map(|values| Difference::Massey { values });
        let rank = |k: usize| {
            differing(both.map(|higher| higher.bar_ranks.get(k - 1).copied()))
                .map(|values| Difference::BarRank { k, values })
        };
        let maps = |letters| {
            let counts = both.map(|higher| higher.homomorphisms(letters));
            differing(counts).map(|values| Difference::Homomorphisms { letters, values })
        };
        (rank(1).or_else(|| rank(2)).or_else(massey).or_else(|| (3..=4).find_map(rank)))
            .or_else(|| {
                differing(both.map(Higher::polynomials)).map(|values| Difference::Alexander { values })
            })
            .or_else(|| (2..=5).find_map(maps))
    }

    fn polynomials(&self) -> Option<Vec<Vec<i64>>> {
        let mut all: Vec<_> = self.groups.iter().filter_map(|group| group.alexander.clone()).collect();
        all.sort_unstable();
        self.left_out.iter().all(|omission| omission.field != Omitted::Alexander).then_some(all)
    }

    fn homomorphisms(&self, letters: usize) -> Option<i64> {
        let (target, mut budget) = (Symmetric::new(letters), Budget(MAX_STEPS));
        let add = |sum: i64, group: &Group| sum.checked_add(target.maps_from(group, &mut budget)?);
        self.groups.iter().try_fold(0, add).filter(|&sum| sum <= super::MAX_WHOLE)
    }
}

fn differing<T: PartialEq>([a, b]: [Option<T>; 2]) -> Option<[T; 2]> {
    Some([a?, b?]).filter(|[a, b]| a != b)
}

/// A symmetric group by its table. Element 0 is the identity.
struct Symmetric {
    products: Vec<Vec<usize>>,
    inverses: Vec<usize>,
}

impl Symmetric {
    fn new(letters: usize) -> Symmetric {
        let mut all = vec![Vec::new()];
        for n in 0..letters {
            all = all
                .iter()
                .flat_map(|p: &Vec<usize>| (0..=n).map(move |at| [&p[..at], &[n], &p[at..]].concat()))
                .collect();
        }
        all.sort_unstable();
        let product =
            |p: &[usize], q: &[usize]| all.partition_point(|r| r.iter().lt(q.iter().map(|&n| &p[n])));
        let products: Vec<Vec<usize>> =
            all.iter().map(|p| all.iter().map(|q| product(p, q)).collect()).collect();
        let inverses = products.iter().filter_map(|row| row.iter().position(|&r| r == 0)).collect();
        Symmetric { products, inverses }
    }

    /// Tries every image of the generators that are in a relator. The others come last, and are free.
    fn maps_from(&self, group: &Group, budget: &mut Budget) -> Option<i64> {
        let (relators, order) = (group.relators.as_ref()?, self.products.len());
        let bound = relators.iter().flatten().map(|&x| generator(x) + 1).max().unwrap_or(0);
        let choices = order.checked_pow(bound as u32)?;
        budget.spend(choices.checked_mul(group.length + bound)?).ok()?;
        let mut images = vec![0; bound];
        let is_homomorphism = |&choice: &usize| {
            let mut rest = choice;
            images.iter_mut().for_each(|image| (*image, rest) = (rest % order, rest / order));
            let image =
                |x: i32| if x > 0 { images[generator(x)] } else { self.inverses[images[generator(x)]] };
            relators
                .iter()
                .all(|word| word.iter().fold(0, |product, &x| self.products[product][image(x)]) == 0)
        };
        let count = (0..choices).filter(is_homomorphism).count() as i64;
        (order as i64).checked_pow((group.generators - bound) as u32)?.checked_mul(count)
    }
}
