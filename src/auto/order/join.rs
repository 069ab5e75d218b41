//! Merges runs. Most follow each other, or overlap only at their ends or by a few strays. A sweep from
//! left to right joins those a block at a time, and unlike Quick Union it can keep ties.

use crate::chain::{Sequence, Shape, Slice, Task, Way};
use crate::collections::heap;
use crate::collections::search::{gallop, gallop_from_both_ends};
use crate::error::Result;
use crate::geometry::{Comparer, Coord, Item, Point, Silent};
use crate::system::memory::{self, Grow};
use crate::union::{Mergeable, Strategy, Union};

/// A step of the sweep costs as much as sorting this many points.
const POINTS_PER_STEP: usize = 12;
/// Quick Union may visit a slice for each so many points. It needs far fewer where runs hide each other.
const POINTS_PER_SLICE: usize = 48;

/// The blocks of the runs' chain. If `may_give_up`, `None` means that sorting their points would be faster.
pub fn merge<P: Mergeable, T: Coord>(
    task: &Task,
    runs: &[Sequence<'_, T>],
    may_give_up: bool,
) -> Result<Option<Vec<Slice>>> {
    let points = runs.iter().map(Sequence::len).sum::<usize>();
    let credit = if may_give_up { POINTS_PER_STEP * 64 + points / 64 } else { usize::MAX / 2 };
    match sweep::<P, T>(task, runs, credit)? {
        None if !task.keep_ties => {
            Union::run_within::<P>(64 + points / POINTS_PER_SLICE, Strategy::Fastest, runs, &Silent)
        }
        blocks => Ok(blocks),
    }
}

/// The rest of a run.
#[derive(Clone, Copy)]
struct Head<T> {
    first: Item<T>,
    slice: Slice,
}

/// Gives up once its steps have cost `credit` more than sorting the points that they have passed.
#[inline(never)]
fn sweep<P: Shape, T: Coord>(
    task: &Task,
    runs: &[Sequence<'_, T>],
    mut credit: usize,
) -> Result<Option<Vec<Slice>>> {
    let head_of = |slice: Slice| Head { first: runs[slice.sequence].item(slice.start), slice };
    let order = |a: &Item<T>, b: &Item<T>| {
        Silent.order(a.point, b.point).then_with(|| task.order_copies(a.index, b.index))
    };
    let leads = |a: &Head<T>, b: &Head<T>| order(&a.first, &b.first).is_lt();
    let wholes = runs.iter().enumerate().map(|(sequence, run)| Slice { sequence, start: 0, end: run.len() });
    let mut heads = memory::collect(wholes.map(head_of))?;
    heap::build(&mut heads, &leads);
    let mut chain = Joined { runs, task, slices: Vec::new() };
    while let Some(&Head { mut slice, .. }) = heads.first() {
        let rival = heads[1..].iter().take(2).map(|head| &head.first).min_by(|a, b| order(a, b));
        let count = rival.map_or(slice.len(), |rival| {
            let run = &runs[slice.sequence];
            1 + gallop_from_both_ends(slice.len() - 1, |step| {
                order(&run.item(slice.start + 1 + step), rival).is_lt()
            })
        });
        let Some(rest) = (credit + count).checked_sub(POINTS_PER_STEP) else { return Ok(None) };
        credit = rest;
        chain.append::<P>(slice.take(Way::Right, count))?;
        if slice.is_empty() {
            heads.swap_remove(0);
        } else {
            heads[0] = head_of(slice);
        }
        heap::sift_down(&mut heads, 0, &leads);
    }
    Ok(Some(chain.slices))
}

/// The chain of the points that the sweep has passed.
struct Joined<'a, T> {
    runs: &'a [Sequence<'a, T>],
    task: &'a Task,
    /// None is empty.
    slices: Vec<Slice>,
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
                return match self.slices.last_mut() {
                    Some(top) if top.sequence == block.sequence && top.end == block.start => {
                        Ok(top.end = block.end)
                    }
                    _ => self.slices.try_push(block),
                };
            }
            block.start += hidden;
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
