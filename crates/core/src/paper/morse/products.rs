//! The Cup Product Algorithm on shared values of f: row k of M is (f ⊙ f) g(β_k).

use super::{Classes, Flow, classes::Class, flow::Waiting};
use crate::{Chain, Error, Product, Result, Ring, algebra::gather, paper::Simplex};

/// The most entries in the table of two degrees.
const MAX_ENTRIES: usize = 1 << 23;
/// The most multiplications for one cycle.
const MAX_WORK: u64 = 1 << 31;
const TOO_BIG: Error = Error::TooManyCells { what: "the cup product table", limit: MAX_ENTRIES };

/// c · front ⊗ back.
type Tensor = (Class, Class, i64);

/// The products of degrees p and q on some numbered cycles. `front` and `back` give the values of the
/// basis cocycles, by their indices, on simplices of those dimensions.
pub(crate) fn products(
    flow: Flow,
    (p, front): (usize, &Classes),
    (q, back): (usize, &Classes),
    cycles: &mut dyn Iterator<Item = (usize, Result<Chain<Simplex>>)>,
) -> Result<Vec<Product>> {
    let (mut products, mut sums) = (Vec::new(), Vec::new());
    for (k, cycle) in cycles {
        let tensors = if (p, q) == (1, 1) {
            on_triangles(flow, front, &cycle?)?
        } else {
            let split = |(sigma, c)| {
                let (a, b) = flow.poset.split(sigma, p);
                (front.of(a), back.of(b), c)
            };
            cycle?.iter().map(split).filter(|&(a, b, _)| a != 0 && b != 0).collect()
        };
        expand(flow.ring, [front, back], &tensors, p == q, &mut sums, &mut |i, j, c| {
            products.push(Product { i, j, k, c });
            if products.len() > MAX_ENTRIES { Err(TOO_BIG) } else { Ok(()) }
        })?;
    }
    Ok(products)
}

/// The sum of a ⊗ b over the triangles of a cycle, rewritten so that few of its terms have two long factors.
///
/// Where many cocycles run side by side, a and b are long and a + b, the class of the third edge, is
/// short. Then a ⊗ b = a ⊗ (a + b) − a ⊗ a. Most such squares cancel along the band, and for the
/// others (y + z) ⊗ (y + z) is taken apart in the way that f was put together.
fn on_triangles(Flow { poset, ring, .. }: Flow, f: &Classes, cycle: &Chain<Simplex>) -> Result<Vec<Tensor>> {
    let length = |class| f.value(class).len() as u64;
    let (mut tensors, mut squares) = (Vec::new(), Waiting::default());
    for (triangle, c) in cycle.iter() {
        let [b, sum, a] = [0, 1, 2].map(|i| f.of(poset.facet(triangle, i)));
        if length(sum) < length(a).min(length(b)) {
            tensors.extend((sum != 0).then_some((a, sum, c)));
            squares.0.push((a.unsigned_abs() as usize, -c));
        } else if a != 0 && b != 0 {
            tensors.push((a, b, c));
        }
    }
    while let Some((number, c)) = squares.greatest(ring)? {
        let x = number as Class;
        match f.summands[number].filter(|&[y, z]| 2 * length(y) * length(z) < length(x).pow(2)) {
            Some([y, z]) => {
                tensors.extend([(y, z, c), (z, y, c)]);
                [y, z].into_iter().for_each(|part| squares.0.push((part.unsigned_abs() as usize, c)));
            }
            None => tensors.push((x, x, c)),
        }
    }
    Ok(tensors)
}

/// Multiplies tensors out, a row i at a time, and gives each entry (i, j, c) that is not zero. `sums` is
/// scratch space, and all zero between calls.
fn expand(
    ring: Ring,
    [front, back]: [&Classes; 2],
    tensors: &[Tensor],
    upper_half: bool,
    sums: &mut Vec<i64>,
    entry: &mut dyn FnMut(usize, usize, i64) -> Result<()>,
) -> Result<()> {
    let (mut rows, mut work) = (Vec::new(), 0);
    for &(a, b, c) in tensors {
        work += front.value(a).len() as u64 * back.value(b).len() as u64;
        if work > MAX_WORK || rows.len() > 2 * MAX_ENTRIES {
            return Err(TOO_BIG);
        }
        let c = c * i64::from(a.signum() * b.signum());
        for (i, x) in front.value(a).iter() {
            rows.push((u64::from(i.0) << 32 | u64::from(b.unsigned_abs()), ring.product(c, x)?));
        }
    }
    gather(ring, &mut rows)?;
    let mut touched = Vec::new();
    for row in rows.chunk_by(|a, b| a.0 >> 32 == b.0 >> 32) {
        let i = (row[0].0 >> 32) as usize;
        for &(key, x) in row {
            let terms = back.value(key as Class).terms();
            sums.resize(sums.len().max(terms[terms.len() - 1].0.index() + 1), 0);
            for &(j, y) in terms.iter().rev().take_while(|term| !upper_half || term.0.index() >= i) {
                if sums[j.index()] == 0 {
                    touched.push(j.index());
                }
                sums[j.index()] = ring.add_product(sums[j.index()], x, y)?;
            }
        }
        for j in touched.drain(..) {
            match std::mem::take(&mut sums[j]) {
                0 => {}
                c => entry(i, j, c)?,
            }
        }
    }
    Ok(())
}
