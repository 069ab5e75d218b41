//! The one pass over a large input.
//!
//! A spread sample is solved, and its chains give a table of slabs. The pass drops what the table hides,
//! collects the survivors, and solves them from time to time to tighten the table. Where a whole block
//! survives it looks for a run. If the chains outgrow the cache, it only marks survivors for sorting.

use super::span::{BLOCK, Backoff, SPAN, Span};
use super::{Filterable, Room, Run, Slabs, prune};
use crate::chain::Task;
use crate::error::Result;
use crate::geometry::select::scramble;
use crate::geometry::{Coord, Item, View};
use crate::simd::*;
use crate::sort::{Marks, Unordered};
use crate::system::memory::{self, Grow};
use std::ops::Range;

/// The most candidates that are solved at once.
const MOST_CANDIDATES: usize = 1 << 14;
/// The first tightening waits for this many survivors, and each later one for twice as many as the last:
/// early ones gain the most, and each costs as much as a thousand survivors.
const FIRST_NEWCOMERS: usize = 128;
/// 16 KiB, half of a first-level cache.
const MOST_SLABS: usize = 2048;
const CACHE_LINE: usize = 64;
/// A shorter run costs more to merge than to sort.
const LEAST_RUN: usize = 128;

/// What the pass leaves in play.
#[derive(Default)]
pub struct Sifted<T> {
    pub unordered: Unordered<T>,
    /// Without their end points, which are among the unordered and so reach a hull's other chain.
    pub runs: Vec<Run>,
}

/// Working memory that serves one set after another.
#[derive(Default)]
pub struct Sieve<T> {
    /// Its items are the candidates: survivors that have been copied, in input order.
    pub sifted: Sifted<T>,
    /// Vertices of the sample's chains that the pass has yet to reach, in input order.
    guides: Vec<Item<T>>,
    table: Vec<u64>,
    columns: Vec<f64>,
    chains: Vec<Item<T>>,
}

impl<T: Coord> Sieve<T> {
    pub fn room(&mut self, count: usize) -> Result<Room<'_, T>> {
        room(&mut self.columns, &mut self.chains, count)
    }

    /// Sifts the points in `range` into `self.sifted`.
    pub fn sift<P: Filterable>(
        &mut self,
        task: &Task,
        view: &View<'_, T>,
        range: Range<usize>,
    ) -> Result<()> {
        // A candidate takes about 100 bytes: under 3% of a large input, and little of a smaller one's sort.
        let capacity = (range.len() / 8).clamp(8 * BLOCK, MOST_CANDIDATES / 4).max(MOST_CANDIDATES.min(range.len() / 256));
        self.reset(capacity, (range.len() / 32).next_power_of_two().clamp(BLOCK, MOST_SLABS))?;
        self.sample::<P>(view, range.clone(), ((range.len().isqrt() * 3 / 2).max(4 * BLOCK)).min(capacity));
        let mut pass = Pass::<P, T> {
            sieve: self,
            task,
            view,
            end: range.end,
            capacity,
            limit: 0,
            newcomers: FIRST_NEWCOMERS / 2,
            slabs: None,
            spills: false,
        };
        pass.tighten(range.start)?;
        pass.run(range.start)
    }

    /// The chains of the candidates, with their indices in the input.
    pub fn solve_candidates<P: Filterable>(&mut self, task: &Task) -> Result<[&[Item<T>]; 2]> {
        let candidates = &self.sifted.unordered.items;
        let room = room(&mut self.columns, &mut self.chains, candidates.len())?;
        Ok(prune::<P, T>(task, &View::of(candidates), room)?.map(|chain| {
            chain.iter_mut().for_each(|item| item.index = candidates[item.index].index);
            &*chain
        }))
    }

    fn reset(&mut self, capacity: usize, slabs: usize) -> Result<()> {
        self.sifted.runs.clear();
        self.sifted.unordered.marks.clear();
        for items in [&mut self.sifted.unordered.items, &mut self.guides] {
            items.clear();
            items.try_reserve_exact(capacity)?;
        }
        self.table.clear();
        self.table.try_extend(std::iter::repeat_n(0, slabs))
    }

    /// Takes one point from each of `count` equal stretches, at a place that no period can predict.
    fn sample<P: Filterable>(&mut self, view: &View<'_, T>, range: Range<usize>, count: usize) {
        let step = range.len() / count;
        let place = |number: usize| match number {
            0 => range.start,
            _ if number == count - 1 => range.end - 1,
            _ => {
                range.start
                    + number * step
                    + ((u64::from(scramble(number as u64)) * step.min(1 << 31) as u64) >> 32) as usize
            }
        };
        self.guides.extend((0..count).map(|number| view.item(place(number))));
        self.guides.retain(|item| P::accepts(item.point));
    }
}

fn room<'a, T: Coord>(
    columns: &'a mut Vec<f64>,
    chains: &'a mut Vec<Item<T>>,
    count: usize,
) -> Result<Room<'a, T>> {
    let (values, items) = Room::<T>::needs(count);
    lengthen(columns, values)?;
    lengthen(chains, items)?;
    Ok(Room { columns, chains })
}

#[inline]
fn lengthen<E: Clone + Default>(vector: &mut Vec<E>, len: usize) -> Result<()> {
    if vector.len() < len {
        // The contents are not needed, and doubling keeps a batch from allocating for each set.
        let len = len.max(2 * std::mem::take(vector).len());
        *vector = memory::filled(E::default(), len)?;
    }
    Ok(())
}

