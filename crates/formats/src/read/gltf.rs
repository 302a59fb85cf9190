//! glTF 2 and its binary form GLB: the triangles of the default scene, placed by its nodes.

use serde_json::Value;

use super::gltf_buffers::{self, Buffers, damaged, entry, list};
use crate::bytes::{Cursor, Endian, find};
use crate::context::Context;
use crate::error::{Error, Result, refuse};
use crate::file::File;
use crate::limits::MAX_JSON_BYTES;
use crate::mesh::{Mesh, Scene, Transform};
use crate::text;

/// Extensions without which the shape would be another.
const UNSUPPORTED: [&str; 4] = [
    "KHR_draco_mesh_compression",
    "EXT_meshopt_compression",
    "KHR_meshopt_compression",
    "EXT_mesh_gpu_instancing",
];

pub fn recognise(bytes: &[u8]) -> bool {
    let start = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes).trim_ascii_start();
    start.starts_with(b"{")
        && text::is_text(bytes)
        && find(bytes, b"\"asset\"").is_some()
        && find(bytes, b"\"primitives\"").is_some()
}

pub fn data_files(bytes: &[u8]) -> Result<Vec<String>> {
    Ok(list(&parse(bytes)?["buffers"]).iter().filter_map(gltf_buffers::path).collect())
}

fn parse(json: &[u8]) -> Result<Value> {
    // Buffers in base 64 are long, but it is the number of values that costs memory.
    if json.iter().filter(|byte| matches!(byte, b',' | b'[' | b'{')).count() > MAX_JSON_BYTES / 4 {
        refuse!("The glTF's JSON is past the limit of {} million values.", MAX_JSON_BYTES / 4_000_000);
    }
    serde_json::from_str(text::decode(json).trim_matches(['\u{feff}', '\0'])).map_err(|error| {
        match error.is_eof() {
            true => Error::cut_short("its JSON"),
            false => Error::new(format!("The glTF's JSON is not valid: {error}.")),
        }
    })
}

/// The JSON and the binary chunk.
fn chunks(bytes: &[u8]) -> Result<[&[u8]; 2]> {
    if !bytes.starts_with(b"glTF") {
        return Ok([bytes, &[]]);
    }
    let mut file = Cursor::new(bytes, Endian::Little, "a chunk").at(12);
    let mut chunk = || {
        let (length, _kind) = (file.u32()?, file.u32()?);
        file.take(length.into())
    };
    if bytes[4] != 2 {
        refuse!("Version {} of glTF is not supported. Save it as glTF 2.", bytes[4]);
    }
    // A missing binary chunk shows when a buffer needs it.
    Ok([chunk()?, chunk().unwrap_or_default()])
}

pub fn read(file: &File, files: &[File], context: &mut Context) -> Result<Mesh> {
    let [json, chunk] = chunks(&file.bytes)?;
    let json = parse(json)?;
    let is_needed = |name: &&&str| {
        let key = if name.ends_with("instancing") { "extensionsUsed" } else { "extensionsRequired" };
        list(&json[key]).iter().any(|listed| listed == **name)
    };
    if let Some(name) = UNSUPPORTED.iter().find(is_needed) {
        refuse!(
            "glTF files with {name} are not supported. Export it again without compression or instancing."
        );
    }
    if !list(&json["skins"]).is_empty() || !list(&json["animations"]).is_empty() {
        context.note("The model is read at rest, without its animations or skins.");
    }
    let buffers = Buffers::new(&json, chunk, file, files)?;
    let (nodes, meshes) = (list(&json["nodes"]), list(&json["meshes"]));
    let indices =
        |list: &[Value]| list.iter().map(|index| index.as_u64().unwrap_or(u64::MAX)).collect::<Vec<u64>>();

    // The nodes come first in the scene, and then the meshes.
    let mut scene = Scene::default();
    let mesh_key = |index: u64| index.saturating_add(nodes.len() as u64);
    for (node, key) in nodes.iter().zip(0..) {
        let transform = transform(node)?;
        let children =
            indices(list(&node["children"])).into_iter().chain(node["mesh"].as_u64().map(mesh_key));
        scene.add(key, Mesh::default(), children.map(|child| (child, transform)).collect())?;
    }
    for (mesh, index) in meshes.iter().zip(0..) {
        scene.add(mesh_key(index), self::mesh(mesh, &buffers)?, Vec::new())?;
    }
    let roots = match list(&json["scenes"]).len() {
        0 if nodes.is_empty() => (0..meshes.len() as u64).collect(),
        0 => scene.roots().into_iter().filter(|&key| key < nodes.len() as u64).collect(),
        count => {
            let names: Vec<String> = (0..count).map(|index| format!("scene {index}")).collect();
            let usual = json["scene"].as_u64().unwrap_or(0).min(count as u64 - 1) as usize;
            let chosen = context.part(&names, Some(usual), "scenes")?;
            indices(list(&entry(&json, "scenes", &chosen.into())?["nodes"]))
        }
    };
    scene.flatten(roots.into_iter().map(|root| (root, Transform::IDENTITY)).collect())
}

