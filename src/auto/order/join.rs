//! Merges runs. Most follow each other, or overlap only at their ends or by a few strays. A sweep from
//! left to right joins those a block at a time, and unlike Quick Union it can keep ties.

use crate::chain::{Sequence, Shape, Slice, Task, Way};
use crate::collections::heap;
use crate::collections::search::gallop;
use crate::error::Result;
use crate::geometry::{Coord, Item, Point};
use crate::simd::prefetch;
use crate::system::memory::{self, Grow};

/// A step of the sweep costs as much as sorting this many points.
const POINTS_PER_STEP: usize = 12;
/// A few steps are allowed before any point has been passed.
const FREE_STEPS: usize = 48;

/// How far ahead memory is asked for points, and for the ends of runs.
const PREFETCHED: usize = 384;
const RUNS_PREFETCHED: usize = 4;

/// What the sweep came to.
pub enum Joining {
    Done(Vec<Slice>),
    /// The runs interleave so finely that it gave up.
    Tangled {
        hide_each_other: bool,
    },
}

/// The rest of a run.
#[derive(Clone, Copy)]
struct Head<T> {
    first: Item<T>,
    slice: Slice,
    /// The points before this position have been asked for.
    fetched: usize,
}

/// If it `may_give_up`, it does so once its steps have cost more than sorting the points that they passed.
#[inline(never)]
pub fn join<P: Shape, T: Coord>(task: &Task, runs: &[Sequence<'_, T>], may_give_up: bool) -> Result<Joining> {
    let (points, mut passed, mut steps) = (runs.iter().map(Sequence::len).sum::<usize>(), 0, 0);
    let head_of =
        |slice: Slice, fetched| Head { first: runs[slice.sequence].item(slice.start), slice, fetched };
    let order = |a: &Item<T>, b: &Item<T>| task.order(a, b);
    let leads = |a: &Head<T>, b: &Head<T>| order(&a.first, &b.first).is_lt();
    // Only the runs that the sweep has reached are in the heap.
    let (mut waiting, mut heads) = (by_first_point(task, runs)?, Vec::<Head<T>>::new());
    let mut chain = Joined { runs, task, slices: memory::with_capacity(runs.len())?, cuts: 0 };
    loop {
        if let Some((first, number)) =
            waiting.pop_if(|(first, _)| heads.first().is_none_or(|head| order(first, &head.first).is_lt()))
        {
            heads.try_push(Head { first, slice: Slice::whole(runs, number), fetched: 0 })?;
            heap::sift_up(&mut heads, &leads);
            prefetch_ends(runs, &waiting);
        }
        let Some(&Head { mut slice, mut fetched, .. }) = heads.first() else {
            return Ok(Joining::Done(chain.slices));
        };
        let rivals =
            heads[1..].iter().take(2).map(|head| &head.first).chain(waiting.last().map(|(first, _)| first));
        let rival = rivals.min_by(|a, b| order(a, b));
        let count = rival.map_or(slice.len(), |rival| {
            let run = &runs[slice.sequence];
            let is_ahead = |step| order(&run.item(slice.start + step), rival).is_lt();
            if is_ahead(slice.len() - 1) {
                return slice.len();
            }
            // A run that is cut once tends to be cut again, and a search is slow where each probe waits for memory.
            let wanted = slice.end.min(slice.start + PREFETCHED);
            run.prefetch_all(std::mem::replace(&mut fetched, wanted).max(slice.start)..wanted);
            1 + gallop(slice.len() - 1, |step| is_ahead(1 + step))
        });
        (passed, steps) = (passed + count, steps + 1);
        if may_give_up && POINTS_PER_STEP * steps > passed + POINTS_PER_STEP * FREE_STEPS + points / 128 {
            return Ok(Joining::Tangled { hide_each_other: 4 * chain.cuts > steps });
        }
        chain.append::<P>(slice.take(Way::Right, count))?;
        if slice.is_empty() {
            heads.swap_remove(0);
        } else {
            heads[0] = head_of(slice, fetched);
        }
        heap::sift_down(&mut heads, 0, &leads);
    }
}

/// Reading a run's ends takes three trips to memory, each of which needs the one before.
#[inline(always)]
fn prefetch_ends<T: Coord>(runs: &[Sequence<'_, T>], waiting: &[(Item<T>, usize)]) {
    let run =
        |trips: usize| waiting.iter().nth_back(trips * RUNS_PREFETCHED).map(|&(_, number)| &runs[number]);
    let (Some(third), Some(second), Some(first)) = (run(3), run(2), run(1)) else { return };
    prefetch(third);
    prefetch(std::ptr::from_ref(third).wrapping_add(1).wrapping_byte_sub(1));
    for position in [0, second.len() - 1] {
        second.prefetch_indices(position..position + 1);
    }
    for position in [0, first.len() - 1] {
        first.prefetch_all(position..position + 1);
    }
}

/// The first point and the number of each run that has one, the least last.
pub fn by_first_point<T: Coord>(task: &Task, runs: &[Sequence<'_, T>]) -> Result<Vec<(Item<T>, usize)>> {
    let mut firsts = memory::with_capacity(runs.len())?;
    firsts.extend(Slice::wholes(runs).map(|slice| (runs[slice.sequence].item(0), slice.sequence)));
    firsts.sort_unstable_by(|a, b| task.order(&b.0, &a.0));
    Ok(firsts)
}

/// The chain of the points that the sweep has passed.
struct Joined<'a, T> {
    runs: &'a [Sequence<'a, T>],
    task: &'a Task,
    /// None is empty.
    slices: Vec<Slice>,
    /// How often points have been dropped.
    cuts: usize,
}

impl<T: Coord> Joined<'_, T> {
    /// Takes a chain of later points. Each end drops what the other hides until neither does.
    #[inline(always)]
    fn append<P: Shape>(&mut self, mut block: Slice) -> Result<()> {
        let (run, keep_ties) = (&self.runs[block.sequence], self.task.keep_ties);
        if !self.task.keeps_copies() && self.last(self.slices.len()) == Some(run.point(block.start)) {
            block.start += 1;
        }
        while !block.is_empty() {
            self.drop_hidden_by::<P>(run.point(block.start));
            let (last, point) = (self.last(self.slices.len()), |step| run.point(block.start + step));
            let hidden = gallop(block.len() - 1, |step| {
                P::TWO_SIDED && last.is_some() && P::hides(last, point(step), point(step + 1), keep_ties)
            });
            if hidden == 0 {
                return block.append_to(&mut self.slices);
            }
            (block.start, self.cuts) = (block.start + hidden, self.cuts + 1);
        }
        Ok(())
    }

    #[inline(always)]
    fn drop_hidden_by<P: Shape>(&mut self, after: Point<T>) {
        while let Some(&top) = self.slices.last() {
            let (run, below) = (&self.runs[top.sequence], self.slices.len() - 1);
            let hidden = gallop(top.len(), |step| {
                let position = top.nth(Way::Left, step);
                let before = match position {
                    _ if !P::TWO_SIDED => None,
                    _ if position == top.start => self.last(below),
                    _ => Some(run.point(position - 1)),
                };
                P::hides(before, run.point(position), after, self.task.keep_ties)
            });
            self.cuts += usize::from(hidden > 0);
            if hidden < top.len() {
                self.slices[below].end -= hidden;
                return;
            }
            self.slices.pop();
        }
    }

    /// The last point of the first so many slices.
    #[inline(always)]
    fn last(&self, slices: usize) -> Option<Point<T>> {
        self.slices[..slices].last().map(|slice| self.runs[slice.sequence].point(slice.end - 1))
    }
}
