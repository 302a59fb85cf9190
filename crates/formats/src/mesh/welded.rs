//! A mesh with its triangles joined up: whether it is closed, and its genus.

use std::collections::HashMap;

use super::{Mesh, Position};
use crate::error::{Result, refuse};

/// Vertices are rounded to this many steps along the longest side, which closes hairline cracks.
pub const STEPS: f64 = (1 << 20) as f64;

pub type Site = [i32; 3];
pub type Triangle = [u32; 3];

pub struct Welded {
    pub sites: Vec<Site>,
    /// For each site, a vertex of the file that lies there.
    pub originals: Vec<u32>,
    pub triangles: Vec<Triangle>,
    /// Each triangle's polygon, until the mesh is mended.
    pub polygons: Vec<u32>,
    pub seams: Seams,
}

/// How the triangles meet along their edges.
pub struct Seams {
    edges: usize,
    /// The edges of an odd number of triangles.
    pub loose: Vec<[u32; 2]>,
    /// Whether each edge is run through equally often in both directions.
    pub oriented: bool,
    /// Whether each edge has two triangles.
    manifold: bool,
}

impl Welded {
    /// Rounds the vertices that faces use, and gives those that fall together one index.
    pub fn new(Mesh { vertices, triangles, polygons }: &Mesh) -> Result<Self> {
        if triangles.is_empty() {
            refuse!("The mesh is empty: it has no faces.");
        }
        let used =
            || triangles.as_flattened().iter().map(|&vertex| (vertex as usize, vertices[vertex as usize]));
        let bound = |pick: fn(f64, f64) -> f64| -> Position {
            [0, 1, 2].map(|axis| used().map(|(_, position)| position[axis]).reduce(pick).unwrap_or(0.0))
        };
        let (low, high) = (bound(f64::min), bound(f64::max));
        let longest = (0..3).map(|axis| high[axis] - low[axis]).fold(f64::MIN_POSITIVE, f64::max);

        let mut originals = Vec::new();
        let (mut sites, mut known, mut names) = (Vec::new(), HashMap::new(), vec![0; vertices.len()]);
        for (vertex, position) in used() {
            let site = [0, 1, 2].map(|axis| ((position[axis] - low[axis]) / longest * STEPS).round() as i32);
            names[vertex] = *known.entry(site).or_insert_with(|| {
                sites.push(site);
                originals.push(vertex as u32);
                sites.len() as u32 - 1
            });
        }
        let mut welded = Self {
            sites,
            originals,
            triangles: triangles.clone(),
            polygons: polygons.clone(),
            seams: Seams::of(&[]),
        };
        welded.rename(&names);
        if !welded.seams.loose.is_empty() {
            welded.close_cracks();
        }
        if welded.triangles.is_empty() {
            refuse!("The mesh is empty: its faces have no area.");
        }
        Ok(welded)
    }

    /// Keeps the triangles that still have three vertices under their new names.
    fn rename(&mut self, names: &[u32]) {
        let triangles = self.triangles.iter().map(|triangle| triangle.map(|vertex| names[vertex as usize]));
        (self.triangles, self.polygons) = triangles
            .zip(&self.polygons)
            .filter(|([a, b, c], _)| a != b && b != c && c != a)
            .map(|(triangle, &polygon)| (triangle, polygon))
            .unzip();
        self.seams = Seams::of(&self.triangles);
    }

    /// Joins loose vertices that rounding has put on either side of a step.
    fn close_cracks(&mut self) {
        let mut kept: HashMap<Site, u32> = HashMap::new();
        let mut names: Vec<u32> = (0..self.sites.len() as u32).collect();
        for &vertex in self.seams.loose.as_flattened() {
            let site @ [x, y, z] = self.sites[vertex as usize];
            let mut around = (0..27).map(|n| [x + n % 3 - 1, y + n / 3 % 3 - 1, z + n / 9 - 1]);
            match around.find_map(|near| kept.get(&near).copied()) {
                Some(twin) if names[vertex as usize] == vertex && !kept.contains_key(&site) => {
                    names[vertex as usize] = twin
                }
                Some(_) => {}
                None => drop(kept.insert(site, vertex)),
            }
        }
        self.rename(&names);
    }

    /// The number of shells and their total genus, if the mesh is a closed manifold.
    pub fn shells_and_genus(&self) -> Option<(usize, usize)> {
        let mut parents: Vec<u32> = (0..self.sites.len() as u32).collect();
        let mut used = vec![false; parents.len()];
        let root = |parents: &mut [u32], mut vertex: u32| {
            while parents[vertex as usize] != vertex {
                parents[vertex as usize] = parents[parents[vertex as usize] as usize];
                vertex = parents[vertex as usize];
            }
            vertex
        };
        for triangle in &self.triangles {
            for &vertex in triangle {
                used[vertex as usize] = true;
                let (one, other) = (root(&mut parents, vertex), root(&mut parents, triangle[0]));
                parents[one as usize] = other;
            }
        }
        let vertices = (0..parents.len()).filter(|&vertex| used[vertex]);
        let shells = vertices.clone().filter(|&vertex| parents[vertex] as usize == vertex).count();
        // Euler: V − E + F = 2 · shells − 2 · genus.
        let twice_genus =
            (2 * shells + self.seams.edges).checked_sub(vertices.count() + self.triangles.len())?;
        (self.seams.manifold && twice_genus.is_multiple_of(2)).then_some((shells, twice_genus / 2))
    }
}

impl Seams {
    pub fn of(triangles: &[[u32; 3]]) -> Self {
        let sides = triangles.iter().flat_map(|&[a, b, c]| [(a, b), (b, c), (c, a)]);
        let mut sides: Vec<([u32; 2], bool)> = sides.map(|(a, b)| ([a.min(b), a.max(b)], a < b)).collect();
        sides.sort_unstable();
        let mut seams = Self { edges: 0, loose: Vec::new(), oriented: true, manifold: true };
        for edge in sides.chunk_by(|one, other| one.0 == other.0) {
            seams.edges += 1;
            seams.loose.extend((edge.len() % 2 == 1).then_some(edge[0].0));
            seams.oriented &= 2 * edge.iter().filter(|side| side.1).count() == edge.len();
            seams.manifold &= edge.len() == 2;
        }
        seams
    }
}
