//! The default rule on the values that ordinary programs write, and what is said of it.

use voxcup_formats::{Choice, File, Filter, Kind, Rule, Source};

use crate::fixtures::fixture;
use crate::support::{indices, npy, one, open, picture, select};

const SIZE: [usize; 3] = [24, 24, 8];

fn volume(mut value: impl FnMut([usize; 3]) -> f64) -> Source {
    open(one(npy("24, 24, 8", &indices(SIZE).map(&mut value).collect::<Vec<_>>())))
}

fn in_ball([x, y, z]: [usize; 3]) -> bool {
    x.abs_diff(12).pow(2) + y.abs_diff(12).pow(2) + (2 * z).abs_diff(7).pow(2) < 40
}

fn ball() -> Vec<u8> {
    indices(SIZE).map(|voxel| in_ball(voxel).into()).collect()
}

#[track_caller]
fn assert_said(source: &Source, words: &str) {
    let notes = source.select(&Choice::default()).unwrap().notes.join(" ");
    assert!(notes.contains(words), "no “{words}” in “{notes}”");
}

/// Two noisy classes.
fn scan(dark: i32, light: i32) -> impl FnMut([usize; 3]) -> f64 {
    let mut random = fastrand::Rng::with_seed(1);
    move |voxel| f64::from(if in_ball(voxel) { light } else { dark } + random.i32(-20..=20))
}

#[test]
fn a_guessed_threshold_is_said_with_its_number_and_a_given_one_is_not() {
    let source = volume(scan(50, 179));
    assert_said(&source, "above 114.5");
    let mut choice = Choice::default();
    choice.rule = Some(Filter::Above(100.0));
    assert_eq!(source.select(&choice).unwrap().notes, [""; 0]);
}

#[test]
fn hot_and_dead_pixels_do_not_capture_the_threshold() {
    let places: [fn([usize; 3]) -> bool; 3] = [
        |voxel| voxel == [12, 12, 3],
        |[x, y, _]| [x, y] == [12, 12],
        |[x, y, z]| x / 2 == 6 && y == 12 && z == 3,
    ];
    for (is_hot, hot) in places.into_iter().flat_map(|place| [(place, 65535.0), (place, 1e30)]) {
        let mut usual = scan(300, 700);
        let source = volume(|voxel| if is_hot(voxel) && in_ball(voxel) { hot } else { usual(voxel) });
        assert_eq!(picture(&source).data, ball());
        assert_said(&source, "hot pixels");
    }
    let mut usual = scan(300, 700);
    assert_eq!(picture(&volume(|voxel| if voxel == [3, 3, 3] { -1e6 } else { usual(voxel) })).data, ball());
}

#[test]
fn a_small_bright_object_is_no_hot_pixel() {
    let mut noise = scan(100, 100);
    let source = volume(|voxel| noise(voxel) + if voxel.map(|x| x / 2) == [1; 3] { 5000.0 } else { 0.0 });
    assert_eq!(picture(&source).black_voxels().count(), 8);
}

#[test]
fn padding_around_the_field_of_view_is_ignored_except_by_the_plain_rule() {
    for (padding, air, body) in [(-2000.0, -1000, 40), (-3024.0, -1000, 40), (0.0, 5000, 6000)] {
        let mut usual = scan(air, body);
        let in_view = |[x, y, _]: [usize; 3]| (2 * x).abs_diff(23).pow(2) + (2 * y).abs_diff(23).pow(2) < 500;
        let source = volume(|voxel| if in_view(voxel) { usual(voxel) } else { padding });
        assert_eq!(picture(&source).data, ball());
        assert_said(&source, &format!("padding of {padding}"));
        let mut choice = Choice::default();
        choice.plain = Some(true);
        assert_eq!(
            source.select(&choice).unwrap().picture.data,
            indices(SIZE).map(|v| u8::from(in_view(v))).collect::<Vec<_>>()
        );
    }
}

#[test]
fn the_background_of_a_masked_object_is_no_padding() {
    let mut tissue = scan(0, 700);
    assert_eq!(
        picture(&volume(|v| if in_ball(v) { tissue(v) + (v[0] % 2 * 200) as f64 } else { 0.0 })).data,
        ball()
    );
}

