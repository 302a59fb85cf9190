//! binvox: a text header, then runs of voxels with y fastest, then z, then x.

use crate::error::{Error, Result, refuse};
use crate::limits;
use crate::text::{self, Line};
use crate::values::Values;
use crate::volume::{Meaning, Volume};

pub fn read(mut bytes: &[u8]) -> Result<Volume> {
    let mut sides = None;
    for number in 1.. {
        let text = text::take_line(&mut bytes).ok_or_else(|| Error::cut_short("its header"))?;
        let line = Line { number, text: &text };
        let mut words = line.words();
        match words.next() {
            Some("data") => break,
            Some("dim") => {
                let mut side = || line.parse::<u64>(words.next(), "a size");
                sides = Some([side()?, side()?, side()?]);
            }
            _ => {}
        }
    }
    let Some([nx, nz, ny]) = sides else { refuse!("The binvox header has no “dim” line.") };
    let size = limits::checked_size([nx, ny, nz])?;
    let [nx, ny, nz] = size;

    let (count, mut stored) = (nx * ny * nz, Vec::new());
    for &[value, run] in bytes.as_chunks().0 {
        if stored.len() >= count {
            break;
        }
        stored.resize(stored.len() + usize::from(run), value);
    }
    if stored.len() < count {
        return Err(Error::cut_short(&format!("its voxels, after {} of {count}", stored.len())));
    }
    if stored.len() > count {
        refuse!("The binvox data are damaged: they hold more than the {count} voxels announced.");
    }
    let values = Values::of_bytes(stored).gather(0, size, [ny * nz, 1, ny])?;
    Ok(Volume { meaning: Meaning::Labels, ..Volume::new(size, values) })
}
