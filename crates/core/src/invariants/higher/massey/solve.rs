//! Solves δu = z on the spine, for many 2-cocycles z at once.

use crate::{
    Chain, Result, Ring,
    algebra::{Elimination, gcd},
    invariants::higher::{budget::Budget, spine::Spine},
};

/// The values on one cell of some numbered cochains.
pub(super) type Values = Chain<u32>;

/// δu = multiple · z. The multiple is 1 unless some z is torsion in H²(K; Z).
pub(super) struct Primitives {
    pub on_edges: Vec<Values>,
    pub multiple: i64,
}

/// Each z, given face by face, must be a coboundary over Z/p or Q.
pub(super) fn primitives(
    spine: &Spine,
    ring: Ring,
    mut z: Vec<Values>,
    budget: &mut Budget,
) -> Result<Primitives> {
    let rows = (0..spine.faces.len()).map(|face| spine.boundary(ring, face)).collect::<Result<Vec<_>>>()?;
    let mut equations = Elimination::new(ring, rows);
    equations.run(|_| true)?;
    for &(target, c, source) in &equations.additions {
        let (target, source) = (target as usize, source as usize);
        if !z[source].is_empty() {
            budget.spend(z[target].len() + z[source].len())?;
            z[target] = z[target].plus(ring, c, &z[source])?;
        }
    }
    let hard = equations.leftover().map(|n| (equations.rows[n as usize].clone(), z[n as usize].clone()));
    let mut u = without_units(hard.collect(), spine.edges.len())?;
    for &(n, edge) in equations.pivots.iter().rev() {
        let row = &equations.rows[n as usize];
        u.on_edges[edge as usize] =
            u.residual(ring, row, &z[n as usize])?.times(ring, ring.inverse(row.coefficient(edge)))?;
        budget.spend(u.on_edges[edge as usize].len())?;
    }
    Ok(u)
}

impl Primitives {
    /// What an equation still lacks.
    fn residual(&self, ring: Ring, row: &Chain<u32>, z: &Values) -> Result<Values> {
        row.iter().try_fold(z.times(ring, self.multiple)?, |rest, (edge, c)| {
            rest.plus(ring, -c, &self.on_edges[edge as usize])
        })
    }
}

/// The few equations over Z in which no coefficient is ±1. Euclid's algorithm changes the unknowns until
/// each equation brings in only one.
fn without_units(mut equations: Vec<(Chain<u32>, Values)>, edges: usize) -> Result<Primitives> {
    let mut u = Primitives { on_edges: vec![Values::default(); edges], multiple: 1 };
    let (mut solved, mut changes) = (Vec::new(), Vec::new());
    for n in 0..equations.len() {
        loop {
            let open = equations[n].0.restricted(|edge| !solved.contains(&edge));
            let Some((least, divisor)) = open.iter().min_by_key(|term| term.1.abs()) else { break };
            if open.len() == 1 {
                let lack = u.residual(Ring::Z, &equations[n].0, &equations[n].1)?;
                let common = lack.iter().fold(divisor, |common, term| gcd(common, term.1));
                u.multiple = Ring::Z.product(u.multiple, divisor / common)?;
                for &edge in &solved {
                    u.on_edges[edge as usize] = u.on_edges[edge as usize].times(Ring::Z, divisor / common)?;
                }
                u.on_edges[least as usize] =
                    Chain::sum(Ring::Z, lack.iter().map(|(pair, c)| (pair, c / common)))?;
                solved.push(least);
                break;
            }
            // The new unknown is the least one plus these multiples of the others.
            let others = Chain::sum(
                Ring::Z,
                open.iter().filter(|term| term.0 != least).map(|(x, c)| (x, c / divisor)),
            )?;
            for (row, _) in &mut equations {
                *row = row.plus(Ring::Z, -row.coefficient(least), &others)?;
            }
            changes.push((least, others));
        }
    }
    for (least, others) in changes.into_iter().rev() {
        let correction = u.residual(Ring::Z, &others, &Values::default())?;
        u.on_edges[least as usize] = u.on_edges[least as usize].plus(Ring::Z, 1, &correction)?;
    }
    Ok(u)
}
