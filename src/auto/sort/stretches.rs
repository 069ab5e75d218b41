//! Solves points that are roughly in order, though not in runs: a sorted table with ties or noise, say.
//! Each stretch is solved by itself in the cache, and since they hardly overlap, they merge cheaply.
//!
//! This is for fronts only. A hull would scan each stretch for both chains, and gains nothing.

use super::buckets::BucketSorter;
use super::distribute::{LEAST_SHARE, Marks, Pieces, Unordered, count, for_each};
use crate::chain::{Shape, Side, Task, UPPER};
use crate::collections::select::retain;
use crate::error::Result;
use crate::geometry::{Coord, Item, Silent, View};
use crate::system::memory::{self, Grow};
use crate::system::threads;
use std::ops::Range;

/// Up to 4,096 points.
const MARKS_PER_STRETCH: usize = 64;

/// One thread's stretches.
struct Share<'a, T> {
    items: &'a [Item<T>],
    marks: &'a [Marks],
    /// Where its chains go, and where that begins among all.
    room: (&'a mut [Item<T>], usize),
    pieces: Vec<(Side, Range<usize>)>,
}

impl<T: Coord> Unordered<T> {
    /// Whether x nearly always keeps its direction from one quarter of a stretch to the next.
    pub fn is_roughly_ordered(&self, view: &View<'_, T>) -> bool {
        let probes =
            self.marks.iter().step_by(MARKS_PER_STRETCH / 4).filter_map(|marks| marks.indices().next());
        let (mut count, mut reversals, mut recent) = (0, 0, [T::default(); 2]);
        for x in probes.map(|index| view.get(index).x) {
            reversals += usize::from(count >= 2 && (recent[0] < recent[1]) != (recent[1] < x));
            (count, recent) = (count + 1, [recent[1], x]);
            if reversals > self.marks.len() / (2 * MARKS_PER_STRETCH) {
                return false;
            }
        }
        count >= 16
    }

    /// The pieces may overlap, and keep no ties.
    #[inline(never)]
    pub fn solve_by_stretches<P: Shape>(&self, task: &Task, view: &View<'_, T>) -> Result<Pieces<T>> {
        let threads = threads::worth_starting(task.threads, self.len(), LEAST_SHARE);
        let parts = self.marks.chunks(self.marks.len().div_ceil(threads)).enumerate();
        let parts = parts.map(|(number, marks)| (if number == 0 { &self.items[..] } else { &[] }, marks));
        let mut items = memory::zeroed(parts.clone().map(|(items, marks)| count(items, marks)).sum())?;
        let (mut free, mut start) = (&mut items[..], 0);
        let mut shares = memory::collect(parts.map(|(items, marks)| {
            let room = (free.split_off_mut(..count(items, marks)).expect("counted room"), start);
            start += room.0.len();
            Share { items, marks, room, pieces: Vec::new() }
        }))?;
        threads::for_each(threads, &mut shares, |share| share.solve::<P>(task, view))?;
        let pieces = memory::collect(shares.into_iter().flat_map(|share| share.pieces))?;
        Ok(Pieces { items, pieces })
    }
}

impl<T: Coord> Share<'_, T> {
    fn solve<P: Shape>(&mut self, task: &Task, view: &View<'_, T>) -> Result<()> {
        let mut sorter =
            BucketSorter::new(self.items.len().max(64 * MARKS_PER_STRETCH).min(self.room.0.len()))?;
        let mut used = 0;
        let marked = self.marks.chunks(MARKS_PER_STRETCH).map(|marks| (&[][..], marks));
        for (items, marks) in marked.chain([(self.items, &[][..])]) {
            let (free, mut len) = (&mut self.room.0[used..], 0);
            for_each(
                view,
                items,
                marks,
                #[inline(always)]
                |item| {
                    free[len] = item;
                    len += 1;
                },
            );
            let mut stretch = &mut free[..len];
            if !stretch.iter().all(|item| P::accepts(item.point)) {
                stretch.iter().try_for_each(|&item| task.admits::<P, T>(item).map(drop))?;
                stretch = retain(stretch, |item| P::accepts(item.point));
            }
            if stretch.first().zip(stretch.last()).is_some_and(|(first, last)| first.point.x > last.point.x) {
                stretch.reverse();
            }
            sorter.sort(stretch);
            let chain = P::scan(&Silent, stretch, false);
            stretch.copy_within(chain.clone(), 0);
            self.pieces.try_push((UPPER, self.room.1 + used..self.room.1 + used + chain.len()))?;
            used += chain.len();
        }
        Ok(())
    }
}
