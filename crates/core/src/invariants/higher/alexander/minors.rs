//! The greatest common divisor of the largest minors of a matrix of polynomials.
//!
//! Over Z, Euclid's algorithm on polynomials overflows long before its answer would. So it runs modulo
//! primes: two to find the answer, and as many more as it takes to prove it.

use super::fox::{Polynomial, trim};
use crate::{
    Error, Prime, Result, Ring,
    invariants::higher::{MAX_WHOLE, budget::Budget},
};

/// Up to powers of t, and scaled to its `value` at 1, which is not zero. The divisor must be primitive.
pub(super) fn common_divisor(
    matrix: &[Vec<Polynomial>],
    value: i64,
    budget: &mut Budget,
) -> Result<Polynomial> {
    let mut primes = (1 << 30..1 << 31).rev().filter_map(Prime::new);
    let mut next = || {
        let p = primes.next().expect("the budget ends before the primes do");
        budget.spend(1 << 16)?;
        Ok((p, modulo(Ring::Modulo(p), matrix, value, budget)?))
    };
    let ((p, first), (q, second)) = (next()?, next()?);
    let (ring, mut divisor) = (Ring::Modulo(q), Polynomial::new());
    for (&a, &b) in first.iter().zip(&second) {
        divisor.push(a + p.get() * ring.product(ring.reduce(b - a), ring.inverse(p.get()))?);
    }
    let mut is_right = first.len() == second.len() && divisor.iter().all(|c| c.abs() <= MAX_WHOLE);
    for _ in 2..bits_of_proof(matrix, &divisor).div_ceil(30) {
        let (p, residues) = next()?;
        is_right &= divisor.iter().map(|&c| Ring::Modulo(p).reduce(c)).eq(residues);
        if !is_right {
            break;
        }
    }
    if is_right { Ok(divisor) } else { Err(Error::Overflow) }
}

/// A bound on what is left of any minor after division by a polynomial, with denominators cleared.
/// If primes whose product passes it all divide that remainder, it is zero.
fn bits_of_proof(matrix: &[Vec<Polynomial>], divisor: &Polynomial) -> usize {
    let bits = |n: i64| n.max(1).ilog2() as usize + 1;
    let step = 1 + bits(divisor.iter().map(|c| c.abs()).max().unwrap_or(0));
    let of_row = |row: &Vec<Polynomial>| {
        2 * bits(row.iter().flatten().map(|c| c.abs()).sum())
            + step * row.iter().map(Vec::len).max().unwrap_or(0)
    };
    let mut rows: Vec<usize> = matrix.iter().map(of_row).collect();
    rows.sort_unstable();
    rows.iter().rev().take(matrix[0].len()).sum::<usize>().max(90)
}

/// Over a field, row operations leave a triangle, and the divisor is the product of its diagonal.
fn modulo(ring: Ring, matrix: &[Vec<Polynomial>], value: i64, budget: &mut Budget) -> Result<Polynomial> {
    let (mut rows, mut product) = (matrix.to_vec(), vec![1]);
    for column in 0..matrix[0].len() {
        loop {
            // The row with the shortest entry that is not zero comes last.
            rows.sort_by_key(|row| (!row[column].is_empty(), std::cmp::Reverse(row[column].len())));
            let pivot = rows.pop().ok_or(Error::Overflow)?;
            rows.iter_mut().try_for_each(|row| divide(ring, &mut row[column..], &pivot[column..], budget))?;
            if rows.iter().all(|row| row[column].is_empty()) {
                let before = std::mem::take(&mut product);
                for (shift, &c) in pivot[column].iter().enumerate() {
                    add_shifted(ring, &mut product, c, shift, &before, budget)?;
                }
                break;
            }
            rows.push(pivot);
        }
    }
    let scale = ring.product(ring.reduce(value), ring.inverse(ring.reduce(product.iter().sum())))?;
    product.into_iter().skip_while(|&c| c == 0).map(|c| ring.product(c, scale)).collect()
}

/// Subtracts multiples of the pivot's row until the first entry is shorter than the pivot.
fn divide(ring: Ring, row: &mut [Polynomial], pivot: &[Polynomial], budget: &mut Budget) -> Result<()> {
    let Some(inverse) = pivot[0].last().map(|&top| ring.inverse(top)) else { return Ok(()) };
    while let Some(shift) = row[0].len().checked_sub(pivot[0].len()) {
        let c = ring.product(-row[0][row[0].len() - 1], inverse)?;
        row.iter_mut()
            .zip(pivot)
            .try_for_each(|(entry, by)| add_shifted(ring, entry, c, shift, by, budget))?;
    }
    Ok(())
}

/// Adds c · t^shift · other to a sum.
fn add_shifted(
    ring: Ring,
    sum: &mut Polynomial,
    c: i64,
    shift: usize,
    other: &[i64],
    budget: &mut Budget,
) -> Result<()> {
    budget.spend(1 + other.len())?;
    sum.resize(sum.len().max(shift + other.len()), 0);
    for (term, &a) in sum[shift..].iter_mut().zip(other) {
        *term = ring.add_product(*term, c, a)?;
    }
    trim(sum);
    Ok(())
}
