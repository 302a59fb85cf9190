//! The paper's worked examples, with its misprints mended.

mod common;

use common::*;
use voxcup_core::{
    Adjacency, Chain, ComplexSpace, CupMatrix, Grid, Picture, PictureSpace, Point, Ring, Space,
    paper::{
        Choice, Complex, Simplex, algebraic_thinning, collapse,
        steps::{AlgebraicSteps, cup_steps, growing_order},
        topological_thinning,
    },
};

/// "23 234" is ⟨2,3⟩, ⟨2,3,4⟩.
fn digits(words: &str) -> Vec<Vec<u8>> {
    words.split_whitespace().map(|word| word.bytes().map(|digit| digit - b'0').collect()).collect()
}

fn simplices(complex: &Complex<u8>, words: &str) -> Vec<Simplex> {
    digits(words).iter().map(|vertices| complex.find(vertices).unwrap()).collect()
}

fn chain(complex: &Complex<u8>, words: &str) -> Chain<Simplex> {
    Chain::sum(Ring::Z2, simplices(complex, words).into_iter().map(|sigma| (sigma, 1))).unwrap()
}

#[test]
fn the_bcc_picture_j() {
    let v = [[-1, -1, 1], [-1, 1, 1], [0, 0, 0], [0, 0, 2], [0, 2, 0]];
    let k = Complex::of_picture(&Picture::from_points(&v, Grid::Bcc).unwrap()).unwrap();
    let maximal: Vec<_> =
        k.simplices().filter(|&sigma| k.cofaces(sigma).count() == 0).map(|sigma| k.vertices(sigma)).collect();
    assert_eq!(maximal, [&[v[1], v[2], v[4]][..], &[v[0], v[1], v[2], v[3]]]);
}

/// The paper prints a = x + y − 2z, which misses six of the neighbours.
#[test]
fn the_14_grid_is_the_bcc_grid() {
    let mut images: Vec<_> =
        Adjacency::Fourteen.neighbours().map(|step| Grid::Bcc.embed(step.map(i64::from))).collect();
    images.sort_unstable();
    images.dedup();
    assert_eq!(images.len(), 14);
    for image in images {
        let mut sizes = image.map(i64::abs);
        sizes.sort_unstable();
        assert!(sizes == [0, 0, 2] || sizes == [1, 1, 1]);
        assert_eq!(Grid::Bcc.embed(Grid::Bcc.flatten(image).unwrap()), image);
    }
}

#[test]
fn cycles_and_cocycles_on_the_torus() {
    let facets = digits("124 128 135 137 147 158 236 239 246 289 359 367 456 459 479 568 678 789");
    let torus = ComplexSpace::of(Complex::from_facets(facets).unwrap(), Ring::Z2).unwrap();
    let sum = |words| chain(torus.complex(), words);
    let (a, b) = (sum("37 79 39"), sum("37 67 68 89 39"));
    assert_eq!(torus.boundary(&sum("678 789")), a.plus(Ring::Z2, 1, &b));
    assert_eq!(torus.class(&a).unwrap(), torus.class(&b).unwrap());
    assert!(!torus.class(&a).unwrap().is_empty());

    let (c, d) = (sum("23 36 67 78 89 29"), sum("45 56 68 78 79 49"));
    assert_eq!(torus.cup(&c, &d).unwrap(), sum("678"));
    for cocycle in [c, d] {
        assert!(torus.coboundary(&cocycle).unwrap().is_empty());
        // It is δ₀ of no 0-cochain: all 2⁹ are tried.
        let vertices = sum("1 2 3 4 5 6 7 8 9");
        assert!(
            (0..512)
                .all(|set| torus.coboundary(&vertices.restricted(|v| set >> v.index() & 1 == 1)).unwrap()
                    != cocycle)
        );
    }
    assert_eq!(invariants(&torus), (vec![1, 2, 1], 1, None));
    assert_eq!(torus.multiply((1, &Chain::of(0)), (1, &Chain::of(1))), Ok(Chain::of(0)));
    assert_eq!(torus.multiply((1, &Chain::of(0)), (1, &Chain::of(0))), Ok(Chain::default()));
}

#[test]
fn topological_thinning_of_l() {
    let l = Complex::from_facets(digits("15 25 123 234")).unwrap();
    let collapses = collapse(&l);
    // The paper lists the latest first.
    let listed: Vec<_> = collapses.iter().rev().flat_map(|pair| [pair.free, pair.coface]).collect();
    assert_eq!(listed, simplices(&l, "23 234 12 123"));
    let top = topological_thinning(&l, &collapses, Ring::Z2).unwrap();
    assert_eq!(top.generators, simplices(&l, "1 2 3 4 5 13 15 24 25 34"));
    for (sigma, f, phi) in
        [("23", "24 34", "234"), ("234", "", ""), ("12", "13 24 34", "123 234"), ("123", "", "")]
    {
        let sigma = simplices(&l, sigma)[0];
        assert_eq!((top.f.of(sigma), top.phi.of(sigma)), (&chain(&l, f), &chain(&l, phi)));
    }
}

