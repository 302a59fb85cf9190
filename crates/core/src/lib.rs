//! The cohomology ring of a 3D digital picture.
