//! The vertices and edges of a complex, numbered.

use crate::space::Embedded;

/// An edge, seen from one end.
#[derive(Clone, Copy, Debug)]
pub(super) struct Link {
    pub edge: usize,
    pub to: usize,
    /// 1 if the edge points that way, and otherwise −1.
    pub sign: i64,
    /// How well it conducts. A lattice's diagonals hardly do, since they would favour some directions.
    pub weight: f32,
}

/// The 1-skeleton of a complex, with its vertices and edges numbered in their order.
#[derive(Clone, Debug)]
pub struct Graph<C> {
    pub(super) vertices: Vec<C>,
    pub(super) edges: Vec<C>,
    pub(super) ends: Vec<[usize; 2]>,
    pub(super) links: Vec<Vec<Link>>,
    points: Vec<[f32; 3]>,
}

impl<C: Copy + Ord> Graph<C> {
    pub fn of(space: &impl Embedded<Cell = C>) -> Graph<C> {
        let mut cells: Vec<C> = space.cells().filter(|&cell| space.dimension(cell) < 2).collect();
        cells.sort_unstable();
        let (vertices, edges): (Vec<C>, Vec<C>) =
            cells.into_iter().partition(|&cell| space.dimension(cell) == 0);
        let points = vertices.iter().map(|&vertex| space.position(vertex).unwrap_or_default()).collect();
        let links = vec![Vec::new(); vertices.len()];
        let mut graph = Graph { vertices, edges, ends: Vec::new(), links, points };
        let ends = |&edge: &C| {
            let mut ends = space.vertices(edge).map(|end| graph.number_of_vertex(end));
            [(); 2].map(|()| ends.next().expect("an edge has two ends"))
        };
        graph.ends = graph.edges.iter().map(ends).collect();
        let lengths: Vec<f32> = graph.ends.iter().map(|&[a, b]| graph.distance(a, b).max(1e-9)).collect();
        let shortest = lengths.iter().copied().fold(f32::MAX, f32::min);
        for (edge, &[tail, head]) in graph.ends.iter().enumerate() {
            let weight = (shortest / lengths[edge]).powi(8);
            graph.links[tail].push(Link { edge, to: head, sign: 1, weight });
            graph.links[head].push(Link { edge, to: tail, sign: -1, weight });
        }
        graph
    }

    /// Of a vertex of the complex.
    pub fn number_of_vertex(&self, vertex: C) -> usize {
        self.vertices.partition_point(|&other| other < vertex)
    }

    /// Of an edge of the complex.
    pub fn number_of_edge(&self, edge: C) -> usize {
        self.edges.partition_point(|&other| other < edge)
    }
}

impl<C> Graph<C> {
    pub fn vertices(&self) -> &[C] {
        &self.vertices
    }

    pub fn edges(&self) -> &[C] {
        &self.edges
    }

    /// The numbers of an edge's first and second vertex.
    pub fn ends(&self, edge: usize) -> [usize; 2] {
        self.ends[edge]
    }

    pub(super) fn distance(&self, a: usize, b: usize) -> f32 {
        (0..3).map(|axis| (self.points[a][axis] - self.points[b][axis]).powi(2)).sum::<f32>().sqrt()
    }
}
