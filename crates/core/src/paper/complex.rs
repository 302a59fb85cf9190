//! Simplicial complexes, stored whole.

use std::{collections::BTreeSet, ops::Range};

use crate::{Adjacency, Chain, Error, Picture, Result, Ring, picture::add};

/// The most simplices that a stored complex may have.
pub const MAX_SIMPLICES: usize = 200_000;

/// A simplex of some [`Complex`], by its place in the order of dimension, then of vertices.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Simplex(pub(super) u32);

impl Simplex {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A finite simplicial complex on ordered vertices of type `V`.
#[derive(Clone, Debug)]
pub struct Complex<V> {
    simplices: Vec<Vec<V>>,
    faces: Vec<Vec<Simplex>>,
    cofaces: Vec<Vec<(Simplex, i64)>>,
}

impl<V: Copy + Ord> Complex<V> {
    /// The simplices given, with all their faces. Vertices may come in any order.
    pub fn from_facets<F: AsRef<[V]>>(facets: impl IntoIterator<Item = F>) -> Result<Complex<V>> {
        let mut all = BTreeSet::new();
        for (n, facet) in (1..).zip(facets) {
            let mut facet = facet.as_ref().to_vec();
            facet.sort_unstable();
            if facet.is_empty() {
                return Err(Error::BadFacet { facet: n, fault: "is empty" });
            } else if facet.windows(2).any(|pair| pair[0] == pair[1]) {
                return Err(Error::BadFacet { facet: n, fault: "repeats a vertex" });
            }
            let mut waiting = vec![facet];
            while let Some(simplex) = waiting.pop() {
                if all.len() > MAX_SIMPLICES || simplex.len() > MAX_SIMPLICES.ilog2() as usize {
                    return Err(Error::TooManyCells { what: "the complex", limit: MAX_SIMPLICES });
                } else if all.insert((simplex.len(), simplex.clone())) {
                    waiting.extend(facets_of(&simplex));
                }
            }
        }
        let simplices: Vec<Vec<V>> = all.into_iter().map(|(_, simplex)| simplex).collect();
        let mut complex =
            Complex { cofaces: vec![Vec::new(); simplices.len()], faces: Vec::new(), simplices };
        for simplex in complex.simplices() {
            complex
                .faces
                .push(facets_of(complex.vertices(simplex)).filter_map(|face| complex.find(&face)).collect());
            for (face, sign) in complex.faces(simplex).collect::<Vec<_>>() {
                complex.cofaces[face.index()].push((simplex, sign));
            }
        }
        Ok(complex)
    }

    /// The number of simplices: the paper's m.
    pub fn len(&self) -> usize {
        self.simplices.len()
    }

    pub fn is_empty(&self) -> bool {
        self.simplices.is_empty()
    }

    /// Every simplex, each after its faces.
    pub fn simplices(&self) -> impl DoubleEndedIterator<Item = Simplex> + use<V> {
        (0..self.len() as u32).map(Simplex)
    }

    /// The indices of the simplices of one dimension.
    pub fn of_dimension(&self, q: usize) -> Range<usize> {
        let up_to = |vertices: usize| self.simplices.partition_point(|simplex| simplex.len() <= vertices);
        up_to(q)..up_to(q + 1)
    }

    /// The simplex with these vertices, which are in order.
    pub fn find(&self, vertices: &[V]) -> Option<Simplex> {
        let key = (vertices.len(), vertices);
        self.simplices.binary_search_by(|s| (s.len(), &s[..]).cmp(&key)).ok().map(|at| Simplex(at as u32))
    }

    pub fn vertices(&self, simplex: Simplex) -> &[V] {
        &self.simplices[simplex.index()]
    }

    pub fn dimension(&self, simplex: Simplex) -> usize {
        self.vertices(simplex).len() - 1
    }

    /// ∂⟨v₀ … v_q⟩ = Σ (−1)ⁱ ⟨v₀ … v̂ᵢ … v_q⟩, term by term.
    pub fn faces(&self, simplex: Simplex) -> impl Iterator<Item = (Simplex, i64)> {
        self.faces[simplex.index()].iter().copied().zip([1, -1].into_iter().cycle())
    }

    /// δσ*, term by term.
    pub fn cofaces(&self, simplex: Simplex) -> impl Iterator<Item = (Simplex, i64)> {
        self.cofaces[simplex.index()].iter().copied()
    }

    pub fn boundary(&self, ring: Ring, chain: &Chain<Simplex>) -> Result<Chain<Simplex>> {
        chain.map(ring, |simplex| self.faces(simplex))
    }

    /// ⟨v₀ … v_p⟩ and ⟨v_p … v_q⟩, for p at most q.
    pub fn split(&self, simplex: Simplex, p: usize) -> Option<(Simplex, Simplex)> {
        let vertices = self.vertices(simplex);
        self.find(vertices.get(..=p)?).zip(self.find(&vertices[p..]))
    }
}

impl Complex<[i64; 3]> {
    /// K(I): an i-simplex is i + 1 mutually 14-adjacent black points, in the user's coordinates.
    pub fn of_picture(picture: &Picture) -> Result<Self> {
        let adjacent = |a, b| Adjacency::Fourteen.is_step(crate::picture::subtract(a, b));
        let cliques = picture.points().flat_map(|point| {
            let neighbours = Adjacency::Fourteen.neighbours().map(|step| add(point, step));
            let mut cliques = vec![vec![point]];
            for next in neighbours.filter(|&next| next > point && picture.get(next)) {
                let open =
                    cliques.iter().filter(|clique| clique.iter().all(|&vertex| adjacent(vertex, next)));
                cliques.extend(open.map(|clique| [&clique[..], &[next]].concat()).collect::<Vec<_>>());
            }
            cliques
        });
        Complex::from_facets(
            cliques.map(|clique| Vec::from_iter(clique.into_iter().map(|point| picture.coordinates(point)))),
        )
    }
}

fn facets_of<V: Copy>(simplex: &[V]) -> impl Iterator<Item = Vec<V>> {
    (0..simplex.len()).filter(|_| simplex.len() > 1).map(|i| [&simplex[..i], &simplex[i + 1..]].concat())
}
