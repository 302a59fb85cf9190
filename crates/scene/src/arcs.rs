//! The curves dual to a 2-cochain: they pass through each of its cells once, and through no other.

use glam::Vec3;
use voxcup_core::{Chain, space::Embedded};

use crate::{Scene, drawing::Drawing, trails::trails, tube::Path};

/// The most cells that arcs are drawn through.
const MAX_CELLS: usize = 40_000;

impl<S: Embedded> Drawing<'_, S> {
    /// Tubes, with a ball where one ends.
    pub fn arcs(&self, cochain: &Chain<S::Cell>) -> Scene {
        let mut scene = self.mark(cochain);
        let gates = cochain.iter().take(MAX_CELLS).map(|(cell, value)| (cell, value, self.centre(cell)));
        for points in self.threads(&gates.collect::<Vec<_>>()) {
            let ends = [points[0], points[points.len() - 1]];
            if points.len() == 1 || ends[0] != ends[1] {
                scene.add_dots(&ends, 2.0 * self.gauge());
            }
            scene.add_path(Path::new(points), self.gauge(), true, self.signs_matter());
        }
        if cochain.len() > MAX_CELLS {
            scene.remark("The arcs have too many cells to draw: only some are shown.");
        }
        scene
    }

    /// Joins points on 2-cells through the 3-cells between them. A positive value says that the
    /// curve passes along the normal of its cell.
    pub fn threads(&self, gates: &[(S::Cell, i64, Vec3)]) -> Vec<Vec<Vec3>> {
        let (solids, places) = self.above(&gates.iter().map(|gate| gate.0).collect::<Vec<_>>(), &|_| true);
        let (mut links, mut is_alone) = (Vec::new(), vec![true; gates.len()]);
        for (n, (&solid, around)) in solids.iter().zip(&places).enumerate() {
            for &gate in around {
                let (cell, value, _) = gates[gate];
                let leaves =
                    (self.normal(cell).dot(self.centre(cell) - self.centre(solid)) > 0.0) == (value > 0);
                links.push(if leaves { [gates.len() + n, gate] } else { [gate, gates.len() + n] });
                is_alone[gate] = false;
            }
        }
        let alone = (0..gates.len()).filter(|&gate| is_alone[gate]).map(|gate| vec![gate]);
        let points = |walk: Vec<usize>| walk.iter().filter_map(|&node| Some(gates.get(node)?.2)).collect();
        trails(&links, self.signs_matter()).into_iter().chain(alone).map(points).collect()
    }

    /// Of a 2-cell, by the right-hand rule. Its length is twice the cell's area.
    pub fn normal(&self, cell: S::Cell) -> Vec3 {
        let centre = self.centre(cell);
        let sides = self.space.faces(cell).map(|(edge, sign)| (self.corners(edge), sign as f32));
        sides.map(|(ends, sign)| sign * (ends[0] - centre).cross(ends[1] - centre)).sum()
    }
}
