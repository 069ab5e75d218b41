//! Solves many unordered points: deals them into buckets that fit in the cache, sorts each, and scans.

use super::buckets::BucketSorter;
use super::spread::Spread;
use crate::chain::{Baseline, LOWER, Shape, Side, Task, UPPER, framed};
use crate::error::Result;
use crate::geometry::{Coord, Item, Silent, View};
use crate::simd::{bits, low_bits, prefetch};
use crate::system::memory::{self, Grow};
use crate::system::threads;
use std::ops::Range;

/// With its scratch and counters, a bucket of this size stays in the second-level cache.
const POINTS_PER_BUCKET: usize = 2048;
/// More streams of writes than this thrash the caches.
const MOST_BUCKETS: usize = 1024;
/// A thread starts in about the time that it takes to sort 2,000 points, and is started five times.
pub(super) const LEAST_SHARE: usize = 1 << 15;
/// The bucket of a point that belongs to no chain.
const NOWHERE: u16 = u16::MAX;

/// Up to 64 points of the input: `start + i` for each bit `i` of the mask.
#[derive(Clone, Copy)]
pub struct Marks {
    pub start: usize,
    pub mask: u64,
}

impl Marks {
    #[inline(always)]
    pub fn indices(self) -> impl Iterator<Item = usize> {
        bits(self.mask).map(move |offset| self.start + offset)
    }
}

/// Points in no useful order: some copied and checked, some only marked in the input.
#[derive(Default)]
pub struct Unordered<T> {
    pub items: Vec<Item<T>>,
    pub marks: Vec<Marks>,
}

/// The outcome: pieces that each are a chain.
pub struct Pieces<T> {
    pub(super) items: Vec<Item<T>>,
    pub(super) pieces: Vec<(Side, Range<usize>)>,
}

/// One thread's part of the points.
struct Share<'a, T> {
    view: &'a View<'a, T>,
    items: &'a [Item<T>],
    marks: &'a mut [Marks],
    ends: Option<[Item<T>; 2]>,
    /// Each point's bucket.
    buckets: Vec<u16>,
    counts: Vec<usize>,
    /// For each bucket, the slots that this share has yet to fill.
    slots: Vec<std::slice::IterMut<'a, Item<T>>>,
}

/// Consecutive buckets of one side, which one thread sorts and scans.
struct Region<'a, T> {
    side: Side,
    counts: &'a [usize],
    items: &'a mut [Item<T>],
    /// Where the region lies among all items; after the scan, where its chain does.
    range: Range<usize>,
}

impl<T: Coord> Unordered<T> {
    pub fn len(&self) -> usize {
        count(&self.items, &self.marks)
    }

    pub fn mark(&mut self, range: Range<usize>) -> Result<()> {
        let marks = |start| Marks { start, mask: low_bits(range.end - start) };
        self.marks.try_extend(range.clone().step_by(64).map(marks))
    }

    /// The pieces follow each other along their side. There is one for each side if ties are kept.
    pub fn solve<P: Shape>(&mut self, task: &Task, view: &View<'_, T>) -> Result<Pieces<T>> {
        let threads = threads::worth_starting(task.threads, self.len(), LEAST_SHARE);
        let per_side = (self.len() / POINTS_PER_BUCKET / task.sides().count())
            .clamp(2, MOST_BUCKETS / task.sides().count());
        let mut shares = self.shares(view, threads)?;

        threads::for_each(threads, &mut shares, |share| share.survey::<P>(task))?;
        let mut ends = None;
        shares
            .iter()
            .flat_map(|share| share.ends)
            .flatten()
            .for_each(|end| Baseline::widen(&Silent, &mut ends, end));
        let Some(ends) = ends else { return Ok(Pieces { items: Vec::new(), pieces: Vec::new() }) };
        let points = shares.iter().filter(|_| P::TWO_SIDED).flat_map(Share::iter).map(|item| item.point);
        let baseline = Baseline::new(&Silent, task, ends, points);
        let spread =
            Spread::new(ends[0].point.x, ends[1].point.x, per_side, shares.iter().flat_map(Share::sample));
        threads::for_each(threads, &mut shares, |share| share.count::<P>(&baseline, &spread, per_side))?;

        // A hull's two ends join both sides, in the first and last bucket of each.
        let is_end = |bucket: usize| {
            P::TWO_SIDED && task.wants(bucket / per_side) && [0, per_side - 1].contains(&(bucket % per_side))
        };
        let count_of = |bucket| {
            shares.iter().map(|share| share.counts[bucket]).sum::<usize>() + usize::from(is_end(bucket))
        };
        let counts = memory::collect((0..2 * per_side).map(count_of))?;
        let mut items = memory::zeroed(counts.iter().sum())?;
        let mut free = &mut items[..];
        for bucket in 0..counts.len() {
            if is_end(bucket) {
                *free.split_off_first_mut().expect("a slot") =
                    baseline.ends(bucket / per_side)[usize::from(bucket % per_side != 0)];
            }
            for share in &mut shares {
                share.slots.try_push(
                    free.split_off_mut(..share.counts[bucket]).expect("counted slots").iter_mut(),
                )?;
            }
        }
        threads::for_each(threads, &mut shares, |share| share.deal(per_side))?;
        drop(shares);

        // Ties must meet in one scan, since Quick Union would drop them where pieces join.
        let mut regions = regions(&mut items, &counts, if task.keep_ties { 1 } else { threads })?;
        threads::for_each(threads, &mut regions, |region| region.solve::<P>(task))?;
        let pieces = memory::collect(regions.into_iter().map(|region| (region.side, region.range)))?;
        Ok(Pieces { items, pieces })
    }

