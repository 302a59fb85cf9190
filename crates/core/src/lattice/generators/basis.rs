//! A basis of H₁ made of short cycles: on a torus, a meridian and a longitude.

use rustc_hash::FxHashMap;

use super::loops::{Graph, Lasso};
use crate::lattice::{Adjacency, Cell, cup::annotation::Annotation};
use crate::{Chain, Picture, Result, Ring};

/// Up to this b₁, generators are made to look good.
pub(crate) const FEW: usize = 128;

pub(crate) struct ShortBasis {
    /// Shortest first.
    pub cycles: Vec<Chain<Cell>>,
    /// Each generator of the old basis, in this one.
    pub coordinates: Vec<Chain<usize>>,
}

impl ShortBasis {
    pub fn is_affordable(rank: usize, vertices: usize) -> bool {
        (1..=FEW).contains(&rank) && vertices <= 100_000
    }

    /// Greedy exchange: a short loop replaces an old generator that it holds exactly once. Such a
    /// change of basis is invertible over Z, and so over every ring.
    pub fn new(
        picture: &Picture,
        adjacency: Adjacency,
        f: &Annotation,
        mut cycles: Vec<Chain<Cell>>,
    ) -> Result<ShortBasis> {
        let mut graph = Graph::new(picture, adjacency, f);
        let mut coordinates: Vec<_> = (0..cycles.len()).map(Chain::of).collect();
        let mut order = Vec::new();
        for cycle in candidates(&mut graph, &cycles)? {
            let class = f.class(&cycle)?.map(Ring::Z, |n| coordinates[n].iter())?;
            let Some((old, sign)) = class.iter().find(|(n, c)| c.abs() == 1 && !order.contains(n)) else {
                continue;
            };
            // old = sign · (new − rest), and the new generator takes the old one's place.
            let change = class.times(Ring::Z, -sign)?.plus(Ring::Z, sign, &Chain::of(old))?;
            for vector in &mut coordinates {
                *vector = vector.plus(Ring::Z, vector.coefficient(old), &change)?;
            }
            cycles[old] = cycle;
            order.push(old);
            if order.len() == cycles.len() {
                break;
            }
        }
        let kept: Vec<_> = (0..cycles.len()).filter(|n| !order.contains(n)).collect();
        order.extend(kept);
        let place = |n: usize| order.iter().position(|&m| m == n).map(|place| (place, 1));
        Ok(ShortBasis {
            coordinates: coordinates
                .iter()
                .map(|vector| vector.map(Ring::Z, place))
                .collect::<Result<_>>()?,
            cycles: order.iter().map(|&n| std::mem::take(&mut cycles[n])).collect(),
        })
    }
}

/// The old cycles, and from roots along them a loop in each class that is met, shortest first.
fn candidates(graph: &mut Graph, old: &[Chain<Cell>]) -> Result<Vec<Chain<Cell>>> {
    let mut found: Vec<_> = old.iter().map(|cycle| (graph.length(cycle), cycle.clone())).collect();
    let longest = found.iter().map(|candidate| candidate.0).max().unwrap_or(0);
    let mut roots: Vec<usize> = old.iter().flat_map(Chain::cells).map(|edge| graph.anchor(edge)).collect();
    let count = (4 * old.len()).min(500_000 / graph.vertex_count()).max(4);
    roots = roots.iter().copied().step_by(roots.len().div_ceil(count)).collect();
    for root in roots {
        let mut by_class = FxHashMap::<u64, Lasso>::default();
        graph.search(root, u32::MAX, |lasso| {
            let best =
                by_class.entry(lasso.fingerprint.min(lasso.fingerprint.wrapping_neg())).or_insert(lasso);
            if lasso.length < best.length {
                *best = lasso;
            }
        });
        for lasso in by_class.into_values() {
            let cycle = graph.cycle(lasso)?;
            found.extend(Some((graph.length(&cycle), cycle)).filter(|candidate| candidate.0 <= longest));
        }
    }
    // Ties are broken by the cells, so that the basis does not depend on how a machine hashes.
    found.sort_unstable_by(|a, b| (a.0, a.1.terms()).cmp(&(b.0, b.1.terms())));
    Ok(found.into_iter().map(|(_, cycle)| cycle).collect())
}
