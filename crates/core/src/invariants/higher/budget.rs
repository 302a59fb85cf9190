//! Limits on work, counted in steps and not in time, so that every machine gives the same answer.

use crate::{Error, Result};

/// The steps that are left.
pub(super) struct Budget(pub usize);

impl Budget {
    pub fn is_spent(&self) -> bool {
        self.0 == 0
    }

    /// For work that may stop anywhere, and looks at [`is_spent`](Self::is_spent) when it suits.
    pub fn charge(&mut self, steps: usize) {
        self.0 = self.0.saturating_sub(steps);
    }

    /// For work that is worth nothing unless it ends. [`within_limits`] catches the error.
    pub fn spend(&mut self, steps: usize) -> Result<()> {
        self.charge(steps);
        if self.is_spent() { Err(Error::TooManyCells { what: "the work", limit: 0 }) } else { Ok(()) }
    }
}

/// What passes a limit is left out. Any other error, such as an overflow, stays one.
pub(super) fn within_limits<T>(result: Result<T>) -> Result<Option<T>> {
    match result {
        Err(Error::TooManyCells { .. }) => Ok(None),
        other => other.map(Some),
    }
}
