//! The black and the white components of a picture, labelled by runs, and from them its Betti numbers.

use std::ops::Range;

use crate::lattice::{Adjacency, count_cells};
use crate::{
    algebra::Partition,
    picture::{
        Picture,
        bits::{Bits, Ranked, ones},
    },
};

/// The label of the unbounded white component. Cavity k has label k + 1.
pub(crate) const OUTSIDE: u32 = 0;

/// The string of bits cut into runs of one colour, white and black in turn, each with its component.
pub(crate) struct Components {
    /// The sites where the colour changes.
    turns: Ranked,
    labels: Vec<u32>,
    pub pieces: usize,
    pub cavities: usize,
}

pub(crate) struct Run {
    pub sites: Range<usize>,
    pub black: bool,
    pub label: u32,
}

impl Components {
    pub fn new(picture: &Picture, adjacency: Adjacency) -> Components {
        let mut turns = picture.bits.clone();
        for (turn, pair) in turns.words[1..].iter_mut().zip(picture.bits.words.windows(2)) {
            *turn ^= pair[1] << 1 | pair[0] >> 63;
        }
        let turns = Ranked::new(turns);
        let mut runs = Partition::new(turns.total + 1);
        let rows = Row::earlier(picture, adjacency);
        for w in picture.layout.words() {
            rows.iter().for_each(|row| row.join(&picture.bits, &turns, w, &mut runs));
        }
        let mut counts = [0; 2];
        let labels = runs.into_labels(|run| {
            counts[run % 2] += 1;
            counts[run % 2] - 1
        });
        Components { turns, labels, pieces: counts[1] as usize, cavities: counts[0] as usize - 1 }
    }

    /// The component of a site, among those of its colour.
    #[inline]
    pub fn label(&self, site: usize) -> u32 {
        self.labels[self.turns.rank(site + 1)]
    }

    /// All runs but the two white margins.
    pub fn runs(&self) -> impl Iterator<Item = Run> + '_ {
        let mut turns = self.turns.bits.ones();
        let mut start = turns.next().unwrap_or(0);
        turns.zip(1..).map(move |(end, run)| Run {
            sites: std::mem::replace(&mut start, end)..end,
            black: run % 2 == 1,
            label: self.labels[run],
        })
    }

    /// b₂ counts the cavities (Alexander duality), and b₁ follows from Euler's formula.
    pub fn betti(&self, [c0, c1, c2, c3]: [u64; 4]) -> [usize; 3] {
        let tunnels = (self.pieces + self.cavities) as u64 + c1 + c3 - c0 - c2;
        [self.pieces, tunnels as usize, self.cavities]
    }
}

/// The Betti numbers of K(I), which are the same over every ring.
pub fn betti_numbers(picture: &Picture, adjacency: Adjacency) -> [usize; 3] {
    Components::new(picture, adjacency).betti(count_cells(picture, adjacency))
}

/// A neighbouring row that comes earlier in the string.
struct Row {
    offset: isize,
    /// For a step of −1, 0 and 1 along x: whether it joins white voxels, and black ones, as all-or-none masks.
    joins: [[u64; 2]; 3],
    /// For a diagonal row, the two rows between. Contacts that pass through them are found there.
    between: Option<[isize; 2]>,
}

impl Row {
    fn earlier(picture: &Picture, black: Adjacency) -> Vec<Row> {
        let offset = |y, z| picture.layout.offset([0, y, z]);
        let mask = |adjacency: Adjacency, step| if adjacency.is_step(step) { !0 } else { 0 };
        let row = |(y, z)| Row {
            offset: offset(y, z),
            joins: [-1, 0, 1].map(|x| [black.dual(), black].map(|adjacency| mask(adjacency, [x, y, z]))),
            between: (y != 0 && z != 0).then(|| [offset(y, 0), offset(0, z)]),
        };
        [(-1, 0), (0, -1), (1, -1), (-1, -1)]
            .into_iter()
            .map(row)
            .filter(|row| row.joins[1] != [0; 2])
            .collect()
    }

    /// Joins the runs in word `w` to those of this row. Two runs first touch where one of them starts.
    #[inline]
    fn join(&self, black: &Bits, turns: &Ranked, w: usize, runs: &mut Partition) {
        let (here, there) = (64 * w, (64 * w).wrapping_add_signed(self.offset));
        let (my_turns, its_turns) = (turns.bits.words[w], turns.bits.window(there));
        if my_turns | its_turns == 0 {
            return;
        }
        let (mine, its) = (black.words[w], black.window(there));
        let joined = |x: usize, colour: u64| !colour & self.joins[x][0] | colour & self.joins[x][1];
        let mut level = (my_turns | its_turns) & !(mine ^ its) & joined(1, mine);
        for offset in self.between.into_iter().flatten() {
            level &= mine ^ black.window(here.wrapping_add_signed(offset));
        }
        // Where both rows turn, to opposite colours, runs of one colour meet only at a corner.
        let crossed = my_turns & its_turns & (mine ^ its);
        let (my_first, its_first) = (turns.rank(here), turns.rank(there));
        let mut join = |sites: u64, my_lag: usize, its_lag: usize| {
            for bit in ones(sites) {
                let passed = |turns: u64| (turns << (63 - bit)).count_ones() as usize;
                runs.join(my_first + passed(my_turns) - my_lag, its_first + passed(its_turns) - its_lag);
            }
        };
        join(level, 0, 0);
        join(crossed & joined(0, mine), 0, 1);
        join(crossed & joined(2, its), 1, 0);
    }
}
