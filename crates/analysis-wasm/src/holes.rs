//! Holes and persistence.
