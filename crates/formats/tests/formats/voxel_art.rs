//! MagicaVoxel and binvox, and the writers.

use voxcup_formats::{File, Mask, write};

use crate::support::{assert_noted, assert_refused, one, open, picture, values};

fn words(numbers: &[i32]) -> Vec<u8> {
    numbers.iter().flat_map(|number| number.to_le_bytes()).collect()
}

fn chunk(id: &str, parts: &[&[u8]]) -> Vec<u8> {
    let content = parts.concat();
    [id.as_bytes(), &words(&[content.len() as i32, 0]), &content].concat()
}

fn dictionary(entries: &[(&str, &str)]) -> Vec<u8> {
    let string = |text: &str| [&words(&[text.len() as i32]), text.as_bytes()].concat();
    let entries = entries.iter().map(|(key, value)| [string(key), string(value)].concat());
    [words(&[entries.len() as i32]), entries.flatten().collect()].concat()
}

/// A row of voxels along x, with these colours.
fn model(colours: &[u8]) -> Vec<u8> {
    let voxels: Vec<u8> = colours.iter().zip(0..).flat_map(|(&colour, x)| [x, 0, 0, colour]).collect();
    let count = colours.len() as i32;
    [chunk("SIZE", &[&words(&[count, 1, 1])]), chunk("XYZI", &[&words(&[count]), &voxels])].concat()
}

fn transform(id: i32, child: i32, layer: i32, frame: &[(&str, &str)]) -> Vec<u8> {
    chunk("nTRN", &[&words(&[id, 0, child, -1, layer, 1]), &dictionary(frame)])
}

fn group(id: i32, children: &[i32]) -> Vec<u8> {
    chunk("nGRP", &[&words(&[id, 0, children.len() as i32]), &words(children)])
}

fn shape(id: i32, model: i32) -> Vec<u8> {
    chunk("nSHP", &[&words(&[id, 0, 1, model, 0])])
}

fn vox(chunks: &[Vec<u8>]) -> Vec<File> {
    let chunks = chunks.concat();
    one([b"VOX ", &words(&[200])[..], b"MAIN", &words(&[0, chunks.len() as i32]), &chunks].concat())
}

/// A row 1 2 3 under two transforms, and a voxel 9 at the origin.
fn scene(outer: &[(&str, &str)], inner: &[(&str, &str)]) -> Vec<File> {
    let nodes =
        [group(0, &[1, 4]), transform(1, 2, 0, outer), transform(2, 3, 0, inner), shape(3, 0), shape(4, 1)];
    vox(&[model(&[1, 2, 3]), model(&[9]), nodes.concat()])
}

const BINVOX: &[u8] =
    b"#binvox 1\n# x, z, y\ndim 2 3 4\ntranslate 0 0 0\nscale 1\ndata\n\0\x01\x01\x01\0\x12\x01\x01\0\x03";

pub fn samples() -> Vec<Vec<File>> {
    vec![scene(&[("_t", "5 0 1")], &[("_r", "17")]), vox(&[model(&[1, 2]), model(&[3])]), one(BINVOX)]
}

#[test]
fn binvox_stores_x_z_y() {
    let mask = picture(&open(one(BINVOX)));
    assert_eq!((mask.size, mask.black_voxels().collect()), ([2, 4, 3], vec![[0, 1, 0], [1, 0, 2]]));
}

#[test]
fn a_model_turns_about_a_corner_of_the_grid() {
    let (mirror, shift) = (("_r", "20"), ("_t", "3 0 0"));
    assert_eq!(values(&open(scene(&[shift], &[]))), [9.0, 0.0, 1.0, 2.0, 3.0]);
    assert_eq!(values(&open(scene(&[shift], &[mirror]))), [9.0, 3.0, 2.0, 1.0]);
    assert_eq!(values(&open(scene(&[mirror], &[shift]))), [3.0, 2.0, 1.0, 0.0, 0.0, 9.0]);
}

#[test]
fn rotations_compose_from_the_inside_out() {
    // The first takes x to y, and the second takes y to z.
    let source = open(scene(&[("_r", "8"), ("_t", "0 0 2")], &[("_r", "1")]));
    assert_eq!((source.info().size, values(&source)), (Some([1, 1, 4]), vec![9.0, 1.0, 2.0, 3.0]));
}

#[test]
fn hidden_layers_and_objects_are_left_out() {
    let hidden = dictionary(&[("_hidden", "1")]);
    let source = open(vox(&[
        [model(&[1]), model(&[2, 2]), group(0, &[1, 2, 3]), shape(4, 0), shape(5, 1)].concat(),
        transform(1, 4, 0, &[]),
        transform(2, 5, 7, &[]),
        chunk("nTRN", &[&words(&[3]), &hidden, &words(&[5, -1, 0, 1, 0])]),
        chunk("LAYR", &[&words(&[7]), &hidden, &words(&[-1])]),
    ]));
    assert_eq!(values(&source), [1.0]);
    assert_noted(&source, "Hidden");
}

#[test]
fn an_animation_gives_its_first_frame() {
    let (late, early) = (dictionary(&[("_f", "10")]), dictionary(&[("_f", "2")]));
    let frames = chunk("nSHP", &[&words(&[0, 0, 2, 0]), &late, &words(&[1]), &early]);
    for files in [vox(&[model(&[1]), model(&[2, 2])]), vox(&[model(&[2, 2]), model(&[1]), frames])] {
        let source = open(files);
        assert_eq!(values(&source), [1.0]);
        assert_noted(&source, "first frame");
    }
}

#[test]
fn runaway_scenes_are_refused() {
    assert_refused(vox(&[model(&[1]), group(0, &[0])]), "nested deeper than the limit");
    let doublings: Vec<u8> = (0..60).flat_map(|id| group(id, &[id + 1; 2])).collect();
    assert_refused(vox(&[model(&[1]), doublings, shape(60, 0)]), "more parts than the limit");
    assert_refused(scene(&[("_t", "2000000000 0 0")], &[]), "past the limit");
}

#[test]
fn what_is_written_reads_back() {
    let mut random = fastrand::Rng::with_seed(2);
    for size in [[1, 1, 1], [7, 4, 3], [256, 2, 1], [257, 3, 2], [2, 601, 259]] {
        for density in [0.0, 0.3] {
            let mask = Mask::new(
                size,
                (0..size.iter().product()).map(|_| u8::from(random.f64() < density)).collect(),
            );
            for bytes in [write::npy(&mask), write::vox(&mask)] {
                assert!(picture(&open(one(bytes.unwrap()))) == mask, "{size:?}");
            }
        }
    }
    assert!(write::vox(&Mask::new([2, 2, 2], vec![1])).is_err());
}
