//! The one error type: a message fit to show.

use std::fmt::{self, Display};

use serde::Serialize;

/// Why a file could not be read, or a picture not be made from it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    message: String,
    question: Option<Question>,
}

/// What the caller could supply in [`Options`](crate::Options) to get past an error.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "lowercase")]
#[non_exhaustive]
pub enum Question {
    /// Which of these parts to read.
    Part { names: Vec<String> },
    /// The size and type of raw data of this many bytes.
    Layout { length: u64 },
    /// Whether the rows are the facets of a complex.
    Complex,
    /// A decoder for JPEG 2000 or JPEG-LS.
    Decoder,
}

pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn new(message: impl Display) -> Self {
        Self { message: message.to_string(), question: None }
    }

    pub(crate) fn asking(self, question: Question) -> Self {
        Self { question: Some(question), ..self }
    }

    pub fn question(&self) -> Option<&Question> {
        self.question.as_ref()
    }

    pub(crate) fn cut_short(part: &str) -> Self {
        Self::new(format!("The file is cut short: it ends inside {part}."))
    }

    /// Says which of several files is at fault.
    pub(crate) fn in_file(self, name: &str) -> Self {
        Self { message: format!("{name}: {self}"), ..self }
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

impl From<voxcup_core::Error> for Error {
    fn from(error: voxcup_core::Error) -> Self {
        let message = error.to_string();
        let mut letters = message.chars();
        let first: String = letters.next().into_iter().flat_map(char::to_uppercase).collect();
        Self::new(format!("{first}{}.", letters.as_str()))
    }
}

/// Returns an error with a formatted message.
macro_rules! refuse {
    ($($message:tt)*) => {
        return Err($crate::Error::new(format!($($message)*)))
    };
}
pub(crate) use refuse;
