//! Telling formats apart by their content.

use crate::error::{Error, Result, refuse};
use crate::file::File;
use crate::read::{self, image};
use crate::source::Content;
use crate::text;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Vox,
    Binvox,
    Npy,
    Perseus,
    Nifti,
    Nrrd,
    MetaImage,
    Mrc,
    Tiff,
    Png,
    Jpeg,
    Stl,
    Obj,
    Off,
    Json,
    Points,
}

/// Formats that people may well try, by a signature and its offset, with what to do instead.
const UNSUPPORTED: &[(usize, &[u8], &str, &str)] = &[
    (128, b"DICM", "DICOM", "Convert the series to NIfTI or NRRD."),
    (0, b"\x89HDF", "HDF5", "Save the array as .npy or NRRD."),
    (0, b"MATLAB ", "MATLAB", "Save the array as NIfTI or a TIFF stack."),
    (0, b"# vtk DataFile", "VTK", "Save it as MetaImage, or a surface as STL."),
    (0, b"ply\n", "PLY", "Save the mesh as STL, OBJ or OFF."),
    (0, b"ply\r", "PLY", "Save the mesh as STL, OBJ or OFF."),
    (0, b"glTF", "glTF", "Save the mesh as STL, OBJ or OFF."),
    (0, b"Kaydara FBX", "FBX", "Save the mesh as STL, OBJ or OFF."),
    (0, b"ISO-10303", "STEP", "Save a mesh of it as STL, OBJ or OFF."),
    (0, b"GIF8", "GIF", "Save the image as PNG."),
    (8, b"WEBP", "WebP", "Save the image as PNG."),
    (0, b"%PDF", "PDF", "Save the image as PNG."),
    (0, b"7z\xbc\xaf", "7-Zip", "Unpack it first."),
    (0, b"Rar!", "RAR", "Unpack it first."),
    (0, b"\xfd7zXZ", "xz", "Unpack it first."),
    (0, b"\x28\xb5\x2f\xfd", "Zstandard", "Unpack it first."),
    (257, b"ustar", "tar", "Unpack it first."),
];

impl Format {
    /// Signatures decide first, then headers that add up, then the look of the text.
    pub fn of(bytes: &[u8]) -> Result<Self> {
        Ok(match bytes {
            _ if bytes.trim_ascii().is_empty() => refuse!("The file is empty."),
            [b'V', b'O', b'X', b' ', ..] if !text::is_text(bytes) => Self::Vox,
            [b'#', b'b', b'i', b'n', b'v', b'o', b'x', ..] => Self::Binvox,
            [0x93, b'N', b'U', b'M', b'P', b'Y', ..] => Self::Npy,
            [0x89, b'P', b'N', b'G', ..] => Self::Png,
            [0xff, 0xd8, 0xff, ..] => Self::Jpeg,
            [b'I', b'I', 42 | 43, 0, ..] | [b'M', b'M', 0, 42 | 43, ..] => Self::Tiff,
            _ if bytes.trim_ascii_start().starts_with(b"NRRD0") => Self::Nrrd,
            _ if read::stl::is_whole_binary(bytes) => Self::Stl,
            _ if read::mrc::recognise(bytes) => Self::Mrc,
            _ if read::nifti::recognise(bytes) => Self::Nifti,
            _ if read::metaimage::recognise(bytes) => Self::MetaImage,
            _ => return Self::without_signature(bytes),
        })
    }

    fn without_signature(bytes: &[u8]) -> Result<Self> {
        for (offset, signature, name, advice) in UNSUPPORTED {
            if bytes.get(*offset..).is_some_and(|bytes| bytes.starts_with(signature)) {
                refuse!("{name} files are not supported. {advice}");
            }
        }
        if !text::is_text(bytes) {
            if bytes.starts_with(b"BM") {
                refuse!("BMP files are not supported. Save the image as PNG or TIFF.");
            }
            return read::stl::looks_binary(bytes).then_some(Self::Stl).ok_or_else(Self::unknown);
        }
        let head = text::decode(&bytes[..bytes.len().min(1 << 16)]);
        Ok(match head.trim_start() {
            head if head.starts_with('<') => refuse!("XML and HTML files are not supported."),
            head if read::json::recognise(head) => Self::Json,
            head if read::stl::recognise_text(head) => Self::Stl,
            head if read::off::recognise(head) => Self::Off,
            head if read::obj::recognise(head) => Self::Obj,
            head if read::perseus::recognise(head) => Self::Perseus,
            _ => Self::Points,
        })
    }

    pub fn unknown() -> Error {
        Error::new(
            "The format is not recognised. Supported are .vox, .binvox, .npy, .npz, Perseus, NIfTI, NRRD, \
             MetaImage, MRC, TIFF, PNG, JPEG, STL, OBJ, OFF, JSON and lists of points. Raw data need their \
             header (.nhdr, .mhd or .hdr) opened with them.",
        )
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Vox => "MagicaVoxel",
            Self::Binvox => "binvox",
            Self::Npy => "NumPy",
            Self::Perseus => "Perseus",
            Self::Nifti => "NIfTI",
            Self::Nrrd => "NRRD",
            Self::MetaImage => "MetaImage",
            Self::Mrc => "MRC",
            Self::Tiff => "TIFF",
            Self::Png => "PNG",
            Self::Jpeg => "JPEG",
            Self::Stl => "STL",
            Self::Obj => "OBJ",
            Self::Off => "OFF",
            Self::Json => "JSON",
            Self::Points => "Point list",
        }
    }

    pub fn is_image(self) -> bool {
        matches!(self, Self::Tiff | Self::Png | Self::Jpeg)
    }

    /// Reads one file. Its companions, if it has any, are among `files`.
    pub fn read(self, file: &File, files: &[File], notes: &mut Vec<String>) -> Result<Content> {
        let bytes = &file.bytes;
        Ok(match self {
            Self::Vox => Content::Volume(read::vox::read(bytes, notes)?),
            Self::Binvox => Content::Volume(read::binvox::read(bytes)?),
            Self::Npy => Content::Volume(read::npy::read(bytes, notes)?),
            Self::Perseus => Content::Volume(read::perseus::read(&text::decode(bytes), notes)?),
            Self::Nifti => Content::Volume(read::nifti::read(file, files, notes)?),
            Self::Nrrd => Content::Volume(read::nrrd::read(file, files, notes)?),
            Self::MetaImage => Content::Volume(read::metaimage::read(file, files, notes)?),
            Self::Mrc => Content::Volume(read::mrc::read(bytes, notes)?),
            Self::Tiff | Self::Png | Self::Jpeg => Content::Volume(image::read(bytes, notes)?.into_volume()),
            Self::Stl => Content::Mesh(read::stl::read(bytes)?),
            Self::Obj => Content::Mesh(read::obj::read(&text::decode(bytes))?),
            Self::Off => Content::Mesh(read::off::read(&text::decode(bytes))?),
            Self::Json => read::json::read(&text::decode(bytes), notes)?,
            Self::Points => Content::Points(read::points::read(&text::decode(bytes), notes)?),
        })
    }
}
