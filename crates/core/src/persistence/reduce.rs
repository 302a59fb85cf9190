//! Degree 1, by the standard reduction. Its rows are the critical edges that close a loop, and its
//! columns the critical faces that fill one, so the matrix is square and no column vanishes.
//!
//! A column slides only as far as its pivot, so a short bar costs little however large the volume.
//! It slides the rest of the way if it is ever added to another.

use super::{
    Progress,
    cycle::{Cycle, Rows, Stored},
    gradient::Gradient,
    order::Time,
    pairs::Pair,
};

const NO_ZERO_COLUMN: &str = "a face that seals no cavity fills a loop";

pub(super) fn tunnels(
    gradient: &Gradient,
    closing: &[Time],
    filling: &[Time],
    progress: Progress,
) -> Vec<Pair> {
    let (rows, mut store) = (Rows::new(closing), Vec::new());
    let [mut cycle, mut spare] = [(); 2].map(|()| Cycle::zero(gradient, &rows));
    let mut report = |done: usize| {
        if done.is_multiple_of(1024) {
            progress(done as f32 / (2 * filling.len()) as f32);
        }
    };

    // Each boundary as its pivot and the rest. They are made in the order of memory, for the cache's sake.
    let mut by_site: Vec<(u32, u32)> = filling.iter().map(|face| face.name()).zip(0..).collect();
    by_site.sort_unstable_by_key(|&(name, _)| name);
    // Among so many critical cells nothing slides far, and it is quicker to finish while the cache is warm.
    let is_noise = 16 * filling.len() > gradient.order.keys.len();
    let mut columns = vec![(0, Stored::default()); filling.len()];
    for (done, (name, n)) in by_site.into_iter().enumerate() {
        report(done);
        cycle.add_boundary(gradient.order.named(name));
        if is_noise {
            cycle.settle();
        }
        columns[n as usize] = (cycle.pop_pivot().expect(NO_ZERO_COLUMN), cycle.empty_into(&mut store));
    }

    // For each row, the rest of the column whose pivot it is.
    let mut rests: Vec<Option<Stored>> = vec![None; closing.len()];
    let reduce = |(done, (face, (mut pivot, mut rest))): (usize, (&Time, (usize, Stored)))| {
        report(filling.len() + done);
        if rests[pivot].is_some() {
            cycle.add(rest, &store);
            while let Some(other) = &mut rests[pivot] {
                if other.can_slide() {
                    spare.add(*other, &store);
                    spare.settle();
                    *other = spare.empty_into(&mut store);
                }
                cycle.add(*other, &store);
                pivot = cycle.pop_pivot().expect(NO_ZERO_COLUMN);
            }
            rest = cycle.empty_into(&mut store);
        }
        rests[pivot] = Some(rest);
        Pair::new(closing[pivot].site(), face.site())
    };
    filling.iter().zip(columns).enumerate().map(reduce).collect()
}
