//! The basis of H¹ that the white loops give, in which M is sparse, and the basis of H₁ dual to it.

use std::ops::Range;

use super::{
    graph::LinkingGraph,
    loops::{TO_BLACK, TO_WHITE, WhiteLoops},
    meridian::Meridians,
    reduction::{Row, Step, reduce},
    seifert::Seifert,
};
use crate::{
    Chain, Error, Picture, Product, Result, Ring,
    lattice::{
        Cell,
        cells::stencil,
        cup::{annotation::Annotation, products::MAX_ENTRIES},
    },
};

/// A cocycle that is a sum of at most this many loops is spanned by them once they are pulled tight.
const FEW_LOOPS: usize = 16;

pub(crate) struct WhiteBasis {
    /// M over Z.
    pub products: Vec<Product>,
    pub graph: LinkingGraph,
    /// From the short loops to this basis.
    steps: Vec<Step>,
}

impl WhiteBasis {
    pub fn new(loops: &WhiteLoops) -> Result<WhiteBasis> {
        let (mut rows, mut count) = (vec![Row::new(); loops.count()], 0);
        let graph = LinkingGraph::new(loops, &mut |a, numbers| {
            count += numbers.len();
            if count > MAX_ENTRIES {
                return Err(Error::TooManyCells { what: "the cup product table", limit: MAX_ENTRIES });
            }
            rows[a].extend(numbers.iter());
            numbers.iter().for_each(|(b, number)| rows[b as usize].push((a as u32, number)));
            Ok(())
        })?;
        let (steps, mut products) = (reduce(&mut rows, &loops.components), Vec::new());
        for (i, row) in rows.iter().enumerate() {
            for (j, number) in row.iter().map(|&(j, number)| (j as usize, number)).filter(|entry| entry.0 > i)
            {
                for (n, c) in [(i, number), (j, -number)] {
                    // The outside has no wall of its own.
                    let wall = (loops.components[n] as usize).checked_sub(1);
                    products.extend(wall.map(|k| Product { i, j, k, c }));
                }
            }
        }
        Ok(WhiteBasis { products, graph, steps })
    }

    /// Each is the edges of K(I) that cross the surfaces of some white loops.
    pub fn cocycles(
        &self,
        loops: &WhiteLoops,
        picture: &Picture,
        indices: Range<usize>,
    ) -> Result<impl Iterator<Item = Result<Chain<Cell>>>> {
        let (adjacency, black) = (loops.adjacency().dual(), picture.padded(false)?);
        let (seifert, anchors) =
            (Seifert::new(loops.adjacency(), adjacency), stencil::vertices(&black, adjacency));
        Ok(indices.map(move |n| {
            let mut sum = unit_vector(loops.count(), n);
            for &Step { target, c, source } in self.steps.iter().rev() {
                add(&mut sum, source, c, target, Ring::Z)?;
            }
            let (is_short, mut terms) = (sum.iter().filter(|&&c| c != 0).count() <= FEW_LOOPS, Vec::new());
            for (n, &c) in sum.iter().enumerate().filter(|(_, c)| **c != 0) {
                let cycle = if is_short { loops.tightened(n)? } else { Chain::sum(Ring::Z, loops.edges(n))? };
                let cycle = cycle.times(Ring::Z, c)?;
                seifert.cross(cycle.terms(), (black.layout, &anchors), Ring::Z, &mut |site, shape, c| {
                    let edge = Cell::new(adjacency, black.layout.point(site), shape);
                    terms.extend(edge.is_in(&black).then(|| (edge.moved(TO_BLACK), c)));
                })?;
            }
            Chain::sum(Ring::Z, terms)
        }))
    }

    /// Each is the rim of the white cocycle that is 1 on one white loop of this basis, and 0 on the others.
    pub fn cycles(
        &self,
        loops: &WhiteLoops,
        picture: &Picture,
        indices: Range<usize>,
    ) -> Result<Vec<Chain<Cell>>> {
        let mut coordinates = vec![Vec::new(); loops.count()];
        for n in indices.clone() {
            let mut values = unit_vector(loops.count(), n);
            for &Step { target, c, source } in self.steps.iter().rev() {
                add(&mut values, target, -c, source, Ring::Z)?;
            }
            for (terms, value) in coordinates.iter_mut().zip(loops.on_generators(&values)?) {
                terms.extend((value != 0).then_some((n, value)));
            }
        }
        let coordinates: Vec<_> =
            coordinates.into_iter().map(|terms| Chain::sum(Ring::Z, terms)).collect::<Result<_>>()?;
        let cocycles = Annotation::of_picture(&loops.thinning, &coordinates)?.cocycles(indices)?;
        let meridians = Meridians::new(loops.adjacency().dual());
        cocycles.iter().map(|cocycle| meridians.rim(cocycle, picture, TO_BLACK)).collect()
    }

    /// The class of a black cycle: its linking numbers with the white loops of this basis.
    pub fn class(&self, loops: &WhiteLoops, ring: Ring, cycle: &Chain<Cell>) -> Result<Chain<usize>> {
        let cycle: Vec<_> = cycle.iter().map(|(edge, c)| (edge.moved(TO_WHITE), c)).collect();
        let seifert = Seifert::new(loops.adjacency().dual(), loops.adjacency());
        let mut values = vec![0; loops.count()];
        for (n, number) in
            loops.linking_numbers(&cycle, &seifert, loops.thinning.table.vertices(), ring)?.iter()
        {
            values[n as usize] = number;
        }
        for &Step { target, c, source } in &self.steps {
            add(&mut values, target, ring.reduce(c), source, ring)?;
        }
        Chain::sum(ring, values.into_iter().enumerate().collect::<Vec<_>>())
    }
}

fn unit_vector(len: usize, n: usize) -> Vec<i64> {
    let mut vector = vec![0; len];
    vector[n] = 1;
    vector
}

/// Adds c times one entry of a vector to another.
#[inline]
fn add(vector: &mut [i64], to: u32, c: i64, from: u32, ring: Ring) -> Result<()> {
    if vector[from as usize] != 0 {
        vector[to as usize] = ring.add_product(vector[to as usize], c, vector[from as usize])?;
    }
    Ok(())
}
