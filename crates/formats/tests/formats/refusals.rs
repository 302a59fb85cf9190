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

/// A fixture with the first occurrence of some bytes replaced.
fn replaced(name: &str, from: &[u8], to: &[u8]) -> Vec<File> {
    let mut files = fixture(name);
    let at = files[0].bytes.windows(from.len()).position(|window| window == from).unwrap();
    files[0].bytes.splice(at..at + from.len(), to.iter().copied());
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
        one("X: 9000\nY: 9000\nZ: 9000\nVersion: 3\n.\n"),
        one("# vtk DataFile Version 2.0\n\nBINARY\nDATASET STRUCTURED_POINTS\nDIMENSIONS 9000 9000 9000\n"),
        replaced("spaced/inline.vti", b"0 18 0 4 0 2", b"0 9000 0 9000 0 9000"),
        replaced("signed/double.mat", b"\x13\0\0\0\x05\0\0\0", b"\x13\0\x01\0\x05\0\x01\0"),
        replaced("signed/rle.dcm", b"IS\x02\x003 ", b"IS\x06\x00999999"),
        patched("spaced/float.mgh", 4, &[0, 1, 0, 0, 0, 1, 0, 0]),
        patched("signed/dipha.complex", 32, &[0x7f; 7]),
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
    let hdf5 = b"\x89HDF\r\n\x1a\n";
    assert_refused(one(*hdf5), "h5py");
    assert_refused(one([format!("{:512}", "MATLAB 7.3 MAT-file").as_bytes(), hdf5].concat()), "'-v7'");
    assert_refused(vec![File::new("log.txt", "1 2 3"), File::new("1.czi", "ZISRAWFILE")], "1.czi: Zeiss CZI");
    assert_refused(one(zip(&[File::new("a.zarr/.zarray", "{}"), File::new("a.zarr/0.0", [0])])), "Zarr");
    assert_refused(one("$MeshFormat\n4.1 0 8\n"), "tetrahedral");
    assert_refused(vec![File::new("a.ele", "1 4 0\n1 1 2 3 4\n")], "tetrahedral");
    assert_refused(one("# vtk DataFile Version 2.0\n\nASCII\nDATASET UNSTRUCTURED_GRID\n"), "tetrahedral");
    assert_refused(one(r#"<VTKFile type="PolyData">"#), "as STL");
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
    assert_refused(vec![named("a.npy", "mask/bool.npy"), named("b.npy", "mask/bool.npy")], "2 arrays");
    assert_refused(vec![named("a.tif", "grey/lzw.tif"), named("b.tif", "grey/lzw.tif")], "whole stack");
}

#[test]
fn slices_must_make_one_stack() {
    let slice = |name: &str| named(name, "flat/l.png");
    assert_refused(
        vec![slice("1.png"), named("2.png", "figure/dark.png")],
        "2.png: The slices differ in size",
    );
    assert_refused(vec![slice("a/1.png"), slice("b/1.png")], "more than one folder");
    assert_refused(
        vec![slice("1.png"), File::new("2.png", ""), slice("3.png")],
        "“2.png” is empty or damaged",
    );
    assert_noted(&open(vec![slice("1.png"), slice("2.png"), slice("4.png")]), "jump from 2 to 4");
}
