//! The steps that divide a hull's points: first at the bounding box, and then as Quickhull does.

use super::chords::{Height, furthest, mark_beyond, take_ties};
use super::march::Paths;
use super::sides::Cuts;
use super::{ConvexHull, band, halves};
use crate::auto::{Divider, Divisible, Ends, MOST_STEPS, Step, UNLISTED};
use crate::chain::{LOWER, UPPER};
use crate::geometry::{Coord, Item, Point, View};
use crate::simd::*;
use std::hint::select_unpredictable;

/// In a smaller set, what the box leaves is not worth two more passes.
const LEAST_FITTED: usize = 192;

impl Divisible for ConvexHull {
    #[inline(always)]
    fn is_outline<S: Simd>(sample: Sample<'_, S>) -> bool {
        is_convex(sample) || is_smooth(sample)
    }

    #[inline(always)]
    fn solve_outline<'s, S: Simd>(
        divider: &mut Divider<'_, 's>,
        points: &mut Columns<'_, S>,
        bounds: Bounds,
        room: Room<'s>,
    ) -> [&'s [u64]; 2] {
        halves::solve(divider, points, &bounds, room)
    }

    /// Goes clockwise from the least point: along a side of the box, across a corner, and so on.
    #[inline(always)]
    fn solve_cloud<'s, S: Simd>(
        divider: &mut Divider<'_, 's>,
        points: &mut Columns<'_, S>,
        bounds: Bounds,
        room: Room<'s>,
    ) -> [&'s [u64]; 2] {
        let (task, [_, a, _, b, _, c, _, d], mut within) = (divider.task, &mut divider.marks, Marked::new());
        let cuts = Cuts::of(points, bounds, &mut within);
        let beyond = [a, b, c, d, &mut Marked::new()];
        let was_in_doubt = mark_beyond(
            points,
            |corner| cuts.chord(corner),
            cuts.heights(bounds),
            bounds,
            &mut within,
            beyond,
        );
        let tags = cuts.tags(points, &within);
        if points.len() >= LEAST_FITTED
            && 3 * divider.marks.iter().map(Marked::count).sum::<usize>() > points.len()
        {
            band::mark_exposed(points, &bounds, &mut within);
            divider.marks.iter_mut().for_each(|marked| marked.keep_only(&within));
        }
        if task.keep_ties {
            if is_one_line(&tags, &divider.marks) {
                return Self::solve_outline(divider, points, bounds, room);
            }
            for (corner, [side, cut]) in divider.marks.as_chunks_mut().0.iter_mut().enumerate() {
                take_ties(points, cuts.side(corner), side);
                if was_in_doubt {
                    take_ties(points, cuts.chord(corner), cut);
                }
            }
        }
        let ([left, a, top, b, right, c, bottom, d], mut paths) = (&divider.marks, Paths::default());
        let are_sides_bare =
            !task.keep_ties || [left, top, right, bottom].iter().all(|marked| marked.count() == 0);
        let upper = if are_sides_bare && paths.find(points, &cuts, bounds, [a, b, c, d], task.keep_ties) {
            paths.list(&tags, &mut divider.found)
        } else {
            solve_around(divider, points, &cuts, &tags, room)
        };
        let found = divider.found.take();
        [&found[..upper], &found[upper - 1..]]
    }

    #[inline(always)]
    fn divide<S: Simd>(
        points: &Columns<'_, S>,
        [first, last]: Ends,
        keep_ties: bool,
        [left, _, right]: &mut [Marked; 3],
    ) -> Option<Item<f64>> {
        // In a corner of the box, all that is beyond a chord lies strictly within the box that the chord spans.
        let bounds = Bounds::between([first, last]);
        let pivot = points.item(furthest(points, [first, last])?);
        let chords = [[first, pivot.point], [pivot.point, last]];
        let (mut within, beyond) = (Marked::new(), [&mut *left, &mut *right, &mut Marked::new()]);
        points.mark(
            &mut within,
            #[inline(always)]
            |window| {
                (bounds.encloses(window.points()) & !window.points().x.simd_eq(pivot.point.x)).to_bitmask()
            },
        );
        let was_in_doubt =
            mark_beyond(points, |nth| chords[nth], chords.map(Height::over), bounds, &mut within, beyond);
        if keep_ties && was_in_doubt {
            take_ties(points, chords[0], left);
            take_ties(points, chords[1], right);
        }
        Some(pivot)
    }

    #[inline(never)]
    fn thin<S: Simd>(points: &mut Columns<'_, S>, bounds: &mut Bounds) {
        let mut exposed = Marked::new();
        band::mark_exposed(points, bounds, &mut exposed);
        if exposed.count() < points.len() {
            vectorized!(points.simd(), points.retain(&exposed));
            *bounds = points.bounds();
        }
    }

    /// Loading has often rounded nothing: times in nanoseconds that are whole milliseconds end in six zero bits.
    #[inline(never)]
    fn narrow<T: Coord, S: Simd>(view: &View<'_, T>, points: &mut Columns<'_, S>, bounds: Bounds) -> bool {
        let (origin, reach) = (view.get(points.item(0).index), bounds.reach());
        let is_whole = |Item { point, index }: Item<f64>| {
            Point { x: T::restore(point.x, origin.x), y: T::restore(point.y, origin.y) } == view.get(index)
        };
        if reach.x.max(reach.y) < i64::MAX as f64 && (0..points.len()).map(|at| points.item(at)).all(is_whole)
        {
            return true;
        }
        if points.len() >= MOST_LANES {
            vectorized!(points.simd(), {
                let mut exposed = Marked::new();
                band::mark_exposed_if_rounded(points, bounds, |index| view.get(index), &mut exposed);
                points.retain(&exposed);
            });
        }
        false
    }
}

