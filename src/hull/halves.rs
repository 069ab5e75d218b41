//! Gives each chain the points on its side of the line from the least point to the greatest, to be peeled. They keep
//! their order around the ring that the input would be if it were closed.

use super::ConvexHull;
use super::chords::{Height, mark_beyond, take_ties};
use crate::auto::{Divider, Step, UNLISTED};
use crate::chain::{LOWER, UPPER};
use crate::collections::bits::{self, WORD};
use crate::geometry::Item;
use crate::simd::*;

/// A chain that is not wanted may be incomplete.
#[inline(never)]
pub fn solve<'s, S: Simd>(
    divider: &mut Divider<'_, 's>,
    points: &mut Columns<'_, S>,
    bounds: &Bounds,
    mut room: Room<'s>,
) -> [&'s [u64]; 2] {
    vectorized!(points.simd(), {
        let (task, [above, below, doubtful, others, ..]) = (divider.task, &mut divider.marks);
        let places = places_of_ends(points, *bounds, [above, below]);
        let [least, greatest] = places.map(|place| points.item(place));
        divider.found.push_if(true, least.index as u64);
        if least.point == greatest.point {
            return [divider.found.take(); 2];
        }
        let chords = [[least.point, greatest.point], [greatest.point, least.point]];
        // Left in, the ends would be sent to the exact test.
        others.fill(points.len(), true);
        places.iter().for_each(|&place| others.words_mut()[place / WORD] ^= 1 << (place % WORD));
        let heights = [Height::over(chords[UPPER]), Height::over(chords[LOWER])];
        mark_beyond(
            points,
            |side| chords[side],
            heights,
            *bounds,
            others,
            [&mut *above, &mut *below, doubtful],
        );
        // A ring has many points on each side.
        let start = if 8 * above.count().min(below.count()) > points.len() { places[0] } else { 0 };
        // Kept points that all lie on one line are in both chains, and there is no room to solve them twice.
        let is_one_line = task.keep_ties && above.count() + below.count() == 0;
        for (side, marked) in [(UPPER, above), (LOWER, below)] {
            let is_skipped = if is_one_line { side == LOWER } else { !task.wants(side) };
            if is_skipped {
                marked.blank();
            } else if task.keep_ties {
                take_ties(points, chords[side], marked);
            }
        }
        let step =
            Step { members: &[Item { index: UNLISTED, ..least }, greatest, least], steps_left: 0, start };
        let [upper, _] = divider.solve_parts::<ConvexHull, S, 2>(points, &step, room.lend());
        let found = divider.found.take();
        [
            &found[..upper],
            if is_one_line { reversed(points.simd(), &found[..upper], room) } else { &found[upper - 1..] },
        ]
    })
}

/// Where the senior copies of the least point and of the greatest lie.
#[inline(always)]
fn places_of_ends<S: Simd>(
    points: &Columns<'_, S>,
    Bounds { low, high }: Bounds,
    [left, right]: [&mut Marked; 2],
) -> [usize; 2] {
    points.mark_each(
        [&mut *left, &mut *right],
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
    [lowest(left, 1.0), lowest(right, -1.0)]
}

#[cold]
fn reversed<'s, S: Simd>(simd: S, tags: &[u64], mut room: Room<'s>) -> &'s [u64] {
    let mut copy = room.take(simd, tags.len(), Default::default());
    copy.refill(0, |tail| {
        tags.iter().rev().for_each(|&tag| tail.push(Item { index: tag as usize, ..Item::default() }))
    });
    copy.into_tags()
}
