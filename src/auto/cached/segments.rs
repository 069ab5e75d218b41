//! Puts points in order by moving whole segments, where few steps go backwards: strays, or shuffled pieces.

use crate::collections::bits;
use crate::collections::heap;
use crate::collections::search::bisect_unpredictably;
use crate::simd::*;

/// Moving a segment costs as much as sorting this many points.
pub const POINTS_PER_MOVE: usize = 12;
const MOST_SEGMENTS: usize = 128;

/// What is left of a segment in which x never falls.
#[derive(Clone, Copy, Default)]
struct Segment {
    first: f64,
    start: u32,
    end: u32,
}

/// Fills `merged` with the points in the order of x. Gives up, and returns false, if that takes too many moves.
#[inline(never)]
pub fn merge<S: Simd>(points: &Columns<'_, S>, merged: &mut Columns<'_, S>, falls: &mut Marked) -> bool {
    vectorized!(points.simd(), {
        let (xs, ..) = points.slices();
        points.mark(
            falls,
            #[inline(always)]
            |window| {
                let [(before, _), (point, _), _] = window.with_neighbours();
                before.x.simd_gt(point.x).to_bitmask()
            },
        );
        if !(1..MOST_SEGMENTS).contains(&bits::count(falls.words())) {
            return false;
        }
        let (mut segments, mut count, mut start) = ([Segment::default(); MOST_SEGMENTS], 0, 0);
        let mut cut_before = |end: usize| {
            segments[count] = Segment { first: xs[start], start: start as u32, end: end as u32 };
            (count, start) = (count + 1, end);
        };
        bits::for_each(falls.words(), &mut cut_before);
        cut_before(xs.len());
        merged.refill(
            0,
            #[inline(always)]
            |tail| take_in_turn(points, &mut segments[..count], tail),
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
        let limit = rivals
            .iter()
            .take(2)
            .fold(f64::INFINITY, |limit, rival| if rival.first < limit { rival.first } else { limit });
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
