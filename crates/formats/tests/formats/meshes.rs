//! Meshes: the three formats, and that voxels keep the shape and the topology.

use std::collections::BTreeSet;
use std::f64::consts::TAU;

use voxcup_core::lattice::betti_numbers;
use voxcup_core::{Adjacency, Picture};
use voxcup_formats::{Choice, File, Mask, Selection};

use crate::facets::as_complex;
use crate::support::{assert_noted, assert_refused, encodings, indices, one, open};

type Point = [f64; 3];
type Polygon = Vec<Point>;

/// The outward squares of a union of unit cubes.
fn cubes(cubes: &[[i32; 3]]) -> Vec<Polygon> {
    let mut faces = Vec::new();
    for (cube, axis, side) in cubes.iter().flat_map(|&cube| (0..6).map(move |n| (cube, n / 2, n as i32 % 2)))
    {
        let mut beyond = cube;
        beyond[axis] += 2 * side - 1;
        let corner = |(u, v): (i32, i32)| {
            let mut point = cube;
            point[axis] += side;
            point[(axis + 2 - side as usize) % 3] += u;
            point[(axis + 1 + side as usize) % 3] += v;
            point.map(f64::from)
        };
        faces.extend(
            (!cubes.contains(&beyond)).then(|| [(0, 0), (1, 0), (1, 1), (0, 1)].map(corner).to_vec()),
        );
    }
    faces
}

fn torus(thickness: f64) -> Vec<Polygon> {
    let point = |i: usize, j: usize| {
        let (along, around) = (TAU * i as f64 / 32.0, TAU * j as f64 / 12.0);
        let radius = 1.0 + thickness * around.cos();
        [radius * along.cos(), radius * along.sin(), thickness * around.sin()]
    };
    let square =
        |[i, j, _]: [usize; 3]| vec![point(i, j), point(i + 1, j), point(i + 1, j + 1), point(i, j + 1)];
    indices([32, 12, 1]).map(square).collect()
}

fn moved(faces: &[Polygon], map: impl Fn(Point) -> Point) -> Vec<Polygon> {
    faces.iter().map(|face| face.iter().map(|&point| map(point)).collect()).collect()
}

fn turned(faces: &[Polygon], random: &mut fastrand::Rng) -> Vec<Polygon> {
    let angles = [(); 3].map(|()| (TAU * random.f64()).sin_cos());
    moved(faces, |point| {
        angles.iter().fold(point, |[x, y, z], (sin, cos)| [z, cos * x - sin * y, sin * x + cos * y])
    })
}

/// Each face with vertices of its own, by negative indices.
fn obj(faces: &[Polygon]) -> String {
    let face = |face: &Polygon| {
        let vertices: String = face.iter().map(|[x, y, z]| format!("v {x} {y} {z}\n")).collect();
        let corners: String = (1..=face.len()).rev().map(|back| format!(" -{back}//1")).collect();
        format!("{vertices}f{corners}\n")
    };
    format!("# a mesh\no thing\nvn 0 0 1\n{}", faces.iter().map(face).collect::<String>())
}

fn triangles(faces: &[Polygon]) -> impl Iterator<Item = [Point; 3]> {
    faces.iter().flat_map(|face| (2..face.len()).map(|index| [face[0], face[index - 1], face[index]]))
}

fn text_stl(faces: &[Polygon]) -> String {
    let facet = |corners: [Point; 3]| {
        let vertices = corners.map(|[x, y, z]| format!("  vertex {x:e} {y:e} {z:e}\n")).concat();
        format!("facet normal 0 0 0\n outer loop\n{vertices} endloop\nendfacet\n")
    };
    format!("solid thing\n{}endsolid thing\n", triangles(faces).map(facet).collect::<String>())
}

fn binary_stl(faces: &[Polygon]) -> Vec<u8> {
    let mut bytes = format!("{:80}", "solid, but binary").into_bytes();
    bytes.extend((triangles(faces).count() as u32).to_le_bytes());
    for corners in triangles(faces) {
        bytes.extend([0.0; 3].iter().chain(corners.as_flattened()).flat_map(|&x| (x as f32).to_le_bytes()));
        bytes.extend([0; 2]);
    }
    bytes
}

