//! A closed orientable surface, as a polygon with its sides glued in pairs, and its handles.
//!
//! Cut and paste brings the polygon's word to a product of commutators. In that basis the table of a
//! surface of genus g has g entries, which are known beforehand: the cutting waits until a chain needs it.

use std::sync::OnceLock;

use super::Matching;
use crate::{
    Chain, Error, Result, Ring,
    paper::{Poset, Simplex},
};

/// The most terms in the cycles of all the handles of one surface.
const MAX_TERMS: usize = 1 << 25;

/// Twice a letter's place among the surface's letters, plus 1 for its inverse.
type Side = u32;

/// Simplices here are generators of the Morse complex.
pub(super) struct Surface {
    pub triangle: Simplex,
    /// The critical edges on it, in order. In the new basis, numbers 2t and 2t + 1 stand for handle t.
    pub letters: Vec<Simplex>,
    word: Vec<Side>,
    scales: Vec<usize>,
    basis: OnceLock<Result<Vec<Cycle>>>,
}

/// A cycle of the new basis. It holds ±1 times the letter `pivot`, which no later one holds.
struct Cycle {
    pivot: usize,
    letters: Chain<u32>,
}

/// The ways across the change of basis.
#[derive(Clone, Copy)]
pub(super) enum Across {
    ChainToNew,
    ChainToOld,
    CochainToOld,
}

impl Surface {
    /// The surface that was collapsed from a critical triangle, if it is one and only touches the rest.
    pub fn around(poset: &Poset, matching: &Matching, triangle: Simplex) -> Option<Surface> {
        let sides = rim(poset, matching, triangle)?;
        let mut edges = Vec::from_iter(sides.iter().map(|side| side.0));
        edges.sort_unstable();
        edges.dedup();
        let side = |&(edge, sign): &(Simplex, i64)| {
            Some(2 * edges.binary_search(&edge).ok()? as Side + Side::from(sign < 0))
        };
        let word: Vec<Side> = sides.iter().map(side).collect::<Option<_>>()?;
        (word.len() == 2 * edges.len() && has_one_corner(&word)).then(|| Surface {
            triangle: matching.number(triangle),
            letters: edges.iter().map(|&edge| matching.number(edge)).collect(),
            scales: edges.iter().map(|&edge| matching.scales.of(edge)).collect(),
            word,
            basis: OnceLock::new(),
        })
    }

    /// Takes and gives a coefficient for each letter.
    pub fn carry(&self, ring: Ring, way: Across, mut given: Vec<i64>) -> Result<Vec<i64>> {
        let basis = self.basis.get_or_init(|| self.cut_handles()).as_ref().map_err(Error::clone)?;
        let mut carried = vec![0; given.len()];
        let add = |sum: &mut [i64], c: i64, cycle: &Cycle| {
            cycle.letters.iter().take_while(|_| c != 0).try_for_each(|(letter, n)| {
                ring.add_product(sum[letter as usize], c, n).map(|value| sum[letter as usize] = value)
            })
        };
        let sign = |cycle: &Cycle| cycle.letters.coefficient(cycle.pivot as u32);
        match way {
            Across::ChainToOld => {
                basis.iter().zip(given).try_for_each(|(cycle, c)| add(&mut carried, c, cycle))?
            }
            Across::ChainToNew => {
                for (cycle, c) in basis.iter().zip(&mut carried) {
                    *c = given[cycle.pivot] * sign(cycle);
                    add(&mut given, -*c, cycle)?;
                }
            }
            Across::CochainToOld => {
                for (cycle, value) in basis.iter().zip(given).rev().skip_while(|(_, value)| *value == 0) {
                    let less =
                        |rest, (letter, n): (u32, i64)| ring.add_product(rest, -n, carried[letter as usize]);
                    carried[cycle.pivot] = cycle.letters.iter().try_fold(value, less)? * sign(cycle);
                }
            }
        }
        Ok(carried)
    }

