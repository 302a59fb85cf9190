//! The matrix M of the cup product over Z: f ⊙ f, summed over the walls.

use rustc_hash::FxHashMap;

use super::{annotation::Solution, classes::Class};
use crate::lattice::thin::thinning::Thinning;
use crate::{Error, Product, Result, Ring};

/// The most entries that M may have on the way.
pub(crate) const MAX_ENTRIES: usize = 1 << 23;

/// The products on the walls of the cavities that `chosen` accepts.
pub(crate) fn products(thinning: &Thinning, chosen: impl Fn(usize) -> bool) -> Result<Vec<Product>> {
    let table = &thinning.table;
    let walls = || thinning.walls.terms.iter().enumerate().filter(|&(k, _)| chosen(k));
    let cells = walls().flat_map(|(_, wall)| wall);
    let mut edges = cells.flat_map(|&(cell, _)| table.faces(cell)).map(|(edge, _)| edge);
    let f = Solution::new(thinning, &thinning.coordinates(0..thinning.h1.rank()), Some(&mut edges))?;

    let (mut products, mut rim) = (Vec::new(), Vec::new());
    for (k, wall) in walls() {
        let mut twice = Form::default();
        for &(cell, orientation) in wall {
            rim.clear();
            rim.extend(table.faces(cell).map(|(edge, link)| f.of(edge).signed(link.sign.into())));
            if rim.iter().any(|&class| class != Class::ZERO) {
                add_cell(&mut twice, &f, &rim, orientation.into(), MAX_ENTRIES - products.len())?;
            }
        }
        let entry = |((i, j), c): ((u32, u32), i64)| Product { i: i as usize, j: j as usize, k, c: c / 2 };
        products.extend(twice.into_iter().map(entry));
    }
    products.sort_unstable();
    Ok(products)
}

/// An antisymmetric form on H¹, by its entries above the diagonal.
type Form = FxHashMap<(u32, u32), i64>;

/// On a closed surface the product is antisymmetric, so 2M is the sum of f(front) ∧ f(back). Around
/// a 2-cell the classes of the `rim` add up to zero, which lets any consecutive pairs stand in for
/// front and back. Taking the sparsest costs nothing where cocycles run side by side.
fn add_cell(twice: &mut Form, f: &Solution, rim: &[Class], orientation: i64, room: usize) -> Result<()> {
    let side = |n: usize| f.classes.terms(rim[n % rim.len()]);
    let pairs = |turn: usize| (0..rim.len() / 2).map(move |n| (side(turn + 2 * n), side(turn + 2 * n + 1)));
    let cost = |&turn: &usize| pairs(turn).map(|(x, y)| x.len() as u64 * y.len() as u64).sum::<u64>();
    for (x, y) in pairs((0..rim.len()).min_by_key(cost).unwrap_or(0)) {
        for (i, a) in x {
            for (j, b) in y.clone().filter(|term| term.0 != i) {
                let sign = if i < j { orientation } else { -orientation };
                let pair = (i.min(j), i.max(j));
                let entry = twice.entry(pair).or_default();
                *entry = Ring::Z.add_product(*entry, sign * a, b)?;
                // Cocycles that meet and part again without crossing leave nothing.
                if *entry == 0 {
                    twice.remove(&pair);
                }
            }
            if twice.len() > room {
                return Err(Error::TooManyCells { what: "the cup product table", limit: MAX_ENTRIES });
            }
        }
    }
    Ok(())
}
