//! The less usual corners of NRRD, MetaImage and MRC.

use voxcup_formats::{File, companions};

use crate::fixtures::fixture;
use crate::support::{
    assert_pattern, assert_refused, encodings, gzip, one, open, pattern, picture, values, zlib,
};

const NRRD: &str = "NRRD0004\n# a comment\ntype: unsigned char\ndimension: 3\nsizes: 19 5 3\nkey:=a: b\n";
const META: &str = "ObjectType = Image\nNDims = 3\nDimSize = 19 5 3\nElementSpacing = 1 2 3\n";

fn attached(header: &str, fields: &str, data: &[u8]) -> Vec<File> {
    one([header.as_bytes(), fields.as_bytes(), data].concat())
}

fn detached(header: &str, fields: &str, data: &[(&str, &[u8])]) -> Vec<File> {
    let data = data.iter().map(|&(name, bytes)| File::new(name, bytes));
    [File::new("header", format!("{header}{fields}"))].into_iter().chain(data).collect()
}

fn spelled(spell: impl Fn(u8) -> String) -> String {
    pattern().into_iter().map(spell).collect()
}

pub fn samples() -> Vec<Vec<File>> {
    let data = pattern();
    let padded = [b"skip", &data[..]].concat();
    let wide: Vec<u8> = data.iter().flat_map(|&value| [0, value]).collect();
    let rgb: Vec<u8> = data.iter().flat_map(|&value| [value; 3]).collect();
    let slices = [("s08.raw", &data[..95]), ("s10.raw", &data[95..190]), ("s12.raw", &data[190..])];
    let bytes = format!("{META}ElementType = MET_UCHAR\n");
    vec![
        attached(NRRD, "encoding: raw\r\n\r\n", &data),
        attached(NRRD, "encoding: raw\nbyteskip: 4\n\n", &padded),
        attached(NRRD, "encoding: raw\nbyte skip: -1\n\n", &padded),
        attached(NRRD, "encoding: gz\nline skip: 1\nbyte skip: 4\n\nskipped\n", &gzip(&padded)),
        attached(NRRD, "encoding: gzip\n\n", &[gzip(&data[..9]), gzip(&data[9..]), vec![0; 7]].concat()),
        attached(NRRD, "encoding: hex\n\n", spelled(|value| format!("{value:02X}\n")).as_bytes()),
        attached(NRRD, "encoding: text\n\n", spelled(|value| format!("{value} ")).as_bytes()),
        detached(NRRD, "encoding: raw\ndata file: ./raw/my scan.raw", &[("my scan.raw", &data)]),
        detached(NRRD, "encoding: gzip\ndatafile: a.raw.gz\n", &[("a.raw.gz", &gzip(&data))]),
        detached(NRRD, "encoding: raw\ndata file: s%02d.raw 8 12 2\n", &slices),
        detached(NRRD, "encoding: raw\ndata file: LIST\ns08.raw\ns10.raw\ns12.raw\n", &slices),
        attached(&bytes, "ElementDataFile = LOCAL\r\n", &data),
        attached(&bytes, "CompressedData = True\nElementDataFile = LOCAL\n", &zlib(&data)),
        attached(&bytes, "ElementNumberOfChannels = 3\nElementDataFile = Local\n", &rgb),
        attached(
            &bytes,
            "BinaryData = False\nElementDataFile = LOCAL\n",
            spelled(|v| format!("{v} ")).as_bytes(),
        ),
        attached(
            META,
            "ElementType = MET_SHORT\nElementByteOrderMSB = True\nElementDataFile = LOCAL\n",
            &wide,
        ),
        detached(&bytes, "HeaderSize = -1\nElementDataFile = a.raw\n", &[("A.RAW", &padded)]),
        detached(&bytes, "CompressedData = True\nElementDataFile = a.zraw\n", &[("a.zraw", &zlib(&data))]),
        detached(&bytes, "ElementDataFile = s%02d.raw 8 12 2\n", &slices),
        detached(&bytes, "ElementDataFile = LIST 2D\ns08.raw\ns10.raw\ns12.raw\n", &slices),
    ]
}

