//! From the files that were given to the one picture in them: unpacking, choosing and stacking.

use crate::compression::Compression;
use crate::error::{Result, refuse};
use crate::file::File;
use crate::format::Format;
use crate::limits::{self, MAX_NESTING, MAX_PARTS};
use crate::read::{image, metaimage, nifti, npy, nrrd, zip};
use crate::source::{Content, Source};
use crate::text::{self, listed, quoted};

/// Reads one file, a header with its data, or the slices of a stack, packed or not.
pub fn read(files: Vec<File>) -> Result<Source> {
    let alone = files.len() == 1;
    let given = files.first().map(|file| file.name.clone()).unwrap_or_default();
    let files = unpack(files)?;
    let mut notes = Vec::new();
    match choose(&files, &mut notes)?[..] {
        [(file, format)] => {
            let source = format.read(file, &files, &mut notes);
            let source = source.and_then(|content| Source::new(format.name(), content, notes));
            source.map_err(|error| {
                if alone && given.starts_with(&file.name) { error } else { error.in_file(&file.name) }
            })
        }
        ref slices => {
            let volume = image::stack(slices.iter().map(|&(file, _)| file).collect(), &mut notes)?;
            Source::new(&format!("{} slices", slices[0].1.name()), Content::Volume(volume), notes)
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
    let head = |length: usize| text::normalise(header[..header.len().min(length)].to_vec());
    let names = match Format::of(&head(1 << 12)) {
        Ok(Format::Nrrd) => nrrd::data_files(&head(1 << 23)),
        Ok(Format::MetaImage) => metaimage::data_files(&head(1 << 23)),
        _ => return Vec::new(),
    };
    names.unwrap_or_default()
}

/// Opens archives and compressed files, layer by layer, and brings text into one encoding.
fn unpack(mut files: Vec<File>) -> Result<Vec<File>> {
    for _ in 0..=MAX_NESTING {
        if files.len() > MAX_PARTS {
            refuse!("There are more files than the limit of {MAX_PARTS}.");
        }
        if files.len() > 1 {
            files.retain(|file| !file.is_clutter());
        }
        let mut total: u64 = files.iter().map(|file| file.bytes.len() as u64).sum();
        limits::checked_bytes(total)?;
        // The data of a detached header may look like anything, and the header knows their encoding.
        let is_data = data_of_headers(&files);
        let (mut opened, mut changed) = (Vec::new(), false);
        for (file, is_data) in files.into_iter().zip(is_data) {
            if is_data {
                opened.push(file);
            } else if let Some(members) = members(&file, total)? {
                total += members.iter().map(|member| member.bytes.len() as u64).sum::<u64>();
                total -= file.bytes.len() as u64;
                limits::checked_bytes(total)?;
                opened.extend(members);
                changed = true;
            } else {
                opened.push(File { bytes: text::normalise(file.bytes), ..file });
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
fn data_of_headers(files: &[File]) -> Vec<bool> {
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
    } else if zip::recognise(&file.bytes) {
        zip::members(&file.bytes, held - file.bytes.len() as u64).map(Some)
    } else {
        Ok(None)
    }
}

/// The one file that holds the picture, or several slices. Folders also hold logs and previews, so
/// volumes and meshes go before images, and images before text.
fn choose<'a>(files: &'a [File], notes: &mut Vec<String>) -> Result<Vec<(&'a File, Format)>> {
    match files {
        [] => refuse!("There is no file to read: the folder or archive is empty."),
        [file] => {
            // The data of a pair have no signature, but their name tells what is missing.
            let header =
                nifti::other_half(file).into_iter().find(|name| name.to_lowercase().ends_with(".hdr"));
            let explain = |error| header.and_then(|name| file.companion(&name, files).err()).unwrap_or(error);
            return Ok(vec![(file, Format::of(&file.bytes).map_err(explain)?)]);
        }
        _ => {}
    }
    let rank = |format: Format| match format {
        Format::Json | Format::Points => 0,
        _ if format.is_image() => 1,
        _ => 2,
    };
    let candidates: Vec<&File> = files
        .iter()
        .zip(data_of_headers(files))
        .filter_map(|(file, is_data)| (!is_data).then_some(file))
        .collect();
    let mut chosen: Vec<_> =
        candidates.iter().filter_map(|&file| Some((file, Format::of(&file.bytes).ok()?))).collect();
    let best = chosen.iter().map(|&(_, format)| rank(format)).max().unwrap_or(0);
    // Text beside files that cannot be read is their log, not the picture that was meant.
    let mut faults =
        candidates.iter().filter_map(|file| Some(Format::of(&file.bytes).err()?.in_file(&file.name)));
    if let Some(fault) = faults.next().filter(|_| best == 0) {
        return Err(fault);
    }
    chosen.retain(|&(_, format)| rank(format) == best);
    if chosen.iter().all(|&(_, format)| format == Format::Npy) {
        let rank = chosen.iter().map(|(file, _)| npy::rank(&file.bytes)).max();
        chosen.retain(|(file, _)| Some(npy::rank(&file.bytes)) == rank);
    }
    let &(first, format) = chosen.first().ok_or_else(Format::unknown)?;
    if chosen.len() > 1 && !format.is_image() {
        let names = listed(chosen.iter().map(|(file, _)| &*file.name));
        refuse!("There are {} pictures to choose from ({names}). Open one at a time.", chosen.len());
    }
    let used: std::collections::BTreeSet<&str> = chosen.iter().map(|(file, _)| &*file.name).collect();
    let unused: Vec<&File> = candidates.into_iter().filter(|file| !used.contains(&*file.name)).collect();
    if format.is_image() {
        // Without a slice that is damaged, the stack would be another shape.
        let extension = |file: &File| Some(file.name.rsplit_once('.')?.1.to_lowercase());
        if let Some(file) =
            unused.iter().find(|file| extension(file).is_some() && extension(file) == extension(first))
        {
            refuse!("The slice {} is empty or damaged.", quoted(&file.name));
        }
    }
    if !unused.is_empty() {
        notes.push(format!("Left out: {}.", listed(unused.iter().map(|file| file.base_name()))));
    }
    Ok(chosen)
}
