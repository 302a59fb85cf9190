//! A basis of short loops in the white components, and their linking numbers.

use super::{network::Network, seifert::Seifert, short::ShortLoops, sparse::Sparse};
use crate::{
    Chain, Picture, Point, Result, Ring,
    lattice::{
        Adjacency, Cell, PictureSpace,
        betti::{
            cavity::{Cavity, voids},
            components::Components,
        },
        generators::tighten::tighten,
        thin::{peel::Peeling, thinning::Thinning},
    },
    picture::{
        add,
        bits::{Bits, Ranked},
    },
};

/// The white picture has a margin, so its indices and the black picture's differ by these steps.
pub(super) const TO_WHITE: Point = [1; 3];
pub(super) const TO_BLACK: Point = [-1; 3];

/// There are b₁ loops, in the order of their components.
pub(crate) struct WhiteLoops {
    /// The white components that have loops, as black voxels.
    picture: Picture,
    pub thinning: Thinning,
    /// The white component of each loop.
    pub(super) components: Vec<u32>,
    /// Each loop as a sum of paths, and each path as a sum of edges.
    loops: Sparse,
    paths: Sparse,
    /// The edges of the paths, and for each of them its paths, and for each path its loops.
    edges: Ranked,
    paths_through: Sparse,
    loops_through: Sparse,
}

impl WhiteLoops {
    pub fn new(space: &PictureSpace) -> Result<WhiteLoops> {
        let adjacency = space.adjacency.dual();
        let picture = with_loops(&space.picture, &space.components, space.cavities(), space.betti[1])?;
        let thinning = Thinning::new(Peeling::by_sweeps(&picture, adjacency), adjacency, &[])?;
        let (table, rank, network) = (&thinning.table, thinning.h1.rank(), Network::new(&thinning)?);
        debug_assert_eq!(rank, space.betti[1], "Alexander duality");

        let mut chords = Sparse::new();
        for chord in 0..rank {
            let edge = table.cell(network.paths.row(chord)[0].0);
            let voxel = edge.voxels().find(|&voxel| picture.get(voxel)).expect("an edge has a voxel");
            chords.push((space.components.label(space.picture.layout.site(add(voxel, TO_BLACK))), 1));
            chords.end_row();
        }
        let chords = chords.transposed(space.betti[2] + 1);
        let (mut short, mut components) = (ShortLoops::new(&network, rank), Vec::new());
        for component in 0..chords.height() {
            short.close_all(chords.row(component).iter().map(|&(chord, _)| chord).collect());
            components.resize(short.loops.height(), component as u32);
        }

        let (loops, paths) = (short.loops, network.paths);
        let mut edges = Bits::zeros(table.id(table.vertex_count(), 0) as usize);
        paths.entries().iter().for_each(|&(edge, _)| edges.set(edge as usize));
        let edges = Ranked::new(edges);
        Ok(WhiteLoops {
            paths_through: paths.transposed_by(edges.total, &|edge| edges.rank(edge)),
            loops_through: loops.transposed(paths.height()),
            picture,
            thinning,
            components,
            loops,
            paths,
            edges,
        })
    }

    pub(super) fn count(&self) -> usize {
        self.components.len()
    }

    pub(super) fn adjacency(&self) -> Adjacency {
        self.thinning.table.adjacency
    }

    pub(super) fn edges(&self, n: usize) -> Vec<(Cell, i64)> {
        let mut edges = Vec::new();
        for &(path, sign) in self.loops.row(n) {
            let path = self.paths.row(path as usize).iter();
            edges.extend(path.map(|&(edge, c)| (self.thinning.table.cell(edge), i64::from(sign * c))));
        }
        edges
    }

    pub(super) fn length(&self, n: usize) -> usize {
        self.loops.row(n).iter().map(|&(path, _)| self.paths.row(path as usize).len()).sum()
    }

    /// Loop n, pulled tight within its component.
    pub(super) fn tightened(&self, n: usize) -> Result<Chain<Cell>> {
        tighten(&self.picture, self.adjacency(), Chain::sum(Ring::Z, self.edges(n))?)
    }

    /// Visits each loop with its linking numbers with the loops of the components before its own.
    ///
    /// So the loops of the outside, which may be long, are never spanned.
    pub(super) fn for_each_row(&self, visit: &mut dyn FnMut(usize, Chain<u32>) -> Result<()>) -> Result<()> {
        let (table, seifert) = (&self.thinning.table, Seifert::new(self.adjacency(), self.adjacency()));
        let (mut earlier, mut marked) = (Bits::zeros(table.layout.len()), 0);
        for n in 0..self.count() {
            while self.components[marked] < self.components[n] {
                let is_new = |path: usize| self.loops_through.row(path)[0].0 as usize == marked;
                for &(path, _) in self.loops.row(marked).iter().filter(|entry| is_new(entry.0 as usize)) {
                    self.paths.row(path as usize).iter().for_each(|&(edge, _)| earlier.set(table.site(edge)));
                }
                marked += 1;
            }
            if marked > 0 {
                visit(n, self.linking_numbers(&self.edges(n), &seifert, &earlier, Ring::Z)?)?;
            }
        }
        Ok(())
    }

    /// The linking numbers of a cycle with the loops that lie on `vertices`, none of which it may meet.
    pub(super) fn linking_numbers(
        &self,
        cycle: &[(Cell, i64)],
        seifert: &Seifert,
        vertices: &Bits,
        ring: Ring,
    ) -> Result<Chain<u32>> {
        let (table, mut crossed) = (&self.thinning.table, Vec::new());
        seifert.cross(cycle, (table.layout, vertices), ring, &mut |site, shape, c| {
            let edge = table.at(site, shape) as usize;
            if self.edges.bits.get(edge) {
                crossed.push((self.edges.rank(edge) as u32, c));
            }
        })?;
        [&self.paths_through, &self.loops_through]
            .into_iter()
            .try_fold(Chain::sum(ring, crossed)?, |sum, through| {
                sum.map(ring, |n| through.row(n as usize).iter().map(|&(n, c)| (n, c.into())))
            })
    }

    /// From a white cocycle's values on the loops to its values on the thinning's own generators.
    pub(super) fn on_generators(&self, values: &[i64]) -> Result<Vec<i64>> {
        let mut on_chords = vec![0; values.len()];
        for (n, mut value) in values.iter().copied().enumerate() {
            let paths = self.loops.row(n);
            for &(path, sign) in &paths[1..] {
                if let Some(&known) = on_chords.get(path as usize).filter(|&&known| known != 0) {
                    value = Ring::Z.add_product(value, (-sign).into(), known)?;
                }
            }
            on_chords[paths[0].0 as usize] = value;
        }
        Ok(on_chords)
    }
}

/// The white components whose b₁ is not zero. Together they have all `rank` loops.
fn with_loops(
    picture: &Picture,
    components: &Components,
    cavities: &[Cavity],
    rank: usize,
) -> Result<Picture> {
    if cavities.iter().map(|cavity| cavity.genus as usize).sum::<usize>() == rank {
        return voids(picture, components, |k| cavities[k].genus > 0).padded(false);
    }
    let mut filled = voids(picture, components, |k| cavities[k].genus == 0);
    filled.bits.words.iter_mut().zip(&picture.bits.words).for_each(|(word, black)| *word |= black);
    filled.padded(true)
}
