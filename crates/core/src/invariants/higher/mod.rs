//! The fundamental group, and what it shows that the ring does not.
//!
//! The thinned complex, or `spine`, gives each piece's `group`. From its relators come the `bar` ranks and
//! the `alexander` polynomial, and from cochains on the spine the `massey` products. Whatever is given is
//! exact; whatever would pass a limit is left out, with the reason.
//!
//! ```
//! use voxcup_core::{Adjacency, Picture, PictureSpace, Ring, invariants::higher::{GroupKind, Higher}};
//!
//! let solid = Picture::from_fn([7, 7, 3], |[x, y, _]| (x, y) != (3, 3))?;
//! let torus = Higher::of(&PictureSpace::new(solid.hollow(), Adjacency::Fourteen, Ring::Z)?)?;
//! assert_eq!((torus.groups[0].kind, torus.bar_ranks), (Some(GroupKind::FreeAbelian), vec![2, 3, 4, 5]));
//! # Ok::<(), voxcup_core::Error>(())
//! ```

mod alexander;
mod bar;
mod budget;
mod difference;
mod group;
mod massey;
mod report;
mod source;
mod spine;

use bar::Bar;
use budget::{Budget, within_limits};
pub use difference::Difference;
pub use group::FundamentalGroups;
use group::Presentation;
pub use massey::TripleProduct;
pub use report::{Group, GroupKind, Higher, MasseyEntry, Omission, Omitted};
pub use source::Spined;
use spine::Spine;

use crate::{Result, Ring};

/// The largest whole number that JSON carries exactly.
const MAX_WHOLE: i64 = (1 << 53) - 1;
/// The most letters that the relators of a result may have together.
const MAX_LETTERS: usize = 1 << 22;

impl Higher {
    pub fn of(space: &impl Spined) -> Result<Higher> {
        Higher::from_groups(space, &FundamentalGroups::of(space)?)
    }

    /// For a space whose groups are known.
    pub fn from_groups<S: Spined>(space: &S, groups: &FundamentalGroups) -> Result<Higher> {
        let mut higher = Higher {
            groups: Vec::new(),
            bar_ranks: Vec::new(),
            massey: None,
            massey_rank: None,
            left_out: Vec::new(),
        };
        let (bar, hb1) = (Bar::new(space.ring(), &groups.pieces)?, space.cup_matrix()?.hb1);
        higher.add_groups(&groups.pieces)?;
        let ranks = bar.ranks()?.unwrap_or_else(|| vec![bar.free_rank(1), bar.free_rank(2) - hb1 as i128]);
        higher.add_ranks(&ranks);
        if hb1 > 0 {
            let reason = "A product of two 1-cocycles is not zero, so triple products are not given: they would be \
                          undefined, or depend on choices.";
            higher.leave_out(Omitted::Massey, reason.into());
        } else if space.betti()[2] == 0 || ranks.get(2) == Some(&bar.free_rank(3)) {
            // Their rank is b₁³ − d₃.
            (higher.massey, higher.massey_rank) = (Some(Vec::new()), Some(0));
        } else {
            higher.add_massey(space, &groups.spine)?;
        }
        Ok(higher)
    }

    fn add_groups(&mut self, pieces: &[Presentation]) -> Result<()> {
        let (mut room, mut budget) = (MAX_LETTERS, Budget(alexander::MAX_STEPS));
        for piece in pieces {
            let length = piece.length();
            let relators = (length <= room).then(|| piece.relators.clone());
            if relators.is_some() {
                room -= length;
            } else {
                let reason =
                    format!("Some relators are left out: a result lists at most {MAX_LETTERS} letters.");
                self.leave_out(Omitted::Relators, reason);
            }
            let alexander = self.polynomial(piece, &mut budget)?;
            self.groups.push(Group {
                generators: piece.generators.len(),
                relators,
                relator_count: piece.relators.len(),
                length,
                kind: GroupKind::of(piece),
                polynomial_of: alexander.as_deref().and_then(alexander::knot_with).map(String::from),
                alexander,
            });
        }
        Ok(())
    }

    fn polynomial(&mut self, piece: &Presentation, budget: &mut Budget) -> Result<Option<Vec<i64>>> {
        if piece.generators.len() > piece.relators.len() + 1 || piece.first_homology(Ring::Z)? != (1, true) {
            return Ok(None);
        }
        let polynomial = within_limits(alexander::polynomial(piece, budget))?;
        if polynomial.is_none() {
            self.leave_out(
                Omitted::Alexander,
                past_limit("An Alexander polynomial is", "it", alexander::MAX_STEPS),
            );
        }
        Ok(polynomial)
    }

    fn add_ranks(&mut self, ranks: &[i128]) {
        self.bar_ranks = ranks.iter().map_while(|&d| (d <= MAX_WHOLE.into()).then_some(d as i64)).collect();
        let (what, they) = match self.bar_ranks.len() {
            4 => return,
            3 => ("d₄ is", "it"),
            _ => ("d₃ and d₄ are", "they"),
        };
        let reason = if self.bar_ranks.len() < ranks.len() {
            format!("{what} left out: {they} would pass 2^53, the limit on a number in a result.")
        } else {
            past_limit(what, they, bar::MAX_STEPS)
        };
        self.leave_out(Omitted::BarRanks, reason);
    }

    fn add_massey<S: Spined>(&mut self, space: &S, spine: &Spine) -> Result<()> {
        let (b1, most) = (space.betti()[1], massey::MAX_COCYCLES);
        let reason = if b1 > most {
            format!("Triple products are left out: there are {b1} 1-cocycles, and the limit is {most}.")
        } else {
            match within_limits(massey::products(space, spine))? {
                Some(Some((entries, rank))) => {
                    (self.massey, self.massey_rank) = (Some(entries), Some(rank));
                    return Ok(());
                }
                Some(None) => "Triple products are left out: torsion makes some of their values fractions. \
                               Choose a prime, such as Z3."
                    .into(),
                None => past_limit("Triple products are", "they", massey::MAX_STEPS),
            }
        };
        self.leave_out(Omitted::Massey, reason);
        Ok(())
    }

    fn leave_out(&mut self, field: Omitted, reason: String) {
        if self.left_out.iter().all(|known| known.field != field) {
            self.left_out.push(Omission { field, reason });
        }
    }
}

fn past_limit(what: &str, they: &str, steps: usize) -> String {
    format!("{what} left out: {they} would pass the limit of 2^{} steps of arithmetic.", steps.ilog2())
}