/// A matrix by columns, or a translation of a rotation of a scaling.
fn transform(node: &Value) -> Result<Transform> {
    fn numbers<const N: usize>(node: &Value, name: &str, default: [f64; N]) -> Result<[f64; N]> {
        let Some(value) = node.get(name) else { return Ok(default) };
        let numbers: Option<Vec<f64>> = list(value).iter().map(Value::as_f64).collect();
        numbers.and_then(|numbers| numbers.try_into().ok()).ok_or_else(|| damaged(name))
    }
    if node.get("matrix").is_some() {
        let matrix = numbers(node, "matrix", [0.0; 16])?;
        return Ok(Transform([0, 4, 8, 12].map(|at| [matrix[at], matrix[at + 1], matrix[at + 2]])));
    }
    let ([x, y, z, w], scale) =
        (numbers(node, "rotation", [0.0, 0.0, 0.0, 1.0])?, numbers(node, "scale", [1.0; 3])?);
    let s = 2.0 / (x * x + y * y + z * z + w * w);
    let turned = [
        [1.0 - s * (y * y + z * z), s * (x * y + z * w), s * (x * z - y * w)],
        [s * (x * y - z * w), 1.0 - s * (x * x + z * z), s * (y * z + x * w)],
        [s * (x * z + y * w), s * (y * z - x * w), 1.0 - s * (x * x + y * y)],
    ];
    let [a, b, c] = [0, 1, 2].map(|axis| turned[axis].map(|entry| entry * scale[axis]));
    Ok(Transform([a, b, c, numbers(node, "translation", [0.0; 3])?]))
}

/// Points and lines are passed over.
fn mesh(json: &Value, buffers: &Buffers) -> Result<Mesh> {
    let mut mesh = Mesh::default();
    for primitive in list(&json["primitives"]) {
        let mode = primitive["mode"].as_u64().unwrap_or(4);
        let Some(positions) = primitive["attributes"].get("POSITION").filter(|_| (4..=6).contains(&mode))
        else {
            continue;
        };
        let (mut part, positions) = (Mesh::default(), buffers.numbers(positions, 3)?);
        positions.as_chunks().0.iter().try_for_each(|&position| part.add_vertex(position))?;
        let indices: Vec<i64> = match primitive.get("indices") {
            Some(indices) => buffers.numbers(indices, 1)?.into_iter().map(|index| index as i64).collect(),
            None => (0..part.vertices().len() as i64).collect(),
        };
        let mut add = |corners: [i64; 3]| part.add_numbered_face(corners);
        match mode {
            4 => indices.as_chunks().0.iter().copied().try_for_each(add)?,
            5 => Mesh::strip(&indices).try_for_each(add)?,
            _ => (2..indices.len()).try_for_each(|at| add([indices[0], indices[at - 1], indices[at]]))?,
        }
        mesh.add_placed(&part, Transform::IDENTITY)?;
    }
    Ok(mesh)
}
