//! Arrays of numbers, kept in the type that the file stored them in.

use crate::bytes::{Cursor, Endian};
use crate::error::{Result, refuse};
use crate::limits;
pub use crate::scalar::Scalar;

/// Little-endian numbers of one type.
#[derive(Clone, Debug)]
pub struct Values {
    pub scalar: Scalar,
    pub bytes: Vec<u8>,
}

/// Evaluates `$body` with `$numbers` iterating over the values as `f64`, in one tight loop a type.
macro_rules! with_numbers {
    ($values:expr, $numbers:ident => $body:expr) => {
        with_numbers!($values, $numbers => $body;
            U8 u8, I8 i8, U16 u16, I16 i16, U32 u32, I32 i32, U64 u64, I64 i64, F32 f32, F64 f64)
    };
    ($values:expr, $numbers:ident => $body:expr; $($scalar:ident $type:ident),*) => {
        match $values.scalar {
            $(Scalar::$scalar => {
                let $numbers = $values.bytes.as_chunks().0.iter().map(|&b| $type::from_le_bytes(b) as f64);
                $body
            })*
            Scalar::F16 => {
                let $numbers = $values.bytes.as_chunks().0.iter().map(|&b| half::f16::from_le_bytes(b).to_f64());
                $body
            }
        }
    };
}

impl Values {
    /// The first `count` numbers of `data`.
    pub fn read(data: &[u8], scalar: Scalar, endian: Endian, count: u64) -> Result<Self> {
        let length = limits::checked_bytes(count.saturating_mul(scalar.width() as u64))?;
        require_length(data, length as u64)?;
        let mut bytes = limits::buffer(length)?;
        bytes.extend_from_slice(&data[..length]);
        Ok(Self::own(bytes, scalar, endian))
    }

    /// A box of numbers that `data` holds with z fastest.
    pub fn read_transposed(data: &[u8], scalar: Scalar, endian: Endian, size: [usize; 3]) -> Result<Self> {
        let [nx, ny, nz] = size;
        require_length(data, limits::checked_bytes((nx * ny * nz) as u64 * scalar.width() as u64)? as u64)?;
        Ok(Self::own(gather(data, scalar, size, [ny * nz, nz, 1])?, scalar, endian))
    }

    pub fn own(mut bytes: Vec<u8>, scalar: Scalar, endian: Endian) -> Self {
        if endian == Endian::Big && scalar.width() > 1 {
            bytes.chunks_exact_mut(scalar.width()).for_each(<[u8]>::reverse);
        }
        Self { scalar, bytes }
    }

    pub fn of_bytes(bytes: Vec<u8>) -> Self {
        Self { scalar: Scalar::U8, bytes }
    }

    pub fn of_numbers(numbers: &[f64]) -> Self {
        Self { scalar: Scalar::F64, bytes: numbers.iter().flat_map(|number| number.to_le_bytes()).collect() }
    }

    /// Room for `count` numbers.
    pub fn with_capacity(scalar: Scalar, count: usize) -> Result<Self> {
        let length = limits::checked_bytes(count as u64 * scalar.width() as u64)?;
        Ok(Self { scalar, bytes: limits::buffer(length)? })
    }

    /// Appends numbers that this type can hold.
    pub fn extend(&mut self, numbers: &mut dyn Iterator<Item = f64>) {
        let (bytes, width) = (&mut self.bytes, self.scalar.width());
        match self.scalar {
            Scalar::F16 => numbers.for_each(|x| bytes.extend(half::f16::from_f64(x).to_le_bytes())),
            Scalar::F32 => numbers.for_each(|x| bytes.extend((x as f32).to_le_bytes())),
            Scalar::F64 => numbers.for_each(|x| bytes.extend(x.to_le_bytes())),
            Scalar::U64 => numbers.for_each(|x| bytes.extend((x as u64).to_le_bytes())),
            _ => numbers.for_each(|x| bytes.extend(&(x as i64).to_le_bytes()[..width])),
        }
    }

    /// The same numbers in a type that can hold them.
    pub fn widened(self, scalar: Scalar) -> Result<Self> {
        if scalar == self.scalar {
            return Ok(self);
        }
        let mut wide = Self::with_capacity(scalar, self.len())?;
        wide.extend(&mut self.numbers());
        Ok(wide)
    }

    pub fn get(&self, index: usize) -> f64 {
        Cursor::new(&self.bytes[index * self.scalar.width()..], Endian::Little, "")
            .number(self.scalar)
            .unwrap_or(f64::NAN)
    }

    pub fn len(&self) -> usize {
        self.bytes.len() / self.scalar.width()
    }

