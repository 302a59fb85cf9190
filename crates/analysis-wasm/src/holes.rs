//! Holes, barcodes and comparisons. Long lists cross as arrays of numbers, which is far quicker than objects.

use js_sys::{Float64Array, Function, Uint32Array};
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use voxcup_core::{
    Adjacency, Point,
    persistence::{self, Barcode, BettiCurves, Comparison, Direction, Holes, Witness},
};
use voxcup_wasm_types::{Picture, Result};
use wasm_bindgen::prelude::*;

/// Passes progress on to a JavaScript function. What that throws must not stop the work halfway.
pub fn telling(listener: Option<Function>) -> impl FnMut(f32) {
    move |share| drop(listener.as_ref().map(|listener| listener.call1(&JsValue::NULL, &share.into())))
}

/// Eight numbers: the two ends of a bar, then the place of each. NaN stands for an end that never comes.
fn row(start: (f64, [f64; 3]), end: Option<(f64, [f64; 3])>) -> [f64; 8] {
    let ((a, [x, y, z]), (b, [u, v, w])) = (start, end.unwrap_or((f64::NAN, [f64::NAN; 3])));
    [a, b, x, y, z, u, v, w]
}

fn packed(rows: impl Iterator<Item = [f64; 8]>) -> Float64Array {
    Vec::from_iter(rows).as_flattened().into()
}

#[derive(Deserialize, Tsify)]
pub struct BarSettings {
    size: [u64; 3],
    /// The name of the values' typed array, such as "Uint8Array".
    kind: String,
    direction: Direction,
    adjacency: f64,
}

#[wasm_bindgen]
pub struct HeldBars(Barcode, Direction);

#[derive(Serialize, Tsify)]
pub struct Curves {
    /// The values at which a Betti number can change, in the order in which they turn black.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Float64Array")]
    levels: Float64Array,
    /// b0, b1 and b2 once each level is black.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Uint32Array")]
    betti: Uint32Array,
}

#[wasm_bindgen]
impl HeldBars {
    #[wasm_bindgen(constructor)]
    pub fn new(values: JsValue, settings: Ts<BarSettings>, listener: Option<Function>) -> Result<HeldBars> {
        let BarSettings { size, kind, direction, adjacency } = settings.to_rust()?;
        persistence::check_size(size)?;
        let (size, adjacency) = (size.map(|n| n as usize), Adjacency::from_number(adjacency)?);
        macro_rules! bars_of {
            ($($array:ident),*) => {
                match kind.as_str() {
                    $(stringify!($array) => {
                        let values = values.unchecked_into::<js_sys::$array>().to_vec();
                        persistence::bars(size, &values, direction, adjacency, &mut telling(listener))?
                    })*
                    _ => return Err(JsError::new(&format!("a {kind} does not hold a volume's values"))),
                }
            };
        }
        let bars = bars_of!(
            Uint8Array,
            Uint8ClampedArray,
            Int8Array,
            Uint16Array,
            Int16Array,
            Uint32Array,
            Int32Array,
            Float32Array,
            Float64Array
        );
        Ok(HeldBars(bars, direction))
    }

    /// By degree, eight numbers a bar: birth, death, `birthAt` and `deathAt`.
    pub fn rows(&self) -> Vec<Float64Array> {
        let place = |voxel: Point| voxel.map(f64::from);
        let row = |bar: &persistence::Bar| {
            row((bar.birth, place(bar.birth_at)), bar.death.zip(bar.death_at.map(place)))
        };
        self.0.iter().map(|bars| packed(bars.iter().map(row))).collect()
    }

    pub fn curves(&self) -> Result<Ts<Curves>> {
        let BettiCurves { levels, betti, .. } = BettiCurves::of(&self.0, self.1);
        Ok(Curves { levels: levels.as_slice().into(), betti: betti.as_flattened().into() }.into_ts()?)
    }
}

#[wasm_bindgen]
pub struct HeldHoles(Holes);

/// Where one hole is, in the indices of voxels.
#[derive(Serialize, Tsify)]
pub struct Whereabouts {
    thin: [i32; 3],
    #[tsify(optional)]
    wide: Option<[i32; 3]>,
    /// Round a tunnel.
    #[tsify(optional)]
    path: Option<Vec<[i32; 3]>>,
    /// Of a piece or a cavity. Their origin is an index.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Picture | undefined")]
    voxels: JsValue,
}

#[wasm_bindgen]
impl HeldHoles {
    #[wasm_bindgen(constructor)]
    pub fn new(picture: Ts<Picture>, adjacency: f64, listener: Option<Function>) -> Result<HeldHoles> {
        let (picture, adjacency) = (picture.to_rust()?, Adjacency::from_number(adjacency)?);
        let spacing = picture.spacing.unwrap_or([1.0; 3]);
        Ok(HeldHoles(Holes::of(&picture.packed()?, spacing, adjacency, &mut telling(listener))?))
    }

    /// By degree, eight numbers a hole: thickness, breadth, `thinAt` and `wideAt`.
    pub fn rows(&self) -> Vec<Float64Array> {
        let place = |coordinates: [i64; 3]| coordinates.map(|n| n as f64);
        let row = |hole: &persistence::Hole| {
            row((hole.thickness, place(hole.thin_at)), hole.breadth.zip(hole.wide_at.map(place)))
        };
        self.0.list().iter().map(|holes| packed(holes.iter().map(row))).collect()
    }

    pub fn locate(&self, degree: usize, index: usize) -> Result<Ts<Whereabouts>> {
        let (thin, wide) = self.0.voxels(degree, index)?;
        let mut found = Whereabouts { thin, wide, path: None, voxels: JsValue::UNDEFINED };
        match self.0.witness(degree, index)? {
            Witness::Loop(path) => found.path = Some(path),
            Witness::Voxels(voxels) => found.voxels = Picture::unpacked(&voxels, None)?.into(),
            _ => {}
        }
        Ok(found.into_ts()?)
    }
}

#[wasm_bindgen(js_name = comparePictures)]
pub fn compare_pictures(
    a: Ts<Picture>,
    b: Ts<Picture>,
    adjacency: f64,
    listener: Option<Function>,
) -> Result<Ts<Comparison>> {
    let (a, b, adjacency) =
        (a.to_rust()?.packed()?, b.to_rust()?.packed()?, Adjacency::from_number(adjacency)?);
    Ok(persistence::compare([&a, &b], adjacency, &mut telling(listener))?.into_ts()?)
}
