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
pub fn crossings<S: CellComplex>(
    space: &S,
    graph: &Graph<S::Cell>,
    fences: &[Fence; 2],
) -> Result<Vec<Crossing<S::Cell>>> {
    let cells = cells_on(space, graph, fences[0].edges()).into_iter();
    let all = cells.map(|cell| Ok(Crossing { cell, value: crossing(space, graph, fences, cell)? }));
    all.filter(|crossing| !matches!(crossing, Ok(Crossing { value: 0, .. }))).collect()
}

/// Where two leaning fences cut the same edges, keeps each to its own side of the other, as far as can be.
pub fn untangle<S: CellComplex>(space: &S, graph: &Graph<S::Cell>, fences: &mut [Fence; 2]) -> Result<()> {
    let mut is_open: Vec<bool> =
        (0..graph.edges.len()).map(|edge| fences.iter().all(|fence| fence.values[edge] != 0)).collect();
    let open = |cell, is_open: &[bool]| -> Vec<usize> {
        space.faces(cell).map(|(edge, _)| graph.number_of_edge(edge)).filter(|&edge| is_open[edge]).collect()
    };
    // From the end of the list: a stretch that they share is followed from one of its ends, if it has any.
    let cells = cells_on(space, graph, (0..is_open.len()).filter(|&edge| is_open[edge]));
    let (ends, mut waiting): (Vec<_>, Vec<_>) =
        cells.into_iter().partition(|&cell| open(cell, &is_open).len() == 1);
    waiting.extend(ends);
    while let Some(cell) = waiting.pop() {
        for edge in open(cell, &is_open) {
            is_open[edge] = false;
            if crossing(space, graph, fences, cell)? != 0 {
                fences.iter_mut().for_each(|fence| fence.lean[edge] *= -1.0);
            }
            waiting.extend(cells_on(space, graph, [edge].into_iter()));
        }
    }
    Ok(())
}

/// The 2-cells that have one of these edges.
fn cells_on<S: CellComplex>(
    space: &S,
    graph: &Graph<S::Cell>,
    edges: impl Iterator<Item = usize>,
) -> Vec<S::Cell> {
    let mut cells: Vec<_> =
        edges.flat_map(|edge| space.cofaces(graph.edges[edge])).map(|term| term.0).collect();
    cells.sort_unstable();
    cells.dedup();
    cells
}

/// Two chords of a disc cross if their ends alternate along its rim. So a cell's value is the sum of
/// the products of a cut by `a` and a later one by `b`, on one walk around it.
fn crossing<S: CellComplex>(
    space: &S,
    graph: &Graph<S::Cell>,
    [a, b]: &[Fence; 2],
    cell: S::Cell,
) -> Result<i64> {
    let (ring, mut passed, mut value) = (space.ring(), 0, 0);
    for (edge, sign) in rim(space, graph, cell) {
        let is_a_first = (a.cut(graph, edge) < b.cut(graph, edge)) == (sign > 0);
        let before = passed;
        passed = ring.add_product(passed, sign, a.values[edge])?;
        value = ring.add_product(value, if is_a_first { passed } else { before }, sign * b.values[edge])?;
    }
    Ok(value)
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
