//! Sorts for items, each ordering by x, then y, then index, and the solvers that sort and scan.

mod buckets;
mod distribute;
mod spread;

pub use distribute::{Marks, Pieces, Unordered};

use crate::chain::{Baseline, LOWER, Shape, Task, UPPER};
use crate::error::Result;
use crate::geometry::{Coord, Item, Judge, Point, View};
use crate::simd::*;
use std::ops::Range;

/// The most points that `rank_sort` takes.
pub const MOST_RANKED: usize = 32;

pub fn by_comparison<T: Coord>(judge: &impl Judge, items: &mut [Item<T>]) {
    items.sort_unstable_by(|a, b| judge.order_items(a, b));
}

/// Calls `place(from, to)` for each of `len` points in padded columns, with its place in sorted order.
/// Counting the lesser points takes quadratic time but no branch that could be mispredicted.
#[inline(always)]
pub fn rank_sort<S: Simd>(simd: S, xs: &[f64], ys: &[f64], len: usize, mut place: impl FnMut(usize, usize)) {
    let mut ranks = [0i64; MOST_RANKED];
    for at in vectors::<S>(len) {
        let (points, mut rank) = (Lanes::load(simd, xs, ys, at), S::i64s::splat(simd, 0));
        for (&x, &y) in xs[..len].iter().zip(&ys[..len]) {
            rank -= Lanes::splat(simd, Point { x, y }).precedes(points).to_vector();
        }
        rank.store_slice(&mut ranks[at..at + width::<S>()]);
    }
    let mut copies = [0u8; MOST_RANKED];
    for (from, &rank) in ranks[..len].iter().enumerate() {
        let earlier = &mut copies[rank as usize % MOST_RANKED];
        place(from, rank as usize + usize::from(*earlier));
        *earlier += 1;
    }
}

/// The textbook method. Leaves the chains in `buffer`, which needs four slots more than the view has points.
pub fn sort_and_scan<P: Shape, T: Coord>(
    judge: &impl Judge,
    task: &Task,
    view: &View<'_, T>,
    buffer: &mut [Item<T>],
) -> Result<[Range<usize>; 2]> {
    let items = (0..view.len()).map(|index| view.item(index));
    let mut ends = None;
    for item in items.clone() {
        if task.admits::<P, T>(item)? && (P::TWO_SIDED || ends.is_none()) {
            Baseline::widen(judge, &mut ends, item);
        }
    }
    let Some(ends) = ends else { return Ok([0..0, 0..0]) };
    let baseline =
        Baseline::new(judge, task, ends, items.clone().map(|item| item.point).filter(|_| P::TWO_SIDED));
    // The upper chain's points fill the buffer from the front, the lower chain's from the back.
    let mut ranges = [0..0, buffer.len()..buffer.len()];
    let mut deal = |item: Item<T>, side| {
        if side == UPPER {
            buffer[ranges[UPPER].end] = item;
            ranges[UPPER].end += 1;
        } else {
            ranges[LOWER].start -= 1;
            buffer[ranges[LOWER].start] = item.rotated();
        }
    };
    for side in task.sides().filter(|_| P::TWO_SIDED) {
        ends.into_iter().for_each(|end| deal(end, side));
    }
    for item in items.filter(|item| !item.point.has_nan()) {
        if let Some(side) = baseline.side_of::<P>(judge, item.point) {
            deal(item, side);
        }
    }
    Ok(ranges.map(|range| {
        by_comparison(judge, &mut buffer[range.clone()]);
        let chain = P::scan(judge, &mut buffer[range.clone()], task.keep_ties);
        range.start + chain.start..range.start + chain.end
    }))
}
