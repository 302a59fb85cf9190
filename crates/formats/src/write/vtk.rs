//! A complex and its generators as a legacy VTK file, for ParaView.
//!
//! Every cell of the complex is a VTK cell, and each term of a generator is one more, lying on top
//! of it. An array for each generator would need a number for each cell, and scans have thousands
//! of generators.

use std::{collections::HashMap, fmt::Write};

use voxcup_core::{Error, Result, report::Named};

use super::Origin;

#[cfg(test)]
mod tests;

/// About 130 MB of text.
const MAX_CELLS: usize = 3_000_000;
const MAX_TITLE: usize = 255;
const TETRAHEDRON: u8 = 10;

#[derive(Clone, Copy)]
enum Kind {
    Complex = 0,
    Cycle = 1,
    Cocycle = 2,
}

struct Row<C> {
    cell: C,
    kind: Kind,
    /// From 1, as on the page. A cell of the complex itself has 0.
    generator: usize,
    coefficient: i64,
}

fn rows<S: Named>(space: &S, limit: usize) -> Result<Vec<Row<S::Cell>>> {
    let too_many = Error::TooManyCells { what: "the VTK file", limit };
    if space.cell_counts().iter().sum::<u64>() > limit as u64 {
        return Err(too_many);
    }
    let of_dimension = |q| space.cells().filter(move |&cell| space.dimension(cell) == q);
    let cells = (0..space.cell_counts().len()).flat_map(of_dimension);
    let mut rows: Vec<_> =
        cells.map(|cell| Row { cell, kind: Kind::Complex, generator: 0, coefficient: 0 }).collect();
    for (degree, betti) in space.betti().into_iter().enumerate() {
        for (kind, basis) in [
            (Kind::Cycle, space.cycles(degree, 0..betti)?),
            (Kind::Cocycle, space.cocycles(degree, 0..betti)?),
        ] {
            for (generator, chain) in (1..).zip(basis) {
                if rows.len() + chain.len() > limit {
                    return Err(too_many);
                }
                rows.extend(chain.iter().map(|(cell, coefficient)| Row {
                    cell,
                    kind,
                    generator,
                    coefficient,
                }));
            }
        }
    }
    Ok(rows)
}

/// VTK's number for a cell, after putting its vertices in VTK's order.
fn cell_type(dimension: usize, vertices: &mut Vec<usize>) -> u8 {
    let (number, order): (u8, &[usize]) = match (dimension, vertices.len()) {
        (0, _) => return 1,
        (1, _) => return 3,
        (2, 3) => return 5,
        (3, 4) => return TETRAHEDRON,
        (2, _) => (9, &[0, 2, 3, 1]),
        (3, _) => (12, &[0, 4, 6, 2, 1, 5, 7, 3]),
        // VTK has no simplex above the tetrahedron, so these are only sets of vertices.
        _ => return 2,
    };
    *vertices = order.iter().map(|&corner| vertices[corner]).collect();
    number
}

fn left_handed([origin, ends @ ..]: [[f64; 3]; 4]) -> bool {
    let [a, b, c] = ends.map(|end| [0, 1, 2].map(|k| end[k] - origin[k]));
    let term = |i: usize, j: usize, k: usize| a[i] * (b[j] * c[k] - b[k] * c[j]);
    term(0, 1, 2) + term(1, 2, 0) + term(2, 0, 1) < 0.0
}

/// Appends a line. Writing to a string cannot fail.
macro_rules! put {
    ($text:expr, $($line:tt)*) => {{ let _ = writeln!($text, $($line)*); }};
}

/// The complex and all its generators, in the picture's coordinates times its spacing.
pub fn vtk<S: Named>(space: &S, spacing: [f64; 3], origin: &Origin) -> Result<String> {
    let corner = space.as_picture().map_or([0; 3], |space| space.picture().coordinates([0; 3]));
    let place =
        |position: [f32; 3]| [0, 1, 2].map(|k| (corner[k] as f64 + f64::from(position[k])) * spacing[k]);
    let rows = rows(space, MAX_CELLS)?;
    let vertices = &rows[..space.cell_counts()[0] as usize];
    let numbers: HashMap<_, _> = vertices.iter().zip(0..).map(|(row, number)| (row.cell, number)).collect();

    let mut text = String::from("# vtk DataFile Version 3.0\n");
    let mut title = format!("kind: 0 complex, 1 cycle, 2 cocycle. {origin}");
    while title.len() > MAX_TITLE {
        title.pop();
    }
    put!(text, "{title}");
    put!(text, "ASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS {} double", vertices.len());
    let points: Vec<_> =
        vertices.iter().map(|row| place(space.position(row.cell).unwrap_or_default())).collect();
    for [x, y, z] in &points {
        put!(text, "{x} {y} {z}");
    }

    let size: usize = rows.iter().map(|row| 1 + space.vertices(row.cell).count()).sum();
    put!(text, "CELLS {} {size}", rows.len());
    let mut types = String::new();
    for row in &rows {
        let mut corners: Vec<usize> = space.vertices(row.cell).map(|vertex| numbers[&vertex]).collect();
        let number = cell_type(space.dimension(row.cell), &mut corners);
        // VTK gives a left-handed tetrahedron a negative volume. Only a generator needs the vertices' order.
        if number == TETRAHEDRON
            && row.generator == 0
            && left_handed([0, 1, 2, 3].map(|k| points[corners[k]]))
        {
            corners.swap(2, 3);
        }
        put!(types, "{number}");
        let list: Vec<_> = corners.iter().map(usize::to_string).collect();
        put!(text, "{} {}", list.len(), list.join(" "));
    }
    put!(text, "CELL_TYPES {}\n{types}CELL_DATA {}\nFIELD cells 5", rows.len(), rows.len());

    let mut array = |name: &str, number: &str, value: &dyn Fn(&Row<S::Cell>) -> Result<i64>| -> Result<()> {
        put!(text, "{name} 1 {} {number}", rows.len());
        for row in &rows {
            put!(text, "{}", value(row)?);
        }
        Ok(())
    };
    array("kind", "int", &|row| Ok(row.kind as i64))?;
    array("dimension", "int", &|row| Ok(space.dimension(row.cell) as i64))?;
    array("generator", "int", &|row| Ok(row.generator as i64))?;
    array("coefficient", "double", &|row| Ok(row.coefficient))?;
    array("thinned", "int", &|row| Ok(space.survives(row.cell)?.into()))?;
    Ok(text)
}
