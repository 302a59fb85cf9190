//! Stanford's PLY, as text or binary: its vertices and faces, or else its points.

use super::points;
use crate::bytes::{Cursor, Endian};
use crate::context::Context;
use crate::error::{Error, Result, refuse};
use crate::mesh::Mesh;
use crate::source::Content;
use crate::text::{self, Line, quoted};
use crate::values::Scalar;

struct Element {
    name: String,
    count: u64,
    properties: Vec<Property>,
}

struct Property {
    name: String,
    /// The type of a list's length.
    length: Option<Scalar>,
    scalar: Scalar,
}

/// The numbers after the header.
struct Numbers<'a> {
    data: Cursor<'a>,
    is_text: bool,
}

pub fn recognise(bytes: &[u8]) -> bool {
    matches!(bytes.trim_ascii_start(), [b'p', b'l', b'y', b'\n' | b'\r' | b' ' | b'\t', ..])
}

pub fn read(bytes: &[u8], context: &mut Context) -> Result<Content> {
    let (elements, mut numbers) = header(bytes)?;
    let (mut mesh, mut faces, mut list) = (Mesh::default(), Vec::new(), Vec::new());
    for element in elements.iter().filter(|element| !element.properties.is_empty()) {
        let is_vertex = element.name == "vertex";
        let has = |name: &&str| element.properties.iter().any(|property| property.name == *name);
        if is_vertex && !["x", "y"].iter().all(has) {
            refuse!("The PLY's vertices have no x and y.");
        }
        for _ in 0..element.count {
            let mut position = [0.0; 3];
            for property in &element.properties {
                let length = property.length.map_or(Ok(1.0), |scalar| numbers.next(scalar))?;
                list.clear();
                for _ in 0..length as u64 {
                    list.push(numbers.next(property.scalar)?);
                }
                match (&*element.name, &*property.name, &list[..]) {
                    ("vertex", "x", &[x]) => position[0] = x,
                    ("vertex", "y", &[y]) => position[1] = y,
                    ("vertex", "z", &[z]) => position[2] = z,
                    ("face", "vertex_indices" | "vertex_index", _) => {
                        faces.extend(list.iter().map(|&index| Some(index as i64)).chain([None]));
                    }
                    ("tristrips", "vertex_indices", _) => {
                        for strip in list.split(|&index| index < 0.0) {
                            let triangles = Mesh::strip(strip).flat_map(|corners| {
                                corners.map(|index| Some(index as i64)).into_iter().chain([None])
                            });
                            faces.extend(triangles);
                        }
                    }
                    _ => {}
                }
                Mesh::check_count(faces.len() as u64 / 4)?;
            }
            if is_vertex {
                mesh.add_vertex(position)?;
            }
        }
    }
    if faces.is_empty() && !mesh.vertices().is_empty() {
        let point = |position: &[f64; 3]| {
            Some([points::whole(position[0])?, points::whole(position[1])?, points::whole(position[2])?])
        };
        let Some(points) = mesh.vertices().iter().map(point).collect() else {
            refuse!(
                "The PLY is a point cloud with no faces, and its coordinates are not whole. Make a mesh of it first."
            );
        };
        context.note("The PLY has no faces, and each vertex is read as a black point.");
        return Ok(Content::Points(points));
    }
    // The faces go last, since they may come before the vertices.
    for face in faces.split(Option::is_none) {
        mesh.add_numbered_face(face.iter().flatten().copied())?;
    }
    Ok(Content::Mesh(mesh))
}

fn header(mut bytes: &[u8]) -> Result<(Vec<Element>, Numbers<'_>)> {
    let (mut elements, mut format) = (Vec::<Element>::new(), String::new());
    let has_returns = bytes.trim_ascii_start().starts_with(b"ply\r\n");
    for number in 1.. {
        // Binary data may begin with a line feed.
        if format != "ascii"
            && !has_returns
            && let Some(rest) = bytes.strip_prefix(b"end_header\r")
        {
            bytes = rest;
            break;
        }
        let text = text::take_line(&mut bytes).ok_or_else(|| Error::cut_short("its header"))?;
        let line = Line { number, text: &text };
        let scalar =
            |name: &str| scalar(name).ok_or_else(|| line.error(format!("{} is not a type", quoted(name))));
        match (&text.split_whitespace().collect::<Vec<_>>()[..], elements.last_mut()) {
            (["end_header"], _) => break,
            (["format", name, ..], _) => format = (*name).into(),
            (&["element", name, count], _) => {
                let count = line.parse(Some(count), "a count")?;
                Mesh::check_count(if name == "face" { count } else { count / 3 })?;
                elements.push(Element { name: name.into(), count, properties: Vec::new() });
            }
            (&["property", "list", length, kind, name], Some(element)) => {
                element.properties.push(Property {
                    name: name.into(),
                    length: Some(scalar(length)?),
                    scalar: scalar(kind)?,
                });
            }
            (&["property", kind, name], Some(element)) => {
                element.properties.push(Property { name: name.into(), length: None, scalar: scalar(kind)? })
            }
            (["element" | "property", ..], _) => {
                return Err(line.error(format!("{} is damaged", quoted(&text))));
            }
            _ => {}
        }
    }
    let endian = match &*format {
        "ascii" | "binary_little_endian" => Endian::Little,
        "binary_big_endian" => Endian::Big,
        _ => refuse!("The PLY's format, {}, is not known.", quoted(&format)),
    };
    Ok((
        elements,
        Numbers { data: Cursor::new(bytes, endian, "its vertices or faces"), is_text: format == "ascii" },
    ))
}

fn scalar(name: &str) -> Option<Scalar> {
    Some(match name {
        "char" => Scalar::I8,
        "uchar" => Scalar::U8,
        "short" => Scalar::I16,
        "ushort" => Scalar::U16,
        "int" => Scalar::I32,
        "uint" => Scalar::U32,
        "float" => Scalar::F32,
        "double" => Scalar::F64,
        _ => return Scalar::named(name),
    })
}

impl Numbers<'_> {
    fn next(&mut self, scalar: Scalar) -> Result<f64> {
        if !self.is_text {
            return self.data.number(scalar);
        }
        self.data.rest = self.data.rest.trim_ascii_start();
        let length = self.data.rest.iter().position(u8::is_ascii_whitespace).unwrap_or(self.data.rest.len());
        let word = text::decode(self.data.take(length.max(1) as u64)?);
        word.parse().map_err(|_| Error::new(format!("In the PLY, {} is not a number.", quoted(&word))))
    }
}
