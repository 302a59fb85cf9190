//! 1-cocycles as fences that can be moved.
//!
//! A fence cuts the edges on which its cocycle is not zero. To carry it past a vertex v is to add a
//! multiple of δv, and nothing here changes a cocycle in any other way. So its class stays, and with it
//! the sum of the [`crossings`] of two fences on a 2-cycle, which is the value of their cup product.

mod crossings;
mod graph;
mod harmonic;

pub use crossings::{Crossing, crossings, untangle};
pub use graph::Graph;
use graph::Link;
pub use harmonic::Angle;

use crate::{Chain, Result, Ring};

/// A 1-cocycle, with the place at which it cuts each of its edges.
#[derive(Clone, Debug)]
pub struct Fence {
    ring: Ring,
    /// By edge.
    values: Vec<i64>,
    /// By vertex: how far the fence keeps from it, from 0 to 1.
    clearance: Vec<f32>,
    /// By edge.
    lean: Vec<f32>,
}

impl Fence {
    /// It cuts each edge `lean` past its middle, as a share of its length. If the first of two fences
    /// leans more, they cross in just the simplices on which their cup product is not zero.
    pub fn new<C: Copy + Ord>(graph: &Graph<C>, ring: Ring, cocycle: &Chain<C>, lean: f32) -> Fence {
        let values = graph.edges.iter().map(|&edge| cocycle.coefficient(edge)).collect();
        Fence {
            ring,
            values,
            clearance: vec![1.0; graph.vertices.len()],
            lean: vec![lean; graph.edges.len()],
        }
    }

    pub fn cocycle<C: Copy + Ord>(&self, graph: &Graph<C>) -> Result<Chain<C>> {
        Chain::sum(self.ring, self.edges().map(|edge| (graph.edges[edge], self.values[edge])))
    }

    /// The numbers of the edges that it cuts.
    pub fn edges(&self) -> impl Iterator<Item = usize> {
        (0..self.values.len()).filter(|&edge| self.values[edge] != 0)
    }

    pub fn value(&self, edge: usize) -> i64 {
        self.values[edge]
    }

    /// Where it cuts an edge, from 0 at the first end to 1 at the second.
    pub fn cut<C>(&self, graph: &Graph<C>, edge: usize) -> f32 {
        let [tail, head] = graph.ends[edge].map(|end| self.clearance[end] + 1e-6);
        (tail / (tail + head)).clamp(0.02, 0.98) + self.lean[edge]
    }

    /// Adds c · δv.
    fn pass<C>(&mut self, graph: &Graph<C>, vertex: usize, c: i64) -> Result<()> {
        for link in graph.links[vertex].iter().filter(|_| c != 0) {
            self.values[link.edge] = self.ring.add_product(self.values[link.edge], -link.sign, c)?;
        }
        Ok(())
    }

    /// Takes the fence off an edge, by carrying it past the end that a link leads to.
    fn push<C>(&mut self, graph: &Graph<C>, link: Link) -> Result<()> {
        self.pass(graph, link.to, -link.sign * self.values[link.edge])
    }

    /// Pushes the fence ahead of a ball that rolls along a path of neighbouring vertices, each with the
    /// radius that the ball has there.
    pub fn pull<C>(&mut self, graph: &Graph<C>, path: &[(usize, f32)]) -> Result<()> {
        let mut seen_at = vec![usize::MAX; graph.vertices.len()];
        for (step, &(centre, radius)) in path.iter().enumerate() {
            let mut ball = vec![centre];
            seen_at[centre] = step;
            let next = path.get(step + 1).map(|next| next.0);
            for reached in 0.. {
                let Some(&vertex) = ball.get(reached) else { break };
                for &link in &graph.links[vertex] {
                    let is_in = Some(link.to) == next || graph.distance(centre, link.to) <= radius;
                    if is_in && std::mem::replace(&mut seen_at[link.to], step) != step {
                        self.push(graph, link)?;
                        ball.push(link.to);
                    }
                }
            }
        }
        Ok(())
    }

    /// Rounds the fence off: heat flows for a while from one side of it to the other, and it follows the
    /// place where they are level.
    pub fn smooth<C>(&mut self, graph: &Graph<C>, sweeps: usize) -> Result<()> {
        for _ in 0..sweeps {
            let side = |link: &Link| if self.values[link.edge] == 0 { 1.0 } else { -1.0 };
            let mean = |(links, &own): (&Vec<Link>, &f32)| {
                let heat = links.iter().map(|link| link.weight * side(link) * self.clearance[link.to]);
                (own + heat.sum::<f32>()) / (1.0 + links.iter().map(|link| link.weight).sum::<f32>())
            };
            let heat: Vec<f32> = graph.links.iter().zip(&self.clearance).map(mean).collect();
            for (vertex, links) in graph.links.iter().enumerate().filter(|&(vertex, _)| heat[vertex] < 0.0) {
                let across = links.iter().filter(|link| self.values[link.edge] != 0);
                if let Some(link) = across.max_by(|a, b| heat[a.to].total_cmp(&heat[b.to])) {
                    self.pass(graph, vertex, link.sign * self.values[link.edge])?;
                }
            }
            self.clearance = heat.into_iter().map(f32::abs).collect();
        }
        Ok(())
    }
}
