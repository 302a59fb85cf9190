//! A string of bits, read and written 64 at a time from any position.

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Bits {
    pub words: Vec<u64>,
}

impl Bits {
    pub fn zeros(len: usize) -> Bits {
        Bits { words: vec![0; len.div_ceil(64)] }
    }

    #[inline]
    pub fn get(&self, at: usize) -> bool {
        self.words[at / 64] >> (at % 64) & 1 == 1
    }

    #[inline]
    pub fn set(&mut self, at: usize) {
        self.words[at / 64] |= 1 << (at % 64);
    }

    #[inline]
    pub fn flip(&mut self, at: usize) {
        self.words[at / 64] ^= 1 << (at % 64);
    }

    /// The 64 bits from `at` on.
    #[inline]
    pub fn window(&self, at: usize) -> u64 {
        let (pair, shift) = (&self.words[at / 64..at / 64 + 2], at % 64);
        pair[0] >> shift | pair[1] << 1 << (63 - shift)
    }

    /// Sets the bits of `window`, counted from `at`.
    #[inline]
    pub fn paint(&mut self, at: usize, window: u64) {
        let (pair, shift) = (&mut self.words[at / 64..at / 64 + 2], at % 64);
        pair[0] |= window << shift;
        pair[1] |= window >> 1 >> (63 - shift);
    }

    pub fn count(&self) -> usize {
        self.words.iter().map(|word| word.count_ones() as usize).sum()
    }

    pub fn ones(&self) -> impl Iterator<Item = usize> + '_ {
        self.words.iter().enumerate().flat_map(|(w, &word)| ones(word).map(move |bit| 64 * w + bit))
    }
}

/// The positions of a word's set bits, lowest first.
#[inline]
pub(crate) fn ones(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let bit = (word != 0).then(|| word.trailing_zeros() as usize);
        word &= word.wrapping_sub(1);
        bit
    })
}

/// The first `n` bits, or all 64.
#[inline]
pub(crate) fn first(n: usize) -> u64 {
    if n >= 64 { !0 } else { (1 << n) - 1 }
}

/// Bits that know how many ones precede each position, which numbers the ones without a table.
pub(crate) struct Ranked {
    pub bits: Bits,
    before: Vec<u32>,
    pub total: usize,
}

impl Ranked {
    pub fn new(bits: Bits) -> Ranked {
        let mut total = 0;
        let running = bits.words.iter().map(|word| {
            total += word.count_ones();
            total - word.count_ones()
        });
        Ranked { before: running.collect(), total: total as usize, bits }
    }

    /// The number of ones before `at`.
    #[inline]
    pub fn rank(&self, at: usize) -> usize {
        (self.before[at / 64] + (self.bits.words[at / 64] & ((1 << (at % 64)) - 1)).count_ones()) as usize
    }
}
