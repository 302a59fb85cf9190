//! Exact sparse linear algebra.

mod chain;
mod ring;

pub use chain::Chain;
pub use ring::{Prime, Ring};
