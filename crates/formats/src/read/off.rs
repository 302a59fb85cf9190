//! Geomview's OFF, as text: counts, then vertices, then faces. Colours and normals are passed over.

use crate::error::{Error, Result};
use crate::mesh::Mesh;
use crate::text::{self, Line};

/// The letters before "OFF" and what follows it. ModelNet runs the counts into the keyword.
fn keyword(line: Line<'_>) -> Option<(&str, &str)> {
    let (prefix, rest) = line.text.split_once("OFF")?;
    let is_counts = rest.chars().all(|c| !c.is_alphabetic()) || rest.trim() == "BINARY";
    (is_counts && prefix.chars().all(|c| "STCN4n".contains(c))).then_some((prefix, rest))
}

pub fn recognise(head: &str) -> bool {
    text::statements(head).next().and_then(keyword).is_some()
}

pub fn read(text: &str) -> Result<Mesh> {
    let mut lines = text::statements(text);
    let mut next = |part: &str| lines.next().ok_or_else(|| Error::cut_short(part));
    let mut counts = next("its header")?;
    let (prefix, rest) = keyword(counts).unwrap_or_default();
    if prefix.contains(['4', 'n']) || rest.contains("BINARY") {
        return Err(counts
            .error("the keyword is not that of a text OFF in three dimensions, the only kind supported"));
    }
    counts.text = rest;
    if counts.words().next().is_none() {
        counts = next("its header")?;
    }
    let mut words = counts.words();
    let (vertices, faces): (u64, u64) =
        (counts.parse(words.next(), "a count")?, counts.parse(words.next(), "a count")?);
    Mesh::check_count(faces.max(vertices / 3))?;

    let mut mesh = Mesh::default();
    for _ in 0..vertices {
        let line = next("its vertices")?;
        mesh.add_vertex(Mesh::position(line, line.words())?)?;
    }
    for _ in 0..faces {
        let line = next("its faces")?;
        let mut words = line.words();
        let corners: usize = line.parse(words.next(), "a count")?;
        let corner = |_| {
            line.parse(words.next(), "a vertex's number").and_then(|index| mesh.index(line, index, index))
        };
        let face: Vec<u32> = (0..corners).map(corner).collect::<Result<_>>()?;
        mesh.add_face(&face)?;
    }
    Ok(mesh)
}
