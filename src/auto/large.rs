//! A set that does not fit in the cache.
//!
//! 1. One pass drops what the structure of the set hides, and cuts the rest into runs by its order.
//! 2. The points that stay loose are sorted into further runs.
//! 3. The runs are merged. If they interleave too finely, all their points are sorted after all.

use super::cached::{self, Source};
use super::marks::Marks;
use super::order::{self, Cutter, Followable, Runs};
use super::sharing::{Work, threads_for};
use super::structure::{Filter, Filterable};
use crate::chain::{Blocks, Chains, Destination, LOWER, Task, UPPER};
use crate::error::Result;
use crate::geometry::{Coord, View};
use crate::simd::MOST_IN_COLUMNS;
use crate::system::memory::{self, Grow};
use crate::system::scratch::Scratch;
use crate::system::threads;
use crate::union::Mergeable;

/// The pass goes in steps, between which the filter learns. In words of 64 points.
const FIRST_STEP: usize = 32;
/// Each step starts the streams from memory anew.
const LONGEST_STEP: usize = 1024;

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
    if runs.is_empty() && marks.count() <= MOST_IN_COLUMNS.min(view.len() / 2) {
        let chains = cached::solve::<P, T>(task, view, Source::Marked(marks.whole()), scratch)?;
        return destination.picked(task, view, chains);
    }
    loop {
        let (ordered, may_give_up) = (runs.len(), !runs.is_empty());
        runs.try_extend(Runs::of_loose::<P, T>(task, view, &mut marks, scratch)?)?;
        let of_side = |side| memory::collect(runs.iter().flat_map(|runs| runs.sequences(view, side)));
        let sequences = [of_side(UPPER)?, of_side(LOWER)?];
        if let Some(upper) = order::merge::<P, T>(task, &sequences[UPPER], may_give_up)?
            && let Some(lower) = order::merge::<P, T>(task, &sequences[LOWER], may_give_up)?
        {
            let chain = |side: usize, slices| Blocks { sequences: &sequences[side], slices };
            return destination.blocks(task, &[chain(UPPER, upper), chain(LOWER, lower)]);
        }
        drop(sequences);
        runs.truncate(ordered);
        runs.drain(..).for_each(|runs| runs.dissolve(&mut marks));
    }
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
            sift::<P, T>(task, view, known, marks, &mut Scratch::new()).map(|found| *runs = found)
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
        filter.drop_hidden(marks, words.clone(), !cutter.is_following(), scratch)?;
        cutter.advance::<P>(marks, words.end, scratch, &mut |chain, points| filter.hear(chain, points))?;
        // After a long run another may be near, which would make most of a long step wasted work.
        step = if cutter.position() > words.end { 2 } else { LONGEST_STEP.min(2 * step) };
    }
    cutter.finish::<P>(marks, scratch)
}
