//! Turns a space, and chains on it, into geometry that a graphics card can read as it is.
//!
//! A [`Scene`] is one layer: the body, or one highlight. It holds no colours and no camera, and a
//! collapse is one scene for all its moments, so nothing here runs while the user looks around.
//! A scene that would be too large is simplified, and says so in its note.

mod arcs;
mod body;
mod complex;
mod drawing;
mod fences;
mod figures;
mod guides;
mod lattice;
mod layout;
mod marks;
mod membrane;
mod named;
mod numbering;
mod parts;
mod pick;
mod picture;
mod piece;
mod request;
mod rings;
mod scene;
mod trails;
mod tube;
mod volume;
mod voxels;

pub use complex::of_complex;
pub use fences::{FenceScenes, Fences, Moves, Pair};
pub use glam::Vec3;
pub use lattice::{Lattice, Wall};
pub use layout::layout;
pub use pick::{Cut, Hit, Ray};
pub use picture::of_picture;
pub use piece::{Piece, Shape};
pub use request::{Request, Terms};
pub use rings::{Overpasses, RingScenes, Rings};
pub use scene::{Batch, Extent, Role, Scene, Step, Timeline};
pub use tube::TubeRing;
pub use volume::{Run, Volume};
pub use voxels::{Face, Values, Voxels};
