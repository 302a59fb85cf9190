//! The rank and the Smith normal form of a sparse matrix.

use super::{Chain, Elimination, Ring};
use crate::Result;

/// The non-zero diagonal of the Smith normal form, each entry dividing the next. Its length is the
/// rank; over Z/p it is all ones, and for Q it is that over Z.
pub(crate) fn invariant_factors(ring: Ring, rows: Vec<Chain<u32>>) -> Result<Vec<i64>> {
    let mut matrix = Elimination::new(ring, rows);
    matrix.run(|_| true)?;
    let mut factors = diagonal(matrix.leftover().map(|row| matrix.rows[row as usize].clone()).collect())?;
    factors.sort_unstable();
    for i in 0..factors.len() {
        for j in i + 1..factors.len() {
            let divisor = gcd(factors[i], factors[j]);
            (factors[i], factors[j]) = (divisor, Ring::Z.product(factors[i] / divisor, factors[j])?);
        }
    }
    Ok(std::iter::repeat_n(1, matrix.pivots.len()).chain(factors).collect())
}

/// Euclid's algorithm on rows and columns, for the few rows that hold no unit.
fn diagonal(mut rows: Vec<Chain<u32>>) -> Result<Vec<i64>> {
    let mut diagonal = Vec::new();
    loop {
        let entries =
            rows.iter().enumerate().flat_map(|(n, row)| row.iter().map(move |(column, c)| (n, column, c)));
        let Some((n, column, pivot)) = entries.min_by_key(|entry| entry.2.abs()) else { return Ok(diagonal) };
        let mut source = rows.swap_remove(n);
        for row in rows.iter_mut().filter(|row| row.coefficient(column) != 0) {
            *row = row.plus(Ring::Z, -(row.coefficient(column) / pivot), &source)?;
        }
        if rows.iter().all(|row| row.coefficient(column) == 0) {
            // Alone in its column, the pivot can reduce its row without touching any other.
            source = Chain::sum(
                Ring::Z,
                source.iter().map(|(at, c)| (at, if at == column { c } else { c % pivot })),
            )?;
            if source.len() == 1 {
                diagonal.push(pivot.abs());
                continue;
            }
        }
        rows.push(source);
    }
}

pub(crate) fn gcd(a: i64, b: i64) -> i64 {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn factors(ring: Ring, rows: &[&[i64]]) -> Result<Vec<i64>> {
        let sparse = |row: &&[i64]| Chain::sum(ring, (0..).zip(row.iter().copied())).unwrap();
        invariant_factors(ring, rows.iter().map(sparse).collect())
    }

    #[test]
    fn matches_the_quotients_of_the_gcds_of_minors() {
        assert_eq!(factors(Ring::Z, &[&[2, 0], &[0, 3]]), Ok(vec![1, 6]));
        assert_eq!(factors(Ring::Z, &[&[4, 6], &[6, 4], &[10, 10]]), Ok(vec![2, 10]));
        assert_eq!(factors(Ring::Z, &[&[6, 10, 15]]), Ok(vec![1]));
        assert_eq!(factors(Ring::Z2, &[&[2, 0], &[0, 3]]), Ok(vec![1]));
    }

    #[test]
    fn overflow_is_reported() {
        assert_eq!(factors(Ring::Z, &[&[1, 1 << 40], &[1 << 40, 0]]), Err(crate::Error::Overflow));
    }
}
