//! The Alexander polynomial of a group whose abelianisation is Z, and the knots that have it.

mod fox;
mod minors;

use fox::Polynomial;

use super::{budget::Budget, group::Presentation};
use crate::{Result, Ring};

/// The most products of two coefficients, for all pieces together.
pub(super) const MAX_STEPS: usize = 1 << 26;

/// The prime knots of at most seven crossings. No two of them have one polynomial.
const KNOTS: [(&str, &[i64]); 14] = [
    ("3_1", &[1, -1, 1]),
    ("4_1", &[1, -3, 1]),
    ("5_1", &[1, -1, 1, -1, 1]),
    ("5_2", &[2, -3, 2]),
    ("6_1", &[2, -5, 2]),
    ("6_2", &[1, -3, 3, -3, 1]),
    ("6_3", &[1, -3, 5, -3, 1]),
    ("7_1", &[1, -1, 1, -1, 1, -1, 1]),
    ("7_2", &[3, -5, 3]),
    ("7_3", &[2, -3, 3, -3, 2]),
    ("7_4", &[4, -7, 4]),
    ("7_5", &[2, -4, 5, -4, 2]),
    ("7_6", &[1, -5, 7, -5, 1]),
    ("7_7", &[1, -5, 9, -5, 1]),
];

pub(super) fn knot_with(polynomial: &[i64]) -> Option<&'static str> {
    KNOTS.iter().find(|knot| knot.1 == polynomial).map(|knot| knot.0)
}

/// It is defined up to ±tᵏ and t ↦ 1/t. This is the least of those whose first coefficient is positive.
pub(super) fn polynomial(group: &Presentation, budget: &mut Budget) -> Result<Polynomial> {
    if group.generators.len() == 1 {
        return Ok(vec![1]);
    }
    // Without the column of a generator tⁿ, the minors' divisor is Δ · (1 + t + ⋯ + tⁿ⁻¹).
    let classes = fox::classes(group, budget)?;
    let powers = classes.iter().map(|class| class.abs()).zip(0..).filter(|power| power.0 != 0);
    let (n, column) = powers.min().expect("the generators generate H₁");
    let row = |relator| {
        let mut row = fox::derivatives(relator, &classes, budget)?;
        row.remove(column);
        Ok(row)
    };
    let matrix = group.relators.iter().map(row).collect::<Result<Vec<_>>>()?;
    let (multiple, n) = (minors::common_divisor(&matrix, n, budget)?, n as usize);

    // So (1 − t) · multiple = Δ · (1 − tⁿ).
    let mut delta = Polynomial::new();
    for k in 0..=multiple.len() - n {
        let earlier = |list: &[i64], back: usize| k.checked_sub(back).map_or(0, |k| list[k]);
        delta.push(Ring::Z.add_product(multiple[k] - earlier(&multiple, 1), 1, earlier(&delta, n))?);
    }
    let positive = |list: Polynomial| Polynomial::from_iter(list.iter().map(|c| c * list[0].signum()));
    Ok(positive(delta.iter().rev().copied().collect()).min(positive(delta)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Error;

    /// Copies of ⟨t, x | t xᵖ t⁻¹ = x^q⟩ that share t. Each has the polynomial pt − q.
    fn shared(exponents: &[(usize, usize)]) -> Result<Polynomial> {
        let relator =
            |(&(p, q), x): (&(usize, usize), i32)| [vec![1], vec![x; p], vec![-1], vec![-x; q]].concat();
        let relators = exponents.iter().zip(2..).map(relator).collect();
        polynomial(
            &Presentation { generators: vec![Vec::new(); exponents.len() + 1], relators },
            &mut Budget(MAX_STEPS),
        )
    }

    #[test]
    fn need_not_be_symmetric() {
        assert_eq!(shared(&[(1, 2)]), Ok(vec![1, -2]));
        assert_eq!(shared(&[(2, 1)]), Ok(vec![1, -2]));
        assert_eq!(shared(&[(1, 2), (2, 3)]), Ok(vec![2, -7, 6]));
    }

    #[test]
    fn large_coefficients_are_exact_or_an_overflow() {
        assert_eq!(shared(&[(1000, 1001); 4]).unwrap()[4], 1001i64.pow(4));
        assert_eq!(shared(&[(1000, 1001); 7]), Err(Error::Overflow));
    }
}
