//! Files written by NumPy, NiBabel, pynrrd, mrcfile, tifffile and Pillow hold what they were given.

use std::fs;
use std::path::{Path, PathBuf};

use voxcup_formats::{File, Source, companions};

use crate::support::{SIZE, assert_noted, indices, open, pattern, picture, values, zip};

fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures").join(name)
}

/// A fixture and its companions, found as the command finds them.
pub fn fixture(name: &str) -> Vec<File> {
    let file = File::new(name, fs::read(path(name)).unwrap());
    let beside = companions(&file)
        .into_iter()
        .filter_map(|other| Some(File::new(&other, fs::read(path(name).with_file_name(&other)).ok()?)));
    beside.chain([file]).collect()
}

pub fn folder(folder: &str) -> Vec<Vec<File>> {
    let names =
        fs::read_dir(path(folder)).unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let mut names: Vec<String> = names.filter(|name| !name.contains(".raw")).collect();
    names.sort();
    assert!(!names.is_empty());
    names.iter().map(|name| fixture(&format!("{folder}/{name}"))).collect()
}

/// Names every fixture of a folder that is refused or fails the test.
fn each(name: &str, holds: impl Fn(&Source) -> bool) {
    let fault = |files: Vec<File>| {
        let name = files[files.len() - 1].name.clone();
        match voxcup_formats::read(files) {
            Ok(source) => (!holds(&source)).then_some(format!("{name} is misread")),
            Err(error) => Some(format!("{name}: {error}")),
        }
    };
    assert_eq!(folder(name).into_iter().filter_map(fault).collect::<Vec<_>>(), [""; 0]);
}

fn shifted(shift: f64) -> Vec<f64> {
    pattern().into_iter().map(|value| f64::from(value) + shift).collect()
}

#[test]
fn grey_values_are_as_stored() {
    each("grey", |source| source.info().size == Some(SIZE) && values(source) == shifted(0.0));
}

#[test]
fn negative_values_are_as_stored() {
    each("signed", |source| source.info().size == Some(SIZE) && values(source) == shifted(-50.0));
}

#[test]
fn spacing_follows_the_axes() {
    each("spaced", |source| {
        picture(source).spacing == Some([0.5, 1.0, 2.0]) && values(source) == shifted(0.0)
    });
}

#[test]
fn masks_are_their_non_zero_voxels() {
    let mask: Vec<u8> = pattern().into_iter().map(|value| u8::from(value > 50)).collect();
    each("mask", |source| picture(source).size == SIZE && picture(source).data == mask);
}

#[test]
fn flat_pictures_have_columns_for_x() {
    each("flat", |source| source.info().size == Some([19, 5, 1]) && values(source) == shifted(0.0)[..95]);
}

#[test]
fn a_flat_image_gives_its_figure() {
    let distance = |[x, y, _]: [usize; 3]| (2 * x).abs_diff(31).max((2 * y).abs_diff(31));
    let ring: Vec<u8> =
        indices([32, 32, 1]).map(|pixel| u8::from((8..16).contains(&distance(pixel)))).collect();
    each("figure", |source| picture(source).data == ring);
}

#[test]
fn any_fixture_can_be_zipped() {
    for files in folder("spaced") {
        assert_eq!(
            values(&open(vec![File::new("scan.zip", zip(&files))])),
            shifted(0.0),
            "{}",
            files[0].name
        );
    }
}

#[test]
fn what_is_left_out_is_noted() {
    for (name, note) in [
        ("spaced/series.nii", "first of 2 volumes"),
        ("grey/series.nrrd", "first of 2 volumes"),
        ("grey/stack.mrc", "first of 2 volumes"),
        ("spaced/hyperstack.tif", "first of 4 volumes"),
        ("spaced/layers.nrrd", "first of 2 channels"),
        ("spaced/permuted.map.bz2", "cell's Z, X and Y"),
        ("grey/with-metadata.npz", "affine.npy"),
        ("grey/png-slices.zip", "from “s9.png” to “s11.png”"),
    ] {
        assert_noted(&open(fixture(name)), note);
    }
}
