//! What was read from a file, kept so that pictures can be made from it again and again.

use serde::{Deserialize, Serialize};

use crate::census::{Census, Histogram, Label};
use crate::error::{Result, refuse};
use crate::mask::{Grid, Mask};
use crate::mesh::{DEFAULT_RESOLUTION, Mesh, Surface};
use crate::volume::{Rule, Volume};

/// A simplicial complex, given by the vertices of its facets.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Complex {
    pub facets: Vec<Vec<u32>>,
    /// Where to draw the vertices, in increasing order of their labels.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub positions: Option<Vec<[f64; 3]>>,
}

/// What a reader finds in a file.
pub(crate) enum Content {
    Volume(Volume),
    Mesh(Mesh),
    Points(Vec<[i64; 3]>),
    Complex(Complex),
}

enum Body {
    Volume(Volume, Rule),
    Surface(Surface),
    Points(Vec<[i64; 3]>),
    Complex(Complex),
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
    /// The default resolution for a mesh.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub resolution: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub histogram: Option<Histogram>,
    /// A volume's distinct values, if there are at most 256.
    pub labels: Vec<Label>,
}

/// How to make a picture from a source. What is left out takes its default.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(default)]
pub struct Selection {
    pub rule: Option<Rule>,
    /// Swaps black and white inside the box.
    pub invert: Option<bool>,
    /// Voxels along the longest side of a mesh.
    pub resolution: Option<f64>,
    /// The grid that the points, or the voxels' indices, lie on.
    pub grid: Option<Grid>,
}

pub struct Source {
    info: SourceInfo,
    body: Body,
}

impl Source {
    pub(crate) fn new(format: &str, content: Content, notes: Vec<String>) -> Result<Self> {
        let mut info = SourceInfo {
            format: format.into(),
            kind: Kind::Points,
            notes,
            size: None,
            rule: None,
            resolution: None,
            histogram: None,
            labels: Vec::new(),
        };
        let body = match content {
            Content::Volume(volume) => {
                let Census { kind, rule, histogram, labels, nans } = Census::of(&volume);
                if nans > 0 {
                    info.notes.push(format!("Voxels without a value are white ({nans} of them)."));
                }
                (info.kind, info.size, info.rule) = (kind, Some(volume.size), Some(rule));
                (info.histogram, info.labels) = (Some(histogram), labels);
                Body::Volume(volume, rule)
            }
            Content::Mesh(mesh) => {
                let surface = Surface::new(mesh)?;
                info.notes.push(surface.description());
                (info.kind, info.resolution) = (Kind::Mesh, Some(DEFAULT_RESOLUTION));
                Body::Surface(surface)
            }
            Content::Points(points) => {
                let on_bcc = |&point: &[i64; 3]| voxcup_core::Grid::Bcc.flatten(point).is_ok();
                if points.len() > 3 && points.iter().all(on_bcc) {
                    info.notes.push("These points all lie on the BCC grid, and can be read on it.".into());
                }
                Body::Points(points)
            }
            Content::Complex(complex) => {
                info.kind = Kind::Complex;
                Body::Complex(complex)
            }
        };
        Ok(Self { info, body })
    }

    pub fn info(&self) -> &SourceInfo {
        &self.info
    }

    pub fn complex(&self) -> Result<&Complex> {
        match &self.body {
            Body::Complex(complex) => Ok(complex),
            _ => refuse!("The file holds a picture, not a simplicial complex."),
        }
    }

    pub fn picture(&self, selection: &Selection) -> Result<Mask> {
        self.check(selection)?;
        let (invert, grid) = (selection.invert.unwrap_or(false), selection.grid.unwrap_or(Grid::Cubic));
        let mask = match &self.body {
            Body::Volume(volume, default) => {
                let data = volume.mask(selection.rule.unwrap_or(*default), invert);
                return Mask { spacing: volume.spacing, ..Mask::new(volume.size, data) }.on(grid);
            }
            Body::Surface(surface) => {
                surface.voxelise(selection.resolution.unwrap_or(DEFAULT_RESOLUTION.into()))?.on(grid)?
            }
            Body::Points(points) => Mask::of_points(points, grid)?,
            Body::Complex(_) => refuse!("The file holds a simplicial complex, not a picture."),
        };
        Ok(if invert { mask.inverted() } else { mask })
    }

    /// A choice that would have no effect is a misunderstanding, and worth a message.
    fn check(&self, selection: &Selection) -> Result<()> {
        if selection.resolution.is_some() && self.info.kind != Kind::Mesh {
            refuse!("A resolution applies to meshes only, and this file holds none.");
        }
        if let Some(Rule::Above(value) | Rule::Below(value) | Rule::Label(value)) = selection.rule {
            if self.info.rule.is_none() {
                refuse!("A threshold or a label applies to voxels with values, and this file holds none.");
            }
            if !value.is_finite() {
                refuse!("A threshold or a label must be a finite number.");
            }
        }
        Ok(())
    }
}
