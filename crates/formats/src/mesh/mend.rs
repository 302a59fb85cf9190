//! Mending what exporters leave: repeated faces, T-junctions, and faces turned the wrong way.

use std::collections::{HashMap, HashSet};

use super::welded::{Seams, Site, Triangle, Welded};

/// How far from an edge, in steps, a vertex may lie and be on it. Text has about six digits.
const TOLERANCE: f64 = 16.0;
/// A search through more pairs of an edge and a vertex than this is given up.
const MAX_TRIALS: usize = 20_000_000;

/// Closes the mesh if that can be done, and makes each shell face one way.
pub fn mend(mesh: &mut Welded, notes: &mut Vec<String>) {
    // Two solids that touch have a face twice, once each way round, and need both.
    let thinned = [false, true].map(|keep_backs| {
        Some(without_repeats(mesh, keep_backs)).filter(|kept| kept.len() < mesh.triangles.len())
    });
    let as_given = (!mesh.seams.loose.is_empty()).then(|| mesh.triangles.clone());
    for triangles in thinned.into_iter().chain([as_given]).flatten() {
        let (seams, has_repeats) = (Seams::of(&triangles), triangles.len() < mesh.triangles.len());
        let has_junctions = !seams.loose.is_empty();
        let mended = match has_junctions {
            true => split_at_junctions(&mesh.sites, &triangles, &seams)
                .map(|triangles| (Seams::of(&triangles), triangles)),
            false => Some((seams, triangles)),
        };
        if let Some(mended) = mended.filter(|(seams, _)| seams.loose.is_empty()) {
            notes.extend(has_repeats.then(|| "Faces that are repeated or two-sided count once.".into()));
            notes.extend(has_junctions.then(|| "The mesh was closed at its T-junctions.".into()));
            (mesh.seams, mesh.triangles) = mended;
            break;
        }
    }
    if mesh.seams.loose.is_empty() && !mesh.seams.oriented {
        let triangles = oriented(&mesh.triangles);
        let seams = Seams::of(&triangles);
        if seams.oriented {
            notes.push("Some faces were turned to face as most of their shell does.".into());
            (mesh.seams, mesh.triangles) = (seams, triangles);
        }
    }
}

/// Polygons are compared whole, since the two sides of one may be cut into different triangles.
fn without_repeats(mesh: &Welded, keep_backs: bool) -> Vec<Triangle> {
    let (mut triangles_seen, mut polygons_seen) = (HashSet::new(), HashSet::new());
    let (mut kept, mut rest) = (Vec::new(), &mesh.triangles[..]);
    for polygon in mesh.polygons.chunk_by(|one, other| one == other) {
        let triangles;
        (triangles, rest) = rest.split_at(polygon.len());
        let is_new = if let &[mut corners @ [a, b, c]] = triangles {
            corners.sort_unstable();
            triangles_seen.insert((corners, keep_backs && (a < b) ^ (b < c) ^ (c < a)))
        } else {
            let sides = triangles.iter().flat_map(|&[a, b, c]| [[a, b], [b, c], [c, a]]);
            let mut sides: Vec<[u32; 2]> = sides.collect();
            sides.sort_unstable();
            let outline = sides.iter().filter(|&&[a, b]| sides.binary_search(&[b, a]).is_err());
            let mut outline: Vec<[u32; 2]> =
                outline.map(|&[a, b]| if keep_backs { [a, b] } else { [a.min(b), a.max(b)] }).collect();
            outline.sort_unstable();
            polygons_seen.insert(outline)
        };
        kept.extend(triangles.iter().filter(|_| is_new));
    }
    kept
}

