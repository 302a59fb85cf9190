//! The programs, and the index buffers that join their vertices into triangles.

use std::ops::Range;

use three_d::{
    Context, CoreError, ElementBuffer, Program, RenderStates, Viewport,
    context::{HasContext, MAX_TEXTURE_SIZE},
};

/// A square of so many texels holds the largest table of any scene.
const ENOUGH: usize = 4096;

pub struct Gpu {
    pub context: Context,
    /// The most texels along a side of a table.
    pub side: usize,
    pub voxels: Program,
    pub cut: Program,
    pub polygons: Program,
    pub rods: Program,
    pub tubes: Program,
    pub beacon: Program,
    /// Triangles, quadrilaterals and hexagons.
    fans: [Pattern; 3],
    pub ball: Pattern,
    pub fine_rod: Pattern,
    pub coarse_rod: Pattern,
    pub sleeve: Pattern,
}

/// The triangles of one item, repeated for as many items as 16-bit indices reach.
pub struct Pattern {
    /// An item's vertices come in this many rings of this many sides.
    pub rings: u16,
    pub sides: u16,
    indices: ElementBuffer<u16>,
    per_item: u32,
    items: usize,
}

impl Gpu {
    pub fn new(context: Context) -> Result<Gpu, CoreError> {
        // SAFETY: asking for a parameter touches no memory.
        let most = unsafe { context.get_parameter_i32(MAX_TEXTURE_SIZE) };
        let side = (most as usize).clamp(1, ENOUGH);
        let common = &format!("const int ROW = {side};\n{}", include_str!("shaders/common.glsl"));
        let program = |vertex: &str, fragment: &str| {
            let vertex = [common, include_str!("shaders/place.glsl"), vertex].concat();
            Program::from_source(
                &context,
                &vertex,
                &[common, include_str!("shaders/paint.glsl"), fragment].concat(),
            )
        };
        let (flat, round) = (include_str!("shaders/flat.frag"), include_str!("shaders/round.frag"));
        Ok(Gpu {
            voxels: program(include_str!("shaders/voxel.vert"), flat)?,
            cut: program(include_str!("shaders/cut.vert"), include_str!("shaders/cut.frag"))?,
            polygons: program(include_str!("shaders/polygon.vert"), flat)?,
            rods: program(include_str!("shaders/rod.vert"), round)?,
            tubes: program(include_str!("shaders/tube.vert"), round)?,
            beacon: program(include_str!("shaders/beacon.vert"), include_str!("shaders/beacon.frag"))?,
            fans: [3, 4, 6].map(|sides| Pattern::fan(&context, sides)),
            ball: Pattern::strip(&context, 34, 64),
            fine_rod: Pattern::strip(&context, 10, 16),
            coarse_rod: Pattern::strip(&context, 4, 5),
            sleeve: Pattern::strip(&context, 2, 18),
            context,
            side,
        })
    }

    pub fn fan(&self, sides: usize) -> &Pattern {
        &self.fans[sides / 2 - 1]
    }
}

impl Pattern {
    fn fan(context: &Context, sides: u16) -> Pattern {
        Pattern::repeated(context, 1, sides, (2..sides).flat_map(|k| [0, k - 1, k]).collect())
    }

    fn strip(context: &Context, rings: u16, sides: u16) -> Pattern {
        let quad = |a: u16| {
            let b = a - a % sides + (a + 1) % sides;
            [a, b, b + sides, a, b + sides, a + sides]
        };
        Pattern::repeated(context, rings, sides, (0..(rings - 1) * sides).flat_map(quad).collect())
    }

    fn repeated(context: &Context, rings: u16, sides: u16, item: Vec<u16>) -> Pattern {
        let items = (u16::MAX - 1) / (rings * sides);
        let all: Vec<u16> =
            (0..items).flat_map(|n| item.iter().map(move |k| n * rings * sides + k)).collect();
        let indices = ElementBuffer::new_with_data(context, &all);
        Pattern { rings, sides, indices, per_item: item.len() as u32, items: items.into() }
    }

    pub fn draw(&self, program: &Program, states: RenderStates, viewport: Viewport, items: Range<usize>) {
        program.use_uniform_if_required("rings", i32::from(self.rings));
        program.use_uniform_if_required("sides", i32::from(self.sides));
        for first in items.clone().step_by(self.items) {
            program.use_uniform_if_required("first", first as i32);
            let count = (items.end - first).min(self.items) as u32;
            program.draw_subset_of_elements(states, viewport, &self.indices, 0, count * self.per_item);
        }
    }
}