/// Of four points, none lies within the other three.
#[inline(always)]
fn is_convex<S: Simd>(sample: Sample<'_, S>) -> bool {
    for [a, b, c, d] in [[0, 2, 4, 6], [1, 3, 5, 7], [0, 1, 3, 4], [3, 4, 6, 7], [1, 2, 4, 5], [2, 3, 5, 6]] {
        let [b, c, d] = [
            sample.get(b).minus(sample.get(a)),
            sample.get(c).minus(sample.get(a)),
            sample.get(d).minus(sample.get(a)),
        ];
        let [bc, bd, cd] = [b.cross(c).0, b.cross(d).0, c.cross(d).0];
        if !(bc * bd * cd * (bc - bd + cd)).simd_gt(0.0).all_true() {
            return false;
        }
    }
    true
}

/// The graph of a function, whose neighbouring points bend the same way in all places but one.
#[inline(always)]
fn is_smooth<S: Simd>(sample: Sample<'_, S>) -> bool {
    let (heading, mut has_rough_place) = (sample.get(7).x - sample.get(0).x, false);
    for nth in if width::<S>() > 2 { &[1, 6, 3, 4][..] } else { &[1, 6, 3, 4, 2, 5] } {
        let [(before, _), (point, _), (after, _)] = sample.window(*nth).with_neighbours();
        let (back, ahead) = (point.minus(before), after.minus(point));
        let bend = back.cross(ahead).0;
        let is_even = lesser::<S>(bend * bend[0], ahead.x * heading).simd_gt(0.0).all_true();
        if !is_even && std::mem::replace(&mut has_rough_place, true) {
            return false;
        }
    }
    true
}

/// Hands the marked parts between the ends of the cuts to the divider, and returns the length of the upper chain.
#[inline(always)]
fn solve_around<S: Simd>(
    divider: &mut Divider<'_, '_>,
    points: &mut Columns<'_, S>,
    cuts: &Cuts<S>,
    tags: &[u64; 8],
    room: Room<'_>,
) -> usize {
    divider.list(tags[0] as usize);
    let members: [_; 9] = std::array::from_fn(|nth| Item {
        point: cuts.side(nth / 2 % 4)[nth % 2],
        index: select_unpredictable(tags[(nth + 7) % 8] == tags[nth % 8], UNLISTED, tags[nth % 8] as usize),
    });
    for (side, marks) in [UPPER, LOWER].into_iter().zip(divider.marks.chunks_mut(4)) {
        if !divider.task.wants(side) {
            marks.iter_mut().for_each(Marked::blank);
        }
    }
    divider.solve_parts::<ConvexHull, S, 8>(
        points,
        &Step { members: &members, steps_left: MOST_STEPS, start: 0 },
        room,
    )[3]
}

#[inline(always)]
fn is_one_line(tags: &[u64; 8], beyond: &[Marked]) -> bool {
    tags.iter().all(|&tag| tag == tags[0] || tag == tags[4])
        && beyond.iter().all(|marked| marked.count() == 0)
}
