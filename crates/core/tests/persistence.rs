//! Barcodes, held to the plain reduction of the whole boundary matrix.

#[path = "persistence/plain.rs"]
mod plain;

use fastrand::Rng;
use plain::{plain_bars, points};
use voxcup_core::{
    Adjacency, Error, Picture,
    lattice::betti_numbers,
    persistence::{Barcode, BettiCurves, Change, Direction, bars, check_size, compare},
};

const DIRECTIONS: [Direction; 2] = [Direction::Below, Direction::Above];

fn barcode(size: [usize; 3], values: &[f64], direction: Direction, adjacency: Adjacency) -> Barcode {
    bars(size, values, direction, adjacency, &mut |_| ()).unwrap()
}

/// In turn: many ties; no ties, in doubles that no float holds; floats with NaN and infinities; a smooth field.
fn volume(seed: u64) -> ([usize; 3], Vec<f64>) {
    let mut rng = Rng::with_seed(seed);
    let size = [(); 3].map(|()| if seed.is_multiple_of(5) { rng.usize(1..=4) } else { rng.usize(5..=8) });
    let waves = [(); 6].map(|()| [(); 4].map(|()| 3.0 * rng.f64() - 1.5));
    let value = |[x, y, z]: [f64; 3]| match seed % 4 {
        0 => f64::from(rng.u8(0..2 + (seed % 7) as u8)),
        1 => 1.0 + rng.f64() * [1.0, 1e-9][seed as usize / 4 % 2],
        2 => *[f64::NAN, f64::INFINITY, -f64::INFINITY, -0.0, 0.0]
            .get(rng.usize(..25))
            .unwrap_or(&(rng.f32() - 0.5).into()),
        _ => waves.iter().map(|[a, b, c, d]| (a * x + b * y + c * z + d).sin()).sum(),
    };
    (size, points(size).map(|point| point.map(f64::from)).map(value).collect())
}

#[test]
fn bars_are_those_of_the_plain_reduction() {
    let (mut found, mut endless) = ([0; 3], [0; 3]);
    for seed in 0..80 {
        let (size, values) = volume(seed);
        let at = |[x, y, z]: [i32; 3]| values[x as usize + size[0] * (y as usize + size[1] * z as usize)];
        for (adjacency, direction) in Adjacency::ALL.into_iter().flat_map(|a| DIRECTIONS.map(|d| (a, d))) {
            let sign = if direction == Direction::Below { 1.0 } else { -1.0 };
            let expected = plain_bars(size, adjacency, |point| sign * at(point));
            for (degree, bars) in barcode(size, &values, direction, adjacency).into_iter().enumerate() {
                assert!(bars.is_sorted_by(|a, b| a.length() >= b.length()));
                assert!(
                    bars.iter().all(|bar| at(bar.birth_at) == bar.birth && bar.death_at.map(at) == bar.death)
                );
                let ends =
                    bars.iter().map(|bar| (sign * bar.birth, bar.death.map_or(f64::INFINITY, |d| sign * d)));
                let mut ends: Vec<_> = ends.collect();
                ends.sort_by(|a, b| a.partial_cmp(b).unwrap());
                assert_eq!(
                    ends, expected[degree],
                    "seed {seed}, {adjacency:?}, {direction:?}, degree {degree}"
                );
                found[degree] += bars.len();
                endless[degree] += bars.iter().filter(|bar| bar.death.is_none()).count();
            }
        }
    }
    assert!(found.iter().all(|&n| n > 500) && endless.iter().all(|&n| n > 50), "{found:?} {endless:?}");
}

#[test]
fn curves_give_the_betti_numbers_at_every_threshold() {
    let mut rng = Rng::with_seed(1);
    let size = [30, 21, 25];
    let values: Vec<f64> = points(size).map(|_| rng.u8(0..40).into()).collect();
    for (adjacency, direction) in Adjacency::ALL.into_iter().flat_map(|a| DIRECTIONS.map(|d| (a, d))) {
        let curves = BettiCurves::of(&barcode(size, &values, direction, adjacency), direction);
        for level in (0..40).map(f64::from) {
            let is_black =
                |value: f64| if direction == Direction::Below { value <= level } else { value >= level };
            let mask: Vec<u8> = values.iter().map(|&value| is_black(value).into()).collect();
            let expected = betti_numbers(&Picture::from_mask(size, &mask).unwrap(), adjacency);
            let passed = curves.levels.partition_point(|&value| is_black(value));
            assert_eq!(curves.betti[passed - 1].map(|n| n as usize), expected);
        }
    }
}

