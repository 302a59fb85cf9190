//! The thinned complex up to dimension 2, with its cells numbered. It has the fundamental group of K.

use rustc_hash::FxHashMap;

use super::group::{Letter, letter};
use crate::{
    Cell, Chain, ComplexSpace, PictureSpace, Result, Ring,
    paper::Simplex,
    report::Named,
    space::{CellComplex, Cohomology, Thinned},
};

/// A space that can list its thinned complex: a picture's, or an abstract complex's.
pub trait Spined: Named {
    /// The cells of the thinned complex, each after its faces.
    fn spine(&self) -> Result<impl Iterator<Item = Self::Cell>>;

    /// For each vertex, the index of the 0-cocycle that is 1 on it.
    fn pieces_of(&self, vertices: &[Self::Cell]) -> Result<Vec<usize>>;

    /// 2-cycle k on the thinned complex, up to spheres, on which every triple product is zero.
    fn thinned_cycle(&self, k: usize) -> Result<Chain<Self::Cell>> {
        self.thin(&self.cycle(2, k)?)
    }

    /// A 1-cochain that differs from this one by a coboundary, and has few edges.
    fn compacted(&self, cochain: Chain<Self::Cell>) -> Result<Chain<Self::Cell>> {
        Ok(cochain)
    }
}

impl Spined for PictureSpace {
    fn spine(&self) -> Result<impl Iterator<Item = Cell>> {
        self.thinned_cells()
    }

    fn pieces_of(&self, vertices: &[Cell]) -> Result<Vec<usize>> {
        Ok(vertices.iter().map(|&vertex| self.piece_of(vertex)).collect())
    }

    fn thinned_cycle(&self, k: usize) -> Result<Chain<Cell>> {
        self.thinned_wall(k)
    }

    fn compacted(&self, cochain: Chain<Cell>) -> Result<Chain<Cell>> {
        self.compact_cochain(cochain)?.times(self.ring(), 1)
    }
}

impl Spined for ComplexSpace {
    fn spine(&self) -> Result<impl Iterator<Item = Simplex>> {
        Ok(self.cells().filter(|&cell| self.survives(cell) == Ok(true)))
    }

    fn pieces_of(&self, vertices: &[Simplex]) -> Result<Vec<usize>> {
        let cocycles = self.cocycles(0, 0..self.betti()[0])?;
        let members = cocycles.iter().enumerate().flat_map(|(n, piece)| piece.cells().map(move |v| (v, n)));
        let pieces: FxHashMap<Simplex, usize> = members.collect();
        Ok(vertices.iter().map(|vertex| pieces[vertex]).collect())
    }
}

pub(super) struct Spine<C> {
    pub vertices: Vec<C>,
    pub edges: Vec<C>,
    pub faces: Vec<C>,
    /// Each edge's tail and head.
    ends: Vec<[u32; 2]>,
    /// The edges around each face, head to tail. A triangle leaves the last at 0.
    rims: Vec<[Letter; 4]>,
    /// Of the vertices and the edges.
    numbers: FxHashMap<C, u32>,
}

impl<C: Copy + Ord + std::hash::Hash> Spine<C> {
    pub fn of(space: &impl Spined<Cell = C>) -> Result<Spine<C>> {
        let mut cells = [const { Vec::new() }; 3];
        for cell in space.spine()? {
            if let Some(list) = cells.get_mut(space.dimension(cell)) {
                list.push(cell);
            }
        }
        let [vertices, edges, faces] = cells;
        let mut numbers = FxHashMap::default();
        numbers.reserve(vertices.len() + edges.len());
        numbers.extend([&vertices, &edges].into_iter().flat_map(|list| list.iter().copied().zip(0..)));
        let ends_of = |&edge: &C| {
            let mut ends = [0; 2];
            space.faces(edge).for_each(|(end, sign)| ends[usize::from(sign > 0)] = numbers[&end]);
            ends
        };
        let ends = edges.iter().map(ends_of).collect();
        let mut spine = Spine { vertices, edges, faces, ends, rims: Vec::new(), numbers };
        spine.rims = spine.faces.iter().map(|&face| spine.head_to_tail(space.faces(face))).collect();
        Ok(spine)
    }

    fn head_to_tail(&self, boundary: impl Iterator<Item = (C, i64)>) -> [Letter; 4] {
        let (mut rim, mut sides) = ([0; 4], 0);
        for (edge, sign) in boundary {
            rim[sides] = sign as Letter * letter(self.numbers[&edge] as usize);
            sides += 1;
        }
        for n in 1..sides - 1 {
            let follows = |&m: &usize| self.head(-rim[m]) == self.head(rim[n - 1]);
            let next = (n..sides).find(follows).expect("a boundary is a cycle");
            rim.swap(n, next);
        }
        rim
    }

    /// The number of a vertex or an edge, if it is in the spine.
    pub fn number(&self, cell: C) -> Option<usize> {
        self.numbers.get(&cell).map(|&n| n as usize)
    }
}

impl<C> Spine<C> {
    /// The vertex that an edge leads to, when walked in the letter's direction.
    pub fn head(&self, step: Letter) -> usize {
        self.ends[step.unsigned_abs() as usize - 1][usize::from(step > 0)] as usize
    }

    pub fn rim(&self, face: usize) -> &[Letter] {
        let rim = &self.rims[face];
        if rim[3] == 0 { &rim[..3] } else { rim }
    }

    pub fn boundary(&self, ring: Ring, face: usize) -> Result<Chain<u32>> {
        Chain::sum(ring, self.rim(face).iter().map(|x| (x.unsigned_abs() - 1, x.signum().into())))
    }
}
