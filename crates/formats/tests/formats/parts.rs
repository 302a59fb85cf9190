//! Files with several parts, DICOM's series, and raw data.

use voxcup_formats::{Endian, File, Options, Question, read, read_with};

use crate::fixtures::fixture;
use crate::support::{
    SIZE, assert_noted, assert_pattern, assert_refused, gzip, npy, one, open, part, pattern, picture, values,
    zip,
};

#[test]
fn a_part_may_be_a_later_volume_channel_or_array() {
    let other: Vec<f64> = pattern().into_iter().map(|value| f64::from(100 - value)).collect();
    let series =
        ["spaced/series.nii", "spaced/series.mgz", "grey/series.nrrd", "grey/stack.mrc", "grey/series.tif"];
    for name in
        series.into_iter().chain(["spaced/layers.nrrd", "spaced/hyperstack.tif", "spaced/channels.ome.tif"])
    {
        assert_eq!(values(&part(fixture(name), "1").unwrap()), other, "{name}");
        assert!(part(fixture(name), "9").err().unwrap().to_string().contains("no part “9”"), "{name}");
    }
    for name in ["spaced/cells.vtk", "spaced/ascii.vtk", "spaced/inline.vti", "spaced/pieces.vti"] {
        assert_eq!(values(&part(fixture(name), "other").unwrap()), other, "{name}");
    }
    assert_pattern(&part(fixture("grey/struct.mat"), "scan.v").unwrap());
    assert_pattern(&part(fixture("spaced/one.nii"), "0").unwrap());
    assert!(part(fixture("spaced/one.nii"), "liver").err().unwrap().to_string().contains("one piece"));
}

#[test]
fn several_arrays_are_a_question() {
    let array = |name: &str, value: f64| File::new(name, npy("2, 2, 2", &[value; 8]));
    let archive = || {
        one(zip(&[array("ct.npy", 1.0), array("mask.npy", 2.0), File::new("step.npy", npy("1,", &[1.0]))]))
    };
    let names = vec!["ct".into(), "mask".into()];
    assert_eq!(read(archive()).err().unwrap().question(), Some(&Question::Part { names }));
    assert_eq!(values(&part(archive(), "mask").unwrap()), [2.0; 8]);
    assert!(part(archive(), "liver").err().unwrap().to_string().contains("“ct”, “mask”"));
}

pub fn segmentation() -> Vec<File> {
    let segment = |n, name, layer, label| {
        format!("Segment{n}_Name:={name}\nSegment{n}_Layer:={layer}\nSegment{n}_LabelValue:={label}\n")
    };
    let segments = [segment(0, "ribs", 0, 1), segment(1, "lung", 0, 2), segment(2, "a ball", 1, 1)].concat();
    one(format!(
        "NRRD0004\ntype: uchar\nsizes: 2 4 1 1\nkinds: list domain domain domain\nencoding: text\n{segments}\n1 0 2 1 0 1 0 0\n"
    ))
}

#[test]
fn a_segmentation_is_the_union_of_its_segments() {
    assert_eq!(values(&open(segmentation())), [1.0, 2.0, 3.0, 0.0]);
    assert_eq!(picture(&part(segmentation(), "lung").unwrap()).data, [0, 1, 0, 0]);
    assert_eq!(picture(&part(segmentation(), "a ball").unwrap()).data, [0, 1, 1, 0]);
    // This segment has no frame in the middle slice.
    let core: Vec<u8> =
        pattern().iter().enumerate().map(|(at, &value)| u8::from(value > 75 && at / 95 != 1)).collect();
    assert_eq!(picture(&part(fixture("mask/segmentation.dcm"), "core").unwrap()).data, core);
}

