//! Making pictures, and naming rings.

mod common;

use common::*;
use voxcup_core::{Adjacency, Error, Grid, Picture, PictureSpace, Ring};

#[test]
fn a_mask_comes_back_as_it_went_in() {
    let mut rng = fastrand::Rng::with_seed(0);
    for nx in [1, 7, 8, 63, 64, 65, 130] {
        let mask: Vec<u8> = (0..nx * 6).map(|_| if rng.bool() { rng.u8(..) } else { 0 }).collect();
        let picture = Picture::from_mask([nx, 2, 3], &mask).unwrap();
        assert_eq!(picture.to_mask(), Vec::from_iter(mask.iter().map(|&byte| u8::from(byte != 0))));
        assert!(all_points([nx, 2, 3]).zip(&mask).all(|(point, &byte)| picture.get(point) == (byte != 0)));
    }
}

#[test]
fn the_complement_swaps_colours_in_a_padded_box() {
    for picture in (0..20).map(|seed| noise(seed, 70)) {
        let complement = picture.complement().unwrap();
        assert_eq!((complement.size(), complement.origin()), (picture.size().map(|n| n + 2), [-1; 3]));
        assert!(all_points(complement.size()).all(|p| complement.get(p) != picture.get(p.map(|n| n - 1))));
    }
}

#[test]
fn the_skin_of_a_handlebody_is_a_surface() {
    for genus in 0..4 {
        let solid = Picture::from_fn([4 * genus + 3, 7, 3], |[x, y, _]| (x % 4, y) != (3, 3)).unwrap();
        for adjacency in Adjacency::ALL {
            let skin = PictureSpace::new(solid.hollow(), adjacency, Ring::Z2).unwrap();
            assert_eq!(invariants(&skin), (vec![1, 2 * genus, 1], genus.min(1), None));
        }
    }
}

#[test]
fn limits_are_met_before_allocating() {
    assert_eq!(Picture::check_size([512, 512, 1024]), Ok(()));
    assert_eq!(Picture::check_size([16384, 16384, 1]), Ok(()));
    for size in [[512, 512, 1025], [u64::MAX; 3], [0, u64::MAX, 1]] {
        assert_eq!(Picture::check_size(size), Err(Error::TooLarge(size)));
    }
    assert_eq!(Picture::check_size([100_000_001, 1, 1]), Ok(()));
    assert_eq!(Picture::check_size([1 << 28, 1, 1]), Err(Error::TooLong([1 << 28, 1, 1])));
    assert!(matches!(
        Picture::from_points(&[[0; 3], [1_000_000_000, 0, 0]], Grid::Cubic),
        Err(Error::TooLarge(_))
    ));
    assert!(matches!(Picture::from_points(&[[i64::MIN, 0, 0]], Grid::Bcc), Err(Error::TooFar(_))));
    assert_eq!(Picture::from_points(&[[1, 0, 0]], Grid::Bcc), Err(Error::Parity([1, 0, 0])));
    assert_eq!(Picture::from_mask([2; 3], &[1]), Err(Error::WrongLength { expected: 8, found: 1 }));
}

#[test]
fn rings_are_z_q_and_prime_fields() {
    for name in ["Z", "Q", "Z2", "Z2147483647"] {
        assert_eq!(ring(name).to_string(), name);
    }
    for digits in ["0", "1", "4", "2147483659", "99999999999999999999999"] {
        assert_eq!(format!("Z{digits}").parse::<Ring>(), Err(Error::NotPrime(digits.into())));
    }
    assert_eq!("R".parse::<Ring>(), Err(Error::UnknownRing("R".into())));
    let big = ring("Z2147483647");
    for unit in [1, -1, 2, 1_073_741_823, -1_073_741_823] {
        assert_eq!(big.product(unit, big.inverse(unit)), Ok(1));
    }
    assert_eq!(Ring::Z.product(1 << 32, 1 << 31), Err(Error::Overflow));
}
