//! A discrete gradient on the whole lattice: the matching of each voxel's lower star.

use rustc_hash::FxHashMap;

use super::{
    Progress,
    column::Column,
    order::{Order, Time},
    star::{Matching, Pattern, Star},
};
use crate::{Error, Result, picture::bits::ones};

/// Noise has a critical edge or face for every second voxel, and a scan for one in a hundred.
const MAX_CRITICAL: usize = Column::MAX_LEN;

pub(super) struct Gradient<'a> {
    pub order: &'a Order,
    pub star: Star,
    /// One for each pattern that occurs, after an empty one for the outside.
    matchings: Vec<Matching>,
    /// By site.
    numbers: Vec<u16>,
    /// The critical edges, in order. Their cell numbers are those of the star.
    pub edges: Vec<Time>,
    /// The critical faces, in order. Their cell numbers count a matching's critical faces.
    pub faces: Vec<Time>,
}

impl<'a> Gradient<'a> {
    pub fn new(order: &'a Order, progress: Progress) -> Result<Gradient<'a>> {
        let star = Star::new(order);
        let (mut matchings, mut numbers) = (vec![Matching::default()], vec![0; order.keys.len()]);
        let (mut edges, mut faces) = (Vec::new(), Vec::new());
        let mut known = FxHashMap::<Pattern, u16>::default();
        let mut patterns = vec![0; order.size[0]];
        let rows = order.rows().len();
        for (row, start) in order.rows().enumerate() {
            if row % 1024 == 0 {
                progress(row as f32 / rows as f32);
            }
            find_earlier(&order.keys, &star, start, &mut patterns);
            let mut site = start;
            for run in patterns.chunk_by(|a, b| a == b) {
                let number = *known.entry(run[0]).or_insert_with(|| {
                    matchings.push(star.matching(run[0]));
                    matchings.len() as u16 - 1
                });
                let Matching { critical_edges, critical_faces, .. } = &matchings[usize::from(number)];
                let sites = site..site + run.len();
                site = sites.end;
                numbers[sites.clone()].fill(number);
                if *critical_edges != 0 || !critical_faces.is_empty() {
                    for time in sites.map(|site| order.time(site)) {
                        edges.extend(ones((*critical_edges).into()).map(|edge| time.with_cell(edge)));
                        faces.extend((0..critical_faces.len()).map(|n| time.with_cell(n)));
                    }
                }
            }
            if edges.len() + faces.len() > MAX_CRITICAL {
                return Err(Error::TooRough { limit: MAX_CRITICAL });
            }
        }
        edges.sort_unstable();
        faces.sort_unstable();
        Ok(Gradient { order, star, matchings, numbers, edges, faces })
    }

    #[inline]
    pub fn at(&self, site: usize) -> &Matching {
        &self.matchings[usize::from(self.numbers[site])]
    }

    #[inline]
    pub fn is_outside(&self, site: usize) -> bool {
        self.numbers[site] == 0
    }
}

/// The earlier neighbours of each voxel of a row. One neighbour at a time, the loops compile to SIMD.
fn find_earlier(keys: &[u32], star: &Star, start: usize, patterns: &mut [Pattern]) {
    patterns.fill(0);
    for &(place, offset) in &star.neighbours {
        let pairs = keys[start..].iter().zip(&keys[start.wrapping_add_signed(offset)..]);
        // Among equal keys the lesser site is the earlier.
        let tie = u32::from(offset < 0);
        for (pattern, (&own, &other)) in patterns.iter_mut().zip(pairs) {
            *pattern |= if other < own.wrapping_add(tie) { place } else { 0 };
        }
    }
    patterns.iter_mut().for_each(|pattern| *pattern = star.essential(*pattern));
}
