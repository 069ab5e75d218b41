//! The adaptive methods for hulls.

use super::melkman::Melkman;
use super::{ConvexHull, bridge, simplicity};
use crate::chain::{Destination, Task};
use crate::error::Result;
use crate::geometry::{Comparer, Coord, Item, View};
use crate::methods::{Adaptive, RunFinder, Stacks, admitted, merge_and_list};
use crate::system::memory::Grow;
use crate::union::Recorder;

impl Adaptive for ConvexHull {
    type Runs<T: Coord> = Melkman<T>;

    fn by_order<T: Coord>(comparer: &impl Comparer, task: &Task, items: &[Item<T>]) -> Result<Stacks<T>> {
        let mut stacks = Stacks::default();
        halve_until_simple(comparer, task, items, &mut Melkman::default(), &mut stacks)?;
        Ok(stacks)
    }

    fn by_structure<T: Coord>(
        comparer: &impl Comparer,
        items: &mut [Item<T>],
        chain: &mut Vec<Item<T>>,
    ) -> Result<()> {
        bridge::upper_chain(comparer, items, chain)
    }

    fn counted_runs<T: Coord>(items: &[Item<T>]) -> Result<Vec<usize>> {
        let (mut ends, mut end) = (Vec::new(), 0);
        while end < items.len() {
            end += doubling_search(&items[end..])?;
            ends.try_push(end)?;
        }
        Ok(ends)
    }
}

/// One step of the Doubling Search Partition: doubles a prefix for as long as it is simple, and returns the
/// length of the last that was. One or two points always are.
fn doubling_search<T: Coord>(items: &[Item<T>]) -> Result<usize> {
    let mut len = items.len().min(2);
    while len < items.len() && simplicity::is_simple(&items[..items.len().min(2 * len)])? {
        len = items.len().min(2 * len);
    }
    Ok(len)
}

/// Levcopoulos, Lingas and Mitchell's method.
fn halve_until_simple<T: Coord>(
    comparer: &impl Comparer,
    task: &Task,
    items: &[Item<T>],
    melkman: &mut Melkman<T>,
    stacks: &mut Stacks<T>,
) -> Result<()> {
    if melkman.take_run(comparer, items)? == items.len() {
        return melkman.push_onto(comparer, task, stacks);
    }
    let (first, second) = items.split_at(items.len() / 2);
    halve_until_simple(comparer, task, first, melkman, stacks)?;
    halve_until_simple(comparer, task, second, melkman, stacks)?;
    task.sides().try_for_each(|side| stacks[side].merge_top_two::<ConvexHull>(comparer))
}

/// The hull of chains that the caller vouches are simple. The offsets have been checked.
pub fn solve_chains<T: Coord>(
    task: &Task,
    view: &View<'_, T>,
    offsets: &[usize],
    destination: Destination<'_, '_, T>,
) -> Result<()> {
    let (comparer, mut stacks, mut melkman) = (&Recorder::counting(), Stacks::default(), Melkman::default());
    for &[start, end] in offsets.array_windows() {
        let items = admitted::<ConvexHull, T>(task, view, start..end)?;
        if !items.is_empty() {
            melkman.take_on_trust(comparer, &items)?;
            melkman.push_onto(comparer, task, &mut stacks)?;
        }
    }
    merge_and_list::<ConvexHull, T>(
        comparer,
        task,
        view,
        offsets[0]..offsets[offsets.len() - 1],
        stacks,
        destination,
    )
}
