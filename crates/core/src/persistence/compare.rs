//! Where two pictures of one size differ in topology.
//!
//! Each grows from what they share, in the filtrations A ∩ B ⊂ A and A ∩ B ⊂ B. The births and deaths
//! of the second step are the places where it departs from the other.

use super::{Direction, Progress, check_size, order::Order, pairs::lives, part};
use crate::{Adjacency, Error, Picture, Point, Result};

/// What a voxel that only one picture has does to the shared part.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "lowercase"))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub enum Change {
    /// It makes a piece, closes a loop or seals a cavity.
    Birth,
    /// It joins two pieces, or fills a tunnel or a cavity.
    Death,
}

/// A place where one picture changes the topology of the shared part.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Departure {
    /// Which picture has the voxel: 0 or 1.
    pub picture: usize,
    pub degree: usize,
    pub change: Change,
    /// The voxel's indices.
    #[cfg_attr(feature = "typescript", tsify(type = "[number, number, number]"))]
    pub at: Point,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Comparison {
    /// Of each picture.
    pub betti: [[usize; 3]; 2],
    /// The number of voxels that are black in each picture and not in the other.
    pub only: [usize; 2],
    /// The number of voxels that are black in both.
    pub shared: usize,
    pub departures: Vec<Departure>,
}

pub fn compare(pictures: [&Picture; 2], adjacency: Adjacency, progress: Progress) -> Result<Comparison> {
    const SHARED: u8 = 0;
    const OWN: u8 = 1;
    const WHITE: u8 = 2;
    let [size, other_size] = pictures.map(Picture::size);
    if size != other_size {
        return Err(Error::DifferentSizes(size, other_size));
    }
    check_size(size.map(|n| n as u64))?;
    let (masks, mut comparison) = (pictures.map(Picture::to_mask), Comparison::default());
    for picture in 0..2 {
        let level = |(&own, &other): (&u8, &u8)| WHITE - own - (own & other);
        let levels: Vec<u8> = masks[picture].iter().zip(&masks[1 - picture]).map(level).collect();
        comparison.only[picture] = levels.iter().filter(|&&level| level == OWN).count();
        comparison.shared = pictures[picture].count() - comparison.only[picture];
        let order = Order::new(size, &levels, Direction::Below, adjacency)?;
        let from = picture as f32 / 2.0;
        for (degree, lives) in lives(&order, &mut part(progress, from, from + 0.5))?.into_iter().enumerate() {
            let level = |voxel: Point| levels[order.index(voxel)];
            for (birth, death) in lives.into_iter().filter(|&(birth, _)| level(birth) != WHITE) {
                let departure = |change, at| Departure { picture, degree, change, at };
                match death.filter(|&voxel| level(voxel) == OWN) {
                    Some(death) => comparison.departures.push(departure(Change::Death, death)),
                    None => comparison.betti[picture][degree] += 1,
                }
                if level(birth) != SHARED {
                    comparison.departures.push(departure(Change::Birth, birth));
                }
            }
        }
    }
    comparison.departures.sort_unstable();
    progress(1.0);
    Ok(comparison)
}
