//! Which pages of a TIFF are the slices of one volume, from the descriptions that ImageJ, OME and
//! tifffile write. Without one, all are.

use crate::context::Context;
use crate::error::{Result, refuse};
use crate::limits::{self, MAX_PARTS};
use crate::text;

pub struct Stack {
    pub slices: usize,
    /// From one slice's page to the next.
    pub step: usize,
    /// The page of the first slice.
    pub start: usize,
    /// A voxel's sides, where the description gives them.
    spacing: [Option<f64>; 3],
}

/// The lengths of the axes that pages run through, fastest first, and which of them is z.
struct Axes {
    lengths: Vec<u64>,
    z: usize,
}

impl Stack {
    /// `page_length` is the number of values in a page.
    pub fn describe(
        description: &str,
        pages: usize,
        page_length: u64,
        context: &mut Context,
    ) -> Result<Self> {
        context.details.unit = unit(description);
        let json: serde_json::Value = serde_json::from_str(description).unwrap_or_default();
        let is_truncated = json["truncated"] == true;
        let is_imagej = description.starts_with("ImageJ=");
        let (axes, spacing) = if is_imagej {
            imagej(description)
        } else if let Some((_, pixels)) = description.split_once("Pixels ") {
            ome(pixels.split('>').next().unwrap_or_default())
        } else {
            (
                tifffile(
                    &json,
                    if is_truncated { Pages::OfLength(page_length) } else { Pages::Count(pages) },
                ),
                [None; 3],
            )
        };
        let announced = limits::product(&axes.lengths);
        let continues = (is_imagej || is_truncated) && pages == 1;
        if is_imagej && !continues && announced > pages as u64 {
            refuse!("The file is cut short: it ends after {pages} of {announced} pages.");
        }
        if continues && announced > MAX_PARTS as u64 {
            refuse!("The TIFF has more pages than the limit of {MAX_PARTS}.");
        }
        if announced <= 1 || announced > pages as u64 && !continues {
            return Ok(Self { slices: pages, step: 1, start: 0, spacing });
        }
        // Programs label a plain stack as channels or frames as often as they label it slices.
        let long = |axis: &usize| axes.lengths[*axis] > 1;
        let z = Some(axes.z).filter(long).or_else(|| (0..axes.lengths.len()).rfind(long)).unwrap_or(axes.z);
        let slices = axes.lengths[z] as usize;
        let volumes = (announced as usize).max(pages).div_ceil(slices);
        let (volume, step) =
            (context.one_of(volumes as u64, "volume")?, limits::product(&axes.lengths[..z]) as usize);
        Ok(Self { slices, step, start: volume % step + volume / step * step * slices, spacing })
    }

    /// Slices that follow one another.
    pub fn plain(start: usize, slices: usize) -> Self {
        Self { slices, step: 1, start, spacing: [None; 3] }
    }

    /// A voxel's sides, given a pixel's by the resolution tags. Slices lie a pixel apart by default.
    pub fn spacing(&self, pixel: [f64; 2]) -> Vec<f64> {
        let [x, y] = [0, 1].map(|axis| self.spacing[axis].unwrap_or(pixel[axis]));
        vec![x, y, self.spacing[2].unwrap_or(x)]
    }
}

/// Lines of `key=value`.
fn imagej(description: &str) -> (Axes, [Option<f64>; 3]) {
    let value = |key: &str| description.lines().find_map(|line| line.strip_prefix(key)?.strip_prefix('='));
    let length = |key: &str| value(key).and_then(|text| text.trim().parse().ok()).unwrap_or(1).max(1);
    let mut lengths = ["channels", "slices", "frames"].map(length).to_vec();
    if limits::product(&lengths) != length("images") {
        lengths = vec![1, length("images"), 1];
    }
    (Axes { lengths, z: 1 }, [None, None, value("spacing").and_then(|text| text.trim().parse().ok())])
}

/// The attributes of the XML element `Pixels`.
fn ome(attributes: &str) -> (Axes, [Option<f64>; 3]) {
    let value = |key: String| {
        let mut words = attributes.split_whitespace();
        words
            .find_map(|word| word.strip_prefix(&key)?.strip_prefix('='))
            .map(|text| text.trim_matches(['"', '\'']))
    };
    let order = value("DimensionOrder".into()).and_then(|order| order.strip_prefix("XY")).unwrap_or("ZCT");
    let length =
        |axis: char| value(format!("Size{axis}")).and_then(|text| text.parse().ok()).unwrap_or(1).max(1);
    let axes = Axes {
        lengths: order.chars().map(length).collect(),
        z: order.chars().position(|axis| axis == 'Z').unwrap_or(0),
    };
    (
        axes,
        ['X', 'Y', 'Z'].map(|axis| value(format!("PhysicalSize{axis}")).and_then(|text| text.parse().ok())),
    )
}

/// ImageJ's unit, or OME's, which is the micrometre unless it says otherwise.
fn unit(description: &str) -> Option<String> {
    let after = |key: &str| description.split_once(key)?.1.split(['\n', '"']).next();
    text::unit(after("\nunit=").or(after("PhysicalSizeXUnit=\"")).or(after("PhysicalSizeX=").map(|_| "µm"))?)
}

/// What is known of the pages: how many there are, or how many values each has.
enum Pages {
    Count(usize),
    OfLength(u64),
}

/// JSON with the shape of the array, slowest axis first, and perhaps the letters of its axes.
fn tifffile(json: &serde_json::Value, pages: Pages) -> Axes {
    let shape: Vec<u64> =
        json["shape"].as_array().into_iter().flatten().filter_map(|side| side.as_u64()).collect();
    let fits = |&count: &usize| match pages {
        Pages::Count(pages) => limits::product(&shape[..count]) == pages as u64,
        Pages::OfLength(length) => limits::product(&shape[count..]) == length,
    };
    let paged = (0..shape.len().min(8)).find(fits).unwrap_or(0);
    let z = json["axes"].as_str().and_then(|axes| axes.find('Z')).filter(|&z| z < paged);
    Axes { lengths: shape[..paged].iter().rev().copied().collect(), z: z.map_or(0, |z| paged - 1 - z) }
}
