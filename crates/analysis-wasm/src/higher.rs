//! The invariants beyond the ring.
