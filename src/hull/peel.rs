//! What a point's neighbours in the columns hide from an upper chain.

use super::{ConvexHull, is_hiding_turn};
use crate::auto::{Peelable, Round};
use crate::collections::bits;
use crate::geometry::{Comparer, Silent};
use crate::simd::*;

impl Peelable for ConvexHull {
    #[inline(always)]
    fn peel<S: Simd>(points: &Columns<'_, S>, keep_ties: bool, kept: &mut Marked) -> Round {
        let (mut unsure, mut falls) = (Marked::new(), Marked::new());
        if seems_ordered(points) {
            mark_in_order(points, keep_ties, [&mut *kept, &mut unsure]);
            falls.clear(points.len());
        } else {
            mark_in_any_order(points, keep_ties, [&mut *kept, &mut unsure, &mut falls]);
        }
        if unsure.words().iter().any(|&word| word != 0) {
            settle(points, keep_ties, &unsure, [kept, &mut falls]);
        }
        Round { falls: bits::count(falls.words()), is_last: false }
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

/// Whether x rises strictly at three places.
#[inline(always)]
fn seems_ordered<S: Simd>(points: &Columns<'_, S>) -> bool {
    let (simd, (xs, ..)) = (points.simd(), points.slices());
    let Some(last) = xs.len().checked_sub(width::<S>() + 1) else { return false };
    let mut least = splat(simd, f64::INFINITY);
    for at in [last / 8, last / 2, last - last / 8] {
        least = lesser::<S>(least, load(simd, xs, at + 1) - load(simd, xs, at));
    }
    least.simd_gt(0.0).all_true()
}

// These two loops have no branch. They mark what is kept, and where that is unsure.

#[inline(always)]
fn mark_in_order<S: Simd>(points: &Columns<'_, S>, keep_ties: bool, marked: [&mut Marked; 2]) {
    let verdict = Verdict::new(points, keep_ties);
    points.mark_each(
        marked,
        #[inline(always)]
        |window| {
            let [(before, _), (point, _), (after, _)] = window.with_neighbours();
            let (before, after) = (before.minus(point), after.minus(point));
            verdict.on::<S>(before.cross(after), lesser::<S>(-before.x, after.x))
        },
    );
}

/// Also marks the points that are out of order.
#[inline(always)]
fn mark_in_any_order<S: Simd>(points: &Columns<'_, S>, keep_ties: bool, marked: [&mut Marked; 3]) {
    let (verdict, ends) = (Verdict::new(points, keep_ties), ends(points));
    points.mark_each(
        marked,
        #[inline(always)]
        |window| {
            let Cover { ends: [high, other], heading, leads: [before, after] } = Cover::of(window, ends);
            let point = window.points();
            let (high_offset, other_offset) = (high.minus(point), other.minus(point));
            let (cross, error) = high_offset.cross(other_offset);
            // Staircases are full of exact zeros.
            let error = blend::<S>(
                high_offset.is_flat_with(other_offset),
                splat(points.simd(), -verdict.trust),
                error,
            );
            // Copies need a closer look.
            let [mut kept, unsure] =
                verdict.on::<S>((cross * heading, error), lesser::<S>(before.abs(), after.abs()));
            if keep_ties {
                kept &= !is_below(point, high, ends[0]);
            }
            [kept, unsure, before.simd_gt(0.0).to_bitmask()]
        },
    );
}

/// Turns how far a point is above a segment into whether it is kept, and whether that is unsure.
#[derive(Clone, Copy)]
struct Verdict {
    /// On a grid, a zero is sure and any other height passes the error, so this is below zero there.
    trust: f64,
    /// The least height that is kept.
    least: f64,
}

impl Verdict {
    #[inline(always)]
    fn new<S: Simd>(points: &Columns<'_, S>, keep_ties: bool) -> Self {
        Self {
            trust: if points.is_on_grid() { -1.0 } else { 1.0 },
            least: if keep_ties { 0.0 } else { f64::MIN_POSITIVE },
        }
    }

    /// It is also unsure unless `gap` is positive.
    #[inline(always)]
    fn on<S: Simd>(self, (height, error): (Vector<S>, Vector<S>), gap: Vector<S>) -> [u64; 2] {
        let is_sure = height.abs().simd_gt(error * self.trust) & gap.simd_gt(0.0);
        [height.simd_ge(self.least).to_bitmask(), !is_sure.to_bitmask()]
    }
}

#[inline(always)]
fn ends<S: Simd>(points: &Columns<'_, S>) -> [Lanes<S>; 2] {
    let [first, last] = points.ends();
    [Lanes::splat(points.simd(), first.point), Lanes::splat(points.simd(), last.point)]
}

/// The segment that may hide a point: from its higher neighbour to the other one or, if both are on the same
/// side of it, to the chain's end on the far side. That also undoes the zigzags of noise and of pixels.
struct Cover<S: Simd> {
    ends: [Lanes<S>; 2],
    /// 1 if the segment goes to the right, and else -1.
    heading: Vector<S>,
    /// For the neighbours before and after: negative if it precedes the point, and zero for a copy.
    leads: [Vector<S>; 2],
}

impl<S: Simd> Cover<S> {
    #[inline(always)]
    fn of(window: Window<'_, S>, [first, last]: [Lanes<S>; 2]) -> Self {
        let [(before, _), (point, _), (after, _)] = window.with_neighbours();
        let leads = [lead(before.minus(point)), lead(after.minus(point))];
        let before_is_higher = before.y.simd_gt(after.y);
        let (high, low) =
            (Lanes::select(before_is_higher, before, after), Lanes::select(before_is_higher, after, before));
        let high_lead = blend::<S>(before_is_higher, leads[0], leads[1]);
        let are_apart = Vector::<S>::from_bits(leads[0].to_bits() ^ leads[1].to_bits()).is_sign_negative();
        let other = Lanes::select(are_apart, low, Lanes::select(high_lead.is_sign_negative(), last, first));
        Self { ends: [high, other], heading: splat(point.x.token(), 1.0).copysign(-high_lead), leads }
    }
}

#[inline(always)]
fn lead<S: Simd>(offset: Lanes<S>) -> Vector<S> {
    blend::<S>(offset.x.simd_eq(0.0), offset.y, offset.x)
}

/// Marks anew, exactly, each vector that has an unsure point.
#[inline(never)]
fn settle<S: Simd>(
    points: &Columns<'_, S>,
    keep_ties: bool,
    unsure: &Marked,
    [kept, falls]: [&mut Marked; 2],
) {
    vectorized!(points.simd(), {
        let ends = ends(points);
        for (number, ((&unsure, kept), falls)) in
            unsure.words().iter().zip(kept.words_mut()).zip(falls.words_mut()).enumerate()
        {
            points.revisit(
                number,
                unsure,
                #[inline(always)]
                |at, window| {
                    let cover = Cover::of(window, ends);
                    *falls |= (window.lanes() & cover.leads[0].simd_gt(0.0).to_bitmask()) << at;
                    *kept = *kept & !(window.lanes() << at)
                        | (window.lanes() & is_kept(window, cover, ends[0], keep_ties)) << at;
                },
            );
        }
    });
}

#[inline(always)]
fn is_kept<S: Simd>(
    window: Window<'_, S>,
    Cover { ends: [high, other], heading, leads }: Cover<S>,
    first: Lanes<S>,
    keep_ties: bool,
) -> u64 {
    let [(_, before_tags), (point, tags), (_, after_tags)] = window.with_neighbours();
    let (repeats_before, repeats_after) = (leads[0].simd_eq(0.0), leads[1].simd_eq(0.0));
    let copies = (repeats_before | repeats_after).to_bitmask();
    // Two runs may even share a point, tag and all.
    let gives_way =
        repeats_before & !is_less::<S>(tags, before_tags) | repeats_after & is_less::<S>(after_tags, tags);
    let (left, right) = window.sides(high, other, window.lanes() & !copies);
    let rightwards = heading.simd_gt(0.0).to_bitmask();
    let is_exposed = if keep_ties {
        !(right & rightwards | left & !rightwards | is_below(point, high, first))
    } else {
        left & rightwards | right & !rightwards
    };
    (is_exposed | copies) & !gives_way.to_bitmask()
}

/// Where a point is straight below another, and not on the chain's first edge, which alone can be vertical.
#[inline(always)]
fn is_below<S: Simd>(point: Lanes<S>, other: Lanes<S>, first: Lanes<S>) -> u64 {
    (other.x.simd_eq(point.x) & point.y.simd_lt(other.y) & point.x.simd_ne(first.x)).to_bitmask()
}