#[test]
fn every_type_of_value_gives_the_same_bars() {
    fn of<T: Copy + Into<f64>>(values: impl Iterator<Item = T>) -> Vec<Vec<[i32; 3]>> {
        let all = bars([9; 3], &Vec::from_iter(values), Direction::Above, Adjacency::Fourteen, &mut |_| ());
        all.unwrap().map(|bars| bars.iter().map(|bar| bar.birth_at).collect()).into()
    }
    let mut rng = Rng::with_seed(2);
    let values = [(); 729].map(|()| rng.u8(..)).into_iter();
    let expected = of(values.clone());
    assert_eq!(of(values.clone().map(|n| i16::from(n) - 128)), expected);
    assert_eq!(of(values.clone().map(|n| u32::MAX - 255 + u32::from(n))), expected);
    assert_eq!(of(values.map(|n| f32::from(n) / 8.0)), expected);
}

#[test]
fn progress_rises_to_one() {
    let ((size, values), mut heard) = (volume(1), Vec::new());
    bars(size, &values, Direction::Below, Adjacency::Six, &mut |share| heard.push(share)).unwrap();
    assert!(heard.len() > 2 && heard.is_sorted() && heard.last() == Some(&1.0));
}

#[test]
fn empty_and_oversized_boxes() {
    for adjacency in Adjacency::ALL {
        for size in [[0, 0, 0], [0, 3, 2], [3, 0, 2], [3, 2, 0]] {
            assert_eq!(barcode(size, &[], Direction::Below, adjacency), Barcode::default());
        }
        assert_eq!(barcode([2, 1, 1], &[f64::NAN; 2], Direction::Above, adjacency), Barcode::default());
    }
    let refusal =
        |size, values: &[u8]| bars(size, values, Direction::Below, Adjacency::Six, &mut |_| ()).unwrap_err();
    assert_eq!(refusal([513, 512, 512], &[]), Error::TooLargeForPersistence([513, 512, 512]));
    assert_eq!(refusal([2, 2, 2], &[0; 7]), Error::WrongLength { expected: 8, found: 7 });
    assert!(check_size([512; 3]).is_ok() && check_size([1, 1, 1 << 27]).is_err());
}

#[test]
fn departures_account_for_the_difference_in_betti_numbers() {
    for (seed, adjacency) in (0..30).zip(Adjacency::ALL.into_iter().cycle()) {
        let mut rng = Rng::with_seed(seed);
        let (size, density) = ([9, 8, 10], 0.2 + 0.7 * rng.f64());
        let a = Picture::from_fn(size, |_| rng.f64() < density).unwrap();
        let b = Picture::from_fn(size, |point| a.get(point) != (rng.f64() < 0.1)).unwrap();
        let shared = Picture::from_fn(size, |point| a.get(point) && b.get(point)).unwrap();
        let comparison = compare([&a, &b], adjacency, &mut |_| ()).unwrap();
        assert_eq!(comparison.betti, [&a, &b].map(|picture| betti_numbers(picture, adjacency)));
        assert_eq!(comparison.only.map(|n| n + comparison.shared), [a.count(), b.count()]);
        let mut betti = [betti_numbers(&shared, adjacency).map(|n| n as i64); 2];
        for departure in &comparison.departures {
            assert!([&a, &b][departure.picture].get(departure.at) && !shared.get(departure.at));
            betti[departure.picture][departure.degree] +=
                if departure.change == Change::Birth { 1 } else { -1 };
        }
        assert_eq!(betti.map(|betti| betti.map(|n| n as usize)), comparison.betti);
        let same = compare([&a, &a], adjacency, &mut |_| ()).unwrap();
        assert!(same.only == [0, 0] && same.departures.is_empty());
    }
    let [small, large] = [2, 3].map(|n| Picture::blank([n; 3]).unwrap());
    assert_eq!(
        compare([&small, &large], Adjacency::Six, &mut |_| ()),
        Err(Error::DifferentSizes([2; 3], [3; 3]))
    );
}
