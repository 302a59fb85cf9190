//! Cycles and cocycles on K(I), and the classes of loops.

pub(crate) mod basis;
pub(crate) mod flow;
pub(crate) mod loops;
pub(crate) mod membrane;
pub(crate) mod representatives;
pub(crate) mod tighten;
