//! A complex, drawn by its maximal cells: whole, thinned, or at every moment between.

use voxcup_core::{
    Result,
    space::{Embedded, Thinned},
};

use crate::{
    Piece, Role, Scene, Step, Timeline,
    drawing::{Drawing, MAX_PIECES},
    numbering::Numbering,
};

/// The counts of dimensions 0 to 3.
pub(crate) fn first_four(counts: &[u64]) -> [u32; 4] {
    [0, 1, 2, 3].map(|dimension| counts[dimension] as u32)
}

impl<S: Embedded + Thinned> Drawing<'_, S> {
    /// The subcomplex of the cells that `holds` accepts, all of which are among `cells`.
    pub fn subcomplex(&self, cells: impl Iterator<Item = S::Cell>, holds: impl Fn(S::Cell) -> bool) -> Scene {
        let above = |cell| self.cofaces(cell).filter(|&coface| holds(coface));
        let maximal = cells.filter(|&cell| holds(cell) && above(cell).next().is_none());
        let pieces = maximal.flat_map(|cell| {
            let is_solid = self.space.dimension(cell) == 3;
            let is_outer = move |face| !is_solid || above(face).count() == 1;
            self.stand_ins(cell).into_iter().map(move |cell| self.piece(cell, None, is_outer))
        });
        let mut scene = self.scene();
        let is_crowded = self.space.cell_counts()[3] > MAX_PIECES as u64;
        let mut hides_inside = false;
        let shown = pieces.filter(|(_, piece)| {
            let is_hidden = is_crowded && piece.outer_faces == 0.0;
            hides_inside |= is_hidden;
            !is_hidden
        });
        for (n, (shape, piece)) in shown.enumerate() {
            if n == MAX_PIECES {
                scene.remark("The complex has too many cells to draw: only some are shown.");
                break;
            }
            scene.add(Role::Solid, shape, piece);
        }
        if hides_inside {
            scene.remark("Of its solids, only those on the outside are drawn.");
        }
        self.remark_on_dimension(&mut scene);
        scene
    }

    pub fn complex(&self) -> Scene {
        self.subcomplex(self.space.cells(), |_| true)
    }

    pub fn thinned(&self, cells: impl Iterator<Item = S::Cell>) -> Result<Scene> {
        // Thinning is done by the first question, and only that one can fail.
        let mut cells = cells.peekable();
        cells.peek().map(|&cell| self.space.survives(cell)).transpose()?;
        Ok(self.subcomplex(cells, |cell| self.space.survives(cell) == Ok(true)))
    }

    /// Every cell that is ever maximal, with the steps between which it is.
    pub fn collapse(&self) -> Result<Scene> {
        let pairs = self.space.collapses()?;
        let mut removed = Numbering::of([]);
        let mut left = first_four(&self.space.cell_counts());
        let mut counts = vec![left];
        for pair in &pairs {
            for cell in [pair.free, pair.coface] {
                removed.number(cell);
                if let Some(count) = left.get_mut(self.space.dimension(cell)) {
                    *count -= 1;
                }
            }
            counts.push(left);
        }

        let death = |cell| removed.find(cell).map_or(Piece::NEVER, |n| (n / 2 + 1) as f32);
        let collapsed = pairs.iter().map(|pair| (pair.coface, Some(pair.free)));
        let survivors =
            self.space.cells().filter(|&cell| removed.find(cell).is_none()).map(|cell| (cell, None));
        let mut scene = self.scene();
        for (cell, free) in collapsed.chain(survivors) {
            let (birth, death) = (self.cofaces(cell).map(death).fold(0.0, f32::max), death(cell));
            if birth < death {
                let free = free.filter(|_| self.space.dimension(cell) <= 3);
                for cell in self.stand_ins(cell) {
                    let (shape, piece) = self.piece(cell, free, |_| true);
                    scene.add(Role::Solid, shape, Piece { birth, death, ..piece });
                }
            }
        }
        scene.timeline = Some(Timeline { unit: Step::Pair, counts });
        self.remark_on_dimension(&mut scene);
        Ok(scene)
    }

    fn remark_on_dimension(&self, scene: &mut Scene) {
        if self.space.cell_counts().iter().skip(4).any(|&count| count > 0) {
            scene.remark("Simplices above dimension 3 are drawn as their tetrahedra.");
        }
    }
}
