//! Both thinnings of a picture, from K(I) down to a basis of H₁.

use std::sync::OnceLock;

use super::{
    collapse::{Sequence, thin},
    forest::Forest,
    peel::Peeling,
    presentation::Presentation,
    table::Table,
};
use crate::lattice::{
    Adjacency, Cell, betti::cavity::Cavity, cup::annotation::Annotation, cup::walls::Walls,
    generators::basis::ShortBasis,
};
use crate::{Chain, Picture, Result, Ring};

pub(crate) struct Thinning {
    pub peeling: Peeling,
    /// The complex of the peeling's skeleton.
    pub table: Table,
    pub collapses: Sequence,
    pub walls: Walls,
    pub h1: Presentation,
    /// A better basis than the presentation's, where one is worth finding.
    short: Option<ShortBasis>,
    forest: OnceLock<Forest>,
}

impl Thinning {
    pub fn new(picture: &Picture, adjacency: Adjacency, cavities: &[Cavity]) -> Result<Thinning> {
        let peeling = Peeling::new(picture, adjacency);
        let mut table = Table::new(&peeling.skeleton, adjacency)?;
        let collapses = thin(&mut table);
        let walls = Walls::new(&peeling.skeleton, &table, cavities);
        let h1 = Presentation::new(&mut table, &walls.holes)?;
        Ok(Thinning { peeling, table, collapses, walls, h1, short: None, forest: OnceLock::new() })
    }

    /// Changes to a basis of short cycles, if there are few enough for someone to look at them all.
    pub fn shortened(mut self) -> Result<Thinning> {
        let rank = self.h1.rank();
        if ShortBasis::is_affordable(rank, self.table.vertex_count()) {
            let cycles = (0..rank).map(|n| self.cycle(n)).collect::<Result<_>>()?;
            let f = Annotation::of_skeleton(&self, 0..rank)?;
            self.short = Some(ShortBasis::new(&self.peeling.skeleton, self.table.adjacency, &f, cycles)?);
        }
        Ok(self)
    }

    /// The presentation's generator n, in the final basis.
    pub fn coordinates(&self, n: usize) -> impl Iterator<Item = (usize, i64)> + '_ {
        let changed = self.short.iter().flat_map(move |short| short.coordinates[n].iter());
        changed.chain(self.short.is_none().then_some((n, 1)))
    }

    /// Basis cycle n, on the skeleton.
    pub fn cycle(&self, n: usize) -> Result<Chain<Cell>> {
        if let Some(short) = &self.short {
            return Ok(short.cycles[n].clone());
        }
        let forest = self.forest.get_or_init(|| Forest::new(&self.table));
        forest.close(&self.table, &self.h1.generator(n)?)?.map(Ring::Z, |edge| [(self.table.cell(edge), 1)])
    }
}
