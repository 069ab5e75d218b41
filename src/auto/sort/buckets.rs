//! Sorts items that fit in the cache: a counting sort into buckets that are nearly all empty or single,
//! then insertion. Crowded buckets are spread again, and after a few levels compared, so the time is
//! linear on most inputs and O(n log n) on all.

use super::spread::Spread;
use crate::error::Result;
use crate::geometry::{Comparer, Coord, Item, Point, Silent};
use crate::system::memory;

/// Up to this many, insertion beats another level.
const FEW: usize = 24;
/// Their counters fill the first-level cache.
const MOST_BUCKETS: usize = 8192;
const LEVELS: usize = 5;

pub struct BucketSorter<T> {
    scratch: Vec<Item<T>>,
    counters: Vec<u32>,
    /// Each item's bucket.
    notes: Vec<u16>,
}

impl<T: Coord> BucketSorter<T> {
    /// Sorts up to `capacity` items directly; more are first halved in place.
    pub fn new(capacity: usize) -> Result<Self> {
        let capacity = capacity.clamp(FEW, u32::MAX as usize);
        let counters = memory::filled(0, (3 * capacity).min(LEVELS * MOST_BUCKETS))?;
        Ok(Self { scratch: memory::zeroed(capacity)?, counters, notes: memory::zeroed(capacity)? })
    }

    pub fn sort(&mut self, items: &mut [Item<T>]) {
        if items.len() > self.scratch.len() {
            let middle = items.len() / 2;
            items.select_nth_unstable_by(middle, |a, b| Silent.order_items(a, b));
            self.sort(&mut items[..middle]);
            self.sort(&mut items[middle..]);
        } else {
            sort(items, &mut self.scratch[..items.len()], &mut self.counters, &mut self.notes, LEVELS);
        }
    }
}

fn sort<T: Coord>(
    items: &mut [Item<T>],
    scratch: &mut [Item<T>],
    counters: &mut [u32],
    notes: &mut [u16],
    levels: usize,
) {
    if items.len() <= FEW {
        (1..items.len()).for_each(|at| insert(items, at, items[at]));
        return;
    }
    if items.is_sorted_by(|a, b| a.point.x < b.point.x || Silent.order_items(a, b).is_le()) {
        return;
    }
    let is_spread = levels > 0
        && counters.len() >= FEW
        && (sort_along(items, scratch, counters, notes, levels, |point| point.x)
            || sort_along(items, scratch, counters, notes, levels, |point| point.y));
    if !is_spread {
        crate::methods::sort_items(&Silent, items);
    }
}

/// Sorts by spreading `key`, unless it is the same everywhere.
#[inline(always)]
fn sort_along<T: Coord>(
    items: &mut [Item<T>],
    scratch: &mut [Item<T>],
    counters: &mut [u32],
    notes: &mut [u16],
    levels: usize,
    key: impl Fn(Point<T>) -> T + Copy,
) -> bool {
    let keys = items.iter().map(move |item| key(item.point));
    let first = key(items[0].point);
    let widen = |(low, high): (T, T), key: T| {
        (if key < low { key } else { low }, if key > high { key } else { high })
    };
    let (low, high) = keys.clone().fold((first, first), widen);
    if low == high {
        return false;
    }
    // Buckets that would be crowded are better made so large that each is spread again.
    let wanted =
        if items.len() <= MOST_BUCKETS * 3 / 2 { 2 * items.len() } else { items.len() / (MOST_BUCKETS / 8) };
    let (ends, deeper) = counters.split_at_mut(wanted.min(MOST_BUCKETS).min(counters.len()));
    let spread = Spread::new(low, high, ends.len(), keys.clone().step_by(items.len() / 16));
    ends.fill(0);
    let notes = &mut notes[..items.len()];
    // Each bucket is noted first, since a store whose address is slow to come holds up the loads after it.
    notes.iter_mut().zip(keys).for_each(|(note, key)| *note = spread.bucket(key) as u16);
    notes.iter().for_each(|&bucket| ends[usize::from(bucket)] += 1);
    let (mut total, mut largest) = (0, 0);
    for end in ends.iter_mut() {
        largest = largest.max(*end);
        total += std::mem::replace(end, total);
    }
    for (item, &bucket) in items.iter().zip(&*notes) {
        let end = &mut ends[usize::from(bucket)];
        scratch[*end as usize] = *item;
        *end += 1;
    }
    if largest as usize > FEW {
        let mut start = 0;
        for end in ends.iter().map(|&end| end as usize) {
            if end - start > FEW {
                sort(&mut scratch[start..end], &mut items[start..end], deeper, notes, levels - 1);
            }
            start = end;
        }
    }
    scratch.iter().enumerate().for_each(|(at, &item)| insert(items, at, item));
    true
}

/// Puts `item` among the sorted `items[..at]`, overwriting `items[at]`.
#[inline(always)]
fn insert<T: Coord>(items: &mut [Item<T>], mut at: usize, item: Item<T>) {
    while at > 0 && item.point.x <= items[at - 1].point.x && Silent.order_items(&item, &items[at - 1]).is_lt()
    {
        items[at] = items[at - 1];
        at -= 1;
    }
    items[at] = item;
}
