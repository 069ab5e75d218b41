//! Cuts the marked points into runs, in input order.
//!
//! Invariant: each point that may be in a chain of the set is marked, or is in a run of that side.

use super::follow::{Followable, Span};
use super::runs::Runs;
use crate::auto::backoff::Backoff;
use crate::auto::cached::{self, Divisible, Solved, Source};
use crate::auto::marks::Marks;
use crate::chain::Task;
use crate::collections::bits::{self, WORD};
use crate::error::Result;
use crate::geometry::{Coord, View};
use crate::simd::{Level, Marked, dispatch};
use crate::system::scratch::Scratch;
use std::ops::Range;

/// The first stretch is short, so that the filter soon hears of it. Each next one is twice as long.
const FIRST_STRETCH: usize = 256;
/// The columns of such a stretch stay in the first-level cache.
const LONGEST_STRETCH: usize = 2048;
/// A shorter chain costs less to sort than to merge.
const LEAST_RUN: usize = 32;

/// Hears the chains of each stretch that is a cloud, and how many points it had.
type Listener<'a> = &'a mut dyn FnMut([&[u64]; 2], usize) -> Result<()>;

pub struct Cutter<'a, T> {
    task: &'a Task,
    view: &'a View<'a, T>,
    runs: Runs,
    /// The words of the stretch so far, and the marks in them.
    stretch: Range<usize>,
    marked: usize,
    /// The most points in this stretch.
    limit: usize,
    /// Steps aside while stretches give neither runs nor fewer points.
    solving: Backoff<32>,
    /// Steps aside, for so many words, while no perfect run is found.
    following: Backoff<256>,
}

impl<'a, T: Coord> Cutter<'a, T> {
    pub fn new(task: &'a Task, view: &'a View<'a, T>) -> Self {
        Self {
            task,
            view,
            runs: Runs::default(),
            stretch: 0..0,
            marked: 0,
            limit: FIRST_STRETCH,
            solving: Backoff::default(),
            following: Backoff::default(),
        }
    }

    /// The first word that it has not taken.
    pub fn position(&self) -> usize {
        self.stretch.end
    }

    /// Takes the perfect runs that start in these words, and returns the word where the last one ends, if that is later.
    pub fn take_runs<P: Followable>(
        &mut self,
        marks: &mut Marks<&mut [u64]>,
        mut words: Range<usize>,
    ) -> Result<usize> {
        while let Some(number) =
            words.find(|&number| marks.words[number] == u64::MAX && self.following.is_due())
        {
            if let Some(run) = self.follow::<P>(marks, number, words.end)? {
                words.start = marks.word_of(run.end - 1);
            }
        }
        Ok(words.start)
    }

    /// Adds the words up to `end` to the stretch, and solves it whenever it is full.
    pub fn advance<P: Divisible>(
        &mut self,
        marks: &mut Marks<&mut [u64]>,
        end: usize,
        scratch: &mut Scratch,
        hear: Listener<'_>,
    ) -> Result<()> {
        while let Some(skipped) = marks.words[self.stretch.end..end].iter().position(|&word| word != 0) {
            self.stretch.end += skipped + 1;
            self.marked += bits::count_one(marks.words[self.stretch.end - 1]);
            if self.marked + WORD > self.limit {
                self.solve_stretch::<P>(marks, scratch, hear)?;
            }
        }
        self.stretch.end = end;
        Ok(())
    }

    pub fn finish<P: Divisible>(
        mut self,
        marks: &mut Marks<&mut [u64]>,
        scratch: &mut Scratch,
    ) -> Result<Runs> {
        // With no run, the last stretch may as well be solved with the other loose points.
        if !self.runs.is_empty() {
            self.solve_stretch::<P>(marks, scratch, &mut |_, _| Ok(()))?;
        }
        self.runs.trim(4)?;
        Ok(self.runs)
    }

