//! 3D Slicer's `.seg.nrrd`: named segments, each a label in one of the layers.

use std::collections::BTreeMap;

use crate::context::Context;
use crate::error::{Result, refuse};
use crate::values::{Scalar, Values};

#[derive(Default)]
pub struct Segments(BTreeMap<usize, Segment>);

#[derive(Default)]
struct Segment {
    name: Option<String>,
    layer: Option<usize>,
    label: Option<f64>,
}

impl Segments {
    /// Takes note of a header's line such as `Segment0_Name:=ribs`.
    pub fn add(&mut self, line: &str) {
        let parts = || {
            let (key, value) = line.strip_prefix("Segment")?.split_once(":=")?;
            let (number, field) = key.split_once('_')?;
            Some((number.parse().ok()?, field, value.trim()))
        };
        let Some((number, field, value)) = parts() else { return };
        let segment = self.0.entry(number).or_default();
        match field {
            "Name" => segment.name = Some(value.into()),
            "Layer" => segment.layer = value.parse().ok(),
            "LabelValue" => segment.label = value.parse().ok(),
            _ => {}
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The segment that was asked for as a mask, or else all of them, out of interleaved layers.
    pub fn select(&self, values: Values, layers: usize, context: &mut Context) -> Result<Values> {
        let name = |(number, segment): (&usize, &Segment)| {
            segment.name.clone().unwrap_or(format!("segment {number}"))
        };
        let asked = context.segment(&self.0.iter().map(name).collect::<Vec<_>>())?;
        let Some((&number, segment)) = asked.and_then(|index| self.0.iter().nth(index)) else {
            return if layers == 1 { Ok(values) } else { union(&values, layers, context) };
        };
        // Older files have a layer for each segment, and say neither.
        let layer = segment.layer.unwrap_or(if layers == 1 { 0 } else { number });
        if layer >= layers {
            refuse!("The header puts a segment in layer {layer}, and there are {layers} layers.");
        }
        let is_inside = |value: f64| segment.label.map_or(value != 0.0, |label| value == label);
        Ok(Values::of_bytes(values.channel(layer, layers)?.mask(is_inside)))
    }
}

/// The first layer keeps its labels. Those of each other layer follow on, and fill what is still empty.
fn union(values: &Values, layers: usize, context: &mut Context) -> Result<Values> {
    let mut greatest = vec![0.0f64; layers];
    for (value, layer) in values.numbers().zip((0..layers).cycle()) {
        greatest[layer] = greatest[layer].max(value);
    }
    let mut top = 0.0;
    let offsets: Vec<f64> = greatest
        .iter()
        .map(|greatest| {
            top += greatest;
            top - greatest
        })
        .collect();
    let count = values.len() / layers;
    let mut union = Values::with_capacity(if top <= 255.0 { Scalar::U8 } else { Scalar::U32 }, count)?;
    let first = |found: f64, (offset, value): (&f64, f64)| {
        if found == 0.0 && value > 0.0 { offset + value } else { found }
    };
    let mut numbers = values.numbers();
    union.extend(&mut (0..count).map(|_| offsets.iter().zip(&mut numbers).fold(0.0, first)));
    context.note(format!(
        "This is the union of {layers} layers. Segments may overlap, so choose one as a part, not as a label."
    ));
    Ok(union)
}
