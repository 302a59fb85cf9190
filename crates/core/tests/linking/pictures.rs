//! Seeded pictures, most of which have a product. The crate's own tests use them too.

use fastrand::Rng;

use super::{Picture, Point};

/// A block less closed curves of two to four colours, roughened by specks. Each colour keeps to a cubic
/// net of its own, and the nets pass through each other without touching.
pub fn tangle(seed: u64) -> Picture {
    let mut rng = Rng::with_seed(seed);
    let (colours, nodes) = [(2, [4, 3, 3]), (3, [3, 2, 2]), (4, [2, 2, 2])][rng.usize(0..3)];
    let size = nodes.map(|n| (2 * colours * n + 1) as usize);
    let mut picture = Picture::from_fn(size, |_| rng.f64() > 0.002).unwrap();
    for colour in 0..colours {
        let node = |rng: &mut Rng| nodes.map(|n| 2 * (colours * rng.i32(0..n) + colour) + 1);
        let mut stops: Vec<Point> = (0..rng.usize(5..16)).map(|_| node(&mut rng)).collect();
        stops.push(stops[0]);
        // Sometimes the first colour leads to the outside.
        stops.extend((colour == 0 && rng.bool()).then_some([0, 1, 1]));
        let mut at = stops[0];
        for stop in stops {
            let mut axes = [0, 1, 2];
            rng.shuffle(&mut axes);
            for axis in axes {
                while at[axis] != stop[axis] {
                    at[axis] += (stop[axis] - at[axis]).signum();
                    picture.set(at, false);
                }
            }
        }
    }
    picture
}

/// The skin of a scaffold with bars missing and gaps filled, and some grit: surfaces of high genus.
pub fn sponge(seed: u64) -> Picture {
    let mut rng = Rng::with_seed(seed);
    let is_bar = |p: Point| p.iter().filter(|&&n| n % 2 == 0).count() >= 2;
    let coarse = Picture::from_fn([5, 5, 3], |p| rng.f64() < if is_bar(p) { 0.9 } else { 0.1 }).unwrap();
    let skin = Picture::from_fn([15, 15, 9], |p| coarse.get(p.map(|n| n / 3))).unwrap().hollow();
    Picture::from_fn(skin.size(), |p| skin.get(p) || rng.f64() < 0.02).unwrap()
}

/// One of the two kinds in turn.
pub fn linked(seed: u64) -> Picture {
    [tangle, sponge][seed as usize % 2](seed)
}
