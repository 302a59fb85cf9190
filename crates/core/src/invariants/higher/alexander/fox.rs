//! Fox's derivatives of the relators, with each generator sent to the power of t that it is in H₁ = Z.

use crate::{
    Chain, Result, Ring,
    invariants::higher::{
        budget::Budget,
        group::{Presentation, Word, generator},
    },
};

/// Coefficients from the constant one up, with no zero at the top.
pub(super) type Polynomial = Vec<i64>;

pub(super) fn trim(polynomial: &mut Polynomial) {
    while polynomial.pop_if(|c| *c == 0).is_some() {}
}

/// The class of each generator in H₁: the kernel of the exponent sums, by Euclid's algorithm on columns.
pub(super) fn classes(group: &Presentation, budget: &mut Budget) -> Result<Vec<i64>> {
    let (height, width) = (group.relators.len(), group.generators.len());
    budget.spend(height.saturating_mul(width))?;
    // Below the relators' rows, each column keeps count of the generators that it is a sum of.
    let mut columns: Vec<_> = (0..width).map(|n| vec![(height + n, 1)]).collect();
    for (row, sums) in group.abelianised(Ring::Z)?.iter().enumerate() {
        sums.iter().for_each(|(n, c)| columns[n as usize].push((row, c)));
    }
    let mut columns =
        columns.into_iter().map(|terms| Chain::sum(Ring::Z, terms)).collect::<Result<Vec<_>>>()?;
    for row in 0..height {
        let entry = |column: &Chain<usize>| column.coefficient(row);
        while let Some(least) =
            (0..columns.len()).filter(|&n| entry(&columns[n]) != 0).min_by_key(|&n| entry(&columns[n]).abs())
        {
            let pivot = columns.swap_remove(least);
            for column in columns.iter_mut().filter(|column| entry(column) != 0) {
                budget.spend(column.len() + pivot.len())?;
                *column = column.plus(Ring::Z, -(entry(column) / entry(&pivot)), &pivot)?;
            }
            if columns.iter().any(|column| entry(column) != 0) {
                columns.push(pivot);
            }
        }
    }
    Ok((0..width).map(|n| columns[0].coefficient(height + n)).collect())
}

/// The derivative of a relator by each generator, all times the power of t that makes them polynomials.
pub(super) fn derivatives(relator: &Word, classes: &[i64], budget: &mut Budget) -> Result<Vec<Polynomial>> {
    let mut heights = vec![0];
    for &x in relator {
        heights.push(Ring::Z.add_product(
            heights[heights.len() - 1],
            x.signum().into(),
            classes[generator(x)],
        )?);
    }
    let (low, high) = heights.iter().fold((0, 0), |(low, high), &h| (h.min(low), h.max(high)));
    let span = usize::try_from(high.abs_diff(low)).unwrap_or(usize::MAX).saturating_add(1);
    budget.spend(span.saturating_mul(8 * classes.len()))?;
    let mut row = vec![vec![0; span]; classes.len()];
    for (&x, step) in relator.iter().zip(heights.windows(2)) {
        row[generator(x)][(step[usize::from(x < 0)] - low) as usize] += i64::from(x.signum());
    }
    row.iter_mut().for_each(trim);
    Ok(row)
}
