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
        // Both halves march at once, so that each hides the other's latency.
        let mut marches =
            [March::new(sets, least, greatest, is_usable), March::new(sets, greatest, least, is_usable)];
        for step in 0..sets.rows {
            if !(marches[0].is_going | marches[1].is_going).any_true() {
                break;
            }
            let mut searches = [marches[0].search(sets, step), marches[1].search(sets, step)];
            for row in 0..sets.rows {
                let (points, row) = (sets.row(row), Tags::<S>::splat(sets.simd, row as u64));
                searches[0].consider(points, row, error);
                searches[1].consider(points, row, error);
            }
            marches[0].advance(&searches[0]);
            marches[1].advance(&searches[1]);
        }
        let mut is_unsure = marches[0].has_tie | marches[1].has_tie;
        if is_unsure.any_true() && !task.keep_ties {
            is_unsure &= !is_on_grid(sets);
        }
        let is_solved = is_usable & !(is_unsure | marches[0].is_going | marches[1].is_going);
        for lane in bits(is_solved.to_bitmask()) {
            result(lane, list(task, &marches, lane));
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

    #[inline(always)]
    fn search(&mut self, sets: &LaneSets<S>, step: usize) -> Search<S> {
        (0..width::<S>()).for_each(|lane| self.path[step % MOST_RANKED][lane] = self.here[lane] as u8);
        let best = Lanes::splat(sets.simd, Point::default());
        Search {
            from: sets.gather(self.here),
            best,
            reach: best.x,
            row: self.here,
            ties: Tags::<S>::splat(sets.simd, 0),
        }
    }

    #[inline(always)]
    fn advance(&mut self, search: &Search<S>) {
        // The vertex itself ties, and so does the first point that is compared with none.
        self.has_tie |= self.is_going & search.ties.simd_ne(2);
        (self.here, self.steps) = (search.row, self.is_going.select(self.steps + 1, self.steps));
        self.is_going &= self.here.simd_ne(self.goal);
    }
}

/// Looks for the vertex after `from`: the point furthest to the right and, of several, the furthest away.
struct Search<S: Simd> {
    from: Lanes<S>,
    /// The best so far: its offset, the length of that along the axes, and its row.
    best: Lanes<S>,
    reach: Vector<S>,
    row: Tags<S>,
    ties: Tags<S>,
}

impl<S: Simd> Search<S> {
    #[inline(always)]
    fn consider(&mut self, points: Lanes<S>, row: Tags<S>, error: Vector<S>) {
        let offset = points.minus(self.from);
        let (rightwards, reach) =
            (self.best.y.mul_sub(offset.x, self.best.x * offset.y), offset.x.abs() + offset.y.abs());
        let is_better = rightwards.simd_gt(reach.simd_gt(self.reach).select(-error, error));
        self.ties = rightwards.abs().simd_le(error).select(self.ties + 1, self.ties);
        (self.best, self.reach) =
            (Lanes::select(is_better, offset, self.best), is_better.select(reach, self.reach));
        self.row = is_better.select(row, self.row);
    }
}

#[inline(always)]
fn list<S: Simd>(task: &Task, [lower, upper]: &[March<S>; 2], lane: usize) -> Listed {
    let (first, second) = (lower.steps[lane] as usize, upper.steps[lane] as usize);
    let mut listed = Listed { len: (first + second) as u8, ..Listed::default() };
    for (at, position) in listed.positions.iter_mut().enumerate().take(first + second) {
        let (march, step) =
            std::hint::select_unpredictable(at < first, (lower, at), (upper, at.wrapping_sub(first)));
        *position = march.path[step % MOST_RANKED][lane % MOST_LANES];
    }
    if task.listing == Listing::Clockwise {
        listed.positions[1..first + second].reverse();
    }
    listed
}
