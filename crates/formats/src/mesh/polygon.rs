//! Cutting a face into triangles that stay inside it, by clipping its ears.

use super::Position;

/// Clipping takes cubic time at worst, so longer polygons are fanned out. That bounds the same solid.
const MAX_CLIPPED: usize = 512;

/// Every side of the face stays a side of one triangle, so a closed mesh stays closed.
pub fn triangulate(face: &[u32], vertices: &[Position], triangles: &mut Vec<[u32; 3]>) {
    let mut face = face.to_vec();
    if (4..=MAX_CLIPPED).contains(&face.len()) {
        let turn = turn_in_plane(&face, vertices);
        let mut start = 0;
        while face.len() > 3 {
            let corner = |at: usize| [at, at + 1, at + 2].map(|index| face[index % face.len()]);
            let is_ear = |&at: &usize| {
                let [a, b, c] = corner(at);
                let is_corner =
                    |p: u32| [a, b, c].iter().any(|&q| vertices[q as usize] == vertices[p as usize]);
                let is_inside = |p: u32| turn(a, b, p) >= 0.0 && turn(b, c, p) >= 0.0 && turn(c, a, p) >= 0.0;
                turn(a, b, c) > 0.0 && face.iter().all(|&p| !is_inside(p) || is_corner(p))
            };
            let Some(ear) = (start..start + face.len()).find(is_ear) else { break };
            triangles.push(corner(ear));
            start = (ear + 1) % face.len();
            face.remove(start);
        }
    }
    triangles.extend((2..face.len()).map(|index| [face[0], face[index - 1], face[index]]));
}

/// Twice the area of a triangle's shadow on the coordinate plane that the face lies most along,
/// positive if it turns the way the face does.
fn turn_in_plane<'a>(face: &[u32], vertices: &'a [Position]) -> impl Fn(u32, u32, u32) -> f64 + use<'a> {
    let shadow = move |axis: usize, corners: [u32; 3]| {
        let ([a, b, c], u, v) =
            (corners.map(|index| vertices[index as usize]), (axis + 1) % 3, (axis + 2) % 3);
        (b[u] - a[u]) * (c[v] - a[v]) - (b[v] - a[v]) * (c[u] - a[u])
    };
    let areas = [0, 1, 2]
        .map(|axis| face.windows(2).map(|side| shadow(axis, [face[0], side[0], side[1]])).sum::<f64>());
    let axis = (0..3).max_by(|&a, &b| areas[a].abs().total_cmp(&areas[b].abs())).unwrap_or(0);
    move |a, b, c| areas[axis].signum() * shadow(axis, [a, b, c])
}
