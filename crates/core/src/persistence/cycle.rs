//! A 1-cycle that slides down the gradient: its latest edge gives way to the other edges of the face
//! that it is matched with, until the latest is critical.
//!
//! The edges that join pieces form a forest, and a cycle is known by its other edges, so those of the
//! forest are left out. The critical edges that remain are the *rows*.

use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::{column::Column, gradient::Gradient, order::Time};
use crate::picture::bits::ones;

pub(super) struct Rows<'a> {
    edges: &'a [Time],
    by_name: FxHashMap<u32, u32>,
}

impl<'a> Rows<'a> {
    pub fn new(edges: &'a [Time]) -> Rows<'a> {
        Rows { edges, by_name: edges.iter().map(|edge| edge.name()).zip(0..).collect() }
    }
}

/// Where a cycle is in a store: first its rows, then the names of its other edges.
#[derive(Clone, Copy, Default)]
pub(super) struct Stored {
    start: u32,
    rows: u32,
    sliding: u32,
}

impl Stored {
    pub fn can_slide(self) -> bool {
        self.sliding > 0
    }
}

pub(super) struct Cycle<'a> {
    gradient: &'a Gradient<'a>,
    rows: &'a Rows<'a>,
    critical: Column,
    /// The edges that are matched with a face. One that is there twice is not there.
    sliding: BinaryHeap<Time>,
}

impl<'a> Cycle<'a> {
    pub fn zero(gradient: &'a Gradient<'a>, rows: &'a Rows<'a>) -> Cycle<'a> {
        Cycle { gradient, rows, critical: Column::zeros(rows.edges.len()), sliding: BinaryHeap::new() }
    }

    pub fn add_boundary(&mut self, critical_face: Time) {
        let (face, _) = self.gradient.at(critical_face.site()).critical_faces[critical_face.cell()];
        let edges = self.add_rim(critical_face.site(), face);
        self.slide_off(critical_face, edges);
    }

    pub fn add(&mut self, stored: Stored, store: &[u32]) {
        let (rows, rest) = store[stored.start as usize..].split_at(stored.rows as usize);
        rows.iter().for_each(|&row| self.critical.flip(row as usize));
        self.sliding
            .extend(rest[..stored.sliding as usize].iter().map(|&name| self.gradient.order.named(name)));
    }

    /// Slides until the latest edge is a row, and takes that row out.
    pub fn pop_pivot(&mut self) -> Option<usize> {
        while let Some(&latest) = self.sliding.peek()
            && self.critical.last().is_none_or(|row| self.rows.edges[row].with_cell(0) <= latest)
        {
            self.slide_latest();
        }
        self.critical.pop()
    }

    /// Slides until only rows are left.
    pub fn settle(&mut self) {
        while !self.sliding.is_empty() {
            self.slide_latest();
        }
    }

    pub fn empty_into(&mut self, store: &mut Vec<u32>) -> Stored {
        let start = store.len();
        store.extend(std::iter::from_fn(|| self.critical.pop()).map(|row| row as u32));
        let middle = store.len();
        store.extend(self.sliding.drain().map(Time::name));
        Stored { start: start as u32, rows: (middle - start) as u32, sliding: (store.len() - middle) as u32 }
    }

    #[inline]
    fn slide_latest(&mut self) {
        let Some(latest) = self.sliding.pop() else { return };
        let mut edges = 1 << latest.cell();
        while let Some(edge) = self.sliding.peek().filter(|edge| edge.site() == latest.site()) {
            edges ^= 1 << edge.cell();
            self.sliding.pop();
        }
        self.slide_off(latest, edges);
    }

    /// Adds a set of one voxel's edges, and slides them on to earlier voxels or critical edges.
    #[inline]
    fn slide_off(&mut self, voxel: Time, mut edges: u16) {
        let matching = self.gradient.at(voxel.site());
        while let Some(edge) = ones((edges & matching.sliding_edges).into()).next() {
            edges ^= self.add_rim(voxel.site(), matching.face_of[edge].into());
        }
        ones((edges & matching.critical_edges).into())
            .for_each(|edge| self.add_critical(voxel.with_cell(edge)));
    }

    /// Adds the edges of a face that do not touch its last voxel, and gives the set of the two that do.
    #[inline]
    fn add_rim(&mut self, site: usize, face: usize) -> u16 {
        let (order, face) = (self.gradient.order, &self.gradient.star.faces[face]);
        for ends in &face.rim {
            let end = |(offset, edge)| order.time(site.wrapping_add_signed(offset)).with_cell(edge);
            let edge = end(ends[0]).max(end(ends[1]));
            let matching = self.gradient.at(edge.site());
            if matching.sliding_edges >> edge.cell() & 1 == 1 {
                self.sliding.push(edge);
            } else if matching.critical_edges >> edge.cell() & 1 == 1 {
                self.add_critical(edge);
            }
        }
        1 << face.edges[0] | 1 << face.edges[1]
    }

    fn add_critical(&mut self, edge: Time) {
        if let Some(&row) = self.rows.by_name.get(&edge.name()) {
            self.critical.flip(row as usize);
        }
    }
}
