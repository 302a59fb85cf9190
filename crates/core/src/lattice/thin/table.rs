//! The complex of a peeled picture, at one byte a cell. Faces and cofaces are computed, not stored.

use std::{ops::Range, sync::Arc};

use crate::lattice::{
    Adjacency, Cell,
    cells::shape::{Incidence, Shapes},
    cells::stencil::{presences, vertices},
};
use crate::{
    Error, Result,
    picture::{
        Layout, Picture,
        bits::{Bits, Ranked, ones},
    },
};

/// A cell: the rank of its anchor among the vertices, then its shape in the low bits.
pub(crate) type Id = u32;

/// What has become of a cell.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Fate {
    /// Collapsed as a free face. Its note is which of its cofaces left with it.
    Free = 1,
    /// Collapsed as a coface. Its note is which of its faces was free.
    Coface,
    /// An edge whose class follows from one 2-cell. Its note is which of its cofaces that is.
    /// This and the fates below make up the topologically thinned complex.
    Solved,
    /// A 2-cell or an edge that the algebraic thinning has used up.
    Spent,
    /// An edge of the spanning forest.
    Tree,
}

/// The state of a cell that has no fate yet. The other bits tell its living cofaces: for a vertex
/// how many there are, and for any other cell which.
const ALIVE: u8 = 0x80;

/// An incidence, measured along the string of bits.
#[derive(Clone, Copy)]
pub(crate) struct Link {
    offset: isize,
    shape: u8,
    pub sign: i8,
    /// The place of the opposite link in the other cell's list.
    pub back: u8,
    /// What a cell adds to the state of this face.
    weight: u8,
}

pub(crate) struct Table {
    pub layout: Layout,
    pub adjacency: Adjacency,
    pub shapes: &'static Shapes,
    anchors: Ranked,
    sites: Vec<u32>,
    /// For each vertex, the shapes of the cells that it anchors.
    present: Arc<Vec<u32>>,
    shift: u32,
    /// 0 for a cell that is absent, [`ALIVE`], or a fate in the high half of the byte and a note in the low half.
    state: Vec<u8>,
    faces: Vec<Vec<Link>>,
    cofaces: Vec<Vec<Link>>,
}

impl Table {
    pub fn new(picture: &Picture, adjacency: Adjacency) -> Result<Table> {
        const LIMIT: usize = 1 << 30;
        let (layout, shapes) = (picture.layout, adjacency.shapes());
        let anchors = Ranked::new(vertices(picture, adjacency));
        let shift = shapes.all.len().next_power_of_two().ilog2();
        if anchors.total > LIMIT >> shift {
            return Err(Error::TooManyCells { what: "the thinned complex", limit: LIMIT });
        }
        let link = |from: usize, to: &Incidence, opposite: &[Incidence]| {
            let returns =
                |back: &Incidence| usize::from(back.shape) == from && back.step == to.step.map(|n| -n);
            let back = opposite.iter().position(returns).expect("incidence is symmetric") as u8;
            let weight = if to.shape == 0 { 1 } else { 1 << back };
            Link { offset: layout.offset(to.step), shape: to.shape, sign: to.sign, back, weight }
        };
        let each = || shapes.all.iter().enumerate();
        let mut table = Table {
            faces: each()
                .map(|(n, s)| s.faces.iter().map(|to| link(n, to, &shapes[to.shape].cofaces)).collect())
                .collect(),
            cofaces: each()
                .map(|(n, s)| s.cofaces.iter().map(|to| link(n, to, &shapes[to.shape].faces)).collect())
                .collect(),
            sites: anchors.bits.ones().map(|site| site as u32).collect(),
            state: vec![0; anchors.total << shift],
            present: Arc::default(),
            layout,
            adjacency,
            shapes,
            anchors,
            shift,
        };
        let mut present = vec![0; table.vertex_count()];
        for (w, presence) in presences(picture, adjacency) {
            for (shape, cells) in (0..).zip(presence) {
                ones(cells).for_each(|bit| present[table.insert(64 * w + bit, shape)] |= 1 << shape);
            }
        }
        Ok(Table { present: Arc::new(present), ..table })
    }

    /// Gives the rank of the anchor.
    #[inline]
    fn insert(&mut self, site: usize, shape: u8) -> usize {
        let cell = self.at(site, shape);
        self.state[cell as usize] += ALIVE;
        for link in &self.faces[usize::from(shape)] {
            let face = self.at(site.wrapping_add_signed(link.offset), link.shape);
            self.state[face as usize] += link.weight;
        }
        self.anchor(cell)
    }

    #[inline]
    pub fn at(&self, site: usize, shape: u8) -> Id {
        self.id(self.anchors.rank(site), shape)
    }

    #[inline]
    pub fn id(&self, anchor: usize, shape: u8) -> Id {
        (anchor as Id) << self.shift | Id::from(shape)
    }

    /// The rank of a cell's anchor.
    #[inline]
    pub fn anchor(&self, cell: Id) -> usize {
        (cell >> self.shift) as usize
    }

    #[inline]
    pub fn shape(&self, cell: Id) -> u8 {
        (cell & ((1 << self.shift) - 1)) as u8
    }

    #[inline]
    pub fn site(&self, cell: Id) -> usize {
        self.sites[self.anchor(cell)] as usize
    }

