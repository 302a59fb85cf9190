//! Where two fences cross.

use super::{Fence, Graph};
use crate::{Result, space::CellComplex};

/// A 2-cell in which two fences cross, and how often, with signs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Crossing<C> {
    pub cell: C,
    pub value: i64,
}

/// As a 2-cochain, the crossings are cohomologous to the cup product of the two cocycles.
///
/// Two chords of a disc cross if their ends alternate along its rim. So a cell's value is the sum of
/// the products of a cut by `a` and a later one by `b`, on one walk around it.
pub fn crossings<S: CellComplex>(
    space: &S,
    graph: &Graph<S::Cell>,
    [a, b]: &[Fence; 2],
) -> Result<Vec<Crossing<S::Cell>>> {
    let ring = space.ring();
    let mut cells: Vec<_> =
        a.edges().flat_map(|edge| space.cofaces(graph.edges[edge])).map(|term| term.0).collect();
    cells.sort_unstable();
    cells.dedup();
    let mut found = Vec::new();
    for cell in cells {
        let (mut passed, mut value) = (0, 0);
        for (edge, sign) in rim(space, graph, cell) {
            let is_a_first = (a.cut(graph, edge) < b.cut(graph, edge)) == (sign > 0);
            let before = passed;
            passed = ring.add_product(passed, sign, a.values[edge])?;
            value =
                ring.add_product(value, if is_a_first { passed } else { before }, sign * b.values[edge])?;
        }
        found.extend((value != 0).then_some(Crossing { cell, value }));
    }
    Ok(found)
}

/// The edges of a 2-cell with their signs, in the order of a walk around it.
fn rim<S: CellComplex>(space: &S, graph: &Graph<S::Cell>, cell: S::Cell) -> Vec<(usize, i64)> {
    let mut sides: Vec<_> =
        space.faces(cell).map(|(edge, sign)| (graph.number_of_edge(edge), sign)).collect();
    let end = |(edge, sign): (usize, i64), last: bool| graph.ends[edge][usize::from((sign > 0) == last)];
    for k in 1..sides.len() {
        let next = (k..sides.len()).find(|&n| end(sides[n], false) == end(sides[k - 1], true));
        sides.swap(k, next.unwrap_or(k));
    }
    sides
}
