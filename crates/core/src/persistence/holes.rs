//! The thickness and breadth of every hole, after Gonzalez-Lorenzo, Bac, Mari and Real, *Two measures
//! for the homology groups of binary volumes* (2016): the bars of the signed distance that span zero.

use super::{
    Direction, Progress, check_size,
    distance::signed_squares,
    loops::tunnel_loop,
    order::Order,
    pairs::{Life, lives},
    part,
};
use crate::{Adjacency, Error, Picture, Point, Result, picture::add};

/// A piece, a tunnel or a cavity. Places are in the picture's coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "camelCase"))]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
#[non_exhaustive]
pub struct Hole {
    /// The radius of the ball that must be taken out to break it.
    pub thickness: f64,
    /// The radius of the ball that must be put in to close it. Nothing closes the thickest piece.
    pub breadth: Option<f64>,
    /// The centre of the ball that breaks it.
    pub thin_at: [i64; 3],
    /// The centre of the ball that closes it.
    pub wide_at: Option<[i64; 3]>,
}

impl Hole {
    /// The smaller of the two radii, which says how much the hole matters.
    pub fn size(&self) -> f64 {
        self.breadth.map_or(self.thickness, |breadth| breadth.min(self.thickness))
    }

    fn larger_radius(&self) -> f64 {
        self.breadth.map_or(f64::INFINITY, |breadth| breadth.max(self.thickness))
    }
}

/// What to draw of a hole, in the picture's indices.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Witness {
    /// A closed path of black voxels round a tunnel. It starts where the tunnel is thinnest.
    Loop(Vec<Point>),
    /// The black voxels of a piece or the white ones of a cavity, in a box whose origin is an index.
    Voxels(Picture),
}

/// All the holes of a picture: b₀ pieces, b₁ tunnels and b₂ cavities.
pub struct Holes {
    picture: Picture,
    adjacency: Adjacency,
    order: Order,
    holes: [Vec<(Hole, Life)>; 3],
}

impl Holes {
    /// `spacing` holds the sides of a voxel, in whose unit the radii are.
    pub fn of(
        picture: &Picture,
        spacing: [f64; 3],
        adjacency: Adjacency,
        progress: Progress,
    ) -> Result<Holes> {
        check_size(picture.size().map(|n| n as u64))?;
        if picture.grid() == crate::Grid::Bcc && adjacency != Adjacency::Fourteen {
            return Err(Error::AdjacencyOffGrid);
        }
        // In units of the shortest side, the squares of most pictures are whole numbers.
        let unit = spacing.into_iter().fold(f64::INFINITY, f64::min);
        let sides = spacing.map(|side| side / unit);
        if !(unit > 0.0 && sides.iter().all(|&side| side <= 1e9)) {
            return Err(Error::BadSpacing);
        }
        let squares = signed_squares(picture, sides, &mut part(progress, 0.0, 0.4))?;
        let order = Order::new(picture.size(), &squares, Direction::Below, adjacency)?;
        let radius = |voxel: Point| unit * squares[order.index(voxel)].abs().sqrt();
        let hole = |(thin, wide): Life| Hole {
            thickness: radius(thin),
            breadth: wide.map(radius),
            thin_at: picture.coordinates(thin),
            wide_at: wide.map(|voxel| picture.coordinates(voxel)),
        };
        let spans_zero =
            |&(thin, wide): &Life| picture.get(thin) && !wide.is_some_and(|voxel| picture.get(voxel));
        let holes = lives(&order, &mut part(progress, 0.45, 1.0))?.map(|lives| {
            let mut holes: Vec<_> =
                lives.into_iter().filter(spans_zero).map(|life| (hole(life), life)).collect();
            holes.sort_unstable_by(|(a, a_at), (b, b_at)| {
                let by_size = b.size().total_cmp(&a.size());
                by_size.then_with(|| b.larger_radius().total_cmp(&a.larger_radius()).then(a_at.cmp(b_at)))
            });
            holes
        });
        progress(1.0);
        Ok(Holes { picture: picture.clone(), adjacency, order, holes })
    }

    /// By degree, largest first.
    pub fn list(&self) -> [Vec<Hole>; 3] {
        self.holes.each_ref().map(|holes| holes.iter().map(|&(hole, _)| hole).collect())
    }

    /// A hole's two places, as indices of voxels.
    pub fn voxels(&self, degree: usize, index: usize) -> Result<(Point, Option<Point>)> {
        let found = self.holes.get(degree).and_then(|holes| holes.get(index));
        found.map(|&(_, life)| life).ok_or(Error::NoSuchGenerator { degree, index })
    }

    pub fn witness(&self, degree: usize, index: usize) -> Result<Witness> {
        Ok(match (degree, self.voxels(degree, index)?) {
            (1, (thin, Some(wide))) => Witness::Loop(tunnel_loop(&self.order, self.adjacency, thin, wide)),
            (2, (_, Some(wide))) => Witness::Voxels(self.component(wide, self.adjacency.dual())?),
            (_, (thin, _)) => Witness::Voxels(self.component(thin, self.adjacency)?),
        })
    }

    /// The voxels of one colour that a voxel is joined to. They must not reach the outside.
    fn component(&self, seed: Point, adjacency: Adjacency) -> Result<Picture> {
        let (steps, colour): (Vec<Point>, bool) = (adjacency.neighbours().collect(), self.picture.get(seed));
        let (mut found, mut queue) =
            (Picture::blank(self.picture.size())?, std::collections::VecDeque::from([seed]));
        let (mut low, mut high) = (seed, seed);
        found.set(seed, true);
        while let Some(voxel) = queue.pop_front() {
            low = [0, 1, 2].map(|axis| low[axis].min(voxel[axis]));
            high = [0, 1, 2].map(|axis| high[axis].max(voxel[axis]));
            for next in steps.iter().map(|&step| add(voxel, step)) {
                if !found.get(next) && self.picture.get(next) == colour {
                    found.set(next, true);
                    queue.push_back(next);
                }
            }
        }
        let size = [0, 1, 2].map(|axis| (high[axis] - low[axis] + 1) as usize);
        let cropped = Picture::from_fn(size, |point| found.get(add(point, low)))?;
        Ok(cropped.placed(low.map(i64::from), self.picture.grid()))
    }
}