    /// The sites of the vertices.
    pub fn vertices(&self) -> &Bits {
        &self.anchors.bits
    }

    pub fn vertex_count(&self) -> usize {
        self.sites.len()
    }

    pub fn cell(&self, cell: Id) -> Cell {
        Cell::new(self.adjacency, self.layout.point(self.site(cell)), self.shape(cell))
    }

    /// The id of a cell whose anchor is a vertex of this complex.
    pub fn find(&self, cell: Cell) -> Option<Id> {
        let site = self.layout.site(cell.anchor);
        self.anchors.bits.get(site).then(|| self.at(site, cell.shape))
    }

    /// The cells of some dimensions, whatever their fate. They do not borrow the table.
    pub fn ids(&self, dimensions: Range<usize>) -> impl Iterator<Item = Id> + use<> {
        let start = self.shapes.of_dimension(dimensions.start).start;
        let wanted = (1 << self.shapes.of_dimension(dimensions.end - 1).end) - (1 << start);
        let (present, shift, mut next, mut left) = (self.present.clone(), self.shift, 0, 0u32);
        std::iter::from_fn(move || {
            while left == 0 {
                (left, next) = (present.get(next)? & wanted, next + 1);
            }
            let shape = left.trailing_zeros();
            left &= left - 1;
            Some((next as Id - 1) << shift | shape)
        })
    }

    #[inline]
    pub fn is(&self, cell: Id, fate: Fate) -> bool {
        self.state[cell as usize] >> 4 == fate as u8
    }

    /// Whether a cell is in the topologically thinned complex.
    #[inline]
    pub fn survives(&self, cell: Id) -> bool {
        self.state[cell as usize] >> 4 >= Fate::Solved as u8
    }

    #[inline]
    pub fn is_alive(&self, cell: Id) -> bool {
        self.state[cell as usize] >= ALIVE
    }

    /// Whether a cell is alive, with exactly one living coface.
    #[inline]
    pub fn is_free(&self, cell: Id) -> bool {
        let cofaces = self.state[cell as usize].wrapping_sub(ALIVE);
        (cofaces == 1) | (cofaces < ALIVE) & cofaces.is_power_of_two() & (self.shape(cell) != 0)
    }

    /// The places of the living cofaces of a living edge or 2-cell, one bit each.
    #[inline]
    pub fn living_cofaces(&self, cell: Id) -> u8 {
        self.state[cell as usize] - ALIVE
    }

    #[inline]
    pub fn note(&self, cell: Id) -> usize {
        usize::from(self.state[cell as usize] & 15)
    }

    #[inline]
    pub fn set(&mut self, cell: Id, fate: Fate, note: usize) {
        self.state[cell as usize] = (fate as u8) << 4 | note as u8;
    }

    /// Gives a cell its fate, and reports each face that this leaves free.
    #[inline]
    pub fn remove(&mut self, cell: Id, fate: Fate, note: usize, mut freed: impl FnMut(Id)) {
        self.set(cell, fate, note);
        let site = self.site(cell);
        for link in &self.faces[usize::from(self.shape(cell))] {
            let face = self.at(site.wrapping_add_signed(link.offset), link.shape);
            self.state[face as usize] -= link.weight;
            if self.is_free(face) {
                freed(face);
            }
        }
    }

    #[inline]
    pub fn faces(&self, cell: Id) -> impl Iterator<Item = (Id, Link)> + '_ {
        let site = self.site(cell);
        let links = self.faces[usize::from(self.shape(cell))].iter();
        links.map(move |&link| (self.at(site.wrapping_add_signed(link.offset), link.shape), link))
    }

    /// The `n`th coface in the lattice, if its anchor is a vertex of this complex.
    #[inline]
    pub fn coface(&self, cell: Id, n: usize) -> Option<(Id, Link)> {
        let link = self.cofaces[usize::from(self.shape(cell))][n];
        let site = self.site(cell).wrapping_add_signed(link.offset);
        self.anchors.bits.get(site).then(|| (self.at(site, link.shape), link))
    }

    /// The place of a free cell's only coface.
    #[inline]
    pub fn only_coface(&self, cell: Id) -> usize {
        if self.shape(cell) != 0 {
            return self.living_cofaces(cell).trailing_zeros() as usize;
        }
        let is_living = |&n: &usize| self.coface(cell, n).is_some_and(|(edge, _)| self.is_alive(edge));
        (0..self.cofaces[0].len()).find(is_living).expect("a free vertex has an edge")
    }

    /// The coface that a free or solved cell was paired with.
    #[inline]
    pub fn partner(&self, cell: Id) -> (Id, Link) {
        self.coface(cell, self.note(cell)).expect("a partner is in the complex")
    }

    #[inline]
    pub fn is_edge(&self, cell: Id) -> bool {
        self.shapes.of_dimension(1).contains(&self.shape(cell))
    }

    /// The ranks of an edge's tail and head.
    #[inline]
    pub fn ends(&self, edge: Id) -> [usize; 2] {
        let head = self.layout.offset(self.shapes[self.shape(edge)].vertices[1]);
        [self.anchor(edge), self.anchors.rank(self.site(edge).wrapping_add_signed(head))]
    }
}
