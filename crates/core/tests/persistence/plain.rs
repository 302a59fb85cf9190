//! Persistence as the textbook has it: list every cell, sort them, and reduce the boundary matrix.

use std::collections::{BTreeMap, BTreeSet};

use voxcup_core::{Adjacency, Cell, Point};

/// The voxels of a box, x fastest.
pub fn points(size: [usize; 3]) -> impl Iterator<Item = Point> + Clone {
    let [nx, ny, nz] = size.map(|n| n as i32);
    (0..nx * ny * nz).map(move |n| [n % nx, n / nx % ny, n / nx / ny])
}

/// The sorted ends of the bars of each degree, as voxels turn black in rising order of height.
pub fn plain_bars(
    size: [usize; 3],
    adjacency: Adjacency,
    height: impl Fn(Point) -> f64,
) -> [Vec<(f64, f64)>; 3] {
    let inside = |point: Point| (0..3).all(|axis| (0..size[axis] as i32).contains(&point[axis]));
    let enters = |point| if inside(point) && !height(point).is_nan() { height(point) } else { f64::INFINITY };
    let either = if adjacency == Adjacency::TwentySix { f64::min } else { f64::max };
    let time = |cell: Cell| cell.voxels().map(enters).reduce(either).unwrap();

    let mut level: BTreeSet<Cell> = points(size.map(|n| n + 1)).map(|p| Cell::vertex(adjacency, p)).collect();
    let mut cells = Vec::new();
    while !level.is_empty() {
        level.retain(|&cell| time(cell) < f64::INFINITY);
        cells.extend(level.iter().map(|&cell| (time(cell), cell.dimension(), cell)));
        level = level.iter().flat_map(|cell| cell.cofaces()).map(|(coface, _)| coface).collect();
    }
    cells.sort_by(|a, b| a.partial_cmp(b).unwrap());
    let numbers: BTreeMap<Cell, usize> = cells.iter().enumerate().map(|(n, &(.., cell))| (cell, n)).collect();

    let mut with_pivot: Vec<Option<BTreeSet<usize>>> = vec![None; cells.len()];
    let mut deaths = BTreeMap::new();
    for (n, &(time, _, cell)) in cells.iter().enumerate() {
        let mut column: BTreeSet<usize> = cell.faces().map(|(face, _)| numbers[&face]).collect();
        while let Some(other) = column.last().and_then(|&pivot| with_pivot[pivot].as_ref()) {
            column = &column ^ other;
        }
        deaths.insert(
            column.last().copied().unwrap_or(n),
            if column.is_empty() { f64::INFINITY } else { time },
        );
        if let Some(&pivot) = column.last() {
            with_pivot[pivot] = Some(column);
        }
    }
    let mut bars: [Vec<(f64, f64)>; 3] = Default::default();
    for (birth, death) in deaths.into_iter().filter(|&(birth, death)| cells[birth].0 < death) {
        bars[cells[birth].1].push((cells[birth].0, death));
    }
    bars.iter_mut().for_each(|bars| bars.sort_by(|a, b| a.partial_cmp(b).unwrap()));
    bars
}
