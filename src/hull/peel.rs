//! What a point's neighbours in the columns hide from an upper chain.

use super::ConvexHull;
use crate::auto::{Peelable, Round};
use crate::chain::Shape;
use crate::collections::bits;
use crate::collections::search::gallop;
use crate::geometry::Point;
use crate::simd::*;
use std::ops::Range;

impl Peelable for ConvexHull {
    #[inline(always)]
    fn peel<S: Simd>(points: &Columns<'_, S>, keep_ties: bool, is_on_grid: bool, kept: &mut Marked) -> Round {
        let (mut unsure, mut falls) = (Marked::new(), Marked::new());
        let rules = Rules { keep_ties, is_on_grid };
        if !is_on_grid && is_flat(points) {
            points.mark_each([&mut *kept, &mut unsure, &mut falls], |_| [0, u64::MAX, 0]);
        } else if mostly_rises(points) {
            mark_in_order(points, rules, [&mut *kept, &mut unsure, &mut falls]);
        } else {
            mark_in_any_order(points, rules, [&mut *kept, &mut unsure, &mut falls]);
        }
        if unsure.words().iter().any(|&word| word != 0) {
            settle(points, rules, &unsure, [kept, &mut falls]);
        }
        Round { falls: falls.count(), is_last: false }
    }

    /// Each range of marks is a convex arc, which joins the chain so far where neither hides more of the other.
    #[inline(never)]
    fn sweep<S: Simd>(points: &mut Columns<'_, S>, keep_ties: bool, kept: &mut Marked) -> bool {
        let ([first, last], (xs, ys, tags), mut len) = (points.ends(), points.slices_mut(), 0);
        bits::for_each_range(kept.words(), |mut arc| {
            let chain = Chain { first, xs, ys, keep_ties };
            if chain.end(len) == chain.point(arc.start) {
                tags[len - 1] = tags[len - 1].min(tags[arc.start]);
                arc.start += 1;
            }
            while !arc.is_empty() {
                len = chain.left_by(len, chain.point(arc.start));
                match chain.hidden_in(len, &arc) {
                    0 => break,
                    hidden => arc.start += hidden,
                }
            }
            xs.copy_within(arc.clone(), len);
            ys.copy_within(arc.clone(), len);
            tags.copy_within(arc.clone(), len);
            len += arc.len();
        });
        let len = Chain { first, xs, ys, keep_ties }.left_by(len, last);
        points.truncate(len);
        true
    }
}

/// Columns that start with a chain, which follows its `first` end.
struct Chain<'a> {
    first: Point<f64>,
    xs: &'a [f64],
    ys: &'a [f64],
    keep_ties: bool,
}

impl Chain<'_> {
    #[inline(always)]
    fn point(&self, at: usize) -> Point<f64> {
        Point { x: self.xs[at], y: self.ys[at] }
    }

    #[inline(always)]
    fn end(&self, len: usize) -> Point<f64> {
        if len > 0 { self.point(len - 1) } else { self.first }
    }

    /// How much of a chain of this length a later point leaves.
    #[inline(never)]
    fn left_by(&self, len: usize, later: Point<f64>) -> usize {
        len - gallop(len, |step| {
            ConvexHull::hides(Some(self.end(len - step - 1)), self.end(len - step), later, self.keep_ties)
        })
    }

    /// How many points at the start of a later arc the chain's end hides.
    #[inline(never)]
    fn hidden_in(&self, len: usize, arc: &Range<usize>) -> usize {
        let (end, point) = (Some(self.end(len)), |step| self.point(arc.start + step));
        gallop(arc.len() - 1, |step| ConvexHull::hides(end, point(step), point(step + 1), self.keep_ties))
    }
}

/// Whether even the middle point is on the line between the ends, but for rounding. The others' turns are then unsure too.
#[inline(always)]
fn is_flat<S: Simd>(points: &Columns<'_, S>) -> bool {
    let ([first, last], middle) =
        (ends(points), Lanes::splat(points.simd(), points.item(points.len() / 2).point));
    let (height, error) = first.minus(middle).cross(last.minus(middle));
    height[0].abs() <= error[0]
}

/// Whether x rises strictly in so many vectors that settling the others costs less than the longer test.
#[inline(always)]
fn mostly_rises<S: Simd>(points: &Columns<'_, S>) -> bool {
    let mut others = 0;
    points.test(
        #[inline(always)]
        |window| {
            let [(before, _), (point, _), _] = window.with_neighbours();
            [before.x.simd_ge(point.x).to_bitmask()]
        },
        #[inline(always)]
        |_, [word]| others += word.count_ones() as usize,
    );
    4 * width::<S>() * others < points.len()
}

// These two loops have no branch. They mark what is kept, where that is unsure, and what is out of order.

