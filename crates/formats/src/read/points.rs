//! Lists of points as people save them, CHomP's `.cub` included: any separator, brackets or none,
//! and perhaps a title and a header, which may name the columns.

use crate::error::{Result, refuse};

use crate::limits::MAX_POINTS;
use crate::text::{self, Line, quoted};

pub const FLAT: &str = "The points have two coordinates, and are read as a flat picture.";

/// How the coordinates are found in a row.
struct Columns {
    /// The one separator of a table with a header, whose other cells may be empty or hold words.
    separator: Option<char>,
    count: usize,
    /// The columns of x, y and perhaps z.
    axes: Vec<usize>,
}

pub fn read(text: &str, notes: &mut Vec<String>) -> Result<Vec<[i64; 3]>> {
    let lines = text::lines(text).filter(|line| !line.text.trim_matches(is_punctuation).is_empty());
    let start = |(previous, line): (Option<Line>, Line)| {
        let columns = previous.and_then(|header| Columns::named(header, line));
        (!is_comment(line) && (columns.is_some() || is_mostly_numbers(line)))
            .then_some((line.number, columns))
    };
    let previous = [None].into_iter().chain(lines.clone().map(Some));
    let Some((first, mut columns)) = previous.zip(lines.clone()).find_map(start) else {
        refuse!("No line holds a point, and the text is not recognised as any other format.");
    };
    let skipped = lines.clone().take_while(|line| line.number < first).filter(|&line| !is_comment(line));
    if let Some(last) = skipped.last() {
        notes.push(format!("The points start on line {first}, after {}.", quoted(last.text)));
    }

    let mut points = Vec::new();
    for line in lines.filter(|&line| line.number >= first && !is_comment(line)) {
        let separator = columns.as_ref().and_then(|columns| columns.separator);
        for row in rows(line, separator)? {
            let columns = match &mut columns {
                Some(columns) => columns,
                None => columns.insert(Columns::unnamed(line, row.len())?),
            };
            if points.len() == MAX_POINTS {
                refuse!("There are more points than the limit of {MAX_POINTS}. Save them as a .npy mask.");
            }
            points.push(columns.point(line, &row)?);
        }
    }
    if columns.as_ref().is_some_and(|columns| columns.axes.len() == 2) {
        notes.push(FLAT.into());
    }
    if columns.is_some_and(|columns| columns.count > columns.axes.len()) {
        notes.push("Every row is a black point: columns other than the coordinates are left out.".into());
    }
    Ok(points)
}

impl Columns {
    /// From a header that names the axes, if it fits the row below it.
    fn named(header: Line, row: Line) -> Option<Self> {
        const NAMES: [[&str; 3]; 4] =
            [["x", "y", "z"], ["i", "j", "k"], ["axis-0", "axis-1", "axis-2"], ["0", "1", "2"]];
        let titles = header.text.trim_start_matches(['#', '%', '/']).to_lowercase();
        let separator =
            ['\t', ';', '|', ','].into_iter().find(|&c| titles.contains(c) && row.text.contains(c));
        let titles = separator.map_or_else(|| words(&titles), |separator| cells(&titles, separator));
        let mut cells = rows(row, separator).ok()?.into_iter().next()?;
        // Under three titles, two numbers are a row that has lost a cell, and not a flat picture's.
        if cells.len() == 2 && titles.len() == 3 {
            cells.push("");
        }
        // R leaves the column of row names out of its header, and pandas leaves its title blank.
        let shift = cells.len().checked_sub(titles.len()).filter(|&shift| shift <= 1)?;
        let is_row_name =
            row.text.starts_with('"') || separator == Some('\t') && matches!(cells[0], "0" | "1");
        let column = |name: &str| {
            let names = |title: &&str| {
                *title == name || title.split([' ', '_', '.', '(', '[', ':']).any(|word| word == name)
            };
            titles.iter().position(names).map(|column| column + shift)
        };
        let mut axes =
            NAMES.iter().map(|names| names.iter().map_while(|name| column(name)).collect::<Vec<_>>());
        let axes = axes.find(|axes| axes.len() == 3 || axes.len() == 2 && cells.len() != 3)?;
        let distinct = (1..axes.len()).all(|axis| !axes[..axis].contains(&axes[axis]));
        let numeric = axes.iter().any(|&column| number(cells[column]).is_some());
        (distinct && numeric && (shift == 0 || is_row_name)).then_some(Self {
            separator,
            count: cells.len(),
            axes,
        })
    }

    fn unnamed(line: Line, count: usize) -> Result<Self> {
        match count {
            // Six columns are a point and its colour or its normal.
            2 | 3 | 6 => Ok(Self { separator: None, count, axes: (0..count.min(3)).collect() }),
            _ => Err(line.error(format!(
                "the number of values is {count}, and a point has 3. If three columns are the coordinates, \
                 name them x, y and z in a header"
            ))),
        }
    }

