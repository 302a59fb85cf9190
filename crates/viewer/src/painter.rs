//! One draw call for each kind of geometry, in a given paint.

use glam::{Mat3, Vec3};
use three_d::{Cull, Program, RenderStates, Texture2D, Viewport};
use voxcup_scene::{Batch, Cut, Extent, Role, Shape, Values, Voxels};

use crate::{
    frame::{Frame, Pane},
    gpu::Gpu,
    layer::VoxelTables,
};

/// More rods than this are each drawn with few sides.
const MAX_FINE_RODS: usize = 600;

/// How one pass draws.
#[derive(Clone, Copy)]
pub struct Paint {
    pub states: RenderStates,
    pub colour: Vec3,
    /// How far cells take the colour of their dimension instead.
    pub by_dimension: f32,
    pub alpha: f32,
    /// How dark the edges of polygons are, from 0 to 1.
    pub edges: f32,
    /// How much light and shade there is, from 0 to 1.
    pub relief: f32,
    /// How far what is distant fades into the background.
    pub fog: f32,
    /// A pull towards the eye that changes only what hides what.
    pub lift: f32,
    /// The least radius of a rod on the screen, in CSS pixels.
    pub least_radius: f32,
    pub cell_scale: f32,
    pub outer_only: bool,
    /// Leaves out the cell that goes at this step, if it is not zero.
    pub skipped_step: f32,
    pub cut: Cut,
    /// The thickness of tubes, as a share of their own.
    pub girth: f32,
    /// Draws tubes in dashes.
    pub dashed: bool,
    /// Draws only the inside of tubes, wider by so many CSS pixels, if that is not zero.
    pub outline: f32,
}

/// Draws one pane of one frame.
pub struct Painter<'a> {
    pub gpu: &'a Gpu,
    pub frame: &'a Frame,
    pub pane: &'a Pane,
    pub extent: Extent,
}

fn vector(v: Vec3) -> three_d::Vec3 {
    v.to_array().into()
}

fn vectors(program: &Program, name: &str, list: impl IntoIterator<Item = Vec3>) {
    if program.requires_uniform(name) {
        program.use_uniform_array(name, &list.into_iter().map(vector).collect::<Vec<_>>());
    }
}

fn uniforms(program: &Program, points: &[(&str, Vec3)], numbers: &[(&str, f32)]) {
    points.iter().for_each(|&(name, point)| program.use_uniform_if_required(name, vector(point)));
    numbers.iter().for_each(|&(name, number)| program.use_uniform_if_required(name, number));
}

fn matrix(program: &Program, name: &str, matrix: Mat3) {
    program.use_uniform_if_required(name, three_d::Mat3::from(matrix.to_cols_array_2d()));
}

/// Coordinates of a polygon's corners in which its edges are where a coordinate is ±1.
fn rims(sides: usize) -> impl Iterator<Item = Vec3> {
    let rims: &[[i8; 3]] = match sides {
        3 => &[[0, 1, 1], [1, 0, 1], [1, 1, 0]],
        4 => &[[-1, -1, 0], [1, -1, 0], [1, 1, 0], [-1, 1, 0]],
        _ => &[[1, 0, -1], [1, 1, 0], [0, 1, 1], [-1, 0, 1], [-1, -1, 0], [0, -1, -1]],
    };
    rims.iter().map(|rim| rim.map(f32::from).into())
}

