//! The cycles and cocycles that a report lists: all of them, or some.

use super::{Named, Term};
use crate::{Chain, Error, Result};

/// The most cells in a report: more would not fit JavaScript's heap.
const MAX_CELLS: usize = 1 << 22;

/// By degree, then by index.
pub type Generators = Vec<Vec<Vec<Term>>>;

/// A member of the basis of homology, and its dual in cohomology.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Generator {
    pub degree: usize,
    pub index: usize,
}

impl Generator {
    pub fn new(degree: usize, index: usize) -> Generator {
        Generator { degree, index }
    }
}

/// A generator's cycle and its dual cocycle.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Representatives {
    pub degree: usize,
    pub index: usize,
    pub cycle: Vec<Term>,
    pub cocycle: Vec<Term>,
}

impl Representatives {
    pub(crate) fn of_each(space: &impl Named, chosen: &[Generator]) -> Result<Vec<Representatives>> {
        let mut budget = Budget(MAX_CELLS);
        let represent = |&Generator { degree, index }: &Generator| {
            let chains = [space.cycle(degree, index)?, space.cocycle(degree, index)?];
            budget.spend(chains.iter().map(Chain::len).sum())?;
            let [cycle, cocycle] = chains.map(|chain| space.terms(&chain));
            Ok(Representatives { degree, index, cycle, cocycle })
        };
        chosen.iter().map(represent).collect()
    }
}

/// All cycles, and all cocycles.
pub(crate) fn all_generators(space: &impl Named) -> Result<[Generators; 2]> {
    // The 0-cocycles alone list every vertex.
    Budget(MAX_CELLS).spend(usize::try_from(space.cell_counts()[0]).unwrap_or(usize::MAX))?;
    let (mut cycles, mut cocycles, mut budget) = (Vec::new(), Vec::new(), Budget(MAX_CELLS));
    for (degree, count) in space.betti().into_iter().enumerate() {
        for (list, chains) in [
            (&mut cocycles, space.cocycles(degree, 0..count)?),
            (&mut cycles, space.cycles(degree, 0..count)?),
        ] {
            budget.spend(chains.iter().map(Chain::len).sum())?;
            list.push(chains.iter().map(|chain| space.terms(chain)).collect());
        }
    }
    Ok([cycles, cocycles])
}

/// How many more cells a report may list.
struct Budget(usize);

impl Budget {
    fn spend(&mut self, cells: usize) -> Result<()> {
        let too_many = Error::TooManyCells { what: "the generators", limit: MAX_CELLS };
        self.0 = self.0.checked_sub(cells).ok_or(too_many)?;
        Ok(())
    }
}
