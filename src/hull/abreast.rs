//! Jarvis's march on one small set in each lane. It takes quadratic time, but has no branch to mispredict.

use super::ConvexHull;
use crate::auto::sort::MOST_RANKED;
use crate::auto::{LaneSets, Listed, SolvableAbreast};
use crate::chain::{Listing, Task};
use crate::collections::bits::bits;
use crate::geometry::{CROSS_ERROR, Point};
use crate::simd::*;

/// Between these, the area of a set's bounds keeps every product far from underflow and overflow.
const AREAS: [f64; 2] = [1e-200, 1e200];
const LAST_ROW: u64 = MOST_RANKED as u64 - 1;

impl SolvableAbreast for ConvexHull {
    fn goes_abreast(task: &Task) -> bool {
        task.listing.is_ring()
    }

    #[inline(always)]
    fn solve_abreast<S: Simd>(task: &Task, sets: &LaneSets<S>, mut result: impl FnMut(usize, Listed)) {
        let size = sets.extent.high.minus(sets.extent.low);
        let area = size.x * size.y;
        let is_usable = sets.extent.taint.is_finite() & area.simd_gt(AREAS[0]) & area.simd_lt(AREAS[1]);
        // Neither product in a turn passes the area.
        let (error, [least, greatest]) = (area * (2.0 * CROSS_ERROR), extreme_rows(sets));
        // Both halves march in turn, so that each hides the other's latency.
        let mut marches =
            [March::new(sets, least, greatest, is_usable), March::new(sets, greatest, least, is_usable)];
        let mut steps = 0;
        while steps < sets.rows && (marches[0].is_going | marches[1].is_going).any_true() {
            let from = [sets.gather(marches[0].here), sets.gather(marches[1].here)];
            marches[0].advance(sets, from[0], steps, error);
            marches[1].advance(sets, from[1], steps, error);
            steps += 1;
        }
        let mut is_unsure = marches[0].has_tie | marches[1].has_tie;
        if is_unsure.any_true() && !task.keep_ties {
            is_unsure &= !is_on_grid(sets);
        }
        let is_solved = is_usable & !(is_unsure | marches[0].is_going | marches[1].is_going);
        for lane in bits(is_solved.to_bitmask()) {
            result(lane, list(task, &marches, steps, lane));
        }
    }
}

/// The rows of the first least point and the first greatest.
#[inline(always)]
fn extreme_rows<S: Simd>(sets: &LaneSets<S>) -> [Tags<S>; 2] {
    let ([mut least, mut greatest], mut rows) = ([sets.row(0); 2], [Tags::<S>::splat(sets.simd, 0); 2]);
    for row in 1..sets.rows {
        let (points, row) = (sets.row(row), Tags::<S>::splat(sets.simd, row as u64));
        let (is_less, is_greater) = (points.precedes(least), greatest.precedes(points));
        (least, greatest) =
            (Lanes::select(is_less, points, least), Lanes::select(is_greater, points, greatest));
        rows = [is_less.select(row, rows[0]), is_greater.select(row, rows[1])];
    }
    rows
}

/// Where the turns that were too small to tell are exactly zero.
#[inline(always)]
fn is_on_grid<S: Simd>(sets: &LaneSets<S>) -> Mask<S> {
    let (grid, mut fits) = Grid::spanning(sets.extent.low, sets.extent.high);
    for row in 0..sets.rows {
        fits &= !grid.misses(sets.row(row));
    }
    fits
}

/// Goes counter-clockwise from one end of the hull to the other.
struct March<S: Simd> {
    /// The rows of the vertices so far.
    path: [[u8; MOST_LANES]; MOST_RANKED],
    steps: Tags<S>,
    here: Tags<S>,
    goal: Tags<S>,
    is_going: Mask<S>,
    /// Whether some turn was too small to tell, and was taken to be zero.
    has_tie: Mask<S>,
}

impl<S: Simd> March<S> {
    #[inline(always)]
    fn new(sets: &LaneSets<S>, here: Tags<S>, goal: Tags<S>, is_going: Mask<S>) -> Self {
        let steps = Tags::<S>::splat(sets.simd, 0);
        Self { path: [[0; _]; _], steps, here, goal, is_going, has_tie: is_going & !is_going }
    }

    /// Finds the vertex after `from`: the point furthest to the right and, of several, the furthest away.
    #[inline(always)]
    fn advance(&mut self, sets: &LaneSets<S>, from: Lanes<S>, step: usize, error: Vector<S>) {
        (0..width::<S>()).for_each(|lane| self.path[step % MOST_RANKED][lane] = self.here[lane] as u8);
        let mut best = Lanes::splat(sets.simd, Point::default());
        let (mut countdown, mut ties) =
            (Tags::<S>::splat(sets.simd, LAST_ROW), Tags::<S>::splat(sets.simd, 0));
        let mut best_reach = best.x;
        for row in 0..sets.rows {
            let offset = sets.row(row).minus(from);
            let rightwards = best.y.mul_sub(offset.x, best.x * offset.y);
            // The row rides in the last bits. It counts down, so that the first of equal points wins.
            let reach =
                Vector::<S>::from_bits((offset.x.abs() + offset.y.abs()).to_bits() & !LAST_ROW | countdown);
            let is_better = rightwards.simd_gt(reach.simd_gt(best_reach).select(-error, error));
            (best, best_reach) =
                (Lanes::select(is_better, offset, best), is_better.select(reach, best_reach));
            ties -= rightwards.abs().simd_le(error).to_vector().bitcast::<Tags<S>>();
            countdown -= 1;
        }
        // The vertex itself ties, and so does the first point, which is compared with none.
        self.has_tie |= self.is_going & ties.simd_ne(2);
        self.steps = self.is_going.select(self.steps + 1, self.steps);
        self.here = !best_reach.to_bits() & LAST_ROW;
        self.is_going &= self.here.simd_ne(self.goal);
    }
}

/// Copies `steps` steps of each march, which is no fewer than it took, so that both loops are predictable.
#[inline(always)]
fn list<S: Simd>(task: &Task, marches: &[March<S>; 2], steps: usize, lane: usize) -> Listed {
    let (mut ring, mut len) = ([0; 2 * MOST_RANKED], 0);
    for march in marches {
        for step in 0..steps {
            ring[(len + step) % (2 * MOST_RANKED)] = march.path[step % MOST_RANKED][lane % MOST_LANES];
        }
        len += march.steps[lane] as usize;
    }
    if task.listing == Listing::Clockwise {
        ring[1..len].reverse();
    }
    Listed { positions: *ring.first_chunk().expect("half of it"), len: len as u8 }
}