impl Painter<'_> {
    fn viewport(&self) -> Viewport {
        self.pane.projection.viewport(self.frame.height)
    }

    fn begin<'p>(&self, program: &'p Program, paint: &Paint) -> &'p Program {
        let (projection, frame) = (&self.pane.projection, self.frame);
        program.use_uniform(
            "viewProjection",
            three_d::Mat4::from(projection.view_projection().to_cols_array_2d()),
        );
        let points = [
            ("eye", projection.eye),
            ("right", projection.right),
            ("up", projection.up),
            ("light", (0.35 * projection.right + 0.62 * projection.up + 0.7 * projection.back()).normalize()),
            ("middle", self.extent.centre()),
            ("background", frame.colours.background),
            ("colour", paint.colour),
            ("cutNormal", paint.cut.normal),
        ];
        let numbers = [
            ("cutOffset", paint.cut.offset),
            ("focal", projection.focal / frame.pixel_ratio),
            ("pixelRatio", frame.pixel_ratio),
            ("reach", self.extent.radius),
            ("unit", self.extent.unit),
            ("time", self.pane.time),
            ("window", self.pane.window),
            ("byDimension", paint.by_dimension),
            ("alpha", paint.alpha),
            ("edges", paint.edges),
            ("relief", paint.relief),
            ("fog", paint.fog),
            ("lift", paint.lift),
            ("leastRadius", paint.least_radius),
            ("cellScale", paint.cell_scale),
            ("skippedStep", paint.skipped_step),
            ("girth", paint.girth),
            ("dashed", paint.dashed.into()),
            ("outline", paint.outline),
            ("outerOnly", paint.outer_only.into()),
        ];
        uniforms(program, &points, &numbers);
        vectors(program, "cellColours", frame.colours.cells);
        program
    }

    fn begin_voxels<'p>(&self, program: &'p Program, voxels: &Voxels, paint: &Paint) -> &'p Program {
        let lattice = voxels.lattice;
        let numbers = [
            ("peels", (voxels.meaning == Values::Life).into()),
            ("byDimension", if voxels.meaning == Values::Dimension { paint.by_dimension } else { 0.0 }),
            ("bcc", lattice.bcc.into()),
            ("densityBlock", voxels.density_block as f32),
            ("shadeReach", (3.2 * lattice.half_sides().min_element()).max(0.035 * self.extent.radius)),
        ];
        let points =
            [("origin", lattice.origin), ("scale", lattice.scale), ("size", voxels.volume.size.as_vec3())];
        uniforms(self.begin(program, paint), &points, &numbers);
        matrix(program, "basis", lattice.basis());
        matrix(program, "inverseBasis", lattice.basis().inverse());
        program
    }

    pub fn voxels(&self, voxels: &Voxels, tables: &VoxelTables, paint: &Paint) {
        let program = self.begin_voxels(&self.gpu.voxels, voxels, paint);
        program.use_texture("records", &tables.faces);
        program.use_texture_3d("density", &tables.density);
        let states = RenderStates { cull: Cull::Back, ..paint.states };
        let mut first = 0;
        for (wall, &count) in tables.walls.iter().zip(&voxels.faces_by_wall) {
            // From outside the picture, about half of the walls face away wherever they are.
            let hindmost = Vec3::select(wall.normal.cmpgt(Vec3::ZERO), self.extent.min, self.extent.max);
            if wall.normal.dot(self.pane.projection.eye - hindmost) > 0.0 {
                uniforms(program, &[("wallNormal", wall.normal)], &[]);
                vectors(program, "corners", wall.corners.iter().copied());
                vectors(program, "rims", rims(wall.corners.len()));
                self.gpu.fan(wall.corners.len()).draw(program, states, self.viewport(), first..first + count);
            }
            first += count;
        }
        if paint.cut.removes(self.pane.projection.eye) {
            self.cut(voxels, tables, &Paint { colour: self.frame.colours.cut, ..*paint });
        }
    }

    /// The section of the black voxels by the clip plane, which makes the cut look solid.
    fn cut(&self, voxels: &Voxels, tables: &VoxelTables, paint: &Paint) {
        let Some(values) = &tables.values else { return };
        let program = self.begin_voxels(&self.gpu.cut, voxels, paint);
        program.use_texture("values", values);
        self.gpu.fan(4).draw(program, paint.states, self.viewport(), 0..1);
    }

    pub fn batch(&self, batch: &Batch, records: &Texture2D, paint: &Paint) {
        let count = if paint.outer_only || self.frame.preview { batch.outer } else { batch.pieces.len() };
        let (shape, polygons) = (batch.shape, batch.shape.polygons());
        let program =
            self.begin(if polygons.is_empty() { &self.gpu.rods } else { &self.gpu.polygons }, paint);
        program.use_texture("records", records);
        program.use_uniform("dimension", shape.dimension() as i32);
        let cull = if shape.dimension() == 2 || batch.role == Role::Sheet { Cull::None } else { Cull::Back };
        let states = RenderStates { cull, ..paint.states };
        if let Shape::Vertex | Shape::Edge = shape {
            let most = MAX_FINE_RODS * if shape == Shape::Vertex { 3 } else { 1 };
            let pattern = match batch.role {
                Role::Film => &self.gpu.ball,
                _ if count <= most => &self.gpu.fine_rod,
                _ => &self.gpu.coarse_rod,
            };
            return pattern.draw(program, states, self.viewport(), 0..count);
        }
        uniforms(program, &[("centre", shape.centre()), ("sink", shape.sink())], &[]);
        program.use_uniform("polygons", polygons.len() as i32);
        vectors(program, "corners", polygons.concat());
        vectors(program, "rims", rims(polygons[0].len()));
        self.gpu.fan(polygons[0].len()).draw(program, states, self.viewport(), 0..count * polygons.len());
    }

    pub fn tubes(&self, rings: usize, records: &Texture2D, paint: &Paint) {
        let program = self.begin(&self.gpu.tubes, paint);
        program.use_texture("records", records);
        let cull = if paint.outline > 0.0 { Cull::Front } else { Cull::Back };
        let states = RenderStates { cull, ..paint.states };
        self.gpu.sleeve.draw(program, states, self.viewport(), 0..rings - 1);
    }

    /// A ring on the screen around a ball.
    pub fn beacon(&self, centre: Vec3, radius: f32, paint: &Paint) {
        let program = self.begin(&self.gpu.beacon, paint);
        uniforms(program, &[("centre", centre)], &[("radius", radius)]);
        self.gpu.fan(4).draw(program, paint.states, self.viewport(), 0..1);
    }
}
