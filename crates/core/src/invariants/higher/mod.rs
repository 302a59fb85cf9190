//! The fundamental group, and what it shows that the ring does not.