/// A point that is out of order is only marked as unsure.
#[inline(always)]
fn mark_in_order<S: Simd>(points: &Columns<'_, S>, rules: Rules, marked: [&mut Marked; 3]) {
    points.mark_each(
        marked,
        #[inline(always)]
        |window| {
            let [(before, _), (point, _), (after, _)] = window.with_neighbours();
            let (before, after) = (before.minus(point), after.minus(point));
            let (height, error) = before.cross(after);
            let is_sure = rules.is_sure::<S>(height, error) & lesser::<S>(-before.x, after.x).simd_gt(0.0);
            [rules.keeps::<S>(height), !is_sure.to_bitmask(), 0]
        },
    );
}

#[inline(always)]
fn mark_in_any_order<S: Simd>(points: &Columns<'_, S>, rules: Rules, marked: [&mut Marked; 3]) {
    let ends = ends(points);
    points.mark_each(
        marked,
        #[inline(always)]
        |window| {
            let Cover { ends: [high, other], is_rightwards, leads: [before, after] } =
                Cover::of(window, ends);
            let point = window.points();
            let (high_offset, other_offset) = (high.minus(point), other.minus(point));
            let (cross, error) = high_offset.cross(other_offset);
            let height = blend::<S>(is_rightwards, cross, -cross);
            // Staircases are full of exact zeros. Copies need a closer look.
            let is_sure = (rules.is_sure::<S>(height, error) | high_offset.is_flat_with(other_offset))
                & lesser::<S>(before.abs(), after.abs()).simd_gt(0.0);
            let below = if rules.keep_ties { is_below(point, high, ends[0]) } else { 0 };
            [rules.keeps::<S>(height) & !below, !is_sure.to_bitmask(), before.simd_gt(0.0).to_bitmask()]
        },
    );
}

/// What to make of the rounded height of a point over a segment.
#[derive(Clone, Copy)]
struct Rules {
    keep_ties: bool,
    is_on_grid: bool,
}

impl Rules {
    /// A height that is NaN and yet sure is zero: a step along an axis has overflowed.
    #[inline(always)]
    fn keeps<S: Simd>(self, height: Vector<S>) -> u64 {
        if self.keep_ties { !height.simd_lt(0.0) } else { height.simd_gt(0.0) }.to_bitmask()
    }

    #[inline(always)]
    fn is_sure<S: Simd>(self, height: Vector<S>, error: Vector<S>) -> Mask<S> {
        height.abs().simd_gt(error) | Mask::<S>::splat(height.token(), self.is_on_grid)
    }
}

#[inline(always)]
fn ends<S: Simd>(points: &Columns<'_, S>) -> [Lanes<S>; 2] {
    let [first, last] = points.ends();
    [Lanes::splat(points.simd(), first), Lanes::splat(points.simd(), last)]
}

/// The segment that may hide a point: from its higher neighbour to the other one or, if both are on the same
/// side of it, to the chain's end on the far side. That also undoes the zigzags of noise and of pixels.
struct Cover<S: Simd> {
    ends: [Lanes<S>; 2],
    is_rightwards: Mask<S>,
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
        let is_rightwards = blend::<S>(before_is_higher, leads[0], leads[1]).simd_lt(0.0);
        let are_apart = leads[0].simd_lt(0.0) ^ leads[1].simd_lt(0.0);
        let other = Lanes::select(are_apart, low, Lanes::select(is_rightwards, last, first));
        Self { ends: [high, other], is_rightwards, leads }
    }
}

#[inline(always)]
fn lead<S: Simd>(offset: Lanes<S>) -> Vector<S> {
    blend::<S>(offset.x.simd_eq(0.0), offset.y, offset.x)
}

/// Marks anew, exactly, each vector that has an unsure point.
#[inline(never)]
fn settle<S: Simd>(points: &Columns<'_, S>, rules: Rules, unsure: &Marked, [kept, falls]: [&mut Marked; 2]) {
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
                        | (window.lanes() & is_kept(window, cover, ends[0], rules)) << at;
                },
            );
        }
    });
}

#[inline(always)]
fn is_kept<S: Simd>(
    window: Window<'_, S>,
    Cover { ends: [high, other], is_rightwards, leads }: Cover<S>,
    first: Lanes<S>,
    Rules { keep_ties, is_on_grid }: Rules,
) -> u64 {
    let [(_, before_tags), (point, tags), (_, after_tags)] = window.with_neighbours();
    let (repeats_before, repeats_after) = (leads[0].simd_eq(0.0), leads[1].simd_eq(0.0));
    let copies = (repeats_before | repeats_after).to_bitmask();
    // Two runs may even share a point, tag and all.
    let gives_way =
        repeats_before & !is_less::<S>(tags, before_tags) | repeats_after & is_less::<S>(after_tags, tags);
    // On a grid, whatever the filter leaves in doubt is zero.
    let (left, right) = point.sides(high, other, if is_on_grid { 0 } else { window.lanes() & !copies });
    let rightwards = is_rightwards.to_bitmask();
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
