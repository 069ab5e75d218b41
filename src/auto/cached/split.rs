//! Gives each chain of a hull the points on its side of the line from the least point to the greatest.

use crate::chain::{LOWER, Task, UPPER};
use crate::collections::bits;
use crate::simd::*;

pub struct Split<'a, S> {
    /// By `Side`: its points, in its frame and between its ends, and spare columns to match. The points keep
    /// their order around the ring that the input would be if it were closed.
    pub groups: [[Columns<'a, S>; 2]; 2],
    /// Whether the least point is the greatest.
    pub is_one_point: bool,
    /// Whether the upper chain has collinear points that the lower chain must list too.
    pub is_one_line: bool,
}

#[inline(always)]
pub fn split<'a, S: Simd>(
    simd: S,
    task: &Task,
    mut points: Columns<'a, S>,
    mut spare: Columns<'a, S>,
) -> Split<'a, S> {
    let bounds = points.bounds();
    points.look_for_grid(bounds);
    let (mut above, mut below) = (Marked::new(), Marked::new());
    let places = places_of_ends(&points, bounds, &mut above);
    let [least, greatest] = [points.item(places[0]), points.item(places[1])];
    let (from, to) = (Lanes::splat(simd, least.point), Lanes::splat(simd, greatest.point));
    points.mark_each(
        [&mut above, &mut below],
        #[inline(always)]
        |window| {
            // Left in, the ends would send their vectors to the exact test.
            let ends = window.lane_of(places[0]) | window.lane_of(places[1]);
            window.sides(from, to, window.lanes() & !ends).into()
        },
    );
    let mut marked = [&mut above, &mut below];
    let is_flat = [UPPER, LOWER]
        .map(|side| task.keep_ties && task.wants(side) && bits::count(marked[side].words()) == 0);
    if let Some(side) = is_flat.iter().position(|&is_flat| is_flat) {
        mark_line(simd, &points, [from, to], &mut marked, side);
    }
    let ends = [[least, greatest], [greatest.rotated(), least.rotated()]];
    let room = bits::count(marked[UPPER].words());
    spare.share_grid(&points);
    let start = if is_sorted_by_y(&points) { 0 } else { places[0] };
    let mut groups = spare.split(room, ends);
    for (side, sign) in [(UPPER, 1.0), (LOWER, -1.0)] {
        if task.wants(side) {
            groups[side].refill(
                0,
                #[inline(always)]
                |tail| {
                    for range in [start..points.len(), 0..start] {
                        points.copy_marked(marked[side], range, sign, tail);
                    }
                },
            );
        }
    }
    let ([upper, lower], [upper_spare, lower_spare]) = (groups, points.split(room, ends));
    Split {
        is_one_point: least.point == greatest.point,
        is_one_line: is_flat == [true; 2] && upper.len() > 0,
        groups: [[upper, upper_spare], [lower, lower_spare]],
    }
}

/// A guess. Such points are no ring, and are best left in their order.
#[inline(always)]
fn is_sorted_by_y<S: Simd>(points: &Columns<'_, S>) -> bool {
    let (_, ys, _) = points.slices();
    let y = |eighth: usize| ys[eighth * (ys.len() - 1) / 8];
    let (rises, falls) = (0..8).fold((true, true), |(rises, falls), at| {
        (rises & (y(at) <= y(at + 1)), falls & (y(at) >= y(at + 1)))
    });
    rises | falls
}

/// Where the senior copies of the least point and of the greatest lie.
#[inline(always)]
fn places_of_ends<S: Simd>(
    points: &Columns<'_, S>,
    Bounds { low, high }: Bounds,
    marked: &mut Marked,
) -> [usize; 2] {
    let mut on_high = Marked::new();
    points.mark_each(
        [&mut *marked, &mut on_high],
        #[inline(always)]
        |window| {
            [window.points().x.simd_eq(low.x).to_bitmask(), window.points().x.simd_eq(high.x).to_bitmask()]
        },
    );
    let (_, ys, tags) = points.slices();
    let lowest = |marked: &Marked, sign: f64| {
        let (mut best, mut place) = ((f64::INFINITY, 0), 0);
        bits::for_each(marked.words(), |at| {
            if (sign * ys[at], tags[at]) < best {
                (best, place) = ((sign * ys[at], tags[at]), at);
            }
        });
        place
    };
    [lowest(marked, 1.0), lowest(&on_high, -1.0)]
}

/// Gives a side that has no points those that lie on the line, between its ends.
#[cold]
#[inline(never)]
fn mark_line<S: Simd>(
    simd: S,
    points: &Columns<'_, S>,
    [from, to]: [Lanes<S>; 2],
    marked: &mut [&mut Marked; 2],
    side: usize,
) {
    let [own, other] = marked.get_disjoint_mut([side, 1 - side]).expect("two sides");
    vectorized!(
        simd,
        points.mark(
            own,
            #[inline(always)]
            |window| !(window.points().equals(from) | window.points().equals(to)).to_bitmask(),
        )
    );
    own.words_mut().iter_mut().zip(other.words()).for_each(|(own, other)| *own &= !other);
}
