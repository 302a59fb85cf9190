//! Lists of facets in GAP's notation: Lutz's `manifold_2_1=[[…]]`, `facets:=[[…]];` and simpcomp's
//! `c:=SCFromFacets([[…]]);`. A file may hold several.

use super::facets;
use crate::context::Context;
use crate::error::{Result, refuse};
use crate::limits::MAX_PARTS;
use crate::source::Facets;
use crate::text::{self, Line};

/// A list of lists, with what stands before it.
#[derive(Clone, Copy)]
struct List<'a> {
    name: &'a str,
    /// Whether only GAP would write it so. Python has `name = [[…]]` too.
    is_gap: bool,
    /// The lines before it.
    lines: usize,
    text: &'a str,
}

/// Without comments, and with the lines that a backslash breaks joined. A name may have a `#` in it.
fn cleaned(text: &str) -> String {
    let (mut cleaned, mut lines) = (String::new(), 0);
    for line in text::lines(text) {
        let starts_comment =
            |&at: &usize| !line.text[..at].ends_with(|c: char| c.is_alphanumeric() || c == '_');
        let end = line.text.match_indices('#').map(|found| found.0).find(starts_comment);
        if cleaned.ends_with('\\') {
            cleaned.pop();
        } else {
            cleaned.extend(std::iter::repeat_n('\n', line.number - 1 - lines));
            lines = line.number - 1;
        }
        cleaned.push_str(&line.text[..end.unwrap_or(line.text.len())]);
    }
    cleaned
}

fn lists(mut text: &str) -> impl Iterator<Item = List<'_>> {
    let mut lines = 0;
    std::iter::from_fn(move || {
        loop {
            let (before, rest) = text.split_at(text.find('[')?);
            let mut depth = 0;
            let closes = |c: char| {
                depth += i32::from(c == '[') - i32::from(c == ']');
                depth == 0
            };
            let (list, after) = rest.split_at(rest.find(closes).map_or(rest.len(), |end| end + 1));
            let start = lines + before.matches('\n').count();
            (text, lines) = (after, start + list.matches('\n').count());

            let before = before.trim_end();
            let functions =
                ["SCFromFacets", "SC", "MaximalSimplicesToSimplicialComplex", "SimplicialComplex"];
            let call = functions
                .iter()
                .find_map(|function| before.strip_suffix('(')?.trim_end().strip_suffix(function));
            let assigned = call.unwrap_or(before).trim_end().strip_suffix('=');
            if list[1..].trim_start().starts_with('[') && (call.is_some() || assigned.is_some()) {
                let target = assigned.unwrap_or_default();
                let name = target
                    .trim_end_matches(':')
                    .trim_end()
                    .rsplit(|c: char| c.is_whitespace() || c == ';')
                    .next();
                let is_gap = call.is_some() || target.ends_with(':');
                return Some(List { name: name.unwrap_or_default(), is_gap, lines: start, text: list });
            }
        }
    })
}

impl List<'_> {
    fn facets(self) -> Result<Vec<Vec<i64>>> {
        facets::rows(text::lines(self.text).map(|line| Line { number: line.number + self.lines, ..line }))
    }
}

pub fn recognise(head: &str) -> bool {
    let head = cleaned(head);
    lists(&head).next().is_some_and(|list| {
        let name = list.name.to_lowercase();
        let names = |words: &[&str]| words.iter().any(|word| name.contains(word));
        // The head may end inside the list.
        let whole_rows = format!("{}]", &list.text[..list.text.rfind(']').map_or(0, |end| end + 1)]);
        let rows = list.facets().or_else(|_| List { text: &whole_rows, ..list }.facets());
        let has_simplices = rows.is_ok_and(|rows| {
            facets::are_simplices(&rows) && rows.iter().flatten().all(|&vertex| vertex >= 0)
        });
        list.is_gap
            || names(&["manifold", "facet"])
            || has_simplices && !names(&["point", "pts", "vox", "coord", "xyz"])
    })
}

pub fn read(text: &str, context: &mut Context) -> Result<Facets> {
    let text = cleaned(text);
    let lists: Vec<List> = lists(&text).take(MAX_PARTS + 1).collect();
    if lists.len() > MAX_PARTS {
        refuse!("The file has more complexes than the limit of {MAX_PARTS}.");
    }
    let name = |(index, list): (usize, &List)| {
        if list.name.is_empty() { format!("complex {index}") } else { list.name.into() }
    };
    let names: Vec<String> = lists.iter().enumerate().map(name).collect();
    let mut called_facets = (0..names.len()).filter(|&index| names[index] == "facets");
    let usual = called_facets.next().filter(|_| called_facets.next().is_none());
    let facets = lists[context.part(&names, usual, "complexes")?].facets()?;
    if facets.is_empty() {
        refuse!("The list of facets is empty.");
    }
    Ok(Facets { facets, positions: None })
}
