//! The adaptive methods for hulls.

use super::melkman::Melkman;
use super::{ConvexHull, bridge, simplicity};
use crate::chain::{Destination, Task};
use crate::error::Result;
use crate::geometry::{Comparer, Coord, Item, View};
use crate::methods::{Adaptive, Stacks, distinct_neighbours, merge_and_list};
use crate::system::memory::Grow;
use crate::union::Recorder;

impl Adaptive for ConvexHull {
    fn runs<T: Coord>(comparer: &impl Comparer, task: &Task, mut items: &[Item<T>]) -> Result<Stacks<T>> {
        let (mut stacks, mut accepted, mut trial) =
            (Stacks::default(), Melkman::default(), Melkman::default());
        while !items.is_empty() {
            let len = doubling_search(items, |prefix| {
                let passes = trial.solve_and_test(comparer, task, prefix)?;
                if passes {
                    std::mem::swap(&mut accepted, &mut trial);
                }
                Ok(passes)
            })?;
            accepted.push_onto(task, &mut stacks)?;
            items = &items[len..];
        }
        Ok(stacks)
    }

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
            end += doubling_search(&items[end..], simplicity::is_simple)?;
            ends.try_push(end)?;
        }
        Ok(ends)
    }
}

/// One step of the Doubling Search Partition: doubles a prefix for as long as it passes, and returns the
/// length of the last that did. One or two points always do.
fn doubling_search<T>(
    items: &[Item<T>],
    mut passes: impl FnMut(&[Item<T>]) -> Result<bool>,
) -> Result<usize> {
    let mut len = 0;
    while len < items.len() {
        let longer = (2 * len).max(2).min(items.len());
        if !passes(&items[..longer])? {
            break;
        }
        len = longer;
    }
    assert!(len > 0);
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
    if melkman.solve_and_test(comparer, task, items)? {
        return melkman.push_onto(task, stacks);
    }
    assert!(items.len() > 2);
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
        let items = distinct_neighbours::<ConvexHull, T>(comparer, task, view, start..end)?;
        if !items.is_empty() {
            melkman.solve(comparer, &items)?;
            melkman.push_onto(task, &mut stacks)?;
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
