//! Telling formats apart by their content, and by their name where the content cannot tell.

use crate::context::Context;
use crate::error::{Error, Result, refuse};
use crate::file::File;
use crate::foreign;
use crate::options::Options;
use crate::read::{self, facets, image, raw};
use crate::source::Content;
use crate::text;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Vox,
    Binvox,
    Npy,
    Matlab,
    Perseus,
    Dipha,
    Vol,
    Raw,
    Dicom,
    Mgh,
    Vtk,
    VtkXml,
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
    Ply,
    Gltf,
    ThreeMf,
    Json,
    Points,
    Facets,
    Gap,
}

impl Format {
    /// Signatures decide first, then headers that add up.
    pub fn by_signature(bytes: &[u8]) -> Option<Self> {
        Some(match bytes {
            // DICOM's preamble may be a TIFF's header.
            _ if read::dicom::has_signature(bytes) => Self::Dicom,
            [b'V', b'O', b'X', b' ', ..] if !text::is_text(bytes) => Self::Vox,
            [b'#', b'b', b'i', b'n', b'v', b'o', b'x', ..] => Self::Binvox,
            [0x93, b'N', b'U', b'M', b'P', b'Y', ..] => Self::Npy,
            [0x89, b'P', b'N', b'G', ..] => Self::Png,
            [0xff, 0xd8, 0xff, ..] => Self::Jpeg,
            [b'I', b'I', 42 | 43, 0, ..] | [b'M', b'M', 0, 42 | 43, ..] => Self::Tiff,
            [b'g', b'l', b'T', b'F', _, 0, 0, 0, ..] => Self::Gltf,
            _ if bytes.trim_ascii_start().starts_with(b"NRRD0") => Self::Nrrd,
            _ if read::stl::is_whole_binary(bytes) => Self::Stl,
            _ if read::matlab::recognise(bytes) => Self::Matlab,
            _ if read::vtk::legacy::recognise(bytes) => Self::Vtk,
            _ if read::ply::recognise(bytes) => Self::Ply,
            _ if read::dipha::recognise(bytes) => Self::Dipha,
            _ if read::three_mf::recognise(bytes) => Self::ThreeMf,
            _ if read::mrc::recognise(bytes) => Self::Mrc,
            _ if read::nifti::recognise(bytes) => Self::Nifti,
            _ if read::mgh::recognise(bytes) => Self::Mgh,
            _ if read::vtk::xml::recognise(bytes) => Self::VtkXml,
            _ if read::metaimage::recognise(bytes) => Self::MetaImage,
            _ if read::vol::recognise(bytes) => Self::Vol,
            _ if read::dicom::is_bare(bytes) => Self::Dicom,
            _ => return None,
        })
    }

    /// By a signature, or else by the look of the text.
    pub fn of(bytes: &[u8]) -> Result<Self> {
        if bytes.trim_ascii().is_empty() {
            refuse!("The file is empty.");
        }
        if let Some(format) = Self::by_signature(bytes) {
            return Ok(format);
        }
        foreign::check_signature(bytes)?;
        if !text::is_text(bytes) {
            return read::stl::looks_binary(bytes).then_some(Self::Stl).ok_or_else(Self::unknown);
        }
        let head = text::decode(&bytes[..bytes.len().min(1 << 16)]);
        Ok(match head.trim_start() {
            head if head.starts_with('<') => refuse!("XML and HTML files are not supported."),
            _ if read::gltf::recognise(bytes) => Self::Gltf,
            head if read::json::recognise(head) => Self::Json,
            head if read::stl::recognise_text(head) => Self::Stl,
            head if read::off::recognise(head) => Self::Off,
            head if read::obj::recognise(head) => Self::Obj,
            head if read::gap::recognise(head) => Self::Gap,
            head if read::perseus::recognise(head) => Self::Perseus,
            _ => Self::Points,
        })
    }

    /// Raw data and a list of facets look like other things, so their names and the options count too.
    pub fn of_file(file: &File, options: &Options) -> Result<Self> {
        if raw::fits(file, options) {
            return Ok(Self::Raw);
        }
        let is_laid_out = options.size.is_some() || options.r#type.is_some() || options.endian.is_some();
        if let Some(format) = Self::by_signature(&file.bytes) {
            if is_laid_out {
                refuse!("A size, a type and a byte order are for raw data, and this is {}.", format.name());
            }
            return Ok(format);
        }
        foreign::check_signature(&file.bytes)?;
        if is_laid_out || raw::is_named_so(file) && !raw::holds_numbers_as_text(file) {
            return raw::check(file, options).map(|()| Self::Raw);
        }
        let format = Self::of(&file.bytes);
        if matches!(format, Ok(Self::Points | Self::Perseus) | Err(_)) {
            foreign::check_extension(file)?;
        }
        match format {
            Ok(Self::Points | Self::Perseus) if options.as_complex || file.has_extension(&["simp"]) => {
                Ok(Self::Facets)
            }
            Ok(Self::Json) if file.has_extension(&["simp"]) => Ok(Self::Facets),
            Err(error) if error == Self::unknown() => Err(error.asking(raw::question(file))),
            _ => format,
        }
    }

