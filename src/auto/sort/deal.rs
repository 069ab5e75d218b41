//! Deals many unordered points, by x, into buckets that fit in the cache.
//!
//! Points are counted in narrow cells, and neighbouring cells are joined into buckets of about one size.
//! So a bucket is too large only where a single cell is.

use super::spread::Spread;
use crate::auto::marks::Marks;
use crate::chain::{Shape, Task};
use crate::collections::bits::bits;
use crate::error::Result;
use crate::geometry::{Comparer, Coord, Item, Silent, View};
use crate::simd::{MOST_IN_COLUMNS, prefetch};
use crate::system::memory::{self, Grow};
use crate::system::threads;

/// The columns of a bucket of this size stay in the first-level cache, and its keys fill a network.
const POINTS_PER_BUCKET: usize = 2048;
/// More streams of writes than this thrash the caches.
const MOST_BUCKETS: usize = 2048;
const POINTS_PER_CELL: usize = 128;
const MOST_CELLS: usize = 1 << 14;
const LEAST_PIECE: usize = 256;
const SAMPLE: usize = 256;
/// How often a bucket that is too large may be dealt again.
const LEVELS: usize = 3;

pub struct Dealt<T> {
    items: Vec<Item<T>>,
    sizes: Vec<usize>,
    most_copied: usize,
    most_in_piece: usize,
}

/// Points that all lie between those of the bucket before and those of the next.
pub struct Bucket<'a, T> {
    items: &'a mut [Item<T>],
    /// Copying more than this would pass 48 bytes a point.
    most_copied: usize,
    most_in_piece: usize,
}

/// One thread's part of the points.
struct Share<'a, T> {
    marks: Marks<&'a mut [u64]>,
    /// Each point's cell.
    cells: Vec<u16>,
    counts: Vec<usize>,
    /// For each bucket, the slots that this share has yet to fill.
    slots: Vec<std::slice::IterMut<'a, Item<T>>>,
}

/// Checks the marked points, and unmarks those to be skipped.
#[inline(never)]
pub fn deal<P: Shape, T: Coord>(
    task: &Task,
    view: &View<'_, T>,
    marks: &mut Marks<Vec<u64>>,
    threads: usize,
) -> Result<Dealt<T>> {
    let count = marks.count();
    let cells = (count / POINTS_PER_CELL).clamp(2, MOST_CELLS);
    let spread = spread_of(view, marks.whole(), count, cells);
    let new_share = |marks| Share { marks, cells: Vec::new(), counts: Vec::new(), slots: Vec::new() };
    let mut shares = memory::collect(marks.shares(threads).map(new_share))?;
    threads::for_each(threads, &mut shares, |share| share.count::<P>(task, view, spread, cells))?;

    let count_of = |cell: usize| shares.iter().map(|share| share.counts[cell]).sum::<usize>();
    let (buckets, sizes) = join_cells(
        (0..cells).map(count_of),
        POINTS_PER_BUCKET.min(most_in_piece(task, view.len())).max(count / MOST_BUCKETS),
    )?;
    let mut items = memory::zeroed(sizes.iter().sum())?;
    let (mut free, mut first) = (&mut items[..], 0);
    for same in buckets.chunk_by(u16::eq) {
        for share in &mut shares {
            let count = share.counts[first..first + same.len()].iter().sum();
            share.slots.try_push(free.split_off_mut(..count).expect("counted slots").iter_mut())?;
        }
        first += same.len();
    }
    threads::for_each(threads, &mut shares, |share| share.deal(view, &buckets))?;
    drop(shares);
    // Ties can double the size of the result, which leaves half the room for a copy.
    let most_copied = items.len() / (if task.keep_ties { 16 } else { 8 } * threads);
    Ok(Dealt { items, sizes, most_copied, most_in_piece: most_in_piece(task, view.len()) })
}

/// Solving a piece takes 60 bytes for each of its points, which must stay small beside the whole set. Ties can
/// double the size of the result.
fn most_in_piece(task: &Task, points: usize) -> usize {
    (points / if task.keep_ties { 16 } else { 7 }).clamp(LEAST_PIECE, MOST_IN_COLUMNS)
}

fn spread_of<T: Coord>(view: &View<'_, T>, marks: Marks<&[u64]>, count: usize, cells: usize) -> Spread<T> {
    let (mut sample, mut len, mut passed) = ([T::default(); SAMPLE], 0, 0);
    for (start, word) in marks.occupied() {
        passed += word.count_ones() as usize;
        if len < SAMPLE && passed > len * count.div_ceil(SAMPLE) {
            sample[len] = view.get(start.wrapping_add(word.trailing_zeros() as usize)).x;
            len += usize::from(sample[len].to_f64().is_finite());
        }
    }
    Spread::over(&sample[..len.max(1)], cells)
}

