//! Formats that people may well try and that are not read, with a way to convert each.

use crate::error::{Error, Result, refuse};
use crate::file::File;
use crate::text::quoted;

const ARRAY: &str = "Open it in Python and save the array with numpy.save, or as NRRD.";
const HDF5: &str = "Open it with h5py and save the array with numpy.save, or in Fiji as a TIFF stack.";
const MICROSCOPE: &str = "Open it in Fiji with Bio-Formats, and save it as a TIFF stack.";
const SCANNER: &str = "Export it from the scanner as DICOM or TIFF.";
const MESH: &str = "Save the mesh as STL, OBJ, PLY or glTF.";
const TETRAHEDRA: &str =
    "Save its surface as STL, with meshio or ParaView, or its tetrahedra as JSON “facets”.";
const IMAGE: &str = "Save the image as PNG or TIFF.";
const PACKED: &str = "Unpack it first.";

/// A signature with its offset, the format's name, and what to do.
const SIGNATURES: &[(usize, &[u8], &str, &str)] = &[
    (0, b"MATLAB 7.3", "MATLAB 7.3 (HDF5)", "Save it again with save(file, name, '-v7')."),
    (0, b"\x89HDF", "HDF5", HDF5),
    (512, b"\x89HDF", "HDF5", HDF5),
    (1024, b"\x89HDF", "HDF5", HDF5),
    (2048, b"\x89HDF", "HDF5", HDF5),
    (0, b"\x0e\x03\x13\x01", "HDF4", ARRAY),
    (0, b"CDF\x01", "NetCDF and MINC", ARRAY),
    (0, b"CDF\x02", "NetCDF and MINC", ARRAY),
    (0, b"SIMPLE  =", "FITS", ARRAY),
    (0, b" BDV\0\0\0\0", "OpenVDB", ARRAY),
    (0, b"ZISRAWFILE", "Zeiss CZI", MICROSCOPE),
    (0, b"\xda\xce\xbe\x0a", "Nikon ND2", MICROSCOPE),
    (0, b"OLYMPUSRAW", "Olympus OIR", MICROSCOPE),
    (0, b"# AmiraMesh", "Amira", MICROSCOPE),
    (0, b"# Avizo", "Avizo", MICROSCOPE),
    (0, b"CTDATA-HEADER", "Scanco ISQ", SCANNER),
    (0, b"$MeshFormat", "Gmsh's tetrahedral mesh", TETRAHEDRA),
    (0, b"MeshVersionFormatted", "Medit's tetrahedral mesh", TETRAHEDRA),
    (0, b"Kaydara FBX", "FBX", MESH),
    (0, b"BLENDER", "Blender", MESH),
    (0, b"ISO-10303", "STEP", MESH),
    (0, b"GIF8", "GIF", IMAGE),
    (8, b"WEBP", "WebP", IMAGE),
    (0, b"\0\0\0\x0cjP  ", "JPEG 2000", IMAGE),
    (0, b"\xff\x4f\xff\x51", "JPEG 2000", IMAGE),
    (0, b"%PDF", "PDF", IMAGE),
    (0, b"7z\xbc\xaf", "7-Zip", PACKED),
    (0, b"Rar!", "RAR", PACKED),
    (0, b"\xfd7zXZ", "xz", PACKED),
    (0, b"\x28\xb5\x2f\xfd", "Zstandard", PACKED),
    (257, b"ustar", "tar", PACKED),
];

/// Formats whose signature is weak or shared, by their extensions.
const EXTENSIONS: &[(&[&str], &str, &str)] = &[
    (&["lif", "lof"], "Leica LIF", MICROSCOPE),
    (&["oib", "oif"], "Olympus OIB", MICROSCOPE),
    (&["zvi"], "Zeiss ZVI", MICROSCOPE),
    (&["txm", "txrm"], "Zeiss Xradia", SCANNER),
    (&["dm3", "dm4"], "Gatan DigitalMicrograph", MICROSCOPE),
    (&["dv", "r3d"], "DeltaVision", MICROSCOPE),
    (&["aim"], "Scanco AIM", SCANNER),
    (&["ele", "node"], "TetGen's tetrahedral mesh", TETRAHEDRA),
    (&["inp"], "Abaqus's tetrahedral mesh", TETRAHEDRA),
    (&["xls"], "Excel", "Save the points as CSV."),
];

fn unsupported(name: &str, advice: &str) -> Error {
    Error::new(format!("{name} files are not supported. {advice}"))
}

pub fn check_signature(bytes: &[u8]) -> Result<()> {
    let has = |offset: usize, signature: &[u8]| {
        bytes.get(offset..).is_some_and(|bytes| bytes.starts_with(signature))
    };
    match SIGNATURES.iter().find(|&&(offset, signature, ..)| has(offset, signature)) {
        Some((_, _, name, advice)) => Err(unsupported(name, advice)),
        None if has(0, b"\x70\0\0\0") && has(8, b"*") && has(13, b"<\0") => {
            Err(unsupported("Leica LIF", MICROSCOPE))
        }
        None if has(0, b"BM") && has(6, b"\0\0\0\0") => Err(unsupported("BMP", IMAGE)),
        None => Ok(()),
    }
}

pub fn check_extension(file: &File) -> Result<()> {
    match EXTENSIONS.iter().find(|(extensions, ..)| file.has_extension(extensions)) {
        Some((_, name, advice)) => Err(unsupported(name, advice)),
        None => Ok(()),
    }
}

/// Some formats are folders or archives, known by a file in them.
pub fn check_member(path: &str) -> Result<()> {
    if path == "xl/workbook.xml" || path == "content.xml" {
        refuse!("Spreadsheets are not supported. Save the points as CSV.");
    }
    if matches!(path.rsplit(['/', '\\']).next(), Some(".zarray" | ".zgroup" | "zarr.json")) {
        refuse!("Zarr arrays are not supported. Open it with zarr in Python, and save it with numpy.save.");
    }
    Ok(())
}

/// VTK's data sets other than images.
pub fn vtk_data_set(kind: &str) -> Error {
    match &*kind.to_lowercase().replace('_', "") {
        "polydata" => unsupported("VTK surface", "Save it from ParaView as STL or PLY."),
        "unstructuredgrid" => unsupported("VTK's unstructured (tetrahedral) mesh", TETRAHEDRA),
        _ => Error::new(format!(
            "Of VTK's data sets only images are supported, and this is {}. Use ParaView's Resample To Image.",
            quoted(kind)
        )),
    }
}