struct Pass<'a, P: Filterable, T: Coord> {
    sieve: &'a mut Sieve<T>,
    task: &'a Task,
    view: &'a View<'a, T>,
    end: usize,
    /// The most candidates and guides that there is room for.
    capacity: usize,
    /// The number of candidates at which to tighten next.
    limit: usize,
    /// How many survivors that allows for.
    newcomers: usize,
    /// `None` until an acceptable point has been seen.
    slabs: Option<P::Slabs<T>>,
    /// Whether the chains have grown too long to be solved again and again.
    spills: bool,
}

impl<P: Filterable, T: Coord> Pass<'_, P, T> {
    fn run(&mut self, mut start: usize) -> Result<()> {
        let (mut boxes, mut filter) = (Backoff::default(), Backoff::default());
        let (mut span, mut most_blocks) = (Span::new(), 32);
        start = self.keep_until_aligned(start)?;
        'spans: while start + BLOCK <= self.end {
            let blocks = most_blocks.min((self.end - start) / BLOCK);
            if let Some(slabs) = self.slabs.filter(|_| filter.is_due()) {
                let table = (slabs, &self.sieve.table[..]);
                dispatch!(self.task.level, simd => span.test(&Reader::new(simd, self.view, slabs.origin()), table, (start, blocks), &mut boxes));
                // The filter steps aside where it drops too little to pay for itself.
                let survivors =
                    || span.survivors().map(|(_, mask)| mask.count_ones() as usize).sum::<usize>();
                filter.record(!self.spills || survivors() < blocks * (BLOCK - BLOCK / 16));
            } else {
                span.keep_all(blocks);
            }
            for (block, mask) in span.survivors() {
                let marks = Marks { start: start + block * BLOCK, mask };
                if mask == u64::MAX
                    && let Some(end) = self.keep_run(marks.start)?
                {
                    // Another run may be near, and would make the rest of a long span wasted work.
                    (start, most_blocks) = (self.keep_until_aligned(end)?, 2);
                    continue 'spans;
                }
                self.keep(marks)?;
            }
            (start, most_blocks) = (start + blocks * BLOCK, SPAN.min(2 * most_blocks));
        }
        if start < self.end { self.keep(Marks { start, mask: low_bits(self.end - start) }) } else { Ok(()) }
    }

    /// Loads that straddle cache lines take twice as long, so spans start on one where they can.
    fn keep_until_aligned(&mut self, start: usize) -> Result<usize> {
        let is_aligned =
            |index: &usize| self.view.layout().addresses(*index)[0].addr().is_multiple_of(CACHE_LINE);
        let aligned = (start..self.end.min(start + BLOCK / 4)).find(is_aligned).unwrap_or(start);
        if aligned > start {
            self.keep(Marks { start, mask: low_bits(aligned - start) })?;
        }
        Ok(aligned)
    }

    /// Keeps the run at `start`, if there is one, and returns its end.
    fn keep_run(&mut self, start: usize) -> Result<Option<usize>> {
        // Quick Union keeps no ties.
        let run = if self.task.keep_ties {
            None
        } else {
            Run::find::<P, T>(self.task.level, self.view, start, self.end)
        };
        let Some(mut run) = run.filter(|run| run.range.len() >= LEAST_RUN) else { return Ok(None) };
        let end = run.range.end;
        self.keep(Marks { start, mask: 1 })?;
        self.keep(Marks { start: end - 1, mask: 1 })?;
        run.range = start + 1..end - 1;
        if self.task.wants(run.side) {
            self.sieve.sifted.runs.try_push(run)?;
        }
        Ok(Some(end))
    }

    #[inline]
    fn keep(&mut self, marks: Marks) -> Result<()> {
        if !self.spills && self.sieve.sifted.unordered.items.len() >= self.limit {
            self.tighten(marks.start)?;
        }
        let unordered = &mut self.sieve.sifted.unordered;
        if self.spills {
            unordered.marks.try_push(marks)?;
        } else {
            for index in marks.indices() {
                let item = self.view.item(index);
                if self.task.admits::<P, T>(item)? {
                    unordered.items.push(item);
                }
            }
        }
        Ok(())
    }

    /// Solves the candidates and guides, keeps only those on the chains, and builds a new table.
    #[inline(never)]
    fn tighten(&mut self, position: usize) -> Result<()> {
        let Sieve { sifted, guides, table, columns, chains } = &mut *self.sieve;
        let candidates = &mut sifted.unordered.items;
        // A guide that the pass has reached has had its own turn as a survivor.
        candidates.extend(guides.drain(..).filter(|guide| guide.index >= position));
        let room = room(columns, chains, candidates.len())?;
        let [upper, lower] = prune::<P, T>(self.task, &View::of(candidates), room)?;
        if !candidates.is_empty() {
            self.slabs = Some(P::Slabs::build([upper, lower], table));
        }
        let mut on_chain = [0u64; MOST_CANDIDATES / 64];
        upper.iter().chain(&*lower).for_each(|item| on_chain[item.index / 64] |= 1 << (item.index % 64));
        let mut flags = (0..).map(|at| on_chain[at / 64] >> (at % 64) & 1 == 1);
        candidates.retain(|_| flags.next() == Some(true));
        let kept = candidates.len();
        guides.extend(candidates.drain(candidates.partition_point(|item| item.index < position)..));
        self.spills = 3 * kept > self.capacity;
        self.newcomers = (2 * self.newcomers).max(2 * kept).min((self.capacity - kept).saturating_sub(BLOCK));
        self.limit = candidates.len() + self.newcomers;
        Ok(())
    }
}
