//! A way to the order of x that is cheaper than a sort, where x seldom falls.

use crate::collections::bits;
use crate::collections::heap;
use crate::collections::search::bisect_unpredictably;
use crate::geometry::min_of;
use crate::simd::*;
use std::hint::select_unpredictable;

/// Moving a segment costs as much as sorting this many points.
const POINTS_PER_MOVE: usize = 12;
const MOST_SEGMENTS: usize = 128;

/// What is left of a segment in which x never falls.
#[derive(Clone, Copy, Default)]
struct Segment {
    first: f64,
    start: u32,
    end: u32,
}

/// For strays and shuffled pieces, where there are few `falls`. Fills `merged` by moving whole segments, and
/// returns whether that took few enough moves.
#[inline(never)]
pub fn merge_segments<S: Simd>(points: &Columns<'_, S>, falls: usize, merged: &mut Columns<'_, S>) -> bool {
    if falls > 1 && 2 * POINTS_PER_MOVE * falls > points.len() {
        return false;
    }
    vectorized!(points.simd(), {
        let ((xs, ..), marked) = (points.slices(), &mut Marked::new());
        points.mark(
            marked,
            #[inline(always)]
            |window| {
                let [(before, _), (point, _), _] = window.with_neighbours();
                before.x.simd_gt(point.x).to_bitmask()
            },
        );
        if !(1..MOST_SEGMENTS).contains(&marked.count()) {
            return false;
        }
        let (mut segments, mut count, mut start) = ([Segment::default(); MOST_SEGMENTS], 0, 0);
        let mut cut_before = |end: usize| {
            segments[count] = Segment { first: xs[start], start: start as u32, end: end as u32 };
            (count, start) = (count + 1, end);
        };
        bits::for_each(marked.words(), &mut cut_before);
        cut_before(xs.len());
        merged.refill(
            0,
            #[inline(always)]
            |tail| {
                let second = segments[1].start as usize;
                take_in_turn(points, &mut segments[..count], tail)
                    || count == 2 && merge_two(points, second, tail)
            },
        )
    })
}

#[inline(always)]
fn take_in_turn<S: Simd>(
    points: &Columns<'_, S>,
    mut segments: &mut [Segment],
    tail: &mut Tail<'_, S>,
) -> bool {
    let (xs, leads) = (points.slices().0, |a: &Segment, b: &Segment| a.first < b.first);
    // At first a few moves are free, since strays gather at the ends.
    let mut credit = (2 * segments.len() + 4) * POINTS_PER_MOVE;
    heap::build(segments, &leads);
    while let [Segment { start, end, .. }, rivals @ ..] = &*segments {
        let (start, end) = (*start as usize, *end as usize);
        let limit = rivals.iter().take(2).fold(f64::INFINITY, |limit, rival| min_of(rival.first, limit));
        let cut = start + bisect_unpredictably(end - start, |step| xs[start + step] <= limit);
        let Some(rest) = (credit + cut - start).checked_sub(POINTS_PER_MOVE) else { return false };
        credit = rest;
        points.copy_range(start..cut, tail);
        if cut < end {
            segments[0] = Segment { first: xs[cut], start: cut as u32, end: end as u32 };
        } else {
            segments[0] = segments[segments.len() - 1];
            segments.split_off_last_mut();
        }
        heap::sift_down(segments, 0, &leads);
    }
    true
}

/// For two segments that interleave finely, of which the second starts at `second`. Has no branch to mispredict.
#[inline(always)]
fn merge_two<S: Simd>(points: &Columns<'_, S>, second: usize, tail: &mut Tail<'_, S>) -> bool {
    let (xs, mut a, mut b) = (points.slices().0, 0, second);
    tail.truncate(0);
    // Three comparisons that do not wait for each other settle two points.
    while a + 1 < second && b + 1 < xs.len() {
        let [is_first, is_first_again, is_first_instead] =
            [xs[a] <= xs[b], xs[a + 1] <= xs[b], xs[a] <= xs[b + 1]];
        let (taken, is_next) = (usize::from(is_first), is_first_again | !is_first & is_first_instead);
        tail.push(points.item(select_unpredictable(is_first, a, b)));
        tail.push(points.item(select_unpredictable(is_next, a + taken, b + 1 - taken)));
        let both = usize::from(is_first_again) + usize::from(is_first_instead);
        (a, b) = (a + both, b + 2 - both);
    }
    while a < second && b < xs.len() {
        let is_first = xs[a] <= xs[b];
        tail.push(points.item(select_unpredictable(is_first, a, b)));
        (a, b) = (a + usize::from(is_first), b + usize::from(!is_first));
    }
    points.copy_range(if a < second { a..second } else { b..xs.len() }, tail);
    true
}
