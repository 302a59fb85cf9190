//! Meshes, from the polygons that a file lists to voxels.

mod compose;
mod mend;
mod polygon;
mod raster;
mod scene;
mod surface;
mod welded;

pub use scene::{Scene, Transform};
pub use surface::{DEFAULT_RESOLUTION, Surface};

use crate::error::{Result, refuse};
use crate::limits::MAX_TRIANGLES;
use crate::source::Facets;
use crate::text::{Line, quoted};

type Position = [f64; 3];

/// Triangles as a file gives them. A position may be repeated under several indices.
#[derive(Default)]
pub struct Mesh {
    vertices: Vec<Position>,
    triangles: Vec<[u32; 3]>,
    /// For each triangle, a number that it shares with the others of its polygon.
    polygons: Vec<u32>,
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
        if !position.iter().all(|x| x.abs() < 1e100) {
            refuse!("A vertex has a coordinate that is not a finite number.");
        }
        self.vertices.push(position);
        Ok(())
    }

    /// Adds a polygon on known vertices. A point or a line has no triangles.
    pub fn add_face(&mut self, face: &[u32]) -> Result<()> {
        Self::check_count((self.triangles.len() + face.len().saturating_sub(2)) as u64)?;
        polygon::triangulate(face, &self.vertices, &mut self.triangles);
        self.polygons.resize(self.triangles.len(), self.polygons.len() as u32);
        Ok(())
    }

    /// Adds a polygon whose vertices may not be known.
    pub fn add_numbered_face(&mut self, face: impl IntoIterator<Item = i64>) -> Result<()> {
        let count = self.vertices.len();
        let known = |index: i64| match (0..count as i64).contains(&index) {
            true => Ok(index as u32),
            false => refuse!("A face uses vertex {index}, and the mesh has {count} vertices."),
        };
        self.add_face(&face.into_iter().map(known).collect::<Result<Vec<u32>>>()?)
    }

    /// The triangles of a strip, all facing one way.
    pub fn strip<T: Copy>(strip: &[T]) -> impl Iterator<Item = [T; 3]> {
        strip.windows(3).enumerate().map(|(at, corners)| [corners[at % 2], corners[1 - at % 2], corners[2]])
    }

    /// Adds a copy of another mesh. A mirror would turn it inside out, so then its faces are turned back.
    pub fn add_placed(&mut self, other: &Self, transform: Transform) -> Result<()> {
        let (first, is_mirror) = (self.vertices.len() as u32, transform.is_mirror());
        other.vertices.iter().try_for_each(|&vertex| self.add_vertex(transform.apply(vertex)))?;
        let placed = |&[a, b, c]: &[u32; 3]| {
            if is_mirror { [a, c, b] } else { [a, b, c] }.map(|vertex| first + vertex)
        };
        other.triangles.iter().try_for_each(|triangle| self.add_face(&placed(triangle)))
    }

    pub fn vertices(&self) -> &[Position] {
        &self.vertices
    }

    /// The mesh's own triangles. Coincident vertices are joined, under the number of the first that is used.
    pub fn into_facets(self) -> Result<Facets> {
        let welded::Welded { triangles, originals, .. } = welded::Welded::new(&self)?;
        let label = |vertex: &u32| i64::from(originals[*vertex as usize]);
        let mut labels: Vec<i64> = triangles.as_flattened().iter().map(label).collect();
        let facets = labels.chunks(3).map(<[i64]>::to_vec).collect();
        labels.sort_unstable();
        labels.dedup();
        Ok(Facets {
            facets,
            positions: Some(labels.iter().map(|&label| self.vertices[label as usize]).collect()),
        })
    }

    /// Adds a polygon with vertices of its own.
    pub fn add_polygon(&mut self, corners: &[Position]) -> Result<()> {
        let first = self.vertices.len() as u32;
        corners.iter().try_for_each(|&corner| self.add_vertex(corner))?;
        self.add_face(&(first..self.vertices.len() as u32).collect::<Vec<_>>())
    }
}
