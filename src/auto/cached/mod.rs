//! Solves points that fit in the cache. Every path for more than 32 points ends here.
//!
//! 1. `load` copies them to columns.
//! 2. If they are a cloud, `prune` drops most of it at once.
//! 3. For a hull, `split` gives each chain the points on its side.
//! 4. `peel` leaves each group's chain, and sorts only what is still out of order.

mod load;
mod peel;
mod prune;
mod reorder;
mod split;
mod wide;

pub use load::Source;
pub use peel::{Peelable, Round, copies};
pub use prune::{PROBES, Prunable, best_by, is_cloud, leaps};

use super::sort::Sorter;
use crate::chain::{LOWER, Task, UPPER};
use crate::error::Result;
use crate::geometry::{Coord, ScalarType, View};
use crate::simd::*;
use crate::system::scratch::Scratch;
use peel::Peeler;
use split::Split;

#[derive(Default)]
pub struct Solved<'a> {
    /// As indices into the view.
    pub chains: [&'a [u64]; 2],
    /// Whether their points had to be put in order.
    pub was_reordered: bool,
}

/// Whether so many marked points of a large set are solved in one go. Their columns must stay small beside the set.
pub fn takes_marked<T: Coord>(view: &View<'_, T>, count: usize) -> bool {
    count <= MOST_IN_COLUMNS.min(view.len() / 2)
}

/// Takes at most `MOST_IN_COLUMNS` points.
#[inline(never)]
pub fn solve<'s, P: Peelable, T: Coord>(
    task: &Task,
    view: &View<'_, T>,
    source: Source<'_, T>,
    scratch: &'s mut Scratch,
) -> Result<Solved<'s>> {
    dispatch!(task.level, simd => {
        let count = source.count(view);
        let each = words_for_columns(count);
        let (words, for_sorting) = scratch.words(2 * each + Sorter::words_for(count))?.split_at_mut(2 * each);
        let (first, second) = words.split_at_mut(each);
        let (mut points, spare, sorter) = (Columns::new(simd, first), Columns::new(simd, second), Sorter::new(for_sorting));
        load::load::<P, T, _>(task, view, source, &mut points)?;
        if points.len() == 0 {
            return Ok(Solved::default());
        }
        if T::SCALAR == ScalarType::I64 && !points.bounds().is_exact::<T>() {
            let chains = wide::solve::<P, T, _>(task, view, source, [points, spare], sorter);
            return Ok(Solved { chains, was_reordered: true });
        }
        prune::prune::<P, _>(&mut points);
        let mut peeler = Peeler::new(simd, task, sorter);
        let chains = if P::TWO_SIDED {
            solve_both_sides::<P, _>(&mut peeler, [points, spare])
        } else {
            [peeler.chain::<P>([points, spare]), &[]]
        };
        Ok(Solved { chains, was_reordered: peeler.has_reordered() })
    })
}

#[inline(never)]
fn solve_both_sides<'s, P: Peelable, S: Simd>(
    peeler: &mut Peeler<'_, S>,
    [points, spare]: [Columns<'s, S>; 2],
) -> [&'s [u64]; 2] {
    let (simd, task) = (peeler.simd, peeler.task);
    vectorized!(simd, {
        let Split { groups: [upper, lower], is_one_point, is_one_line } =
            split::split(simd, task, points, spare);
        if is_one_line {
            return peeler.both_ways::<P>(upper);
        }
        let mut chains = [&[][..]; 2];
        for (side, group) in [(UPPER, upper), (LOWER, lower)] {
            if task.wants(side) {
                let chain = peeler.chain::<P>(group);
                chains[side] = &chain[usize::from(is_one_point)..];
            }
        }
        chains
    })
}
