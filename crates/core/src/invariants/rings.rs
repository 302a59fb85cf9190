//! What other rings of coefficients would answer.

use crate::{ComplexSpace, PictureSpace, Prime, Result, Ring, report::Named};

/// A space that can be asked about under other coefficients than its own.
pub trait AnyRing: Named {
    /// Asks the same space over `ring`, and leaves this one as it was.
    fn ask_over<T>(&mut self, ring: Ring, ask: impl FnOnce(&Self) -> Result<T>) -> Result<T>;
}

impl AnyRing for PictureSpace {
    fn ask_over<T>(&mut self, ring: Ring, ask: impl FnOnce(&Self) -> Result<T>) -> Result<T> {
        let own = crate::Space::ring(self);
        self.set_ring(ring);
        let answer = ask(self);
        self.set_ring(own);
        answer
    }
}

impl AnyRing for ComplexSpace {
    fn ask_over<T>(&mut self, ring: Ring, ask: impl FnOnce(&Self) -> Result<T>) -> Result<T> {
        if ring == crate::Space::ring(self) { ask(self) } else { ask(&self.over(ring)?) }
    }
}

/// The numbers over one ring.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct OverRing {
    pub ring: String,
    pub betti: Vec<usize>,
    pub hb1: usize,
}

/// The numbers over a few telling fields if they disagree, and otherwise none.
///
/// The fields are Q, and Z/p for the primes that divide the torsion or an invariant factor of M:
/// every other field answers as Q does. A complex is also asked over Z/2 and Z/3.
pub fn other_rings(space: &mut impl AnyRing) -> Result<Vec<OverRing>> {
    let (mut betti, torsion, factors) = space.ask_over(Ring::Z, |space| {
        Ok((space.betti(), space.torsion(), space.cup_matrix()?.invariant_factors.unwrap_or_default()))
    })?;
    // Over Z, the Betti numbers run on as far as the torsion does.
    while betti.len() > 3 && betti.pop_if(|b| *b == 0).is_some() {}
    let has_torsion = torsion.iter().flatten().any(|orders| !orders.is_empty());
    let mut telling = Vec::from_iter(factors.last().copied());
    if let Some(torsion) = torsion {
        telling.extend(torsion.iter().filter_map(|orders| orders.last()).chain(&[6]));
    }
    let mut answers = Vec::new();
    for prime in primes_dividing(telling) {
        let ring = Ring::Modulo(prime);
        // Without torsion, the ring over Z/p is the integral one, reduced.
        let (betti, hb1) = if has_torsion {
            space.ask_over(ring, |space| Ok((space.betti(), space.cup_matrix()?.hb1)))?
        } else {
            (betti.clone(), factors.iter().filter(|&factor| factor % prime.get() != 0).count())
        };
        answers.push(OverRing { ring: ring.to_string(), betti, hb1 });
    }
    if answers.iter().all(|answer| answer.betti == betti && answer.hb1 == factors.len()) {
        return Ok(Vec::new());
    }
    answers.push(OverRing { ring: Ring::Q.to_string(), betti, hb1: factors.len() });
    Ok(answers)
}

/// In order. A number with two prime factors above 2¹⁶ gives only its smaller ones.
fn primes_dividing(mut numbers: Vec<i64>) -> Vec<Prime> {
    let mut primes = Vec::new();
    for divisor in 2..1 << 16 {
        numbers.retain(|&n| n > 1);
        if numbers.iter().any(|n| n % divisor == 0) {
            primes.extend(Prime::new(divisor as u64));
        }
        for n in &mut numbers {
            while *n % divisor == 0 {
                *n /= divisor;
            }
        }
    }
    while let Some(&least) = numbers.iter().min() {
        primes.extend(Prime::new(least as u64));
        numbers.retain(|&n| n != least);
    }
    primes
}