#[test]
fn algebraic_thinning_of_l() {
    let l = Complex::from_facets(digits("12 14 234")).unwrap();
    let order = simplices(&l, "1 2 3 23 4 34 14 12 24 234");
    // (step, σ, f(σ), φ(σ)): every change in the paper's table.
    let table = [
        (1, "1", "1", ""),
        (2, "2", "2", ""),
        (3, "3", "3", ""),
        (4, "2", "3", "23"),
        (5, "4", "4", ""),
        (6, "2", "4", "23 34"),
        (6, "3", "4", "34"),
        (7, "1", "4", "14"),
        (8, "12", "12", ""),
        (9, "24", "24", ""),
        (10, "24", "", "234"),
    ];
    let after = |step: usize| algebraic_thinning(&l, &order[..step], Ring::Z2, Choice::First).unwrap();
    for (step, sigma, f, phi) in table {
        let (alg, sigma) = (after(step), simplices(&l, sigma)[0]);
        assert_eq!((alg.f.of(sigma), alg.phi.of(sigma)), (&chain(&l, f), &chain(&l, phi)), "step {step}");
    }
    let alg = after(10);
    assert_eq!(alg.generators, simplices(&l, "4 12"));
    // The paper ends this cycle in ⟨2,4⟩, which leaves it with a boundary.
    assert_eq!(
        [0, 1].map(|n| alg.g.of(alg.generators[n]).clone()),
        [chain(&l, "4"), chain(&l, "12 14 23 34")]
    );
}

/// The surface of a slab of 3 × 3 × 3 blocks, drawn from above, and moved along x.
fn surface(rows: [&str; 3], shift: i32) -> Vec<Point> {
    let is_block = |[x, y, _]: Point| rows[y as usize / 3].as_bytes()[x as usize / 3] == b'#';
    let solid = Picture::from_fn([3 * rows[0].len(), 9, 3], is_block).unwrap();
    solid.hollow().points().map(|[x, y, z]| [x + shift, y, z]).collect()
}

#[test]
fn hb1_tells_the_torus_from_the_wedge_and_a_from_b() {
    let torus = |shift| surface(["###", "#.#", "###"], shift);
    let sphere = |shift| surface(["...", "###", "..."], shift);
    let handle = |x: i32, y: i32| {
        vec![[x, y, 3], [x, y, 4], [x + 1, y, 4], [x + 2, y, 4], [x + 3, y, 4], [x + 3, y, 3]]
    };
    let cases = [
        (torus(0), [1, 2, 1], 1),
        ([sphere(0), handle(0, 4), handle(5, 4)].concat(), [1, 2, 1], 0),
        ([torus(0), vec![[9, 4, 1]], torus(10)].concat(), [1, 4, 2], 2),
        ([sphere(0), vec![[9, 4, 1]], surface(["#####", "#.#.#", "#####"], 10)].concat(), [1, 4, 2], 1),
    ];
    for (points, betti, hb1) in cases {
        let picture =
            Picture::from_points(&Vec::from_iter(points.iter().map(|p| p.map(i64::from))), Grid::Cubic)
                .unwrap();
        let paper = ComplexSpace::of(Complex::of_picture(&picture).unwrap(), Ring::Z2).unwrap();
        let lattice = PictureSpace::new(picture, Adjacency::Fourteen, Ring::Z2).unwrap();
        assert_eq!(invariants(&paper), (betti.to_vec(), hb1, None));
        assert_eq!(invariants(&lattice), invariants(&paper));
        if betti == [1, 2, 1] {
            // The printed matrices: (0 1 0) and (0 0 0).
            let entries = CupMatrix::of(&paper).unwrap().entries;
            assert_eq!(Vec::from_iter(entries.iter().map(|e| (e.i, e.j, e.k, e.c))), vec![(0, 1, 0, 1); hb1]);
        }
    }
}

#[test]
fn the_thinning_of_l_can_be_followed_forwards_and_backwards() {
    let l = ComplexSpace::of(Complex::from_facets(digits("12 14 234")).unwrap(), Ring::Z2).unwrap();
    let order = simplices(l.complex(), "1 2 3 23 4 34 14 12 24 234");
    let mut steps = AlgebraicSteps::new(&l, &order).unwrap();
    let named = |sum: &[(usize, i64)]| Chain::sum(Ring::Z2, sum.iter().map(|&(n, c)| (order[n], c))).unwrap();
    for n in [3, 9, 0, 7, 7, 8] {
        let alg = algebraic_thinning(l.complex(), &order[..=n], Ring::Z2, Choice::First).unwrap();
        let images = steps.step(n).unwrap().unwrap().images;
        assert_eq!(images.len(), n + 1);
        for (images, &sigma) in images.iter().zip(&order) {
            let found = [&images.f, &images.g, &images.phi].map(|sum| named(sum));
            assert_eq!(found, [&alg.f, &alg.g, &alg.phi].map(|map| map.of(sigma).clone()));
        }
    }
    let [closes, fills] = [7, 9].map(|n| steps.step(n).unwrap().unwrap());
    assert_eq!((closes.destroys, named(&closes.chain)), (None, chain(l.complex(), "12 14 23 34")));
    assert_eq!((fills.destroys, named(&fills.rim)), (Some(8), chain(l.complex(), "23 24 34")));
    assert_eq!((fills.alive, steps.step(10)), (vec![1, 1, 0], Ok(None)));
    assert!(AlgebraicSteps::new(&l, &order[2..]).is_err());
}

#[test]
fn the_steps_end_in_the_betti_numbers_and_in_the_table() {
    for (seed, adjacency) in (0..).zip([Adjacency::Six, Adjacency::Fourteen, Adjacency::TwentySix]) {
        let space = PictureSpace::new(drilled(seed), adjacency, ring("Z3")).unwrap();
        let order = growing_order(&space, space.thinned_cells().unwrap()).unwrap();
        let last = AlgebraicSteps::new(&space, &order).unwrap().step(order.len() - 1).unwrap().unwrap();
        assert_eq!(last.alive, space.betti());
        let entry = space.products(1, 1).unwrap()[0];
        assert_eq!(cup_steps(&space, [entry.i, entry.j, entry.k]).unwrap().last().unwrap().total, entry.c);
    }
}
