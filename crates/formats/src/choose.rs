//! Which of several files hold the picture. Folders also hold logs and previews, so volumes and meshes
//! go before images, and images before text.

use std::collections::BTreeSet;

use crate::context::Context;
use crate::error::{Result, refuse};
use crate::file::File;
use crate::format::Format;
use crate::open::data_of_headers;
use crate::read::{nifti, npy, raw};
use crate::slices;
use crate::text::listed;

pub enum Chosen<'a> {
    One(&'a File, Format),
    /// Two or more images, in the order of z.
    Slices(Vec<&'a File>, Format),
    Dicom(Vec<&'a File>),
}

pub fn choose<'a>(files: &'a [File], context: &mut Context) -> Result<Chosen<'a>> {
    let options = context.options;
    match files {
        [] => refuse!("There is no file to read: the folder or archive is empty."),
        [file] => {
            // The data of a pair have no signature, but their name tells what is missing.
            let header =
                nifti::other_half(file).into_iter().find(|name| name.to_lowercase().ends_with(".hdr"));
            let explain = |error| match header.and_then(|name| file.companion(&name, files).err()) {
                Some(missing) if options.size.is_none() => missing.asking(raw::question(file)),
                _ => error,
            };
            let format = Format::of_file(file, options).map_err(explain)?;
            if format == Format::Npy {
                context.asked_part(&[part_name(file, format)])?;
            }
            return Ok(Chosen::One(file, format));
        }
        _ => {}
    }
    let marked = files.iter().zip(data_of_headers(files));
    let mut candidates: Vec<&File> =
        marked.filter_map(|(file, is_data)| (!is_data).then_some(file)).collect();
    if options.size.is_some() && candidates.iter().any(|file| raw::fits(file, options)) {
        candidates.retain(|file| raw::fits(file, options));
    }
    let found: Vec<(&File, Result<Format>)> =
        candidates.iter().map(|&file| (file, Format::of_file(file, options))).collect();
    let known = || found.iter().filter_map(|(file, format)| Some((*file, *format.as_ref().ok()?)));
    let best = known().map(|(_, format)| rank(format)).max().unwrap_or(0);
    // Text beside files that cannot be read is their log, not the picture that was meant.
    let mut faults =
        found.iter().filter_map(|(file, format)| Some(format.clone().err()?.in_file(&file.name)));
    if let Some(fault) = faults.next().filter(|_| best == 0) {
        return Err(fault);
    }
    let rivals: Vec<(&File, Format)> = known().filter(|&(_, format)| rank(format) == best).collect();
    let rival_files = || rivals.iter().map(|&(file, _)| file).collect::<Vec<_>>();

    let (chosen, used) = if rivals.iter().all(|&(_, format)| format == Format::Dicom) {
        // The names of a patient's files stay out of the notes.
        if let others @ 1.. = candidates.len() - rivals.len() {
            context.note(format!("Files that are not DICOM are left out ({others} of them)."));
        }
        return Ok(Chosen::Dicom(rival_files()));
    } else if rivals.iter().all(|&(_, format)| format.is_image()) {
        let others =
            found.iter().filter(|(_, format)| !format.as_ref().is_ok_and(|format| format.is_image()));
        let others: Vec<&File> = others.map(|&(file, _)| file).collect();
        let slices::Stack { slices, family } = slices::stack(&rival_files(), &others, context)?;
        let format = Format::of(&slices[0].bytes)?;
        (
            if let [file] = slices[..] { Chosen::One(file, format) } else { Chosen::Slices(slices, format) },
            family,
        )
    } else {
        let (file, format) = one_picture(rivals, context)?;
        (Chosen::One(file, format), vec![file])
    };
    let used: BTreeSet<&str> = used.iter().map(|file| &*file.name).collect();
    let unused: Vec<&File> = candidates.into_iter().filter(|file| !used.contains(&*file.name)).collect();
    if !unused.is_empty() {
        context.note(format!("Left out: {}.", listed(unused.iter().map(|file| file.base_name()))));
    }
    Ok(chosen)
}

fn rank(format: Format) -> usize {
    match format {
        Format::Json | Format::Points | Format::Facets => 0,
        _ if format.is_image() => 1,
        _ => 2,
    }
}

fn part_name(file: &File, format: Format) -> String {
    file.name.strip_suffix(".npy").filter(|_| format == Format::Npy).unwrap_or(&file.name).into()
}

/// A DICOM series beside a converted volume is left out: each of its files is only a slice.
fn one_picture<'a>(mut rivals: Vec<(&'a File, Format)>, context: &mut Context) -> Result<(&'a File, Format)> {
    rivals.retain(|&(_, format)| format != Format::Dicom);
    let index = if rivals.iter().all(|&(_, format)| format == Format::Npy) {
        let arrays = rivals.iter().map(|&(file, format)| (part_name(file, format), npy::rank(&file.bytes)));
        one_array(&arrays.collect::<Vec<_>>(), context)?
    } else {
        // Sorted, so that a part's number does not depend on the order in which files were dropped.
        rivals.sort_by_key(|(file, _)| &file.name);
        context.part(
            &rivals.iter().map(|(file, _)| file.name.clone()).collect::<Vec<_>>(),
            None,
            "pictures",
        )?
    };
    Ok(rivals[index])
}

/// Chooses among named arrays by their number of long axes. Scalars and vectors are metadata, and an
/// only 3D array is what was meant.
pub fn one_array(arrays: &[(String, usize)], context: &mut Context) -> Result<usize> {
    let top = arrays.iter().map(|array| array.1).max().unwrap_or(0);
    let offered: Vec<usize> = (0..arrays.len()).filter(|&index| arrays[index].1 >= top.min(2)).collect();
    let names: Vec<String> = offered.iter().map(|&index| arrays[index].0.clone()).collect();
    let mut best = (0..offered.len()).filter(|&at| arrays[offered[at]].1 == top);
    let usual = best.next().filter(|_| best.next().is_none());
    Ok(offered[context.part(&names, usual, "arrays")?])
}
