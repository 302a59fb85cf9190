//! Which images make a stack, and in what order.

use voxcup_formats::{File, Source};

use crate::support::{assert_noted, assert_refused, open, part, values};

fn png(depth: png::BitDepth, row: &[u8]) -> Vec<u8> {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, 1, 1);
    encoder.set_depth(depth);
    encoder.write_header().unwrap().write_image_data(row).unwrap();
    bytes
}

/// A pixel for each name, which holds its place in the list. They are given backwards.
fn files(names: &str) -> Vec<File> {
    let file =
        |(name, value): (&str, u8)| File::new(&format!("{name}.png"), png(png::BitDepth::Eight, &[value]));
    let mut files: Vec<File> = names.split(' ').zip(0..).map(file).collect();
    files.reverse();
    files
}

fn order(source: &Source) -> Vec<usize> {
    values(source).into_iter().map(|value| value as usize).collect()
}

#[test]
fn numbers_sort_as_signed_decimals_unless_every_name_has_the_hyphen() {
    for names in [
        "s_-10 s_-2 s_0 s_9 s_10",
        "-1.5 -0.5 0.5 +1.5 10.5",
        "z_10.0mm z_10.25mm z_10.5mm z_10.75mm z_11mm",
        "slice-1 slice-2 slice-3 slice-9 slice-10",
        "slice--2 slice--1 slice-0 slice-1 slice-2",
        "v1.1 v1.2 v1.9 v1.10 v1.11",
        "a_1_0.5 a_2_0.4 a_3_0.3 a_4_0.2 a_5_0.1",
        "12_00_58 12_00_59 12_01_00 12_01_01 12_01_02",
        "a b c2 d e",
    ] {
        assert_eq!(order(&open(files(names))), [0, 1, 2, 3, 4], "{names}");
    }
}

#[test]
fn the_largest_family_is_the_stack() {
    let source = open(files("s1 s2 s3 s_max preview small/s1 small/s2"));
    assert_eq!(order(&source), [0, 1, 2]);
    assert_noted(&source, "“preview.png”");
    assert_refused(files("red1 red2 green1 green2"), "“green#.png”, “red#.png”");
    assert_eq!(order(&part(files("red1 red2 green1 green2"), "green#.png").unwrap()), [2, 3]);
}

#[test]
fn channels_are_not_interleaved() {
    for names in [
        "z1_c1 z2_c1 z1_c2 z2_c2",
        "ch00_1 ch00_2 ch01_1 ch01_2",
        "t1_z1 t1_z2 t2_z1 t2_z2",
        "a1_1 a2_1 a1_2 a2_2",
    ] {
        assert_eq!(order(&open(files(names))), [0, 1], "{names}");
        assert_noted(&open(files(names)), "channels");
        assert_eq!(order(&part(files(names), "1").unwrap()), [2, 3], "{names}");
    }
}

#[test]
fn mixed_depths_are_widened() {
    use png::BitDepth::{Eight, One, Sixteen};
    let stack = |byte: u8, word: u16| {
        let slices =
            [png(One, &[0x80]), png(One, &[0]), png(Eight, &[byte]), png(Sixteen, &word.to_be_bytes())];
        order(&open(
            slices.into_iter().zip(0..).map(|(bytes, z)| File::new(&format!("{z}.png"), bytes)).collect(),
        ))
    };
    assert_eq!(stack(7, 3000), [3000, 0, 7, 3000]);
    assert_eq!(stack(200, 60000), [60000, 0, 51400, 60000]);
}
