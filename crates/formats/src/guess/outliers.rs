//! Otsu's threshold without the values that would capture it: hot pixels, and the padding around a
//! scanner's field of view.

use super::Histogram;
use crate::rule::Filter;
use crate::volume::Volume;

/// A [`Histogram::separation`] that noise alone does not reach.
const TWO_CLASSES: f64 = 0.78;
/// Hot pixels of different heights come off in several rounds.
const ROUNDS: usize = 8;

/// The threshold, and a sentence for each kind of value that it ignores.
pub fn threshold(volume: &Volume, all: &Histogram) -> (f64, Vec<String>) {
    let (mut kept, mut strays, mut padding) = (all.clone(), 0, None);
    for _ in 0..ROUNDS {
        if let Some(rest) = without_strays(volume, &kept) {
            strays += kept.total() - rest.total();
            kept = rest;
        } else if let Some(rest) = padding.is_none().then(|| without_padding(volume, &kept)).flatten() {
            padding = Some(kept.min);
            kept = rest;
        } else {
            break;
        }
    }
    let strays =
        (strays > 0).then(|| format!("It ignores stray values, such as hot pixels ({strays} of them)."));
    let padding = padding.map(|value| format!("It ignores the padding of {value} around the field of view."));
    (kept.otsu, strays.into_iter().chain(padding).collect())
}

/// If Otsu's threshold cuts off a few voxels far from the rest, they are strays or else a small bright
/// object. Strays are scattered, or leave two classes behind them.
fn without_strays(volume: &Volume, all: &Histogram) -> Option<Histogram> {
    let [low, high] = all.bulk(all.total() / 100);
    let margin = (high - low) / 2.0;
    let (beyond, range) = match all.otsu {
        cut if cut > high + margin => (Filter::Above(cut), all.min..=cut),
        cut if cut < low - margin => (Filter::Band([all.min.next_down(), cut]), cut..=all.max),
        _ => return None,
    };
    let rest = Histogram::within(volume, range)?;
    let are_rare = (all.total() - rest.total()) * 1000 <= all.total();
    (are_rare && rest.separation() > TWO_CLASSES || is_scattered(&volume.mask(&beyond, false), volume.size))
        .then_some(rest)
}

/// Whether few black voxels have a neighbour, except along one axis: a hot pixel may be hot in every slice.
fn is_scattered(mask: &[u8], [nx, ny, _]: [usize; 3]) -> bool {
    let (mut count, mut pairs) = (0, [0; 3]);
    for index in (0..mask.len()).filter(|&index| mask[index] != 0) {
        count += 1;
        for (pairs, stride) in pairs.iter_mut().zip([1, nx, nx * ny]) {
            *pairs += usize::from(mask.get(index + stride).is_some_and(|&next| next != 0));
        }
    }
    pairs.sort_unstable();
    4 * (pairs[0] + pairs[1]) < count
}

/// The least value, if it fills the corners and lies well below the others, is padding or else the
/// background of a masked object. Padding is darker than air, or has the same outline in every slice.
fn without_padding(volume: &Volume, all: &Histogram) -> Option<Histogram> {
    let [nx, ny, nz] = volume.size;
    let corner = |n: usize| (n & 1) * (nx - 1) + nx * ((n >> 1 & 1) * (ny - 1) + ny * (n >> 2) * (nz - 1));
    let corners = (0..8).filter(|&n| volume.value(volume.values.get(corner(n))) == all.min).count();
    let gap = all.counts[1..].iter().position(|&count| count > 0)?;
    if corners < 4 || gap * 20 < all.counts.len() - gap {
        return None;
    }
    let rest = Histogram::within(volume, all.min.next_up()..=all.max)?;
    let is_below_air = all.min < -1024.0 && (-1500.0..-900.0).contains(&rest.min) && rest.max > -500.0;
    let is_outside_view = || {
        let inside = volume.mask(&Filter::Label(all.min), true);
        rest.separation() > TWO_CLASSES && (0..3).any(|axis| is_convex_prism(&inside, volume.size, axis))
    };
    (is_below_air || is_outside_view()).then_some(rest)
}

/// Whether the slices across an axis are all the same, with at most one run in each row.
fn is_convex_prism(mask: &[u8], size: [usize; 3], axis: usize) -> bool {
    let strides = [1, size[0], size[0] * size[1]];
    let (u, v) = ((axis + 1) % 3, (axis + 2) % 3);
    let row = |slice: usize, row: usize| {
        (0..size[u]).map(move |column| mask[slice * strides[axis] + row * strides[v] + column * strides[u]])
    };
    let is_one_run =
        |index: usize| row(0, index).skip_while(|&x| x == 0).skip_while(|&x| x != 0).all(|x| x == 0);
    // Five slices tell as much as all.
    let is_repeated = |index: usize| (1..5).all(|n| row(0, index).eq(row(n * (size[axis] - 1) / 4, index)));
    size[axis] >= 3 && (0..size[v]).all(|index| is_one_run(index) && is_repeated(index))
}
