//! The hull of one small set in each lane, by Jarvis's march. A vertex's tag is its row.

use super::ConvexHull;
use super::jarvis::{Sizes, Vertex};
use crate::auto::{LaneSets, SolvableAbreast, WINDOW};
use crate::chain::{Listed, Listing, Task};
use crate::geometry::CROSS_ERROR;
use crate::simd::*;

/// For each half of the hull. A row takes a byte of its lane, and a longer chain is found sooner alone.
const MOST_STEPS: u32 = 8;

impl SolvableAbreast for ConvexHull {
    fn goes_abreast(task: &Task) -> bool {
        task.listing.is_ring()
    }

    #[inline(always)]
    fn solve_abreast<S: Simd>(
        task: &Task,
        sets: &LaneSets<'_, S>,
        results: &mut [Listed; WINDOW],
        numbers: &[u8],
    ) {
        let ([least, greatest], is_usable) = survey(sets);
        let is_going = is_usable & least.tag.simd_ne(greatest.tag);
        let mut marches = [March::new(least, greatest, is_going), March::new(greatest, least, is_going)];
        let mut is_unsure = Mask::<S>::splat(sets.simd, false);
        for step in 0..MOST_STEPS {
            if !(marches[0].is_going | marches[1].is_going).any_true() {
                break;
            }
            let from = [marches[0].from.point, marches[1].from.point];
            let (next, doubts) = match task.keep_ties {
                true => search::<S, true>(sets, from, [greatest, least]),
                false => search::<S, false>(sets, from, [greatest, least]),
            };
            for half in 0..2 {
                is_unsure |= marches[half].is_going & doubts[half].simd_gt(0.0);
                marches[half].advance(next[half], step);
            }
        }
        if is_unsure.any_true() {
            is_unsure &= !is_on_grid(sets);
        }
        let is_solved = is_usable & !(is_unsure | marches[0].is_going | marches[1].is_going);
        list(task, &marches, is_solved, results, numbers);
    }
}

/// The next vertex of each half, which is its goal unless another beats that, and the doubts about it. Both halves are
/// searched at once, so that each hides the other's latency.
#[inline(always)]
fn search<S: Simd, const KEEPS_TIES: bool>(
    sets: &LaneSets<'_, S>,
    from: [Lanes<S>; 2],
    mut next: [Vertex<S>; 2],
) -> ([Vertex<S>; 2], [Vector<S>; 2]) {
    let mut doubts = [splat(sets.simd, 0.0); 2];
    for (row, &point) in sets.rows.iter().enumerate() {
        let rival = Vertex { tag: Tags::<S>::splat(sets.simd, row as u64), point };
        for half in 0..2 {
            let (from, best) = (from[half], next[half].point);
            let wins_tie = if KEEPS_TIES {
                comes_first(from, point, half) & comes_first(point, best, half)
            } else {
                comes_first(best, point, half)
            };
            doubts[half] = greater::<S>(challenge(&mut next[half], from, rival, wins_tie), doubts[half]);
        }
    }
    (next, doubts)
}

/// Gives way to a rival that is further right as seen `from` the last vertex, or is in line and `wins_tie`.
/// Returns a positive number if rounding may have decided. Copies and points along an axis have two zero products,
/// so they raise no doubt, and a copy never displaces its senior.
#[inline(always)]
fn challenge<S: Simd>(
    best: &mut Vertex<S>,
    from: Lanes<S>,
    rival: Vertex<S>,
    wins_tie: Mask<S>,
) -> Vector<S> {
    let (ray, beyond) = (rival.point.minus(from), rival.point.minus(best.point));
    let (right, left) = (ray.y * beyond.x, ray.x * beyond.y);
    best.give_way(right.simd_gt(left) | right.simd_eq(left) & wins_tie, rival);
    left.abs().mul_sub(2.0 * CROSS_ERROR, (right - left).abs())
}

#[inline(always)]
fn comes_first<S: Simd>(a: Lanes<S>, b: Lanes<S>, half: usize) -> Mask<S> {
    if half == 0 { a.precedes(b) } else { b.precedes(a) }
}

/// The first least point and the first greatest, and where all coordinates have ordinary sizes.
#[inline(always)]
fn survey<S: Simd>(sets: &LaneSets<'_, S>) -> ([Vertex<S>; 2], Mask<S>) {
    let [mut least, mut greatest] = [Vertex { tag: Tags::<S>::splat(sets.simd, 0), point: sets.rows[0] }; 2];
    let (Extent { low, high, taint }, mut sizes) = (sets.extent, Sizes::new(sets.simd));
    for (row, &point) in sets.rows.iter().enumerate() {
        let rival = Vertex { tag: Tags::<S>::splat(sets.simd, row as u64), point };
        least.give_way(point.precedes(least.point), rival);
        greatest.give_way(greatest.point.precedes(point), rival);
        sizes.include(point);
    }
    ([least, greatest], taint.is_finite() & sizes.are_ordinary([low, high]))
}

/// Where every turn is computed exactly.
#[inline(always)]
fn is_on_grid<S: Simd>(sets: &LaneSets<'_, S>) -> Mask<S> {
    let mut grid = Grid::spanning(sets.extent.low, sets.extent.high);
    for &row in sets.rows {
        grid.include(row);
    }
    grid.fits
}

/// Goes counter-clockwise from one end of the hull to the other.
struct March<S: Simd> {
    from: Vertex<S>,
    goal: Tags<S>,
    /// The rows of the vertices that it has left, a byte each.
    path: Tags<S>,
    steps: Tags<S>,
    is_going: Mask<S>,
}

impl<S: Simd> March<S> {
    #[inline(always)]
    fn new(from: Vertex<S>, goal: Vertex<S>, is_going: Mask<S>) -> Self {
        Self { from, goal: goal.tag, path: from.tag, steps: Tags::<S>::splat(from.tag.token(), 0), is_going }
    }

    #[inline(always)]
    fn advance(&mut self, next: Vertex<S>, step: u32) {
        self.path |= self.from.tag << (8 * step);
        self.steps = self.is_going.select(self.steps + 1, self.steps);
        (self.from, self.is_going) = (next, self.is_going & next.tag.simd_ne(self.goal));
    }
}

#[inline(always)]
fn list<S: Simd>(
    task: &Task,
    [lower, upper]: &[March<S>; 2],
    is_solved: Mask<S>,
    results: &mut [Listed; WINDOW],
    numbers: &[u8],
) {
    let (steps, none) = (lower.steps + upper.steps, Tags::<S>::splat(lower.steps.token(), 0));
    // A lone point takes no step.
    let lens = is_solved.select(steps.simd_eq(none).select(none + 1, steps), none);
    for (lane, &number) in numbers.iter().enumerate() {
        let Listed { positions: ring, len } = &mut results[usize::from(number)];
        ring[..8].copy_from_slice(&lower.path[lane].to_le_bytes());
        ring[(lower.steps[lane] as usize).min(8)..][..8].copy_from_slice(&upper.path[lane].to_le_bytes());
        *len = lens[lane] as u8;
        if task.keep_ties && *len > 2 && ring[1] == ring[usize::from(*len) - 1] {
            // Points on one line are listed once.
            *len = *len / 2 + 1;
        } else if task.listing == Listing::Clockwise && *len > 2 {
            ring[1..usize::from(*len)].reverse();
        }
    }
}
