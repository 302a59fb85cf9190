//! Meshes that are placed inside one another, as glTF's nodes and 3MF's components are.

use std::collections::{BTreeMap, BTreeSet};

use super::{Mesh, Position};
use crate::error::{Result, refuse};
use crate::limits::{MAX_PARTS, MAX_SCENE_DEPTH};

/// An affine map: the images of the three axes, and then of the origin.
#[derive(Clone, Copy)]
pub struct Transform(pub [Position; 4]);

impl Transform {
    pub const IDENTITY: Self = Self([[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0], [0.0; 3]]);

    fn linear(self, vector: Position) -> Position {
        [0, 1, 2].map(|k| (0..3).map(|axis| vector[axis] * self.0[axis][k]).sum())
    }

    pub fn apply(self, point: Position) -> Position {
        let moved = self.linear(point);
        [0, 1, 2].map(|k| moved[k] + self.0[3][k])
    }

    fn after(self, Self([a, b, c, origin]): Self) -> Self {
        Self([self.linear(a), self.linear(b), self.linear(c), self.apply(origin)])
    }

    pub fn is_mirror(self) -> bool {
        let [a, b, c, _] = self.0;
        (0..3)
            .map(|k| a[k] * (b[(k + 1) % 3] * c[(k + 2) % 3] - b[(k + 2) % 3] * c[(k + 1) % 3]))
            .sum::<f64>()
            < 0.0
    }
}

struct Node<Key> {
    mesh: Mesh,
    children: Vec<(Key, Transform)>,
}

#[derive(Default)]
pub struct Scene<Key> {
    nodes: BTreeMap<Key, Node<Key>>,
    /// In all the meshes, placed or not.
    triangles: u64,
    vertices: u64,
}

impl<Key: Ord + Clone> Scene<Key> {
    pub fn add(&mut self, key: Key, mesh: Mesh, children: Vec<(Key, Transform)>) -> Result<()> {
        self.triangles += mesh.triangles.len() as u64;
        self.vertices += mesh.vertices.len() as u64;
        Mesh::check_count(self.triangles.max(self.vertices / 3))?;
        self.nodes.insert(key, Node { mesh, children });
        check_nodes(self.nodes.len())
    }

    /// The nodes that are no other's child.
    pub fn roots(&self) -> Vec<Key> {
        let children: BTreeSet<&Key> =
            self.nodes.values().flat_map(|node| &node.children).map(|child| &child.0).collect();
        self.nodes.keys().filter(|key| !children.contains(key)).cloned().collect()
    }

    pub fn flatten(&self, roots: Vec<(Key, Transform)>) -> Result<Mesh> {
        let mut pending: Vec<_> = roots.iter().rev().map(|(key, transform)| (key, *transform, 0)).collect();
        let (mut mesh, mut visits) = (Mesh::default(), 0);
        while let Some((key, transform, depth)) = pending.pop() {
            let Some(node) = self.nodes.get(key) else {
                refuse!("The scene is damaged: it places an object that it lacks.")
            };
            if depth > MAX_SCENE_DEPTH {
                refuse!(
                    "The scene contains itself, or is nested deeper than the limit of {MAX_SCENE_DEPTH}."
                );
            }
            visits += node.children.len();
            check_nodes(visits)?;
            mesh.add_placed(&node.mesh, transform)?;
            pending.extend(
                node.children.iter().rev().map(|(child, own)| (child, transform.after(*own), depth + 1)),
            );
        }
        Ok(mesh)
    }
}

fn check_nodes(count: usize) -> Result<()> {
    if count > MAX_PARTS {
        refuse!("The scene has more nodes than the limit of {MAX_PARTS}.");
    }
    Ok(())
}
