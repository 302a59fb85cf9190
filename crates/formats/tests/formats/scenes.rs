//! PLY, glTF and 3MF, and the transforms that place their meshes.

use base64::Engine;
use voxcup_formats::{File, Selection, companions};

use crate::support::{assert_refused, encodings, indices, one, open, picture, zip};

/// The outward faces of the unit cube, whose vertex n has the bits of n for coordinates.
const SQUARES: [[u8; 4]; 6] =
    [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];

fn corners() -> impl Iterator<Item = [f32; 3]> {
    indices([2; 3]).map(|corner| corner.map(|x| x as f32))
}

fn triangles() -> impl Iterator<Item = [u8; 3]> {
    SQUARES.into_iter().flat_map(|[a, b, c, d]| [[a, b, c], [a, c, d]])
}

/// A bar three cubes long.
fn ply(format: &str) -> Vec<u8> {
    let mut bytes = format!(
        "ply\nformat {format} 1.0\ncomment a bar\nelement vertex 8\nproperty uchar red\nproperty float x\nproperty float y\n\
         property float32 z\nelement face 6\nproperty list uchar uint8 vertex_indices\nend_header\n"
    ).into_bytes();
    for [x, y, z] in corners() {
        let number = if format.contains("big") { f32::to_be_bytes } else { f32::to_le_bytes };
        bytes.extend(match format {
            "ascii" => format!("10 {} {y} {z}\n", 3.0 * x).into_bytes(),
            _ => [&[10], [3.0 * x, y, z].map(number).as_flattened()].concat(),
        });
    }
    for [a, b, c, d] in SQUARES {
        bytes.extend(if format == "ascii" {
            format!("4 {a} {b} {c} {d}\n").into_bytes()
        } else {
            vec![4, a, b, c, d]
        });
    }
    bytes
}

fn buffer() -> Vec<u8> {
    corners().flatten().flat_map(f32::to_le_bytes).chain(triangles().flatten()).collect()
}

/// An ell: a bar along x, and over its end a mirrored bar along y, turned there by its parent.
fn gltf(uri: &str) -> String {
    format!(
        r#"{{"asset": {{"version": "2.0"}}, "scenes": [{{"nodes": [0, 1]}}], "nodes": [
        {{"mesh": 0, "matrix": [3,0,0,0, 0,1,0,0, 0,0,1,0, 0,0,0,1]}},
        {{"children": [2], "rotation": [0, 0, 0.70710678, 0.70710678], "translation": [1, 0, 0]}},
        {{"mesh": 0, "scale": [-2, 1, 1], "translation": [2, 0, 0]}}, {{"mesh": 0, "scale": [9, 9, 9]}}],
        "meshes": [{{"primitives": [{{"attributes": {{"POSITION": 0}}, "indices": 1}}]}}],
        "accessors": [{{"bufferView": 0, "componentType": 5126, "count": 8, "type": "VEC3"}},
        {{"bufferView": 0, "byteOffset": 96, "componentType": 5121, "count": 36, "type": "SCALAR"}}],
        "bufferViews": [{{"buffer": 0, "byteLength": 132}}], "buffers": [{{{uri}"byteLength": 132}}]}}"#
    )
}

fn glb() -> Vec<u8> {
    let chunk = |kind: &[u8], data: &[u8]| [&(data.len() as u32).to_le_bytes(), kind, data].concat();
    [&b"glTF\x02\0\0\0\0\0\0\0"[..], &chunk(b"JSON", gltf("").as_bytes()), &chunk(b"BIN\0", &buffer())]
        .concat()
}