    fn shares<'a>(&'a mut self, view: &'a View<'a, T>, count: usize) -> Result<Vec<Share<'a, T>>> {
        let (each, mut items, mut marks) =
            (self.marks.len().div_ceil(count), &self.items[..], &mut self.marks[..]);
        memory::collect((0..count).map(|_| Share {
            view,
            items: std::mem::take(&mut items),
            marks: marks.split_off_mut(..each.min(marks.len())).unwrap_or_default(),
            ends: None,
            buckets: Vec::new(),
            counts: Vec::new(),
            slots: Vec::new(),
        }))
    }
}

impl<T> Pieces<T> {
    pub fn of(&self, side: Side) -> impl Iterator<Item = &[Item<T>]> {
        self.pieces.iter().filter(move |piece| piece.0 == side).map(|piece| &self.items[piece.1.clone()])
    }
}

impl<T: Coord> Share<'_, T> {
    #[inline(always)]
    fn iter(&self) -> impl Iterator<Item = Item<T>> {
        self.items
            .iter()
            .copied()
            .chain(self.marks.iter().flat_map(|marks| marks.indices()).map(|index| self.view.item(index)))
    }

    fn sample(&self) -> impl Iterator<Item = T> + Clone {
        const EACH: usize = 32;
        let marks = self.marks.iter().step_by(self.marks.len() / EACH + 1).filter(|marks| marks.mask != 0);
        let marked = marks.map(|marks| self.view.get(marks.start + marks.mask.trailing_zeros() as usize).x);
        self.items.iter().step_by(self.items.len() / EACH + 1).map(|item| item.point.x).chain(marked)
    }

    /// Checks the marked points, unmarks those to be skipped, and finds the least and the greatest.
    fn survey<P: Shape>(&mut self, task: &Task) -> Result<()> {
        let view = *self.view;
        let mut spans = memory::with_capacity(self.marks.len())?;
        for marks in self.marks.iter_mut() {
            let (mut low, mut high) = (f64::INFINITY, f64::NEG_INFINITY);
            for item in marks.indices().map(|index| view.item(index)) {
                if task.admits::<P, T>(item)? {
                    let x = item.point.x.to_f64();
                    (low, high) = (if low < x { low } else { x }, if high > x { high } else { x });
                } else {
                    marks.mask &= !(1 << (item.index - marks.start));
                }
            }
            spans.push((low, high));
        }
        // Only the marks that reach the least or the greatest x need a closer look.
        let (least, greatest) = spans
            .iter()
            .fold((f64::INFINITY, f64::NEG_INFINITY), |all, span| (all.0.min(span.0), all.1.max(span.1)));
        let extreme =
            self.marks.iter().zip(spans).filter(|&(_, (low, high))| low == least || high == greatest);
        let marked = extreme.flat_map(|(marks, _)| marks.indices()).map(|index| view.item(index));
        for item in self.items.iter().copied().chain(marked) {
            if self.ends.is_none_or(|[least, greatest]| {
                item.point.x <= least.point.x || item.point.x >= greatest.point.x
            }) {
                Baseline::widen(&Silent, &mut self.ends, item);
            }
        }
        Ok(())
    }

    fn count<P: Shape>(&mut self, baseline: &Baseline<T>, spread: &Spread<T>, per_side: usize) -> Result<()> {
        let len = count(self.items, self.marks);
        let (mut buckets, mut counts) = (memory::zeroed(len)?, memory::filled(0, 2 * per_side)?);
        let (baseline, spread, mut at) = (*baseline, *spread, 0);
        for_each(
            self.view,
            self.items,
            self.marks,
            #[inline(always)]
            |item| {
                let column = spread.bucket(item.point.x);
                buckets[at] = baseline.side_of::<P>(&Silent, item.point).map_or(NOWHERE, |side| {
                    std::hint::select_unpredictable(side == LOWER, 2 * per_side - 1 - column, column) as u16
                });
                at += 1;
            },
        );
        // A loop of its own, since a store whose address is slow to come holds up the loads after it.
        for same in buckets.chunk_by(u16::eq) {
            if let Some(count) = counts.get_mut(usize::from(same[0])) {
                *count += same.len();
            }
        }
        (self.buckets, self.counts) = (buckets, counts);
        Ok(())
    }

    fn deal(&mut self, per_side: usize) -> Result<()> {
        let mut buckets = self.buckets.iter().map(|&bucket| usize::from(bucket));
        let slots = &mut self.slots[..];
        for_each(
            self.view,
            self.items,
            self.marks,
            #[inline(always)]
            |item| {
                let bucket = buckets.next().expect("a bucket for each point");
                if let Some(slots) = slots.get_mut(bucket) {
                    let slot = slots.next().expect("counted slots");
                    *slot = framed(item, if bucket < per_side { UPPER } else { LOWER });
                    // No hardware prefetcher follows this many streams.
                    prefetch(std::ptr::from_ref(slot).wrapping_add(4));
                }
            },
        );
        Ok(())
    }
}

