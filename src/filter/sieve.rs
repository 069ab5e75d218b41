//! The one pass over a large input.
//!
//! A spread sample is solved, and its chains give a table of slabs. The pass drops what the table hides,
//! collects the survivors, and solves them from time to time to tighten the table. Where a whole block
//! survives it looks for a run. If the chains outgrow the cache, it only marks survivors for sorting.

use super::{Filterable, Room, Run, Slabs, prune};
use crate::chain::Task;
use crate::error::Result;
use crate::geometry::select::scramble;
use crate::geometry::{Coord, Item, View};
use crate::simd::*;
use crate::sort::{Marks, Unordered};
use crate::system::memory::Grow;
use std::ops::Range;

/// Points tested together: one bit each in a `Marks`.
const BLOCK: usize = u64::BITS as usize;
/// How many points ahead of the pass memory is asked for.
const LOOKAHEAD: usize = 4 * BLOCK;
/// The most candidates that are solved at once. Their working memory stays in the second-level cache.
const MOST_CANDIDATES: usize = 4096;
/// Survivors cost about 10 ns each and a new table about 10 µs, so tightening waits for this many.
const LEAST_NEWCOMERS: usize = 1024;
/// 16 KiB, half of a first-level cache.
const MOST_SLABS: usize = 2048;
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
        let capacity = (range.len() / 8).clamp(8 * BLOCK, MOST_CANDIDATES);
        self.reset(capacity, (range.len() / 32).next_power_of_two().clamp(BLOCK, MOST_SLABS))?;
        self.sample::<P>(view, range.clone(), (3 * range.len().isqrt()).min(capacity));
        let mut pass = Pass::<P, T> {
            sieve: self,
            task,
            view,
            end: range.end,
            capacity,
            limit: 0,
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
        lengthen(&mut self.table, slabs)?;
        self.room(capacity).map(drop)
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
        vector.try_reserve_exact(len - vector.len())?;
        vector.resize(len, E::default());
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
    /// `None` until an acceptable point has been seen.
    slabs: Option<P::Slabs<T>>,
    /// Whether the chains have grown too long to be solved again and again.
    spills: bool,
}

impl<P: Filterable, T: Coord> Pass<'_, P, T> {
    fn run(&mut self, mut position: usize) -> Result<()> {
        let (mut boxes, mut filter) = (Backoff::default(), Backoff::default());
        while position + BLOCK <= self.end {
            let mut mask = u64::MAX;
            if let Some(slabs) = self.slabs
                && filter.is_due()
            {
                let (table, blocks) = (&self.sieve.table[..], position..self.end);
                (position, mask) = dispatch!(self.task.level, simd => next_survivors(simd, self.view, slabs, table, blocks, &mut boxes));
                if mask == 0 {
                    break;
                }
                filter.record(!self.spills || mask.count_zeros() > u64::BITS / 16);
            }
            position = if mask == u64::MAX {
                self.keep_runs_or_block(position)?
            } else {
                self.keep(position, mask)?
            };
        }
        if position < self.end {
            self.keep(position, (1 << (self.end - position)) - 1)?;
        }
        Ok(())
    }

    /// Returns where the pass goes on.
    fn keep_runs_or_block(&mut self, start: usize) -> Result<usize> {
        // Quick Union keeps no ties.
        let run = if self.task.keep_ties {
            None
        } else {
            Run::find::<P, T>(self.task.level, self.view, start, self.end)
        };
        let Some(mut run) = run.filter(|run| run.range.len() >= LEAST_RUN) else {
            return self.keep(start, u64::MAX);
        };
        let end = run.range.end;
        self.keep(start, 1)?;
        self.keep(end - 1, 1)?;
        run.range = start + 1..end - 1;
        if self.task.wants(run.side) {
            self.sieve.sifted.runs.try_push(run)?;
        }
        Ok(end)
    }

    /// Keeps the marked points of the block at `start`, and returns the block's end.
    #[inline]
    fn keep(&mut self, start: usize, mask: u64) -> Result<usize> {
        if !self.spills && self.sieve.sifted.unordered.items.len() >= self.limit {
            self.tighten(start)?;
        }
        let (marks, unordered) = (Marks { start, mask }, &mut self.sieve.sifted.unordered);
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
        Ok(start + BLOCK)
    }

    /// Solves the candidates and guides, keeps only those on the chains, and builds a new table.
    #[inline(never)]
    fn tighten(&mut self, position: usize) -> Result<()> {
        let Sieve { sifted, guides, table, columns, chains } = &mut *self.sieve;
        let candidates = &mut sifted.unordered.items;
        // A guide that the pass has reached has had its own turn as a survivor.
        candidates.extend(guides.drain(..).filter(|guide| guide.index >= position));
        let [upper, lower] = prune::<P, T>(self.task, &View::of(candidates), Room { columns, chains })?;
        if !candidates.is_empty() {
            self.slabs = Some(P::Slabs::build([upper, lower], table));
        }
        let mut on_chain = [false; MOST_CANDIDATES];
        upper.iter().chain(&*lower).for_each(|item| on_chain[item.index] = true);
        let mut flags = on_chain.iter();
        candidates.retain(|_| flags.next() == Some(&true));
        let kept = candidates.len();
        guides.extend(candidates.drain(candidates.partition_point(|item| item.index < position)..));
        self.spills = 3 * kept > self.capacity;
        let newcomers = LEAST_NEWCOMERS.max(4 * kept).min((self.capacity - kept).saturating_sub(BLOCK));
        self.limit = candidates.len() + newcomers;
        Ok(())
    }
}

/// The first whole block in `range` that has survivors, and those; or the end of the last one, and none.
#[inline(always)]
fn next_survivors<T: Coord, S: Simd>(
    simd: S,
    view: &View<'_, T>,
    slabs: impl Slabs<T>,
    table: &[u64],
    Range { mut start, end }: Range<usize>,
    boxes: &mut Backoff,
) -> (usize, u64) {
    let reader = Reader::new(simd, view, slabs.origin());
    while start + BLOCK <= end {
        reader.prefetch(start + LOOKAHEAD, BLOCK);
        // A block's box is hidden where the input is coherent or has a wide margin, and is cheaper to test.
        let is_hidden = boxes.is_due() && {
            let mut extent = Extent::empty(simd);
            reader.for_each(
                start,
                BLOCK,
                #[inline(always)]
                |_, points| extent.include(slabs.project(points)),
            );
            boxes.record((slabs.hides_box(table, &extent) & !extent.taint.is_nan()).all_true())
        };
        if !is_hidden {
            let mut hidden = 0;
            reader.for_each(
                start,
                BLOCK,
                #[inline(always)]
                |offset, points| {
                    hidden |= slabs.hides(table, slabs.project(points)).to_bitmask() << offset;
                },
            );
            if hidden != u64::MAX {
                return (start, !hidden);
            }
        }
        start += BLOCK;
    }
    (start, 0)
}

/// Lets a test that keeps failing sit out more and more blocks.
#[derive(Default)]
struct Backoff {
    failures: u32,
    rest: u32,
}

impl Backoff {
    #[inline(always)]
    fn is_due(&mut self) -> bool {
        let is_due = self.rest == 0;
        self.rest = self.rest.saturating_sub(1);
        is_due
    }

    #[inline(always)]
    fn record(&mut self, success: bool) -> bool {
        const MOST_FAILURES: u32 = 7;
        self.failures = if success { 0 } else { MOST_FAILURES.min(self.failures + 1) };
        self.rest = (1 << self.failures) / 8;
        success
    }
}
