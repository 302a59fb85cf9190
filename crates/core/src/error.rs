//! Everything that can go wrong, in words fit to show to a user.

use crate::picture::MAX_VOXELS;

/// Why a question has no answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    #[error("a picture of {} × {} × {} is past the limit of {MAX_VOXELS} voxels", .0[0], .0[1], .0[2])]
    TooLarge([u64; 3]),
    #[error(
        "a picture of {} × {} × {} is too long for its width: with the white margin that is stored around it, \
         it is past the limit of 2^31 voxels", .0[0], .0[1], .0[2]
    )]
    TooLong([u64; 3]),
    #[error("the picture's size calls for {expected} values, but its data holds {found}")]
    WrongLength { expected: u64, found: u64 },
    #[error("the point ({}, {}, {}) is past the limit of 2^50 on a coordinate", .0[0], .0[1], .0[2])]
    TooFar([i64; 3]),
    #[error(
        "({}, {}, {}) is not on the BCC grid: its coordinates must have one parity, all even or all odd",
        .0[0], .0[1], .0[2]
    )]
    Parity([i64; 3]),
    #[error("adjacency {0} is not one of 6, 14 and 26")]
    UnknownAdjacency(String),
    #[error("the BCC grid has only the adjacency 14")]
    AdjacencyOffGrid,
    #[error("an adjacency applies to pictures, not to an abstract complex")]
    AdjacencyOfComplex,
    #[error("a picture of {} × {} × {} is not flat, so it has no complement in its plane", .0[0], .0[1], .0[2])]
    NotFlat([usize; 3]),
    #[error("the ring \"{0}\" is not Z, Q, or Z followed by a prime, such as Z2")]
    UnknownRing(String),
    #[error("the ring Z{0} needs a prime below 2^31, and {0} is not one")]
    NotPrime(String),
    #[error("a coefficient overflows 64 bits")]
    Overflow,
    #[error("H{degree} has torsion Z/{order}, so over Z it has no basis: choose a field, such as Q or Z2")]
    Torsion { degree: usize, order: i64 },
    #[error("facet {facet} {fault}")]
    BadFacet { facet: usize, fault: &'static str },
    #[error("the complex has {vertices} vertices but {positions} positions")]
    WrongPositions { vertices: usize, positions: usize },
    #[error("{what} would pass the limit of {limit} cells")]
    TooManyCells { what: &'static str, limit: usize },
    #[error("there is no generator {index} in degree {degree}")]
    NoSuchGenerator { degree: usize, index: usize },
    #[error("the chain is not a cycle of this complex")]
    NotACycle,
    #[error("no path joins these points: they lie in different pieces")]
    NoPath,
    #[error(
        "{} × {} × {} is past the limit for holes and persistence: 2^27 voxels (512³), and fewer in a flat box",
        .0[0], .0[1], .0[2]
    )]
    TooLargeForPersistence([u64; 3]),
    #[error(
        "the values are too rough for their size: over {limit} cells are critical. Smooth or crop the volume"
    )]
    TooRough { limit: usize },
    #[error("a voxel's sides must be positive, and within a factor of 10^9 of each other")]
    BadSpacing,
    #[error("only the holes of a picture have sizes, not those of an abstract complex")]
    HolesOfComplex,
    #[error(
        "only pictures of one size can be compared, and these are {} × {} × {} and {} × {} × {}",
        .0[0], .0[1], .0[2], .1[0], .1[1], .1[2]
    )]
    DifferentSizes([usize; 3], [usize; 3]),
}

/// The result of anything in this crate that can fail.
pub type Result<T> = std::result::Result<T, Error>;