    /// Unmarks the inside of a perfect run that starts with this word, and returns the run. Its two ends
    /// stay marked, since a hull's other chain may need them.
    fn follow<P: Followable>(
        &mut self,
        marks: &mut Marks<&mut [u64]>,
        word: usize,
        tested: usize,
    ) -> Result<Option<Range<usize>>> {
        let limit = || {
            let hidden = marks.words[word..tested].iter().position(|&word| word == 0);
            marks.index_at(hidden.map_or(marks.words.len(), |hidden| word + hidden)).min(self.view.len())
        };
        let span = Span::find::<P, T>(self.task.level, self.view, marks.index_at(word), limit);
        self.following.record(span.is_some());
        let Some(mut span) = span else { return Ok(None) };
        let run = span.range.clone();
        span.range = span.range.start + 1..span.range.end - 1;
        marks.fill(span.range.clone(), false);
        if self.task.wants(span.side()) {
            self.runs.push_span(span)?;
        }
        Ok(Some(run))
    }

    #[inline(never)]
    fn solve_stretch<P: Divisible>(
        &mut self,
        marks: &mut Marks<&mut [u64]>,
        scratch: &mut Scratch,
        hear: Listener<'_>,
    ) -> Result<()> {
        let (words, marked) = (self.stretch.clone(), std::mem::take(&mut self.marked));
        self.stretch.start = words.end;
        self.limit = (2 * self.limit).min(LONGEST_STRETCH).min((self.view.len() / 8).max(FIRST_STRETCH));
        if !self.solving.is_due() {
            return Ok(());
        }
        marks.part(words.clone()).prefetch_if_sparse(self.view, marked);
        let Solved { chains, is_in_order } =
            cached::solve::<P, T>(self.task, self.view, Source::Marked(marks.part(words.clone())), scratch)?;
        let (to_come, mut loose) = (WORD * (marks.words.len() - words.end), 0);
        let span = WORD * words.len();
        marks.words[words].fill(0);
        let mut has_run = false;
        for side in self.task.sides() {
            let (chain, mut rest) = (chains[side], 0);
            let mut loosen = |part: &[u64]| {
                part.iter().for_each(|&index| marks.insert(index as usize));
                loose += part.len();
            };
            let mut push = |run: Range<usize>| {
                loosen(&chain[std::mem::replace(&mut rest, run.end)..run.start]);
                self.runs.push(side, &chain[run], Runs::room_for::<P>(self.task, to_come + marked))
            };
            if chain.len() >= LEAST_RUN && !is_in_order {
                for_each_run(self.task.level, chain, marked, &mut push)?;
            } else if chain.len() >= LEAST_RUN {
                push(0..chain.len())?;
            }
            loosen(&chain[rest..]);
            has_run |= rest > 0;
        }
        // Points that come in order say little of those that are yet to come.
        if !has_run && (!is_in_order || 2 * marked < span) {
            hear(chains, marked)?;
        }
        // A stretch that is solved in vain costs as much as sorting it, so it counts as several failures.
        (0..4).for_each(|_| self.solving.record(2 * loose < marked));
        Ok(())
    }
}

/// Calls `visit` on the long parts of a chain of so many points that follow the input's order, if only
/// roughly. They are unlikely to interleave with those of other stretches. Strays are left between them.
#[inline(never)]
fn for_each_run(
    level: Level,
    chain: &[u64],
    points: usize,
    visit: &mut dyn FnMut(Range<usize>) -> Result<()>,
) -> Result<()> {
    const PROBES: usize = 7;
    let mut steps: [_; PROBES] = std::array::from_fn(|probe| {
        let at = (probe + 1) * chain.len() / (PROBES + 1);
        chain[at].abs_diff(chain[at + 1])
    });
    steps.sort_unstable();
    let reach = (16 * steps[PROBES / 2 + 1]).min(points as u64 / 4);
    let (mut near, mut outcome) = (Marked::new(), Ok(()));
    near.fill(chain.len(), false);
    dispatch!(level, _simd => bits::mark_pairs(near.words_mut(), chain, |a, b| (a + reach).wrapping_sub(b) <= 2 * reach));
    bits::for_each_range(near.words(), |steps| {
        if steps.len() >= LEAST_RUN && outcome.is_ok() {
            outcome = visit(steps.start..steps.end + 1);
        }
    });
    outcome
}
