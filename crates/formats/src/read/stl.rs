//! STL, binary or text.

use crate::bytes::{Cursor, Endian};
use crate::error::{Error, Result, refuse};
use crate::mesh::Mesh;
use crate::text;

const HEADER: usize = 84;
const TRIANGLE: usize = 50;

fn announced(bytes: &[u8]) -> Result<u64> {
    Cursor::new(bytes, Endian::Little, "its header").at(80).u32().map(u64::from)
}

/// A binary file has no signature, and may even begin with "solid", but its length gives it away.
pub fn is_whole_binary(bytes: &[u8]) -> bool {
    announced(bytes)
        .is_ok_and(|count| count > 0 && HEADER as u64 + TRIANGLE as u64 * count == bytes.len() as u64)
}

/// Recognises a file that is cut short or padded, by its first normals: they are unit vectors or zero.
pub fn looks_binary(bytes: &[u8]) -> bool {
    let is_sound = |triangle: &[u8]| {
        let normal = Cursor::new(triangle, Endian::Little, "").triple(Cursor::f32).unwrap_or_default();
        let square: f32 = normal.iter().map(|x| x * x).sum();
        (square == 0.0 || (square - 1.0).abs() < 0.01) && triangle[12..24] != triangle[24..36]
    };
    let count = announced(bytes).unwrap_or(0);
    count > 0
        && bytes.len() >= HEADER + TRIANGLE
        && bytes[HEADER..].chunks_exact(TRIANGLE).take(count.min(4) as usize).all(is_sound)
}

pub fn recognise_text(head: &str) -> bool {
    let mut keywords = text::lines(head).map(|line| line.words().next().unwrap_or_default().to_lowercase());
    keywords.next().is_some_and(|word| word.starts_with("solid"))
        && keywords.next().is_none_or(|word| matches!(&*word, "facet" | "endsolid" | "color"))
}

pub fn read(bytes: &[u8]) -> Result<Mesh> {
    if text::is_text(bytes) && !is_whole_binary(bytes) {
        read_text(&text::decode(bytes))
    } else {
        read_binary(bytes)
    }
}

fn read_binary(bytes: &[u8]) -> Result<Mesh> {
    let count = announced(bytes)?;
    Mesh::check_count(count)?;
    let triangles = bytes[HEADER..].chunks_exact(TRIANGLE).take(count as usize);
    if triangles.len() < count as usize {
        return Err(Error::cut_short(&format!("its triangles, after {} of {count}", triangles.len())));
    }
    let mut mesh = Mesh::default();
    for (triangle, number) in triangles.zip(1..) {
        let corner = |offset| Cursor::new(triangle, Endian::Little, "").at(offset).triple(Cursor::f32);
        let corners = [corner(12)?, corner(24)?, corner(36)?].map(|corner| corner.map(f64::from));
        if !corners.as_flattened().iter().all(|x| x.is_finite()) {
            refuse!("Triangle {number} has a coordinate that is not a finite number.");
        }
        mesh.add_polygon(&corners)?;
    }
    Ok(mesh)
}

fn read_text(text: &str) -> Result<Mesh> {
    let (mut mesh, mut corners, mut ended) = (Mesh::default(), Vec::new(), false);
    let mut lines = text::lines(text).peekable();
    while let Some(line) = lines.next() {
        let mut words = line.words();
        let keyword = words.next().unwrap_or_default().to_lowercase();
        ended = keyword.starts_with("endsolid") || keyword == "end";
        match &*keyword {
            _ if ended || lines.peek().is_none() || keyword.starts_with("solid") => {}
            "vertex" => corners.push(Mesh::position(line, words)?),
            "endloop" if corners.len() < 3 => {
                return Err(line.error("a facet ends with fewer than three vertices"));
            }
            "endloop" => mesh.add_polygon(&std::mem::take(&mut corners))?,
            "facet" | "outer" | "endfacet" | "color" if corners.is_empty() => {}
            _ => {
                return Err(line.error(format!("{} is out of place in an STL file", text::quoted(line.text))));
            }
        }
    }
    if ended { Ok(mesh) } else { Err(Error::cut_short("a solid, before “endsolid”")) }
}
