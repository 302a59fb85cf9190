//! Rows of numbers as the facets of a complex, CHomP's `.simp` included: one to a line, or in brackets.

use crate::error::{Error, Question, Result, refuse};
use crate::limits::MAX_TRIANGLES;
use crate::source::Facets;
use crate::text::{self, Line, quoted};
use crate::volume::Volume;

const BRACKETS: [char; 6] = ['(', '[', '{', '}', ']', ')'];

/// A label that JavaScript holds exactly.
pub fn vertex(number: f64) -> Option<i64> {
    (number.fract() == 0.0 && number.abs() < 2f64.powi(53)).then_some(number as i64)
}

fn is_separator(c: char) -> bool {
    c.is_whitespace() || matches!(c, ',' | ';' | '|' | '"' | '\'')
}

pub fn read(text: &str, notes: &mut Vec<String>) -> Result<Facets> {
    let is_comment = |line: &Line| line.text.starts_with([';', '%']) || line.text.starts_with("//");
    let is_title = |line: &Line| {
        let words =
            line.text.split(|c| is_separator(c) || BRACKETS.contains(&c)).filter(|word| !word.is_empty());
        let (numbers, all) =
            (words.clone().filter(|word| word.parse::<f64>().is_ok()).count(), words.count());
        line.text.starts_with(',') || numbers < all && 2 * numbers <= all
    };
    let mut lines = text::statements(text).filter(|line| !is_comment(line)).peekable();
    let header = std::iter::from_fn(|| lines.next_if(is_title)).last();
    let mut facets = rows(lines)?;
    if let Some(header) = header {
        notes.push(format!("The facets start after {}, on line {}.", quoted(header.text), header.number));
        // An untitled first column is an index.
        let has_index = header.text.starts_with(',') && !header.text.ends_with(',');
        if has_index && facets.iter().all(|facet| facet.len() > 1) {
            facets.iter_mut().for_each(|facet| _ = facet.remove(0));
        }
    }
    if facets.len() > 2
        && facets[0] == [facets.len() as i64 - 1]
        && facets[1..].iter().all(|facet| facet.len() > 1)
    {
        notes.push("The first row is taken for the number of facets.".into());
        facets.remove(0);
    }
    if facets.is_empty() {
        refuse!("No line holds a facet.");
    }
    Ok(Facets { facets, positions: None })
}

/// A row ends at a bracket, or at the end of a line that is outside all brackets.
pub fn rows<'a>(lines: impl Iterator<Item = Line<'a>>) -> Result<Vec<Vec<i64>>> {
    let (mut facets, mut row, mut depth) = (Vec::new(), Vec::new(), 0usize);
    for line in lines {
        for piece in line.text.split_inclusive(BRACKETS) {
            let inner = piece.trim_end_matches(BRACKETS);
            for word in inner.split(is_separator).filter(|word| !word.is_empty()) {
                let label = word.parse().or_else(|_| word.replace('−', "-").parse()).ok().and_then(vertex);
                row.push(
                    label.ok_or_else(|| {
                        line.error(format!("{} is not a vertex's whole number", quoted(word)))
                    })?,
                );
            }
            match &piece[inner.len()..] {
                "" if depth > 0 => continue,
                "" => {}
                "(" | "[" | "{" => depth += 1,
                _ => {
                    depth = depth
                        .checked_sub(1)
                        .ok_or_else(|| line.error("a bracket closes that was not opened"))?
                }
            }
            facets.extend((!row.is_empty()).then(|| std::mem::take(&mut row)));
            check_count(facets.len())?;
        }
    }
    if depth > 0 { Err(Error::cut_short("a list of facets")) } else { Ok(facets) }
}

fn check_count(facets: usize) -> Result<()> {
    if facets > MAX_TRIANGLES {
        refuse!("There are more facets than the limit of {MAX_TRIANGLES}.");
    }
    Ok(())
}

/// The rows `a[x, :]` of an array with two axes.
pub fn of_array(array: &Volume) -> Result<Facets> {
    let [rows, columns, 1] = array.size else {
        refuse!("Only an array with two axes can be read as rows of facets.")
    };
    check_count(rows.max(rows * columns / 4))?;
    let Some(labels) = array.values.numbers().map(vertex).collect::<Option<Vec<i64>>>() else {
        refuse!("The array holds other numbers than whole ones, so its rows are no facets.");
    };
    let facets = (0..rows).map(|row| labels[row..].iter().copied().step_by(rows).collect()).collect();
    Ok(Facets { facets, positions: None })
}

pub fn are_simplices(facets: &[Vec<i64>]) -> bool {
    let is_simplex =
        |facet: &Vec<i64>| facet.len() <= 32 && (1..facet.len()).all(|at| !facet[..at].contains(&facet[at]));
    facets.iter().all(is_simplex)
}

/// Adds to an `error` in reading points that the same rows would do as facets.
pub fn offered(error: Error, facets: Result<Facets>) -> Error {
    match facets {
        Ok(Facets { facets, .. }) if facets.len() > 1 && are_simplices(&facets) => {
            Error::new(format!("{error} The rows could be read as the facets of a complex."))
                .asking(Question::Complex)
        }
        _ => error,
    }
}

/// Whether the triples are triangles with two at every edge.
pub fn form_closed_surface(triples: &[[i64; 3]]) -> bool {
    if !(4..=MAX_TRIANGLES).contains(&triples.len())
        || triples.iter().any(|[a, b, c]| a == b || b == c || c == a)
    {
        return false;
    }
    let sides = triples.iter().flat_map(|&[a, b, c]| [(a, b), (b, c), (c, a)]);
    let mut edges: Vec<(i64, i64)> = sides.map(|(a, b)| (a.min(b), a.max(b))).collect();
    edges.sort_unstable();
    edges.chunk_by(|one, other| one == other).all(|edge| edge.len() == 2)
}
