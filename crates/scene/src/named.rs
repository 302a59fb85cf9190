//! Chains that come with a request, their cells named by their vertices as in a report.

use voxcup_core::{Chain, Error, Result, report::Vertex, space::Embedded};

use crate::{Terms, drawing::Drawing};

/// Finds the vertex of a space that has a name.
pub(crate) type Lookup<'a, C> = &'a dyn Fn(Vertex) -> Option<C>;

pub(crate) fn vertices<C>(names: &[Vertex], vertex: Lookup<C>) -> Result<Vec<C>> {
    names.iter().map(|&name| vertex(name).ok_or(Error::NotACycle)).collect()
}

impl<S: Embedded> Drawing<'_, S> {
    pub fn chain_of(&self, terms: &Terms, vertex: Lookup<S::Cell>) -> Result<Chain<S::Cell>> {
        let term = |(c, names): &(i64, Vec<Vertex>)| {
            let (cell, sign) = self.spanned(&vertices(names, vertex)?).ok_or(Error::NotACycle)?;
            Ok((cell, sign * c))
        };
        Chain::sum(self.space.ring(), terms.iter().map(term).collect::<Result<Vec<_>>>()?)
    }

    /// The cell with these vertices, and the sign of the permutation that puts them in its order.
    fn spanned(&self, vertices: &[S::Cell]) -> Option<(S::Cell, i64)> {
        let place = |vertex| vertices.iter().position(|&other| other == vertex);
        let mut cell = *vertices.first()?;
        while self.space.vertices(cell).count() < vertices.len() {
            cell =
                self.cofaces(cell).find(|&above| self.space.vertices(above).all(|v| place(v).is_some()))?;
        }
        let order: Vec<_> = self.space.vertices(cell).map(place).collect();
        let swaps: usize =
            (0..order.len()).map(|n| order[..n].iter().filter(|&&a| a > order[n]).count()).sum();
        Some((cell, if swaps.is_multiple_of(2) { 1 } else { -1 }))
    }
}
