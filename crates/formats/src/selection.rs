//! How to make a picture from a source, and what came of it.

use serde::{Deserialize, Serialize};

use crate::mask::{Grid, Mask};
use crate::rule::{Filter, Rule};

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

/// A [`Selection`] that may also have a band or several labels. Start from the default.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(default)]
#[non_exhaustive]
pub struct Choice {
    pub rule: Option<Filter>,
    /// Swaps black and white inside the box.
    pub invert: Option<bool>,
    /// Voxels along the longest side of a mesh.
    pub resolution: Option<f64>,
    /// The grid that the points, or the voxels' indices, lie on.
    pub grid: Option<Grid>,
    /// Takes the defaults that a link means when it states none: Otsu's threshold of all the values, or
    /// those that are not zero, and the resolution 128.
    pub plain: Option<bool>,
}

impl From<Selection> for Choice {
    fn from(Selection { rule, invert, resolution, grid }: Selection) -> Self {
        Self { rule: rule.map(Filter::from), invert, resolution, grid, plain: None }
    }
}

/// A picture, with the defaults that went into it made explicit.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Selected {
    pub picture: Mask,
    /// Of a volume.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rule: Option<Filter>,
    /// Of a mesh.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub resolution: Option<u32>,
    /// Whether the picture lacks its mesh's own Betti numbers.
    pub differs: bool,
    /// Sentences on what was guessed or lost, beyond those of the source.
    pub notes: Vec<String>,
}

impl Selected {
    pub(crate) fn new(picture: Mask) -> Self {
        Self { picture, rule: None, resolution: None, differs: false, notes: Vec::new() }
    }
}
