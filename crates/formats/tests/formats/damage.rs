//! Valid files of every format, cut short and mutated, give a result or a message and never a panic.
//! `VOXCUP_MUTATIONS` raises the number of mutations of each file, for a longer search.

use std::panic::catch_unwind;

use fastrand::Rng;
use voxcup_formats::{File, Kind, Mask, Result, Selection, companions, read};

use crate::{facets, fixtures, headers, meshes, parts, scenes, texts, voxel_art};

const NUMBERS: [&str; 10] = [
    "0",
    "-1",
    "1e999",
    "nan",
    "65536",
    "2147483648",
    "-9223372036854775808",
    "18446744073709551615",
    "1e-320",
    "é",
];

fn binary_samples() -> Vec<Vec<File>> {
    let fixtures =
        ["grey", "signed", "mask", "flat", "spaced", "figure"].into_iter().flat_map(fixtures::folder);
    fixtures.chain(voxel_art::samples()).collect()
}

fn samples() -> Vec<Vec<File>> {
    let texts = [headers::samples(), texts::samples(), facets::samples(), vec![parts::segmentation()]];
    [binary_samples(), texts.concat(), meshes::samples(), scenes::samples()].concat()
}

fn attempt(files: Vec<File>) -> Result<Option<Mask>> {
    files.iter().for_each(|file| drop(companions(file)));
    let source = read(files)?;
    if source.info().kind == Kind::Complex {
        return Ok(None);
    }
    let mask = source
        .picture(&Selection { resolution: source.info().resolution.map(|_| 9.0), ..Selection::default() })?;
    assert_eq!(mask.data.len(), mask.size.iter().product::<usize>());
    Ok(Some(mask))
}

fn mutate(bytes: &mut Vec<u8>, random: &mut Rng) {
    if bytes.is_empty() {
        return;
    }
    // Headers are where a change does the most harm.
    let reach = if random.bool() { bytes.len().min(256) } else { bytes.len() };
    let at = random.usize(..reach);
    let end = bytes.len().min(at + random.usize(1..=8));
    match random.u8(..7) {
        0 => bytes[at] ^= 1 << random.u8(..8),
        1 => bytes[at] = random.u8(..),
        2 => bytes[at] = random.u8(..10),
        3 => bytes[at..end].fill([0, 0x7f, 0x80, 0xff][random.usize(..4)]),
        4 => drop(bytes.drain(at..end)),
        5 => drop(bytes.splice(at..at, bytes[at..end].to_vec())),
        _ => {
            let start = at + bytes[at..].iter().take_while(|byte| !byte.is_ascii_digit()).count();
            let digits = bytes[start..].iter().take_while(|byte| byte.is_ascii_digit()).count();
            bytes.splice(start..start + digits, NUMBERS[random.usize(..NUMBERS.len())].bytes());
        }
    }
}

#[test]
fn mutated_files_never_panic() {
    let mutations = std::env::var("VOXCUP_MUTATIONS").map_or(200, |count| count.parse().unwrap());
    let mut panics = Vec::new();
    for (index, sample) in samples().into_iter().enumerate() {
        for seed in 0..mutations {
            let (mut files, mut random) = (sample.clone(), Rng::with_seed(seed << 16 | index as u64));
            let victim = &mut files[random.usize(..sample.len())].bytes;
            (0..random.u8(1..=3)).for_each(|_| mutate(victim, &mut random));
            if catch_unwind(|| attempt(files)).is_err() {
                panics.push(format!("sample {index} ({}), seed {seed}", sample[0].name));
            }
        }
    }
    assert_eq!(panics, [""; 0]);
}

/// Each sample's files with the last cut to many lengths.
fn cuts(sample: &[File]) -> impl Iterator<Item = Vec<File>> {
    let length = sample[sample.len() - 1].bytes.len();
    (0..length).filter(move |&cut| cut < 24 || cut + 24 > length || cut % 17 == 0).map(move |cut| {
        let mut files = sample.to_vec();
        files[sample.len() - 1].bytes.truncate(cut);
        files
    })
}

#[test]
fn cut_files_never_panic() {
    for files in samples().iter().flat_map(|sample| cuts(sample)) {
        assert!(attempt(files).err().is_none_or(|error| error.to_string().ends_with('.')));
    }
}

/// Text that is cut between two lines may be a valid file. Binary formats know their length.
#[test]
fn a_cut_binary_file_is_refused_unless_the_picture_is_all_there() {
    for sample in binary_samples().iter().filter(|sample| !sample[0].name.contains("ascii")) {
        let whole = attempt(sample.clone()).unwrap();
        for files in cuts(sample) {
            let length = files[files.len() - 1].bytes.len();
            assert!(
                attempt(files).ok().is_none_or(|mask| mask == whole),
                "{} cut to {length}",
                sample[0].name
            );
        }
    }
}
