//! The line by which an export says what made it.

use std::fmt;

use voxcup_core::report::Named;

/// The program's version, the source, the adjacency and the ring. It is always one line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Origin(String);

impl Origin {
    /// `source` names the file and the rule that made the picture of it.
    pub fn of(space: &impl Named, source: &str) -> Origin {
        let adjacency = space.as_picture().map(|space| format!("adjacency {}; ", space.adjacency().number()));
        // The source stands last, so that a format that cuts the line keeps the rest.
        let (version, ring) = (env!("CARGO_PKG_VERSION"), space.ring());
        let line = format!("Voxcup {version}; {}ring {ring}; {source}", adjacency.unwrap_or_default());
        Origin(
            line.replace(
                |letter: char| letter.is_control() || matches!(letter, '\u{2028}' | '\u{2029}'),
                " ",
            ),
        )
    }
}

impl fmt::Display for Origin {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.0)
    }
}
