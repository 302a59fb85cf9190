//! The linking graph: which white components are linked with which, and by what number.

use super::loops::{TO_BLACK, WhiteLoops};
use crate::{
    Chain, Point, Result, Ring,
    algebra::{Partition, gcd, invariant_factors},
    lattice::{PictureSpace, generators::tighten::closed_walks},
    picture::{add, subtract},
};

/// Two white components that have linked loops.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Link {
    /// The lesser first. 0 is the outside, and k + 1 the cavity whose wall is the 2-cycle k.
    pub between: [usize; 2],
    /// The greatest common divisor of the linking numbers of their loops. It is positive.
    pub number: i64,
    /// Whether that number is zero in the ring, so that the link gives no product.
    pub vanishes: bool,
}

/// A short loop in each of two white components.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LinkedLoops {
    /// Each as closed polygons, nearly always one, in the picture's indices. Their points are the
    /// centres of white voxels, or under 6 their corners. A loop of the outside may leave the box.
    pub loops: [Vec<Vec<[f32; 3]>>; 2],
    /// Their linking number: a positive multiple of the link's, and nearly always the same.
    pub number: i64,
    /// The longest side of the box around each component, in voxels. For the outside, the picture's.
    pub spans: [usize; 2],
}

/// The white components of a picture, joined where they are linked.
///
/// The columns of M span the same lattice as the vectors `number` · (eᵢ − eⱼ), one for each link,
/// where e₀ = 0. So the graph has all the invariants of M, over every ring.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct LinkingGraph {
    edges: Vec<Edge>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Edge {
    between: [usize; 2],
    number: i64,
    /// Of the pairs with the least linking number, the shortest.
    best: Pair,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Pair {
    loops: [usize; 2],
    number: i64,
    length: usize,
}

impl LinkingGraph {
    /// Shows `keep` the linking numbers of each loop with those before it, and itself keeps only gcds.
    pub(crate) fn new(
        loops: &WhiteLoops,
        keep: &mut dyn FnMut(usize, &Chain<u32>) -> Result<()>,
    ) -> Result<LinkingGraph> {
        let mut graph = LinkingGraph::default();
        let lengths: Vec<usize> = (0..loops.count()).map(|n| loops.length(n)).collect();
        loops.for_each_row(&mut |a, numbers| {
            for (b, number) in numbers.iter().map(|(b, number)| (b as usize, number)) {
                let between = [b, a].map(|n| loops.components[n] as usize);
                graph.add(between, Pair { loops: [b, a], number, length: lengths[a] + lengths[b] });
            }
            keep(a, &numbers)
        })?;
        Ok(graph)
    }

    fn find(&self, [i, j]: [usize; 2]) -> std::result::Result<usize, usize> {
        self.edges.binary_search_by_key(&(j, i), |edge| (edge.between[1], edge.between[0]))
    }

    fn add(&mut self, between: [usize; 2], pair: Pair) {
        let at = self.find(between).unwrap_or_else(|at| {
            self.edges.insert(at, Edge { between, number: 0, best: pair });
            at
        });
        let (edge, size) = (&mut self.edges[at], |pair: &Pair| (pair.number.abs(), pair.length));
        edge.number = gcd(edge.number, pair.number);
        edge.best = std::cmp::min_by_key(edge.best, pair, size);
    }

    /// In the order of their later components, and then of their earlier ones.
    pub fn links(&self, ring: Ring) -> Vec<Link> {
        let link =
            |&Edge { between, number, .. }| Link { between, number, vanishes: ring.reduce(number) == 0 };
        self.edges.iter().map(link).collect()
    }

    /// The rank of M: the size of a spanning forest of the links that do not vanish.
    pub fn hb1(&self, ring: Ring) -> usize {
        let mut trees = Partition::new(self.edges.last().map_or(0, |edge| edge.between[1] + 1));
        let links = self.links(ring).into_iter();
        links.filter(|link| !link.vanishes && trees.join(link.between[0], link.between[1])).count()
    }

    /// The non-zero diagonal of the Smith normal form of M over Z.
    pub fn invariant_factors(&self) -> Result<Vec<i64>> {
        let column = |&Edge { between: [i, j], number, .. }| {
            Chain::sum(Ring::Z, vec![(i as u32, if i == 0 { 0 } else { -number }), (j as u32, number)])
        };
        invariant_factors(Ring::Z, self.edges.iter().map(column).collect::<Result<_>>()?)
    }
}

impl PictureSpace {
    /// Two short white loops that show the link between two components, the lesser first, if there is one.
    pub fn linked_loops(&self, between: [usize; 2]) -> Result<Option<LinkedLoops>> {
        let graph = self.linking_graph()?;
        let Ok(at) = graph.find(between) else { return Ok(None) };
        let (loops, Pair { loops: [a, b], number, .. }) = (self.white_loops()?, graph.edges[at].best);
        let corner = if loops.adjacency().needs_one_voxel() { 0.5 } else { 0.0 };
        let place = |vertex: &Point| add(*vertex, TO_BLACK).map(|n| n as f32 - corner);
        let polygons = |n: usize, sign: i64| -> Result<_> {
            let walks = closed_walks(loops.adjacency(), &loops.tightened(n)?.times(Ring::Z, sign)?);
            Ok(walks.iter().map(|walk| walk.iter().map(place).collect()).collect())
        };
        let span = |component: usize| {
            let cavity = component.checked_sub(1).map(|k| self.cavities()[k]);
            let sides = cavity.map(|cavity| subtract(cavity.high, cavity.low).map(|n| n as usize + 1));
            sides.unwrap_or(self.picture.size()).into_iter().fold(0, usize::max)
        };
        let loops = [polygons(a, 1)?, polygons(b, number.signum())?];
        Ok(Some(LinkedLoops { loops, number: number.abs(), spans: between.map(span) }))
    }
}
