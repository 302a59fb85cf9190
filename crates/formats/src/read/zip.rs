//! Zip archives, which include NumPy's `.npz`.

use std::io::{Cursor, Read};

use ::zip::ZipArchive;
use ::zip::result::ZipError;

use crate::compression;
use crate::error::{Error, Result, refuse};
use crate::file::File;
use crate::foreign;
use crate::limits::{self, MAX_PARTS};

pub fn recognise(bytes: &[u8]) -> bool {
    matches!(bytes, [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..])
}

pub fn has_member(bytes: &[u8], is_wanted: impl Fn(&str) -> bool) -> bool {
    recognise(bytes)
        && ZipArchive::new(Cursor::new(bytes)).is_ok_and(|archive| archive.file_names().any(is_wanted))
}

/// The files inside. They count towards the limit together with `held` other bytes.
pub fn members(bytes: &[u8], held: u64) -> Result<Vec<File>> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(failure)?;
    if archive.len() > MAX_PARTS {
        refuse!("The archive holds more files than the limit of {MAX_PARTS}.");
    }
    let mut total = held;
    for index in 0..archive.len() {
        total = total.saturating_add(archive.by_index_raw(index).map_err(failure)?.size());
    }
    limits::checked_bytes(total)?;

    let mut files = Vec::new();
    for index in 0..archive.len() {
        let member = archive.by_index(index).map_err(failure)?;
        let (length, is_folder) = (member.size(), member.is_dir());
        let mut file = File::new(member.name(), Vec::new());
        foreign::check_member(&file.name)?;
        if is_folder || file.is_clutter() {
            continue;
        }
        // Asking for a byte more reaches the end, where the checksum is tested.
        file.bytes = limits::buffer(length as usize + 1)?;
        member.take(length + 1).read_to_end(&mut file.bytes).map_err(compression::failure)?;
        if file.bytes.len() as u64 != length {
            refuse!("The zip archive is damaged: a file in it has the wrong length.");
        }
        files.push(file);
    }
    Ok(files)
}

fn failure(error: ZipError) -> Error {
    Error::new(match error {
        ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) => {
            "The zip archive has a password. Unpack it first.".into()
        }
        ZipError::InvalidArchive(_) | ZipError::Io(_) => "The zip archive is cut short or damaged.".into(),
        _ => format!("This kind of zip archive is not supported ({error}). Unpack it first."),
    })
}
