//! The rank and the Smith normal form of a sparse matrix.

use super::{Chain, Elimination, Partition, Ring};
use crate::Result;

/// The non-zero diagonal of the Smith normal form, each entry dividing the next. Its length is the
/// rank; over Z/p it is all ones, and for Q it is that over Z.
pub(crate) fn invariant_factors(ring: Ring, rows: Vec<Chain<u32>>) -> Result<Vec<i64>> {
    let mut matrix = Elimination::new(ring, rows);
    matrix.run(|_| true)?;
    let mut entries = vec![1; matrix.pivots.len()];
    for block in blocks(matrix.leftover().map(|row| matrix.rows[row as usize].clone()).collect()) {
        entries.extend(diagonal(block)?);
    }
    dividing_each_other(entries)
}

/// The invariant factors of a diagonal matrix with these positive entries.
pub(crate) fn dividing_each_other(entries: impl IntoIterator<Item = i64>) -> Result<Vec<i64>> {
    // From the largest down. An entry sinks through them, leaving the lcm and going on as the gcd,
    // which changes only the first of equal factors.
    let mut factors: Vec<i64> = Vec::new();
    for mut entry in entries {
        let mut at = 0;
        while let Some(&factor) = factors.get(at).filter(|_| entry > 1) {
            let divisor = gcd(factor, entry);
            (factors[at], entry) = (Ring::Z.product(factor / divisor, entry)?, divisor);
            at += 1 + factors[at + 1..].partition_point(|&later| later == factor);
        }
        factors.push(entry);
    }
    factors.reverse();
    Ok(factors)
}

/// Sorts non-zero rows into groups that share no column.
fn blocks(rows: Vec<Chain<u32>>) -> Vec<Vec<Chain<u32>>> {
    let first = |row: &Chain<u32>| row.terms()[0].0 as usize;
    let width = rows.iter().flat_map(Chain::cells).max().map_or(0, |last| last as usize + 1);
    let mut columns = Partition::new(width);
    for row in &rows {
        row.cells().for_each(|column| _ = columns.join(first(row), column as usize));
    }
    let (labels, mut blocks) = (columns.into_labels(|least| least as u32), vec![Vec::new(); width]);
    for row in rows {
        blocks[labels[first(&row)] as usize].push(row);
    }
    blocks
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
    fn a_diagonal_is_sorted_prime_by_prime() {
        assert_eq!(dividing_each_other([4, 4, 6, 1, 9, 4, 5]), Ok(vec![1, 1, 1, 2, 4, 12, 180]));
    }

    #[test]
    fn overflow_is_reported() {
        assert_eq!(factors(Ring::Z, &[&[1, 1 << 40], &[1 << 40, 0]]), Err(crate::Error::Overflow));
    }
}
