//! A simplicial complex as a [`Space`](crate::Space): both thinnings, their composite, and the cup product.

use std::{
    ops::Range,
    sync::{Arc, OnceLock},
};

use super::{
    Complex, Contraction, Map, Simplex, collapse,
    homology::Homology,
    morse::{Classes, Flow, Matching, products},
};
use crate::{
    Chain, Collapse, Error, Filling, Product, Result, Ring,
    algebra::gcd,
    space::{CellComplex, Cohomology, Embedded, Thinned, check_indices},
};

/// A simplicial complex with its contraction to homology.
///
/// That is the composite of the paper's two thinnings, with a discrete Morse reduction between them
/// if the first leaves much. Only the last is stored.
pub struct ComplexSpace<V = i64> {
    complex: Arc<Complex<V>>,
    matching: Arc<Matching>,
    positions: Option<Vec<[f32; 3]>>,
    homology: Homology,
    composite: OnceLock<Contraction>,
    /// The products of degrees 1 and 1.
    matrix: OnceLock<Result<Vec<Product>>>,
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
        let matching = Arc::new(Matching::new(&complex.poset, collapse(&complex)));
        ComplexSpace::matched(Arc::new(complex), matching, ring)
    }

    fn matched(complex: Arc<Complex<V>>, matching: Arc<Matching>, ring: Ring) -> Result<Self> {
        let homology = Homology::of(Flow { poset: &complex.poset, matching: &matching, ring })?;
        let (composite, matrix) = (OnceLock::new(), OnceLock::new());
        Ok(ComplexSpace { complex, matching, positions: None, homology, composite, matrix })
    }

    /// The same complex over another ring.
    pub fn over(&self, ring: Ring) -> Result<Self> {
        let space = ComplexSpace::matched(self.complex.clone(), self.matching.clone(), ring)?;
        Ok(ComplexSpace { positions: self.positions.clone(), ..space })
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
        (self.ring() == Ring::Z).then(|| self.homology.orders.clone())
    }

    /// The composite (f, g, φ), of C(K) to its homology, written out when first asked for. It can grow
    /// as the square of the complex, and no other method needs it.
    ///
    /// # Panics
    ///
    /// If a coefficient overflows 64 bits.
    pub fn contraction(&self) -> &Contraction {
        self.composite.get_or_init(|| self.compose().expect("the coefficients fit 64 bits"))
    }

    fn compose(&self) -> Result<Contraction> {
        let (flow, Contraction { ring, generators, f, g, phi }) = (self.flow(), &self.homology.alg);
        let name = |number: Simplex| self.matching.critical[number.index()];
        let mut images = [(); 3].map(|()| vec![Chain::default(); self.complex.len()]);
        for sigma in self.complex.simplices() {
            let pushed = flow.push(&Chain::of(sigma))?;
            images[0][sigma.index()] = f.apply(*ring, &pushed.f)?.map(*ring, |alpha| [(name(alpha), 1)])?;
            images[2][sigma.index()] =
                pushed.phi.plus(*ring, 1, &flow.lift(&phi.apply(*ring, &pushed.f)?)?)?;
        }
        for &alpha in generators {
            images[1][name(alpha).index()] = flow.lift(g.of(alpha))?;
        }
        let [f, g, phi] = images.map(Map::of_images);
        Ok(Contraction { ring: *ring, generators: generators.iter().copied().map(name).collect(), f, g, phi })
    }

    /// The class of a cycle of any degree, in that degree's basis.
    pub fn class_in_degree(&self, degree: usize, cycle: &Chain<Simplex>) -> Result<Chain<usize>> {
        self.check_cycle(degree, cycle)?;
        self.flow().push(cycle)?.f.map(self.ring(), |sigma| self.homology.coordinates(degree, sigma))
    }

    /// A chain that a cycle of any degree bounds, unless its class is not zero.
    pub fn fill_in_degree(&self, degree: usize, cycle: &Chain<Simplex>) -> Result<Option<Filling<Simplex>>> {
        if !self.class_in_degree(degree, cycle)?.is_empty() {
            return Ok(None);
        }
        // Over Z and Q, f of the cycle may still be torsion, and then only a multiple has a whole filling.
        let (ring, Homology { alg, torsion, .. }) = (self.ring(), &self.homology);
        let pushed = self.flow().push(cycle)?;
        let (rest, mut multiple) = (alg.f.apply(ring, &pushed.f)?, 1);
        for pair in torsion {
            let order = (pair.order / gcd(pair.order, rest.coefficient(pair.lower))).abs();
            multiple = ring.product(multiple / gcd(multiple, order), order)?;
        }
        let mut above = alg.phi.apply(ring, &pushed.f)?.times(ring, multiple)?;
        for pair in torsion.iter().filter(|pair| rest.coefficient(pair.lower) != 0) {
            let times = ring.product(multiple, rest.coefficient(pair.lower))? / pair.order;
            above = above.plus(ring, times, alg.g.of(pair.upper))?;
        }
        Ok(Some(Filling { chain: self.flow().lift(&above)?.plus(ring, multiple, &pushed.phi)?, multiple }))
    }

    fn check_cycle(&self, degree: usize, cycle: &Chain<Simplex>) -> Result<()> {
        let fits = cycle.cells().all(|sigma| self.complex.of_dimension(degree).contains(&sigma.index()));
        if fits && self.boundary(cycle)?.is_empty() { Ok(()) } else { Err(Error::NotACycle) }
    }

    fn flow(&self) -> Flow<'_> {
        Flow { poset: &self.complex.poset, matching: &self.matching, ring: self.ring() }
    }

    fn multiply_bases(&self, p: usize, q: usize) -> Result<Vec<Product>> {
        let (flow, homology) = (self.flow(), &self.homology);
        if [p, q, p + q].iter().any(|&degree| homology.basis(degree).is_empty()) {
            return Ok(Vec::new());
        }
        let (mut entries, mut others) = (Vec::new(), Vec::new());
        for (k, &beta) in homology.basis(p + q).iter().enumerate() {
            let index = |letter| homology.basis(1).partition_point(|&alpha| alpha < letter);
            match self.matching.handles(beta) {
                Some(handles) => {
                    entries.extend(handles.map(|[a, b]| Product { i: index(a), j: index(b), k, c: 1 }))
                }
                None => others.push((k, beta)),
            }
        }
        if !others.is_empty() {
            let cocycles = |degree| {
                Classes::new(flow, degree, &|sigma| {
                    let values = homology.coordinates(degree, sigma);
                    Chain::sum(flow.ring, values.map(|(n, c)| (Simplex(n as u32), c)))
                })
            };
            let (front, back) = (cocycles(p)?, (p != q).then(|| cocycles(q)).transpose()?);
            let mut cycles = others.into_iter().map(|(k, beta)| (k, flow.lift(homology.alg.g.of(beta))));
            entries.extend(products(flow, (p, &front), (q, back.as_ref().unwrap_or(&front)), &mut cycles)?);
        }
        entries.sort_unstable();
        Ok(entries)
    }
}

