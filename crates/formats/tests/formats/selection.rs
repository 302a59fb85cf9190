//! From values to a picture: the defaults and the rules.

use voxcup_formats::{Kind, Rule, Selection, Source};

use crate::support::{indices, npy, one, open, picture, select};

fn row(values: &[f64]) -> Source {
    open(one(npy(&format!("{},", values.len()), values)))
}

#[test]
fn thresholds_are_strict_and_nan_is_always_white() {
    let source = row(&[f64::NEG_INFINITY, -0.0, 1.0, 2.5, f64::INFINITY, f64::NAN]);
    for (rule, black, inverse) in [
        (Rule::NonZero, [1, 0, 1, 1, 1, 0], [0, 1, 0, 0, 0, 0]),
        (Rule::Above(1.0), [0, 0, 0, 1, 1, 0], [1, 1, 1, 0, 0, 0]),
        (Rule::Below(1.0), [1, 1, 0, 0, 0, 0], [0, 0, 1, 1, 1, 0]),
        (Rule::Label(2.5), [0, 0, 0, 1, 0, 0], [1, 1, 1, 0, 1, 0]),
    ] {
        assert_eq!(select(&source, rule).data, black);
        let selection = Selection { rule: Some(rule), invert: Some(true), ..Selection::default() };
        assert_eq!(source.picture(&selection).unwrap().data, inverse);
    }
}

#[test]
fn a_decimal_means_the_single_precision_number_that_stores_it() {
    let header = b"NRRD0004\ntype: float\nsizes: 2\nendian: big\nencoding: raw\n\n";
    let source = open(one([&header[..], &0.1f32.to_be_bytes(), &0.7f32.to_be_bytes()].concat()));
    assert_eq!(select(&source, Rule::Label(0.1)).data, [1, 0]);
    assert_eq!(select(&source, Rule::Above(0.1)).data, [0, 1]);
    assert_eq!(select(&source, Rule::Below(0.7)).data, [1, 0]);
}

#[test]
fn long_arrays_of_narrow_types_follow_the_same_rules() {
    let values: Vec<i16> = (0..70_000).map(|index| (index % 2001 - 1000) as i16).collect();
    let header = b"NRRD0004\ntype: short\nsizes: 700 100\nendian: little\nencoding: raw\n\n".to_vec();
    let source = open(one([header, values.iter().flat_map(|value| value.to_le_bytes()).collect()].concat()));
    assert_eq!(
        select(&source, Rule::Below(-3.0)).data,
        values.iter().map(|&v| u8::from(v < -3)).collect::<Vec<_>>()
    );
    let histogram = source.info().histogram.as_ref().unwrap();
    assert_eq!((histogram.min, histogram.max, histogram.counts.iter().sum()), (-1000.0, 1000.0, 70_000u32));
}

#[test]
fn masks_and_label_maps_give_their_non_zero_voxels() {
    let patches: Vec<f64> =
        indices([20, 600, 1]).map(|[x, y, _]| if x < 5 { 0.0 } else { y as f64 }).collect();
    for (values, kind) in [
        (&[0.0, 0.0][..], Kind::Mask),
        (&[7.0, 7.0], Kind::Mask),
        (&[0.0, 0.5, 0.0], Kind::Mask),
        (&[0.0, 85.0, 170.0], Kind::Labels),
        (&patches, Kind::Labels),
    ] {
        let source = row(values);
        assert_eq!((source.info().kind, source.info().rule), (kind, Some(Rule::NonZero)));
    }
}

#[test]
fn labels_without_a_zero_are_not_all_black() {
    assert_eq!(picture(&row(&[1.0, 2.0, 2.0])).data, [0, 1, 1]);
}

#[test]
fn a_hot_pixel_does_not_squash_the_histogram() {
    let values: Vec<f64> = (0..5000).map(|index| f64::from(index % 100)).chain([65535.0]).collect();
    let histogram = row(&values).info().histogram.clone().unwrap();
    assert_eq!((histogram.max, histogram.start, histogram.width), (65535.0, -0.5, 1.0));
    assert_eq!(histogram.counts, [50; 100]);
}

#[test]
fn a_slow_gradient_is_grey() {
    let ramp: Vec<f64> = indices([500, 4, 1]).map(|[x, _, _]| (x / 10) as f64).collect();
    assert_eq!(row(&ramp).info().rule, Some(Rule::Above(24.5)));
}

#[test]
fn otsus_threshold_leaves_the_least_variance_within_the_classes() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..50 {
        let mut bump = |centre: i32| f64::from(centre + random.i32(-40..40) + random.i32(-40..40));
        let values: Vec<f64> = (0..300).map(|index| bump(if index % 3 == 0 { 90 } else { -20 })).collect();
        let scatter = |class: Vec<f64>| {
            let mean = class.iter().sum::<f64>() / class.len() as f64;
            class.iter().map(|value| (value - mean).powi(2)).sum::<f64>()
        };
        let within = |threshold: f64| {
            let (dark, light) = values.iter().partition(|&&value| value <= threshold);
            scatter(dark) + scatter(light)
        };
        let Some(Rule::Above(threshold)) = row(&values).info().rule else { panic!("no threshold") };
        assert!(values.iter().all(|&other| within(threshold) <= within(other) + 1e-6));
        let scaled: Vec<f64> = values.iter().map(|value| value * 1.7e-5).collect();
        assert_eq!(picture(&row(&scaled)), picture(&row(&values)));
    }
}

#[test]
fn a_choice_that_cannot_apply_is_refused() {
    let threshold = Selection { rule: Some(Rule::Above(1.0)), ..Selection::default() };
    assert!(open(one("0 0 0")).picture(&threshold).unwrap_err().to_string().contains("threshold"));
    let resolution = Selection { resolution: Some(8.0), ..Selection::default() };
    assert!(row(&[1.0]).picture(&resolution).unwrap_err().to_string().contains("meshes"));
}
