//! A simplicial complex as a [`Space`](crate::Space): both thinnings, their composite, and the cup product.

use std::ops::Range;

use super::{
    Choice, Complex, Contraction, Simplex, Torsion, algebraic_thinning, collapse, topological_thinning,
    torsion,
};
use crate::{
    Chain, Collapse, Error, Filling, Product, Result, Ring,
    algebra::{dividing_each_other, gcd},
    space::{CellComplex, Cohomology, Embedded, Thinned, check_indices},
};

/// A simplicial complex with its contraction to homology, by the paper's algorithms.
pub struct ComplexSpace<V = i64> {
    complex: Complex<V>,
    positions: Option<Vec<[f32; 3]>>,
    collapses: Vec<Collapse<Simplex>>,
    topological: Contraction,
    composite: Contraction,
    torsion: Vec<Torsion>,
    orders: Vec<Vec<i64>>,
    /// The generators of homology, by degree.
    basis: Vec<Vec<Simplex>>,
}

impl ComplexSpace {
    /// From facets on numbered vertices, with a position for each vertex in order, or none.
    pub fn new(facets: &[Vec<i64>], positions: Option<Vec<[f32; 3]>>, ring: Ring) -> Result<ComplexSpace> {
        let mut space = ComplexSpace::of(Complex::from_facets(facets)?, ring)?;
        positions.map(|positions| space.place(positions)).transpose()?;
        Ok(space)
    }
}

impl<V: Copy + Ord> ComplexSpace<V> {
    /// Over Z, the bases and the products are those of the free part: see [`torsion`](Self::torsion).
    pub fn of(complex: Complex<V>, ring: Ring) -> Result<Self> {
        let collapses = collapse(&complex);
        let topological = topological_thinning(&complex, &collapses, ring)?;
        let algebraic = algebraic_thinning(&complex, &topological.generators, ring, Choice::Rarest)?;
        let composite = topological.then(&algebraic)?;
        let torsion = torsion(&complex, &composite)?;
        let twisted = torsion.iter().filter(|_| ring == Ring::Z).map(|pair| complex.dimension(pair.upper));
        let mut basis = vec![Vec::new(); twisted.fold(3, usize::max)];
        for &alpha in &composite.generators {
            if torsion.iter().all(|pair| pair.upper != alpha && pair.lower != alpha) {
                basis.resize(basis.len().max(complex.dimension(alpha) + 1), Vec::new());
                basis[complex.dimension(alpha)].push(alpha);
            }
        }
        let in_degree = |q| {
            let pairs = torsion.iter().filter(|pair| complex.dimension(pair.lower) == q);
            let factors = dividing_each_other(pairs.map(|pair| pair.order.abs()))?;
            Ok(factors.into_iter().filter(|&factor| factor > 1).collect())
        };
        let orders = (0..basis.len()).map(in_degree).collect::<Result<_>>()?;
        Ok(ComplexSpace {
            complex,
            positions: None,
            collapses,
            topological,
            composite,
            torsion,
            orders,
            basis,
        })
    }

    /// The same complex over another ring.
    pub fn over(&self, ring: Ring) -> Result<Self> {
        Ok(ComplexSpace {
            positions: self.positions.clone(),
            ..ComplexSpace::of(self.complex.clone(), ring)?
        })
    }

    /// Gives each vertex, in order, a place to be drawn.
    pub fn place(&mut self, positions: Vec<[f32; 3]>) -> Result<()> {
        let vertices = self.complex.of_dimension(0).len();
        if positions.len() != vertices {
            return Err(Error::WrongPositions { vertices, positions: positions.len() });
        }
        self.positions = Some(positions);
        Ok(())
    }

    pub fn complex(&self) -> &Complex<V> {
        &self.complex
    }

    /// Over Z: for each degree that has a Betti number, the invariant factors above 1 of homology.
    pub fn torsion(&self) -> Option<Vec<Vec<i64>>> {
        (self.ring() == Ring::Z).then(|| self.orders.clone())
    }

    /// The composite (f, g, φ), of C(K) to its homology.
    pub fn contraction(&self) -> &Contraction {
        &self.composite
    }

    /// The class of a cycle of any degree, in that degree's basis.
    pub fn class_in_degree(&self, degree: usize, cycle: &Chain<Simplex>) -> Result<Chain<usize>> {
        self.check_cycle(degree, cycle)?;
        cycle.map(self.ring(), |sigma| self.coordinates(sigma))
    }

    /// A chain that a cycle of any degree bounds, unless its class is not zero.
    pub fn fill_in_degree(&self, degree: usize, cycle: &Chain<Simplex>) -> Result<Option<Filling<Simplex>>> {
        if !self.class_in_degree(degree, cycle)?.is_empty() {
            return Ok(None);
        }
        // Over Q, f of a boundary may still be torsion, and then only a multiple has a whole filling.
        let (ring, Contraction { f, g, phi, .. }) = (self.ring(), &self.composite);
        let (rest, mut multiple) = (f.apply(ring, cycle)?, 1);
        for pair in &self.torsion {
            let order = (pair.order / gcd(pair.order, rest.coefficient(pair.lower))).abs();
            multiple = ring.product(multiple / gcd(multiple, order), order)?;
        }
        let mut chain = phi.apply(ring, cycle)?.times(ring, multiple)?;
        for pair in &self.torsion {
            chain = chain.plus(
                ring,
                ring.product(multiple, rest.coefficient(pair.lower))? / pair.order,
                g.of(pair.upper),
            )?;
        }
        Ok(Some(Filling { chain, multiple }))
    }

