//! A mesh's voxels, at a resolution that keeps its topology if one can be found.

use std::sync::OnceLock;

use voxcup_core::lattice::betti_numbers;
use voxcup_core::{Adjacency, Picture};

use super::Mesh;
use super::compose::make_well_composed;
use super::mend::mend;
use super::raster::{self, Inside};
use super::welded::{STEPS, Welded};
use crate::error::{Result, refuse};
use crate::limits::{self, MAX_RESOLUTION};
use crate::mask::Mask;
use crate::selection::Selected;

pub const DEFAULT_RESOLUTION: u32 = 128;
const FINER_RESOLUTIONS: [u32; 2] = [256, 512];

pub struct Surface {
    mesh: Welded,
    /// The number of shells and their total genus, if the mesh is a closed manifold.
    numbers: Option<(usize, usize)>,
    best_resolution: OnceLock<u32>,
}

struct Voxels {
    mask: Mask,
    resolution: u32,
    /// Whether two shells enclose one voxel, so that their genus says nothing of the solid.
    overlap: bool,
    /// The picture's Betti numbers and how far they are from the mesh's own, if it has any.
    fit: Option<([usize; 3], usize)>,
}

impl Voxels {
    fn distance(&self) -> usize {
        self.fit.map_or(0, |fit| fit.1)
    }
}

impl Surface {
    pub fn new(mesh: Mesh, notes: &mut Vec<String>) -> Result<Self> {
        let mut mesh = Welded::new(&mesh)?;
        mend(&mut mesh, notes);
        let surface = Self { numbers: mesh.shells_and_genus(), mesh, best_resolution: OnceLock::new() };
        notes.push(surface.description());
        Ok(surface)
    }

    fn description(&self) -> String {
        match (self.mesh.seams.loose.len(), self.numbers) {
            (0, Some((1, genus))) => format!("The mesh is a closed surface of genus {genus}, and is filled."),
            (0, Some((shells, genus))) => {
                format!("The mesh is {shells} closed surfaces of total genus {genus}, and is filled.")
            }
            (0, None) => "The mesh is closed, and is filled.".into(),
            (loose, _) => format!("The mesh is open along {loose} edges, and is read as a surface."),
        }
    }

    pub fn select(&self, resolution: Option<f64>) -> Result<Selected> {
        let voxels = match resolution {
            None => self.closest()?,
            Some(given) if given.fract() == 0.0 && (1.0..=MAX_RESOLUTION.into()).contains(&given) => {
                self.voxelise(given as u32)?
            }
            Some(_) => {
                refuse!("The resolution must be a whole number from 1 to the limit of {MAX_RESOLUTION}.")
            }
        };
        let (used, differs, mut notes) = (voxels.resolution, voxels.distance() > 0, Vec::new());
        if voxels.overlap {
            notes.push(
                "The shells overlap and are united, so their genus says nothing of the picture.".into(),
            );
        } else if let (Some(([b0, b1, b2], 1..)), Some((shells, genus))) = (voxels.fit, self.numbers) {
            notes.push(format!(
                "At the resolution {used}, the picture's Betti numbers {b0}, {b1}, {b2} differ from the mesh's own: \
                 it has b₀ + b₂ = {shells} and b₁ = {genus}, unless its shells touch."
            ));
        } else if resolution.is_none() && used != DEFAULT_RESOLUTION {
            notes.push(format!(
                "The resolution was raised to {used}, where the picture has the mesh's own numbers."
            ));
        }
        Ok(Selected { resolution: Some(used), differs, notes, ..Selected::new(voxels.mask) })
    }

    fn closest(&self) -> Result<Voxels> {
        if let Some(&resolution) = self.best_resolution.get() {
            return self.voxelise(resolution);
        }
        let mut best = self.voxelise(DEFAULT_RESOLUTION)?;
        for resolution in FINER_RESOLUTIONS {
            if best.distance() == 0 {
                break;
            }
            let finer = self.voxelise(resolution)?;
            if finer.overlap {
                (best.overlap, best.fit) = (true, None);
            } else if finer.distance() < best.distance() {
                best = finer;
            }
        }
        self.best_resolution.get_or_init(|| best.resolution);
        Ok(best)
    }

    /// A closed mesh gives the voxels whose centres it encloses, unless that loses its topology, as it
    /// does at thin walls and sharp edges. Then, and for an open mesh, the voxels that it touches count.
    fn voxelise(&self, resolution: u32) -> Result<Voxels> {
        let Welded { sites, triangles, seams, .. } = &self.mesh;
        let scale = f64::from(resolution) / STEPS;
        let extent =
            [0, 1, 2].map(|axis| f64::from(sites.iter().map(|site| site[axis]).max().unwrap_or(0)) * scale);
        // Rounding may have added a step, which must not cost a whole layer.
        let size = limits::checked_size(extent.map(|length| (length - scale).ceil().max(1.0) as u64))?;
        let margin = [0, 1, 2].map(|axis| (size[axis] as f64 - extent[axis]) / 2.0);
        let position = |vertex: u32| {
            [0, 1, 2].map(|axis| {
                (f64::from(sites[vertex as usize][axis]) * scale + margin[axis]).clamp(0.0, size[axis] as f64)
            })
        };
        let triangles = triangles.iter().map(|triangle| triangle.map(position));

        let (mut mask, mut overlap) = (Mask::new(size, limits::zeroed(size.iter().product())?), false);
        if seams.loose.is_empty() {
            overlap = raster::fill(
                &mut mask,
                triangles.clone(),
                if seams.oriented { Inside::Wound } else { Inside::Odd },
            );
            let mut solid = mask.clone();
            make_well_composed(&mut solid);
            if let fit @ Some((_, 0)) = self.fit(&solid)? {
                return Ok(Voxels { mask: solid, resolution, overlap: false, fit });
            }
        }
        triangles.for_each(|triangle| raster::touch(&mut mask, triangle));
        make_well_composed(&mut mask);
        Ok(Voxels { fit: if overlap { None } else { self.fit(&mask)? }, mask, resolution, overlap })
    }

    /// Each shell bounds a piece or a cavity, and each handle makes a tunnel.
    fn fit(&self, solid: &Mask) -> Result<Option<([usize; 3], usize)>> {
        let Some((shells, genus)) = self.numbers else { return Ok(None) };
        let betti @ [pieces, tunnels, cavities] =
            betti_numbers(&Picture::from_mask(solid.size, &solid.data)?, Adjacency::Fourteen);
        Ok(Some((betti, (pieces + cavities).abs_diff(shells) + tunnels.abs_diff(genus))))
    }
}