/// The same ell, with the cube in a model of its own.
fn three_mf(inner: u32) -> Vec<u8> {
    let vertices: String =
        corners().map(|[x, y, z]| format!(r#"<vertex x="{x}" y="{y}" z="{z}"/>"#)).collect();
    let faces: String =
        triangles().map(|[a, b, c]| format!(r#"<triangle v1="{a}" v2="{b}" v3="{c}"/>"#)).collect();
    let cube = format!(
        r#"<model><resources><object id="1"><mesh><vertices>{vertices}</vertices><triangles>{faces}</triangles></mesh></object></resources><build/></model>"#
    );
    let path = if inner == 1 { r#"p:path="/3D/cube.model""# } else { "" };
    let root = format!(
        r#"<model><resources><object id="2"><components><component {path} objectid="{inner}" transform="-2 0 0 0 1 0 0 0 1 2 0 0"/>
        </components></object></resources><build><item objectid="2" transform="0 1 0 -1 0 0 0 0 1 1 0 0"/>
        <item p:path="/3D/cube.model" objectid="1" transform="3 0 0 0 1 0 0 0 1 0 0 0"/></build></model>"#
    );
    zip(&[File::new("3D/cube.model", cube), File::new("3D/3dmodel.model", root)])
}

fn ells() -> Vec<Vec<File>> {
    let inline = format!(
        r#""uri": "data:application/octet-stream;base64,{}", "#,
        base64::prelude::BASE64_STANDARD.encode(buffer())
    );
    let apart =
        vec![File::new("an ell.bin", buffer()), File::new("ell.gltf", gltf(r#""uri": "an%20ell.bin", "#))];
    vec![one(gltf(&inline)), apart, one(glb()), one(three_mf(1))]
}

pub fn samples() -> Vec<Vec<File>> {
    [ells(), ["ascii", "binary_little_endian", "binary_big_endian"].map(|format| one(ply(format))).to_vec()]
        .concat()
}

fn coarse(files: Vec<File>, resolution: f64) -> ([usize; 3], usize) {
    let mask =
        open(files).picture(&Selection { resolution: Some(resolution), ..Selection::default() }).unwrap();
    (mask.size, mask.black_voxels().count())
}

#[test]
fn ply_is_read_in_every_encoding() {
    let texts = encodings(str::from_utf8(&ply("ascii")).unwrap());
    for bytes in texts.into_iter().chain([ply("binary_little_endian"), ply("binary_big_endian")]) {
        assert_eq!(coarse(one(bytes), 3.0), ([3, 1, 1], 3));
    }
    let cloud = "ply\nformat ascii 1.0\nelement vertex 2\nproperty int x\nproperty int y\nproperty int z\nend_header\n0 0 0\n2 0 0\n";
    assert_eq!(picture(&open(one(cloud))).data, [1, 0, 1]);
    assert_refused(one(cloud.replace("2 0 0", "2.5 0 0")), "point cloud");
}

#[test]
fn transforms_compose_and_a_mirror_keeps_its_solid() {
    for files in ells() {
        let mask =
            open(files).picture(&Selection { resolution: Some(30.0), ..Selection::default() }).unwrap();
        assert_eq!(mask.size, [30, 20, 10]);
        // Were the mirrored bar inside out, it would cancel the other where they overlap.
        let is_in = |[x, y, _]: [usize; 3], margin: usize| x < 10 + margin || y < 10 + margin;
        assert!(indices(mask.size).zip(&mask.data).all(|(voxel, &black)| if black == 1 {
            is_in(voxel, 1)
        } else {
            !is_in(voxel, 0)
        }));
    }
    assert_eq!(companions(&ells()[1][1]), ["an ell.bin"]);
}

#[test]
fn scenes_have_limits() {
    assert_refused(one(three_mf(2)), "contains itself");
    let apart = || ells().remove(1);
    let edited = |from: &str, to: &str| {
        vec![
            apart().remove(0),
            File::new("ell.gltf", String::from_utf8(apart().remove(1).bytes).unwrap().replace(from, to)),
        ]
    };
    assert_refused(edited("\"children\": [2]", "\"children\": [1]"), "contains itself");
    assert_refused(edited("\"count\": 36", "\"count\": 3600000000"), "limit");
    assert_refused(edited("\"count\": 36", "\"count\": 39"), "cut short");
    assert_refused(
        edited("\"scenes\"", "\"extensionsRequired\": [\"KHR_draco_mesh_compression\"], \"scenes\""),
        "draco",
    );
    assert_refused(vec![apart().remove(1)], "“an ell.bin” is missing");
    assert_refused(one("ply\nformat ascii 1.0\nelement face 4000000000\nend_header\n"), "limit");
    assert_refused(one(&ply("binary_big_endian")[..300]), "cut short");
}
