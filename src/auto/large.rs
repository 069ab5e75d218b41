//! A set that does not fit in the cache.
//!
//! 1. One pass drops what the structure of the set hides, and cuts the rest into runs by its order.
//! 2. The points that stay loose are sorted into further runs.
//! 3. The runs are merged. If they interleave too finely, all their points are sorted after all.

use super::cached::{self, Source};
use super::marks::Marks;
use super::order::{self, Cutter, Followable, Joining, Runs};
use super::sharing::{Work, threads_for};
use super::structure::{Filter, Filterable};
use crate::chain::{Blocks, Chain, Chains, Destination, LOWER, Sequence, Side, Task, UPPER};
use crate::error::Result;
use crate::geometry::{Coord, View};
use crate::system::memory::{self, Grow};
use crate::system::scratch::Scratch;
use crate::system::threads;
use crate::union::{Mergeable, Recorder, Strategy, Union};

/// The pass goes in steps, between which the filter learns. In words of 64 points.
const FIRST_STEP: usize = 32;
/// Each step starts the streams from memory anew.
const LONGEST_STEP: usize = 1024;

/// Quick Union spends on one slice what sorting spends on this many points.
const POINTS_PER_SLICE: usize = 12;

#[inline(never)]
pub fn solve<P: Filterable + Followable + Mergeable, T: Coord>(
    task: &Task,
    view: &View<'_, T>,
    known: Option<&Chains<T>>,
    scratch: &mut Scratch,
    destination: Destination<'_, '_, T>,
) -> Result<()> {
    let mut marks = Marks::all(view)?;
    let mut runs = sift_in_shares::<P, T>(task, view, known, &mut marks, scratch)?;
    runs.retain(|runs| !runs.is_empty());
    let loose = marks.count();
    marks.prefetch_if_sparse(view, loose);
    if runs.is_empty() && cached::takes_marked(view, loose) {
        let chains = cached::solve::<P, T>(task, view, Source::Marked(marks.whole()), scratch)?.chains;
        return destination.picked(task, view, &chains);
    }
    if task.keep_ties && loose > view.len() / 3 {
        // Runs take twice the room for ties, which is too much to keep beside so many loose points.
        runs.iter_mut().try_for_each(|runs| runs.trim(2))?;
    }
    let mut may_give_up = !runs.is_empty();
    runs.try_extend(Runs::of_loose::<P, T>(task, view, &mut marks, scratch)?)?;
    loop {
        let of_side = |side| {
            let mut sequences = memory::with_capacity(runs.iter().map(|runs| runs.len(side)).sum())?;
            runs.iter().for_each(|runs| sequences.extend(runs.sequences(view, side)));
            Result::<_>::Ok(sequences)
        };
        let sequences = [of_side(UPPER)?, of_side(LOWER)?];
        let merge = |side: Side| merge::<P, T>(task, &sequences[side], may_give_up);
        if let Some(upper) = merge(UPPER)?
            && let Some(lower) = merge(LOWER)?
        {
            let threads = threads_for(task, Work::Listing, upper.len() + lower.len());
            return destination.blocks(task, &[upper, lower], threads);
        }
        scratch.release();
        let mut untangle = |side: Side| order::untangle::<P, T>(task, view, side, &sequences[side], scratch);
        let untangled = match untangle(UPPER)? {
            Some(upper) => untangle(LOWER)?.map(|lower| [upper, lower]),
            None => None,
        };
        drop(sequences);
        runs = if let Some(untangled) = untangled {
            memory::collect(untangled)?
        } else {
            runs.into_iter().for_each(|runs| runs.dissolve(&mut marks));
            Runs::of_loose::<P, T>(task, view, &mut marks, scratch)?
        };
        may_give_up = false;
    }
}

/// Joins the runs where they hardly overlap, and leaves them to Quick Union where they hide each other.
fn merge<'a, P: Mergeable, T: Coord>(
    task: &Task,
    sequences: &'a [Sequence<'a, T>],
    may_give_up: bool,
) -> Result<Option<Blocks<'a, T>>> {
    let slices = match order::join::<P, T>(task, sequences, may_give_up)? {
        Joining::Done(slices) => Some(slices),
        Joining::Tangled { hide_each_other } if hide_each_other && !task.keep_ties => {
            let budget = sequences.iter().map(Sequence::len).sum::<usize>() / POINTS_PER_SLICE;
            Union::run_within::<P>(budget, Strategy::Fastest, sequences, &Recorder::counting())?
        }
        Joining::Tangled { .. } => None,
    };
    Ok(slices.map(|slices| Blocks { sequences, slices }))
}

fn sift_in_shares<P: Filterable + Followable, T: Coord>(
    task: &Task,
    view: &View<'_, T>,
    known: Option<&Chains<T>>,
    marks: &mut Marks<Vec<u64>>,
    scratch: &mut Scratch,
) -> Result<Vec<Runs>> {
    let threads = threads_for(task, Work::Sifting, view.len());
    let mut shares = memory::collect(marks.shares(threads).map(|marks| (marks, Runs::default())))?;
    if let [(marks, runs)] = &mut shares[..] {
        *runs = sift::<P, T>(task, view, known, marks, scratch)?;
    } else {
        threads::for_each(threads, &mut shares, |(marks, runs)| {
            sift::<P, T>(task, view, known, marks, &mut Scratch::on_heap()).map(|found| *runs = found)
        })?;
    }
    memory::collect(shares.into_iter().map(|(_, runs)| runs))
}

/// The pass over one share. It leaves the loose points marked.
#[inline(never)]
fn sift<P: Filterable + Followable, T: Coord>(
    task: &Task,
    view: &View<'_, T>,
    known: Option<&Chains<T>>,
    marks: &mut Marks<&mut [u64]>,
    scratch: &mut Scratch,
) -> Result<Runs> {
    let (mut filter, mut cutter) = (Filter::<P, T>::new(task, view, known)?, Cutter::new(task, view));
    let mut step = FIRST_STEP;
    while cutter.position() < marks.words.len() {
        let words = cutter.position()..marks.words.len().min(cutter.position() + step);
        filter.drop_words(marks, words.clone(), scratch)?;
        // Perfect runs go first, since dropping single points would only fray them.
        let end = cutter.take_runs::<P>(marks, words.clone())?;
        filter.drop_points(marks, words.clone());
        cutter.advance::<P>(marks, end, scratch, &mut |chains, points| filter.hear(chains, points))?;
        // After a long run another may be near, which would make most of a long step wasted work.
        step = if end > words.end { 2 } else { LONGEST_STEP.min(2 * step) };
    }
    cutter.finish::<P>(marks, scratch)
}