fn voxels(file: impl Into<Vec<u8>>, resolution: usize) -> Mask {
    open(one(file))
        .picture(&Selection { resolution: Some(resolution as f64), ..Selection::default() })
        .unwrap()
}

fn picture(mask: &Mask) -> Picture {
    Picture::from_mask(mask.size, &mask.data).unwrap()
}

/// The Betti numbers under 6, 14 and 26.
fn betti(picture: &Picture) -> [[usize; 3]; 3] {
    Adjacency::ALL.map(|adjacency| betti_numbers(picture, adjacency))
}

const ELL: [[i32; 3]; 4] = [[0, 0, 0], [1, 0, 0], [2, 0, 0], [0, 1, 0]];
/// The same solid, with two faces that are not convex.
const ELL_CORNERS: &str =
    "3 0 0\n3 1 0\n1 1 0\n1 2 0\n0 2 0\n0 0 0\n3 0 1\n3 1 1\n1 1 1\n1 2 1\n0 2 1\n0 0 1\n";
const ELL_FACES: &str = "6 5 4 3 2 1 0\n6 6 7 8 9 10 11 255 0 0\n4 0 1 7 6\n4 1 2 8 7\n4 2 3 9 8\n4 3 4 10 9\n4 4 5 11 10\n4 5 0 6 11\n";

fn texts() -> [String; 5] {
    [
        obj(&cubes(&ELL)),
        text_stl(&cubes(&ELL)),
        text_stl(&cubes(&ELL)).to_uppercase(),
        format!("# an ell\nCOFF\n\n12 8 0 # counts\n{ELL_CORNERS}{ELL_FACES}"),
        format!("OFF12 8 0\n{ELL_CORNERS}{ELL_FACES}"),
    ]
}

pub fn samples() -> Vec<Vec<File>> {
    texts().map(String::into_bytes).into_iter().chain([binary_stl(&cubes(&ELL))]).map(one).collect()
}

#[test]
fn every_format_gives_the_same_solid() {
    let stl = binary_stl(&cubes(&ELL));
    for file in texts().iter().flat_map(|text| encodings(text)).chain([[&stl[..], b"\r\n"].concat(), stl]) {
        assert_eq!(voxels(file, 3), Mask::new([3, 2, 1], vec![1, 1, 1, 1, 0, 0]));
    }
}

#[test]
fn rays_through_edges_and_vertices_count_once() {
    // At odd resolutions, rows of centres run along the octahedron's edges and through its tips.
    let face = |[i, j, k]: [usize; 3]| {
        let [x, y, z] = [i, j, k].map(|bit| 2.0 * bit as f64 - 1.0);
        let (a, b, c) = ([x, 0.0, 0.0], [0.0, y, 0.0], [0.0, 0.0, z]);
        if x * y * z > 0.0 { vec![a, b, c] } else { vec![a, c, b] }
    };
    let octahedron = obj(&indices([2; 3]).map(face).collect::<Vec<_>>());
    for resolution in [5, 7, 9, 15, 33] {
        let inside = |voxel: [usize; 3]| {
            voxel.iter().map(|x| x.abs_diff(resolution / 2)).sum::<usize>() <= resolution / 2
        };
        let expected: BTreeSet<_> = indices([resolution; 3]).filter(|&voxel| inside(voxel)).collect();
        assert_eq!(voxels(&*octahedron, resolution).black_voxels().collect::<BTreeSet<_>>(), expected);
    }
}

