//! Minimum cuts, by Dinic's maximum flow.

pub(crate) const SOURCE: usize = 0;
pub(crate) const SINK: usize = 1;

const END: u32 = u32::MAX;

/// Arcs come in opposite pairs, 2n and 2n + 1, and each node's arcs form a linked list.
pub(crate) struct Network {
    first: Vec<u32>,
    arcs: Vec<Arc>,
}

#[derive(Clone, Copy)]
struct Arc {
    head: u32,
    next: u32,
    capacity: u32,
}

impl Network {
    pub fn new(nodes: usize) -> Network {
        Network { first: vec![END; nodes], arcs: Vec::new() }
    }

    pub fn connect(&mut self, a: usize, b: usize, forwards: u32, backwards: u32) {
        for (tail, head, capacity) in [(a, b, forwards), (b, a, backwards)] {
            let next = std::mem::replace(&mut self.first[tail], self.arcs.len() as u32);
            self.arcs.push(Arc { head: head as u32, next, capacity });
        }
    }

    /// For each node, whether it is on the source's side of the minimum cut nearest the source.
    /// Adds the number of arcs looked at to `work`.
    pub fn cut(mut self, work: &mut usize) -> Vec<bool> {
        loop {
            let levels = self.levels();
            *work += self.arcs.len();
            if levels[SINK] == END {
                return levels.into_iter().map(|level| level != END).collect();
            }
            self.saturate(&levels);
        }
    }

    fn levels(&self) -> Vec<u32> {
        let (mut levels, mut queue) =
            (vec![END; self.first.len()], std::collections::VecDeque::from([SOURCE]));
        levels[SOURCE] = 0;
        while let Some(node) = queue.pop_front() {
            let mut at = self.first[node];
            while let Some(arc) = self.arcs.get(at as usize) {
                if arc.capacity > 0 && levels[arc.head as usize] == END {
                    levels[arc.head as usize] = levels[node] + 1;
                    queue.extend((arc.head as usize != SINK).then_some(arc.head as usize));
                }
                at = arc.next;
            }
        }
        levels
    }

    /// Sends one unit at a time along shortest paths, until none is left. A path may end in the sink
    /// from any level, which saves most rounds where loops of many lengths pass one membrane.
    fn saturate(&mut self, levels: &[u32]) {
        let (mut current, mut path, mut node) = (self.first.clone(), Vec::<usize>::new(), SOURCE);
        loop {
            if node == SINK {
                for arc in path.drain(..) {
                    self.arcs[arc].capacity -= 1;
                    self.arcs[arc ^ 1].capacity += 1;
                }
                node = SOURCE;
            } else if let Some(arc) = self.arcs.get(current[node] as usize) {
                if arc.capacity > 0
                    && (arc.head as usize == SINK || levels[arc.head as usize] == levels[node] + 1)
                {
                    path.push(current[node] as usize);
                    node = arc.head as usize;
                } else {
                    current[node] = arc.next;
                }
            } else if let Some(arc) = path.pop() {
                node = self.arcs[arc ^ 1].head as usize;
                current[node] = self.arcs[arc].next;
            } else {
                return;
            }
        }
    }
}
