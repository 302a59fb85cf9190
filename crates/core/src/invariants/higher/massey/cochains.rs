//! One triple product with all its cochains on K, small enough to be drawn.

use rustc_hash::FxHashMap;

use super::solve::primitives;
use crate::{
    Chain, Collapse, Error, Result,
    invariants::higher::{
        FundamentalGroups,
        budget::Budget,
        source::{Catalogue, Spined},
        spine::Spine,
    },
};

/// The most cells of a complex on which they are found.
const MAX_CELLS: usize = 1 << 22;

/// ⟨α, β, γ⟩, step by step. In a picture a 1-cochain is a surface, and a 2-cochain is a set of arcs.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TripleProduct<C> {
    /// α ⌣ β and β ⌣ γ: the arcs where the films meet.
    pub products: [Chain<C>; 2],
    /// u and v, whose coboundaries those are: surfaces that end on the arcs.
    pub primitives: [Chain<C>; 2],
    /// u ⌣ γ + α ⌣ v.
    pub cocycle: Chain<C>,
}

impl FundamentalGroups {
    /// For three 1-cocycles, by index. Nothing unless α ⌣ β and β ⌣ γ are coboundaries.
    pub fn triple_product<S: Spined>(
        &self,
        space: &S,
        factors: [usize; 3],
    ) -> Result<Option<TripleProduct<S::Cell>>> {
        if space.cell_counts().iter().sum::<u64>() > MAX_CELLS as u64 {
            return Err(Error::TooManyCells { what: "the drawing of a triple product", limit: MAX_CELLS });
        }
        let [alpha, beta, gamma] = factors.map(|n| space.cocycle(1, n));
        let (alpha, beta, gamma, collapses) = (alpha?, beta?, gamma?, space.collapses()?);
        let products = [space.cup(&alpha, &beta)?, space.cup(&beta, &gamma)?];
        let [u, v] = products.each_ref().map(|product| primitive(space, &self.spine, &collapses, product));
        let Some((u, v)) = u?.zip(v?) else { return Ok(None) };
        let cocycle = space.cup(&u, &gamma)?.plus(space.ring(), 1, &space.cup(&alpha, &v)?)?;
        Ok(Some(TripleProduct { products, primitives: [u, v], cocycle }))
    }
}

/// A small u with δu = z, if there is any.
fn primitive<S: Spined>(
    space: &S,
    spine: &Spine,
    collapses: &[Collapse<S::Cell>],
    z: &Chain<S::Cell>,
) -> Result<Option<Chain<S::Cell>>> {
    let (ring, catalogue) = (space.ring(), space.catalogue()?);
    let on_faces =
        spine.faces.iter().map(|&face| Chain::sum(ring, [(0, z.coefficient(catalogue.cell(face)))]));
    let on_spine = primitives(spine, ring, on_faces.collect::<Result<_>>()?, &mut Budget(usize::MAX))?;
    let values = on_spine.on_edges.iter().map(|values| values.coefficient(0));
    let mut u: FxHashMap<S::Cell, i64> =
        spine.edges.iter().map(|&edge| catalogue.cell(edge)).zip(values).collect();
    // Undoing a collapse brings back an edge with a face, whose equation gives the edge its value.
    for &Collapse { free, coface, .. } in
        collapses.iter().rev().filter(|pair| space.dimension(pair.free) == 1)
    {
        let (mut lack, mut own_sign) = (z.coefficient(coface), 0);
        for (edge, sign) in space.faces(coface) {
            lack = ring.add_product(lack, -sign, u.get(&edge).copied().unwrap_or(0))?;
            own_sign += sign * i64::from(edge == free);
        }
        if lack != 0 {
            u.insert(free, own_sign * lack);
        }
    }
    let mut u = Chain::sum(ring, u)?;
    if space.coboundary(&u)? != *z {
        return Ok(None);
    }
    // Any cocycle may be added. The basis cycles are short, so a u that avoids them holds no needless film.
    let all = 0..space.betti()[1];
    for (cycle, cocycle) in space.cycles(1, all.clone())?.iter().zip(space.cocycles(1, all)?) {
        u = u.plus(ring, -u.on(ring, cycle)?, &cocycle)?;
    }
    space.compacted(u).map(Some)
}
