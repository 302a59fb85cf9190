//! The elements of a field: Z/p, or Q, which also stands in for Z.

use crate::{Error, Result, Ring, algebra::gcd};

/// A fraction in its lowest terms. In Z/p the denominator is 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Scalar {
    numerator: i64,
    denominator: i64,
}

impl Default for Scalar {
    fn default() -> Scalar {
        Scalar::ZERO
    }
}

impl Scalar {
    pub const ZERO: Scalar = Scalar::whole(0);
    pub const ONE: Scalar = Scalar::whole(1);

    pub const fn whole(numerator: i64) -> Scalar {
        Scalar { numerator, denominator: 1 }
    }

    pub fn negated(self) -> Scalar {
        Scalar { numerator: -self.numerator, ..self }
    }

    pub fn inverse(self, ring: Ring) -> Scalar {
        match ring {
            Ring::Modulo(_) => Scalar::whole(ring.inverse(self.numerator)),
            _ => Scalar {
                numerator: self.numerator.signum() * self.denominator,
                denominator: self.numerator.abs(),
            },
        }
    }

    /// self + bc.
    #[inline]
    pub fn add_product(self, ring: Ring, b: Scalar, c: Scalar) -> Result<Scalar> {
        if (self.denominator, b.denominator, c.denominator) == (1, 1, 1) {
            return ring.add_product(self.numerator, b.numerator, c.numerator).map(Scalar::whole);
        }
        self.plus(b.times(c)?)
    }

    fn times(self, other: Scalar) -> Result<Scalar> {
        let (g, h) = (gcd(self.numerator, other.denominator), gcd(other.numerator, self.denominator));
        Ok(Scalar {
            numerator: Ring::Z.product(self.numerator / g, other.numerator / h)?,
            denominator: Ring::Z.product(self.denominator / h, other.denominator / g)?,
        })
    }

    fn plus(self, other: Scalar) -> Result<Scalar> {
        let common = gcd(self.denominator, other.denominator);
        let crossed = |a: Scalar, b: Scalar| i128::from(a.numerator) * i128::from(b.denominator / common);
        let sum = crossed(self, other) + crossed(other, self);
        let cancelled = gcd((sum % i128::from(common)) as i64, common);
        let numerator = i64::try_from(sum / i128::from(cancelled)).ok().filter(|&n| n != i64::MIN);
        Ok(Scalar {
            numerator: numerator.ok_or(Error::Overflow)?,
            denominator: Ring::Z.product(self.denominator / common, other.denominator / cancelled)?,
        })
    }
}
