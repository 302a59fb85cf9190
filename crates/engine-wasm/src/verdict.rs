//! What other rings would answer, and the verdict on two spaces.
