//! Both thinnings of a picture, from K(I) down to a basis of H₁.

use std::{ops::Range, sync::OnceLock};

use super::{
    collapse::{Sequence, thin},
    forest::Forest,
    peel::Peeling,
    presentation::Presentation,
    table::{Id, Table},
};
use crate::lattice::{
    Adjacency, Cell, betti::cavity::Cavity, cup::annotation::Annotation, cup::walls::Walls,
    generators::basis::ShortBasis,
};
use crate::{Chain, Result, Ring};

pub(crate) struct Thinning {
    pub peeling: Peeling,
    /// The complex of the peeling's skeleton.
    pub table: Table,
    pub collapses: Sequence,
    pub walls: Walls,
    pub h1: Presentation,
    /// A better basis than the presentation's, where one is worth finding.
    short: OnceLock<Result<ShortBasis>>,
    forest: OnceLock<Forest>,
}

impl Thinning {
    /// Goes on from a peeling. It finds the walls of `cavities`: all the picture's, or none.
    pub fn new(peeling: Peeling, adjacency: Adjacency, cavities: &[Cavity]) -> Result<Thinning> {
        let mut table = Table::new(&peeling.skeleton, adjacency)?;
        let collapses = thin(&mut table);
        let walls = Walls::new(&peeling.skeleton, &table, cavities);
        let h1 = Presentation::new(&mut table, &walls.holes)?;
        Ok(Thinning { peeling, table, collapses, walls, h1, short: OnceLock::new(), forest: OnceLock::new() })
    }

    /// Changes to a basis of short cycles, if there are few enough for someone to look at them all.
    pub fn shortened(&self) -> Result<&Thinning> {
        let rank = self.h1.rank();
        let shorten = || {
            let cycles = (0..rank).map(|n| self.cycle(n)).collect::<Result<_>>()?;
            let f = Annotation::of_skeleton(self, &self.coordinates(0..rank))?;
            ShortBasis::new(&self.peeling.skeleton, self.table.adjacency, &f, cycles)
        };
        if ShortBasis::is_affordable(rank, self.table.vertex_count()) {
            self.short.get_or_init(shorten).as_ref().map_err(Clone::clone)?;
        }
        Ok(self)
    }

    /// Each of the presentation's generators in the final basis, as far as that is `wanted`.
    pub fn coordinates(&self, wanted: Range<usize>) -> Vec<Chain<usize>> {
        let of_generator = |n: usize| match self.short.get() {
            Some(Ok(short)) => short.coordinates[n].restricted(|n| wanted.contains(&n)),
            _ if wanted.contains(&n) => Chain::of(n),
            _ => Chain::default(),
        };
        (0..self.h1.rank()).map(of_generator).collect()
    }

    /// Basis cycle n, on the skeleton.
    pub fn cycle(&self, n: usize) -> Result<Chain<Cell>> {
        if let Some(Ok(short)) = self.short.get() {
            return Ok(short.cycles[n].clone());
        }
        self.closed_generator(n)?.map(Ring::Z, |edge| [(self.table.cell(edge), 1)])
    }

    /// The presentation's generator n, closed into a cycle by the forest.
    pub fn closed_generator(&self, n: usize) -> Result<Chain<Id>> {
        self.forest.get_or_init(|| Forest::new(&self.table)).close(&self.table, &self.h1.generator(n)?)
    }
}