#[test]
fn the_genus_is_kept_under_every_adjacency_and_by_hollowing() {
    let mut random = fastrand::Rng::with_seed(3);
    let eight =
        indices([5, 3, 1]).filter(|&[x, y, _]| x % 2 == 0 || y != 1).map(|cube| cube.map(|x| x as i32));
    for (faces, genus) in [(cubes(&ELL), 0), (torus(0.4), 1), (cubes(&eight.collect::<Vec<_>>()), 2)] {
        assert_noted(&open(one(binary_stl(&faces))), &format!("genus {genus}"));
        for _ in 0..8 {
            let solid = picture(&voxels(binary_stl(&turned(&faces, &mut random)), random.usize(48..64)));
            assert_eq!(betti(&solid), [[1, genus, 0]; 3]);
            assert_eq!(betti(&solid.hollow()), [[1, 2 * genus, 1]; 3]);
        }
    }
}

#[test]
fn a_wire_thinner_than_a_voxel_holds_together() {
    let mut random = fastrand::Rng::with_seed(4);
    for _ in 0..8 {
        assert_eq!(betti(&picture(&voxels(obj(&turned(&torus(0.01), &mut random)), 24))), [[1, 1, 0]; 3]);
    }
}

#[test]
fn an_open_mesh_is_a_surface() {
    let mut random = fastrand::Rng::with_seed(5);
    let (cup, tube) = (&cubes(&[[0; 3]])[1..], &cubes(&[[0; 3]])[2..]);
    assert_noted(&open(one(obj(cup))), "open along 4 edges");
    assert_eq!(voxels(obj(cup), 10).black_voxels().count(), 1000 - 8 * 8 * 9);
    for _ in 0..8 {
        assert_eq!(betti(&picture(&voxels(obj(&turned(cup, &mut random)), 30))), [[1, 0, 0]; 3]);
        assert_eq!(betti(&picture(&voxels(obj(&turned(tube, &mut random)), 30))), [[1, 1, 0]; 3]);
    }
}

#[test]
fn a_face_that_is_not_convex_keeps_its_notch() {
    let flat = voxels(format!("OFF\n12 1 0\n{ELL_CORNERS}6 1 2 3 4 5 0\n"), 30);
    assert_eq!(flat.size, [30, 20, 1]);
    assert!(flat.black_voxels().all(|[x, y, _]| x <= 10 || y <= 10) && flat.black_voxels().count() >= 400);
}

#[test]
fn shells_make_cavities_and_overlaps_unite() {
    let cube = cubes(&[[0; 3]]);
    let inward = moved(&cube, |[x, y, z]| [y, x, z].map(|x| 0.25 + x / 2.0));
    assert_eq!(betti(&picture(&voxels(obj(&[cube.clone(), inward].concat()), 16))), [[1, 0, 1]; 3]);
    let shifted = moved(&cube, |point| point.map(|x| x + 0.5));
    assert_eq!(betti(&picture(&voxels(obj(&[cube, shifted].concat()), 16))), [[1, 0, 0]; 3]);
}

#[test]
fn faces_turned_the_wrong_way_and_hairline_cracks_do_no_harm() {
    let mut random = fastrand::Rng::with_seed(6);
    let mut faces = torus(0.4);
    faces.iter_mut().filter(|_| random.bool()).for_each(|face| face.reverse());
    faces.iter_mut().flatten().flatten().for_each(|x| *x += 1e-7 * random.f64());
    assert_noted(&open(one(obj(&faces))), "closed surface of genus 1");
    assert_eq!(betti(&picture(&voxels(obj(&faces), 32))), [[1, 1, 0]; 3]);
}

#[test]
fn repeated_faces_two_sided_faces_and_t_junctions_leave_a_mesh_closed() {
    let mut random = fastrand::Rng::with_seed(8);
    for _ in 0..6 {
        let ring = turned(&torus(0.4), &mut random);
        let backs: Vec<Polygon> = ring.iter().map(|face| face.iter().rev().copied().collect()).collect();
        // Each of these faces gets a vertex on its first side, which its neighbour lacks.
        let mut split = ring.clone();
        for face in split.iter_mut().filter(|_| random.u8(..4) == 0).collect::<Vec<_>>() {
            face.insert(1, [0, 1, 2].map(|k| 0.7 * face[0][k] + 0.3 * face[1][k]));
        }
        let repeated = |faces: &[Polygon]| [faces, &faces[5..9]].concat();
        for faces in [repeated(&ring), [ring.clone(), backs].concat(), repeated(&split), split] {
            assert_noted(&open(one(obj(&faces))), "closed surface of genus 1");
            assert_eq!(betti(&picture(&voxels(obj(&faces), 24))), [[1, 1, 0]; 3]);
        }
    }
}

