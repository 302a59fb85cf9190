//! Wavefront OBJ: its vertices and faces. Materials, textures and normals do not bear on the shape.

use crate::error::Result;
use crate::mesh::Mesh;
use crate::text::{self, Line};

pub fn recognise(head: &str) -> bool {
    let is_statement = |line: Line| {
        let mut words = line.words();
        match words.next() {
            Some("v" | "vn" | "vt") => words.next().is_some_and(|word| word.parse::<f64>().is_ok()),
            keyword => keyword == Some("mtllib"),
        }
    };
    text::statements(head).take(100).any(is_statement)
}

pub fn read(text: &str) -> Result<Mesh> {
    // The vertices go first, since a face may name one that comes after it.
    let mut mesh = Mesh::default();
    for line in text::statements(text).filter(|line| line.words().next() == Some("v")) {
        mesh.add_vertex(Mesh::position(line, line.words().skip(1))?)?;
    }
    let (mut seen, mut lines) = (0, text::statements(text));
    while let Some(mut line) = lines.next() {
        match line.words().next() {
            Some("v") => seen += 1,
            Some("f") => {
                let mut face = Vec::new();
                loop {
                    for word in line
                        .words()
                        .map(|word| word.trim_end_matches('\\'))
                        .filter(|&word| !matches!(word, "f" | ""))
                    {
                        // Indices count from 1, or backwards from the latest vertex.
                        let index: i64 = line.parse(word.split('/').next(), "a vertex's number")?;
                        face.push(mesh.index(
                            line,
                            index,
                            if index < 0 { seen + index } else { index - 1 },
                        )?);
                    }
                    let Some(next) = line.text.ends_with('\\').then(|| lines.next()).flatten() else { break };
                    line = next;
                }
                if face.len() < 3 {
                    return Err(line.error("a face has fewer than three vertices"));
                }
                mesh.add_face(&face)?;
            }
            Some("surf") => return Err(line.error("there is a free-form surface. Export it as polygons")),
            _ => {}
        }
    }
    Ok(mesh)
}
