//! The fundamental group of each piece: `sheets` reads a presentation off the spine, `tietze` makes it
//! small by the moves of `eliminate`, `shorten` and `whitehead`, and `loops` draws its generators.

mod eliminate;
mod loops;
mod presentation;
mod sheets;
mod shorten;
mod tietze;
mod whitehead;
mod word;

pub(super) use presentation::Presentation;
pub(super) use word::{Letter, Word, generator, letter};

use super::{
    source::{Catalogue, Spined},
    spine::Spine,
};
use crate::{Error, Result};

/// The fundamental groups of a space's pieces, in the order of its 0-cocycles. They serve every ring.
pub struct FundamentalGroups {
    pub(super) spine: Spine,
    pub(super) pieces: Vec<Presentation>,
    forest: Vec<Letter>,
}

impl FundamentalGroups {
    pub fn of(space: &impl Spined) -> Result<Self> {
        let catalogue = space.catalogue()?;
        let spine = Spine::of(&catalogue);
        let sheets::Unsimplified { presentation, forest, trees } = sheets::present(&spine);
        let mut roots = Vec::new();
        let tree_of = trees.into_labels(|root| {
            roots.push(catalogue.cell(spine.vertices[root]));
            roots.len() as u32 - 1
        });
        let piece_of = space.pieces_of(&roots)?;
        let piece = |edges: &Word| piece_of[tree_of[spine.head(edges[0])] as usize] as u32;
        let parts: Vec<u32> = presentation.generators.iter().map(piece).collect();

        // The small pieces go first, so that a huge one cannot use up their share of the work.
        let mut budget = presentation.budget();
        let mut pieces = presentation.split(&parts, roots.len());
        let mut smallest_first: Vec<_> = pieces.iter_mut().collect();
        smallest_first.sort_by_cached_key(|piece| piece.length());
        smallest_first.into_iter().for_each(|piece| *piece = std::mem::take(piece).simplified(&mut budget));
        Ok(FundamentalGroups { spine, pieces, forest })
    }

    /// The vertices that a generator passes, from its piece's base point back to it.
    pub fn generator<S: Spined>(&self, space: &S, piece: usize, index: usize) -> Result<Vec<S::Cell>> {
        let generators = self.pieces.get(piece).map_or(&[][..], |piece| &piece.generators);
        let edges = generators.get(index).ok_or(Error::NoSuchGenerator { degree: 1, index })?;
        let base = self.spine.head(-generators[0][0]);
        let (ids, catalogue) = (loops::closed(&self.spine, &self.forest, base, edges)?, space.catalogue()?);
        Ok(loops::tightened(space, ids.into_iter().map(|id| catalogue.cell(id)).collect()))
    }
}