#[test]
fn every_layout_gives_the_pattern() {
    samples().into_iter().for_each(|files| assert_pattern(&open(files)));
}

#[test]
fn a_detached_header_may_be_in_any_encoding() {
    let nrrd = format!("{NRRD}encoding: raw\ndata file: a.raw\n");
    let meta = format!("{META}ElementType = MET_UCHAR\nElementDataFile = a.raw\n");
    for header in [nrrd, meta].iter().flat_map(|header| encodings(header)) {
        assert_pattern(&open(vec![File::new("a.raw", pattern()), File::new("header", header)]));
    }
}

#[test]
fn raw_data_may_look_like_anything() {
    for data in [b"\xff\xfea\0", b"PK\x03\x04", b"\x1f\x8b\x08\0"] {
        let files =
            detached("NRRD0004\ntype: uint8\nsizes: 4\n", "encoding: raw\ndata file: a", &[("a", data)]);
        assert_eq!(values(&open(files)), data.map(f64::from));
    }
}

#[test]
fn a_skip_below_minus_one_is_refused() {
    assert_refused(attached(NRRD, "encoding: raw\nbyte skip: -5\n\n", &pattern()), "skip -5");
}

#[test]
fn companions_are_named() {
    let header = detached(NRRD, "encoding: raw\ndata file: raw/s%d.raw 3 1 -1\n", &[]);
    assert_eq!(companions(&header[0]), ["raw/s3.raw", "raw/s2.raw", "raw/s1.raw"]);
    assert_refused(header, "“raw/s3.raw” is missing");
    assert_refused(
        detached(META, "ElementType = MET_INT\nElementDataFile = a.raw", &[]),
        "“a.raw” is missing",
    );
    assert_refused(fixture("spaced/pair.hdr").split_off(1), "“pair.img” is missing");
    assert_refused(fixture("spaced/pair.img").split_off(1), "“pair.hdr” is missing");
}

#[test]
fn metaimage_has_spacing() {
    let files = attached(META, "ElementType = MET_UCHAR\nElementDataFile = LOCAL\n", &pattern());
    assert_eq!(picture(&open(files)).spacing, Some([1.0, 2.0, 3.0]));
}

/// A map without a signature, as from before 2000, of 3 × 1 × 1 voxels. `words` are set by their offsets.
fn mrc(words: &[(usize, u32)], data: &[u8]) -> Vec<f64> {
    let mut bytes = vec![0; 1024];
    for &(offset, word) in [(0, 3), (4, 1), (8, 1), (64, 1), (68, 2), (72, 3)].iter().chain(words) {
        bytes[offset..offset + 4].copy_from_slice(&word.to_le_bytes());
    }
    values(&open(one([&bytes, data].concat())))
}

#[test]
fn mrc_bytes_are_signed_unless_the_header_says_otherwise() {
    let (data, imod) = ([1, 2, 200], u32::from_le_bytes(*b"IMOD"));
    assert_eq!(mrc(&[], &data), [1.0, 2.0, -56.0]);
    assert_eq!(mrc(&[(152, imod), (156, 1)], &data), [1.0, 2.0, -56.0]);
    assert_eq!(mrc(&[(152, imod)], &data), [1.0, 2.0, 200.0]);
    assert_eq!(mrc(&[(80, 200f32.to_bits())], &data), [1.0, 2.0, 200.0]);
}

#[test]
fn mrc_has_nibbles_and_colours() {
    assert_eq!(mrc(&[(12, 101)], &[0x21, 0x0f]), [1.0, 2.0, 15.0]);
    assert_eq!(mrc(&[(12, 16)], &[100, 0, 0, 0, 100, 0, 0, 0, 100]), [30.0, 59.0, 11.0]);
}
