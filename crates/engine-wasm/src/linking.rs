//! The linking graph of a picture.
