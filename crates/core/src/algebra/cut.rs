//! Minimum cuts, by Dinic's maximum flow.

pub(crate) const SOURCE: usize = 0;
pub(crate) const SINK: usize = 1;

const UNREACHED: u32 = u32::MAX;

/// Two nodes, and the capacity from each to the other.
pub(crate) type Pipe = ([usize; 2], [u32; 2]);

/// For each node, whether it is on the source's side of the minimum cut nearest the source.
/// Adds the number of arcs looked at to `work`.
pub(crate) fn minimum_cut(nodes: usize, pipes: &[Pipe], work: &mut usize) -> Vec<bool> {
    let mut network = Network::new(nodes, pipes);
    loop {
        let mut levels = network.levels();
        *work += network.arcs.len();
        if levels[SINK] == UNREACHED {
            return levels.into_iter().map(|level| level != UNREACHED).collect();
        }
        network.saturate(&mut levels);
    }
}

struct Network {
    /// Node n's arcs run from start n to start n + 1.
    starts: Vec<usize>,
    arcs: Vec<Arc>,
    opposite: Vec<usize>,
}

#[derive(Clone, Copy, Default)]
struct Arc {
    head: u32,
    capacity: u32,
}

impl Network {
    fn new(nodes: usize, pipes: &[Pipe]) -> Network {
        let mut starts = vec![0; nodes + 1];
        pipes.iter().flat_map(|pipe| pipe.0).for_each(|node| starts[node] += 1);
        (0..nodes).for_each(|node| starts[node + 1] += starts[node]);
        let (mut arcs, mut opposite) = (vec![Arc::default(); 2 * pipes.len()], vec![0; 2 * pipes.len()]);
        for &(ends, capacities) in pipes {
            let places = ends.map(|node| {
                starts[node] -= 1;
                starts[node]
            });
            for side in 0..2 {
                arcs[places[side]] = Arc { head: ends[1 - side] as u32, capacity: capacities[side] };
                opposite[places[side]] = places[1 - side];
            }
        }
        Network { starts, arcs, opposite }
    }

    /// Distances from the source, along arcs that are not full.
    fn levels(&self) -> Vec<u32> {
        let (mut levels, mut queue) =
            (vec![UNREACHED; self.starts.len() - 1], vec![SOURCE; self.starts.len()]);
        let (mut read, mut written) = (0, 1);
        levels[SOURCE] = 0;
        while read < written {
            let (node, next) = (queue[read], levels[queue[read]] + 1);
            read += 1;
            for arc in self.arcs[self.starts[node]..self.starts[node + 1]].iter().take_while(|_| node != SINK)
            {
                // Without a branch, which the processor could not predict.
                let level = &mut levels[arc.head as usize];
                let is_new = (arc.capacity > 0) & (*level == UNREACHED);
                (*level, queue[written]) = (if is_new { next } else { *level }, arc.head as usize);
                written += usize::from(is_new);
            }
        }
        levels
    }

    /// Sends one unit at a time along shortest paths, until none is left. A path may end in the sink
    /// from any level, which saves most rounds where loops of many lengths pass one membrane.
    fn saturate(&mut self, levels: &mut [u32]) {
        let (mut current, mut path) = (self.starts.clone(), vec![SOURCE]);
        while let Some(&node) = path.last() {
            if node == SINK {
                for arc in path.drain(..).filter(|&node| node != SINK).map(|node| current[node]) {
                    self.arcs[arc].capacity -= 1;
                    self.arcs[self.opposite[arc]].capacity += 1;
                }
                path.push(SOURCE);
                continue;
            }
            let next = levels[node] + 1;
            let leads_on = |arc: &Arc| {
                (arc.capacity > 0) & ((arc.head as usize == SINK) | (levels[arc.head as usize] == next))
            };
            match self.arcs[current[node]..self.starts[node + 1]].iter().position(leads_on) {
                Some(skipped) => {
                    current[node] += skipped;
                    path.push(self.arcs[current[node]].head as usize);
                }
                None => {
                    levels[node] = UNREACHED;
                    path.pop();
                }
            }
        }
    }
}
