//! The three ways to make a complex of a picture.

use std::sync::LazyLock;

use super::shape::{AXES, CUBES, SIMPLICES, STEPS, Shapes};
use crate::{
    Error, Result,
    picture::{Point, block, subtract},
};

/// Which black voxels count as touching, and so which complex K(I) a picture I stands for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Adjacency {
    /// Black voxels are vertices of the cubical lattice; a cell is there if all its vertices are.
    Six,
    /// The paper's: black voxels are vertices, and mutually adjacent ones span a simplex.
    #[default]
    Fourteen,
    /// Black voxels are closed cubes. Voxel p is the cube from corner p to corner p + (1, 1, 1).
    TwentySix,
}

impl Adjacency {
    pub const ALL: [Adjacency; 3] = [Adjacency::Six, Adjacency::Fourteen, Adjacency::TwentySix];

    pub fn from_number(number: f64) -> Result<Adjacency> {
        let named = Adjacency::ALL.into_iter().find(|adjacency| f64::from(adjacency.number()) == number);
        named.ok_or_else(|| Error::UnknownAdjacency(number.to_string()))
    }

    /// The number of a voxel's neighbours.
    pub fn number(self) -> u8 {
        [6, 14, 26][self as usize]
    }

    /// The adjacency under which the white voxels form the complement of K(I).
    pub fn dual(self) -> Adjacency {
        Adjacency::ALL[2 - self as usize]
    }

    pub fn is_step(self, step: Point) -> bool {
        let positive = step.max(subtract([0; 3], step));
        match self {
            Adjacency::Six => AXES.contains(&positive),
            Adjacency::Fourteen => STEPS.contains(&positive),
            Adjacency::TwentySix => step.iter().map(|n| n.abs()).max() == Some(1),
        }
    }

    /// The steps from a voxel to its neighbours.
    pub fn neighbours(self) -> impl Iterator<Item = Point> {
        block().filter(move |&step| self.is_step(step))
    }

    #[inline]
    pub(crate) fn shapes(self) -> &'static Shapes {
        if self == Adjacency::Fourteen { &SIMPLICES } else { &CUBES }
    }

    /// Whether one black voxel of a cell puts it in K(I); otherwise it needs them all.
    #[inline]
    pub(crate) fn needs_one_voxel(self) -> bool {
        self == Adjacency::TwentySix
    }

    /// The voxels that decide whether a cell is in K(I), from its anchor.
    #[inline]
    pub(crate) fn voxels(self, shape: u8) -> &'static [Point] {
        static CUBES_AROUND: LazyLock<Vec<Vec<Point>>> = LazyLock::new(|| {
            let holds =
                |cube: Point, vertex: Point| subtract(vertex, cube).iter().all(|n| (0..2).contains(n));
            let around =
                |cell: &[Point]| block().filter(|&cube| cell.iter().all(|&v| holds(cube, v))).collect();
            CUBES.all.iter().map(|shape| around(&shape.vertices)).collect()
        });
        if self.needs_one_voxel() { &CUBES_AROUND[shape as usize] } else { &self.shapes()[shape].vertices }
    }
}
