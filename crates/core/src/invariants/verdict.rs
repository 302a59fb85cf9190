//! Whether two spaces are told apart.
//!
//! Each space lists its [`invariants`], which are plain data, and [`verdict`] compares two lists.
//! Homotopy equivalent spaces have equal invariants, so a difference is a proof. Agreement proves nothing.

use rustc_hash::FxHashMap;

use super::rings::AnyRing;
use crate::{Chain, Product, Result, Ring, algebra::invariant_factors};

/// What an [`Invariant`] measures. Over Z, products are those of the free part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize), serde(rename_all = "camelCase"))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum Measure {
    /// The Betti numbers.
    Betti,
    /// The invariant factors above 1 of homology in one degree.
    Torsion,
    /// The rank of the product of two degrees. That of degrees 1 and 1 is HB1.
    ProductRank,
    /// Over Z, the invariant factors above 1 of the product of two degrees.
    ProductFactors,
    /// Over Z/2, where it is linear, the rank of α ↦ α ⌣ α on one degree.
    SquaringRank,
    /// The dimension of the classes of one degree that multiply every class of positive degree to zero.
    Annihilator,
}

/// Numbers that depend only on the homotopy type.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Invariant {
    pub measure: Measure,
    pub ring: String,
    pub degrees: Vec<usize>,
    pub value: Vec<i64>,
}

impl Invariant {
    pub fn new(measure: Measure, ring: Ring, degrees: &[usize], value: Vec<i64>) -> Invariant {
        Invariant { measure, ring: ring.to_string(), degrees: degrees.to_vec(), value }
    }
}

/// The first invariant that both lists hold and on which they differ, as each has it.
pub fn verdict<'a>(first: &'a [Invariant], second: &'a [Invariant]) -> Option<[&'a Invariant; 2]> {
    first.iter().find_map(|a| {
        let b =
            second.iter().find(|b| (a.measure, &a.ring, &a.degrees) == (b.measure, &b.ring, &b.degrees))?;
        (a.value != b.value).then_some([a, b])
    })
}

/// All that is cheap and invariant, the plainest first: over the space's own ring, then Z, then Z/2.
/// What would overflow or pass a limit is left out, and so takes no part in a verdict.
pub fn invariants(space: &mut impl AnyRing) -> Vec<Invariant> {
    let (mut list, rings) = (Vec::new(), [space.ring(), Ring::Z, Ring::Z2]);
    for (_, &ring) in rings.iter().enumerate().filter(|&(n, ring)| !rings[..n].contains(ring)) {
        _ = space.ask_over(ring, |space| {
            let betti = space.betti();
            list_groups(&mut list, ring, &betti, space.torsion().unwrap_or_default());
            list_products(&mut list, ring, &betti, &|p, q| space.products(p, q))
        });
    }
    list
}

/// No complex that can be stored has a higher dimension.
const DEGREES: usize = 24;

fn list_groups(list: &mut Vec<Invariant>, ring: Ring, betti: &[usize], torsion: Vec<Vec<i64>>) {
    // Over Z, the Betti numbers run on as far as the torsion does.
    let length = betti.iter().rposition(|&b| b > 0).map_or(0, |top| top + 1).max(3);
    list.push(Invariant::new(Measure::Betti, ring, &[], betti[..length].iter().map(|&b| b as i64).collect()));
    if ring == Ring::Z {
        // Degrees past a space's dimension are listed too, since the other space may have torsion there.
        let orders = torsion.into_iter().chain(std::iter::repeat(Vec::new())).take(DEGREES);
        list.extend(
            orders.enumerate().map(|(q, orders)| Invariant::new(Measure::Torsion, ring, &[q], orders)),
        );
    }
}

fn list_products(
    list: &mut Vec<Invariant>,
    ring: Ring,
    betti: &[usize],
    products: &dyn Fn(usize, usize) -> Result<Vec<Product>>,
) -> Result<()> {
    let mut note =
        |measure, degrees: &[usize], value| list.push(Invariant::new(measure, ring, degrees, value));
    // For each degree, a row for each class, which holds its products with all others.
    let mut multiplications = vec![Matrix::default(); betti.len()];
    let pairs = (1..betti.len()).flat_map(|p| (p..betti.len() - p).map(move |q| (p, q)));
    for (p, q) in pairs.filter(|&(p, q)| betti[p] > 0 && betti[q] > 0 && betti[p + q] > 0) {
        let (mut product, mut squaring) = (Matrix::default(), Matrix::default());
        for Product { i, j, k, c } in products(p, q)? {
            product.set(k, [0, i, j], c);
            multiplications[p].set(i, [q, j, k], c);
            if (p, i) == (q, j) {
                squaring.set(i, [0, 0, k], c);
            } else {
                multiplications[q].set(j, [p, i, k], if (p * q).is_multiple_of(2) { c } else { -c });
            }
        }
        let factors = product.factors(ring)?;
        note(Measure::ProductRank, &[p, q], vec![factors.len() as i64]);
        if ring == Ring::Z {
            note(
                Measure::ProductFactors,
                &[p, q],
                factors.into_iter().filter(|&factor| factor > 1).collect(),
            );
        } else if ring == Ring::Z2 && p == q {
            note(Measure::SquaringRank, &[p], vec![squaring.factors(ring)?.len() as i64]);
        }
    }
    for (p, matrix) in multiplications.into_iter().enumerate().skip(1) {
        note(Measure::Annihilator, &[p], vec![(betti[p] - matrix.factors(ring)?.len()) as i64]);
    }
    Ok(())
}

/// A sparse matrix whose columns are numbered as they come.
#[derive(Clone, Default)]
struct Matrix {
    rows: Vec<Vec<(u32, i64)>>,
    columns: FxHashMap<[usize; 3], u32>,
}

impl Matrix {
    fn set(&mut self, row: usize, column: [usize; 3], c: i64) {
        let next = self.columns.len() as u32;
        self.rows.resize(self.rows.len().max(row + 1), Vec::new());
        self.rows[row].push((*self.columns.entry(column).or_insert(next), c));
    }

    fn factors(self, ring: Ring) -> Result<Vec<i64>> {
        invariant_factors(
            ring,
            self.rows.into_iter().map(|row| Chain::sum(ring, row)).collect::<Result<_>>()?,
        )
    }
}
