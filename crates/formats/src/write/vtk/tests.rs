//! Reads the files back with vtkio.

use voxcup_core::{Adjacency, ComplexSpace, Picture, PictureSpace, space::CellComplex};
use vtkio::model::{Attribute, CellType, DataSet, Piece, Vtk};

use super::*;

struct Read {
    shape: CellType,
    corners: Vec<[f64; 3]>,
    /// Kind, dimension, generator, coefficient, thinned.
    values: [i64; 5],
}

fn read_back(space: &impl Named) -> Vec<Read> {
    let text = vtk(space, [1.0; 3], &Origin::of(space, &"a long\nnäme ".repeat(40))).unwrap();
    let DataSet::UnstructuredGrid { mut pieces, .. } = Vtk::parse_legacy_be(text.as_bytes()).unwrap().data
    else {
        panic!("not an unstructured grid")
    };
    let Piece::Inline(piece) = pieces.remove(0) else { panic!("not inline") };
    let Attribute::Field { data_array, .. } = &piece.data.cell[0] else { panic!("no arrays") };
    let arrays: Vec<Vec<i64>> = data_array.iter().map(|array| array.data.cast_into().unwrap()).collect();
    let points: Vec<f64> = piece.points.cast_into().unwrap();
    let mut numbers = piece.cells.cell_verts.into_legacy().1.into_iter().map(|n| n as usize);
    let cell = |(at, shape)| {
        let count = numbers.next().unwrap();
        let corners =
            numbers.by_ref().take(count).map(|n| [0, 1, 2].map(|axis| points[3 * n + axis])).collect();
        Read { shape, corners, values: [0, 1, 2, 3, 4].map(|array| arrays[array][at]) }
    };
    piece.cells.types.into_iter().enumerate().map(cell).collect()
}

/// A square frame, two voxels thick.
fn frame(adjacency: f64) -> PictureSpace {
    let mask: Vec<u8> = (0..72).map(|i| u8::from(i % 6 / 2 != 1 || i / 6 % 6 / 2 != 1)).collect();
    let picture = Picture::from_mask([6, 6, 2], &mask).unwrap();
    PictureSpace::new(picture, Adjacency::from_number(adjacency).unwrap(), "Z".parse().unwrap()).unwrap()
}

#[test]
fn the_cells_are_the_complex_and_the_generators_are_dual() {
    for adjacency in [6.0, 14.0, 26.0] {
        let space = frame(adjacency);
        let cells = read_back(&space);
        let part = |key: [i64; 3]| cells.iter().filter(move |cell| cell.values[..3] == key);
        assert_eq!([0, 1, 2, 3].map(|q| part([0, q, 0]).count() as u64), *space.cell_counts());
        assert_eq!(part([0, 3, 0]).filter(|cell| cell.values[4] == 1).count(), 0);
        assert!(part([0, 1, 0]).any(|cell| cell.values[4] == 1));

        let cocycle = |edge: &Read| part([2, 1, 1]).find(|cell| cell.corners == edge.corners);
        let terms = part([1, 1, 1]).filter_map(|edge| Some(edge.values[3] * cocycle(edge)?.values[3]));
        assert_eq!(terms.sum::<i64>(), 1);
    }
}

#[test]
fn squares_and_cubes_have_their_corners_in_vtk_order() {
    let cube = [[0, 0, 0], [1, 0, 0], [1, 1, 0], [0, 1, 0], [0, 0, 1], [1, 0, 1], [1, 1, 1], [0, 1, 1]];
    for Read { shape, corners, values } in read_back(&frame(26.0)) {
        let step =
            |from: usize, to: usize| [0, 1, 2].map(|axis| (corners[to][axis] - corners[from][axis]) as i32);
        if values[1] == 2 {
            assert_eq!((shape, step(0, 1), step(0, 3)), (CellType::Quad, step(3, 2), step(1, 2)));
        } else if values[1] == 3 {
            assert_eq!((shape, std::array::from_fn(|k| step(0, k))), (CellType::Hexahedron, cube));
        }
    }
}

#[test]
fn tetrahedra_have_positive_volume() {
    assert!(left_handed([[0., 0., 0.], [0., 1., 0.], [1., 0., 0.], [0., 0., 1.]]));
    let mut tetrahedra = read_back(&frame(14.0));
    tetrahedra.retain(|cell| cell.shape == CellType::Tetra);
    assert!(!tetrahedra.is_empty());
    assert!(tetrahedra.iter().all(|cell| !left_handed([0, 1, 2, 3].map(|k| cell.corners[k]))));
}

#[test]
fn a_complex_of_any_dimension_is_written() {
    let sphere: Vec<Vec<i64>> = (0..6).map(|omitted| (0..6).filter(|&v| v != omitted).collect()).collect();
    let cells = read_back(&ComplexSpace::new(&sphere, None, "Q".parse().unwrap()).unwrap());
    let top_cycle: Vec<_> = cells.iter().filter(|cell| cell.values[..3] == [1, 4, 1]).collect();
    assert_eq!(top_cycle.len(), 6);
    assert!(top_cycle.iter().all(|cell| cell.shape == CellType::PolyVertex && cell.corners.len() == 5));
    assert_eq!(cells.iter().filter(|cell| cell.shape == CellType::Tetra).count(), 15);
}

#[test]
fn the_limit_counts_the_complex_and_its_generators() {
    let space = frame(14.0);
    let all = rows(&space, MAX_CELLS).unwrap().len();
    assert!(rows(&space, all).is_ok());
    for limit in [10, all - 1] {
        assert_eq!(rows(&space, limit).err(), Some(Error::TooManyCells { what: "the VTK file", limit }));
    }
}
