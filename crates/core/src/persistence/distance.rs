//! The exact Euclidean distance transform, signed and squared: minus the square of a black voxel's
//! distance to the nearest white one, the outside included, and the square of a white voxel's distance
//! to the nearest black one. Distances are between centres.
//!
//! A squared distance is a sum over the axes, so it is minimised along one axis after another.

use super::{Progress, check_size, part};
use crate::{Grid, Picture, Point, Result};

/// So many neighbouring lines are taken together, to use each line of the cache whole.
const BUNDLE: usize = 16;

/// By voxel, x fastest. `sides` are those of a voxel.
pub(super) fn signed_squares(picture: &Picture, sides: [f64; 3], progress: Progress) -> Result<Vec<f64>> {
    if picture.grid() == Grid::Bcc && picture.count() > 0 {
        return on_bcc(picture, sides, progress);
    }
    let size @ [nx, ny, _] = picture.size();
    let mut squares = vec![f64::INFINITY; size.iter().product()];
    for ([x, y, z], length) in picture.runs() {
        squares[x as usize + nx * (y as usize + ny * z as usize)..][..length].fill(f64::NEG_INFINITY);
    }
    for (axis, stride) in [1, nx, nx * ny].into_iter().enumerate().filter(|_| picture.count() > 0) {
        let envelope = Envelope { weight: sides[axis].powi(2), parabolas: Vec::new() };
        let progress = &mut part(progress, axis as f32 / 3.0, (axis + 1) as f32 / 3.0);
        along_axis(&mut squares, size[axis], stride, envelope, progress);
    }
    Ok(squares)
}

fn along_axis(squares: &mut [f64], length: usize, stride: usize, mut envelope: Envelope, progress: Progress) {
    if stride == 1 {
        return squares.chunks_mut(length).for_each(|line| envelope.lower(line));
    }
    let (mut lines, total) = (vec![0.0; BUNDLE.min(stride) * length], squares.len());
    for (n, slab) in squares.chunks_mut(stride * length).enumerate() {
        for first in (0..stride).step_by(BUNDLE) {
            if (n * stride.div_ceil(BUNDLE) + first / BUNDLE).is_multiple_of(256) {
                progress(((n * stride + first) * length) as f32 / total as f32);
            }
            let bundle = first..stride.min(first + BUNDLE);
            for (at, row) in slab.chunks(stride).enumerate() {
                row[bundle.clone()].iter().enumerate().for_each(|(k, &value)| lines[k * length + at] = value);
            }
            lines.chunks_mut(length).take(bundle.len()).for_each(|line| envelope.lower(line));
            for (at, row) in slab.chunks_mut(stride).enumerate() {
                row[bundle.clone()]
                    .iter_mut()
                    .enumerate()
                    .for_each(|(k, value)| *value = lines[k * length + at]);
            }
        }
    }
}

/// The least of the parabolas x ↦ height + weight · (x − apex)².
struct Envelope {
    weight: f64,
    /// The apex and height of each that is least somewhere, from left to right.
    parabolas: Vec<(f64, f64)>,
}

impl Envelope {
    /// Lets each voxel of a line reach the other colour through any voxel of that line. The voxel
    /// that ends a run is of the other colour itself, so nothing beyond it matters.
    fn lower(&mut self, line: &mut [f64]) {
        let (length, mut start) = (line.len(), 0);
        for run in line.chunk_by_mut(|a, b| (*a < 0.0) == (*b < 0.0)) {
            let (is_black, end) = (run[0] < 0.0, start + run.len());
            self.parabolas.clear();
            if is_black || start > 0 {
                self.add(-1.0, 0.0);
            }
            for (square, x) in run.iter().zip(0..).filter(|(square, _)| square.is_finite()) {
                self.add(f64::from(x), square.abs());
            }
            if is_black || end < length {
                self.add(run.len() as f64, 0.0);
            }
            self.evaluate(run);
            start = end;
        }
    }

    #[inline]
    fn add(&mut self, x: f64, height: f64) {
        while let [.., (x0, height0), (x1, height1)] = self.parabolas[..] {
            let (left, right) = (x1 - x0, x - x1);
            // Whether the middle one is least anywhere, without a division (Maurer, Qi and Raghavan 2003).
            if (height1 - height0) * right - (height - height1) * left < self.weight * left * right * (x - x0)
            {
                break;
            }
            self.parabolas.pop();
        }
        self.parabolas.push((x, height));
    }

    fn evaluate(&self, run: &mut [f64]) {
        let Some((mut current, mut rest)) = self.parabolas.split_first() else { return };
        for (square, x) in run.iter_mut().zip(0..) {
            let at = |&(apex, height): &(f64, f64)| height + self.weight * (f64::from(x) - apex).powi(2);
            while let Some(next) = rest.split_first().filter(|(next, _)| at(next) <= at(current)) {
                (current, rest) = next;
            }
            *square = at(current).copysign(*square);
        }
    }
}

/// The axes of a BCC picture are not at right angles, so its points are set into a cubic picture:
/// once with only the black ones black, and once with only the white ones white.
fn on_bcc(picture: &Picture, sides: [f64; 3], progress: Progress) -> Result<Vec<f64>> {
    let [nx, ny, nz] = picture.size().map(|n| n as i64);
    // The nearest white point of the grid is at most one step beyond the box; the rim lies farther out.
    const RIM: i64 = 4;
    let size = [nx + ny + 2 * nz, nx + ny, nx + ny].map(|n| n + 2 * RIM);
    check_size(size.map(|n| n as u64))?;
    let shift = [RIM, nx + RIM, nx + ny + RIM];
    let index = |voxel: Point| {
        let [x, y, z] = Grid::Bcc.embed(voxel.map(i64::from));
        (x + shift[0] + size[0] * (y + shift[1] + size[1] * (z + shift[2]))) as usize
    };
    let is_black = |point: Point| {
        let voxel = Grid::Bcc.flatten([0, 1, 2].map(|axis| i64::from(point[axis]) - shift[axis])).ok()?;
        Some(picture.get(voxel.map(|n| n as i32)))
    };
    let voxels = || (0..nx * ny * nz).map(|n| [n % nx, n / nx % ny, n / nx / ny].map(|n| n as i32));
    let mut squares = vec![0.0; (nx * ny * nz) as usize];
    for (between, from) in [(false, 0.0), (true, 0.5)] {
        let cubic = Picture::from_fn(size.map(|n| n as usize), |point| is_black(point).unwrap_or(between))?;
        let all = signed_squares(&cubic, sides, &mut part(progress, from, from + 0.5))?;
        for (square, voxel) in squares.iter_mut().zip(voxels()).filter(|(_, v)| picture.get(*v) == between) {
            *square = all[index(voxel)];
        }
    }
    Ok(squares)
}
