//! Merges runs that interleave finely, without dealing their points: takes the next few of each, solves
//! those in the cache, and goes on.

use super::join::by_first_point;
use super::runs::Runs;
use crate::auto::cached::{self, Divisible, Source};
use crate::chain::{LOWER, Listing, Sequence, Side, Slice, Task, Way};
use crate::collections::search::bisect;
use crate::error::Result;
use crate::geometry::{Coord, Item, View};
use crate::system::memory::{self, Grow};
use crate::system::scratch::Scratch;

const POINTS_PER_PIECE: usize = 2048;
/// Where more runs overlap, each gives so few points to a piece that dealing them all is faster.
const MOST_OVERLAPPING: usize = 64;

/// Runs with the same chain that do not overlap, unless too many of these do.
#[inline(never)]
pub fn untangle<P: Divisible, T: Coord>(
    task: &Task,
    view: &View<'_, T>,
    side: Side,
    runs: &[Sequence<'_, T>],
    scratch: &mut Scratch,
) -> Result<Option<Runs>> {
    let task = &Task { listing: if P::TWO_SIDED { Listing::Upper } else { task.listing }, ..*task };
    let item = |slice: &Slice, step: usize| runs[slice.sequence].item(slice.start + step);
    let precedes = |a: &Item<T>, b: &Item<T>| task.order(a, b).is_lt();
    let mut waiting = by_first_point(task, runs)?;
    let mut to_come = runs.iter().map(Sequence::len).sum::<usize>();
    // Ties can double the size of the runs, old and new, which leaves less room for a piece.
    let room = POINTS_PER_PIECE.min(MOST_OVERLAPPING + to_come / if task.keep_ties { 24 } else { 8 });
    let (mut open, mut piece, mut untangled) =
        (Vec::<Slice>::new(), memory::with_capacity(room)?, Runs::default());
    while to_come > 0 {
        // The piece ends where one of the open runs has given its share, or where another run begins.
        let share = room / open.len().max(1);
        let ends = open.iter().filter(|slice| slice.len() > share).map(|slice| item(slice, share));
        let end = ends.min_by(|a, b| task.order(a, b));
        if let Some((_, number)) = waiting
            .pop_if(|(first, _)| end.is_none_or(|end| precedes(first, &end)) && open.len() < MOST_OVERLAPPING)
        {
            open.try_push(Slice::whole(runs, number))?;
            continue;
        }
        piece.clear();
        let end =
            end.into_iter().chain(waiting.last().map(|(first, _)| *first)).min_by(|a, b| task.order(a, b));
        for slice in &mut open {
            let most = share.min(slice.len());
            let count = end.map_or(most, |end| bisect(0, most, |step| precedes(&item(slice, step), &end)));
            let Slice { sequence, start, end } = slice.take(Way::Right, count);
            runs[sequence].append_items(start..end, &mut piece);
        }
        open.retain(|slice| !slice.is_empty());
        if piece.is_empty() {
            return Ok(None);
        }
        to_come -= piece.len();
        let [chain, _] =
            cached::solve::<P, T>(task, &view.mirrored([side == LOWER; 2]), Source::Items(&piece), scratch)?
                .chains;
        untangled.push(side, chain, to_come)?;
    }
    Ok(Some(untangled))
}
