//! What was read from a file, kept so that pictures can be made from it again and again.

use std::sync::OnceLock;

use serde::Serialize;

use crate::bytes::Endian;
use crate::context::Context;
use crate::error::{Error, Result, refuse};
use crate::guess::{Guess, Histogram, Label};
use crate::mask::{Grid, Mask};
use crate::mesh::{DEFAULT_RESOLUTION, Mesh, Surface};
use crate::read::facets;
use crate::rule::{Filter, Rule};
use crate::samples::Samples;
use crate::selection::{Choice, Selected, Selection};
use crate::volume::Volume;

/// A simplicial complex, given by the vertices of its facets.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Complex {
    pub facets: Vec<Vec<u32>>,
    /// Where to draw the vertices, in increasing order of their labels.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub positions: Option<Vec<[f64; 3]>>,
}

/// A [`Complex`] whose vertices may have any labels, negative ones too.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Facets {
    pub facets: Vec<Vec<i64>>,
    /// Where to draw the vertices, in increasing order of their labels.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub positions: Option<Vec<[f64; 3]>>,
}

/// What a reader finds in a file.
pub(crate) enum Content {
    Volume(Volume),
    Mesh(Mesh),
    Points(Vec<[i64; 3]>),
    Complex(Facets),
}

enum Body {
    Volume(Volume, Box<Guess>),
    Surface(Surface),
    Points(Vec<[i64; 3]>),
    Complex(Facets, OnceLock<Option<Complex>>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Mask,
    Labels,
    Grey,
    Mesh,
    Points,
    Complex,
}

/// What there is to tell about a source, and to choose.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct SourceInfo {
    pub format: String,
    pub kind: Kind,
    /// Sentences on what was left out or assumed.
    pub notes: Vec<String>,
    /// The size of a volume.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub size: Option<[usize; 3]>,
    /// The default rule for a volume.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rule: Option<Rule>,
    /// The resolution that is tried first for a mesh.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub resolution: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub histogram: Option<Histogram>,
    /// A volume's distinct values, if there are at most 256.
    pub labels: Vec<Label>,
}

/// What else is known of a file, and the other ways in which it could be read.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Details {
    /// The names of the parts, if there are several.
    pub parts: Vec<String>,
    /// Whether the parts are segments, which are read together unless one is asked for.
    pub has_whole: bool,
    /// The one that was read.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub part: Option<usize>,
    /// The unit of the spacing, such as "mm", if the file gives it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unit: Option<String>,
    /// Whether the points, taken as triangles, form a closed surface.
    pub points_form_surface: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub raw: Option<RawLayout>,
}

/// How raw data were read.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RawLayout {
    /// In bytes.
    pub length: u64,
    pub r#type: String,
    pub endian: Endian,
}

pub struct Source {
    info: SourceInfo,
    details: Details,
    body: Body,
}

impl Source {
    pub(crate) fn new(format: &str, content: Content, context: Context) -> Result<Self> {
        let as_complex = context.options.as_complex;
        let (notes, mut details) = context.finish()?;
        let mut info = SourceInfo {
            format: format.into(),
            kind: Kind::Complex,
            notes,
            size: None,
            rule: None,
            resolution: None,
            histogram: None,
            labels: Vec::new(),
        };
        let body = match content {
            Content::Complex(facets) => Body::Complex(facets, OnceLock::new()),
            Content::Mesh(mesh) if as_complex => Body::Complex(mesh.into_facets()?, OnceLock::new()),
            _ if as_complex => refuse!("Only a mesh or rows of numbers can be read as a complex."),
            Content::Volume(mut volume) => {
                let guess = Guess::of(&mut volume, &mut info.notes);
                (info.kind, info.size, info.rule) = (guess.kind, Some(volume.size), Some(guess.rule));
                (info.histogram, info.labels) = (Some(guess.histogram.clone()), guess.labels.clone());
                Body::Volume(volume, guess.into())
            }
            Content::Mesh(mesh) => {
                let surface = Surface::new(mesh, &mut info.notes)?;
                (info.kind, info.resolution) = (Kind::Mesh, Some(DEFAULT_RESOLUTION));
                Body::Surface(surface)
            }
            Content::Points(points) => {
                if points.len() > 3 && points.iter().all(|&point| Grid::Bcc.flatten(point).is_ok()) {
                    info.notes.push("These points all lie on the BCC grid, and can be read on it.".into());
                }
                details.points_form_surface = facets::form_closed_surface(&points);
                if details.points_form_surface {
                    info.notes.push(
                        "The rows are read as points. As triangles, they form a closed surface.".into(),
                    );
                }
                info.kind = Kind::Points;
                Body::Points(points)
            }
        };
        Ok(Self { info, details, body })
    }