    fn unknown() -> Error {
        Error::new(
            "The format is not recognised. Supported are DICOM, NIfTI, MGH, NRRD, MetaImage, MRC, VTK, NumPy, \
             MATLAB, TIFF, PNG, JPEG, .vox, .binvox, .vol, Perseus, DIPHA, STL, OBJ, OFF, PLY, glTF, 3MF, JSON, \
             and lists of points or facets. Raw data need their header (.nhdr, .mhd or .hdr) opened with them, \
             or their size and type.",
        )
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Vox => "MagicaVoxel",
            Self::Binvox => "binvox",
            Self::Npy => "NumPy",
            Self::Perseus => "Perseus",
            Self::Matlab => "MATLAB",
            Self::Dipha => "DIPHA",
            Self::Vol => "DGtal",
            Self::Raw => "Raw data",
            Self::Dicom => "DICOM",
            Self::Mgh => "MGH",
            Self::Vtk | Self::VtkXml => "VTK",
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
            Self::Ply => "PLY",
            Self::Gltf => "glTF",
            Self::ThreeMf => "3MF",
            Self::Facets | Self::Gap => "Facet list",
            Self::Json => "JSON",
            Self::Points => "Point list",
        }
    }

    pub fn is_image(self) -> bool {
        matches!(self, Self::Tiff | Self::Png | Self::Jpeg)
    }

    /// Reads one file. Its companions, if it has any, are among `files`.
    pub fn read(self, file: &File, files: &[File], context: &mut Context) -> Result<Content> {
        use Content::{Complex, Mesh, Points, Volume};
        let bytes = &file.bytes;
        let text = || text::decode(bytes);
        let as_complex = context.options.as_complex;
        Ok(match self {
            Self::Vox => Volume(read::vox::read(bytes, &mut context.notes)?),
            Self::Binvox => Volume(read::binvox::read(bytes)?),
            Self::Npy if as_complex => Complex(facets::of_array(&read::npy::read(bytes, &mut Vec::new())?)?),
            Self::Npy => Volume(read::npy::read(bytes, &mut context.notes)?),
            Self::Matlab if as_complex => Complex(facets::of_array(&read::matlab::read(bytes, context)?)?),
            Self::Matlab => Volume(read::matlab::read(bytes, context)?),
            Self::Perseus => Volume(read::perseus::read(&text())?),
            Self::Dipha => Volume(read::dipha::read(bytes)?),
            Self::Vol => Volume(read::vol::read(bytes)?),
            Self::Raw => Volume(raw::read(file, context)?),
            Self::Dicom => Volume(read::dicom::read(&[file], context)?),
            Self::Nifti => Volume(read::nifti::read(file, files, context)?),
            Self::Mgh => Volume(read::mgh::read(bytes, context)?),
            Self::Nrrd => Volume(read::nrrd::read(file, files, context)?),
            Self::MetaImage => Volume(read::metaimage::read(file, files, context)?),
            Self::Mrc => Volume(read::mrc::read(bytes, context)?),
            Self::Vtk => Volume(read::vtk::legacy::read(bytes, context)?),
            Self::VtkXml => Volume(read::vtk::xml::read(bytes, context)?),
            Self::Tiff | Self::Png | Self::Jpeg => Volume(image::read(bytes, context)?.into_volume()),
            Self::Stl => Mesh(read::stl::read(bytes)?),
            Self::Obj => Mesh(read::obj::read(&text())?),
            Self::Off => Mesh(read::off::read(&text())?),
            Self::Ply => read::ply::read(bytes, context)?,
            Self::Gltf => Mesh(read::gltf::read(file, files, context)?),
            Self::ThreeMf => Mesh(read::three_mf::read(bytes)?),
            Self::Json => read::json::read(&text(), context)?,
            Self::Points => {
                let points = read::points::read(&text(), &mut context.notes);
                Points(
                    points.map_err(|error| facets::offered(error, facets::read(&text(), &mut Vec::new())))?,
                )
            }
            Self::Facets => Complex(facets::read(&text(), &mut context.notes)?),
            Self::Gap => Complex(read::gap::read(&text(), context)?),
        })
    }
}
