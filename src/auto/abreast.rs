//! The small sets of a batch, one in each lane. Alone, such a set spends its time on mispredicted branches.

use super::sort::MOST_RANKED;
use crate::chain::Task;
use crate::geometry::{Coord, Point, View};
use crate::simd::*;

/// Sets are taken this many at a time, and grouped by size.
pub const WINDOW: usize = 256;

pub trait SolvableAbreast {
    /// Whether `solve_abreast` can serve this task.
    fn goes_abreast(_: &Task) -> bool {
        false
    }

    /// Lists the result of each lane that it is sure of, as positions in its set.
    fn solve_abreast<S: Simd>(_: &Task, _: &LaneSets<S>, _: impl FnMut(usize, Listed)) {}
}

/// A small set's result. It is empty if the set is yet to be solved.
#[derive(Clone, Copy, Default)]
pub struct Listed {
    pub positions: [u8; MOST_RANKED],
    pub len: u8,
}

/// One set in each lane, less an exact origin of its own. A lane is NaN beyond its set's end.
pub struct LaneSets<S: Simd> {
    pub simd: S,
    /// As bits. Row r starts at r times the vectors' width.
    coordinates: [[u64; MOST_RANKED * MOST_LANES]; 2],
    pub rows: usize,
    /// Of each set. A set that needs a closer look is tainted.
    pub extent: Extent<S>,
}

impl<S: Simd> LaneSets<S> {
    #[inline(always)]
    pub fn row(&self, row: usize) -> Lanes<S> {
        let at = row % MOST_RANKED * width::<S>();
        let [xs, ys] = &self.coordinates;
        let (x, y) = (&xs[at..at + width::<S>()], &ys[at..at + width::<S>()]);
        Lanes {
            x: Vector::<S>::from_bits(Tags::<S>::from_slice(self.simd, x)),
            y: Vector::<S>::from_bits(Tags::<S>::from_slice(self.simd, y)),
        }
    }

    /// In each lane, the point in the row given there.
    #[inline(always)]
    pub fn gather(&self, rows: Tags<S>) -> Lanes<S> {
        let places = (rows << width::<S>().ilog2()) + lane_tags(self.simd, 0);
        Lanes {
            x: Vector::<S>::from_bits(gather_wrapping::<S>(&self.coordinates[0], places)),
            y: Vector::<S>::from_bits(gather_wrapping::<S>(&self.coordinates[1], places)),
        }
    }

    /// Takes the sets between these pairs of offsets, of which none has more than `rows` points.
    #[inline(always)]
    fn load<T: Coord>(&mut self, view: &View<'_, T>, sets: impl Iterator<Item = [usize; 2]>, rows: usize) {
        let (simd, view, mut lens) = (self.simd, *view, Tags::<S>::splat(self.simd, 0));
        for (lane, [start, end]) in sets.enumerate() {
            let (view, last) = (view.slice(start..end), end - start - 1);
            let origin = view.item(0).point.exact_origin();
            // One length for all keeps this loop predictable.
            for row in 0..rows {
                let Point { x, y } = view.get(row.min(last)).minus(origin);
                let at = (row * width::<S>() + lane) % (MOST_RANKED * MOST_LANES);
                (self.coordinates[0][at], self.coordinates[1][at]) = (x.to_bits(), y.to_bits());
            }
            // Polygon rings, the commonest small sets, repeat their first point.
            lens[lane] = (last + usize::from(view.item(0).point != view.item(last).point)) as u64;
        }
        (self.rows, self.extent) = (rows, Extent::empty(simd));
        for row in 0..rows {
            let points = self.row(row);
            self.extent.include(points);
            let is_real = is_less::<S>(Tags::<S>::splat(simd, row as u64), lens);
            let at = row % MOST_RANKED * width::<S>();
            let x = is_real.select(points.x, splat(simd, f64::NAN));
            x.to_bits().store_slice(&mut self.coordinates[0][at..at + width::<S>()]);
        }
        self.extent.taint_inexact::<T>();
    }
}

/// Solves what it can of the sets between `offsets`, which are at most `WINDOW`. Emulated lanes would gain
/// nothing, and solve none.
#[inline(never)]
pub fn solve<P: SolvableAbreast, T: Coord>(
    task: &Task,
    view: &View<'_, T>,
    offsets: &[usize],
    results: &mut [Listed],
) {
    let size = |set: u8| offsets[usize::from(set) + 1] - offsets[usize::from(set)];
    let (mut starts, mut by_size) = ([0u16; MOST_RANKED + 3], [0u8; WINDOW]);
    let sets = (0..results.len()).map(|set| set as u8);
    sets.clone().for_each(|set| starts[size(set).min(MOST_RANKED + 1) + 1] += 1);
    (1..starts.len()).for_each(|at| starts[at] += starts[at - 1]);
    let eligible = usize::from(starts[3])..usize::from(starts[MOST_RANKED + 1]);
    for set in sets {
        let start = &mut starts[size(set).min(MOST_RANKED + 1)];
        (by_size[usize::from(*start)], *start) = (set, *start + 1);
    }
    results.iter_mut().for_each(|result| result.len = 0);
    // The sets are read out of turn, which the processor cannot foresee.
    prefetch_points(view, offsets[0]..offsets[results.len()].min(offsets[0] + WINDOW * MOST_RANKED / 2));
    dispatch!(task.level, simd => {
        if is_emulated(simd) {
            return;
        }
        let mut lanes = LaneSets { simd, coordinates: [[0; _]; 2], rows: 0, extent: Extent::empty(simd) };
        for group in by_size[eligible].chunks_exact(lanes.extent.taint.as_slice().len()) {
            let bounds = group.iter().map(|&set| [offsets[usize::from(set)], offsets[usize::from(set) + 1]]);
            lanes.load(view, bounds, size(group[group.len() - 1]));
            P::solve_abreast(task, &lanes, |lane, listed| results[usize::from(group[lane])] = listed);
        }
    });
}
