//! Whether two spaces are told apart.
