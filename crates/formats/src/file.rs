//! A named file, and what its name is used for: telling its kind and finding companions.

use crate::error::{Error, Result};

/// A file's bytes under its name, which may be a relative path.
#[derive(Clone, Debug)]
pub struct File {
    pub name: String,
    pub bytes: Vec<u8>,
}

impl File {
    pub fn new(name: &str, bytes: impl Into<Vec<u8>>) -> Self {
        Self { name: name.into(), bytes: bytes.into() }
    }

    pub(crate) fn base_name(&self) -> &str {
        split(&self.name).1
    }

    pub(crate) fn folder(&self) -> &str {
        split(&self.name).0
    }

    /// What operating systems leave in folders and archives.
    pub(crate) fn is_clutter(&self) -> bool {
        let name = self.base_name().to_lowercase();
        name.starts_with('.')
            || name == "thumbs.db"
            || name == "desktop.ini"
            || self.name.contains("__MACOSX/")
    }

    /// The file that this one refers to as `path`. A drop loses folders, so the name alone will do.
    pub(crate) fn companion<'a>(&self, path: &str, files: &'a [File]) -> Result<&'a File> {
        let beside = format!("{}{}", self.folder(), path.trim_start_matches("./"));
        let others = || files.iter().filter(|file| file.name != self.name);
        let namesake = |file: &&File| file.base_name().eq_ignore_ascii_case(split(path).1);
        others().find(|file| file.name == beside).or_else(|| others().find(namesake)).ok_or_else(|| {
            Error::new(format!("The companion file “{path}” is missing. Open it together with this one."))
        })
    }

    /// The name without its extension, and that in lower case. A number is no extension.
    pub(crate) fn stem_and_extension(&self) -> (&str, String) {
        let name = self.base_name();
        let halves = name.rsplit_once('.').filter(|(_, end)| end.starts_with(char::is_alphabetic));
        halves.map_or((name, String::new()), |(stem, end)| (stem, end.to_lowercase()))
    }

    pub(crate) fn has_extension(&self, extensions: &[&str]) -> bool {
        extensions.contains(&&*self.stem_and_extension().1)
    }
}

/// The folder, with its closing slash, and the rest.
fn split(path: &str) -> (&str, &str) {
    path.split_at(path.rfind(['/', '\\']).map_or(0, |slash| slash + 1))
}
