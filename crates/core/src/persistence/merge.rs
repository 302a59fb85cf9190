//! Degrees 0 and 2, by union-find: pieces merge as time runs, and cavities as it runs backwards.

use super::{gradient::Gradient, order::Time, pairs::Pair, star::Matching};

/// The site that stands for all the outside.
const OUTSIDE: usize = 1;

/// Sets of voxels, each named by its eldest. A voxel starts in the set of its neighbour along the
/// gradient, so only the paths that are asked about are ever followed.
struct Basins<'a, F> {
    gradient: &'a Gradient<'a>,
    /// By site; 0 until it is known.
    parents: &'a mut [u32],
    step: F,
}

impl<F: Fn(&Matching) -> Option<isize>> Basins<'_, F> {
    #[inline]
    fn parent(&self, site: usize) -> usize {
        match self.parents[site] {
            0 if self.gradient.is_outside(site) => OUTSIDE,
            0 => site.wrapping_add_signed((self.step)(self.gradient.at(site)).unwrap_or(0)),
            parent => parent as usize,
        }
    }

    #[inline]
    fn find(&mut self, mut site: usize) -> usize {
        let (mut root, mut above) = (site, self.parent(site));
        while above != root {
            self.parents[root] = above as u32;
            (root, above) = (above, self.parent(above));
        }
        while site != root {
            site = std::mem::replace(&mut self.parents[site], root as u32) as usize;
        }
        root
    }

    /// Merges two sets, if they are two, and gives the eldest voxel of the one that ends.
    #[inline]
    fn merge(&mut self, sites: [usize; 2], is_elder: impl Fn(Time, Time) -> bool) -> Option<usize> {
        let (a, b) = (self.find(sites[0]), self.find(sites[1]));
        let time = |site| self.gradient.order.time(site);
        let (elder, younger) = if is_elder(time(a), time(b)) { (a, b) } else { (b, a) };
        (a != b).then(|| {
            self.parents[younger] = elder as u32;
            younger
        })
    }
}

/// The pairs of degree 0, and the critical edges that join no pieces, so that each closes a loop.
pub(super) fn pieces(gradient: &Gradient, parents: &mut [u32]) -> (Vec<Pair>, Vec<Time>) {
    let mut basins = Basins { gradient, parents, step: |matching: &Matching| matching.down };
    let (mut pairs, mut closing) = (Vec::new(), Vec::new());
    for &edge in &gradient.edges {
        let ends = [edge.site(), edge.site().wrapping_add_signed(gradient.star.neighbours[edge.cell()].1)];
        match basins.merge(ends, |a, b| a < b) {
            Some(minimum) => pairs.push(Pair::new(minimum, edge.site())),
            None => closing.push(edge),
        }
    }
    (pairs, closing)
}

/// The pairs of degree 2, and the critical faces that seal no cavity, so that each fills a loop.
pub(super) fn cavities(gradient: &Gradient, parents: &mut [u32]) -> (Vec<Pair>, Vec<Time>) {
    let mut basins = Basins { gradient, parents, step: |matching: &Matching| matching.up };
    let (mut pairs, mut filling) = (Vec::new(), Vec::new());
    for &face in gradient.faces.iter().rev() {
        let (_, sides) = gradient.at(face.site()).critical_faces[face.cell()];
        match basins.merge(sides.map(|side| face.site().wrapping_add_signed(side)), |a, b| a > b) {
            Some(maximum) => pairs.push(Pair::new(face.site(), maximum)),
            None => filling.push(face),
        }
    }
    filling.reverse();
    (pairs, filling)
}
