//! The default method: the paper's idea, structure and order together, with the constants paid down.
//!
//! 1. A set that fits in the cache is pruned directly; a small one on the stack.
//! 2. A larger one is sifted in one pass, which drops what is hidden and finds the long runs.
//! 3. What remains unordered is sorted and scanned.
//! 4. Quick Union merges that with the runs.

mod batch;
mod kernels;
mod order;
mod small;
pub mod sort;
mod structure;

pub use batch::solve as solve_batch;
pub use kernels::Kernels;
pub use small::SmallSet;
pub use structure::{Sieve, Slabs, for_each_survivor, slab_at, slabs_at};

use crate::auto::sort::Pieces;
use crate::chain::{Blocks, LOWER, Sequence, Side, Task, UPPER, Writer};
use crate::error::Result;
use crate::geometry::{Coord, Item, Silent, View};
use crate::methods::{self, Adaptive, Method};
use crate::system::memory::{self, Grow};
use crate::system::threads;
use crate::union::{Strategy, Union};
use order::Run;
use small::solve_small_sets;
use structure::{Room, Sifted, prune};

/// Sets of up to this many points need no allocation.
const ON_STACK: usize = 64;
/// Beyond this, a sample and a table pay for themselves.
pub const MOST_PRUNED: usize = 2048;
/// A thread starts in about the time that it takes to sift 100,000 points.
const LEAST_SHARE: usize = 1 << 18;
/// Quick Union spends on one slice what sorting spends on this many points. Runs that interleave more
/// finely than that are sorted after all.
const POINTS_PER_SLICE: usize = 12;

pub trait Problem: Kernels + Adaptive {}

impl<P: Kernels + Adaptive> Problem for P {}

/// Solves one set.
pub fn solve<P: Problem, T: Coord>(
    method: Method,
    task: &Task,
    view: &View<'_, T>,
    sieve: &mut Sieve<T>,
    writer: Writer<'_, '_>,
) -> Result<()> {
    if method != Method::Auto {
        return methods::solve::<P, T>(&Silent, method, task, view, writer);
    }
    if view.len() > ON_STACK || writer.base > 0 {
        return solve_with::<P, T>(task, view, sieve, writer);
    }
    if solve_small_sets::<P, T>(task, view, &[0, view.len()], &mut [0], writer.output)? == 1 {
        return Ok(());
    }
    const NEEDS: (usize, usize) = Room::<f64>::needs(ON_STACK);
    let room = Room { columns: &mut [0.0; NEEDS.0], chains: &mut [Item::default(); NEEDS.1] };
    let [upper, lower] = prune::<P, T>(task, view, room)?;
    writer.items(task, [upper, lower])
}

/// Solves one set in working memory that may have served others.
#[inline]
pub fn solve_with<P: Problem, T: Coord>(
    task: &Task,
    view: &View<'_, T>,
    sieve: &mut Sieve<T>,
    writer: Writer<'_, '_>,
) -> Result<()> {
    if view.len() > MOST_PRUNED {
        return solve_large::<P, T>(task, view, sieve, writer);
    }
    let [upper, lower] = prune::<P, T>(task, view, sieve.room(view.len())?)?;
    writer.items(task, [upper, lower])
}

#[inline(never)]
fn solve_large<P: Problem, T: Coord>(
    task: &Task,
    view: &View<'_, T>,
    sieve: &mut Sieve<T>,
    writer: Writer<'_, '_>,
) -> Result<()> {
    let shares = threads::worth_starting(task.threads, view.len(), LEAST_SHARE);
    if shares > 1 {
        return finish::<P, T>(task, view, &mut sift_in_shares::<P, T>(task, view, shares)?, true, writer);
    }
    sieve.sift::<P>(task, view, 0..view.len())?;
    if sieve.sifted.runs.is_empty() && sieve.sifted.unordered.marks.is_empty() {
        return writer.items(task, sieve.solve_candidates::<P>(task)?);
    }
    // The rest of the sieve is freed before the sort takes its memory.
    let mut sifted = std::mem::take(sieve).sifted;
    finish::<P, T>(task, view, &mut sifted, true, writer)
}

fn sift_in_shares<P: Problem, T: Coord>(task: &Task, view: &View<'_, T>, count: usize) -> Result<Sifted<T>> {
    let bound = |share: usize| view.len().min(share * view.len().div_ceil(count));
    let mut shares =
        memory::collect((0..count).map(|share| (bound(share)..bound(share + 1), Sieve::default())))?;
    threads::for_each(count, &mut shares, |(range, sieve)| sieve.sift::<P>(task, view, range.clone()))?;
    let mut all = Sifted::default();
    for (_, Sieve { sifted, .. }) in shares {
        all.runs.try_extend(sifted.runs)?;
        all.unordered.items.try_extend(sifted.unordered.items)?;
        all.unordered.marks.try_extend(sifted.unordered.marks)?;
    }
    Ok(all)
}

/// Solves the unordered points and merges them with the runs. If that merge runs over its budget, it
/// starts again with no hope of order.
fn finish<P: Problem, T: Coord>(
    task: &Task,
    view: &View<'_, T>,
    sifted: &mut Sifted<T>,
    expects_order: bool,
    writer: Writer<'_, '_>,
) -> Result<()> {
    let by_stretches =
        expects_order && !P::TWO_SIDED && !task.keep_ties && sifted.unordered.is_roughly_ordered(view);
    let pieces = if by_stretches {
        sifted.unordered.solve_by_stretches::<P>(task, view)
    } else {
        sifted.unordered.solve::<P>(task, view)
    }?;
    if sifted.runs.is_empty() && task.sides().all(|side| pieces.of(side).count() <= 1) {
        return writer.items(task, [UPPER, LOWER].map(|side| pieces.of(side).next().unwrap_or_default()));
    }
    let sequences =
        [sequences(view, &pieces, &sifted.runs, UPPER)?, sequences(view, &pieces, &sifted.runs, LOWER)?];
    let points = sifted.unordered.len() + sifted.runs.iter().map(|run| run.range.len()).sum::<usize>();
    let merge = |side: Side| {
        let sequences = &sequences[side][..];
        let budget = if sifted.runs.is_empty() && !by_stretches {
            usize::MAX
        } else {
            256 + points / POINTS_PER_SLICE
        };
        let slices = Union::run_within::<P>(budget, Strategy::Fastest, sequences, &Silent)?;
        Result::<_>::Ok(slices.map(|slices| Blocks { sequences, slices }))
    };
    if let Some(upper) = merge(UPPER)?
        && let Some(lower) = merge(LOWER)?
    {
        return writer.blocks(task, &[upper, lower]);
    }
    drop(sequences);
    drop(pieces);
    for run in std::mem::take(&mut sifted.runs) {
        sifted.unordered.mark(run.range)?;
    }
    finish::<P, T>(task, view, sifted, false, writer)
}

fn sequences<'a, T: Coord>(
    view: &View<'a, T>,
    pieces: &'a Pieces<T>,
    runs: &[Run],
    side: Side,
) -> Result<Vec<Sequence<'a, T>>> {
    let runs = runs.iter().filter(|run| run.side == side).map(|run| run.sequence(view));
    memory::collect(pieces.of(side).map(Sequence::of).chain(runs))
}