#[test]
fn a_label_that_marks_what_to_ignore_is_left_out_or_named() {
    let labels = |ignored: f64| {
        volume(move |v| {
            if in_ball(v) {
                (1 + v[0] % 2) as f64
            } else if v[0] < 3 {
                ignored
            } else {
                0.0
            }
        })
    };
    for ignored in [-1.0, -100.0] {
        assert_eq!(picture(&labels(ignored)).data, ball());
        assert_said(&labels(ignored), &format!("label {ignored}"));
    }
    assert_said(&labels(255.0), "label 255");
}

/// The fixture's 285 bytes, replaced by these over and over.
fn refilled(name: &str, stored: &[u8], patch: impl Fn(&mut [u8])) -> Source {
    let mut files = fixture(name);
    let bytes = &mut files[0].bytes;
    patch(bytes);
    let start = bytes.len() - 285;
    bytes[start..].iter_mut().zip(stored.iter().cycle()).for_each(|(byte, &value)| *byte = value);
    open(files)
}

#[test]
fn scaled_values_next_to_whole_numbers_are_those_labels() {
    let scaled = |stored: &[u8]| {
        refilled("spaced/one.nii", stored, |bytes| {
            bytes[112..120].copy_from_slice([(4f32 / 255.0).to_le_bytes(), [0; 4]].as_flattened())
        })
    };
    let labels = scaled(&[0, 64, 127, 191, 255]);
    assert_eq!(
        labels.info().labels.iter().map(|label| label.value).collect::<Vec<_>>(),
        [0.0, 1.0, 2.0, 3.0, 4.0]
    );
    assert_eq!(select(&labels, Rule::Label(2.0)).data[..5], [0, 0, 1, 0, 0]);
    assert_eq!(scaled(&[0, 62, 127, 191, 255]).info().kind, Kind::Grey);
}

#[test]
fn in_signed_bytes_the_least_is_the_background() {
    let source = refilled("signed/int8.mrc", &[128, 129, 130, 135, 0], |_| {});
    assert_eq!(picture(&source).data[..5], [0, 1, 1, 1, 1]);
}

#[test]
fn jpeg_is_never_a_label_map() {
    for name in ["figure/grey.jpg", "figure/jpeg.tif"] {
        assert_ne!(open(fixture(name)).info().kind, Kind::Labels, "{name}");
    }
}

#[test]
fn in_perseus_the_shape_is_the_low_values() {
    for values in ["0.1 10 0.7 11 10", "0.1 inf 0.7 inf inf", "1 -1 8 -1 -1", "0 1 0 1 1"] {
        let source = open(one(format!("1\n5\n{}\n", values.replace(' ', "\n"))));
        assert_eq!(picture(&source).data, [1, 0, 1, 0, 0], "{values}");
    }
    assert_eq!(select(&open(one("1\n2\n3\ninf\n")), Rule::Above(0.0)).data, [1, 0]);
}

#[test]
fn values_near_100_are_not_text() {
    let words: Vec<u8> =
        (0..600u16).flat_map(|n| (if n % 50 == 7 { 32 } else { 97 + n % 9 }).to_le_bytes()).collect();
    let header = b"NDims = 1\nDimSize = 600\nElementType = MET_USHORT\nElementDataFile = LOCAL\n";
    for file in [File::new("a.mha", [&header[..], &words].concat()), File::new("a_600x1x1_uint16.raw", words)]
    {
        assert_eq!(open(vec![file]).info().size, Some([600, 1, 1]));
    }
}

#[test]
fn a_band_is_strict_and_labels_unite() {
    let source = open(one(npy("6,", &[0.0, 1.0, 2.0, 3.0, 4.0, f64::NAN])));
    let data = |rule, invert| {
        let mut choice = Choice::default();
        (choice.rule, choice.invert) = (Some(rule), Some(invert));
        source.select(&choice).map(|selected| selected.picture.data)
    };
    assert_eq!(data(Filter::Band([1.0, 4.0]), false).unwrap(), [0, 0, 1, 1, 0, 0]);
    assert_eq!(data(Filter::Labels(vec![4.0, 1.0]), false).unwrap(), [0, 1, 0, 0, 1, 0]);
    assert_eq!(data(Filter::Labels(vec![4.0, 1.0]), true).unwrap(), [1, 0, 1, 1, 0, 0]);
    assert!(data(Filter::Band([4.0, 1.0]), false).is_err());
}