    /// a X b Y a⁻¹ Z b⁻¹ W is the handle of a − Y − Z and b + X + Y, beside the surface Z Y X W.
    /// Taking fine letters first keeps those sums short.
    fn cut_handles(&self) -> Result<Vec<Cycle>> {
        let (mut word, mut basis, mut terms) = (self.word.clone(), Vec::new(), 0);
        let (mut is_cut, mut counts) = (vec![false; self.letters.len()], vec![0; self.letters.len()]);
        let scale = |letter: u32| self.scales[letter as usize];
        let place =
            |word: &[Side], side| word.iter().position(|&other| other == side).expect("it is in the word");
        for fineness in 0..=self.scales.iter().copied().max().unwrap_or(0) {
            for a in (0..self.letters.len() as u32).filter(|&a| scale(a) == fineness) {
                if is_cut[a as usize] {
                    continue;
                }
                let start = place(&word, 2 * a);
                word.rotate_left(start);
                let a_back = place(&word, 2 * a + 1);
                let second = abelianised(&word[1..a_back], 1, &mut counts)?;
                let (b, sign) =
                    second.iter().min_by_key(|term| scale(term.0)).expect("the pairing is perfect");
                let b_out = place(&word, 2 * b + Side::from(sign < 0));
                let b_back = a_back + place(&word[a_back..], word[b_out] ^ 1);
                let first = abelianised(&word[b_out + 1..b_back], -1, &mut counts)?;
                terms += first.len() + second.len();
                if terms > MAX_TERMS {
                    return Err(Error::TooManyCells { what: "the basis of handles", limit: MAX_TERMS });
                }
                for (pivot, letters) in [(a as usize, first), (b as usize, second)] {
                    is_cut[pivot] = true;
                    basis.push(Cycle { pivot, letters });
                }
                let parts = [a_back + 1..b_back, b_out + 1..a_back, 1..b_out, b_back + 1..word.len()];
                word = parts.map(|part| &word[part]).concat();
            }
        }
        Ok(basis)
    }
}

/// The critical edges around the disc that the matching makes of a critical triangle, with their
/// directions. None if an edge that matters has other than two triangles.
fn rim(poset: &Poset, matching: &Matching, triangle: Simplex) -> Option<Vec<(Simplex, i64)>> {
    let sides = |triangle| [(2, 1), (0, 1), (1, -1)].map(|(i, sign)| (poset.facet(triangle, i), sign));
    let survives = |&(coface, _): &(Simplex, i64)| matching.step(coface) >= matching.collapses;
    let (mut rim, mut waiting) = (Vec::new(), Vec::from_iter(sides(triangle).into_iter().rev()));
    while let Some((edge, direction)) = waiting.pop() {
        let pair = matching.pairs.get(matching.step(edge));
        if pair.is_some_and(|pair| pair.coface == edge) {
            continue;
        } else if poset.cofaces(edge).len() != 2 && poset.cofaces(edge).filter(survives).count() != 2 {
            return None;
        }
        let Some(pair) = pair else {
            rim.push((edge, direction));
            continue;
        };
        // The edge gives way to the other two sides of its coface.
        let around = sides(pair.coface);
        let at = around.iter().position(|side| side.0 == edge)?;
        let [next, last] = [1, 2].map(|n| around[(at + n) % 3]);
        let is_against = direction != around[at].1;
        waiting.extend(if is_against {
            [last, next]
        } else {
            [next, last].map(|(edge, sign)| (edge, -sign))
        });
    }
    Some(rim)
}

/// Whether every letter comes once each way, and gluing them joins all the polygon's corners.
fn has_one_corner(word: &[Side]) -> bool {
    let mut places = vec![None; word.len()];
    word.iter().enumerate().for_each(|(at, &side)| places[side as usize] = Some(at));
    let Some(places) = places.into_iter().collect::<Option<Vec<_>>>() else { return false };
    let next = |&corner: &usize| Some((places[*word.get(corner)? as usize ^ 1] + 1) % word.len());
    std::iter::successors(Some(0), next).skip(1).take_while(|&corner| corner != 0).count() + 1 >= word.len()
}

/// c times the sum of some sides. `counts` is scratch space, and all zero between calls.
fn abelianised(sides: &[Side], c: i64, counts: &mut [i8]) -> Result<Chain<u32>> {
    sides.iter().for_each(|&side| counts[side as usize / 2] += 1 - 2 * (side % 2) as i8);
    let taken =
        sides.iter().map(|&side| (side / 2, c * i64::from(std::mem::take(&mut counts[side as usize / 2]))));
    Chain::sum(Ring::Z, taken.filter(|term| term.1 != 0))
}