    fn check_cycle(&self, degree: usize, cycle: &Chain<Simplex>) -> Result<()> {
        let fits = cycle.cells().all(|sigma| self.complex.of_dimension(degree).contains(&sigma.index()));
        if fits && self.boundary(cycle)?.is_empty() { Ok(()) } else { Err(Error::NotACycle) }
    }

    fn basis(&self, degree: usize) -> &[Simplex] {
        self.basis.get(degree).map_or(&[], Vec::as_slice)
    }

    /// f(σ), by the indices of the generators: the value of each basis cocycle α*f on σ.
    fn coordinates(&self, sigma: Simplex) -> impl Iterator<Item = (usize, i64)> {
        let basis = self.basis(self.complex.dimension(sigma));
        self.composite
            .f
            .of(sigma)
            .iter()
            .filter_map(|(alpha, c)| Some((basis.binary_search(&alpha).ok()?, c)))
    }
}

impl<V: Copy + Ord> CellComplex for ComplexSpace<V> {
    type Cell = Simplex;

    fn ring(&self) -> Ring {
        self.composite.ring
    }

    fn cells(&self) -> impl Iterator<Item = Simplex> {
        self.complex.simplices()
    }

    fn cell_counts(&self) -> Vec<u64> {
        let top = self.complex.simplices().next_back().map_or(0, |sigma| self.complex.dimension(sigma));
        (0..=top.max(3)).map(|q| self.complex.of_dimension(q).len() as u64).collect()
    }

    fn dimension(&self, cell: Simplex) -> usize {
        self.complex.dimension(cell)
    }

    fn vertices(&self, cell: Simplex) -> impl Iterator<Item = Simplex> {
        self.complex.vertices(cell).iter().filter_map(|&vertex| self.complex.find(&[vertex]))
    }

    fn faces(&self, cell: Simplex) -> impl Iterator<Item = (Simplex, i64)> {
        self.complex.faces(cell)
    }

    fn cofaces(&self, cell: Simplex) -> impl Iterator<Item = (Simplex, i64)> {
        self.complex.cofaces(cell)
    }

    fn diagonal(&self, cell: Simplex, p: usize) -> Vec<(Simplex, Simplex, i64)> {
        Vec::from_iter(self.complex.split(cell, p).map(|(front, back)| (front, back, 1)))
    }
}

impl<V: Copy + Ord> Embedded for ComplexSpace<V> {
    fn position(&self, vertex: Simplex) -> Option<[f32; 3]> {
        self.positions.as_ref()?.get(vertex.index()).copied()
    }

    fn nearest_vertex(&self, position: [f32; 3]) -> Option<Simplex> {
        crate::walk::nearest(self, self.cells().take_while(|&sigma| self.dimension(sigma) == 0), position)
    }
}

impl<V: Copy + Ord> Thinned for ComplexSpace<V> {
    fn collapses(&self) -> Result<Vec<Collapse<Simplex>>> {
        Ok(self.collapses.clone())
    }

    fn survives(&self, cell: Simplex) -> Result<bool> {
        Ok(self.topological.generators.binary_search(&cell).is_ok())
    }

    fn thin(&self, chain: &Chain<Simplex>) -> Result<Chain<Simplex>> {
        self.topological.f.apply(self.ring(), chain)
    }
}

impl<V: Copy + Ord> Cohomology for ComplexSpace<V> {
    fn betti(&self) -> Vec<usize> {
        self.basis.iter().map(Vec::len).collect()
    }

    /// g(α).
    fn cycles(&self, degree: usize, indices: Range<usize>) -> Result<Vec<Chain<Simplex>>> {
        check_indices(self, degree, &indices)?;
        Ok(indices.map(|n| self.composite.g.of(self.basis(degree)[n]).clone()).collect())
    }

    /// α*f.
    fn cocycles(&self, degree: usize, indices: Range<usize>) -> Result<Vec<Chain<Simplex>>> {
        check_indices(self, degree, &indices)?;
        let mut terms = vec![Vec::new(); indices.len()];
        for sigma in self.cells().filter(|&sigma| self.dimension(sigma) == degree) {
            for (n, c) in self.coordinates(sigma).filter(|term| indices.contains(&term.0)) {
                terms[n - indices.start].push((sigma, c));
            }
        }
        terms.into_iter().map(|terms| Chain::sum(self.ring(), terms)).collect()
    }

    /// The Cup Product Algorithm: row k of M is (f ⊙ f) g(β_k).
    fn products(&self, p: usize, q: usize) -> Result<Vec<Product>> {
        let (ring, mut products) = (self.ring(), Vec::new());
        for (k, &beta) in self.basis(p + q).iter().enumerate() {
            let mut terms = Vec::new();
            for (sigma, c) in self.composite.g.of(beta).iter() {
                let (front, back) = self.complex.split(sigma, p).expect("it has dimension p + q");
                for (i, a) in self.coordinates(front) {
                    for (j, b) in self.coordinates(back).filter(|&(j, _)| p != q || i <= j) {
                        terms.push(((i, j), ring.product(ring.product(a, b)?, c)?));
                    }
                }
            }
            products.extend(Chain::sum(ring, terms)?.iter().map(|((i, j), c)| Product { i, j, k, c }));
        }
        products.sort_unstable();
        Ok(products)
    }

    fn class(&self, cycle: &Chain<Simplex>) -> Result<Chain<usize>> {
        self.class_in_degree(1, cycle)
    }

    fn fill(&self, cycle: &Chain<Simplex>) -> Result<Option<Filling<Simplex>>> {
        self.fill_in_degree(1, cycle)
    }
}
