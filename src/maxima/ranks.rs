//! Non-dominated sorting.

use super::Maxima;
use crate::auto::sort::BucketSorter;
use crate::chain::Task;
use crate::error::Result;
use crate::geometry::{Coord, View};
use crate::system::memory::{self, Grow};

/// From the right, each point joins the first front that has nothing as high. A skipped one gets `usize::MAX`.
pub fn ranks<T: Coord>(task: &Task, view: &View<'_, T>, ranks: &mut [usize]) -> Result<()> {
    let (mut items, mut len) = (memory::zeroed(view.len())?, 0);
    for item in (0..view.len()).map(|index| view.item(index)) {
        if task.admits::<Maxima, T>(item)? {
            items[len] = item;
            len += 1;
        } else {
            ranks[item.index] = usize::MAX;
        }
    }
    BucketSorter::new(len)?.sort(&mut items[..len]);
    // The greatest height in each front so far. It never rises from one front to the next.
    let mut heights: Vec<T> = Vec::new();
    for copies in items[..len].chunk_by(|a, b| a.point == b.point).rev() {
        let height = copies[0].point.y;
        let rank = heights.partition_point(|&highest| highest >= height);
        match heights.get_mut(rank) {
            Some(highest) => *highest = height,
            None => heights.try_push(height)?,
        }
        copies.iter().for_each(|copy| ranks[copy.index] = rank);
    }
    Ok(())
}
