//! The paper's algorithms a step at a time, for a reader to follow. They apply to any space.

use rustc_hash::FxHashMap;

use super::{Choice, Map, Simplex, algebraic::Incremental};
use crate::{
    Chain, Error, Result,
    space::{CellComplex, Cohomology},
};

/// The most cells of a thinning that is followed. Its contraction is stored, and grows as their square.
pub const MAX_CELLS: usize = 20_000;

/// Up to this many cells, a step lists f, g and φ, and destroys the first class it can, as the paper does.
const FEW_CELLS: usize = 64;

/// A sum of cells, each by its place in the order of the thinning, and then its coefficient.
pub type Sum = Vec<(usize, i64)>;

/// The maps on one cell.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Images {
    #[cfg_attr(feature = "typescript", tsify(type = "[number, number][]"))]
    pub f: Sum,
    /// Empty unless the cell names a class that is alive.
    #[cfg_attr(feature = "typescript", tsify(type = "[number, number][]"))]
    pub g: Sum,
    #[cfg_attr(feature = "typescript", tsify(type = "[number, number][]"))]
    pub phi: Sum,
}

/// What adding one cell σ did. A class bears the name of the cell that made it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct AlgebraicStep {
    /// f∂σ, just before.
    #[cfg_attr(feature = "typescript", tsify(type = "[number, number][]"))]
    pub class: Sum,
    /// The class that σ destroys. If none, σ makes one; over Z and Q also where `class` holds no unit.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Option::is_none"))]
    pub destroys: Option<usize>,
    /// σ − φ∂σ: if σ makes a class, the cycle that it closes.
    #[cfg_attr(feature = "typescript", tsify(type = "[number, number][]"))]
    pub chain: Sum,
    /// ∂σ.
    #[cfg_attr(feature = "typescript", tsify(type = "[number, number][]"))]
    pub rim: Sum,
    /// How many classes of each degree are alive afterwards.
    pub alive: Vec<usize>,
    /// Of a small complex: the maps on every cell so far.
    pub images: Vec<Images>,
}

/// An algebraic thinning that can be moved to any of its steps.
pub struct AlgebraicSteps {
    dimensions: Vec<usize>,
    thinning: Incremental,
    added: usize,
}

/// The cells of a subcomplex in an order that grows it vertex by vertex, each cell as soon as it can come.
pub fn growing_order<S: CellComplex>(
    space: &S,
    cells: impl Iterator<Item = S::Cell>,
) -> Result<Vec<S::Cell>> {
    let mut order: Vec<_> = cells.take(MAX_CELLS + 1).collect();
    if order.len() > MAX_CELLS {
        return Err(Error::TooManyCells { what: "a thinning shown step by step", limit: MAX_CELLS });
    }
    order.sort_by_cached_key(|&cell| (space.vertices(cell).max(), space.dimension(cell), cell));
    Ok(order)
}

impl AlgebraicSteps {
    /// Each cell must come after its faces.
    pub fn new<S: CellComplex>(space: &S, order: &[S::Cell]) -> Result<AlgebraicSteps> {
        let (mut places, mut boundaries) = (FxHashMap::default(), Vec::new());
        for (n, &cell) in order.iter().enumerate() {
            let early = Error::BadFacet { facet: n + 1, fault: "comes before one of its faces" };
            let faces = space.faces(cell).map(|(face, sign)| Some((*places.get(&face)?, sign)));
            boundaries.push(Chain::sum(space.ring(), faces.collect::<Option<Vec<_>>>().ok_or(early)?)?);
            places.insert(cell, Simplex(n as u32));
        }
        let choice = if order.len() <= FEW_CELLS { Choice::First } else { Choice::Rarest };
        Ok(AlgebraicSteps {
            dimensions: order.iter().map(|&cell| space.dimension(cell)).collect(),
            thinning: Incremental::new(Map::of_images(boundaries), space.ring(), choice),
            added: 0,
        })
    }

    /// The step that adds cell `n`, from 0. Going back starts again from the beginning.
    pub fn step(&mut self, n: usize) -> Result<Option<AlgebraicStep>> {
        if n >= self.dimensions.len() {
            return Ok(None);
        } else if n < self.added {
            self.thinning.restart();
            self.added = 0;
        }
        // After a failure, the next call starts again.
        let added = std::mem::replace(&mut self.added, usize::MAX);
        let (thinning, sigma) = (&mut self.thinning, Simplex(n as u32));
        (added..n).try_for_each(|earlier| thinning.add(Simplex(earlier as u32)).map(drop))?;
        let (class, chain) = (thinning.class_of_boundary(sigma)?, thinning.lift(sigma)?);
        let destroys = thinning.add(sigma)?.map(Simplex::index);
        self.added = n + 1;

        let mut alive = vec![0; self.dimensions.iter().fold(2, |top, &q| top.max(q)) + 1];
        (0..=n)
            .filter(|&cell| thinning.is_generator[cell])
            .for_each(|cell| alive[self.dimensions[cell]] += 1);
        let images = |tau: Simplex| {
            let g = if thinning.is_generator[tau.index()] { thinning.lift(tau)? } else { Chain::default() };
            Ok(Images { f: sum(thinning.alg.f.of(tau)), g: sum(&g), phi: sum(thinning.alg.phi.of(tau)) })
        };
        let listed = if self.dimensions.len() <= FEW_CELLS { n + 1 } else { 0 };
        Ok(Some(AlgebraicStep {
            class: sum(&class),
            destroys,
            rim: sum(thinning.boundary.of(sigma)),
            chain: sum(&chain),
            alive,
            images: thinning.boundary.domain().take(listed).map(images).collect::<Result<_>>()?,
        }))
    }
}

fn sum(chain: &Chain<Simplex>) -> Sum {
    chain.iter().map(|(cell, c)| (cell.index(), c)).collect()
}

/// One term of the value of α ⌣ β on a 2-cycle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CupStep<C> {
    pub cell: C,
    /// The cell's coefficient in the cycle.
    pub sign: i64,
    /// α on the front edge and β on the back edge.
    pub factors: [i64; 2],
    /// The product of those three.
    pub term: i64,
    /// The sum of the terms so far, with this one.
    pub total: i64,
}

/// The product of the 1-cocycles i and j on the 2-cycle k, written out.
pub fn cup_steps<S: Cohomology>(space: &S, [i, j, k]: [usize; 3]) -> Result<Vec<CupStep<S::Cell>>> {
    let (ring, alpha, beta) = (space.ring(), space.cocycle(1, i)?, space.cocycle(1, j)?);
    let (mut steps, mut total) = (Vec::new(), 0);
    for (cell, c) in space.cycle(2, k)?.iter() {
        for (front, back, sign) in space.diagonal(cell, 1) {
            let (sign, factors) =
                (ring.product(c, sign)?, [alpha.coefficient(front), beta.coefficient(back)]);
            let term = ring.product(sign, ring.product(factors[0], factors[1])?)?;
            total = ring.add_product(total, 1, term)?;
            steps.push(CupStep { cell, sign, factors, term, total });
        }
    }
    Ok(steps)
}
