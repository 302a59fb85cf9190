//! The matrix M of the cup product over Z: f ⊙ f, summed over the walls.

use rustc_hash::FxHashMap;

use super::{annotation::Solution, classes::Class, thinning::Thinning};
use crate::{Error, Product, Result, Ring};

/// The most entries that M may have on the way.
const MAX_ENTRIES: usize = 1 << 25;

/// The products on the walls of the cavities that `chosen` accepts.
///
/// On a closed surface the product is antisymmetric, so 2M is the sum of f(front) ∧ f(back). Around
/// a 2-cell the classes x₀, x₁, … add up to zero, which lets any consecutive pairs stand in for
/// front and back. Taking the sparsest costs nothing where cocycles run side by side.
pub(super) fn products(thinning: &Thinning, chosen: impl Fn(usize) -> bool) -> Result<Vec<Product>> {
    let table = &thinning.table;
    let walls = || thinning.walls.terms.iter().filter(|term| chosen(term.1 as usize));
    let mut edges = walls().flat_map(|term| table.faces(term.0)).map(|(edge, _)| edge);
    let f = Solution::new(thinning, 0..thinning.h1.rank(), Some(&mut edges))?;

    let mut twice = FxHashMap::<[u32; 3], i64>::default();
    let mut rim = Vec::new();
    for &(cell, k, orientation) in walls() {
        rim.clear();
        rim.extend(table.faces(cell).map(|(edge, link)| f.of(edge).signed(link.sign.into())));
        if rim.iter().all(|&class| class == Class::ZERO) {
            continue;
        }
        let side = |n: usize| f.classes.terms(rim[n % rim.len()]);
        let pairs =
            |turn: usize| (0..rim.len() / 2).map(move |n| (side(turn + 2 * n), side(turn + 2 * n + 1)));
        let cost = |&turn: &usize| pairs(turn).map(|(x, y)| x.len() as u64 * y.len() as u64).sum::<u64>();
        for (x, y) in pairs((0..rim.len()).min_by_key(cost).unwrap_or(0)) {
            for (i, a) in x {
                for (j, b) in y.clone().filter(|term| term.0 != i) {
                    let sign = i64::from(if i < j { orientation } else { -orientation });
                    let entry = twice.entry([i.min(j), i.max(j), k]).or_default();
                    *entry = Ring::Z.add_product(*entry, sign * a, b)?;
                }
                if twice.len() > MAX_ENTRIES {
                    return Err(Error::TooManyCells { what: "the cup product table", limit: MAX_ENTRIES });
                }
            }
        }
    }
    let entry =
        |([i, j, k], c): ([u32; 3], i64)| Product { i: i as usize, j: j as usize, k: k as usize, c: c / 2 };
    let mut products: Vec<_> = twice.into_iter().filter(|&(_, c)| c != 0).map(entry).collect();
    products.sort_unstable();
    Ok(products)
}
