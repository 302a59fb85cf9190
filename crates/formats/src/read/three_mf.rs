//! 3MF: a zip of XML models. The build places objects, each a mesh or a list of placed components.

use super::zip;
use crate::error::{Error, Result, refuse};
use crate::mesh::{Mesh, Scene, Transform};
use crate::text;
use crate::xml::{self, Item, Tag};

/// A model's path in the archive, and an object's number in the model.
type Key = (String, u64);

fn is_model(name: &str) -> bool {
    name.to_lowercase().ends_with(".model")
}

pub fn recognise(bytes: &[u8]) -> bool {
    zip::has_member(bytes, |name| name == "[Content_Types].xml" || name.starts_with("3D/"))
        && zip::has_member(bytes, is_model)
}

pub fn read(bytes: &[u8]) -> Result<Mesh> {
    let (mut scene, mut build) = (Scene::default(), Vec::new());
    for file in zip::members(bytes, bytes.len() as u64)?.into_iter().filter(|file| is_model(&file.name)) {
        let items = model(&text::decode(&text::normalise(file.bytes)), &file.name, &mut scene)?;
        // Only the root model has a build.
        if build.is_empty() {
            build = items;
        }
    }
    scene.flatten(build)
}

/// Adds a model's objects to the scene, and gives the items of its build.
fn model(text: &str, path: &str, scene: &mut Scene<Key>) -> Result<Vec<(Key, Transform)>> {
    let key = |path: &str, number| (path.trim_start_matches('/').to_lowercase(), number);
    let placed = |tag: &Tag| -> Result<(Key, Transform)> {
        let transform = match tag.get("transform") {
            Some(_) => tag
                .numbers::<f64, 12>("transform")
                .map(|m| Transform([0, 3, 6, 9].map(|at| [m[at], m[at + 1], m[at + 2]])))?,
            None => Transform::IDENTITY,
        };
        Ok((
            key(tag.get("path").as_deref().unwrap_or(path), tag.numbers::<u64, 1>("objectid")?[0]),
            transform,
        ))
    };
    let (mut mesh, mut components, mut build) = (Mesh::default(), Vec::new(), Vec::new());
    let (mut number, mut is_support) = (0, false);
    for item in xml::items(text) {
        match item? {
            Item::Open(tag) => match tag.name() {
                "object" => {
                    [number] = tag.numbers("id")?;
                    is_support = tag.get("type").is_some_and(|kind| kind.ends_with("support"));
                    mesh = Mesh::default();
                }
                // A vertex of a slice has no z.
                "vertex" if tag.get("z").is_some() => mesh.add_vertex(triple(&tag, ["x", "y", "z"])?)?,
                "triangle" if !is_support => {
                    mesh.add_numbered_face(triple::<i64>(&tag, ["v1", "v2", "v3"])?)?
                }
                "beam" => refuse!("3MF's beam lattices are not supported. Export it as a mesh."),
                "component" => components.push(placed(&tag)?),
                "item" => build.push(placed(&tag)?),
                _ => {}
            },
            Item::Close(name) if name == "object" => {
                scene.add(key(path, number), std::mem::take(&mut mesh), std::mem::take(&mut components))?
            }
            Item::Close(name) if name == "model" => return Ok(build),
            _ => {}
        }
    }
    Err(Error::cut_short("its model"))
}

fn triple<T: std::str::FromStr>(tag: &Tag, names: [&str; 3]) -> Result<[T; 3]> {
    let [a, b, c] = names.map(|name| tag.numbers(name).map(|[number]: [T; 1]| number));
    Ok([a?, b?, c?])
}
