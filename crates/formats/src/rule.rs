//! The rules that make some values black.

use std::fmt::{self, Display};

use serde::{Deserialize, Serialize};

use crate::error::{Result, refuse};

/// Which values are black. Thresholds are strict, and NaN is always white.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "kind", content = "value", rename_all = "lowercase")]
pub enum Rule {
    NonZero,
    Above(f64),
    Below(f64),
    Label(f64),
}

/// A [`Rule`], or one of those that take several numbers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "kind", content = "value", rename_all = "lowercase")]
#[non_exhaustive]
pub enum Filter {
    NonZero,
    Above(f64),
    Below(f64),
    Label(f64),
    /// Any of these values.
    Labels(Vec<f64>),
    /// Above the first and below the second.
    Band([f64; 2]),
}

impl From<Rule> for Filter {
    fn from(rule: Rule) -> Self {
        match rule {
            Rule::NonZero => Self::NonZero,
            Rule::Above(threshold) => Self::Above(threshold),
            Rule::Below(threshold) => Self::Below(threshold),
            Rule::Label(label) => Self::Label(label),
        }
    }
}

impl Filter {
    pub(crate) fn numbers(&self) -> &[f64] {
        match self {
            Self::NonZero => &[],
            Self::Above(number) | Self::Below(number) | Self::Label(number) => std::slice::from_ref(number),
            Self::Labels(labels) => labels,
            Self::Band(ends) => ends,
        }
    }

    pub(crate) fn check(&self) -> Result<()> {
        match self {
            _ if !self.numbers().iter().all(|number| number.is_finite()) => {
                refuse!("A threshold or a label must be a finite number.")
            }
            Self::Band([low, high]) if low >= high => refuse!("No value is above {low} and below {high}."),
            _ => Ok(()),
        }
    }
}

/// What follows "the values".
impl Display for Filter {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::NonZero => write!(f, "that are not zero"),
            Self::Above(threshold) => write!(f, "above {threshold}"),
            Self::Below(threshold) => write!(f, "below {threshold}"),
            Self::Band([low, high]) => write!(f, "above {low} and below {high}"),
            Self::Label(_) | Self::Labels(_) => {
                let labels: Vec<String> = self.numbers().iter().map(f64::to_string).collect();
                write!(f, "equal to {}", labels.join(" or "))
            }
        }
    }
}
