//! The pattern that the test files hold, and shorthands for reading it back.

use std::io::Write;

use voxcup_formats::{File, Mask, Options, Part, Result, Rule, Selection, Source, read, read_with};

pub const SIZE: [usize; 3] = [19, 5, 3];

/// The pattern of `fixtures/make.py`, with x fastest. No swap or flip of the axes preserves it.
pub fn pattern() -> Vec<u8> {
    indices(SIZE).map(|[x, y, z]| ((7 * x + 13 * y + 29 * z) % 101) as u8).collect()
}

pub fn indices([nx, ny, nz]: [usize; 3]) -> impl Iterator<Item = [usize; 3]> {
    (0..nx * ny * nz).map(move |index| [index % nx, index / nx % ny, index / nx / ny])
}

pub fn one(bytes: impl Into<Vec<u8>>) -> Vec<File> {
    vec![File::new("file", bytes)]
}

#[track_caller]
pub fn open(files: Vec<File>) -> Source {
    let name = files[0].name.clone();
    read(files).unwrap_or_else(|error| panic!("{name}: {error}"))
}

pub fn part(files: Vec<File>, name: &str) -> Result<Source> {
    let mut options = Options::default();
    options.part = Some(Part::Name(name.into()));
    read_with(files, &options)
}

#[track_caller]
pub fn picture(source: &Source) -> Mask {
    source.picture(&Selection::default()).unwrap()
}

#[track_caller]
pub fn select(source: &Source, rule: Rule) -> Mask {
    source.picture(&Selection { rule: Some(rule), ..Selection::default() }).unwrap()
}

/// Every voxel's value, found by selecting each label in turn.
pub fn values(source: &Source) -> Vec<f64> {
    let mut values = vec![f64::NAN; picture(source).data.len()];
    for label in &source.info().labels {
        let mask = select(source, Rule::Label(label.value));
        values
            .iter_mut()
            .zip(mask.data)
            .filter(|pair| pair.1 != 0)
            .for_each(|(value, _)| *value = label.value);
    }
    values
}

#[track_caller]
pub fn assert_pattern(source: &Source) {
    assert_eq!(source.info().size, Some(SIZE));
    assert_eq!(values(source), pattern().into_iter().map(f64::from).collect::<Vec<_>>());
}

#[track_caller]
pub fn assert_noted(source: &Source, words: &str) {
    let notes = &source.info().notes;
    assert!(notes.iter().any(|note| note.contains(words)), "no “{words}” in {notes:?}");
}

#[track_caller]
pub fn assert_refused(files: Vec<File>, cause: &str) {
    match read(files).and_then(|source| source.picture(&Selection::default())) {
        Ok(mask) => panic!("read as {:?}, not refused for “{cause}”", mask.size),
        Err(error) => assert!(error.to_string().contains(cause), "no “{cause}” in “{error}”"),
    }
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

pub fn zlib(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::ZlibEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

pub fn zip(files: &[File]) -> Vec<u8> {
    let mut writer = zip::ZipWriter::new(std::io::Cursor::new(Vec::new()));
    for file in files {
        writer.start_file(&file.name, zip::write::SimpleFileOptions::default()).unwrap();
        writer.write_all(&file.bytes).unwrap();
    }
    writer.finish().unwrap().into_inner()
}

/// An array of doubles in Fortran order, whatever shape its header claims.
pub fn npy(shape: &str, values: &[f64]) -> Vec<u8> {
    let header = format!("{{'descr': '<f8', 'fortran_order': True, 'shape': ({shape}), }}\n");
    let data: Vec<u8> = values.iter().flat_map(|value| value.to_le_bytes()).collect();
    [b"\x93NUMPY\x01\x00", &(header.len() as u16).to_le_bytes()[..], header.as_bytes(), &data].concat()
}

/// The same text as other systems save it.
pub fn encodings(text: &str) -> Vec<Vec<u8>> {
    let marked = format!("\u{feff}{}", text.replace('\n', "\r\n"));
    vec![
        text.into(),
        text.trim_end().into(),
        text.replace('\n', "\r").into(),
        text.replace('\n', " \t\n").into(),
        marked.clone().into(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
        gzip(marked.as_bytes()),
    ]
}
