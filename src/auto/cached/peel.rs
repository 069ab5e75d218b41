//! Peeling: drops, round after round, every point that its two neighbours in the columns hide.
//!
//! That is sound in any order, since no point of the result is ever hidden. It needs no sort where the
//! order is only roughly right, and it drops half of a cloud. Points that are in order and hide none of
//! their neighbours are a chain.

use super::reorder;
use crate::auto::sort::{Criteria, Sorter};
use crate::chain::{Shape, Task};
use crate::collections::bits;
use crate::simd::*;
use crate::system::scratch::Pile;
use std::ops::Range;

/// Starting a round costs as much as testing this many points.
const ROUND_COST: usize = 24;
/// Rounds may test each point this many times on average, which costs about as much as a sort or a scan.
const TESTS_PER_POINT: usize = 4;
/// Out of order, peeling goes on while it drops a point for so many steps backwards.
const FALLS_PER_DROP: usize = 3;
/// Listing the tags around a gap costs as much as moving this many points.
const POINTS_PER_GAP: usize = 32;
/// Joining two convex arcs costs as much as a round on this many points.
const POINTS_PER_ARC: usize = 24;

pub struct Round {
    /// How many points were out of order with the one before.
    pub falls: usize,
    /// Whether the points that are kept are known to be a chain.
    pub is_last: bool,
}