/// The slice of the fixture's series that has this z, moved to another place or renumbered.
fn slice(z: usize, from: &str, to: &str) -> File {
    let mut archive =
        ::zip::ZipArchive::new(std::io::Cursor::new(fixture("spaced/dicom-series.zip").remove(0).bytes))
            .unwrap();
    let mut bytes = Vec::new();
    std::io::copy(&mut archive.by_name(&format!("Doe/{}/IM", 2 - z)).unwrap(), &mut bytes).unwrap();
    let at = bytes.windows(from.len()).position(|window| window == from.as_bytes()).unwrap();
    bytes[at..at + to.len()].copy_from_slice(to.as_bytes());
    File::new(&format!("{z}{to}"), bytes)
}

#[test]
fn of_several_dicom_series_the_longest_is_taken_and_nothing_names_the_patient() {
    let source = open(fixture("spaced/dicom-series.zip"));
    assert_noted(&source, "longest of 2 series. Left out: 19 × 4 × 1");
    assert_eq!(source.details().parts, ["Scan", "Scout"]);
    assert!(!format!("{:?}{:?}", source.info(), source.details()).contains("Doe"));
    assert_eq!(part(fixture("spaced/dicom-series.zip"), "scout").unwrap().info().size, Some([19, 4, 1]));
}

#[test]
fn dicom_slices_that_are_missing_repeated_or_unplaced_are_told() {
    let kept = |z| slice(z, "Scan", "Scan");
    assert_noted(&open(vec![kept(0), kept(1), slice(2, "-4.0", "-6.0")]), "from 2 to 4 mm apart");
    assert_pattern(&open(vec![kept(0), kept(1), kept(1), kept(2)]));
    let unplaced = open((0..3).map(|z| slice(z, "\\7.0", "\\?")).collect());
    assert_noted(&unplaced, "instance numbers");
    assert_eq!(values(&unplaced)[..95], values(&open(vec![kept(2)])));
    let mut cut = kept(1);
    cut.bytes.truncate(cut.bytes.len() - 9);
    assert_refused(vec![kept(0), cut, kept(2)], "1Scan: The file is cut short");
}

#[test]
fn without_a_decoder_jpeg_2000_and_jpeg_ls_are_named() {
    assert_refused(fixture("coded/2000-signed.dcm"), "JPEG 2000");
    assert_refused(fixture("coded/ls.dcm"), "JPEG-LS");
}

#[test]
fn raw_data_take_their_layout_from_the_name_or_the_options() {
    let words: Vec<u8> = pattern().into_iter().flat_map(|value| [0, value]).collect();
    assert_pattern(&open(vec![File::new("Rock_19X5x3_UInt8.raw.gz", gzip(&pattern()))]));
    assert_noted(&open(vec![File::new("rock19x5x3.raw", pattern())]), "type was guessed");
    assert_refused(vec![File::new("rock_19x5x4_uint8.raw", pattern())], "take 380 bytes. The file has 285");
    assert_refused(vec![File::new("rock_9000x9000x9000_uint8.raw", pattern())], "limit");

    let file = || vec![File::new("rock.raw", words.clone())];
    assert_eq!(read(file()).err().unwrap().question(), Some(&Question::Layout { length: 570 }));
    let mut options = Options::default();
    (options.size, options.r#type, options.endian) =
        (Some(SIZE.map(|side| side as u64)), Some("int16".into()), Some(Endian::Big));
    assert_pattern(&read_with(file(), &options).unwrap());
    assert!(
        read_with(fixture("spaced/one.nii"), &options).err().unwrap().to_string().contains("this is NIfTI")
    );
}

#[test]
fn samples_are_the_scaled_values_in_a_type_that_holds_them() {
    let samples = |name| open(fixture(name)).samples().unwrap();
    assert_eq!((&*samples("spaced/one.nii").r#type, samples("spaced/one.nii").bytes), ("uint8", pattern()));
    let words: Vec<u8> =
        pattern().into_iter().flat_map(|value| (i16::from(value) - 50).to_le_bytes()).collect();
    for name in ["signed/scaled.nii", "signed/int64.npy", "signed/twelve-bit.dcm"] {
        assert_eq!((&*samples(name).r#type, &samples(name).bytes), ("int16", &words), "{name}");
    }
    assert_eq!(samples("signed/float16.npy").r#type, "float32");
}
