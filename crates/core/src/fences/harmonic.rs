//! An integral 1-cocycle α as a map to the circle, whose level sets are fences of its class.

use super::{Fence, Graph, Link};
use crate::Result;

const MAX_ITERATIONS: usize = 400;

/// The real 0-cochain h for which α + δh has the least energy. Modulo 1, it is an angle in turns.
#[derive(Clone, Debug)]
pub struct Angle {
    turns: Vec<f32>,
    energy: Vec<f32>,
}

impl Angle {
    /// By conjugate gradients. The fence must be over Z.
    pub fn of<C>(graph: &Graph<C>, fence: &Fence) -> Angle {
        let at_vertices = |term: &dyn Fn(usize, &Link) -> f32| -> Vec<f32> {
            let sum =
                |(v, links): (usize, &Vec<Link>)| links.iter().map(|link| link.weight * term(v, link)).sum();
            graph.links.iter().enumerate().map(sum).collect()
        };
        let dot = |a: &[f32], b: &[f32]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f32>();
        let jump = |link: &Link| (link.sign * fence.values[link.edge]) as f32;

        let mut residual = at_vertices(&|_, link| jump(link));
        let (mut turns, mut direction) = (vec![0.0; residual.len()], residual.clone());
        let mut error = dot(&residual, &residual);
        for _ in 0..MAX_ITERATIONS {
            if error < 1e-6 {
                break;
            }
            let laplacian = at_vertices(&|v, link| direction[v] - direction[link.to]);
            let stride = error / dot(&direction, &laplacian);
            for v in 0..turns.len() {
                turns[v] += stride * direction[v];
                residual[v] -= stride * laplacian[v];
            }
            let before = std::mem::replace(&mut error, dot(&residual, &residual));
            direction.iter_mut().zip(&residual).for_each(|(d, r)| *d = r + *d * error / before);
        }
        let energy = at_vertices(&|v, link| (jump(link) + turns[link.to] - turns[v]).powi(2));
        Angle { turns, energy }
    }

    /// By vertex: how fast the angle turns there, squared.
    pub fn energy(&self) -> &[f32] {
        &self.energy
    }

    /// Moves the fence that this is the angle of to the level set through a vertex.
    pub fn slide<C>(&self, graph: &Graph<C>, fence: &mut Fence, through: usize) -> Result<()> {
        let passes = self.turns.iter().map(|turn| (turn - self.turns[through]).floor() as i64);
        passes.enumerate().try_for_each(|(vertex, c)| fence.pass(graph, vertex, c))
    }
}
