//! f and φ on one chain: letting it flow along the collapses, and keeping the cells that it sweeps.

use rustc_hash::FxHashMap;

use crate::lattice::{
    Cell,
    cup::annotation::Solution,
    thin::replay::{Replay, Vicinity},
    thin::table::Id,
    thin::thinning::Thinning,
};
use crate::{Chain, Picture, Result, Ring};

/// For a cycle z, at every moment z = chain + ∂ swept.
pub(crate) struct Flow<'a> {
    thinning: &'a Thinning,
    ring: Ring,
    chain: FxHashMap<Cell, i64>,
    swept: Vec<(Cell, i64)>,
}

impl<'a> Flow<'a> {
    /// Carries a chain of K(I) to the thinned complex.
    pub fn thin(
        picture: &Picture,
        thinning: &'a Thinning,
        ring: Ring,
        chain: &Chain<Cell>,
    ) -> Result<Flow<'a>> {
        let mut flow = Flow { thinning, ring, chain: chain.iter().collect(), swept: Vec::new() };
        let near = Vicinity::new(picture.layout, chain.cells());
        Replay::new(&thinning.peeling, thinning.table.adjacency, picture).forwards(
            near,
            |free, coface, near| {
                if flow.collapse(free, coface)? {
                    coface.faces().for_each(|(face, _)| near.include(face));
                }
                Ok(())
            },
        )?;
        flow.follow(thinning.collapses.free.iter().copied())?;
        Ok(flow)
    }

    pub fn chain(&self) -> Result<Chain<Cell>> {
        Chain::sum(self.ring, self.chain.iter().map(|(&cell, &c)| (cell, c)))
    }

    /// The class of the 1-cycle.
    pub fn class(&self) -> Result<Chain<usize>> {
        let edges =
            self.chain()?.map(self.ring, |edge| self.thinning.table.find(edge).map(|edge| (edge, 1)))?;
        let coordinates = self.thinning.coordinates(0..self.thinning.h1.rank());
        let f = Solution::new(self.thinning, &coordinates, Some(&mut edges.cells()))?;
        edges.map(self.ring, |edge| f.classes.terms(f.of(edge)).map(|(n, c)| (n as usize, c)))
    }

    /// A 2-chain that the 1-cycle bounds, if there is one.
    pub fn filling(mut self) -> Result<Option<Chain<Cell>>> {
        let (table, h1) = (&self.thinning.table, &self.thinning.h1);
        self.follow(h1.solved.iter().map(|rule| rule.edge))?;
        // The seed of a sheet, swept by hand, takes the rest of the sheet with it on a second flow.
        for (&seed, c) in h1.seeds.iter().zip(self.in_relations()?) {
            if c != 0 {
                self.sweep(table.cell(seed), c)?;
            }
        }
        self.follow(h1.solved.iter().map(|rule| rule.edge))?;
        self.chain()?.is_empty().then(|| Chain::sum(self.ring, self.swept)).transpose()
    }

    /// The multiples of the sheets' relations that clear the pivots from the chain.
    fn in_relations(&self) -> Result<Vec<i64>> {
        let (ring, h1) = (self.ring, &self.thinning.h1);
        let coefficient = |&edge: &Id| self.chain.get(&self.thinning.table.cell(edge)).copied().unwrap_or(0);
        let mut rest: Vec<i64> =
            h1.columns.iter().map(coefficient).chain(vec![0; h1.unknowns.count()]).collect();
        let mut multiples = vec![0; h1.relations.rows.len()];
        for &(row, column) in &h1.relations.pivots {
            let relation = &h1.relations.rows[row as usize];
            let c = rest[column as usize] * relation.coefficient(column);
            multiples[row as usize] = c;
            for (x, a) in relation.iter().take_while(|_| c != 0) {
                rest[x as usize] = ring.add_product(rest[x as usize], -c, a)?;
            }
        }
        for &(target, c, source) in h1.relations.additions.iter().rev() {
            multiples[source as usize] =
                ring.add_product(multiples[source as usize], c, multiples[target as usize])?;
        }
        Ok(multiples)
    }

    fn follow(&mut self, mut free: impl Iterator<Item = Id>) -> Result<()> {
        let table = &self.thinning.table;
        free.try_for_each(|cell| self.collapse(table.cell(cell), table.cell(table.partner(cell).0)).map(drop))
    }

    /// Pushes the chain off a free face, and tells whether it was on it.
    fn collapse(&mut self, free: Cell, coface: Cell) -> Result<bool> {
        self.chain.remove(&coface);
        let Some(&c) = self.chain.get(&free) else { return Ok(false) };
        self.sweep(coface, c * coface.incidence(free))?;
        Ok(true)
    }

    fn sweep(&mut self, cell: Cell, c: i64) -> Result<()> {
        self.swept.push((cell, c));
        for (face, sign) in cell.faces() {
            match self.ring.add_product(self.chain.get(&face).copied().unwrap_or(0), -c, sign)? {
                0 => self.chain.remove(&face),
                value => self.chain.insert(face, value),
            };
        }
        Ok(())
    }
}
