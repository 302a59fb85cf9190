//! Simplicial complexes, stored whole.

use std::{cmp::Ordering, ops::Range};

use super::poset::{MAX_CORNERS, Poset, TOO_BIG, rank};
use crate::{Adjacency, Chain, Error, Picture, Result, Ring, picture::add};

/// The most simplices that a stored complex may have.
pub const MAX_SIMPLICES: usize = 5_000_000;

/// The most vertices of one facet.
const MAX_FACET: usize = 17;

/// A simplex of some [`Complex`], by its place in the order of dimension, then of vertices.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Simplex(pub(crate) u32);

impl Simplex {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A finite simplicial complex on ordered vertices of type `V`.
#[derive(Clone, Debug)]
pub struct Complex<V> {
    pub(crate) poset: Poset,
    /// For each dimension q, the q + 1 vertices of each simplex in turn.
    vertices: Vec<Vec<V>>,
}

impl<V: Copy + Ord> Complex<V> {
    /// The simplices given, with all their faces. Vertices may come in any order.
    pub fn from_facets<F: AsRef<[V]>>(facets: impl IntoIterator<Item = F>) -> Result<Complex<V>> {
        let (mut corners, mut sizes) = (Vec::new(), Vec::new());
        for (n, facet) in (1..).zip(facets) {
            let facet = facet.as_ref();
            if facet.is_empty() {
                return Err(Error::BadFacet { facet: n, fault: "is empty" });
            } else if facet.len() > MAX_FACET {
                return Err(Error::BadFacet { facet: n, fault: "is past the limit of 17 vertices" });
            } else if (1..facet.len()).any(|i| facet[..i].contains(&facet[i])) {
                return Err(Error::BadFacet { facet: n, fault: "repeats a vertex" });
            } else if corners.len() > MAX_CORNERS / 2 {
                return Err(TOO_BIG);
            }
            corners.extend_from_slice(facet);
            sizes.push(facet.len() as u8);
        }
        Complex::from_corners(corners, &sizes)
    }

    /// From the vertices of all facets in turn, and how many each has.
    fn from_corners(corners: Vec<V>, sizes: &[u8]) -> Result<Complex<V>> {
        let (mut numbers, count) = rank(corners.iter().copied());
        let mut names = corners[..count].to_vec();
        corners.into_iter().zip(&numbers).for_each(|(name, &number)| names[number as usize] = name);
        let mut rows = vec![Vec::new(); sizes.iter().max().map_or(0, |&size| size.into())];
        let mut rest = &mut numbers[..];
        for &size in sizes {
            let (facet, later) = rest.split_at_mut(size.into());
            facet.sort_unstable();
            rows[facet.len() - 1].extend_from_slice(facet);
            rest = later;
        }
        let poset = Poset::close(&mut rows)?;
        let named = |row: Vec<u32>| row.into_iter().map(|number| names[number as usize]).collect();
        Ok(Complex { poset, vertices: rows.into_iter().map(named).collect() })
    }

    /// The number of simplices: the paper's m.
    pub fn len(&self) -> usize {
        self.poset.len()
    }

    pub fn is_empty(&self) -> bool {
        self.vertices.is_empty()
    }

    /// Every simplex, each after its faces.
    pub fn simplices(&self) -> impl DoubleEndedIterator<Item = Simplex> + use<V> {
        (0..self.len() as u32).map(Simplex)
    }

    /// The indices of the simplices of one dimension.
    pub fn of_dimension(&self, q: usize) -> Range<usize> {
        self.poset.of_dimension(q)
    }

    /// The simplex with these vertices, which are in order.
    pub fn find(&self, vertices: &[V]) -> Option<Simplex> {
        let mut among = self.of_dimension(vertices.len().checked_sub(1)?);
        while !among.is_empty() {
            let middle = Simplex(among.start.midpoint(among.end) as u32);
            match self.vertices(middle).cmp(vertices) {
                Ordering::Less => among.start = middle.index() + 1,
                Ordering::Equal => return Some(middle),
                Ordering::Greater => among.end = middle.index(),
            }
        }
        None
    }

    pub fn vertices(&self, simplex: Simplex) -> &[V] {
        let q = self.dimension(simplex);
        &self.vertices[q][(simplex.index() - self.of_dimension(q).start) * (q + 1)..][..q + 1]
    }

    pub fn dimension(&self, simplex: Simplex) -> usize {
        self.poset.dimension(simplex)
    }

    /// ∂⟨v₀ … v_q⟩ = Σ (−1)ⁱ ⟨v₀ … v̂ᵢ … v_q⟩, term by term.
    pub fn faces(&self, simplex: Simplex) -> impl Iterator<Item = (Simplex, i64)> {
        self.poset.faces(simplex)
    }

    /// δσ*, term by term.
    pub fn cofaces(&self, simplex: Simplex) -> impl Iterator<Item = (Simplex, i64)> {
        self.poset.cofaces(simplex)
    }

    pub fn boundary(&self, ring: Ring, chain: &Chain<Simplex>) -> Result<Chain<Simplex>> {
        chain.map(ring, |simplex| self.faces(simplex))
    }

    /// ⟨v₀ … v_p⟩ and ⟨v_p … v_q⟩, for p at most q.
    pub fn split(&self, simplex: Simplex, p: usize) -> Option<(Simplex, Simplex)> {
        (p <= self.dimension(simplex)).then(|| self.poset.split(simplex, p))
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
