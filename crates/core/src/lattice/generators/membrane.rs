//! Shrinking a membrane within its class, as a soap film would.
//!
//! A 1-cocycle moves by coboundaries of vertices and a 2-chain by boundaries of 3-cells. Either way
//! each of its cells lies between two "rooms", and the best set of rooms to pass over is a minimum cut.

use rustc_hash::FxHashMap;

use crate::lattice::Cell;
use crate::{
    Chain, Picture, Result, Ring,
    algebra::cut::{SINK, SOURCE, minimum_cut},
};

/// How hard to try.
#[derive(Clone, Copy)]
pub(crate) struct Effort {
    /// How many steps from the membrane the first search reaches.
    reach: usize,
    /// The most arcs to look at.
    budget: usize,
}

impl Effort {
    /// The very least for a small picture with few membranes, such as a class is shown. For a scan,
    /// so little that a generator is still drawn at once.
    pub fn new(vertices: u64, membranes: usize) -> Effort {
        match (vertices, membranes) {
            (..=50_000, ..=8) => Effort { reach: usize::MAX, budget: 200_000_000 },
            (..=200_000, _) => Effort { reach: 2, budget: 4_000_000 },
            _ => Effort { reach: 2, budget: 300_000 },
        }
    }
}

/// A cohomologous 1-cocycle with few edges.
pub(crate) fn compact_cocycle(
    picture: &Picture,
    cocycle: Chain<Cell>,
    effort: Effort,
) -> Result<Chain<Cell>> {
    let doors = |vertex: Cell| vertex.cofaces().filter(|(edge, _)| edge.is_in(picture));
    shrink(cocycle, effort, Cell::faces, doors)
}

/// A 2-chain with the same boundary and few cells.
pub(crate) fn compact_filling(
    picture: &Picture,
    filling: Chain<Cell>,
    effort: Effort,
) -> Result<Chain<Cell>> {
    let outward = |solid: Cell| i64::from(solid.form().orientation);
    let rooms = |cell: Cell| {
        let solids = cell.cofaces().filter(|(solid, _)| solid.is_in(picture));
        solids.map(move |(solid, sign)| (solid, sign * outward(solid)))
    };
    shrink(filling, effort, rooms, |solid: Cell| {
        solid.faces().map(move |(cell, sign)| (cell, sign * outward(solid)))
    })
}

/// `rooms` gives the at most two rooms at a door, with opposite signs, and `doors` is its transpose.
fn shrink<R, D>(
    mut membrane: Chain<Cell>,
    Effort { mut reach, budget }: Effort,
    rooms: impl Fn(Cell) -> R,
    doors: impl Fn(Cell) -> D,
) -> Result<Chain<Cell>>
where
    R: Iterator<Item = (Cell, i64)>,
    D: Iterator<Item = (Cell, i64)>,
{
    let mut work = 0;
    while work < budget && (2..budget / 50).contains(&membrane.len()) {
        let band = Band::around(&membrane, reach, budget / 100, &rooms, &doors);
        let size = |chain: &Chain<Cell>| chain.iter().map(|term| term.1.abs()).sum::<i64>();
        let before = size(&membrane);
        // With no room beyond the band, passing some rooms one way is passing the others back.
        let is_closed = band.doors.iter().all(|door| door.3 != SINK);
        for &direction in &[1, -1][..if is_closed { 1 } else { 2 }] {
            let passed = band.best_move(&membrane, direction, &mut work);
            membrane = membrane.plus(
                Ring::Z,
                direction,
                &Chain::sum(Ring::Z, passed.into_iter().flat_map(&doors))?,
            )?;
        }
        work += 10 * band.doors.len();
        // Stuck near where it is, it looks further, until the band is the whole piece.
        if size(&membrane) == before {
            if band.is_whole || band.rooms.len() >= budget / 100 {
                break;
            }
            reach = reach.saturating_mul(3);
        }
    }
    Ok(membrane)
}

/// The rooms within some steps of a membrane. Room n is node n + 2 of the network.
struct Band {
    rooms: Vec<Cell>,
    /// (door, its sign at the first node, that node, the node beyond or else the sink).
    doors: Vec<(Cell, i64, usize, usize)>,
    is_whole: bool,
}

impl Band {
    fn around<R, D>(
        membrane: &Chain<Cell>,
        reach: usize,
        most: usize,
        rooms: impl Fn(Cell) -> R,
        doors: impl Fn(Cell) -> D,
    ) -> Band
    where
        R: Iterator<Item = (Cell, i64)>,
        D: Iterator<Item = (Cell, i64)>,
    {
        let mut band = Band { rooms: Vec::new(), doors: Vec::new(), is_whole: true };
        let mut nodes = FxHashMap::<Cell, usize>::default();
        let mut admit = |room: Cell, list: &mut Vec<Cell>, may_grow: bool| match nodes.get(&room) {
            None if may_grow => {
                list.push(room);
                nodes.insert(room, list.len() + 1);
                Some(list.len() + 1)
            }
            known => known.copied(),
        };
        membrane.cells().flat_map(&rooms).for_each(|(room, _)| _ = admit(room, &mut band.rooms, true));
        let mut done = 0;
        for step in 0..=reach {
            let layer = done..band.rooms.len();
            if layer.is_empty() {
                break;
            }
            done = layer.end;
            for n in layer {
                let room = band.rooms[n];
                for (door, sign) in doors(room) {
                    let beyond = rooms(door).map(|(other, _)| other).find(|&other| other != room);
                    let may_grow = step < reach && band.rooms.len() < most;
                    let node = beyond.and_then(|other| admit(other, &mut band.rooms, may_grow));
                    band.is_whole &= beyond.is_some() == node.is_some();
                    if node.is_none_or(|node| node > n + 2) {
                        band.doors.push((door, sign, n + 2, node.unwrap_or(SINK)));
                    }
                }
            }
        }
        band
    }

    /// The rooms whose doors, added `direction` times, make the membrane smallest.
    fn best_move(&self, membrane: &Chain<Cell>, direction: i64, work: &mut usize) -> Vec<Cell> {
        let values: FxHashMap<Cell, i64> = membrane.iter().collect();
        let (mut pipes, mut growth) = (Vec::new(), vec![0; self.rooms.len() + 2]);
        for &(door, sign, near, far) in &self.doors {
            // An empty door costs 1 if the move parts its rooms. A used one grows by one room and shrinks by the other.
            match values.get(&door) {
                None => pipes.push(([near, far], [1, 1])),
                Some(value) => {
                    growth[near] += direction * sign * value.signum();
                    growth[far] -= direction * sign * value.signum();
                }
            }
        }
        for (node, &growth) in growth.iter().enumerate().skip(2) {
            match growth {
                0 => {}
                1.. => pipes.push(([node, SINK], [growth as u32, 0])),
                _ => pipes.push(([SOURCE, node], [-growth as u32, 0])),
            }
        }
        let passed = minimum_cut(growth.len(), &pipes, work);
        self.rooms.iter().zip(&passed[2..]).filter(|(_, passed)| **passed).map(|(&room, _)| room).collect()
    }
}
