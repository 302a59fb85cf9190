//! From the files that were given to a source: unpacking them, and reading those that were chosen.

use crate::choose::{Chosen, choose};
use crate::compression::Compression;
use crate::context::Context;
use crate::error::{Result, refuse};
use crate::file::File;
use crate::foreign;
use crate::format::Format;
use crate::limits::{self, MAX_NESTING, MAX_PARTS};
use crate::options::Options;
use crate::read::{dicom, gltf, image, metaimage, nifti, nrrd, raw, three_mf, zip};
use crate::source::{Content, Source};
use crate::text;

/// Reads one file, a header with its data, or the slices of a stack, packed or not.
pub fn read(files: Vec<File>) -> Result<Source> {
    read_with(files, &Options::default())
}

/// The same, with a part, the layout of raw data, or as a complex.
pub fn read_with(files: Vec<File>, options: &Options) -> Result<Source> {
    let alone = files.len() == 1;
    let given = files.first().map(|file| file.name.clone()).unwrap_or_default();
    let files = unpack(files, options)?;
    let mut context = Context::new(options);
    match choose(&files, &mut context)? {
        Chosen::One(file, format) => {
            let content = format.read(file, &files, &mut context);
            content.and_then(|content| Source::new(format.name(), content, context)).map_err(|error| {
                if alone && given.starts_with(&file.name) { error } else { error.in_file(&file.name) }
            })
        }
        Chosen::Slices(slices, format) => {
            let volume = image::stack(&slices, &mut context)?;
            Source::new(&format!("{} slices", format.name()), Content::Volume(volume), context)
        }
        Chosen::Dicom(images) => {
            let volume = dicom::read(&images, &mut context)?;
            Source::new(Format::Dicom.name(), Content::Volume(volume), context)
        }
    }
}

/// The files that `file` cannot be read without, as paths relative to its folder.
pub fn companions(file: &File) -> Vec<String> {
    let mut names = data_files(&file.bytes);
    names.extend(nifti::other_half(file));
    names
}

fn data_files(header: &[u8]) -> Vec<String> {
    // A header is short, so there is no need to decode a long file whole.
    let head = |length: usize| in_one_encoding(header[..header.len().min(length)].to_vec());
    let names = match Format::by_signature(&head(1 << 12)) {
        Some(Format::Nrrd) => nrrd::data_files(&head(1 << 23)),
        Some(Format::MetaImage) => metaimage::data_files(&head(1 << 23)),
        _ if gltf::recognise(header) => gltf::data_files(header),
        _ => return Vec::new(),
    };
    names.unwrap_or_default()
}

/// A signature comes before any guess at the encoding of text.
fn in_one_encoding(bytes: Vec<u8>) -> Vec<u8> {
    let is_marked = bytes.starts_with("\u{feff}".as_bytes());
    if !is_marked && Format::by_signature(&bytes).is_some() { bytes } else { text::normalise(bytes) }
}

/// Opens archives and compressed files, layer by layer, and brings text into one encoding.
fn unpack(mut files: Vec<File>, options: &Options) -> Result<Vec<File>> {
    for _ in 0..=MAX_NESTING {
        if files.len() > MAX_PARTS {
            refuse!("There are more files than the limit of {MAX_PARTS}.");
        }
        files.iter().try_for_each(|file| foreign::check_member(&file.name))?;
        if files.len() > 1 {
            files.retain(|file| !file.is_clutter());
        }
        let mut total: u64 = files.iter().map(|file| file.bytes.len() as u64).sum();
        limits::checked_bytes(total)?;
        // The data of a detached header may look like anything, and the header knows their encoding.
        let is_data = data_of_headers(&files);
        let (mut opened, mut changed) = (Vec::new(), false);
        for (file, is_data) in files.into_iter().zip(is_data) {
            if is_data || raw::fits(&file, options) {
                opened.push(file);
            } else if let Some(members) = members(&file, total)? {
                total += members.iter().map(|member| member.bytes.len() as u64).sum::<u64>();
                total -= file.bytes.len() as u64;
                limits::checked_bytes(total)?;
                opened.extend(members);
                changed = true;
            } else if raw::may_be(&file, options) {
                opened.push(file);
            } else {
                opened.push(File { bytes: in_one_encoding(file.bytes), ..file });
            }
        }
        if !changed {
            return Ok(opened);
        }
        files = opened;
    }
    refuse!("Archives are nested deeper than the limit of {MAX_NESTING}.")
}

/// For each file, whether a header among them names it.
pub(crate) fn data_of_headers(files: &[File]) -> Vec<bool> {
    let mut named = std::collections::BTreeSet::new();
    for header in files.iter().filter(|_| files.len() > 1) {
        let mut paths = data_files(&header.bytes);
        if nifti::recognise(&header.bytes) {
            paths.extend(nifti::other_half(header));
        }
        let found = paths.iter().filter_map(|path| header.companion(path, files).ok());
        named.extend(found.map(|file| &file.name));
    }
    files.iter().map(|file| named.contains(&file.name)).collect()
}

/// What is inside, if the file is an archive or compressed. `held` bytes are in memory already.
fn members(file: &File, held: u64) -> Result<Option<Vec<File>>> {
    if let Some(compression) = Compression::of(&file.bytes) {
        let stem =
            file.name.rsplit_once('.').filter(|(_, end)| ["gz", "bz2"].contains(&&*end.to_lowercase()));
        let name = stem.map_or(&*file.name, |(stem, _)| stem);
        Ok(Some(vec![File::new(name, compression.inflate(&file.bytes)?)]))
    } else if zip::recognise(&file.bytes) && !three_mf::recognise(&file.bytes) {
        zip::members(&file.bytes, held - file.bytes.len() as u64).map(Some)
    } else {
        Ok(None)
    }
}
