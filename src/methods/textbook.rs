//! A comparison sort, and one scan.

use crate::chain::{Baseline, LOWER, Shape, Task, UPPER};
use crate::error::Result;
use crate::geometry::{Comparer, Coord, Item, View};
use std::ops::Range;

#[inline(never)]
pub fn sort_items<T: Coord>(comparer: &impl Comparer, task: &Task, items: &mut [Item<T>]) {
    items.sort_unstable_by(|a, b| {
        comparer.order(a.point, b.point).then_with(|| task.order_copies(a.index, b.index))
    });
}

/// Leaves the chains in `buffer`, which needs four slots more than the view has points.
pub fn sort_and_scan<P: Shape, T: Coord>(
    comparer: &impl Comparer,
    task: &Task,
    view: &View<'_, T>,
    buffer: &mut [Item<T>],
) -> Result<[Range<usize>; 2]> {
    let items = (0..view.len()).map(|index| view.item(index));
    let mut ends = None;
    for item in items.clone() {
        if task.admits::<P, T>(item)? && (P::TWO_SIDED || ends.is_none()) {
            Baseline::widen(comparer, &mut ends, item);
        }
    }
    let Some(ends) = ends else { return Ok([0..0, 0..0]) };
    let baseline =
        Baseline::new(comparer, task, ends, items.clone().map(|item| item.point).filter(|_| P::TWO_SIDED));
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
        if let Some(side) = baseline.side_of::<P>(comparer, item.point) {
            deal(item, side);
        }
    }
    Ok(ranges.map(|range| {
        sort_items(comparer, task, &mut buffer[range.clone()]);
        let chain = P::scan(comparer, &mut buffer[range.clone()], task.keep_ties);
        range.start + chain.start..range.start + chain.end
    }))
}
