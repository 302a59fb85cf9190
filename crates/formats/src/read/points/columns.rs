//! Which columns of a table are the coordinates.

use super::{cells, number, rows, whole, words};
use crate::error::Result;
use crate::text::{Line, quoted};

/// How the coordinates are found in a row.
pub struct Columns {
    /// The one separator of a table with a header, whose other cells may be empty or hold words.
    pub separator: Option<char>,
    pub count: usize,
    /// The columns of x, y and perhaps z.
    pub axes: Vec<usize>,
}

impl Columns {
    /// From a header that names the axes, if it fits the row below it.
    pub fn named(header: Line, row: Line) -> Option<Self> {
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
        let is_untitled = |title: &str| title.is_empty() || title == "unnamed: 0";
        let has_index = shift == 1
            || titles.split_first().is_some_and(|(first, rest)| is_untitled(first) && !rest.contains(&""));
        let data: Vec<usize> = (usize::from(has_index)..cells.len()).collect();
        let named = |count: usize| {
            let mut axes =
                NAMES.iter().map(|names| names.iter().map_while(|name| column(name)).collect::<Vec<_>>());
            axes.find(|axes| axes.len() == count)
        };
        let with_slice = || {
            let slice = column("slice")?;
            let others: Vec<usize> = data.iter().copied().filter(|&column| column != slice).collect();
            let by_rows = || Some(vec![column("row")?, column("col").or(column("column"))?]);
            let plane = named(2).or((others.len() == 2).then_some(others)).or_else(by_rows)?;
            Some([plane, vec![slice]].concat())
        };
        let after_index = has_index && (data.len() == 3 || data.len() == 2 && shift == 0);
        let axes = named(3)
            .or_else(with_slice)
            .or_else(|| named(2).filter(|_| data.len() != 3 && (shift == 0 || data.len() > 3)))
            .or_else(|| after_index.then(|| data.clone()))?;
        let distinct = (1..axes.len()).all(|axis| !axes[..axis].contains(&axes[axis]));
        let numeric = axes.iter().any(|&column| number(cells[column]).is_some());
        (distinct && numeric && (shift == 0 || is_row_name)).then_some(Self {
            separator,
            count: cells.len(),
            axes,
        })
    }

    pub fn unnamed(line: Line, count: usize) -> Result<Self> {
        match count {
            // Six columns are a point and its colour or its normal.
            2 | 3 | 6 => Ok(Self { separator: None, count, axes: (0..count.min(3)).collect() }),
            _ => Err(line.error(format!(
                "the number of values is {count}, and a point has 3. If three columns are the coordinates, \
                 name them x, y and z in a header"
            ))),
        }
    }

    pub fn point(&self, line: Line, row: &[&str]) -> Result<[i64; 3]> {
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
