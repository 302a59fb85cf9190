//! Walls: the boundary of each cavity is a 2-cycle, and together they are a basis of H₂.

use crate::lattice::{
    Adjacency, Cell,
    betti::cavity::Cavity,
    betti::components::{Components, OUTSIDE},
    cells::stencil::Stencil,
    thin::table::{Id, Table},
};
use crate::{
    Chain, Result, Ring,
    algebra::Partition,
    picture::{
        Picture,
        bits::{first, ones},
    },
};

/// The white component that holds a 3-cell of the lattice, unless it is in K(I).
fn white_label(picture: &Picture, components: &Components, solid: Cell) -> Option<u32> {
    let white = solid.voxels().find(|&voxel| !picture.get(voxel))?;
    Some(components.label(picture.layout.site(white)))
}

/// The two 3-cells at a 2-cell: the one whose outward boundary has it with +1, then the other.
fn sides(cell: Cell) -> [Cell; 2] {
    let side =
        |outward| cell.cofaces().find(|(solid, sign)| sign * i64::from(solid.form().orientation) == outward);
    [1, -1].map(|outward| side(outward).expect("space is oriented").0)
}

/// The wall of cavity k in K(I), oriented out of the cavity.
pub(crate) fn wall(
    picture: &Picture,
    adjacency: Adjacency,
    components: &Components,
    k: usize,
    cavity: &Cavity,
) -> Result<Chain<Cell>> {
    let (stencil, shapes) = (Stencil::new(picture.layout, adjacency), adjacency.shapes());
    let (low, high) = (cavity.low.map(|n| n - 1), cavity.high.map(|n| n + 2));
    let mut terms = Vec::new();
    for (y, z) in (low[2]..high[2]).flat_map(|z| (low[1]..high[1]).map(move |y| (y, z))) {
        for x in (low[0]..high[0]).step_by(64) {
            let site = picture.layout.site([x, y, z]);
            let Some(presence) = stencil.at(&picture.bits, site) else { continue };
            let near = !picture.interior(site, crate::picture::block()) & first((high[0] - x) as usize);
            for shape in shapes.of_dimension(2) {
                for bit in ones(presence[usize::from(shape)] & near) {
                    let cell = Cell::new(adjacency, [x + bit as i32, y, z], shape);
                    let inside =
                        |solid| i64::from(white_label(picture, components, solid) == Some(k as u32 + 1));
                    let [behind, ahead] = sides(cell).map(inside);
                    terms.extend((behind != ahead).then_some((cell, behind - ahead)));
                }
            }
        }
    }
    Chain::sum(Ring::Z, terms)
}

/// The 2-cocycle dual to a cavity's wall: the 2-cells of K(I) that a path from the cavity up to the
/// outside goes through. It leaves every other cavity as often as it enters it.
pub(crate) fn path_to_outside(
    picture: &Picture,
    adjacency: Adjacency,
    components: &Components,
    cavity: &Cavity,
) -> Result<Chain<Cell>> {
    let around = crate::lattice::thin::star::Star::of(adjacency).cells().filter(|cell| cell.dimension() == 3);
    // Height first; among equals, stay above the summit.
    let rise = |solid: Cell| {
        let total = |axis: usize| {
            solid.vertices().map(|vertex| i64::from(vertex[axis] - cavity.summit[axis])).sum::<i64>()
        };
        (total(2), -total(0).abs() - total(1).abs())
    };
    let mut solid = around
        .map(|cell| cell.moved(cavity.summit))
        .max_by_key(|&cell| rise(cell))
        .expect("a star has solids");
    let mut terms = Vec::new();
    while white_label(picture, components, solid) != Some(OUTSIDE) {
        let doors = solid.faces().map(|(door, _)| match sides(door) {
            [behind, ahead] if behind == solid => (door, 1, ahead),
            [behind, _] => (door, -1, behind),
        });
        let (door, sign, next) = doors.max_by_key(|&(_, _, next)| rise(next)).expect("a solid has faces");
        terms.extend(door.is_in(picture).then_some((door, sign)));
        solid = next;
    }
    Chain::sum(Ring::Z, terms)
}

/// The walls in the thinned complex, where the cavities have grown.
pub(crate) struct Walls {
    /// For each cavity, its wall's 2-cells with their coefficients. A wall of genus 0 is left empty.
    pub terms: Vec<Vec<(Id, i8)>>,
    /// 2-cells whose removal joins all white components, with none to spare.
    pub holes: Vec<Id>,
}

impl Walls {
    pub fn new(skeleton: &Picture, table: &Table, cavities: &[Cavity]) -> Walls {
        let mut walls = Walls { terms: vec![Vec::new(); cavities.len()], holes: Vec::new() };
        if !table.ids(2..3).any(|cell| table.is_alive(cell)) {
            return walls;
        }
        let components = Components::new(skeleton, table.adjacency);
        let mut carrier = vec![None; components.cavities + 1];
        for (k, cavity) in cavities.iter().enumerate().filter(|(_, cavity)| cavity.genus > 0) {
            carrier[components.label(skeleton.layout.site(cavity.summit)) as usize] = Some(k);
        }
        // For each shape of 2-cell and each side, the voxels that can make the 3-cell there absent.
        let voxels = |cell: Cell| {
            let beyond = |solid: Cell| {
                let own = |voxel| !table.adjacency.needs_one_voxel() && cell.voxels().any(|own| own == voxel);
                solid.voxels().filter(|&voxel| !own(voxel)).map(|voxel| table.layout.offset(voxel)).collect()
            };
            cell.cofaces().map(|(solid, _)| beyond(solid)).collect()
        };
        let shapes = 0..table.shapes.of_dimension(2).end;
        let beyond: Vec<Vec<Vec<isize>>> =
            shapes.map(|shape| voxels(Cell::new(table.adjacency, [0; 3], shape))).collect();
        let label = |mut cell: Id, mut side: usize| loop {
            let offsets = beyond[usize::from(table.shape(cell))][side].iter();
            let mut sites = offsets.map(|&offset| table.site(cell).wrapping_add_signed(offset));
            if let Some(white) = sites.find(|&site| !skeleton.bits.get(site)) {
                break components.label(white) as usize;
            }
            // A collapsed 3-cell belongs to the white component that ate it, through its free face.
            let (solid, _) = table.coface(cell, side).expect("its voxels are black");
            cell = table.faces(solid).nth(table.note(solid)).expect("it had a free face").0;
            side = 1 - table.note(cell);
        };
        let mut whites = Partition::new(components.cavities + 1);
        for cell in table.ids(2..3).filter(|&cell| table.is_alive(cell)) {
            let labels = [label(cell, 0), label(cell, 1)];
            if labels[0] == labels[1] {
                continue;
            }
            if whites.join(labels[0], labels[1]) {
                walls.holes.push(cell);
            }
            for (label, solid) in labels.into_iter().zip(&table.shapes[table.shape(cell)].cofaces) {
                if let Some(k) = carrier[label] {
                    walls.terms[k].push((cell, solid.sign * table.shapes[solid.shape].orientation));
                }
            }
        }
        walls
    }
}
