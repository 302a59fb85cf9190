//! The Magnus expansion x ↦ 1 + X, which turns each relator r into a relation r − 1 = 0 between series.
//!
//! A relation with a linear term is solved for that variable. There remain b₁ variables, and relations
//! that start in degree 2.

use super::{
    scalar::Scalar,
    series::{Algebra, NOTHING, Series},
};
use crate::{
    Result,
    invariants::higher::group::{Presentation, Word, generator},
};

pub(super) fn relations(algebra: &mut Algebra, group: &Presentation) -> Result<Vec<Series>> {
    let pivots = pivots(algebra, group)?;
    let mut images = vec![Series::one(); group.generators.len()];
    for (n, image) in images.iter_mut().enumerate() {
        image.0[1].insert(n as u64, Scalar::ONE);
    }
    // Newton's method: each round makes the pivots' relators hold in one more degree.
    let cut = algebra.cut;
    for degree in (1..=cut).filter(|_| !pivots.is_empty()) {
        algebra.cut = degree;
        let errors = expand(algebra, &images, pivots.iter().map(|pivot| &group.relators[pivot.relator]))?;
        for pivot in &pivots {
            for (&n, c) in &pivot.row.0[SOURCES] {
                algebra.add(
                    &mut images[pivot.generator],
                    c.negated(),
                    NOTHING,
                    &errors[n as usize],
                    NOTHING,
                )?;
            }
        }
    }
    let mut is_used = vec![false; group.relators.len()];
    pivots.iter().for_each(|pivot| is_used[pivot.relator] = true);
    expand(algebra, &images, group.relators.iter().zip(is_used).filter(|pair| !pair.1).map(|pair| pair.0))
}

/// r − 1 for each relator, where the generators have these images.
fn expand<'a>(
    algebra: &mut Algebra,
    images: &[Series],
    relators: impl Iterator<Item = &'a Word>,
) -> Result<Vec<Series>> {
    let inverses = images.iter().map(|image| algebra.inverse(image)).collect::<Result<Vec<_>>>()?;
    let expansion = |relator: &Word| {
        let mut series = Series::one();
        for &x in relator {
            algebra.multiply(&mut series, &if x > 0 { images } else { &inverses }[generator(x)])?;
        }
        series.0[0].clear();
        Ok(series)
    };
    relators.map(expansion).collect()
}

/// A row keeps the pivots' relators that it is a sum of in degree 0, and its linear part in degree 1.
const SOURCES: usize = 0;
const LINEAR: usize = 1;

/// A sum of relations in whose linear part this generator is 1, and every other pivot's is 0.
struct Pivot {
    generator: usize,
    relator: usize,
    row: Series,
}

/// Gauss–Jordan elimination on the exponent sums.
fn pivots(algebra: &mut Algebra, group: &Presentation) -> Result<Vec<Pivot>> {
    let mut pivots: Vec<Pivot> = Vec::new();
    for (relator, sums) in
        group.abelianised(algebra.ring)?.into_iter().enumerate().filter(|row| !row.1.is_empty())
    {
        algebra.budget.spend(pivots.len())?;
        let mut row = Series::default();
        row.0[SOURCES].insert(pivots.len() as u64, Scalar::ONE);
        row.0[LINEAR].extend(sums.iter().map(|(n, c)| (u64::from(n), Scalar::whole(c))));
        pivots.iter().try_for_each(|pivot| clear(algebra, &mut row, pivot))?;
        let terms = row.0[LINEAR].iter().map(|(&n, &c)| (n as usize, c));
        let Some((generator, c)) =
            terms.min_by_key(|&(n, c)| (c != Scalar::ONE && c.negated() != Scalar::ONE, n))
        else {
            continue;
        };
        let mut new = Pivot { generator, relator, row: Series::default() };
        algebra.add(&mut new.row, c.inverse(algebra.ring), NOTHING, &row, NOTHING)?;
        pivots.iter_mut().try_for_each(|pivot| clear(algebra, &mut pivot.row, &new))?;
        pivots.push(new);
    }
    Ok(pivots)
}

fn clear(algebra: &mut Algebra, row: &mut Series, pivot: &Pivot) -> Result<()> {
    let Some(c) = row.0[LINEAR].get(&(pivot.generator as u64)) else { return Ok(()) };
    algebra.add(row, c.negated(), NOTHING, &pivot.row, NOTHING)
}
