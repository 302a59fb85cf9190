//! Degree 1, by the standard reduction. Its rows are the critical edges that close a loop, and its
//! columns the critical faces that fill one, so the matrix is square and no column vanishes.

use std::ops::Range;

use super::{
    Progress,
    boundary::{Boundaries, by_site},
    column::Column,
    gradient::Gradient,
    order::Time,
    pairs::Pair,
    part,
};

/// A stretch of the store of entries: a column's rows, last first.
#[derive(Clone, Copy, Default)]
struct Span(u32, u32);

impl Span {
    fn appended(entries: &mut Vec<u32>, append: impl FnOnce(&mut Vec<u32>)) -> Span {
        let start = entries.len();
        append(entries);
        Span(start as u32, entries.len() as u32)
    }

    fn range(self) -> Range<usize> {
        self.0 as usize..self.1 as usize
    }
}

pub(super) fn tunnels(gradient: &Gradient, closing: &[Time], filling: &[Time], progress: Progress) -> Vec<Pair> {
    let (mut entries, mut columns) = (Vec::new(), vec![Span::default(); filling.len()]);
    let mut boundaries = Boundaries::new(gradient, closing, &mut part(progress, 0.0, 0.4));
    for (done, (face, n)) in by_site(filling).enumerate() {
        if done % 4096 == 0 {
            progress(0.4 + 0.4 * done as f32 / filling.len() as f32);
        }
        columns[n] = Span::appended(&mut entries, |entries| boundaries.append(face, entries));
    }
    drop(boundaries);

    let (mut with_pivot, mut column) = (vec![None::<Span>; closing.len()], Column::zeros(closing.len()));
    let mut pairs = Vec::with_capacity(filling.len());
    for (done, (face, mut span)) in filling.iter().zip(columns).enumerate() {
        if done % 4096 == 0 {
            progress(0.8 + 0.2 * done as f32 / filling.len() as f32);
        }
        if with_pivot[entries[span.range()][0] as usize].is_some() {
            let mut term = Some(span);
            while let Some(span) = term {
                entries[span.range()].iter().for_each(|&row| column.flip(row as usize));
                term = column.last().and_then(|pivot| with_pivot[pivot]);
            }
            span = Span::appended(&mut entries, |entries| entries.extend(column.drain().map(|row| row as u32)));
        }
        let pivot = entries[span.range()][0] as usize;
        with_pivot[pivot] = Some(span);
        pairs.push(Pair::new(closing[pivot].site(), face.site()));
    }
    pairs
}
