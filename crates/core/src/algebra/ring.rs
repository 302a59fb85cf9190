//! The coefficient rings. An element of any of them is an `i64`, and overflow is an error.

use std::{fmt, str::FromStr};

use crate::{Error, Result};

/// A prime below 2³¹, so that a product of two residues fits 64 bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Prime(u32);

impl Prime {
    pub fn new(p: u64) -> Option<Prime> {
        Prime::least_factor(p).filter(|prime| u64::from(prime.0) == p)
    }

    /// The least prime that divides a number from 2 to 2³¹ − 1.
    pub fn least_factor(n: u64) -> Option<Prime> {
        let factor = || (2..=n.isqrt()).find(|&d| n.is_multiple_of(d)).unwrap_or(n);
        (2..1 << 31).contains(&n).then(|| Prime(factor() as u32))
    }

    pub fn get(self) -> i64 {
        self.0.into()
    }
}

/// The ring of coefficients.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Ring {
    /// Z/p, with residues in (−p/2, p/2], so that −1 still reads as an orientation.
    Modulo(Prime),
    /// Q. Rational (co)homology is the integral one less its torsion, so it has bases with integer
    /// coefficients: the arithmetic is that of Z, and no fraction is ever stored.
    Q,
    Z,
}

impl Ring {
    /// The paper's ring.
    pub const Z2: Ring = Ring::Modulo(Prime(2));

    /// The image of an integer.
    #[inline]
    pub fn reduce(self, n: i64) -> i64 {
        let Ring::Modulo(p) = self else { return n };
        // Division is slow, and most numbers need none.
        if p.0 == 2 {
            return n & 1;
        } else if n.unsigned_abs() <= u64::from(p.0 / 2) {
            return n;
        }
        let residue = n.rem_euclid(p.get());
        if 2 * residue > p.get() { residue - p.get() } else { residue }
    }

    /// The usual name of an element: 0 to p − 1 in Z/p.
    pub fn residue(self, n: i64) -> i64 {
        if let Ring::Modulo(p) = self { n.rem_euclid(p.get()) } else { n }
    }

    /// a + bc. The result is never `i64::MIN`, so negation is always safe.
    #[inline]
    pub fn add_product(self, a: i64, b: i64, c: i64) -> Result<i64> {
        match b.checked_mul(c).and_then(|bc| bc.checked_add(a)) {
            Some(n) if n != i64::MIN => Ok(self.reduce(n)),
            _ => Err(Error::Overflow),
        }
    }

    #[inline]
    pub fn product(self, a: i64, b: i64) -> Result<i64> {
        self.add_product(0, a, b)
    }

    /// Whether an element may be divided by: any but 0 in Z/p, and otherwise ±1.
    #[inline]
    pub fn is_unit(self, a: i64) -> bool {
        if let Ring::Modulo(_) = self { a != 0 } else { a.abs() == 1 }
    }

    /// The inverse of a unit.
    pub fn inverse(self, unit: i64) -> i64 {
        let Ring::Modulo(p) = self else { return unit };
        let (mut r, mut s) = ([p.get(), self.residue(unit)], [0, 1]);
        while r[1] != 0 {
            let q = r[0] / r[1];
            (r, s) = ([r[1], r[0] - q * r[1]], [s[1], s[0] - q * s[1]]);
        }
        self.reduce(s[0])
    }
}

impl FromStr for Ring {
    type Err = Error;

    /// Reads `Z`, `Q`, or `Z2`, `Z3`, `Z5`, … (also written `Z/2`).
    fn from_str(name: &str) -> Result<Ring> {
        match name {
            "Z" => Ok(Ring::Z),
            "Q" => Ok(Ring::Q),
            _ => {
                let digits = name.strip_prefix("Z/").or(name.strip_prefix('Z')).unwrap_or_default();
                if digits.is_empty() || !digits.bytes().all(|b| b.is_ascii_digit()) {
                    return Err(Error::UnknownRing(name.into()));
                }
                let prime = digits.parse().ok().and_then(Prime::new);
                prime.map(Ring::Modulo).ok_or_else(|| Error::NotPrime(digits.into()))
            }
        }
    }
}

impl fmt::Display for Ring {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Ring::Modulo(p) => write!(out, "Z{}", p.0),
            Ring::Q => write!(out, "Q"),
            Ring::Z => write!(out, "Z"),
        }
    }
}