/// Cuts each loose edge at the loose vertices that lie on it.
fn split_at_junctions(sites: &[Site], triangles: &[Triangle], seams: &Seams) -> Option<Vec<Triangle>> {
    let at = |vertex: u32| sites[vertex as usize].map(f64::from);
    let sorted = [0, 1, 2].map(|axis| {
        let mut vertices = seams.loose.as_flattened().to_vec();
        vertices.sort_unstable_by_key(|&vertex| (sites[vertex as usize][axis], vertex));
        vertices.dedup();
        vertices
    });
    let (mut cuts, mut trials) = (HashMap::new(), 0);
    for &[a, b] in &seams.loose {
        let (from, to) = (at(a), at(b));
        let between = |axis: usize| {
            let place = |level: f64| sorted[axis].partition_point(|&vertex| at(vertex)[axis] < level);
            &sorted[axis]
                [place(from[axis].min(to[axis]) - TOLERANCE)..place(from[axis].max(to[axis]) + TOLERANCE)]
        };
        let candidates = (0..3).map(between).min_by_key(|vertices| vertices.len())?;
        trials += candidates.len();
        if trials > MAX_TRIALS {
            return None;
        }
        let dot = |p: [f64; 3], q: [f64; 3]| (0..3).map(|k| (p[k] - from[k]) * (q[k] - from[k])).sum::<f64>();
        let on_edge = |&vertex: &u32| {
            let (point, share) = (at(vertex), dot(at(vertex), to) / dot(to, to));
            let miss = dot(point, point) - share * share * dot(to, to);
            (share > 0.0 && share < 1.0 && vertex != b && miss < TOLERANCE * TOLERANCE)
                .then_some((share, vertex))
        };
        let mut inside: Vec<(f64, u32)> = candidates.iter().filter_map(on_edge).collect();
        inside.sort_by(|one, other| one.0.total_cmp(&other.0));
        if !inside.is_empty() {
            cuts.insert([a, b], inside.into_iter().map(|cut| cut.1).collect::<Vec<u32>>());
        }
    }
    let mut split = Vec::new();
    for &[a, b, c] in triangles.iter().filter(|_| !cuts.is_empty()) {
        let mut outline = Vec::new();
        for (from, to) in [(a, b), (b, c), (c, a)] {
            let inside = cuts.get(&[from.min(to), from.max(to)]).map_or(&[][..], Vec::as_slice);
            outline.push(from);
            outline
                .extend((0..inside.len()).map(|n| inside[if from < to { n } else { inside.len() - 1 - n }]));
        }
        // A sliver that is cut at its own corner has no area.
        if outline.iter().filter(|vertex| [a, b, c].contains(vertex)).count() > 3 {
            continue;
        }
        // A fan from a cut bounds the same solid, even where its triangles are flat.
        let apex = outline.iter().position(|vertex| ![a, b, c].contains(vertex)).unwrap_or(0);
        outline.rotate_left(apex);
        let fan = (2..outline.len()).map(|n| [outline[0], outline[n - 1], outline[n]]);
        split.extend(fan.filter(|[a, b, c]| a != b && b != c && c != a));
    }
    (!split.is_empty()).then_some(split)
}

/// Spreads an orientation across the edges of two triangles, and gives each patch that of its majority.
fn oriented(triangles: &[Triangle]) -> Vec<Triangle> {
    let sides = triangles.iter().zip(0u32..).flat_map(|(&[a, b, c], index)| {
        [(a, b), (b, c), (c, a)].map(|(a, b)| ([a.min(b), a.max(b)], index, a < b))
    });
    let mut sides: Vec<([u32; 2], u32, bool)> = sides.collect();
    sides.sort_unstable();
    let (mut turned, mut result) = (vec![None; triangles.len()], triangles.to_vec());
    for seed in 0..triangles.len() {
        if turned[seed].is_some() {
            continue;
        }
        let (mut patch, mut next) = (vec![(seed, false)], 0);
        turned[seed] = Some(false);
        while let Some(&(index, is_turned)) = patch.get(next) {
            let [a, b, c] = triangles[index];
            for edge in [(a, b), (b, c), (c, a)].map(|(a, b)| [a.min(b), a.max(b)]) {
                let around = &sides[sides.partition_point(|side| side.0 < edge)
                    ..sides.partition_point(|side| side.0 <= edge)];
                let &[one, other] = around else { continue };
                let neighbour = (one.1 + other.1) as usize - index;
                if turned[neighbour].is_none() {
                    let is_turned = is_turned ^ (one.2 == other.2);
                    turned[neighbour] = Some(is_turned);
                    patch.push((neighbour, is_turned));
                }
            }
            next += 1;
        }
        let most_are_turned = 2 * patch.iter().filter(|face| face.1).count() > patch.len();
        patch.iter().filter(|face| face.1 != most_are_turned).for_each(|face| result[face.0].reverse());
    }
    result
}