impl<V: Copy + Ord> CellComplex for ComplexSpace<V> {
    type Cell = Simplex;

    fn ring(&self) -> Ring {
        self.homology.alg.ring
    }

    fn cells(&self) -> impl Iterator<Item = Simplex> {
        self.complex.simplices()
    }

    fn cell_counts(&self) -> Vec<u64> {
        (0..self.complex.poset.dimensions().max(4))
            .map(|q| self.complex.of_dimension(q).len() as u64)
            .collect()
    }

    fn dimension(&self, cell: Simplex) -> usize {
        self.complex.dimension(cell)
    }

    fn vertices(&self, cell: Simplex) -> impl Iterator<Item = Simplex> {
        let poset = &self.complex.poset;
        (0..=poset.dimension(cell)).map(move |i| poset.split(poset.split(cell, i).1, 0).0)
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
        Ok(self.matching.pairs[..self.matching.collapses].to_vec())
    }

    fn survives(&self, cell: Simplex) -> Result<bool> {
        Ok(cell.index() < self.complex.len() && self.matching.step(cell) >= self.matching.collapses)
    }

    fn thin(&self, chain: &Chain<Simplex>) -> Result<Chain<Simplex>> {
        Ok(self.flow().push_through(self.matching.collapses, chain)?.f)
    }
}

impl<V: Copy + Ord> Cohomology for ComplexSpace<V> {
    fn betti(&self) -> Vec<usize> {
        self.homology.basis.iter().map(Vec::len).collect()
    }

    /// g(α).
    fn cycles(&self, degree: usize, indices: Range<usize>) -> Result<Vec<Chain<Simplex>>> {
        check_indices(self, degree, &indices)?;
        let generators = indices.map(|n| self.homology.alg.g.of(self.homology.basis(degree)[n]));
        within_limit(&mut generators.map(|generator| self.flow().lift(generator)))
    }

    /// α*f.
    fn cocycles(&self, degree: usize, indices: Range<usize>) -> Result<Vec<Chain<Simplex>>> {
        check_indices(self, degree, &indices)?;
        let mut terms = vec![Vec::new(); indices.len()];
        for &sigma in self.matching.critical.iter().filter(|&&sigma| self.dimension(sigma) == degree) {
            let number = self.matching.number(sigma);
            for (n, c) in self.homology.coordinates(degree, number).filter(|term| indices.contains(&term.0)) {
                terms[n - indices.start].push((number, c));
            }
        }
        within_limit(
            &mut terms.into_iter().map(|terms| self.flow().pull_back(&Chain::sum(self.ring(), terms)?)),
        )
    }

    fn products(&self, p: usize, q: usize) -> Result<Vec<Product>> {
        let multiply = || self.multiply_bases(p, q);
        if (p, q) == (1, 1) { self.matrix.get_or_init(multiply).clone() } else { multiply() }
    }

    fn class(&self, cycle: &Chain<Simplex>) -> Result<Chain<usize>> {
        self.class_in_degree(1, cycle)
    }

    fn fill(&self, cycle: &Chain<Simplex>) -> Result<Option<Filling<Simplex>>> {
        self.fill_in_degree(1, cycle)
    }
}

/// Generators that are asked for together.
fn within_limit(chains: &mut dyn Iterator<Item = Result<Chain<Simplex>>>) -> Result<Vec<Chain<Simplex>>> {
    const LIMIT: usize = 1 << 25;
    let mut total = 0;
    let counted = |chain: Result<Chain<Simplex>>| {
        total += chain.as_ref().map_or(0, Chain::len);
        if total > LIMIT { Err(Error::TooManyCells { what: "the generators", limit: LIMIT }) } else { chain }
    };
    chains.map(counted).collect()
}