pub trait Peelable: Shape {
    /// Marks the points that their neighbours and the ends leave in play. On a grid, every turn is computed exactly.
    fn peel<S: Simd>(points: &Columns<'_, S>, keep_ties: bool, is_on_grid: bool, kept: &mut Marked) -> Round;

    /// For points in order that hide each other one at a time, as a round has `marked` them. Drops so many in linear
    /// time that a few rounds do the rest, and returns whether there is none.
    fn sweep<S: Simd>(points: &mut Columns<'_, S>, keep_ties: bool, marked: &mut Marked) -> bool;
}

/// What rounds of peeling came to.
#[derive(Clone, Copy, PartialEq)]
enum Progress {
    Chain,
    /// The marked points are a chain, and come in long stretches.
    FewToDrop,
    /// The points are in order, but hide each other one at a time.
    Slow,
    OutOfOrder {
        falls: usize,
    },
}

/// The ways to put points in order, the cheapest first. Each has one try, and the last never fails.
#[derive(Clone, Copy)]
enum Remedy {
    Reverse,
    Merge,
    Sort,
}

/// Appends the tags of the points' chain, and returns whether they had to be put in order. The points are lost.
/// `room` holds as many.
#[inline(never)]
pub fn peel<P: Peelable, S: Simd>(
    task: &Task,
    points: &mut Columns<'_, S>,
    mut room: Room<'_>,
    found: &mut Pile<'_>,
) -> bool {
    vectorized!(points.simd(), {
        let is_on_grid = P::TWO_SIDED && points.is_on_grid(Bounds::between(points.ends()));
        let (mut marked, mut remedies) =
            (Marked::new(), [Remedy::Reverse, Remedy::Merge, Remedy::Sort].into_iter());
        if points.item(0).point.x > points.item(points.len() - 1).point.x {
            points.reverse();
        }
        let (mut spare, mut has_sorted) = (room.take(points.simd(), points.len(), points.ends()), false);
        let (mut points, orders_copies) = (points.lend(), !P::TWO_SIDED && task.keep_ties);
        loop {
            match rounds::<P, S>(&mut points, task.keep_ties, is_on_grid, &mut marked) {
                Progress::Chain => break,
                Progress::FewToDrop if !orders_copies => {
                    bits::for_each_range(marked.words(), |kept| found.extend(&points.slices().2[kept]));
                    return has_sorted;
                }
                Progress::FewToDrop => break points.retain(&marked),
                Progress::Slow if P::sweep(&mut points, task.keep_ties, &mut marked) => break,
                Progress::Slow => {}
                Progress::OutOfOrder { falls } => {
                    while !apply::<P, S>(remedies.next(), task, [&mut points, &mut spare], falls, found) {}
                    has_sorted = true;
                }
            }
        }
        if orders_copies {
            order_copies(task, &mut points, &mut marked);
        }
        found.extend(points.slices().2);
        has_sorted
    })
}

/// Peels for as long as that pays.
#[inline(always)]
fn rounds<P: Peelable, S: Simd>(
    points: &mut Columns<'_, S>,
    keep_ties: bool,
    is_on_grid: bool,
    kept: &mut Marked,
) -> Progress {
    let mut allowance = TESTS_PER_POINT * (points.len() + ROUND_COST);
    loop {
        let (len, Round { falls, is_last }) = (points.len(), P::peel(points, keep_ties, is_on_grid, kept));
        let dropped = len - kept.count();
        allowance = allowance.saturating_sub(len + ROUND_COST);
        if is_last && POINTS_PER_GAP * dropped < len {
            return Progress::FewToDrop;
        } else if dropped + falls == 0 {
            return Progress::Chain;
        } else if falls == 0
            && !is_last
            && (allowance == 0
                || P::TWO_SIDED && POINTS_PER_ARC * bits::count_ranges(kept.words()) < len + ROUND_COST)
        {
            return Progress::Slow;
        } else if dropped > 0 {
            points.retain(kept);
        }
        if is_last || points.len() <= 1 {
            return Progress::Chain;
        } else if falls > 0 && (allowance == 0 || FALLS_PER_DROP * dropped < falls) {
            return Progress::OutOfOrder { falls };
        }
    }
}

/// Reorders the points, and returns true, if the remedy suits so many falls.
#[inline(always)]
fn apply<'a, P: Peelable, S: Simd>(
    remedy: Option<Remedy>,
    task: &Task,
    [points, spare]: [&mut Columns<'a, S>; 2],
    falls: usize,
    found: &mut Pile<'_>,
) -> bool {
    match remedy.expect("sorted points stay in order") {
        Remedy::Reverse if 4 * falls > 3 * points.len() => points.reverse(),
        Remedy::Merge if reorder::merge_segments(points, falls, spare) => std::mem::swap(points, spare),
        Remedy::Sort => {
            let (xs, ys, _) = points.slices();
            let criteria = Criteria { columns: &[xs, ys][..1 + usize::from(P::TWO_SIDED)], ties: None };
            spare.gather(points, Sorter::new(found.spare()).order(task.level, criteria));
            std::mem::swap(points, spare);
        }
        _ => return false,
    }
    true
}

#[inline(always)]
fn order_copies<S: Simd>(task: &Task, points: &mut Columns<'_, S>, marked: &mut Marked) {
    let reverses = task.reverses_copies();
    points.mark(
        marked,
        #[inline(always)]
        |window| {
            let [(before, before_tags), (point, tags), _] = window.with_neighbours();
            let is_misplaced =
                if reverses { is_less::<S>(before_tags, tags) } else { is_less::<S>(tags, before_tags) };
            (before.equals(point) & is_misplaced).to_bitmask()
        },
    );
    if marked.count() > 0 {
        let groups = copies(points, marked);
        let (_, _, tags) = points.slices_mut();
        groups.for_each(|group| match &mut tags[group] {
            [a, b] if reverses => (*a, *b) = (*a.max(b), *a.min(b)),
            [a, b] => (*a, *b) = (*a.min(b), *a.max(b)),
            tags => {
                tags.sort_unstable();
                if reverses {
                    tags.reverse();
                }
            }
        });
    }
}

/// The places at which equal points follow each other.
pub struct Copies<'a>(&'a Marked);

#[inline(always)]
pub fn copies<'a, S: Simd>(points: &Columns<'_, S>, marked: &'a mut Marked) -> Copies<'a> {
    points.mark(
        marked,
        #[inline(always)]
        |window| {
            let [(before, _), (point, _), _] = window.with_neighbours();
            before.equals(point).to_bitmask()
        },
    );
    Copies(marked)
}

impl Copies<'_> {
    #[inline(always)]
    pub fn for_each(self, mut visit: impl FnMut(Range<usize>)) {
        bits::for_each_range(self.0.words(), |repeats| visit(repeats.start - 1..repeats.end));
    }
}