    fn point(&self, line: Line, row: &[&str]) -> Result<[i64; 3]> {
        let mut point = [0; 3];
        for (coordinate, cell) in point.iter_mut().zip(self.axes.iter().filter_map(|&column| row.get(column)))
        {
            let fault = |fault: &str| line.error(format!("{} {fault}", quoted(cell)));
            if cell.is_empty() {
                return Err(line.error("a coordinate is missing"));
            }
            if cell.contains(',') && cell.ends_with(",000") && !row.iter().all(|cell| cell.contains(',')) {
                return Err(fault(
                    "may have a decimal comma or a thousands separator. Save it without either",
                ));
            }
            let value = number(cell).ok_or_else(|| fault("is not a number"))?;
            *coordinate = whole(value).ok_or_else(|| match value.abs() < 1e15 {
                true => fault("is not a whole number, as a voxel's coordinates are"),
                false => fault("is past the limit of 10¹⁵ on a coordinate"),
            })?;
        }
        let is_short = self.axes.iter().any(|&column| column >= row.len());
        let is_long = row.iter().skip(self.count).any(|cell| !cell.is_empty());
        if is_short || is_long || self.separator.is_none() && row.len() != self.count {
            return Err(line.error(format!(
                "the number of values is {}, where the rows above have {}",
                row.len(),
                self.count
            )));
        }
        Ok(point)
    }
}

pub fn whole(value: f64) -> Option<i64> {
    (value.fract() == 0.0 && value.abs() < 1e15).then_some(value as i64)
}

/// Also takes a decimal comma, a typeset minus and Fortran's exponent.
fn number(cell: &str) -> Option<f64> {
    let plain = || cell.replace(',', ".").replace(['−', '–'], "-").replace(['d', 'D'], "e");
    cell.parse().or_else(|_| plain().parse()).ok().filter(|number: &f64| !number.is_nan())
}

fn is_separator(c: char) -> bool {
    c.is_whitespace() || matches!(c, ';' | '|' | ':' | '"' | '\'' | '(' | '[' | '{' | ')' | ']' | '}')
}

fn is_punctuation(c: char) -> bool {
    is_separator(c) || c == ','
}

/// A `#` opens a comment, unless it opens the error that a spreadsheet has left in a cell.
fn before_comment(line: Line<'_>) -> &str {
    const ERRORS: [&str; 7] = ["N/A", "REF!", "DIV/0!", "VALUE!", "NUM!", "NAME?", "NULL!"];
    match line.text.split_once('#') {
        Some((before, after)) if !ERRORS.iter().any(|error| after.starts_with(error)) => before,
        _ => line.text,
    }
}

/// A semicolon opens a comment in CHomP, and an empty cell in a spreadsheet.
fn is_comment(line: Line) -> bool {
    let is_row = || {
        line.text.matches(';').count() > 1
            && !line.text.contains('(')
            && words(line.text).iter().all(|word| number(word).is_some())
    };
    before_comment(line).is_empty()
        || line.text.starts_with('%')
        || line.text.starts_with("//")
        || line.text.starts_with(';') && !is_row()
}

/// Tells a row, even one with a slip in it, from a title and from the header that pandas numbers.
fn is_mostly_numbers(line: Line) -> bool {
    let words = words(before_comment(line));
    let numbers = words.iter().filter(|word| number(word).is_some()).count();
    numbers >= 2 && numbers * 2 > words.len() && line.text != ",0,1,2"
}

/// The rows on a line: one, or one for each pair of brackets.
fn rows(line: Line<'_>, separator: Option<char>) -> Result<Vec<Vec<&str>>> {
    if let Some(separator) = separator.filter(|_| !line.text.starts_with(['(', '[', '{'])) {
        return Ok(vec![cells(line.text, separator)]);
    }
    if line.text.starts_with("[(")
        && line.text.ends_with(")]")
        && !line.text.contains("),")
        && line.text.matches('(').count() == 2
    {
        return Err(line.error("there is a cell of CHomP. Only its full cubes, (x, y, z), are supported"));
    }
    Ok(before_comment(line).split([')', ']', '}']).map(words).filter(|row| !row.is_empty()).collect())
}

/// Splits at any separator. Commas are decimal where each stands alone inside a number, as in `3,0 4,0`.
fn words(text: &str) -> Vec<&str> {
    let words: Vec<&str> = text.split(is_separator).filter(|word| !matches!(*word, "" | ",")).collect();
    let is_number = |word: &&str| !word.starts_with(',') && !word.ends_with(',') && number(word).is_some();
    if !text.contains(',') || words.len() > 1 && words.iter().all(is_number) {
        return words;
    }
    text.split(is_punctuation).filter(|word| !word.is_empty()).collect()
}

/// Splits at one separator, except inside quotes.
fn cells(text: &str, separator: char) -> Vec<&str> {
    let mut inside_quotes = false;
    let splits = |c: char| {
        inside_quotes ^= c == '"';
        c == separator && !inside_quotes
    };
    text.split(splits)
        .map(|cell| cell.trim_matches(|c: char| c.is_whitespace() || c == '"' || c == '\''))
        .collect()
}
