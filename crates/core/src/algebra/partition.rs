//! Disjoint sets of the numbers below n.

/// A union-find structure in which each set is named by its least member.
pub(crate) struct Partition {
    parent: Vec<u32>,
}

impl Partition {
    pub fn new(n: usize) -> Partition {
        Partition { parent: (0..n as u32).collect() }
    }

    /// Merges the sets of a and b, and tells whether they were different.
    ///
    /// This is Rem's algorithm: it climbs from both sides at once and stops where they meet.
    #[inline]
    pub fn join(&mut self, mut a: usize, mut b: usize) -> bool {
        loop {
            let (mut above_a, mut above_b) = (self.parent[a], self.parent[b]);
            if above_a == above_b {
                return false;
            }
            if above_a < above_b {
                (a, b, above_a, above_b) = (b, a, above_b, above_a);
            }
            self.parent[a] = above_b;
            if above_a as usize == a {
                return true;
            }
            a = above_a as usize;
        }
    }

    /// Labels each number by its set, asking `name` once for each set, in the order of their least members.
    pub fn into_labels(mut self, mut name: impl FnMut(usize) -> u32) -> Vec<u32> {
        for n in 0..self.parent.len() {
            let above = self.parent[n] as usize;
            self.parent[n] = if above == n { name(n) } else { self.parent[above] };
        }
        self.parent
    }
}
