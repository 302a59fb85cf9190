//! Elements of H₁ as sparse vectors, shared between the many edges that have the same one.

use crate::{Error, Result, Ring, algebra::gather};

/// A stored vector, its negative, or zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Class(i32);

impl Class {
    pub const ZERO: Class = Class(0);

    /// This class times ±1.
    #[inline]
    pub fn signed(self, sign: i64) -> Class {
        Class(self.0 * sign as i32)
    }
}

pub(crate) struct Classes {
    /// (generator, coefficient).
    terms: Vec<(u32, i32)>,
    /// Vector n runs from bound n to bound n + 1.
    bounds: Vec<u32>,
    scratch: Vec<(u32, i64)>,
}

impl Classes {
    const LIMIT: usize = 1 << 27;

    pub fn new() -> Classes {
        Classes { terms: Vec::new(), bounds: vec![0, 0], scratch: Vec::new() }
    }

    #[inline]
    pub fn terms(&self, class: Class) -> impl ExactSizeIterator<Item = (u32, i64)> + Clone + '_ {
        let n = class.0.unsigned_abs() as usize;
        let terms = self.terms[self.bounds[n] as usize..self.bounds[n + 1] as usize].iter();
        terms.map(move |&(generator, c)| (generator, i64::from(c) * i64::from(class.0.signum())))
    }

    /// Stores non-zero terms that are in order.
    pub fn store(&mut self, terms: impl Iterator<Item = (u32, i64)>) -> Result<Class> {
        let start = self.terms.len();
        for (generator, c) in terms {
            self.terms.push((generator, c.try_into().map_err(|_| Error::Overflow)?));
        }
        if self.terms.len() == start {
            return Ok(Class::ZERO);
        } else if self.terms.len() > Classes::LIMIT {
            return Err(Error::TooManyCells { what: "the cocycles", limit: Classes::LIMIT });
        }
        self.bounds.push(self.terms.len() as u32);
        Ok(Class(self.bounds.len() as i32 - 2))
    }

    /// Σ c · class.
    #[inline]
    pub fn combine(&mut self, parts: impl Iterator<Item = (Class, i64)>) -> Result<Class> {
        let mut parts = parts.filter(|part| part.0 != Class::ZERO).peekable();
        let Some(first) = parts.next() else { return Ok(Class::ZERO) };
        if parts.peek().is_none() && first.1.abs() == 1 {
            return Ok(first.0.signed(first.1));
        }
        let mut sum = std::mem::take(&mut self.scratch);
        for (class, c) in std::iter::once(first).chain(parts) {
            for (generator, a) in self.terms(class) {
                sum.push((generator, Ring::Z.product(a, c)?));
            }
        }
        gather(Ring::Z, &mut sum)?;
        let class = self.store(sum.drain(..));
        self.scratch = sum;
        class
    }
}
