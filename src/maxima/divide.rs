//! The steps that divide a front's points: first at the bounding box, and then where one dominates the most.

use super::Maxima;
use crate::auto::{Divider, Divisible, Ends, MOST_STEPS, Step, UNLISTED};
use crate::collections::bits::{WORD, bits};
use crate::geometry::{Coord, Item, Point, View, precedes};
use crate::simd::*;
use std::hint::select_unpredictable;

/// Rounds of closing in may read so many points between them.
const ROUNDS_BUDGET: usize = 256;
const MOST_ROUNDS: usize = 16;

impl Divisible for Maxima {
    /// No point dominates another.
    #[inline(always)]
    fn is_outline<S: Simd>(sample: Sample<'_, S>) -> bool {
        let spread = {
            #[inline(always)]
            |a: usize, b: usize| {
                let Lanes { x, y } = sample.get(a).minus(sample.get(b));
                lesser::<S>(greater::<S>(x, y), -lesser::<S>(x, y))
            }
        };
        // Rounding may have given near points one coordinate.
        lesser::<S>(spread(0, 4), spread(2, 6)).simd_gt(0.0).all_true()
            && lesser::<S>(spread(1, 5), spread(3, 7)).simd_gt(0.0).all_true()
            && (0..4).all(
                #[inline(always)]
                |pair| spread(2 * pair, 2 * pair + 1).simd_ge(0.0).all_true(),
            )
    }

    /// The highest point and the rightmost are the front's two ends.
    #[inline(always)]
    fn solve_cloud<'s, S: Simd>(
        divider: &mut Divider<'_, 's>,
        points: &mut Columns<'_, S>,
        bounds: Bounds,
        room: Room<'s>,
    ) -> [&'s [u64]; 2] {
        let ends @ [top, right] = ends_of_sides(points, bounds.high);
        // An end that is infinitely bad on one axis has no place.
        if top.index.max(right.index) >= points.len() {
            return Self::solve_outline(divider, points, bounds, room);
        }
        close_in(divider, points, ends, room);
        [divider.found.take(), &[]]
    }

    #[inline(always)]
    fn solve_outline<'s, S: Simd>(
        divider: &mut Divider<'_, 's>,
        points: &mut Columns<'_, S>,
        _: Bounds,
        room: Room<'s>,
    ) -> [&'s [u64]; 2] {
        divider.peel::<Self, S>(points, room);
        [divider.found.take(), &[]]
    }

    /// Rounding never puts a point's area above that of one that dominates it. So of those with the greatest, the
    /// last by x and y is a member.
    #[inline(always)]
    fn divide<S: Simd>(
        points: &Columns<'_, S>,
        ends @ [first, last]: Ends,
        keep_ties: bool,
        [left, middle, right]: &mut [Marked; 3],
    ) -> Option<Item<f64>> {
        let area = {
            #[inline(always)]
            |point: Lanes<S>| ((point.x - first.x) * (point.y - last.y), is_between(point, ends))
        };
        let mut greatest = Record::<S>::new(points.simd());
        points.for_each(
            #[inline(always)]
            |point, places| greatest.offer(area(point).1, area(point).0, places),
        );
        let (greatest, mut best) = (greatest.value(), None::<Item<f64>>);
        points.test(
            #[inline(always)]
            |window| {
                let (area, is_between) = area(window.points());
                [(area.simd_eq(greatest) & is_between).to_bitmask()]
            },
            #[inline(always)]
            |number, [rivals]| {
                for rival in bits(rivals).map(|bit| points.item(WORD * number + bit)) {
                    let best = best.get_or_insert(rival);
                    if rival.point == best.point {
                        best.index = best.index.min(rival.index);
                    } else if precedes(best.point, rival.point) {
                        *best = rival;
                    }
                }
            },
        );
        let mut pivot = best?;
        let halves = [[first, pivot.point], [pivot.point, last]];
        points.mark_each(
            [&mut *left, &mut *right],
            #[inline(always)]
            |window| {
                [
                    is_between(window.points(), halves[0]).to_bitmask(),
                    is_between(window.points(), halves[1]).to_bitmask(),
                ]
            },
        );
        if keep_ties {
            pivot.index = take_copies(points, pivot, middle);
        }
        Some(pivot)
    }

    /// A front needs only the order of the values, and doubles are in the order of their bits.
    #[inline(never)]
    fn narrow<T: Coord, S: Simd>(
        view: &View<'_, T>,
        points: &mut Columns<'_, S>,
        Bounds { low, high }: Bounds,
    ) -> bool {
        let (origin, reach) = (view.get(points.item(0).index), Bounds { low, high }.reach());
        let is_wide = [reach.x, reach.y].map(|reach| !T::is_exact(reach));
        // The greatest integers would be infinity or NaN.
        let fits = |origin: T, reach: f64| origin.to_f64().abs() + reach < 0.998 * i64::MAX as f64;
        if is_wide[0] && !fits(origin.x, reach.x) || is_wide[1] && !fits(origin.y, reach.y) {
            return false;
        }
        let recoded = |value: T| {
            let value = value.to_bits() as i64;
            f64::from_bits(value.unsigned_abs() | value as u64 & 1 << 63)
        };
        let (view, (xs, ys, tags)) = (*view, points.slices_mut());
        for (view, values) in [(view, xs), (view.transposed(), ys)]
            .into_iter()
            .zip(is_wide)
            .filter_map(|(axis, is_wide)| is_wide.then_some(axis))
        {
            values
                .iter_mut()
                .zip(&*tags)
                .for_each(|(value, &tag)| *value = recoded(view.get(tag as usize).x));
        }
        true
    }
}

