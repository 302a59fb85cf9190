//! Lists of points as people save them, CHomP's `.cub` included: any separator, brackets or none,
//! and perhaps a title and a header, which may name the columns.

mod columns;

use columns::Columns;

use crate::error::{Result, refuse};
use crate::limits::MAX_POINTS;
use crate::text::{self, Line, quoted};

pub const FLAT: &str = "The points have two coordinates, and are read as a flat picture.";

pub fn read(text: &str, notes: &mut Vec<String>) -> Result<Vec<[i64; 3]>> {
    let lines = text::lines(text).filter(|line| !line.text.trim_matches(is_punctuation).is_empty());
    let mut uncommented = lines.clone().filter(|&line| !is_comment(line));
    let header =
        uncommented.next().zip(uncommented.next()).filter(|&(line, next)| numbers_columns(line, next));
    let is_row =
        |line: Line| is_mostly_numbers(line) && header.is_none_or(|(header, _)| header.number != line.number);
    let start = |(previous, line): (Option<Line>, Line)| {
        let columns = previous.and_then(|header| Columns::named(header, line));
        (!is_comment(line) && (columns.is_some() || is_row(line))).then_some((line.number, columns))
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
    let mut body = lines.filter(|&line| line.number >= first && !is_comment(line));
    while let Some(line) = body.next() {
        if !points.is_empty()
            && is_summary(line)
            && body.clone().take(20).all(is_summary)
            && body.clone().nth(20).is_none()
        {
            notes.push(format!(
                "The table's summary is left out, from {} on line {}.",
                quoted(line.text),
                line.number
            ));
            break;
        }
        if columns.is_none() && line.text.starts_with(['0', '"']) && words(line.text) == ["0", "1", "2"] {
            notes.push("The first row, 0, 1, 2, is read as a point. If it is a header, take it out.".into());
        }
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

/// The header that pandas gives columns without names, over rows that also have an index.
fn numbers_columns(line: Line, next: Line) -> bool {
    let titles = words(line.text);
    (titles == ["0", "1", "2"] || titles == ["0", "1"] && line.text.starts_with([',', ';']))
        && words(next.text).len() == titles.len() + 1
}

/// A row such as "Total" or "Mean", under the rows that it sums up.
fn is_summary(line: Line) -> bool {
    const TITLES: &str = "total totals sum all mean average avg median sd std min max count";
    let words = before_comment(line).split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let mut words = words.filter(|word| word.starts_with(char::is_alphabetic));
    words.any(|word| TITLES.split(' ').any(|title| word.eq_ignore_ascii_case(title)))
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
    // A list may be assigned to a name.
    let assigned = before_comment(line).split_once('=').map(|halves| halves.1);
    let list = assigned
        .filter(|list| list.trim_start().starts_with(['(', '[', '{']))
        .unwrap_or(before_comment(line));
    Ok(list.split([')', ']', '}']).map(words).filter(|row| !row.is_empty()).collect())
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
