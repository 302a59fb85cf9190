//! Solving relations over Z that hold no unit, such as 2a = 3b, by changes of basis.

use super::{Chain, Elimination, Ring};
use crate::Result;

/// Columns added to a matrix by Euclid's algorithm, each standing for a sum of earlier ones.
pub(crate) struct NewUnknowns {
    first: u32,
    sums: Vec<Chain<u32>>,
    /// Those that have no pivot, and so are generators.
    pub free: Vec<u32>,
}

impl NewUnknowns {
    /// Gives a pivot to every leftover relation on `width` unknowns, some of which are zero.
    /// What the relations present must have no torsion.
    pub fn finish(
        relations: &mut Elimination,
        width: u32,
        is_zero: impl Fn(u32) -> bool,
    ) -> Result<NewUnknowns> {
        let (mut sums, counts) = (Vec::new(), |x: u32| x >= width || !is_zero(x));
        loop {
            let Some(row) = relations.leftover().next() else { break };
            let relation = relations.rows[row as usize].restricted(counts);
            assert!(relation.len() > 1, "the relations are independent and leave no torsion");
            let (least, divisor) = relation.iter().min_by_key(|term| term.1.abs()).expect("it has terms");
            let sum = Chain::sum(Ring::Z, relation.iter().map(|(x, c)| (x, c / divisor)))?;
            let definition = relations.push(sum.plus(Ring::Z, -1, &Chain::of(width + sums.len() as u32))?);
            sums.push(sum);
            relations.pivot(definition, least)?;
            relations.run(counts)?;
        }
        let free =
            (width..width + sums.len() as u32).filter(|&x| relations.pivots.iter().all(|pivot| pivot.1 != x));
        Ok(NewUnknowns { first: width, free: free.collect(), sums })
    }

    pub fn count(&self) -> usize {
        self.sums.len()
    }

    /// A column as a sum of the original ones.
    pub fn expand(&self, column: u32) -> Result<Chain<u32>> {
        let Some(n) = column.checked_sub(self.first) else { return Ok(Chain::of(column)) };
        self.sums[n as usize]
            .iter()
            .try_fold(Chain::default(), |sum, (x, c)| sum.plus(Ring::Z, c, &self.expand(x)?))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// With column 0 set to zero, back substitution gives an f that kills the relations, with fg = id.
    #[test]
    fn the_free_columns_are_a_basis() {
        let cases: [&[&[i64]]; 4] = [
            &[&[1, 2, -3]],
            &[&[0, 6, 10, 15]],
            &[&[5, 2, 3, 0, 0], &[1, 0, 5, -7, 9]],
            &[&[0, 89, -144, 0], &[2, 0, 2, 3]],
        ];
        for rows in cases {
            let width = rows[0].len() as u32;
            let rows: Vec<_> =
                rows.iter().map(|row| Chain::sum(Ring::Z, (0..).zip(row.iter().copied())).unwrap()).collect();
            let mut relations = Elimination::new(Ring::Z, rows.clone());
            let new = NewUnknowns::finish(&mut relations, width, |x| x == 0).unwrap();
            assert!(!new.free.is_empty());
            let f = |chain: &Chain<u32>| {
                let solve = |chain: Chain<u32>, &(row, x): &(u32, u32)| {
                    let row = &relations.rows[row as usize];
                    chain.plus(Ring::Z, -chain.coefficient(x) * row.coefficient(x), row).unwrap()
                };
                relations.pivots.iter().fold(chain.clone(), solve).restricted(|x| x != 0)
            };
            assert!(rows.iter().all(|row| f(row).is_empty()));
            assert!(new.free.iter().all(|&x| f(&new.expand(x).unwrap()) == Chain::of(x)));
            assert_eq!(relations.pivots.len(), rows.len() + new.count());
        }
    }
}