/// Takes the two ends, whose indices are places. In a small set it goes on to the ends of what lies between them, and
/// so on, which is quicker than dividing.
#[inline(always)]
fn close_in<S: Simd>(
    divider: &mut Divider<'_, '_>,
    points: &mut Columns<'_, S>,
    mut ends: [Item<f64>; 2],
    room: Room<'_>,
) {
    let (mut rights, mut rounds) = ([UNLISTED; MOST_ROUNDS], 0);
    loop {
        let [top, right] = ends;
        let is_lone = top.index == right.index;
        let index = points.item(right.index).index;
        let right = Item { index: select_unpredictable(is_lone, UNLISTED, index), ..right };
        let top = Item { index: points.item(top.index).index, ..top };
        if rounds == MOST_ROUNDS
            || (rounds + 1) * points.len() > ROUNDS_BUDGET
            || divider.task.keep_ties && copies_of(points, [top.point, right.point]) > 2 - u32::from(is_lone)
        {
            divide_between(divider, points, [top, right], room);
            break;
        }
        divider.list(top.index);
        (rights[rounds], rounds) = (right.index, rounds + 1);
        let high = highest_between(points, [top.point, right.point]);
        if high.y <= right.point.y {
            break;
        }
        ends = ends_of_sides(points, high);
    }
    rights[..rounds].iter().rev().for_each(|&index| _ = divider.list(index));
}

#[inline(always)]
fn divide_between<S: Simd>(
    divider: &mut Divider<'_, '_>,
    points: &mut Columns<'_, S>,
    [mut top, mut right]: [Item<f64>; 2],
    room: Room<'_>,
) {
    let [first, middle, last, ..] = &mut divider.marks;
    points.mark(
        middle,
        #[inline(always)]
        |window| is_between(window.points(), [top.point, right.point]).to_bitmask(),
    );
    if divider.task.keep_ties {
        top.index = take_copies(points, top, first);
        right.index = take_copies(points, right, last);
    }
    let members = [top, top, right, Item { index: UNLISTED, ..right }];
    divider.solve_parts::<Maxima, S, 3>(
        points,
        &Step { members: &members, steps_left: MOST_STEPS, start: 0 },
        room,
    );
}

#[inline(always)]
fn copies_of<S: Simd>(points: &Columns<'_, S>, [first, last]: Ends) -> u32 {
    let (first, last, mut count) = (Lanes::splat(points.simd(), first), Lanes::splat(points.simd(), last), 0);
    points.test(
        #[inline(always)]
        |window| [(window.points().equals(first) | window.points().equals(last)).to_bitmask()],
        #[inline(always)]
        |_, [copies]| count += copies.count_ones(),
    );
    count
}

/// The greatest x and y between two members. If nothing lies there, y is no greater than theirs.
#[inline(always)]
fn highest_between<S: Simd>(points: &Columns<'_, S>, [first, last]: Ends) -> Point<f64> {
    let lowest = splat(points.simd(), f64::NEG_INFINITY);
    let mut high = Lanes::<S> { x: lowest, y: lowest };
    points.for_each(
        #[inline(always)]
        |Lanes { x, y }, _| {
            high = Lanes { x: without::<S>(y.simd_le(last.y), x), y: without::<S>(x.simd_le(first.x), y) }
                .max(high);
        },
    );
    Point { x: high.x.reduce_max(), y: high.y.reduce_max() }
}

/// Where neither of two members equals or dominates a point that lies between them.
#[inline(always)]
fn is_between<S: Simd>(point: Lanes<S>, [first, last]: Ends) -> Mask<S> {
    point.x.simd_gt(first.x) & point.y.simd_gt(last.y)
}

/// Marks the copies of a member, which are listed in its place, and returns its new index.
#[inline(never)]
fn take_copies<S: Simd>(points: &Columns<'_, S>, member: Item<f64>, marked: &mut Marked) -> usize {
    if member.index != UNLISTED {
        vectorized!(points.simd(), {
            let point = Lanes::splat(points.simd(), member.point);
            points.mark(
                marked,
                #[inline(always)]
                |window| window.points().equals(point).to_bitmask(),
            );
        });
    }
    UNLISTED
}

/// The last point of the box's top side and the last of its right side, each with its first place.
#[inline(always)]
fn ends_of_sides<S: Simd>(points: &Columns<'_, S>, high: Point<f64>) -> [Item<f64>; 2] {
    let [mut top, mut right] = [Record::<S>::new(points.simd()); 2];
    points.for_each(
        #[inline(always)]
        |Lanes { x, y }, places| {
            top.offer(y.simd_eq(high.y), x, places);
            right.offer(x.simd_eq(high.x), y, places);
        },
    );
    [
        Item { point: Point { x: top.value(), ..high }, index: top.place() },
        Item { point: Point { y: right.value(), ..high }, index: right.place() },
    ]
}
