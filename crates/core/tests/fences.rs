//! However a fence is moved, it stays in its class, and its crossings add up to the cup product.

use fastrand::Rng;
use voxcup_core::{
    Adjacency, Chain, ComplexSpace, Picture, PictureSpace, Ring,
    fences::{Angle, Fence, Graph, crossings, untangle},
    space::{CellComplex, Cohomology, Embedded},
    walk,
};

fn torus(adjacency: Adjacency, ring: Ring) -> PictureSpace {
    let solid = Picture::from_fn([13, 13, 5], |[x, y, _]| (x - 6).abs().max((y - 6).abs()) > 1).unwrap();
    PictureSpace::new(solid.hollow(), adjacency, ring).unwrap()
}

/// A square of 5 × 5 vertices with its sides glued: to a Klein bottle if `twisted`, and else to a torus.
fn glued(twisted: bool, ring: Ring, rng: &mut Rng) -> ComplexSpace {
    let mut labels: Vec<i64> = (0..25).collect();
    rng.shuffle(&mut labels);
    let at = |x: usize, y: usize| labels[x % 5 * 5 + if twisted && x == 5 { 10 - y } else { y } % 5];
    let halves = |(x, y)| [at(x + 1, y), at(x, y + 1)].map(|side| vec![at(x, y), side, at(x + 1, y + 1)]);
    let facets: Vec<_> = (0..25).map(|n| (n / 5, n % 5)).flat_map(halves).collect();
    let positions = (0..25).map(|_| [(); 3].map(|()| 4.0 * rng.f32())).collect();
    ComplexSpace::new(&facets, Some(positions), ring).unwrap()
}

fn pull_at_random<S>(space: &S, graph: &Graph<<S as CellComplex>::Cell>, fence: &mut Fence, rng: &mut Rng)
where
    S: Embedded + Cohomology + voxcup_core::space::Thinned,
{
    let stops = [(); 3].map(|()| graph.vertices()[rng.usize(..graph.vertices().len())]);
    let (passed, radius) = (walk(space, &stops, false).unwrap().0, 2.5 * rng.f32());
    let path: Vec<_> = passed.into_iter().map(|vertex| (graph.number_of_vertex(vertex), radius)).collect();
    fence.pull(graph, &path).unwrap();
}

fn crossed<S: CellComplex>(space: &S, graph: &Graph<S::Cell>, fences: &[Fence; 2]) -> Chain<S::Cell> {
    Chain::sum(space.ring(), crossings(space, graph, fences).unwrap().iter().map(|at| (at.cell, at.value)))
        .unwrap()
}

fn assert_class<S: Cohomology>(space: &S, cocycle: &Chain<S::Cell>, index: usize) {
    assert!(space.coboundary(cocycle).unwrap().is_empty());
    for (n, cycle) in space.cycles(1, 0..2).unwrap().iter().enumerate() {
        assert_eq!(cocycle.on(space.ring(), cycle).unwrap(), i64::from(n == index));
    }
}

#[test]
fn on_a_picture_the_crossings_of_moved_fences_add_up_to_the_product() {
    let (mut rng, mut most) = (Rng::with_seed(1), 0);
    for (adjacency, ring) in Adjacency::ALL.into_iter().flat_map(|a| ["Z", "Z2", "Z3"].map(|ring| (a, ring)))
    {
        let ring: Ring = ring.parse().unwrap();
        let space = torus(adjacency, ring);
        let (graph, wall) = (Graph::of(&space), space.cycle(2, 0).unwrap());
        let [a, b] = [0, 1].map(|n| space.cocycle(1, n).unwrap());
        let product = space.cup(&a, &b).unwrap().on(ring, &wall).unwrap();
        assert_eq!(product.abs(), 1);
        let mut fences = [Fence::new(&graph, ring, &a, 0.001), Fence::new(&graph, ring, &b, -0.001)];
        for n in (0..12).map(|turn| turn % 2) {
            pull_at_random(&space, &graph, &mut fences[n], &mut rng);
            fences[n].smooth(&graph, rng.usize(..3)).unwrap();
            assert_class(&space, &fences[n].cocycle(&graph).unwrap(), n);
            let on_wall = crossed(&space, &graph, &fences).restricted(|cell| wall.coefficient(cell) != 0);
            assert_eq!(on_wall.on(ring, &wall).unwrap(), product);
            most = most.max(on_wall.len());
        }
    }
    assert!(most >= 5, "the pulls made only {most} crossings");
}

#[test]
fn leaning_fences_cross_in_just_the_triangles_of_their_product() {
    let mut rng = Rng::with_seed(2);
    for (twisted, ring) in [(false, Ring::Z), (false, "Z3".parse().unwrap()), (true, Ring::Z2)] {
        let space = glued(twisted, ring, &mut rng);
        let (graph, mut triangles) = (Graph::of(&space), 0);
        for indices in [[0, 1], [1, 0], [0, 0], [1, 1]] {
            let fence =
                |n: usize, lean| Fence::new(&graph, ring, &space.cocycle(1, indices[n]).unwrap(), lean);
            let mut fences = [fence(0, 0.14), fence(1, -0.14)];
            for n in (0..8).map(|turn| turn % 2) {
                pull_at_random(&space, &graph, &mut fences[n], &mut rng);
                let moved = fences.each_ref().map(|fence| fence.cocycle(&graph).unwrap());
                assert_class(&space, &moved[n], indices[n]);
                let product = space.cup(&moved[0], &moved[1]).unwrap();
                assert_eq!(crossed(&space, &graph, &fences), product);
                triangles += product.len();
            }
        }
        assert!(triangles > 32);
    }
}

#[test]
fn a_fence_and_its_copy_are_untangled_to_the_crossing_that_they_must_have() {
    let space = glued(true, Ring::Z2, &mut Rng::with_seed(4));
    let (graph, bottle, mut squares) = (Graph::of(&space), space.cycle(2, 0).unwrap(), 0);
    for cocycle in space.cocycles(1, 0..2).unwrap() {
        let square = space.cup(&cocycle, &cocycle).unwrap();
        let mut fences = [0.14, -0.14].map(|lean| Fence::new(&graph, Ring::Z2, &cocycle, lean));
        untangle(&space, &graph, &mut fences).unwrap();
        let value = square.on(Ring::Z2, &bottle).unwrap();
        assert_eq!(crossed(&space, &graph, &fences).len() as i64, value);
        squares += value;
    }
    assert!(squares > 0);
}

#[test]
fn a_fence_slides_to_any_vertex() {
    let mut rng = Rng::with_seed(3);
    for (adjacency, index) in Adjacency::ALL.into_iter().flat_map(|a| [(a, 0), (a, 1)]) {
        let space = torus(adjacency, Ring::Z);
        let graph = Graph::of(&space);
        let fence = Fence::new(&graph, Ring::Z, &space.cocycle(1, index).unwrap(), 0.0);
        let angle = Angle::of(&graph, &fence);
        for _ in 0..5 {
            let (mut slid, vertex) = (fence.clone(), rng.usize(..graph.vertices().len()));
            angle.slide(&graph, &mut slid, vertex).unwrap();
            assert_class(&space, &slid.cocycle(&graph).unwrap(), index);
            assert!(slid.edges().any(|edge| graph.ends(edge).contains(&vertex)));
        }
    }
}
