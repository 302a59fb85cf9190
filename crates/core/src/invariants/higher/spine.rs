//! The thinned complex up to dimension 2, with its cells numbered. It has the fundamental group of K.

use super::{
    group::{Letter, generator, letter},
    source::Catalogue,
};
use crate::{Chain, Result, Ring};

pub(super) struct Spine {
    /// The ids of the cells of each dimension.
    pub vertices: Vec<u32>,
    pub edges: Vec<u32>,
    pub faces: Vec<u32>,
    /// Each edge's tail and head.
    ends: Vec<[u32; 2]>,
    /// The edges around each face, head to tail. A triangle leaves the last at 0.
    rims: Vec<[Letter; 4]>,
    edge_places: Places,
}

impl Spine {
    pub fn of(catalogue: &impl Catalogue) -> Spine {
        let [vertices, edges, faces] = [0, 1, 2].map(|dimension| Vec::from_iter(catalogue.ids(dimension)));
        let vertex_places = Places::of(&vertices);
        let ends_of = |&edge: &u32| {
            let mut ends = [0; 2];
            for (end, sign) in catalogue.boundary(edge) {
                ends[usize::from(sign > 0)] = vertex_places.find(end).expect(CLOSED) as u32;
            }
            ends
        };
        let (ends, edge_places) = (edges.iter().map(ends_of).collect(), Places::of(&edges));
        let mut spine = Spine { vertices, edges, faces, ends, rims: Vec::new(), edge_places };
        spine.rims = spine.faces.iter().map(|&face| spine.head_to_tail(catalogue.boundary(face))).collect();
        spine
    }

    fn head_to_tail(&self, boundary: impl Iterator<Item = (u32, i64)>) -> [Letter; 4] {
        let (mut rim, mut sides) = ([0; 4], 0);
        for (edge, sign) in boundary {
            rim[sides] = sign as Letter * letter(self.edge(edge).expect(CLOSED));
            sides += 1;
        }
        for n in 1..sides - 1 {
            let follows = |&m: &usize| self.head(-rim[m]) == self.head(rim[n - 1]);
            let next = (n..sides).find(follows).expect("a boundary is a cycle");
            rim.swap(n, next);
        }
        rim
    }

    /// The number of the edge with this id, if it is in the spine.
    pub fn edge(&self, id: u32) -> Option<usize> {
        self.edge_places.find(id)
    }

    /// The vertex that an edge leads to, when walked in the letter's direction.
    pub fn head(&self, step: Letter) -> usize {
        self.ends[generator(step)][usize::from(step > 0)] as usize
    }

    pub fn rim(&self, face: usize) -> &[Letter] {
        let rim = &self.rims[face];
        if rim[3] == 0 { &rim[..3] } else { rim }
    }

    pub fn boundary(&self, ring: Ring, face: usize) -> Result<Chain<u32>> {
        Chain::sum(ring, self.rim(face).iter().map(|&x| (generator(x) as u32, x.signum().into())))
    }
}

const CLOSED: &str = "a complex holds the faces of its cells";

/// Finds an id's place in a rising list. For each 32 ids: which are in the list, and how many before them.
struct Places(Vec<(u32, u32)>);

impl Places {
    fn of(ids: &[u32]) -> Places {
        let mut blocks = vec![(0, 0); ids.last().map_or(0, |&last| last as usize / 32 + 1)];
        for (place, &id) in ids.iter().enumerate().rev() {
            let block = &mut blocks[id as usize / 32];
            *block = (block.0 | 1 << (id % 32), place as u32);
        }
        Places(blocks)
    }

    fn find(&self, id: u32) -> Option<usize> {
        let (&(present, before), bit) = (self.0.get(id as usize / 32)?, 1 << (id % 32));
        (present & bit != 0).then(|| (before + (present & (bit - 1)).count_ones()) as usize)
    }
}
