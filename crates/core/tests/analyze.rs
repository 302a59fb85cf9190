//! The crate's door, and what programs outside it rely on.

use std::ops::Range;

use voxcup_core::{report::Generator, *};

fn torus() -> Picture {
    Picture::from_fn([7, 7, 3], |[x, y, _]| (x, y) != (3, 3)).unwrap().hollow()
}

#[test]
fn a_report_has_what_its_options_ask_for() {
    let mut options = Options::default();
    let plain = analyze(torus(), &options).unwrap();
    assert_eq!((plain.counts.size, plain.counts.voxels, plain.counts.euler), (Some([7, 7, 3]), Some(128), 0));
    assert_eq!((plain.ring.as_str(), plain.cup.len(), &plain.invariant_factors), ("Z2", 1, &None));
    assert_eq!((plain.cycles, plain.generators, plain.products), (None, None, None));

    (options.ring, options.generators, options.chosen) = (Ring::Z, true, vec![Generator::new(1, 1)]);
    let full = analyze(torus(), &options).unwrap();
    assert_eq!(full.invariant_factors, Some(vec![1]));
    assert_eq!(full.generators.unwrap()[0].cocycle, full.cocycles.unwrap()[1][1]);
}

#[test]
fn a_complex_has_no_adjacency_and_counts_every_dimension() {
    let sphere: Vec<Vec<i64>> = (0..6).map(|omitted| (0..6).filter(|&v| v != omitted).collect()).collect();
    let mut options = Options::default();
    let counts = analyze(sphere.clone(), &options).unwrap().counts;
    assert_eq!((counts.betti, counts.euler, counts.adjacency), (vec![1, 0, 0, 0, 1], 2, None));
    options.adjacency = Adjacency::Six;
    assert_eq!(analyze(sphere, &options), Err(Error::AdjacencyOfComplex));
}

#[test]
fn threads_can_share_a_space() {
    fn each_thread_agrees<S: Space<Cell: Send> + Send + Sync>(space: S) {
        let ask = || (space.products(1, 1).unwrap(), space.cocycle(1, 0).unwrap());
        let answers =
            std::thread::scope(|scope| [(); 4].map(|()| scope.spawn(ask)).map(|one| one.join().unwrap()));
        assert!(answers.iter().all(|answer| *answer == ask() && !answer.1.is_empty()));
    }
    each_thread_agrees(PictureSpace::new(torus(), Adjacency::Fourteen, Ring::Z).unwrap());
    each_thread_agrees(ComplexSpace::new(&[vec![0, 1], vec![1, 2], vec![0, 2]], None, Ring::Z).unwrap());
}

/// Another crate's space, which knows only [`Space`].
struct Wrapped(PictureSpace);

macro_rules! pass_on {
    ($($name:ident($($argument:ident: $kind:ty),*) -> $result:ty;)*) => {
        $(fn $name(&self $(, $argument: $kind)*) -> $result { self.0.$name($($argument),*) })*
    };
}

impl Space for Wrapped {
    type Cell = Cell;

    pass_on! {
        ring() -> Ring;
        cells() -> impl Iterator<Item = Cell>;
        cell_counts() -> Vec<u64>;
        dimension(cell: Cell) -> usize;
        vertices(cell: Cell) -> impl Iterator<Item = Cell>;
        position(vertex: Cell) -> Option<[f32; 3]>;
        faces(cell: Cell) -> impl Iterator<Item = (Cell, i64)>;
        cofaces(cell: Cell) -> impl Iterator<Item = (Cell, i64)>;
        diagonal(cell: Cell, p: usize) -> Vec<(Cell, Cell, i64)>;
        collapses() -> Result<Vec<Collapse<Cell>>>;
        survives(cell: Cell) -> Result<bool>;
        thin(chain: &Chain<Cell>) -> Result<Chain<Cell>>;
        betti() -> Vec<usize>;
        cycles(degree: usize, indices: Range<usize>) -> Result<Vec<Chain<Cell>>>;
        cocycles(degree: usize, indices: Range<usize>) -> Result<Vec<Chain<Cell>>>;
        products(p: usize, q: usize) -> Result<Vec<Product>>;
        class(cycle: &Chain<Cell>) -> Result<Chain<usize>>;
        fill(cycle: &Chain<Cell>) -> Result<Option<Filling<Cell>>>;
        nearest_vertex(position: [f32; 3]) -> Option<Cell>;
    }
}

#[test]
fn a_space_can_still_be_implemented_whole() {
    let space = Wrapped(PictureSpace::new(torus(), Adjacency::Fourteen, Ring::Z2).unwrap());
    let class = |index| Chain::sum(Ring::Z2, [(index, 1)]).unwrap();
    assert_eq!(CupMatrix::of(&space).unwrap().hb1, 1);
    assert_eq!(space.multiply((1, &class(0)), (1, &class(1))).unwrap(), class(0));
}
