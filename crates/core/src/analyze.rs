//! The one door: from a picture or a complex to a [`Report`].

use crate::{
    Adjacency, ComplexSpace, Error, Picture, PictureSpace, Report, Result, Ring,
    invariants::higher::{Higher, Spined},
    persistence::{Holes, Progress},
    report::{Generator, Representatives, all_generators},
};

/// What can be analysed.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Input {
    Picture(Picture),
    /// An abstract simplicial complex, by the vertices of each facet.
    Facets(Vec<Vec<i64>>),
}

impl From<Picture> for Input {
    fn from(picture: Picture) -> Input {
        Input::Picture(picture)
    }
}

impl From<Vec<Vec<i64>>> for Input {
    fn from(facets: Vec<Vec<i64>>) -> Input {
        Input::Facets(facets)
    }
}

/// How to analyse. Start from the default, which is the paper's setting, and change the fields you need.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Options {
    pub adjacency: Adjacency,
    pub ring: Ring,
    /// The sides of a voxel, in which lengths are measured.
    pub spacing: [f64; 3],
    /// Whether to list every cycle and cocycle, which can be far bigger than the picture.
    pub generators: bool,
    /// Generators to list one by one.
    pub chosen: Vec<Generator>,
    /// Whether to go beyond the ring, to the fundamental groups and what follows from them.
    pub higher: bool,
    /// Whether to measure each hole of a picture.
    pub holes: bool,
}

impl Default for Options {
    fn default() -> Options {
        Options {
            adjacency: Adjacency::Fourteen,
            ring: Ring::Z2,
            spacing: [1.0; 3],
            generators: false,
            chosen: Vec::new(),
            higher: false,
            holes: false,
        }
    }
}

/// The cohomology ring of a picture or a complex, and whatever else the options ask for.
pub fn analyze(input: impl Into<Input>, options: &Options) -> Result<Report> {
    analyze_with_progress(input, options, &mut |_| ())
}

/// The same, telling `progress` how far the measuring of holes has come.
pub fn analyze_with_progress(
    input: impl Into<Input>,
    options: &Options,
    progress: Progress,
) -> Result<Report> {
    match input.into() {
        Input::Picture(picture) => {
            // The holes come first, since their limit is the lower.
            let holes =
                options.holes.then(|| Holes::of(&picture, options.spacing, options.adjacency, progress));
            let holes = holes.transpose()?.map(|holes| holes.list());
            Ok(Report {
                holes,
                ..report(&PictureSpace::new(picture, options.adjacency, options.ring)?, options)?
            })
        }
        Input::Facets(_) if options.holes => Err(Error::HolesOfComplex),
        Input::Facets(_) if options.adjacency != Adjacency::Fourteen => Err(Error::AdjacencyOfComplex),
        Input::Facets(facets) => report(&ComplexSpace::new(&facets, None, options.ring)?, options),
    }
}

fn report(space: &impl Spined, options: &Options) -> Result<Report> {
    let mut report = Report::of(space)?;
    if options.generators {
        [report.cycles, report.cocycles] = all_generators(space)?.map(Some);
    }
    if !options.chosen.is_empty() {
        report.generators = Some(Representatives::of_each(space, &options.chosen)?);
    }
    report.higher = options.higher.then(|| Higher::of(space)).transpose()?;
    Ok(report)
}
