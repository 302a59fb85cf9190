//! An acyclic matching: the topological thinning, carried on past where it is stuck.

use super::{
    scales::{Queue, Scales},
    surface::Surface,
};
use crate::{
    Collapse,
    paper::{Poset, Simplex},
};

/// A thinned complex of at most this many simplices is left whole to the paper's algorithms.
const SMALL: usize = 8000;

/// The step of the first critical simplex. It is later than any pair's.
const CRITICAL: u32 = 1 << 31;
const UNMATCHED: u32 = u32::MAX;

/// Pairs of a free face and its coface. The other faces of that coface all leave at later steps.
pub(crate) struct Matching {
    pub pairs: Vec<Collapse<Simplex>>,
    /// How many of the first pairs are the topological thinning.
    pub collapses: usize,
    /// In order. The Morse complex numbers them from 0.
    pub critical: Vec<Simplex>,
    steps: Vec<u32>,
    pub(super) scales: Scales,
    pub(super) surfaces: Vec<Surface>,
    /// For each generator of the Morse complex, the surface of which it is a letter or the triangle.
    pub(super) surface_of: Vec<Option<u32>>,
}

impl Matching {
    pub fn new(poset: &Poset, collapses: Vec<Collapse<Simplex>>) -> Matching {
        let mut matching = Matching {
            pairs: Vec::with_capacity(poset.len() / 2),
            collapses: collapses.len(),
            critical: Vec::new(),
            steps: vec![UNMATCHED; poset.len()],
            scales: Scales::default(),
            surfaces: Vec::new(),
            surface_of: Vec::new(),
        };
        collapses.into_iter().for_each(|pair| matching.push(pair));
        if poset.len() - 2 * matching.collapses > SMALL {
            let scales = Scales::new(poset, poset.simplices(1).filter(|&edge| matching.is_left(edge)));
            (2..poset.dimensions()).rev().for_each(|q| matching.clear_dimension(poset, q, &scales));
            matching.span_forest(poset, &scales);
            matching.scales = scales;
        }
        for (index, step) in (0..).zip(&mut matching.steps).filter(|(_, step)| **step >= CRITICAL) {
            *step = CRITICAL + matching.critical.len() as u32;
            matching.critical.push(Simplex(index));
        }
        matching.find_surfaces(poset);
        matching
    }

    fn find_surfaces(&mut self, poset: &Poset) {
        let triangles = self.critical.iter().filter(|&&sigma| poset.dimension(sigma) == 2);
        self.surfaces = triangles.filter_map(|&triangle| Surface::around(poset, self, triangle)).collect();
        self.surface_of = vec![None; self.critical.len()];
        for (n, surface) in (0..).zip(&self.surfaces) {
            surface
                .letters
                .iter()
                .chain([&surface.triangle])
                .for_each(|number| self.surface_of[number.index()] = Some(n));
        }
    }

    /// If a generator of the Morse complex is the triangle of a closed orientable surface, the pairs of
    /// 1-cocycles whose product is 1 on it. All others give 0.
    pub fn handles(&self, triangle: Simplex) -> Option<impl Iterator<Item = [Simplex; 2]>> {
        let surface = &self.surfaces[self.surface_of[triangle.index()]? as usize];
        (surface.triangle == triangle).then(|| surface.letters.chunks_exact(2).map(|pair| [pair[0], pair[1]]))
    }

    /// The number of a simplex's pair; past them all, if it is critical.
    pub fn step(&self, sigma: Simplex) -> usize {
        self.steps[sigma.index()] as usize
    }

    /// A critical simplex as a generator of the Morse complex.
    pub fn number(&self, critical: Simplex) -> Simplex {
        Simplex(self.steps[critical.index()] - CRITICAL)
    }

    fn is_left(&self, sigma: Simplex) -> bool {
        self.steps[sigma.index()] == UNMATCHED
    }

    fn push(&mut self, pair: Collapse<Simplex>) {
        self.steps[pair.free.index()] = self.pairs.len() as u32;
        self.steps[pair.coface.index()] = self.pairs.len() as u32;
        self.pairs.push(pair);
    }

    /// Takes out all q-simplices, once no higher ones are left: through a free face if there is one.
    fn clear_dimension(&mut self, poset: &Poset, q: usize, scales: &Scales) {
        let below = poset.of_dimension(q - 1);
        let mut cofaces = vec![0u32; below.len()];
        for sigma in poset.simplices(q).filter(|&sigma| self.is_left(sigma)) {
            poset.faces(sigma).for_each(|(face, _)| cofaces[face.index() - below.start] += 1);
        }
        let (mut free_faces, mut all) = (Queue::default(), poset.simplices(q));
        for face in poset.simplices(q - 1).filter(|face| cofaces[face.index() - below.start] == 1) {
            free_faces.push(scales.of(face), face);
        }
        loop {
            let leaving = if let Some(free) = free_faces.pop() {
                let Some((coface, _)) = poset.cofaces(free).find(|term| self.is_left(term.0)) else {
                    continue;
                };
                self.push(Collapse { free, coface, layer: 0 });
                coface
            } else {
                let Some(critical) = all.find(|&sigma| self.is_left(sigma)) else { return };
                self.steps[critical.index()] = CRITICAL;
                critical
            };
            for (face, _) in poset.faces(leaving) {
                cofaces[face.index() - below.start] -= 1;
                if cofaces[face.index() - below.start] == 1 {
                    free_faces.push(scales.of(face), face);
                }
            }
        }
    }

    /// Collapses a spanning tree of each piece of the graph that is left, onto one vertex. It takes
    /// the coarse edges, which leaves the fine ones to be the generators.
    fn span_forest(&mut self, poset: &Poset, scales: &Scales) {
        let mut reached = vec![false; poset.of_dimension(0).len()];
        let (mut edges, mut branches) = (Queue::default(), Vec::new());
        let mut roots = poset.simplices(0).filter(|&vertex| self.is_left(vertex));
        loop {
            let vertex = if let Some(edge) = edges.pop() {
                let Some((end, _)) = poset.faces(edge).find(|term| !reached[term.0.index()]) else {
                    continue;
                };
                branches.push(Collapse { free: end, coface: edge, layer: 0 });
                end
            } else {
                let Some(root) = roots.find(|vertex| !reached[vertex.index()]) else { break };
                root
            };
            reached[vertex.index()] = true;
            for (edge, _) in poset.cofaces(vertex).filter(|term| self.is_left(term.0)) {
                edges.push(scales.reversed(edge), edge);
            }
        }
        branches.into_iter().rev().for_each(|pair| self.push(pair));
    }
}
