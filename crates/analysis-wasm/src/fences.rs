//! Fences that can be dragged, and cavities drawn as a link.

use tsify::{Ts, Tsify};
use voxcup_core::{Adjacency, ComplexSpace, PictureSpace, Ring};
use voxcup_scene::{FenceScenes, Fences, Moves, Pair, RingScenes, Rings, Vec3};
use voxcup_wasm_types::{AnySpace, Complex, Picture, Result};
use wasm_bindgen::prelude::*;

enum AnyFences {
    Picture(Box<Fences<PictureSpace>>),
    Complex(Box<Fences<ComplexSpace>>),
}

#[wasm_bindgen]
pub struct HeldFences(AnyFences);

#[wasm_bindgen]
pub struct HeldRings(Rings);

fn space_of(picture: Ts<Picture>, adjacency: f64) -> Result<(PictureSpace, [f32; 3])> {
    let picture = picture.to_rust()?;
    let space = PictureSpace::new(picture.packed()?, Adjacency::from_number(adjacency)?, Ring::Z)?;
    Ok((space, picture.spacing.unwrap_or([1.0; 3]).map(|n| n as f32)))
}

#[wasm_bindgen]
impl HeldFences {
    #[wasm_bindgen(js_name = onPicture)]
    pub fn on_picture(picture: Ts<Picture>, adjacency: f64, pair: Ts<Pair>) -> Result<HeldFences> {
        let (space, spacing) = space_of(picture, adjacency)?;
        Ok(HeldFences(AnyFences::Picture(Fences::on_picture(space, spacing, pair.to_rust()?)?.into())))
    }

    #[wasm_bindgen(js_name = onComplex)]
    pub fn on_complex(complex: Ts<Complex>, ring: &str, pair: Ts<Pair>) -> Result<HeldFences> {
        let mut space = AnySpace::of_complex(complex.to_rust()?, ring)?;
        space.place()?;
        let AnySpace::Complex(space) = space else { unreachable!("it was made from a complex") };
        Ok(HeldFences(AnyFences::Complex(Fences::on_complex(*space, pair.to_rust()?)?.into())))
    }

    /// With `within`, a part of the picture in the same box, only what lies in that part is drawn.
    pub fn draw(&self, moves: Ts<Moves>, ring: &str, within: Option<Ts<Picture>>) -> Result<Ts<FenceScenes>> {
        let (moves, ring) = (moves.to_rust()?, ring.parse()?);
        let within = within.map(|part| part.to_rust()?.packed()).transpose()?;
        let scenes = match &self.0 {
            AnyFences::Picture(fences) => {
                fences.draw(&moves, ring, &|cell| within.as_ref().is_none_or(|part| cell.is_in(part)))
            }
            AnyFences::Complex(fences) => fences.draw(&moves, ring, &|_| true),
        };
        Ok(scenes?.into_ts()?)
    }
}

#[wasm_bindgen]
impl HeldRings {
    #[wasm_bindgen(constructor)]
    pub fn new(picture: Ts<Picture>, adjacency: f64) -> Result<HeldRings> {
        let (space, spacing) = space_of(picture, adjacency)?;
        Ok(HeldRings(Rings::of(&space, spacing)?))
    }

    pub fn draw(&self, eye: Option<Vec<f32>>) -> Result<Ts<RingScenes>> {
        Ok(self.0.draw(eye.and_then(|eye| <[f32; 3]>::try_from(eye).ok()).map(Vec3::from)).into_ts()?)
    }
}
