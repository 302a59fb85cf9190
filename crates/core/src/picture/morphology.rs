//! New pictures from old: the skin, the complement, the filling, a part.

use super::{Layout, Picture, Point, add, bits, block};
use crate::{Adjacency, Error, Grid, PictureSpace, Result, Ring};

impl Picture {
    /// The skin: the black voxels that touch a white one, even at a corner, so that the skin is
    /// closed under every adjacency. A solid of genus g that is thick enough leaves a surface of genus g.
    pub fn hollow(&self) -> Picture {
        let steps: Vec<Point> = match self.grid {
            Grid::Cubic => block().collect(),
            Grid::Bcc => Adjacency::Fourteen.neighbours().collect(),
        };
        let mut skin = self.clone();
        for w in self.layout.words().filter(|&w| self.bits.words[w] != 0) {
            skin.bits.words[w] &= !self.interior(64 * w, steps.iter().copied());
        }
        skin
    }

    /// Of the 64 voxels from `site` on, those from which every step leads to black.
    #[inline]
    pub(crate) fn interior(&self, site: usize, steps: impl Iterator<Item = Point>) -> u64 {
        steps.fold(!0, |all, step| all & self.bits.window(site.wrapping_add_signed(self.layout.offset(step))))
    }

    /// The white voxels of the box, once it is padded with one layer on every side.
    pub fn complement(&self) -> Result<Picture> {
        self.copy([-1; 3], self.size().map(|n| n + 2), true)
    }

    /// The complement of a picture that is one voxel thick, padded only within its plane.
    pub fn flat_complement(&self) -> Result<Picture> {
        let size = self.size();
        let across = size.iter().rposition(|&side| side == 1).ok_or(Error::NotFlat(size))?;
        let padding = [0, 1, 2].map(|axis| usize::from(axis != across));
        self.copy(padding.map(|n| -(n as i32)), [0, 1, 2].map(|axis| size[axis] + 2 * padding[axis]), true)
    }

    /// The picture with its cavities, as they are under an adjacency, turned black.
    pub fn fill(&self, adjacency: Adjacency) -> Result<Picture> {
        let mut filled = self.clone();
        for (first, length) in PictureSpace::new(self.clone(), adjacency, Ring::Z2)?.cavity_runs() {
            let start = self.layout.site(first);
            (start..start + length).for_each(|site| filled.bits.flip(site));
        }
        Ok(filled)
    }

    /// The corners of the part of a box that lies in the picture's.
    pub(crate) fn clamp(&self, low: Point, high: Point) -> [Point; 2] {
        [low.map(|n| n.max(0)), [0, 1, 2].map(|axis| high[axis].min(self.size()[axis] as i32 - 1))]
    }

    /// The part of the picture from `low` to `high`, both included and both in the box.
    pub(crate) fn crop(&self, low: Point, high: Point) -> Result<Picture> {
        self.copy(low, [0, 1, 2].map(|axis| (high[axis] - low[axis] + 1) as usize), false)
    }

    /// The picture or its complement, padded with one layer on every side, even past the limit on voxels.
    pub(crate) fn padded(&self, inverted: bool) -> Result<Picture> {
        Ok(self.copy_to([-1; 3], Layout::of_any_volume(self.size().map(|n| n as u64 + 2))?, inverted))
    }

    fn copy(&self, low: Point, size: [usize; 3], inverted: bool) -> Result<Picture> {
        Ok(self.copy_to(low, Layout::new(size.map(|n| n as u64))?, inverted))
    }

    fn copy_to(&self, low: Point, layout @ Layout { size, .. }: Layout, inverted: bool) -> Picture {
        let origin = [0, 1, 2].map(|axis| self.origin[axis] + i64::from(low[axis]));
        let mut copy = Picture { layout, bits: bits::Bits::zeros(layout.len()), origin, grid: self.grid };
        let flip = if inverted { !0 } else { 0 };
        for row in copy.layout.rows() {
            let (from, to) = (self.layout.site(add(row, low)), copy.layout.site(row));
            for x in (0..size[0]).step_by(64) {
                copy.bits.paint(to + x, (self.bits.window(from + x) ^ flip) & bits::first(size[0] - x));
            }
        }
        copy
    }
}
