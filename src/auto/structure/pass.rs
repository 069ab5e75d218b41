//! The one pass over a large input.
//!
//! A spread sample is solved, and its chains give a table of slabs. The pass drops what the table hides,
//! collects the survivors, and solves them from time to time to tighten the table. Where a whole block
//! survives it looks for a run. If the chains outgrow the cache, it only marks survivors for sorting.

use super::sieve::{MOST_CANDIDATES, Sieve};
use super::span::{BLOCK, Backoff, SPAN, Span};
use super::ties::TieBoxes;
use super::{Room, Slabs, prune};
use crate::auto::Kernels;
use crate::auto::order::Run;
use crate::auto::sort::Marks;
use crate::chain::Task;
use crate::error::Result;
use crate::geometry::{Coord, View};
use crate::simd::*;
use crate::system::memory::Grow;
use std::ops::Range;

/// The first tightening waits for this many survivors, and each later one for twice as many as the last:
/// early ones gain the most, and each costs as much as a thousand survivors.
const FIRST_NEWCOMERS: usize = 128;
const CACHE_LINE: usize = 64;

pub struct Pass<'a, P: Kernels, T: Coord> {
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
    has_sample: bool,
    /// Where the last span that was tested ends.
    tested: usize,
    /// Whether the last survivors came in runs, which testing single points would only fray.
    expects_runs: bool,
    boxes: Backoff,
    points: Backoff,
    ties: Backoff,
    /// Made when first needed after each tightening.
    tie_boxes: Option<TieBoxes<T>>,
}

impl<'a, P: Kernels, T: Coord> Pass<'a, P, T> {
    /// `sieve` has room for `capacity` candidates.
    pub fn run(
        sieve: &'a mut Sieve<T>,
        task: &'a Task,
        view: &'a View<'a, T>,
        range: Range<usize>,
        capacity: usize,
    ) -> Result<()> {
        let mut pass = Self {
            sieve,
            task,
            view,
            end: range.end,
            capacity,
            limit: 0,
            newcomers: FIRST_NEWCOMERS / 2,
            slabs: None,
            spills: false,
            has_sample: false,
            tested: range.start,
            expects_runs: false,
            boxes: Backoff::default(),
            points: Backoff::default(),
            ties: Backoff::default(),
            tie_boxes: None,
        };
        match &pass.sieve.known {
            [upper, _] if upper.is_empty() => pass.tighten(range.start)?,
            [upper, lower] => {
                pass.slabs = Some(P::Slabs::build([upper, lower], &mut pass.sieve.table));
                pass.limit = 2 * FIRST_NEWCOMERS;
            }
        }
        pass.run_from(range.start)
    }

    fn run_from(&mut self, mut start: usize) -> Result<()> {
        let (mut span, mut most_blocks) = (Span::new(), 32);
        start = self.keep_until_aligned(start)?;
        while start + BLOCK <= self.end {
            let blocks = most_blocks.min((self.end - start) / BLOCK);
            self.test(&mut span, start, blocks);
            let (end, runs_end) = (start + blocks * BLOCK, self.keep_survivors(&span, start)?);
            // After a long run another may be near, which would make most of a long span wasted work.
            (start, most_blocks) = if runs_end > end {
                (self.keep_until_aligned(runs_end)?, 2)
            } else {
                (end, SPAN.min(2 * most_blocks))
            };
        }
        if start < self.end { self.keep(Marks { start, mask: low_bits(self.end - start) }) } else { Ok(()) }
    }

