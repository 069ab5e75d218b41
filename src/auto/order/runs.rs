//! Chains of parts of a set, waiting to be merged.

use super::follow::Span;
use crate::auto::cached::{self, Divisible, Source};
use crate::auto::marks::Marks;
use crate::auto::sharing::{Work, threads_for};
use crate::auto::sort::{Bucket, deal};
use crate::chain::{LOWER, Sequence, Shape, Side, Task, UPPER};
use crate::error::Result;
use crate::geometry::{Coord, View};
use crate::system::memory::{self, Grow};
use crate::system::scratch::Scratch;
use crate::system::threads;
use std::ops::Range;

/// Room for this many indices is taken at first. If they need more, the set is likely to need much more.
const FIRST_ROOM: usize = 1024;

#[derive(Default)]
pub struct Runs {
    /// Those that lie in the input as they are.
    spans: Vec<Span>,
    /// The others, as ranges of `indices`.
    picked: Vec<(Side, Range<usize>)>,
    indices: Vec<u64>,
}

impl Runs {
    pub fn is_empty(&self) -> bool {
        self.spans.is_empty() && self.picked.is_empty()
    }

    #[inline(never)]
    pub fn len(&self, side: Side) -> usize {
        self.spans.iter().filter(|span| span.side() == side).count()
            + self.picked.iter().filter(|run| run.0 == side).count()
    }

    pub fn push_span(&mut self, span: Span) -> Result<()> {
        self.spans.try_push(span)
    }

    /// About the most indices that the chains of so many points have, when solved in pieces.
    pub fn room_for<P: Shape>(task: &Task, points: usize) -> usize {
        // A piece's two ends are on both its chains, and on a line so are all its points that are kept.
        if P::TWO_SIDED && task.keep_ties { 2 * points } else { points + points / 64 }
    }

    /// Gives back room that was taken in vain, if under one part in `parts` is used.
    #[inline(never)]
    pub fn trim(&mut self, parts: usize) -> Result<()> {
        if self.indices.len() < self.indices.capacity() / parts && self.indices.capacity() > FIRST_ROOM {
            self.indices = memory::collect(self.indices.iter().copied())?;
        }
        Ok(())
    }

    /// `to_come` is the room that later chains may need.
    #[inline(never)]
    pub fn push(&mut self, side: Side, chain: &[u64], to_come: usize) -> Result<()> {
        let (start, end) = (self.indices.len(), self.indices.len() + chain.len());
        if end > self.indices.capacity() {
            let room = if end <= FIRST_ROOM { FIRST_ROOM } else { end + to_come.max(start / 16) };
            memory::reserve_large(&mut self.indices, room - start)?;
        }
        self.indices.extend_from_slice(chain);
        self.picked.try_push((side, start..end))
    }

    pub fn sequences<'a, T: Coord>(
        &'a self,
        view: &'a View<'a, T>,
        side: Side,
    ) -> impl Iterator<Item = Sequence<'a, T>> {
        let spans = self.spans.iter().filter(move |span| span.side() == side).map(|span| span.sequence(view));
        let picked = self.picked.iter().filter(move |run| run.0 == side);
        spans.chain(picked.map(move |(_, range)| Sequence::picked(view, side, &self.indices[range.clone()])))
    }

    /// Makes their points loose again.
    #[inline(never)]
    pub fn dissolve(self, marks: &mut Marks<Vec<u64>>) {
        self.spans.into_iter().for_each(|span| marks.fill(span.range, true));
        self.indices.into_iter().for_each(|index| marks.insert(index as usize));
    }

    /// Runs that hold the chains of the marked points, and that do not interleave.
    #[inline(never)]
    pub fn of_loose<P: Divisible, T: Coord>(
        task: &Task,
        view: &View<'_, T>,
        marks: &mut Marks<Vec<u64>>,
        scratch: &mut Scratch,
    ) -> Result<Vec<Self>> {
        let count = marks.count();
        if cached::takes_marked(view, count) {
            let mut runs = Self::default();
            runs.push_both(
                cached::solve::<P, T>(task, view, Source::Marked(marks.whole()), scratch)?.chains,
                0,
            )?;
            return memory::collect([runs]);
        }
        scratch.release();
        let threads = threads_for(task, Work::Sorting, count);
        let mut dealt = deal::<P, T>(task, view, marks, threads)?;
        let mut buckets = dealt.buckets()?;
        let each = buckets.len().div_ceil(threads).max(1);
        let mut jobs = memory::collect(buckets.chunks_mut(each).map(|buckets| (buckets, Self::default())))?;
        threads::for_each(threads, &mut jobs, |(buckets, runs)| {
            runs.push_buckets::<P, T>(task, view, buckets)
        })?;
        memory::collect(jobs.into_iter().map(|(_, runs)| runs))
    }

    fn push_buckets<P: Divisible, T: Coord>(
        &mut self,
        task: &Task,
        view: &View<'_, T>,
        buckets: &mut [Bucket<'_, T>],
    ) -> Result<()> {
        let (scratch, mut to_come) =
            (&mut Scratch::on_heap() as &mut Scratch, buckets.iter().map(Bucket::len).sum::<usize>());
        let mut solve = |items: &[_]| {
            to_come -= items.len();
            self.push_both(
                cached::solve::<P, T>(task, view, Source::Items(items), scratch)?.chains,
                Self::room_for::<P>(task, to_come),
            )
        };
        buckets.iter_mut().try_for_each(|bucket| bucket.for_each_piece::<P>(task, &mut solve))
    }

    fn push_both(&mut self, [upper, lower]: [&[u64]; 2], to_come: usize) -> Result<()> {
        for (side, chain, to_come) in [(UPPER, upper, to_come + lower.len()), (LOWER, lower, to_come)] {
            if !chain.is_empty() {
                self.push(side, chain, to_come)?;
            }
        }
        Ok(())
    }
}
