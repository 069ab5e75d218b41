//! Two ways to the order of x that are cheaper than a sort, where the points have some other order.

use crate::collections::bits;
use crate::collections::heap;
use crate::collections::search::bisect_unpredictably;
use crate::geometry::min_of;
use crate::simd::*;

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
pub fn merge_segments<S: Simd>(
    points: &Columns<'_, S>,
    falls: usize,
    merged: &mut Columns<'_, S>,
    marked: &mut Marked,
) -> bool {
    if 2 * POINTS_PER_MOVE * falls > points.len() {
        return false;
    }
    vectorized!(points.simd(), {
        let (xs, ..) = points.slices();
        points.mark(
            marked,
            #[inline(always)]
            |window| {
                let [(before, _), (point, _), _] = window.with_neighbours();
                before.x.simd_gt(point.x).to_bitmask()
            },
        );
        if !(1..MOST_SEGMENTS).contains(&bits::count(marked.words())) {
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

/// For an upper chain's points that are sorted by y. Fills `unfolded` with those left of the top, rising, and
/// then the others, falling. Returns whether they were so sorted.
#[inline(never)]
pub fn unfold<S: Simd>(
    points: &mut Columns<'_, S>,
    unfolded: &mut Columns<'_, S>,
    marked: &mut Marked,
) -> bool {
    vectorized!(points.simd(), {
        let (simd, len, (xs, ys, _)) = (points.simd(), points.len(), points.slices());
        let Some(last) = len.checked_sub(width::<S>() + 1) else { return false };
        let (heading, top) = if ys[0] < ys[len - 1] { (1.0, xs[len - 1]) } else { (-1.0, xs[0]) };
        for at in vectors::<S>(last) {
            if ((load(simd, ys, at + 1) - load(simd, ys, at)) * heading).simd_lt(0.0).any_true() {
                return false;
            }
        }
        if heading < 0.0 {
            points.reverse();
        }
        for is_left in [true, false] {
            points.mark(
                marked,
                #[inline(always)]
                |window| window.points().x.simd_lt(top).to_bitmask() ^ u64::from(!is_left).wrapping_neg(),
            );
            unfolded.refill(
                if is_left { 0 } else { unfolded.len() },
                #[inline(always)]
                |tail| points.copy_marked(marked, 0..len, 1.0, tail),
            );
            points.reverse();
        }
        true
    })
}