#[test]
fn a_shell_faces_the_way_that_most_of_its_faces_do() {
    let cube = cubes(&[[0; 3]]);
    let mut shifted = moved(&cube, |point| point.map(|x| x + 0.5));
    shifted[0].reverse();
    let selected = open(one(obj(&[cube, shifted].concat()))).select(&Choice::default()).unwrap();
    assert_eq!(betti(&picture(&selected.picture)), [[1, 0, 0]; 3]);
    assert_eq!((selected.resolution, selected.differs), (Some(128), false));
}

#[test]
fn the_resolution_rises_until_the_picture_has_the_meshs_numbers() {
    let bars = |gap: f64| {
        let bar = |start: f64| moved(&cubes(&[[0; 3]]), |[x, y, z]| [start + x * (50.0 - gap / 2.0), y, z]);
        open(one(obj(&[bar(0.0), bar(50.0 + gap / 2.0)].concat())))
    };
    let selected = bars(0.5).select(&Choice::default()).unwrap();
    assert_eq!((selected.resolution, selected.differs), (Some(256), false));
    assert_eq!(betti(&picture(&selected.picture)), [[2, 0, 0]; 3]);

    let mut given = Choice::default();
    given.resolution = Some(128.0);
    for selected in [bars(0.5).select(&given).unwrap(), bars(0.01).select(&Choice::default()).unwrap()] {
        assert_eq!((selected.resolution, selected.differs), (Some(128), true));
        assert!(selected.notes[0].contains("1, 0, 0 differ"));
    }
}

#[test]
fn as_a_complex_a_mesh_keeps_its_triangles_and_joins_its_vertices() {
    let source = as_complex(binary_stl(&torus(0.4)));
    let complex = source.facets().unwrap();
    let vertices: BTreeSet<i64> = complex.facets.concat().into_iter().collect();
    assert_eq!(
        [complex.facets.len(), vertices.len(), complex.positions.as_ref().unwrap().len()],
        [768, 384, 384]
    );
}

#[test]
fn any_heap_of_triangles_has_one_topology_under_all_adjacencies() {
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..50 {
        let faces: Vec<Polygon> =
            (0..6).map(|_| (0..3).map(|_| [(); 3].map(|()| random.f64())).collect()).collect();
        let [six, fourteen, twenty_six] = betti(&picture(&voxels(obj(&faces), 20)));
        assert_eq!([six, twenty_six], [fourteen; 2]);
    }
}

#[test]
fn a_bad_mesh_is_refused_with_its_line() {
    let stl = text_stl(&cubes(&ELL));
    for (text, cause) in [
        ("v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 4\n", "line 4, a face uses vertex 4"),
        ("v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 \\\n2 0\n", "line 5, a face uses vertex 0"),
        ("v 0 0 0\nv 1 nan 0\n", "line 2, a coordinate is not a finite"),
        ("v 0,5 1,5 2,5\n", "decimal comma"),
        ("v 0 0 0\nv 1 0 0\n", "no faces"),
        ("OFF\n3 1 0\n0 0 0\n1 0 0\n", "cut short"),
        ("OFF\n3 1 0\n0 0 0\n1 0\n0 1 0\n3 0 1 2\n", "line 4, a coordinate is missing"),
        (&stl[..stl.len() / 2], "cut short"),
    ] {
        assert_refused(one(text), cause);
    }
    assert_refused(one(&binary_stl(&cubes(&ELL))[..500]), "cut short");
    let selection = Selection { resolution: Some(5000.0), ..Selection::default() };
    assert!(open(one(stl)).picture(&selection).unwrap_err().to_string().contains("limit"));
}
