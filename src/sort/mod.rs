//! Sorts for items, each ordering by x, then y, then index, and the solvers that sort and scan.

mod buckets;
mod distribute;
mod spread;
mod stretches;

pub use buckets::BucketSorter;
pub use distribute::{Marks, Pieces, Unordered};
pub use spread::Spread;

use crate::chain::{Baseline, LOWER, Shape, Task, UPPER};
use crate::error::Result;
use crate::geometry::{Coord, Item, Judge, View};
use crate::simd::*;
use std::ops::Range;

/// The most points that `rank_sort` takes.
pub const MOST_RANKED: usize = 32;

#[inline(never)]
pub fn by_comparison<T: Coord>(judge: &impl Judge, items: &mut [Item<T>]) {
    items.sort_unstable_by(|a, b| judge.order_items(a, b));
}

/// The positions of `len` points in padded columns, in sorted order. Counting the points to the left of each
/// takes quadratic time, but no branch that could be mispredicted.
#[inline(always)]
pub fn rank_sort<S: Simd>(simd: S, xs: &[f64], ys: &[f64], len: usize) -> [u8; MOST_RANKED] {
    let mut ranks = [0i64; MOST_RANKED];
    against_all(
        simd,
        xs,
        len,
        xs[..len].iter(),
        S::i64s::splat(simd, 0),
        #[inline(always)]
        |rank, lanes, &&x| lanes.simd_gt(x).select(rank + 1, rank),
        #[inline(always)]
        |at, rank| rank.store_slice(&mut ranks[at..at + width::<S>()]),
    );
    let (mut order, mut places) = ([0u8; MOST_RANKED], Places::default());
    for (from, rank) in ranks[..len].iter().map(|&rank| rank as usize).enumerate() {
        let mut place = places.claim(rank);
        while place > rank && ys[from] < ys[usize::from(order[(place - 1) % MOST_RANKED])] {
            order[place % MOST_RANKED] = order[(place - 1) % MOST_RANKED];
            place -= 1;
        }
        order[place % MOST_RANKED] = from as u8;
    }
    order
}

/// Turns ranks below 64 into places: equal points share a rank, and take the places from there on.
#[derive(Default)]
pub struct Places(u64);

impl Places {
    #[inline(always)]
    pub fn claim(&mut self, rank: usize) -> usize {
        // Adding the rank's bit carries up to the first free place.
        let claimed = self.0.wrapping_add(1 << (rank % 64)) & !self.0;
        self.0 |= claimed;
        claimed.trailing_zeros() as usize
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
