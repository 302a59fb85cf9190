//! f on edges: the class in H₁ of each edge, which is the values of all the basis cocycles on it.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::classes::{Class, Classes};
use crate::lattice::{
    Cell,
    thin::replay::{Replay, Vicinity},
    thin::table::Id,
    thin::thinning::Thinning,
};
use crate::{Chain, Error, Result, Ring, picture::bits::Bits};

/// The most edges that a set of cocycles may cover.
const MAX_SUPPORT: usize = 1 << 24;

/// f on the edges of the skeleton's complex, by back substitution.
pub(crate) struct Solution<'a> {
    thinning: &'a Thinning,
    pub classes: Classes,
    /// Eight places for each vertex, by the shape of the edge, then one for each new unknown.
    values: Vec<Class>,
}

impl<'a> Solution<'a> {
    /// From its `coordinates` on each of the presentation's generators. Given `edges` of the thinned
    /// complex, it solves for no more than they need.
    pub fn new(
        thinning: &'a Thinning,
        coordinates: &[Chain<usize>],
        edges: Option<&mut dyn Iterator<Item = Id>>,
    ) -> Result<Self> {
        let (table, h1) = (&thinning.table, &thinning.h1);
        let values = vec![Class::ZERO; 8 * table.vertex_count() + h1.unknowns.count()];
        let mut f = Solution { thinning, classes: Classes::new(), values };
        let needed = edges.map(|edges| f.dependencies(edges));
        let is_needed = |place: usize| needed.as_ref().is_none_or(|needed| needed.get(place));

        for (n, coordinates) in coordinates.iter().enumerate() {
            let place = h1
                .edges
                .get(n)
                .map_or_else(|| f.column(h1.unknowns.free[n - h1.edges.len()]), |&edge| f.place(edge));
            if is_needed(place) {
                f.values[place] = f.classes.store(coordinates.iter().map(|(i, c)| (i as u32, c)))?;
            }
        }
        for &(row, column) in h1.relations.pivots.iter().rev() {
            let (relation, place) = (&h1.relations.rows[row as usize], f.column(column));
            if is_needed(place) {
                let sign = -relation.coefficient(column);
                let parts: Vec<_> = relation.iter().map(|(x, c)| (f.values[f.column(x)], sign * c)).collect();
                f.values[place] = f.classes.combine(parts.into_iter())?;
            }
        }
        let collapsed = thinning.collapses.rules.iter().rev().take_while(|_| needed.is_none());
        for rule in h1.solved.iter().rev().chain(collapsed) {
            let place = f.place(rule.edge);
            if is_needed(place) {
                let parts = rule.terms().map(|(other, sign)| (f.of(other), sign));
                f.values[place] = f.classes.combine(parts.into_iter())?;
            }
        }
        Ok(f)
    }

    #[inline]
    pub fn of(&self, edge: Id) -> Class {
        self.values[self.place(edge)]
    }

    #[inline]
    fn place(&self, edge: Id) -> usize {
        8 * self.thinning.table.anchor(edge) + usize::from(self.thinning.table.shape(edge))
    }

    fn column(&self, column: u32) -> usize {
        let Thinning { table, h1, .. } = self.thinning;
        let after_the_edges = || 8 * table.vertex_count() + column as usize - h1.columns.len();
        h1.columns.get(column as usize).map_or_else(after_the_edges, |&edge| self.place(edge))
    }

    fn dependencies(&self, edges: &mut dyn Iterator<Item = Id>) -> Bits {
        let h1 = &self.thinning.h1;
        let mut needed = Bits::zeros(self.values.len());
        edges.for_each(|edge| needed.set(self.place(edge)));
        for rule in &h1.solved {
            if needed.get(self.place(rule.edge)) {
                rule.terms().iter().for_each(|&(other, _)| needed.set(self.place(other)));
            }
        }
        for &(row, column) in &h1.relations.pivots {
            if needed.get(self.column(column)) {
                h1.relations.rows[row as usize].cells().for_each(|x| needed.set(self.column(x)));
            }
        }
        needed
    }
}

/// f, or some of its coordinates, on all the edges of a picture's complex.
pub(crate) struct Annotation {
    pub classes: Classes,
    /// The edges where it is not zero.
    pub edges: FxHashMap<Cell, Class>,
}

impl Annotation {
    pub fn of_skeleton(thinning: &Thinning, coordinates: &[Chain<usize>]) -> Result<Annotation> {
        let (table, f) = (&thinning.table, Solution::new(thinning, coordinates, None)?);
        let places = f.values[..8 * table.vertex_count()].iter().enumerate();
        let support = places.filter(|(_, class)| **class != Class::ZERO);
        let edges = support
            .map(|(place, &class)| (table.cell(table.id(place / 8, place as u8 % 8)), class))
            .collect();
        Ok(Annotation { classes: f.classes, edges })
    }

    /// Carries f back to K(I) by undoing the peeling.
    pub fn of_picture(thinning: &Thinning, coordinates: &[Chain<usize>]) -> Result<Annotation> {
        let Annotation { mut classes, mut edges } = Annotation::of_skeleton(thinning, coordinates)?;
        let near = Vicinity::new(thinning.table.layout, edges.keys().copied());
        let replay = Replay::new(&thinning.peeling, thinning.table.adjacency, &thinning.peeling.skeleton);
        replay.backwards(near, |free, coface, near| {
            if free.dimension() != 1 {
                return Ok(());
            }
            let known = coface.faces().filter_map(|(edge, sign)| Some((*edges.get(&edge)?, sign)));
            let class = classes.combine(known)?;
            if class != Class::ZERO {
                edges.insert(free, class.signed(-coface.incidence(free)));
                near.include(free);
            }
            if edges.len() > MAX_SUPPORT {
                return Err(Error::TooManyCells { what: "the cocycles", limit: MAX_SUPPORT });
            }
            Ok(())
        })?;
        Ok(Annotation { classes, edges })
    }

    /// The class of a cycle.
    pub fn class(&self, cycle: &Chain<Cell>) -> Result<Chain<usize>> {
        let class = |edge| self.edges.get(&edge).copied().unwrap_or_default();
        cycle.map(Ring::Z, |edge| self.classes.terms(class(edge)).map(|(i, c)| (i as usize, c)))
    }

    /// The coordinates in `wanted`, each as a cocycle.
    pub fn cocycles(&self, wanted: Range<usize>) -> Result<Vec<Chain<Cell>>> {
        if self.edges.values().map(|&class| self.classes.terms(class).len() as u64).sum::<u64>()
            > MAX_SUPPORT as u64
        {
            return Err(Error::TooManyCells { what: "the cocycles", limit: MAX_SUPPORT });
        }
        let mut terms = vec![Vec::new(); wanted.len()];
        for (&edge, &class) in &self.edges {
            self.classes.terms(class).for_each(|(i, c)| terms[i as usize - wanted.start].push((edge, c)));
        }
        terms.into_iter().map(|terms| Chain::sum(Ring::Z, terms)).collect()
    }
}
