//! The invariants beyond the ring.

mod braids;
#[path = "../common/mod.rs"]
mod common;
mod complexes;
mod links;
mod pictures;
mod plain;
