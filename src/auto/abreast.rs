//! The small sets of a batch, one in each lane. Alone, such a set spends its time on plumbing and mispredicted branches.

use crate::chain::{Listed, Task};
use crate::geometry::{Coord, Point, View};
use crate::simd::*;
use std::ops::Range;

/// Sets are taken this many at a time, and grouped by size.
pub const WINDOW: usize = 256;
/// The most points in a set.
const MOST_ROWS: usize = 32;

pub trait SolvableAbreast {
    /// Whether `solve_abreast` can serve this task.
    fn goes_abreast(task: &Task) -> bool;

    /// Lists the result of each lane that it is sure of, in that of the `results` which has the lane's number. They
    /// start empty.
    fn solve_abreast<S: Simd>(
        task: &Task,
        sets: &LaneSets<'_, S>,
        results: &mut [Listed; WINDOW],
        numbers: &[u8],
    );
}

/// One set in each lane, less an exact origin of its own. Beyond its set's end, a lane repeats the last point.
pub struct LaneSets<'a, S: Simd> {
    pub simd: S,
    pub rows: &'a [Lanes<S>],
    pub ranges: &'a [Range<usize>],
    /// Of each set. A set that needs a closer look is tainted.
    pub extent: Extent<S>,
}

/// Solves what it can of the sets between `offsets`, which are at most `WINDOW`. Emulated lanes would gain
/// nothing, and solve none.
#[inline(never)]
pub fn solve<P: SolvableAbreast, T: Coord>(
    task: &Task,
    view: &View<'_, T>,
    offsets: &[usize],
    results: &mut [Listed; WINDOW],
) {
    dispatch!(task.level, simd => {
        if is_emulated(simd) {
            return;
        }
        let (count, mut numbers) = (offsets.len() - 1, [0; WINDOW]);
        results[..count].iter_mut().for_each(|result| result.len = 0);
        solve_in_groups::<P, T, _>(simd, task, view, offsets, by_size(offsets, &mut numbers), results);
    });
}

#[inline(always)]
fn solve_in_groups<P: SolvableAbreast, T: Coord, S: Simd>(
    simd: S,
    task: &Task,
    view: &View<'_, T>,
    offsets: &[usize],
    numbers: &[u8],
    results: &mut [Listed; WINDOW],
) {
    let (reader, mut rows) =
        (Reader::new(simd, view, Point::default()), [Lanes::splat(simd, Point::default()); MOST_ROWS]);
    // The sets are read out of turn, which the processor cannot foresee. So the next window is fetched meanwhile.
    let mut ahead = offsets[offsets.len() - 1];
    for group in numbers.chunks_exact(width::<S>()) {
        let (mut ranges, mut extent) = ([const { 0..0 }; MOST_LANES], Extent::empty(simd));
        for (range, &set) in ranges.iter_mut().zip(group) {
            *range = offsets[usize::from(set)]..offsets[usize::from(set) + 1];
        }
        let rows = &mut rows[..ranges[width::<S>() - 1].len()];
        reader.for_each_row(
            &ranges,
            rows.len(),
            #[inline(always)]
            |row, points| {
                extent.include(points);
                rows[row] = points;
                reader.prefetch_vector(ahead);
                ahead += width::<S>();
            },
        );
        extent.taint_inexact::<T>();
        P::solve_abreast(task, &LaneSets { simd, rows, ranges: &ranges, extent }, results, group);
    }
}

/// The numbers of the sets that have 1 to `MOST_ROWS` points, the smallest first.
#[inline(never)]
fn by_size<'a>(offsets: &[usize], numbers: &'a mut [u8; WINDOW]) -> &'a [u8] {
    let classes = offsets.array_windows().map(|[start, end]| (end - start).wrapping_sub(1).min(MOST_ROWS));
    let (mut starts, mut ranks) = ([0; MOST_ROWS + 1], [0; WINDOW]);
    for (rank, class) in ranks.iter_mut().zip(classes.clone()) {
        *rank = starts[class] as u8;
        starts[class] += 1;
    }
    starts.iter_mut().fold(0, |before, start| before + std::mem::replace(start, before));
    for (set, (&rank, class)) in ranks.iter().zip(classes).enumerate() {
        numbers[(starts[class] + usize::from(rank)) % WINDOW] = set as u8;
    }
    &numbers[..starts[MOST_ROWS]]
}
