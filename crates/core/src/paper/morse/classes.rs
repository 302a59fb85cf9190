//! f on all the simplices of one dimension at once.
//!
//! Along a band of simplices f changes only in sign, so its values are few and are shared.

use super::Flow;
use crate::{Chain, Error, Result, paper::Simplex};

/// The most terms in all the values together.
const MAX_TERMS: usize = 1 << 25;

/// A stored value by its number, or the negative of one. 0 is zero.
pub(super) type Class = i32;

/// A linear map on the thinned complex that factors through f.
pub(crate) struct Classes {
    first: usize,
    classes: Vec<Class>,
    values: Vec<Chain<Simplex>>,
    /// For each value, the two earlier classes of which it is the sum, if it was found so.
    pub(super) summands: Vec<Option<[Class; 2]>>,
}

impl Classes {
    /// The map on q-simplices that has these values on the generators of the Morse complex.
    pub fn new(flow: Flow, q: usize, value: &dyn Fn(Simplex) -> Result<Chain<Simplex>>) -> Result<Classes> {
        let (Flow { poset, matching, ring }, simplices) = (flow, flow.poset.of_dimension(q));
        let mut map = Classes {
            first: simplices.start,
            classes: vec![0; simplices.len()],
            values: vec![Chain::default()],
            summands: vec![None],
        };
        let mut room = MAX_TERMS;
        for &sigma in matching.critical.iter().filter(|sigma| simplices.contains(&sigma.index())) {
            map.classes[sigma.index() - map.first] =
                map.store(value(matching.number(sigma))?, None, &mut room)?;
        }
        let (later, mut others) = (matching.pairs[matching.collapses..].iter(), Vec::new());
        for &pair in later.rev().filter(|pair| simplices.contains(&pair.free.index())) {
            // The free face's own class is still 0.
            let turn = -flow.incidence(pair);
            others.clear();
            others.extend(poset.faces(pair.coface).map(|(face, sign)| map.of(face) * (turn * sign) as Class));
            others.retain(|&class| class != 0);
            map.classes[pair.free.index() - map.first] = match others[..] {
                [] => 0,
                [only] => only,
                _ => {
                    let add = |sum: Chain<_>, &class: &Class| {
                        sum.plus(ring, class.signum().into(), map.value(class))
                    };
                    let sum = others.iter().try_fold(Chain::default(), add)?;
                    map.store(sum, others[..].try_into().ok(), &mut room)?
                }
            };
        }
        Ok(map)
    }

    fn store(
        &mut self,
        value: Chain<Simplex>,
        summands: Option<[Class; 2]>,
        room: &mut usize,
    ) -> Result<Class> {
        if value.is_empty() {
            return Ok(0);
        }
        let full = Error::TooManyCells { what: "the chain contraction", limit: MAX_TERMS };
        *room = room.checked_sub(value.len()).ok_or(full)?;
        self.values.push(value);
        self.summands.push(summands);
        Ok(self.values.len() as Class - 1)
    }

    pub(super) fn of(&self, sigma: Simplex) -> Class {
        self.classes[sigma.index() - self.first]
    }

    /// Without its sign.
    pub(super) fn value(&self, class: Class) -> &Chain<Simplex> {
        &self.values[class.unsigned_abs() as usize]
    }

    /// The image of a simplex, term by term.
    pub fn terms(&self, sigma: Simplex) -> impl Iterator<Item = (Simplex, i64)> {
        let class = self.of(sigma);
        self.value(class).iter().map(move |(alpha, c)| (alpha, c * i64::from(class.signum())))
    }
}
