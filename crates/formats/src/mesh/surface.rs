//! A mesh with its triangles joined up: whether it is closed, its genus, and its voxels.

use std::collections::HashMap;

use voxcup_core::lattice::betti_numbers;
use voxcup_core::{Adjacency, Picture};

use super::compose::make_well_composed;
use super::raster::{self, Inside};
use super::{Mesh, Position};
use crate::error::{Result, refuse};
use crate::limits::{self, MAX_RESOLUTION};
use crate::mask::Mask;

pub const DEFAULT_RESOLUTION: u32 = 128;

/// Vertices are rounded to this many steps along the longest side, which closes hairline cracks.
const STEPS: f64 = (1 << 20) as f64;

type Site = [i32; 3];

pub struct Surface {
    sites: Vec<Site>,
    triangles: Vec<[u32; 3]>,
    seams: Seams,
}

/// How the triangles meet along their edges.
struct Seams {
    edges: usize,
    /// The edges of an odd number of triangles.
    loose: Vec<[u32; 2]>,
    /// Whether each edge is run through equally often in both directions.
    oriented: bool,
    /// Whether each edge has two triangles.
    manifold: bool,
}

impl Surface {
    pub fn new(mesh: Mesh) -> Result<Self> {
        let (sites, triangles) = weld(mesh)?;
        let mut surface = Self { seams: Seams::of(&triangles), sites, triangles };
        if !surface.seams.loose.is_empty() {
            surface.close_cracks();
        }
        if surface.triangles.is_empty() {
            refuse!("The mesh is empty: its faces have no area.");
        }
        Ok(surface)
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
        self.triangles = renamed(&self.triangles, &names);
        self.seams = Seams::of(&self.triangles);
    }

    /// The number of shells and their total genus, if the mesh is a closed manifold.
    fn shells_and_genus(&self) -> Option<(usize, usize)> {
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

    pub fn description(&self) -> String {
        match (self.seams.loose.len(), self.shells_and_genus()) {
            (0, Some((1, genus))) => format!("The mesh is a closed surface of genus {genus}, and is filled."),
            (0, Some((shells, genus))) => {
                format!("The mesh is {shells} closed surfaces of total genus {genus}, and is filled.")
            }
            (0, None) => "The mesh is closed, and is filled.".into(),
            (loose, _) => format!("The mesh is open along {loose} edges, and is read as a surface."),
        }
    }

    /// A closed mesh gives the voxels whose centres it encloses, unless that loses its topology, as it
    /// does at thin walls and sharp edges. Then, and for an open mesh, the voxels that it touches count.
    pub fn voxelise(&self, resolution: f64) -> Result<Mask> {
        if resolution.fract() != 0.0 || !(1.0..=MAX_RESOLUTION.into()).contains(&resolution) {
            refuse!("The resolution must be a whole number from 1 to the limit of {MAX_RESOLUTION}.");
        }
        let scale = resolution / STEPS;
        let extent = [0, 1, 2]
            .map(|axis| f64::from(self.sites.iter().map(|site| site[axis]).max().unwrap_or(0)) * scale);
        // Rounding may have added a step, which must not cost a whole layer.
        let size = limits::checked_size(extent.map(|length| (length - scale).ceil().max(1.0) as u64))?;
        let margin = [0, 1, 2].map(|axis| (size[axis] as f64 - extent[axis]) / 2.0);
        let position = |vertex: u32| {
            [0, 1, 2].map(|axis| {
                (f64::from(self.sites[vertex as usize][axis]) * scale + margin[axis])
                    .clamp(0.0, size[axis] as f64)
            })
        };
        let triangles = self.triangles.iter().map(|triangle| triangle.map(position));

        let mut mask = Mask::new(size, limits::zeroed(size.iter().product())?);
        if self.seams.loose.is_empty() {
            raster::fill(
                &mut mask,
                triangles.clone(),
                if self.seams.oriented { Inside::Wound } else { Inside::Odd },
            );
            let mut solid = mask.clone();
            make_well_composed(&mut solid);
            if self.is_faithful(&solid)? {
                return Ok(solid);
            }
        }
        triangles.for_each(|triangle| raster::touch(&mut mask, triangle));
        make_well_composed(&mut mask);
        Ok(mask)
    }

    /// Each shell bounds a piece or a cavity, and each handle makes a tunnel.
    fn is_faithful(&self, solid: &Mask) -> Result<bool> {
        let Some((shells, genus)) = self.shells_and_genus() else { return Ok(false) };
        let [pieces, tunnels, cavities] =
            betti_numbers(&Picture::from_mask(solid.size, &solid.data)?, Adjacency::Fourteen);
        Ok((pieces + cavities, tunnels) == (shells, genus))
    }
}

/// Rounds the vertices that faces use, and gives those that fall together one index.
fn weld(Mesh { vertices, triangles }: Mesh) -> Result<(Vec<Site>, Vec<[u32; 3]>)> {
    if triangles.is_empty() {
        refuse!("The mesh is empty: it has no faces.");
    }
    let used = || triangles.as_flattened().iter().map(|&vertex| (vertex as usize, vertices[vertex as usize]));
    let bound = |pick: fn(f64, f64) -> f64| -> Position {
        [0, 1, 2].map(|axis| used().map(|(_, position)| position[axis]).reduce(pick).unwrap_or(0.0))
    };
    let (low, high) = (bound(f64::min), bound(f64::max));
    let longest = (0..3).map(|axis| high[axis] - low[axis]).fold(f64::MIN_POSITIVE, f64::max);

    let (mut sites, mut known, mut names) = (Vec::new(), HashMap::new(), vec![0; vertices.len()]);
    for (vertex, position) in used() {
        let site = [0, 1, 2].map(|axis| ((position[axis] - low[axis]) / longest * STEPS).round() as i32);
        names[vertex] = *known.entry(site).or_insert_with(|| {
            sites.push(site);
            sites.len() as u32 - 1
        });
    }
    Ok((sites, renamed(&triangles, &names)))
}

/// The triangles that still have three vertices under their new names.
fn renamed(triangles: &[[u32; 3]], names: &[u32]) -> Vec<[u32; 3]> {
    let triangles = triangles.iter().map(|triangle| triangle.map(|vertex| names[vertex as usize]));
    triangles.filter(|[a, b, c]| a != b && b != c && c != a).collect()
}

impl Seams {
    fn of(triangles: &[[u32; 3]]) -> Self {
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
