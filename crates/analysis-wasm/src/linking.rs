//! Linked pairs of white loops.
