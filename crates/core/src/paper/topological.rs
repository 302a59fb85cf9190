//! Topological thinning: simplicial collapses, and the contraction that they give.

use super::{Complex, Contraction, Simplex};
use crate::{Chain, Collapse, Result, Ring};

/// First step: collapses K until no simplex has a free facet, and gives the collapses in order.
pub fn collapse<V: Copy + Ord>(complex: &Complex<V>) -> Vec<Collapse<Simplex>> {
    let mut alive = vec![true; complex.len()];
    let mut cofaces =
        Vec::from_iter(complex.simplices().map(|sigma| complex.poset.cofaces(sigma).len() as u32));
    let (mut collapses, mut sweep, mut layer) = (Vec::new(), Vec::from_iter(complex.simplices()), 0);
    if !cofaces.contains(&1) {
        return collapses;
    }
    while !sweep.is_empty() {
        // The next sweep need only look where this one has freed a face.
        let mut next = Vec::new();
        for sigma in sweep {
            let facets = complex.faces(sigma).map(|(facet, _)| facet);
            let free = facets.filter(|facet| alive[sigma.index()] && cofaces[facet.index()] == 1).min();
            let Some(free) = free else { continue };
            collapses.push(Collapse { free, coface: sigma, layer });
            (alive[free.index()], alive[sigma.index()]) = (false, false);
            for (face, _) in complex.faces(sigma).chain(complex.faces(free)) {
                cofaces[face.index()] -= 1;
                if cofaces[face.index()] == 1 {
                    next.extend(complex.cofaces(face).map(|(coface, _)| coface));
                }
            }
        }
        next.sort_unstable();
        next.dedup();
        (sweep, layer) = (next, layer + 1);
    }
    collapses
}

/// Second step: the contraction of C(K) to the chains of the thinned complex.
pub fn topological_thinning<V: Copy + Ord>(
    complex: &Complex<V>,
    collapses: &[Collapse<Simplex>],
    ring: Ring,
) -> Result<Contraction> {
    let mut top = Contraction::zero(ring, complex.len());
    let mut alive = vec![true; complex.len()];
    collapses.iter().flat_map(|pair| [pair.free, pair.coface]).for_each(|sigma| alive[sigma.index()] = false);
    top.generators = complex.simplices().filter(|sigma| alive[sigma.index()]).collect();
    for &sigma in &top.generators {
        top.f.set(sigma, Chain::of(sigma))?;
        top.g.set(sigma, Chain::of(sigma))?;
    }
    for &Collapse { free, coface, .. } in collapses.iter().rev() {
        // With ε the sign of σ′ in ∂σ, the free face σ′ is pushed across σ onto σ′ − ε∂σ.
        let boundary = complex.boundary(ring, &Chain::of(coface))?;
        let epsilon = boundary.coefficient(free);
        let pushed = Chain::of(free).plus(ring, -epsilon, &boundary)?;
        top.f.set(free, top.f.apply(ring, &pushed)?)?;
        top.phi.set(free, top.phi.apply(ring, &pushed)?.plus(ring, epsilon, &Chain::of(coface))?)?;
    }
    Ok(top)
}
