//! What a point's neighbours in the columns hide from an upper chain.

use super::{ConvexHull, is_hiding_turn};
use crate::auto::{Peelable, Round};
use crate::geometry::{Comparer, Silent};
use crate::simd::*;

impl Peelable for ConvexHull {
    #[inline(always)]
    fn peel<S: Simd>(points: &Columns<'_, S>, keep_ties: bool, kept: &mut Marked) -> Round {
        let (simd, [first, last]) = (points.simd(), points.ends());
        let (ends, mut falls) = ([Lanes::splat(simd, first.point), Lanes::splat(simd, last.point)], 0);
        points.mark(
            kept,
            #[inline(always)]
            |window| {
                let ([(before, _), (point, _), (after, _)], wanted) =
                    (window.with_neighbours(), window.lanes());
                if wanted & !lesser::<S>(point.x - before.x, after.x - point.x).simd_gt(0.0).to_bitmask() == 0
                {
                    let (above, below) = window.sides(before, after, wanted);
                    return if keep_ties { !below } else { above };
                }
                falls += lane_count::<S>(wanted & point.precedes(before).to_bitmask());
                peel_in_any_order(window, ends, keep_ties)
            },
        );
        Round { falls, is_last: false }
    }

    /// Andrew's monotone chain.
    #[inline(never)]
    fn sweep<S: Simd>(points: &mut Columns<'_, S>, keep_ties: bool, _: &mut Marked) -> bool {
        let ([first, last], count) = (points.ends(), points.len());
        let (mut len, mut top) = (0usize, first.point);
        for next in 0..=count {
            let item = if next < count { points.item(next) } else { last };
            if item.point == top {
                let tag = &mut points.slices_mut().2[len - 1];
                *tag = (*tag).min(item.index as u64);
                continue;
            }
            while len > 0 {
                let before = if len > 1 { points.item(len - 2).point } else { first.point };
                if !is_hiding_turn(Silent.turn(before, top, item.point), keep_ties) {
                    break;
                }
                (len, top) = (len - 1, before);
            }
            if next < count {
                points.set(len, item);
                (len, top) = (len + 1, item.point);
            }
        }
        points.truncate(len);
        true
    }
}

/// A point is hidden under the segment from its higher neighbour to the other one or, if both are on the same
/// side of it, to the chain's end on the far side. That also undoes the zigzags of noise and of pixels.
#[inline(always)]
fn peel_in_any_order<S: Simd>(window: Window<'_, S>, [first, last]: [Lanes<S>; 2], keep_ties: bool) -> u64 {
    let [(before, before_tags), (point, tags), (after, after_tags)] = window.with_neighbours();
    let (before_is_left, after_is_left) = (before.precedes(point), after.precedes(point));
    let before_is_higher = before.y.simd_gt(after.y);
    let high = Lanes::select(before_is_higher, before, after);
    let high_is_left = before_is_higher & before_is_left | !before_is_higher & after_is_left;
    let other = Lanes::select(
        before_is_left ^ after_is_left,
        Lanes::select(before_is_higher, after, before),
        Lanes::select(high_is_left, last, first),
    );
    let (repeats_before, repeats_after) = (before.equals(point), after.equals(point));
    let copies = window.lanes() & (repeats_before | repeats_after).to_bitmask();
    let (left, right) = window.sides(high, other, window.lanes() ^ copies);
    let rightwards = high_is_left.to_bitmask();
    let mut kept = if keep_ties {
        // Only a chain's first edge can be vertical.
        let is_under_high = high.x.simd_eq(point.x) & point.y.simd_lt(high.y) & point.x.simd_ne(first.x);
        !(right & rightwards | left & !rightwards | is_under_high.to_bitmask())
    } else {
        left & rightwards | right & !rightwards | copies
    };
    if copies != 0 {
        // Two runs may even share a point, tag and all.
        kept &= !(repeats_before & !is_less::<S>(tags, before_tags)
            | repeats_after & is_less::<S>(after_tags, tags))
        .to_bitmask();
    }
    kept
}
