//! Meshes, from the polygons that a file lists to voxels.

mod compose;
mod polygon;
mod raster;
mod surface;

pub use surface::{DEFAULT_RESOLUTION, Surface};

use crate::error::{Result, refuse};
use crate::limits::MAX_TRIANGLES;
use crate::text::{Line, quoted};

type Position = [f64; 3];

/// Triangles as a file gives them. A position may be repeated under several indices.
#[derive(Default)]
pub struct Mesh {
    vertices: Vec<Position>,
    triangles: Vec<[u32; 3]>,
}

impl Mesh {
    pub fn check_count(triangles: u64) -> Result<()> {
        if triangles > MAX_TRIANGLES as u64 {
            refuse!("The mesh is past the limit of {MAX_TRIANGLES} triangles.");
        }
        Ok(())
    }

    /// The first three words, as finite numbers.
    pub fn position<'a>(line: Line, mut words: impl Iterator<Item = &'a str>) -> Result<Position> {
        // A decimal comma splits each number in two, which could pass for a position and a colour.
        let spaced: Vec<&str> = line.text.split_whitespace().filter(|word| word.contains(',')).collect();
        if let [word, _, ..] = spaced[..]
            && !word.starts_with(',')
            && !word.ends_with(',')
        {
            return Err(
                line.error(format!("{} has a decimal comma, where a mesh needs a point", quoted(word)))
            );
        }
        let mut coordinate = || line.parse::<f64>(words.next(), "a coordinate");
        let position = [coordinate()?, coordinate()?, coordinate()?];
        if position.iter().all(|x| x.abs() < 1e100) {
            Ok(position)
        } else {
            Err(line.error("a coordinate is not a finite number"))
        }
    }

    /// Checks the index of a vertex, which the file wrote as `written`.
    pub fn index(&self, line: Line, written: i64, index: i64) -> Result<u32> {
        let count = self.vertices.len();
        let index = u32::try_from(index).ok().filter(|&index| (index as usize) < count);
        index.ok_or_else(|| {
            line.error(format!("a face uses vertex {written}, and the file has {count} vertices"))
        })
    }

    pub fn add_vertex(&mut self, position: Position) -> Result<()> {
        Self::check_count(self.vertices.len() as u64 / 3)?;
        self.vertices.push(position);
        Ok(())
    }

    /// Adds a polygon on known vertices. A point or a line has no triangles.
    pub fn add_face(&mut self, face: &[u32]) -> Result<()> {
        Self::check_count((self.triangles.len() + face.len().saturating_sub(2)) as u64)?;
        polygon::triangulate(face, &self.vertices, &mut self.triangles);
        Ok(())
    }

    /// Adds a polygon with vertices of its own.
    pub fn add_polygon(&mut self, corners: &[Position]) -> Result<()> {
        let first = self.vertices.len() as u32;
        corners.iter().try_for_each(|&corner| self.add_vertex(corner))?;
        self.add_face(&(first..self.vertices.len() as u32).collect::<Vec<_>>())
    }
}