/// Each cell's bucket, and each bucket's size.
fn join_cells(counts: impl Iterator<Item = usize>, wanted: usize) -> Result<(Vec<u16>, Vec<usize>)> {
    let (mut buckets, mut sizes) = (memory::with_capacity(counts.size_hint().0)?, Vec::<usize>::new());
    for count in counts {
        match sizes.last_mut() {
            Some(size) if count == 0 || *size + count <= wanted => *size += count,
            _ => sizes.try_push(count)?,
        }
        buckets.try_push(sizes.len() as u16 - 1)?;
    }
    Ok((buckets, sizes))
}

impl<T: Coord> Share<'_, T> {
    fn count<P: Shape>(
        &mut self,
        task: &Task,
        view: &View<'_, T>,
        spread: Spread<T>,
        cells: usize,
    ) -> Result<()> {
        let (view, mut len) = (*view, 0);
        (self.cells, self.counts) = (memory::zeroed(self.marks.count())?, memory::filled(0, cells)?);
        for number in 0..self.marks.words.len() {
            let (start, word, first) = (self.marks.index_at(number), self.marks.words[number], len);
            for bit in bits(word) {
                let item = view.item(start.wrapping_add(bit));
                if task.admits::<P, T>(item)? {
                    self.cells[len] = spread.bucket(item.point.x) as u16;
                    len += 1;
                } else {
                    self.marks.words[number] ^= 1 << bit;
                }
            }
            // A loop of its own, since a store whose address is slow to come holds up the loads after it.
            self.cells[first..len].iter().for_each(|&cell| self.counts[usize::from(cell)] += 1);
        }
        Ok(())
    }

    fn deal(&mut self, view: &View<'_, T>, buckets: &[u16]) -> Result<()> {
        let (view, slots, mut cells) = (*view, &mut self.slots[..], self.cells.iter());
        self.marks.for_each(
            #[inline(always)]
            |index| {
                let bucket = buckets[usize::from(*cells.next().expect("a cell for each point"))];
                let slot = slots[usize::from(bucket)].next().expect("counted slots");
                *slot = view.item(index);
                // No hardware prefetcher follows this many streams.
                prefetch(std::ptr::from_ref(slot).wrapping_add(4));
            },
        );
        Ok(())
    }
}

impl<T> Dealt<T> {
    /// In ascending order, for as many threads as dealt them to work on at once.
    pub fn buckets(&mut self) -> Result<Vec<Bucket<'_, T>>> {
        let (most_copied, mut rest) = (self.most_copied, &mut self.items[..]);
        memory::collect(self.sizes.iter().map(|&size| Bucket {
            items: rest.split_off_mut(..size).expect("counted items"),
            most_copied,
            most_in_piece: self.most_in_piece,
        }))
    }
}

impl<T: Coord> Bucket<'_, T> {
    pub fn len(&self) -> usize {
        self.items.len()
    }

    /// Calls `visit` on pieces of at most `MOST_IN_COLUMNS` points, the greatest first.
    pub fn for_each_piece<P: Shape>(
        &mut self,
        task: &Task,
        visit: &mut dyn FnMut(&[Item<T>]) -> Result<()>,
    ) -> Result<()> {
        self.divide::<P>(task, LEVELS, visit)
    }

    fn divide<P: Shape>(
        &mut self,
        task: &Task,
        mut levels: usize,
        visit: &mut dyn FnMut(&[Item<T>]) -> Result<()>,
    ) -> Result<()> {
        let len = self.items.len();
        if len <= self.most_in_piece {
            return visit(self.items);
        }
        let sizes = if levels > 0 && len <= self.most_copied {
            let sizes = self.deal_again::<P>(task)?;
            levels = if sizes.len() > 1 { levels - 1 } else { 0 };
            sizes
        } else {
            self.items.select_nth_unstable_by(len / 2, |a, b| Silent.order_items(a, b));
            memory::collect([len / 2, len - len / 2])?
        };
        let mut rest = &mut *self.items;
        sizes.into_iter().rev().try_for_each(|size| {
            let items = rest.split_off_mut(rest.len() - size..).expect("counted items");
            Bucket { items, most_copied: self.most_copied, most_in_piece: self.most_in_piece }
                .divide::<P>(task, levels, visit)
        })
    }

    #[inline(never)]
    fn deal_again<P: Shape>(&mut self, task: &Task) -> Result<Vec<usize>> {
        let is_upright = self.items.iter().all(|item| item.point.x == self.items[0].point.x);
        let view = if is_upright { View::of(self.items).transposed() } else { View::of(self.items) };
        let Dealt { mut items, sizes, .. } = deal::<P, T>(task, &view, &mut Marks::all(&view)?, 1)?;
        items.iter_mut().for_each(|item| *item = self.items[item.index]);
        self.items.copy_from_slice(&items);
        Ok(sizes)
    }
}
