//! One space under study, which keeps its work between questions.

use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use voxcup_core::{Adjacency, ComplexSpace, PictureSpace, Space, walk};
use wasm_bindgen::prelude::*;

use crate::{
    Result,
    analysis::{Analysis, Counts},
    generators::{Named, Term},
    picture::Picture,
};

#[derive(Deserialize, Tsify)]
pub struct Complex {
    facets: Vec<Vec<i64>>,
    #[tsify(optional)]
    positions: Option<Vec<[f32; 3]>>,
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Cycle,
    Cocycle,
}

#[derive(Deserialize, Tsify)]
pub struct Waypoint([f32; 3]);

/// f of a loop, as pairs of a basis cycle's index and its coefficient.
#[derive(Serialize, Tsify)]
pub struct LoopClass {
    class: Vec<(usize, i64)>,
    bounds: bool,
    /// In edges.
    length: usize,
}

pub(crate) enum Subject {
    Picture(Box<PictureSpace>),
    Complex(Box<ComplexSpace>),
}

/// Evaluates one expression on either kind of space.
macro_rules! either {
    ($subject:expr, $space:ident => $body:expr) => {
        match $subject {
            $crate::study::Subject::Picture(boxed) => {
                let $space = &**boxed;
                $body
            }
            $crate::study::Subject::Complex(boxed) => {
                let $space = &**boxed;
                $body
            }
        }
    };
}

#[wasm_bindgen]
pub struct Study {
    pub(crate) subject: Subject,
    /// Positions times this are the drawing's coordinates.
    pub(crate) spacing: [f32; 3],
}

#[wasm_bindgen]
impl Study {
    #[wasm_bindgen(js_name = ofPicture)]
    pub fn of_picture(picture: Ts<Picture>, adjacency: f64, ring: &str) -> Result<Study> {
        let (picture, adjacency, ring) =
            (picture.to_rust()?, Adjacency::from_number(adjacency)?, ring.parse()?);
        let space = PictureSpace::new(picture.packed()?, adjacency, ring)?;
        let spacing = picture.spacing.unwrap_or([1.0; 3]).map(|n| n as f32);
        Ok(Study { subject: Subject::Picture(space.into()), spacing })
    }

    #[wasm_bindgen(js_name = ofComplex)]
    pub fn of_complex(complex: Ts<Complex>, ring: &str) -> Result<Study> {
        let Complex { facets, positions } = complex.to_rust()?;
        let space = ComplexSpace::new(&facets, positions, ring.parse()?)?;
        Ok(Study { subject: Subject::Complex(space.into()), spacing: [1.0; 3] })
    }

    #[wasm_bindgen(js_name = setRing)]
    pub fn set_ring(&mut self, ring: &str) -> Result<()> {
        match &mut self.subject {
            Subject::Picture(space) => space.set_ring(ring.parse()?),
            Subject::Complex(space) => **space = space.over(ring.parse()?)?,
        }
        Ok(())
    }

    pub fn counts(&self) -> Result<Ts<Counts>> {
        Ok(self.count().into_ts()?)
    }

    pub fn analysis(&self, generators: bool) -> Result<Ts<Analysis>> {
        Ok(either!(&self.subject, space => Analysis::of(space, self.count(), generators))?.into_ts()?)
    }

    pub fn generator(&self, kind: Ts<Kind>, degree: usize, index: usize) -> Result<Vec<Ts<Term>>> {
        let terms = either!(&self.subject, space => space.terms(&match kind.to_rust()? {
            Kind::Cycle => space.cycle(degree, index)?,
            Kind::Cocycle => space.cocycle(degree, index)?,
        }));
        terms.iter().map(|term| Ok(term.into_ts()?)).collect()
    }

    /// The class of the loop that joins the vertices drawn nearest to some points by shortest paths.
    pub fn classify(&mut self, waypoints: Vec<Ts<Waypoint>>) -> Result<Ts<LoopClass>> {
        self.place()?;
        let unscaled = |Waypoint(point)| [0, 1, 2].map(|axis| point[axis] / self.spacing[axis]);
        let points =
            waypoints.iter().map(|point| Ok(unscaled(point.to_rust()?))).collect::<Result<Vec<_>>>()?;
        Ok(either!(&self.subject, space => classify(space, &points))?.into_ts()?)
    }

    fn count(&self) -> Counts {
        match &self.subject {
            Subject::Picture(space) => Counts::of(&**space, Some(space)),
            Subject::Complex(space) => Counts::of(&**space, None),
        }
    }
}

fn classify(space: &impl Space, points: &[[f32; 3]]) -> Result<LoopClass> {
    let stops: Vec<_> = points.iter().filter_map(|&point| space.nearest_vertex(point)).collect();
    let (passed, cycle) = walk(space, &stops, true)?;
    let class = space.class(&cycle)?;
    Ok(LoopClass {
        bounds: class.is_empty(),
        class: class.terms().to_vec(),
        length: passed.len().saturating_sub(1),
    })
}