    /// Each test steps aside while it drops too little to pay for itself.
    fn test(&mut self, span: &mut Span, start: usize, blocks: usize) {
        span.keep_all(blocks);
        self.tested = start + blocks * BLOCK;
        let Some(slabs) = self.slabs else { return };
        let (view, table, level) = (self.view, &self.sieve.table[..], self.task.level);
        if self.boxes.is_due() {
            let left = dispatch!(level, simd => {
                span.test_boxes(&Reader::new(simd, view, slabs.origin()), slabs, table, start)
            });
            self.boxes.record(2 * left <= blocks);
        }
        if !self.expects_runs && self.points.is_due() {
            span.test_points(level, view, slabs, table, start);
            let survivors = || span.survivors().map(|(_, mask)| mask.count_ones() as usize).sum::<usize>();
            let survivors_are_cheap = self.spills || self.tie_boxes.is_some() && self.ties.is_succeeding();
            self.points.record(!survivors_are_cheap || survivors() < blocks * (BLOCK - BLOCK / 16));
        }
    }

    /// Returns the end of the last run that it finds, which may lie beyond the span.
    fn keep_survivors(&mut self, span: &Span, first: usize) -> Result<usize> {
        let (mut runs_end, mut in_runs, mut loose) = (first, 0, 0);
        for (block, mask) in span.survivors() {
            let start = first + block * BLOCK;
            let mask = self.without_ties(start, mask);
            // Quick Union keeps no ties.
            if mask == u64::MAX && start >= runs_end && !self.task.keep_ties {
                let limit = || span.next_hidden(block).map_or(self.end, |hidden| first + hidden * BLOCK);
                if let Some(run) = Run::find::<P, T>(self.task.level, self.view, start, limit) {
                    (runs_end, in_runs) = (run.range.end, in_runs + run.range.len());
                    self.keep_run(run)?;
                }
            }
            if mask != 0 && runs_end < start + BLOCK {
                loose += mask.count_ones() as usize;
                self.keep(Marks { start, mask: mask & u64::MAX << runs_end.saturating_sub(start) })?;
            }
        }
        if in_runs + loose > 0 {
            self.expects_runs = in_runs > 4 * loose;
        }
        Ok(runs_end)
    }

    fn without_ties(&mut self, start: usize, mask: u64) -> u64 {
        /// Fewer survivors in a block cost less to keep than to test.
        const CROWD: u32 = 6;
        let passed = &self.sieve.sifted.unordered.items;
        if mask.count_ones() < CROWD || self.task.keep_ties || passed.len() < BLOCK || !self.ties.is_due() {
            return mask;
        }
        let boxes = self.tie_boxes.get_or_insert_with(|| TieBoxes::new::<P>(passed));
        let tied = mask & boxes.test(self.task.level, self.view, start);
        self.ties.record(tied.count_ones() >= CROWD / 2);
        mask & !tied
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

    fn keep_run(&mut self, mut run: Run) -> Result<()> {
        let Range { start, end } = run.range;
        self.keep(Marks { start, mask: 1 })?;
        self.keep(Marks { start: end - 1, mask: 1 })?;
        run.range = start + 1..end - 1;
        if self.task.wants(run.side) { self.sieve.sifted.runs.try_push(run) } else { Ok(()) }
    }

    #[inline(never)]
    fn keep(&mut self, marks: Marks) -> Result<()> {
        if !self.spills && self.sieve.sifted.unordered.items.len() >= self.limit {
            self.tighten(marks.start + marks.mask.trailing_zeros() as usize)?;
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
        if !std::mem::replace(&mut self.has_sample, true) {
            let room = self.capacity - self.sieve.sifted.unordered.items.len();
            // A point that known chains have hidden would never have its turn, so it must not be a guide.
            self.sieve.sample::<P>(self.view, position.clamp(self.tested, self.end)..self.end, room);
        }
        let Sieve { sifted, guides, table, columns, chains, .. } = &mut *self.sieve;
        let candidates = &mut sifted.unordered.items;
        self.tie_boxes = None;
        // A guide that the pass has reached has had its own turn as a survivor.
        candidates.extend(guides.drain(..).filter(|guide| guide.index >= position));
        let room = Room { columns, chains };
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
        self.newcomers = (2 * self.newcomers).max(kept).min((self.capacity - kept).saturating_sub(BLOCK));
        self.limit = candidates.len() + self.newcomers;
        Ok(())
    }
}
