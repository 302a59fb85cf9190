//! The plain algorithms that the fast ones are held to.

use std::collections::BTreeMap;

use voxcup_core::{Chain, Ring, invariants::higher::Group};

type Permutation = [u8; 4];
const IDENTITY: Permutation = [0, 1, 2, 3];

fn times(p: Permutation, q: Permutation) -> Permutation {
    q.map(|n| p[n as usize])
}

fn inverse(p: Permutation) -> Permutation {
    IDENTITY.map(|n| p.iter().position(|&m| m == n).unwrap() as u8)
}

/// Every choice of so many permutations of three or four letters.
fn tuples(letters: u8, count: usize) -> Vec<Vec<Permutation>> {
    let maps = (0..=255).map(|n: u8| [0, 2, 4, 6].map(|shift| n >> shift & 3));
    let all: Vec<_> =
        maps.filter(|p| IDENTITY.iter().all(|n| p.contains(n)) && p[3] + 1 >= 16 - 4 * letters).collect();
    let longer = |tuples: Vec<Vec<_>>| {
        tuples.iter().flat_map(|t| all.iter().map(|&p| [&t[..], &[p]].concat())).collect()
    };
    (0..count).fold(vec![Vec::new()], |tuples, _| longer(tuples))
}

/// Homomorphisms to S₃ or S₄.
pub fn maps_from_group(letters: u8, group: &Group) -> usize {
    let holds = |images: &Vec<Permutation>| {
        let image = |x: i32| if x > 0 { images[x as usize - 1] } else { inverse(images[-x as usize - 1]) };
        group
            .relators
            .iter()
            .flatten()
            .all(|word| word.iter().fold(IDENTITY, |p, &x| times(p, image(x))) == IDENTITY)
    };
    tuples(letters, group.generators).into_iter().filter(holds).count()
}

/// The same for a link's group, by Artin: they are the colourings of the strands that the braid keeps.
pub fn maps_from_braid(letters: u8, strands: usize, braid: &[i32]) -> usize {
    let is_kept = |colours: &Vec<Permutation>| {
        let mut now = colours.clone();
        for &x in braid {
            let n = x.unsigned_abs() as usize;
            let (a, b) = (now[n - 1], now[n]);
            (now[n - 1], now[n]) =
                if x > 0 { (times(times(a, b), inverse(a)), a) } else { (b, times(times(inverse(b), a), b)) };
        }
        now == *colours
    };
    tuples(letters, strands).into_iter().filter(is_kept).count()
}

/// d₁ to d₄ over Z/p, from the span of every u(r − 1)v in the Magnus algebra.
pub fn bar_ranks(ring: Ring, group: &Group) -> Vec<i64> {
    // A monomial is its degree, and its variables as digits.
    let base = group.generators as u64;
    let join =
        |a: (u32, u64), b: (u32, u64)| (a.0 + b.0 <= 4).then(|| (a.0 + b.0, a.1 * base.pow(b.0) + b.1));
    let monomials =
        |most: u32| (0..=most).flat_map(move |degree| (0..base.pow(degree)).map(move |n| (degree, n)));
    let mut echelon = BTreeMap::<(u32, u64), Chain<(u32, u64)>>::new();
    for word in group.relators.iter().flatten() {
        let mut series = Chain::of((0, 0));
        for &x in word {
            let powers = std::iter::successors(Some((0, 0)), |&power| {
                join(power, (1, u64::from(x.unsigned_abs()) - 1))
            });
            let image: Vec<_> = powers.zip(if x > 0 { &[1, 1][..] } else { &[1, -1, 1, -1, 1] }).collect();
            series = series
                .map(ring, |m| image.iter().filter_map(move |&(n, &c)| Some((join(m, n)?, c))))
                .unwrap();
        }
        let relation = series.restricted(|monomial| monomial.0 > 0);
        for (u, v) in monomials(3).flat_map(|u| monomials(3 - u.0).map(move |v| (u, v))) {
            let mut row = relation.map(ring, |m| Some((join(join(u, m)?, v)?, 1))).unwrap();
            while let Some(&(first, c)) = row.terms().first() {
                let known = echelon.entry(first).or_insert_with(|| row.times(ring, ring.inverse(c)).unwrap());
                row = row.plus(ring, -c, known).unwrap();
            }
        }
    }
    (1..=4).map(|k| base.pow(k) as i64 - echelon.keys().filter(|first| first.0 == k).count() as i64).collect()
}
