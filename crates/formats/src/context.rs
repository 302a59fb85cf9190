//! What a reader is told, and what it has to tell: its notes, and the parts that it chose among.

use crate::error::{Error, Question, Result, refuse};
use crate::limits::MAX_PARTS;
use crate::options::{Options, Part};
use crate::source::Details;
use crate::text::quoted;

pub struct Context<'a> {
    pub options: &'a Options,
    pub notes: Vec<String>,
    pub details: Details,
    /// The part that was asked for, until it is found.
    wanted: Option<&'a Part>,
}

impl<'a> Context<'a> {
    pub fn new(options: &'a Options) -> Self {
        Self { options, notes: Vec::new(), details: Details::default(), wanted: options.part.as_ref() }
    }

    /// Says a thing once, however many slices say it.
    pub fn note(&mut self, note: impl Into<String>) {
        let note = note.into();
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    /// Runs `read` on one of many slices or pages, which must not take the part for its own.
    pub fn for_slice<T>(&mut self, read: impl FnOnce(&mut Self) -> T) -> T {
        let kept = (self.wanted.take(), std::mem::take(&mut self.details.parts), self.details.part);
        let result = read(self);
        (self.wanted, self.details.parts, self.details.part) = kept;
        result
    }

    /// The part that was asked for, if any. Where choices nest, the outermost is the one on offer.
    pub fn asked_part(&mut self, names: &[String]) -> Result<Option<usize>> {
        if self.details.parts.len() > 1 {
            return Ok(None);
        }
        (self.details.parts, self.details.part) = (names.to_vec(), None);
        let Some(wanted) = self.wanted else { return Ok(None) };
        // A number passes an only part by, and goes on to that part's volumes.
        self.details.part =
            named(wanted, names).or(number(wanted).filter(|&n| names.len() > 1 && n < names.len()));
        match self.details.part {
            Some(_) => self.wanted = None,
            None if names.len() > 1 => return Err(unknown_part(wanted, names)),
            None => {}
        }
        Ok(self.details.part)
    }

    /// The segment that was asked for. With none, they are read together.
    pub fn segment(&mut self, names: &[String]) -> Result<Option<usize>> {
        self.details.has_whole = self.details.parts.len() <= 1 && names.len() > 1;
        self.asked_part(names)
    }

    /// The part that was asked for, or else the `usual` one. With neither, the caller has to choose.
    pub fn part(&mut self, names: &[String], usual: Option<usize>, plural: &str) -> Result<usize> {
        let is_on_offer = self.details.parts.len() <= 1;
        let Some(index) = self.asked_part(names)?.or(usual).or((names.len() == 1).then_some(0)) else {
            let error =
                Error::new(format!("There are {} {plural} to choose from: {}.", names.len(), all(names)));
            return Err(if is_on_offer {
                error.asking(Question::Part { names: names.to_vec() })
            } else {
                error
            });
        };
        if is_on_offer {
            self.details.part = Some(index);
        }
        Ok(index)
    }

    /// One of `count` parts that have only numbers: the first, unless another was asked for.
    pub fn one_of(&mut self, count: u64, noun: &str) -> Result<usize> {
        if count <= 1 {
            return Ok(0);
        }
        if count > MAX_PARTS as u64 {
            refuse!("The file has more {noun}s than the limit of {MAX_PARTS}.");
        }
        if !self.wants_part() {
            self.note(format!("This is the first of {count} {noun}s in the file."));
        }
        self.part(&(0..count).map(|index| format!("{noun} {index}")).collect::<Vec<_>>(), Some(0), noun)
    }

    pub fn wants_part(&self) -> bool {
        self.wanted.is_some()
    }

    /// Refuses a part that no reader has found. A file in one piece is its own part 0.
    pub fn finish(mut self) -> Result<(Vec<String>, Details)> {
        if let Some(wanted) = self.wanted.filter(|&wanted| number(wanted) != Some(0)) {
            return Err(unknown_part(wanted, &self.details.parts));
        }
        if self.details.parts.len() <= 1 {
            (self.details.parts, self.details.part) = (Vec::new(), None);
        }
        Ok((self.notes, self.details))
    }
}

fn named(wanted: &Part, names: &[String]) -> Option<usize> {
    let Part::Name(wanted) = wanted else { return None };
    let loosely = |name: &String| {
        let (name, wanted) = (name.to_lowercase(), wanted.to_lowercase());
        name == wanted || wanted.strip_suffix(".npy") == Some(&name)
    };
    names.iter().position(|name| name == wanted).or_else(|| names.iter().position(loosely))
}

fn number(wanted: &Part) -> Option<usize> {
    match wanted {
        Part::Number(number) => Some(*number as usize),
        Part::Name(name) => name.parse().ok(),
    }
}

fn unknown_part(wanted: &Part, names: &[String]) -> Error {
    let wanted = match wanted {
        Part::Number(number) => number.to_string(),
        Part::Name(name) => quoted(name),
    };
    Error::new(match names {
        [] => format!("There is no part {wanted}: the file is in one piece."),
        [only] => format!("There is no part {wanted}: the only one is {}.", quoted(only)),
        _ => format!("There is no part {wanted}. Counted from 0, there are {}.", all(names)),
    })
}

fn all(names: &[String]) -> String {
    const SHOWN: usize = 30;
    let shown: Vec<String> = names.iter().take(SHOWN).map(|name| quoted(name)).collect();
    match names.len().saturating_sub(SHOWN) {
        0 => shown.join(", "),
        more => format!("{} and {more} more", shown.join(", ")),
    }
}
