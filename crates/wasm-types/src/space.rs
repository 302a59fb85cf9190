//! Complexes across the boundary, and a space of either kind.

use serde::Deserialize;
use tsify::Tsify;
use voxcup_core::{Adjacency, ComplexSpace, PictureSpace, Space};

use crate::{Picture, Result};

/// An abstract simplicial complex.
#[derive(Deserialize, Tsify)]
pub struct Complex {
    pub facets: Vec<Vec<i64>>,
    /// For drawing: `positions[k]` is where the k-th smallest vertex stands.
    #[tsify(optional)]
    pub positions: Option<Vec<[f32; 3]>>,
}

pub enum AnySpace {
    Picture(Box<PictureSpace>),
    Complex(Box<ComplexSpace>),
}

impl AnySpace {
    pub fn of_picture(picture: &Picture, adjacency: f64, ring: &str) -> Result<AnySpace> {
        let (adjacency, ring) = (Adjacency::from_number(adjacency)?, ring.parse()?);
        Ok(AnySpace::Picture(PictureSpace::new(picture.packed()?, adjacency, ring)?.into()))
    }

    pub fn of_complex(Complex { facets, positions }: Complex, ring: &str) -> Result<AnySpace> {
        Ok(AnySpace::Complex(ComplexSpace::new(&facets, positions, ring.parse()?)?.into()))
    }

    /// Lays out a complex that came without positions. Its numbers need none, so this waits until it is drawn.
    #[inline(always)]
    pub fn place(&mut self) -> Result<()> {
        if let AnySpace::Complex(space) = self {
            let vertex = space.cells().find(|&cell| space.dimension(cell) == 0);
            if vertex.is_some_and(|vertex| space.position(vertex).is_none()) {
                space.place(voxcup_scene::layout(space))?;
            }
        }
        Ok(())
    }
}

/// Evaluates one expression on either kind of space.
#[macro_export]
macro_rules! either {
    ($any:expr, $space:ident => $body:expr) => {
        match $any {
            $crate::AnySpace::Picture(boxed) => {
                let $space = &**boxed;
                $body
            }
            $crate::AnySpace::Complex(boxed) => {
                let $space = &**boxed;
                $body
            }
        }
    };
}
