//! MagicaVoxel's scene graph: which models show in the first frame, and where.

use std::collections::{BTreeMap, BTreeSet};

use crate::bytes::Cursor;
use crate::error::{Error, Result, refuse};
use crate::limits::{MAX_PARTS, MAX_SCENE_DEPTH};
use crate::text::{self, quoted};

/// A signed permutation of the axes, then a translation.
#[derive(Clone, Copy)]
pub struct Placement {
    rotation: [[i64; 3]; 3],
    translation: [i64; 3],
}

enum Node {
    Transform { child: i32, layer: i32, placement: Placement },
    Group(Vec<i32>),
    Shape(Option<usize>),
}

#[derive(Default)]
pub struct Scene {
    /// Each node, and whether it is hidden.
    nodes: BTreeMap<i32, (Node, bool)>,
    hidden_layers: BTreeSet<i32>,
    animated: bool,
}

type Attributes<'a> = BTreeMap<&'a [u8], &'a [u8]>;

impl Scene {
    /// Takes in a chunk, if it is part of the scene.
    pub fn add(&mut self, kind: &[u8], mut chunk: Cursor) -> Result<()> {
        if !matches!(kind, b"nTRN" | b"nGRP" | b"nSHP" | b"LAYR") {
            return Ok(());
        }
        let id = chunk.i32()?;
        let hidden = attribute(&attributes(&mut chunk)?, "_hidden").is_some_and(|flag| flag == "1");
        let node = match kind {
            b"nTRN" => {
                let (child, _reserved, layer) = (chunk.i32()?, chunk.i32()?, chunk.i32()?);
                let frames = (0..chunk.u32()?).map(|_| Ok(((), attributes(&mut chunk)?)));
                let frame = self.first_frame(frames.collect::<Result<_>>()?).unwrap_or_default();
                Node::Transform { child, layer, placement: Placement::parse(&frame.1)? }
            }
            b"nGRP" => Node::Group((0..chunk.u32()?).map(|_| chunk.i32()).collect::<Result<_>>()?),
            b"nSHP" => {
                let frames = (0..chunk.u32()?).map(|_| Ok((chunk.u32()? as usize, attributes(&mut chunk)?)));
                Node::Shape(self.first_frame(frames.collect::<Result<_>>()?).map(|(model, _)| model))
            }
            _ => {
                self.hidden_layers.extend(hidden.then_some(id));
                return Ok(());
            }
        };
        self.nodes.insert(id, (node, hidden));
        Ok(())
    }

    fn first_frame<'a, T>(&mut self, frames: Vec<(T, Attributes<'a>)>) -> Option<(T, Attributes<'a>)> {
        self.animated |= frames.len() > 1;
        frames
            .into_iter()
            .min_by_key(|(_, frame)| attribute(frame, "_f").and_then(|time| time.parse::<u32>().ok()))
    }

    /// The visible models by their indices. Without a scene, the models are an animation's frames.
    pub fn placements(&self, models: usize, notes: &mut Vec<String>) -> Result<Vec<(usize, Placement)>> {
        if self.animated || self.nodes.is_empty() && models > 1 {
            notes.push("This is the first frame of an animation.".into());
        }
        let Some(&root) = self.nodes.keys().next() else { return Ok(vec![(0, Placement::IDENTITY)]) };
        let (mut placed, mut hides) = (Vec::new(), false);
        let (mut pending, mut reached) = (vec![(root, Placement::IDENTITY, 0)], 0);
        while let Some((id, outer, depth)) = pending.pop() {
            reached += 1;
            if depth > MAX_SCENE_DEPTH {
                refuse!("The MagicaVoxel scene is nested deeper than the limit of {MAX_SCENE_DEPTH}.");
            }
            if reached + pending.len() > MAX_PARTS {
                refuse!("The MagicaVoxel scene has more parts than the limit of {MAX_PARTS}.");
            }
            match self.nodes.get(&id) {
                None => refuse!("The MagicaVoxel scene is damaged: its node {id} is missing."),
                Some((_, true)) => hides = true,
                Some((Node::Transform { layer, .. }, _)) if self.hidden_layers.contains(layer) => {
                    hides = true
                }
                Some((Node::Transform { child, placement, .. }, _)) => {
                    pending.push((*child, outer.after(placement), depth + 1));
                }
                Some((Node::Group(children), _)) => {
                    pending.extend(children.iter().rev().map(|&child| (child, outer, depth + 1)));
                }
                Some((Node::Shape(model), _)) => placed.extend(model.map(|model| (model, outer))),
            }
        }
        if hides {
            notes.push("Hidden objects and layers are left out.".into());
        }
        Ok(placed)
    }
}

impl Placement {
    const IDENTITY: Self = Self { rotation: [[1, 0, 0], [0, 1, 0], [0, 0, 1]], translation: [0; 3] };

    fn parse(frame: &Attributes) -> Result<Self> {
        let damaged =
            |text: &str| Error::new(format!("The MagicaVoxel scene has a bad transform, {}.", quoted(text)));
        let mut placement = Self::IDENTITY;
        if let Some(text) = attribute(frame, "_t") {
            let steps: Option<Vec<i64>> =
                text.split_whitespace().map(|word| word.parse::<i32>().ok().map(i64::from)).collect();
            placement.translation =
                steps.and_then(|steps| steps.try_into().ok()).ok_or_else(|| damaged(&text))?;
        }
        if let Some(text) = attribute(frame, "_r") {
            // Two bits each for the columns that rows 0 and 1 use, then a sign bit for each row.
            let code = usize::from(text.trim().parse::<u8>().map_err(|_| damaged(&text))?);
            let (first, second) = (code & 3, code >> 2 & 3);
            if first == second || first == 3 || second == 3 {
                return Err(damaged(&text));
            }
            placement.rotation = [[0; 3]; 3];
            for (row, column) in [first, second, 3 - first - second].into_iter().enumerate() {
                placement.rotation[row][column] = if code >> (4 + row) & 1 == 0 { 1 } else { -1 };
            }
        }
        Ok(placement)
    }

    fn rotate(&self, point: [i64; 3]) -> [i64; 3] {
        self.rotation.map(|row| row[0] * point[0] + row[1] * point[1] + row[2] * point[2])
    }

    fn after(&self, inner: &Self) -> Self {
        let columns = [0, 1, 2].map(|column| self.rotate(inner.rotation.map(|row| row[column])));
        let moved = self.rotate(inner.translation);
        Self {
            rotation: [0, 1, 2].map(|row| columns.map(|column| column[row])),
            translation: [0, 1, 2].map(|axis| self.translation[axis] + moved[axis]),
        }
    }

    /// Where a voxel of a model lands. The model turns about the grid corner ⌊size / 2⌋, so the
    /// voxel's centre is followed, in half units.
    pub fn voxel(&self, voxel: [i64; 3], size: [i64; 3]) -> [i64; 3] {
        let centre = self.rotate([0, 1, 2].map(|axis| 2 * (voxel[axis] - size[axis] / 2) + 1));
        [0, 1, 2].map(|axis| self.translation[axis] + centre[axis].div_euclid(2))
    }
}

fn attributes<'a>(chunk: &mut Cursor<'a>) -> Result<Attributes<'a>> {
    let count = chunk.u32()?;
    let mut string = || {
        let length = chunk.u32()?;
        chunk.take(length.into())
    };
    (0..count).map(|_| Ok((string()?, string()?))).collect()
}

fn attribute(attributes: &Attributes, name: &str) -> Option<String> {
    attributes.get(name.as_bytes()).map(|value| text::decode(value).into())
}
