//! The invariants beyond the ring, for a page that asks several questions of one space.

use serde::Serialize;
use tsify::{Ts, Tsify};
use voxcup_core::{
    self as core,
    invariants::higher::{Difference, FundamentalGroups, Group, Higher, Spined, TripleProduct},
    report::{Term, Vertex},
};
use voxcup_formats::write::{self, Origin};
use voxcup_wasm_types::{AnySpace, Complex, Picture, Result};
use wasm_bindgen::prelude::*;

/// The cochains of ⟨α, β, γ⟩.
#[derive(Serialize, Tsify)]
pub struct TripleCochains {
    /// α ⌣ β and β ⌣ γ.
    products: [Vec<Term>; 2],
    /// u and v, whose coboundaries those are.
    primitives: [Vec<Term>; 2],
    /// u ⌣ γ + α ⌣ v.
    cocycle: Vec<Term>,
}

/// What is asked of either kind of space.
trait Questions {
    fn higher(&self) -> core::Result<Higher>;
    fn generator(&self, piece: usize, index: usize) -> core::Result<Vec<Vertex>>;
    fn triple_product(&self, factors: [usize; 3]) -> core::Result<Option<TripleCochains>>;
    fn origin(&self, source: &str) -> Origin;
}

impl<S: Spined> Questions for (FundamentalGroups, S) {
    fn higher(&self) -> core::Result<Higher> {
        let (groups, space) = self;
        Higher::from_groups(space, groups)
    }

    fn generator(&self, piece: usize, index: usize) -> core::Result<Vec<Vertex>> {
        let (groups, space) = self;
        Ok(groups
            .generator(space, piece, index)?
            .into_iter()
            .flat_map(|vertex| space.names(vertex))
            .collect())
    }

    fn triple_product(&self, factors: [usize; 3]) -> core::Result<Option<TripleCochains>> {
        let (groups, space) = self;
        let named = |TripleProduct { products, primitives, cocycle, .. }| TripleCochains {
            products: products.map(|product| space.terms(&product)),
            primitives: primitives.map(|primitive| space.terms(&primitive)),
            cocycle: space.terms(&cocycle),
        };
        Ok(groups.triple_product(space, factors)?.map(named))
    }

    fn origin(&self, source: &str) -> Origin {
        Origin::of(&self.1, source)
    }
}

/// A space with its fundamental groups.
#[wasm_bindgen]
pub struct PresentedSpace {
    space: Box<dyn Questions>,
    higher: Higher,
}

#[wasm_bindgen]
impl PresentedSpace {
    #[wasm_bindgen(js_name = ofPicture)]
    pub fn of_picture(picture: Ts<Picture>, adjacency: f64, ring: &str) -> Result<PresentedSpace> {
        PresentedSpace::new(AnySpace::of_picture(&picture.to_rust()?, adjacency, ring)?)
    }

    #[wasm_bindgen(js_name = ofComplex)]
    pub fn of_complex(complex: Ts<Complex>, ring: &str) -> Result<PresentedSpace> {
        PresentedSpace::new(AnySpace::of_complex(complex.to_rust()?, ring)?)
    }

    fn new(space: AnySpace) -> Result<PresentedSpace> {
        let space: Box<dyn Questions> = match space {
            AnySpace::Picture(space) => Box::new((FundamentalGroups::of(&*space)?, *space)),
            AnySpace::Complex(space) => Box::new((FundamentalGroups::of(&*space)?, *space)),
        };
        Ok(PresentedSpace { higher: space.higher()?, space })
    }

    pub fn higher(&self) -> Result<Ts<Higher>> {
        Ok(self.higher.into_ts()?)
    }

    /// The vertices that a generator of a piece's group passes, from the base point back to it.
    #[wasm_bindgen(unchecked_return_type = "Vertex[]")]
    pub fn generator(&self, piece: usize, index: usize) -> Result<JsValue> {
        Ok(serde_wasm_bindgen::to_value(&self.space.generator(piece, index)?)?)
    }

    #[wasm_bindgen(js_name = tripleProduct)]
    pub fn triple_product(&self, i: usize, j: usize, l: usize) -> Result<Option<Ts<TripleCochains>>> {
        Ok(self.space.triple_product([i, j, l])?.map(|cochains| cochains.into_ts()).transpose()?)
    }

    pub fn difference(&self, other: &PresentedSpace) -> Result<Option<Ts<Difference>>> {
        Ok(self.higher.difference(&other.higher).map(|difference| difference.into_ts()).transpose()?)
    }

    /// `source` names the file and the rule.
    pub fn gap(&self, source: &str) -> Result<String> {
        self.program(write::gap, source)
    }

    pub fn sage(&self, source: &str) -> Result<String> {
        self.program(write::sage, source)
    }

    fn program(&self, write: fn(&[Group], &Origin) -> Option<String>, source: &str) -> Result<String> {
        let program = write(&self.higher.groups, &self.space.origin(source));
        program.ok_or_else(|| JsError::new("the relators are too long to be written out"))
    }
}
