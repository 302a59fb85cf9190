//! Limits, unsupported formats and ambiguous sets of files.

use voxcup_formats::File;

use crate::fixtures::fixture;
use crate::support::{assert_noted, assert_refused, gzip, npy, one, open, zip};

fn named(name: &str, fixture_name: &str) -> File {
    File { name: name.into(), ..fixture(fixture_name).remove(0) }
}

/// A fixture with some bytes overwritten.
fn patched(name: &str, offset: usize, bytes: &[u8]) -> Vec<File> {
    let mut files = fixture(name);
    files[0].bytes[offset..offset + bytes.len()].copy_from_slice(bytes);
    files
}

#[test]
fn sizes_past_the_limit_are_refused_from_the_header() {
    for files in [
        one("0 0 0\n1000000000 0 0\n"),
        one("-900000000000000 0 0\n900000000000000 900000000000000 900000000000000\n"),
        one(npy("4294967296, 4294967296, 2", &[])),
        one(npy("600, 600, 600", &[])),
        one("3\n9999\n9999\n9999\n"),
        one("#binvox 1\ndim 4096 4096 4096\ndata\n"),
        one("NRRD0004\ntype: uchar\nsizes: 90000 90000 90000\nencoding: gzip\n\n"),
        one("NDims = 3\nDimSize = 9000 9000 9000\nElementType = MET_UCHAR\nElementDataFile = a.raw\n"),
        one("OFF\n3 4000000000 0\n"),
        one(r#"{"size": [9000, 9000, 9000], "data": []}"#),
        patched("spaced/one.nii", 42, &[0x7f; 6]),
        patched("signed/int8.mrc", 0, &[0, 0, 1, 0, 0, 0, 1, 0]),
    ] {
        assert_refused(files, "limit");
    }
}

#[test]
fn an_archive_is_refused_for_the_size_that_it_declares() {
    let mut bytes = zip(&one("0 0 0"));
    let directory = bytes.windows(4).position(|signature| signature == b"PK\x01\x02").unwrap();
    bytes[directory + 24..directory + 28].copy_from_slice(&2_000_000_000u32.to_le_bytes());
    assert_refused(one(bytes), "limit of 1200 MB");
}

#[test]
fn a_stream_is_refused_once_it_inflates_past_the_limit() {
    assert_refused(one(gzip(&vec![0; 10_000_000]).repeat(121)), "limit of 1200 MB");
}

#[test]
fn nesting_has_a_limit() {
    let wrapped = |layers: usize| (0..layers).fold(b"0 0 0".to_vec(), |bytes, _| gzip(&bytes));
    open(one(wrapped(4)));
    assert_refused(one(wrapped(5)), "nested deeper than the limit");
    assert_refused(one("[".repeat(1000)), "limit");
}

#[test]
fn other_formats_are_named() {
    assert_refused(one([&[0; 128][..], b"DICM"].concat()), "DICOM");
    let series = vec![File::new("log.txt", "1 2 3"), File::new("1.dcm", [&[0; 128][..], b"DICM"].concat())];
    assert_refused(series, "1.dcm: DICOM");
    assert_refused(one("ply\nformat ascii 1.0\n"), "PLY");
    assert_refused(one("<!doctype html>"), "HTML");
    assert_refused(one(zip(&[File::new("xl/workbook.xml", "<a/>")])), "CSV");
    assert_refused(one([0, 1, 2, 3].repeat(100)), "not recognised");
    assert_refused(one(npy("2, 2, 2, 2", &[0.0; 16])), "4 dimensions");
}

#[test]
fn nothing_is_called_empty() {
    for files in [vec![], one(""), one(" \n"), one([0xff, 0xfe]), one(zip(&[])), one(npy("0, 3, 3", &[]))] {
        assert_refused(files, "empty");
    }
}

#[test]
fn several_pictures_are_ambiguous() {
    assert_refused(
        vec![named("a.nii", "spaced/one.nii"), named("b.npy", "mask/bool.npy")],
        "“a.nii”, “b.npy”",
    );
    assert_refused(vec![named("a.npy", "mask/bool.npy"), named("b.npy", "mask/bool.npy")], "2 pictures");
    assert_refused(vec![named("a.tif", "grey/lzw.tif"), named("b.tif", "grey/lzw.tif")], "whole stack");
}

#[test]
fn slices_must_make_one_stack() {
    let slice = |name: &str| named(name, "flat/l.png");
    assert_refused(
        vec![slice("1.png"), named("2.png", "figure/dark.png")],
        "2.png: The slices differ in size",
    );
    assert_refused(vec![slice("1.png"), named("2.png", "flat/sixteen-bit.png")], "differ in their type");
    assert_refused(vec![slice("a/1.png"), slice("b/1.png")], "more than one folder");
    assert_refused(
        vec![slice("1.png"), File::new("2.png", ""), slice("3.png")],
        "“2.png” is empty or damaged",
    );
    assert_noted(&open(vec![slice("1.png"), slice("2.png"), slice("4.png")]), "jump from 2 to 4");
}
