//! Non-dominated sorting.

use super::Maxima;
use crate::auto::sort::for_each_descending;
use crate::chain::Task;
use crate::collections::search::bisect_unpredictably;
use crate::error::Result;
use crate::geometry::{Coord, Item, View};
use crate::system::memory;

/// A skipped point gets `usize::MAX`.
pub fn ranks<T: Coord>(task: &Task, view: &View<'_, T>, ranks: &mut [usize]) -> Result<()> {
    if task.skip_nan {
        ranks.fill(usize::MAX);
    }
    for_each_ranked(task, view, |item, rank| {
        ranks[item.index] = rank;
        Ok(())
    })
}

/// Visits the points as `for_each_descending` does, with their ranks. From the right, each point joins the first
/// front that has nothing as high.
#[inline(always)]
pub fn for_each_ranked<T: Coord>(
    task: &Task,
    view: &View<'_, T>,
    mut visit: impl FnMut(Item<T>, usize) -> Result<()>,
) -> Result<()> {
    // The greatest height in each front so far. It never rises from one front to the next.
    let (mut heights, mut last, mut rank) = (memory::with_capacity::<T>(view.len())?, None, 0);
    for_each_descending::<Maxima, T>(
        task,
        view,
        #[inline(always)]
        |item| {
            if last.replace(item.point) != Some(item.point) {
                rank = bisect_unpredictably(heights.len(), |front| heights[front] >= item.point.y);
                match heights.get_mut(rank) {
                    Some(highest) => *highest = item.point.y,
                    None => heights.push(item.point.y),
                }
            }
            visit(item, rank)
        },
    )
}
