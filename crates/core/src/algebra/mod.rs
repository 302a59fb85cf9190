//! Exact sparse linear algebra, and the two graph algorithms that the topology leans on.

mod chain;
pub(crate) mod cut;
mod elimination;
mod euclid;
mod partition;
mod ring;
mod smith;

pub use chain::Chain;
pub(crate) use chain::gather;
pub(crate) use elimination::Elimination;
pub(crate) use euclid::NewUnknowns;
pub(crate) use partition::Partition;
pub use ring::{Prime, Ring};
pub(crate) use smith::{dividing_each_other, gcd, invariant_factors};
