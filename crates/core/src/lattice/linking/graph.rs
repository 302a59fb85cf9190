//! The linking graph: which white components are linked with which, and by what number.

use super::loops::{TO_BLACK, WhiteLoops};
use crate::{
    Chain, Result, Ring,
    algebra::{Partition, gcd, invariant_factors},
    lattice::Cell,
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
}

/// A loop in each of two white components. They are cycles of the white voxels' complex, under the
/// dual adjacency, in the picture's indices; those of the outside may leave its box by one voxel.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LinkedLoops {
    pub loops: [Chain<Cell>; 2],
    /// Their linking number: a positive multiple of the link's, and nearly always the same.
    pub number: i64,
}

/// The white components of a picture, joined where they are linked.
///
/// The columns of M span the same lattice as the vectors `number` · (eᵢ − eⱼ), one for each link,
/// where e₀ = 0. So the graph has all the invariants of M, over every ring.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct LinkingGraph {
    links: Vec<Link>,
    /// For each link, the white loops with the least linking number, and among those the shortest.
    pairs: Vec<Pair>,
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
        let (mut graph, mut own) = (LinkingGraph::default(), 0);
        let lengths: Vec<usize> = (0..loops.count()).map(|n| loops.length(n)).collect();
        for a in 0..loops.count() {
            if a > 0 && loops.components[a - 1] != loops.components[a] {
                own = graph.links.len();
            }
            let numbers = loops.linking_numbers(a)?;
            for (b, number) in numbers.iter().map(|(b, number)| (b as usize, number)) {
                let between = [b, a].map(|n| loops.components[n] as usize);
                graph.add(own, between, Pair { loops: [b, a], number, length: lengths[a] + lengths[b] });
            }
            keep(a, &numbers)?;
        }
        Ok(graph)
    }

    /// The links from `own` on are those of the later component.
    fn add(&mut self, own: usize, between: [usize; 2], pair: Pair) {
        let at = own + self.links[own..].partition_point(|link| link.between[0] < between[0]);
        if self.links.get(at).is_none_or(|link| link.between != between) {
            self.links.insert(at, Link { between, number: 0 });
            self.pairs.insert(at, pair);
        }
        self.links[at].number = gcd(self.links[at].number, pair.number);
        let size = |pair: Pair| (pair.number.abs(), pair.length);
        if size(pair) < size(self.pairs[at]) {
            self.pairs[at] = pair;
        }
    }

    /// In the order of their later components, and then of their earlier ones.
    pub fn links(&self) -> &[Link] {
        &self.links
    }

    /// The rank of M: the size of a spanning forest of the links whose number is not zero in a ring.
    pub fn hb1(&self, ring: Ring) -> usize {
        let mut trees = Partition::new(self.links.last().map_or(0, |link| link.between[1] + 1));
        let seen = self.links.iter().filter(|link| ring.reduce(link.number) != 0);
        seen.filter(|link| trees.join(link.between[0], link.between[1])).count()
    }

    /// The non-zero diagonal of the Smith normal form of M over Z.
    pub fn invariant_factors(&self) -> Result<Vec<i64>> {
        let column = |&Link { between: [i, j], number }: &Link| {
            Chain::sum(Ring::Z, vec![(i as u32, if i == 0 { 0 } else { -number }), (j as u32, number)])
        };
        invariant_factors(Ring::Z, self.links.iter().map(column).collect::<Result<_>>()?)
    }

    pub(crate) fn linked_loops(&self, loops: &WhiteLoops, link: usize) -> Result<LinkedLoops> {
        let Pair { loops: [a, b], number, .. } = self.pairs[link];
        let placed =
            |n: usize, sign: i64| loops.tightened(n)?.map(Ring::Z, |edge| [(edge.moved(TO_BLACK), sign)]);
        Ok(LinkedLoops { loops: [placed(a, 1)?, placed(b, number.signum())?], number: number.abs() })
    }
}