    pub fn numbers(&self) -> Box<dyn Iterator<Item = f64> + '_> {
        with_numbers!(self, numbers => Box::new(numbers))
    }

    /// Every value that a type of one or two bytes can hold, in the order of their bit patterns.
    fn whole_range(&self) -> Option<Self> {
        let bytes: Vec<u8> = match self.scalar.width() {
            1 => (0..=u8::MAX).collect(),
            2 => (0..=u16::MAX).flat_map(u16::to_le_bytes).collect(),
            _ => return None,
        };
        (bytes.len() < self.bytes.len()).then_some(Self { scalar: self.scalar, bytes })
    }

    /// 1 for each value that passes the test, else 0. Narrow types are tested once a bit pattern.
    pub fn mask(&self, test: impl Fn(f64) -> bool) -> Vec<u8> {
        let Some(range) = self.whole_range() else {
            return with_numbers!(self, numbers => numbers.map(|value| u8::from(test(value))).collect());
        };
        let table = range.mask(test);
        match self.scalar.width() {
            1 => self.bytes.iter().map(|&byte| table[usize::from(byte)]).collect(),
            _ => self.patterns().map(|pattern| table[pattern]).collect(),
        }
    }

    /// Calls `count(value, times)` so that every entry is counted once. A value may come up again.
    pub fn tally(&self, mut count: impl FnMut(f64, u32)) {
        let Some(range) = self.whole_range() else {
            return with_numbers!(self, numbers => numbers.for_each(|value| count(value, 1)));
        };
        let mut times = vec![0; range.len()];
        match self.scalar.width() {
            1 => self.bytes.iter().for_each(|&byte| times[usize::from(byte)] += 1),
            _ => self.patterns().for_each(|pattern| times[pattern] += 1),
        }
        range
            .numbers()
            .zip(times)
            .filter(|&(_, times)| times > 0)
            .for_each(|(value, times)| count(value, times));
    }

    fn patterns(&self) -> impl Iterator<Item = usize> {
        self.bytes.as_chunks().0.iter().map(|&pair| usize::from(u16::from_le_bytes(pair)))
    }

    /// The box whose entry (x, y, z) is entry `start + (x, y, z) · strides` of these values.
    pub fn gather(&self, start: usize, size: [usize; 3], strides: [usize; 3]) -> Result<Self> {
        let bytes = gather(&self.bytes[start * self.scalar.width()..], self.scalar, size, strides)?;
        Ok(Self { scalar: self.scalar, bytes })
    }

    /// One of `channels` interleaved channels.
    pub fn channel(&self, channel: usize, channels: usize) -> Result<Self> {
        self.gather(channel, [self.len() / channels, 1, 1], [channels, 0, 0])
    }

    /// The brightness (ITU-R 601) of pixels whose first three channels are red, green and blue.
    pub fn brightness(&self, channels: usize) -> Self {
        let mut numbers = self.numbers();
        let pixels = std::iter::from_fn(|| {
            let sum = 299.0 * numbers.next()? + 587.0 * numbers.next()? + 114.0 * numbers.next()?;
            numbers.by_ref().take(channels - 3).for_each(drop);
            Some(sum / 1000.0)
        });
        let (scalar, bytes) = match self.scalar {
            Scalar::U8 => (Scalar::U8, pixels.map(|grey| grey.round() as u8).collect()),
            Scalar::U16 => {
                (Scalar::U16, pixels.flat_map(|grey| (grey.round() as u16).to_le_bytes()).collect())
            }
            _ => (Scalar::F32, pixels.flat_map(|grey| (grey as f32).to_le_bytes()).collect()),
        };
        Self { scalar, bytes }
    }
}

fn gather(from: &[u8], scalar: Scalar, size: [usize; 3], strides: [usize; 3]) -> Result<Vec<u8>> {
    let mut bytes = limits::zeroed(size.iter().product::<usize>() * scalar.width())?;
    let copy = match scalar.width() {
        1 => gather_tiles::<1>,
        2 => gather_tiles::<2>,
        4 => gather_tiles::<4>,
        _ => gather_tiles::<8>,
    };
    copy(from, &mut bytes, size, strides);
    Ok(bytes)
}

/// Copies in tiles of x and z, so that a transposition uses each cache line while it is still there.
fn gather_tiles<const WIDTH: usize>(
    from: &[u8],
    to: &mut [u8],
    [nx, ny, nz]: [usize; 3],
    [sx, sy, sz]: [usize; 3],
) {
    const TILE: usize = 32;
    let (from, to) = (from.as_chunks::<WIDTH>().0, to.as_chunks_mut::<WIDTH>().0);
    let mut tile = [[[0; WIDTH]; TILE]; TILE];
    let spans = |length: usize| (0..length).step_by(TILE).map(move |start| start..length.min(start + TILE));
    for y in 0..ny {
        for (xs, zs) in spans(nx).flat_map(|xs| spans(nz).map(move |zs| (xs.clone(), zs))) {
            for (column, x) in xs.clone().enumerate() {
                for (row, z) in tile.iter_mut().zip(zs.clone()) {
                    row[column] = from[x * sx + y * sy + z * sz];
                }
            }
            for (row, z) in tile.iter().zip(zs) {
                to[nx * (y + ny * z)..][xs.clone()].copy_from_slice(&row[..xs.len()]);
            }
        }
    }
}

pub fn require_length(data: &[u8], length: u64) -> Result<()> {
    if (data.len() as u64) < length {
        refuse!("The file is cut short: its data end after {} of {length} bytes.", data.len());
    }
    Ok(())
}
