//! The result of an analysis, as plain data. Indices count from 0, and over Z/p coefficients run from
//! 0 to p − 1.

mod generators;
mod named;
mod table;

pub(crate) use generators::all_generators;
pub use generators::{Generator, Generators, Representatives};
pub use named::{Named, Term, Vertex};
pub use table::{Equation, Summand, equations};

use crate::{
    CupMatrix, PictureSpace, Product, Result, invariants::higher::Higher, lattice::Link, space::Cohomology,
};

/// What is known of a space at once. An abstract complex has no `size`, `voxels` or `adjacency`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Counts {
    /// The picture's box.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub size: Option<[usize; 3]>,
    /// The number of black points.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub voxels: Option<usize>,
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    #[cfg_attr(feature = "typescript", tsify(optional, type = "6 | 14 | 26"))]
    pub adjacency: Option<u8>,
    /// The cells of the complex before thinning, in dimensions 0 to 3.
    #[cfg_attr(feature = "typescript", tsify(type = "number[]"))]
    pub cells: [u64; 4],
    /// Pieces, tunnels and cavities; longer only for a complex with homology above degree 2.
    pub betti: Vec<usize>,
    /// The Euler characteristic.
    pub euler: i64,
}

impl Counts {
    pub fn of(space: &impl Named) -> Counts {
        let (cells, picture) = (space.cell_counts(), space.as_picture());
        Counts {
            size: picture.map(|space| space.picture().size()),
            voxels: picture.map(|space| space.picture().count()),
            adjacency: picture.map(|space| space.adjacency().number()),
            cells: std::array::from_fn(|q| cells[q]),
            betti: space.betti(),
            euler: cells.iter().rev().fold(0, |rest, &count| count as i64 - rest),
        }
    }
}

/// The product of the 1-cocycles i ≤ j has the value c on the 2-cycle k.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CupEntry {
    pub i: usize,
    pub j: usize,
    pub k: usize,
    pub c: i64,
}

/// Cocycle i of degree p times cocycle j of degree q has the value c on cycle k of degree p + q.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ProductEntry {
    pub p: usize,
    pub q: usize,
    pub i: usize,
    pub j: usize,
    pub k: usize,
    pub c: i64,
}

/// The cohomology ring. The entries of `cup` depend on the choice of generators; the numbers do not.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "camelCase"))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(hashmap_as_object, missing_as_null))]
#[non_exhaustive]
pub struct Report {
    #[cfg_attr(feature = "serde", serde(flatten))]
    pub counts: Counts,
    /// The coefficients, such as "Z2".
    pub ring: String,
    /// The non-zero entries of the cup product matrix.
    pub cup: Vec<CupEntry>,
    /// The rank of that matrix.
    pub hb1: usize,
    /// Of a picture: which of its cavities are linked with which, or with the outside.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub linking: Option<Vec<Link>>,
    /// Over Z: the non-zero diagonal of its Smith normal form.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub invariant_factors: Option<Vec<i64>>,
    /// Of an abstract complex over Z: for each degree, the invariant factors above 1 of homology. The
    /// other fields then describe the free part.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub torsion: Option<Vec<Vec<i64>>>,
    /// Of an abstract complex: the non-zero products for all degrees 1 ≤ p ≤ q.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub products: Option<Vec<ProductEntry>>,
    /// On request, by degree and index.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    #[cfg_attr(feature = "typescript", tsify(optional, type = "Term[][][]"))]
    pub cycles: Option<Generators>,
    /// On request, by degree and index. Cocycle i is 1 on cycle i and 0 on the others.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    #[cfg_attr(feature = "typescript", tsify(optional, type = "Term[][][]"))]
    pub cocycles: Option<Generators>,
    /// On request, by degree: every piece, tunnel and cavity of a picture, largest first.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    #[cfg_attr(feature = "typescript", tsify(optional, type = "Hole[][]"))]
    pub holes: Option<[Vec<crate::persistence::Hole>; 3]>,
    /// The generators that were chosen one by one.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub generators: Option<Vec<Representatives>>,
    /// On request: the invariants beyond the ring.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub higher: Option<Higher>,
}

impl Report {
    /// The ring alone, with nothing that an option adds.
    pub fn of(space: &impl Named) -> Result<Report> {
        let (ring, matrix) = (space.ring(), space.cup_matrix()?);
        let CupMatrix { entries, hb1, invariant_factors } = matrix;
        let graph = space.as_picture().map(PictureSpace::linking_graph).transpose()?;
        let entry = |Product { i, j, k, c }| CupEntry { i, j, k, c: ring.residue(c) };
        Ok(Report {
            counts: Counts::of(space),
            ring: ring.to_string(),
            cup: entries.into_iter().map(entry).collect(),
            hb1,
            linking: graph.map(|graph| graph.links(ring)),
            invariant_factors,
            torsion: space.torsion(),
            products: space.as_picture().is_none().then(|| all_products(space)).transpose()?,
            cycles: None,
            cocycles: None,
            holes: None,
            generators: None,
            higher: None,
        })
    }
}

/// In order of p, q, i, j and k.
fn all_products(space: &impl Cohomology) -> Result<Vec<ProductEntry>> {
    let (top, mut all) = (space.betti().len() - 1, Vec::new());
    for (p, q) in (1..top).flat_map(|p| (p..=top - p).map(move |q| (p, q))) {
        let entry = |Product { i, j, k, c }| ProductEntry { p, q, i, j, k, c: space.ring().residue(c) };
        all.extend(space.products(p, q)?.into_iter().map(entry));
    }
    Ok(all)
}