#[inline(never)]
pub(super) fn count<T>(items: &[Item<T>], marks: &[Marks]) -> usize {
    items.len() + marks.iter().map(|marks| marks.mask.count_ones() as usize).sum::<usize>()
}

#[inline(always)]
pub(super) fn for_each<T: Coord>(
    view: &View<'_, T>,
    items: &[Item<T>],
    marks: &[Marks],
    mut visit: impl FnMut(Item<T>),
) {
    let view = *view;
    for &item in items {
        visit(item);
    }
    for marks in marks {
        for index in marks.indices() {
            visit(view.item(index));
        }
    }
}

/// Cuts each side into about `parts` regions of whole buckets.
fn regions<'a, T>(
    mut items: &'a mut [Item<T>],
    counts: &'a [usize],
    parts: usize,
) -> Result<Vec<Region<'a, T>>> {
    let (mut regions, mut start) = (Vec::new(), 0);
    for (side, mut rest) in counts.chunks(counts.len() / 2).enumerate() {
        let wanted = if parts == 1 { usize::MAX } else { rest.iter().sum::<usize>().div_ceil(2 * parts) };
        while !rest.is_empty() {
            let (mut buckets, mut len) = (0, 0);
            while buckets < rest.len() && len <= wanted {
                (buckets, len) = (buckets + 1, len + rest[buckets]);
            }
            let (counts, items) = (rest.split_off(..buckets), items.split_off_mut(..len));
            let (counts, items) = counts.zip(items).expect("counted buckets");
            regions.try_push(Region { side, counts, items, range: start..start + len })?;
            start += len;
        }
    }
    Ok(regions)
}

impl<T: Coord> Region<'_, T> {
    fn solve<P: Shape>(&mut self, task: &Task) -> Result<()> {
        // Scratch for half the region at most keeps the whole within 48 bytes a point.
        let largest = self.counts.iter().copied().max().unwrap_or(0);
        let mut sorter = BucketSorter::new(largest.min(self.items.len().div_ceil(2)))?;
        let mut unsorted = &mut *self.items;
        for &count in self.counts {
            sorter.sort(unsorted.split_off_mut(..count).expect("counted items"));
        }
        let chain = P::scan(&Silent, self.items, task.keep_ties);
        self.range = self.range.start + chain.start..self.range.start + chain.end;
        Ok(())
    }
}
