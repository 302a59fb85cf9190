//! Every generator as a line of JSON, written as it is found: a scan's would not fit in memory together.

use std::io::{self, Write};

use voxcup_core::{Chain, report::Named};

use crate::error::{Error, Result};

/// Cocycles are carried back through the thinning together, which is much quicker than one by one.
const BATCH: usize = 256;

/// Writes `{"degree", "index", "cycle", "cocycle"}` for each generator in order.
pub fn generators(space: &impl Named, out: &mut impl Write) -> Result<()> {
    for (degree, count) in space.betti().into_iter().enumerate() {
        for first in (0..count).step_by(BATCH) {
            let indices = first..count.min(first + BATCH);
            let (cycles, cocycles) =
                (space.cycles(degree, indices.clone())?, space.cocycles(degree, indices.clone())?);
            for (index, (cycle, cocycle)) in indices.zip(cycles.iter().zip(&cocycles)) {
                line(space, (degree, index), [("cycle", cycle), ("cocycle", cocycle)], out)
                    .map_err(Error::new)?;
            }
        }
    }
    out.flush().map_err(Error::new)
}

fn line<S: Named>(
    space: &S,
    (degree, index): (usize, usize),
    chains: [(&str, &Chain<S::Cell>); 2],
    out: &mut impl Write,
) -> io::Result<()> {
    write!(out, r#"{{"degree":{degree},"index":{index}"#)?;
    for (name, chain) in chains {
        write!(out, r#","{name}":["#)?;
        for (n, (cell, c)) in chain.iter().enumerate() {
            out.write_all(if n == 0 { b"" } else { b"," })?;
            serde_json::to_writer(&mut *out, &space.term(cell, c))?;
        }
        out.write_all(b"]")?;
    }
    out.write_all(b"}\n")
}
