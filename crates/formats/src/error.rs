//! The one error type: a message fit to show.

use std::fmt::{self, Display};

/// Why a file could not be read, or a picture not be made from it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(String);

pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn new(message: impl Display) -> Self {
        Self(message.to_string())
    }

    pub(crate) fn cut_short(part: &str) -> Self {
        Self(format!("The file is cut short: it ends inside {part}."))
    }

    /// Says which of several files is at fault.
    pub(crate) fn in_file(self, name: &str) -> Self {
        Self(format!("{name}: {self}"))
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

impl From<voxcup_core::Error> for Error {
    fn from(error: voxcup_core::Error) -> Self {
        let message = error.to_string();
        let mut letters = message.chars();
        let first: String = letters.next().into_iter().flat_map(char::to_uppercase).collect();
        Self(format!("{first}{}.", letters.as_str()))
    }
}

/// Returns an error with a formatted message.
macro_rules! refuse {
    ($($message:tt)*) => {
        return Err($crate::Error::new(format!($($message)*)))
    };
}
pub(crate) use refuse;