    pub fn info(&self) -> &SourceInfo {
        &self.info
    }

    pub fn details(&self) -> &Details {
        &self.details
    }

    pub fn facets(&self) -> Result<&Facets> {
        match &self.body {
            Body::Complex(facets, _) => Ok(facets),
            _ => refuse!("The file holds a picture, not a simplicial complex."),
        }
    }

    /// The [`facets`](Self::facets), if their labels fit.
    pub fn complex(&self) -> Result<&Complex> {
        let Facets { facets, positions } = self.facets()?;
        let narrow = || {
            let facet = |facet: &Vec<i64>| facet.iter().map(|&vertex| vertex.try_into().ok()).collect();
            Some(Complex {
                facets: facets.iter().map(facet).collect::<Option<_>>()?,
                positions: positions.clone(),
            })
        };
        match &self.body {
            Body::Complex(_, complex) => complex.get_or_init(narrow).as_ref(),
            _ => None,
        }
        .ok_or_else(|| Error::new("A vertex's label is not a whole number from 0 to 4294967295."))
    }

    /// A volume's values.
    pub fn samples(&self) -> Result<Samples> {
        let Body::Volume(volume, guess) = &self.body else {
            refuse!("This file holds no voxels with values.")
        };
        let Histogram { min, max, integer, .. } = guess.histogram;
        Samples::of(volume, integer.then_some([min, max]))
    }

    pub fn picture(&self, selection: &Selection) -> Result<Mask> {
        Ok(self.select(&Choice::from(*selection))?.picture)
    }

    pub fn select(&self, choice: &Choice) -> Result<Selected> {
        self.check(choice)?;
        let (invert, grid) = (choice.invert.unwrap_or(false), choice.grid.unwrap_or(Grid::Cubic));
        let plain = choice.plain.unwrap_or(false);
        let selected = match &self.body {
            Body::Volume(volume, guess) => {
                let (rule, notes) = match &choice.rule {
                    Some(rule) => (rule.clone(), self.absent_labels(rule)),
                    None if plain && guess.plain_rule != guess.rule => (guess.plain_rule.into(), Vec::new()),
                    None => (guess.rule.into(), guess.reasons.clone()),
                };
                let mask =
                    Mask { spacing: volume.spacing, ..Mask::new(volume.size, volume.mask(&rule, invert)) };
                return Ok(Selected { rule: Some(rule), notes, ..Selected::new(mask.on(grid)?) });
            }
            Body::Surface(surface) => {
                let selected =
                    surface.select(choice.resolution.or(plain.then_some(DEFAULT_RESOLUTION.into())))?;
                Selected { picture: selected.picture.on(grid)?, ..selected }
            }
            Body::Points(points) => Selected::new(Mask::of_points(points, grid)?),
            Body::Complex(..) => refuse!("The file holds a simplicial complex, not a picture."),
        };
        Ok(if invert { Selected { picture: selected.picture.inverted(), ..selected } } else { selected })
    }

    fn absent_labels(&self, rule: &Filter) -> Vec<String> {
        let known = &self.info.labels;
        let is_absent = |&&wanted: &&f64| {
            !known.is_empty() && known.iter().all(|label| label.value as f32 != wanted as f32)
        };
        let wanted = if matches!(rule, Filter::Label(_) | Filter::Labels(_)) { rule.numbers() } else { &[] };
        wanted.iter().filter(is_absent).map(|label| format!("No voxel has the label {label}.")).collect()
    }

    /// A choice that would have no effect is a misunderstanding, and worth a message.
    fn check(&self, choice: &Choice) -> Result<()> {
        if choice.resolution.is_some() && self.info.kind != Kind::Mesh {
            refuse!("A resolution applies to meshes only, and this file holds none.");
        }
        let Some(rule) = choice.rule.as_ref().filter(|&rule| *rule != Filter::NonZero) else { return Ok(()) };
        if self.info.rule.is_none() {
            refuse!("A threshold or a label applies to voxels with values, and this file holds none.");
        }
        rule.check()
    }
}
