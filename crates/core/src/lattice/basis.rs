//! Which basis of degree 1 a picture gets, and how little must be done to know its product.

use super::{
    Cell, PictureSpace,
    cup::{products::products, screening::suspects},
    generators::flow::Flow,
    linking::{basis::WhiteBasis, graph::LinkingGraph, loops::WhiteLoops},
    thin::{peel::Peeling, thinning::Thinning},
};
use crate::{Chain, Error, Product, Result, space::CellComplex};

/// Past this many vertices, the basis does not wait for a centred skeleton.
const LARGE: u64 = 500_000;

/// Up to this b₁, a picture that is not large has its product computed on its own short cycles.
const FEW_TUNNELS: usize = 16;

pub(super) enum Basis {
    /// From the thinning of K(I), with its M. If that is zero, the thinning waits for a generator.
    Black(Vec<Product>),
    /// From the white loops.
    White(WhiteBasis),
}

impl PictureSpace {
    /// Which white components are linked, and from that HB1 and the invariant factors. This does not
    /// build M, so it is never refused for M's size.
    pub fn linking_graph(&self) -> Result<&LinkingGraph> {
        if let Some(Ok(Basis::White(basis))) = self.kept.basis.get() {
            return Ok(&basis.graph);
        }
        let graph = || {
            let is_zero = matches!(self.kept.basis.get(), Some(Ok(Basis::Black(table))) if table.is_empty());
            if is_zero || !self.suspects()?.contains(&true) {
                return Ok(LinkingGraph::default());
            }
            LinkingGraph::new(self.white_loops()?, &mut |_, _| Ok(()))
        };
        borrowed(self.kept.graph.get_or_init(graph))
    }

    pub(super) fn basis(&self) -> Result<&Basis> {
        borrowed(self.kept.basis.get_or_init(|| self.choose_basis()))
    }

    fn choose_basis(&self) -> Result<Basis> {
        let (suspects, rank) = (self.suspects()?, self.betti[1]);
        if !suspects.contains(&true) {
            return Ok(Basis::Black(Vec::new()));
        }
        if rank <= FEW_TUNNELS && self.cell_counts[0] <= LARGE {
            let table = products(self.basis_thinning()?, |k| suspects[k])?;
            if table.len() <= 3 * rank {
                return Ok(Basis::Black(table));
            }
        }
        let basis = WhiteBasis::new(self.white_loops()?)?;
        Ok(if basis.products.is_empty() { Basis::Black(Vec::new()) } else { Basis::White(basis) })
    }

    pub(super) fn integral_products(&self) -> Result<&[Product]> {
        Ok(match self.basis()? {
            Basis::Black(products) => products,
            Basis::White(basis) => &basis.products,
        })
    }

    pub(super) fn class_of(&self, cycle: &Chain<Cell>) -> Result<Chain<usize>> {
        match self.basis()? {
            Basis::Black(_) => Flow::thin(&self.picture, self.basis_thinning()?, self.ring(), cycle)?.class(),
            Basis::White(basis) => basis.class(self.white_loops()?, self.ring(), cycle),
        }
    }

    /// The thinning to a centred skeleton, which is the one that is shown.
    pub(super) fn thinning(&self) -> Result<&Thinning> {
        let thin = || {
            let peeling = Peeling::by_layers(&self.picture, self.adjacency);
            Thinning::new(peeling, self.adjacency, self.cavities())
        };
        borrowed(self.kept.centred.get_or_init(thin))
    }

    /// The thinning that gives a black basis, and fills loops.
    pub(super) fn basis_thinning(&self) -> Result<&Thinning> {
        if self.cell_counts[0] <= LARGE {
            return self.thinning()?.shortened();
        }
        let thin = || Thinning::new(Peeling::by_sweeps(&self.picture, self.adjacency), self.adjacency, &[]);
        borrowed(self.kept.swept.get_or_init(thin))?.shortened()
    }

    pub(super) fn white_loops(&self) -> Result<&WhiteLoops> {
        borrowed(self.kept.white_loops.get_or_init(|| WhiteLoops::new(self)))
    }

    fn suspects(&self) -> Result<&Vec<bool>> {
        let screen = || match self.betti[1] {
            0 | 1 => Ok(Vec::new()),
            _ => suspects(&self.picture, self.adjacency, &self.components, self.cavities()),
        };
        borrowed(self.kept.suspects.get_or_init(screen))
    }
}

fn borrowed<T>(kept: &Result<T>) -> Result<&T> {
    kept.as_ref().map_err(Error::clone)
}
