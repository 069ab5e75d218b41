//! The front of one small set in each lane, a member at a time from the left.

use super::Maxima;
use crate::auto::{LaneSets, SolvableAbreast, WINDOW};
use crate::chain::{Listed, Task};
use crate::collections::bits::bits;
use crate::simd::*;

/// A row takes a byte of its lane. A longer front is found sooner alone.
const MOST_STEPS: usize = 8;

impl SolvableAbreast for Maxima {
    fn goes_abreast(_: &Task) -> bool {
        true
    }

    #[inline(always)]
    fn solve_abreast<S: Simd>(
        task: &Task,
        sets: &LaneSets<'_, S>,
        results: &mut [Listed; WINDOW],
        numbers: &[u8],
    ) {
        let (lowest, none) = (splat(sets.simd, f64::NEG_INFINITY), Tags::<S>::splat(sets.simd, 0));
        let (mut members, mut count, mut passed) = (none, none, lowest);
        let (is_usable, end) = (sets.extent.taint.is_finite(), sets.extent.high.x);
        let mut is_going = is_usable;
        for step in 0..MOST_STEPS as u32 {
            let (mut next, mut row) = (Lanes { x: passed, y: lowest }, none);
            for (number, &point) in sets.rows.iter().enumerate() {
                let is_better = point.x.simd_gt(passed) & point.y.simd_gt(next.y)
                    | point.x.simd_gt(next.x) & point.y.simd_eq(next.y);
                next = Lanes::select(is_better, point, next);
                row = is_better.select(Tags::<S>::splat(sets.simd, number as u64), row);
            }
            let longer =
                if task.listing.is_backwards() { members << 8 | row } else { members | row << (8 * step) };
            (members, count) = (is_going.select(longer, members), is_going.select(count + 1, count));
            (passed, is_going) = (next.x, is_going & next.x.simd_lt(end));
            if !is_going.any_true() {
                break;
            }
        }
        let lens = (is_usable & !is_going).select(count, none);
        for (lane, &number) in numbers.iter().enumerate() {
            let result = &mut results[usize::from(number)];
            result.positions[..8].copy_from_slice(&members[lane].to_le_bytes());
            result.len = lens[lane] as u8;
        }
        if task.keep_ties {
            add_copies(sets, results, numbers);
        }
    }
}

/// Lists each member's copies after it. A result that has no room for them is emptied.
#[inline(always)]
fn add_copies<S: Simd>(sets: &LaneSets<'_, S>, results: &mut [Listed; WINDOW], numbers: &[u8]) {
    for (lane, &number) in numbers.iter().enumerate() {
        let (rows, result) = (&sets.rows[..sets.ranges[lane].len()], &mut results[usize::from(number)]);
        let (members, mut len) = (*result, 0);
        for &member in &members.positions[..usize::from(members.len)] {
            let Lanes { x, y } = rows[usize::from(member)];
            let is_copy = |row: &Lanes<S>| u64::from((row.x[lane] == x[lane]) & (row.y[lane] == y[lane]));
            for row in bits(rows.iter().rev().fold(0, |copies, row| copies << 1 | is_copy(row))) {
                result.positions[len % Listed::MOST] = row as u8;
                len += 1;
            }
        }
        result.len = if len <= Listed::MOST { len as u8 } else { 0 };
    }
}
