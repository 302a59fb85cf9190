//! The result of an analysis, as programs see it.

use serde::Serialize;
use tsify::Tsify;
use voxcup_core::{CupMatrix, PictureSpace, Product, Result, Space};

use crate::generators::{Generators, Named};

/// What is known at once. An abstract complex has no `size`, `voxels` or `adjacency`.
#[derive(Serialize, Tsify)]
pub struct Counts {
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    size: Option<[usize; 3]>,
    /// The number of black points.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    voxels: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(optional, type = "6 | 14 | 26")]
    adjacency: Option<u8>,
    /// The cells of the complex before thinning, in dimensions 0 to 3.
    cells: [u64; 4],
    /// b0, b1, b2; longer only for an abstract complex with homology above degree 2.
    betti: Vec<usize>,
}

impl Counts {
    pub fn of(space: &impl Space, picture: Option<&PictureSpace>) -> Counts {
        let cells = space.cell_counts();
        Counts {
            size: picture.map(|space| space.picture().size()),
            voxels: picture.map(|space| space.picture().count()),
            adjacency: picture.map(|space| space.adjacency().number()),
            cells: std::array::from_fn(|q| cells[q]),
            betti: space.betti(),
        }
    }
}

/// The product of 1-cocycles i ≤ j has value c on 2-cycle k.
#[derive(Serialize, Tsify)]
pub struct CupEntry {
    i: usize,
    j: usize,
    k: usize,
    c: i64,
}

/// Cocycle i of degree p times cocycle j of degree q has value c on cycle k of degree p + q.
#[derive(Serialize, Tsify)]
pub struct ProductEntry {
    p: usize,
    q: usize,
    i: usize,
    j: usize,
    k: usize,
    c: i64,
}

/// The cohomology ring. Over Z/p, coefficients run from 0 to p − 1.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(hashmap_as_object)]
pub struct Analysis {
    #[serde(flatten)]
    counts: Counts,
    ring: String,
    /// The non-zero entries of the cup product matrix.
    cup: Vec<CupEntry>,
    /// The rank of that matrix.
    hb1: usize,
    /// Over Z only: the non-zero diagonal of its Smith normal form.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    invariant_factors: Option<Vec<i64>>,
    /// For an abstract complex only: the non-zero products for all degrees 1 ≤ p ≤ q.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    products: Option<Vec<ProductEntry>>,
    /// On request, by degree and index.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(optional, type = "Term[][][]")]
    cycles: Option<Generators>,
    /// On request. Cocycle i on cycle j is 1 if i = j, and else 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(optional, type = "Term[][][]")]
    cocycles: Option<Generators>,
}

impl Analysis {
    pub fn of(space: &impl Named, counts: Counts, generators: bool) -> Result<Analysis> {
        let (ring, matrix) = (space.ring(), CupMatrix::of(space)?);
        let entry = |Product { i, j, k, c }| CupEntry { i, j, k, c: ring.residue(c) };
        let [cycles, cocycles] = if generators { space.generators()?.map(Some) } else { [None, None] };
        Ok(Analysis {
            ring: ring.to_string(),
            cup: matrix.entries.into_iter().map(entry).collect(),
            hb1: matrix.hb1,
            invariant_factors: matrix.invariant_factors,
            products: counts.size.is_none().then(|| all_products(space)).transpose()?,
            counts,
            cycles,
            cocycles,
        })
    }
}

fn all_products(space: &impl Space) -> Result<Vec<ProductEntry>> {
    let (top, mut all) = (space.betti().len() - 1, Vec::new());
    for (p, q) in (1..top).flat_map(|p| (p..=top - p).map(move |q| (p, q))) {
        let entry = |Product { i, j, k, c }| ProductEntry { p, q, i, j, k, c: space.ring().residue(c) };
        all.extend(space.products(p, q)?.into_iter().map(entry));
    }
    Ok(all)
}
