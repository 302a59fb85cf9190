//! What other rings of coefficients would answer.
