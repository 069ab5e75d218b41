//! The methods that a caller can name, as short drivers over the shared parts.

use super::runs::{Pairing, RunFinder, stack_runs};
use super::stack::{self, ChainStack, Stacks};
use super::textbook::{sort_and_scan, sort_items};
use crate::chain::{Chains, Destination, LOWER, Placement, Task, UPPER, framed, locate};
use crate::error::{Error, Result};
use crate::geometry::{Comparer, Coord, Item, View};
use crate::system::memory::{self, Grow};
use crate::union::{Mergeable, Recorder};

/// An algorithm. All give the same answer, index for index.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// The fastest: vector code that profits from both order and structure.
    #[default]
    Auto,
    /// Barbay and Ochoa's: cuts the input into runs and merges them by Quick Union.
    Synergistic,
    /// Profits from order alone: merges runs two by two.
    Order,
    /// Profits from structure alone: Kirkpatrick and Seidel's, with Afshani, Barbay and Chan's pruning.
    Structure,
    /// A comparison sort and one scan.
    Sort,
    /// Only for merging fronts: one sweep, with the parts in a heap.
    LeftToRight,
}

/// The steps of the adaptive methods that differ between hulls and fronts. Each takes acceptable items
/// in input order, and at least one.
pub trait Adaptive: Mergeable {
    type Runs<T: Coord>: RunFinder<T>;

    /// Leaves one chain on each wanted stack, by linear merges of two at a time.
    fn by_order<T: Coord>(comparer: &impl Comparer, task: &Task, items: &[Item<T>]) -> Result<Stacks<T>>;

    /// Appends the upper chain, dividing at medians and pruning. May overwrite `items`, of which no two
    /// neighbours are equal.
    fn by_structure<T: Coord>(
        comparer: &impl Comparer,
        items: &mut [Item<T>],
        chain: &mut Vec<Item<T>>,
    ) -> Result<()>;

    /// Where each of the runs that the paper counts ends, as positions in `items`, of which no two neighbours are equal.
    fn counted_runs<T: Coord>(items: &[Item<T>]) -> Result<Vec<usize>>;
}

/// Here `Auto` stands for `Synergistic`.
#[inline(never)]
pub fn solve<P: Adaptive, T: Coord>(
    recorder: &Recorder,
    method: Method,
    task: &Task,
    view: &View<'_, T>,
    destination: Destination<'_, '_, T>,
) -> Result<()> {
    if method == Method::Sort {
        let mut buffer = memory::filled(Item::default(), view.len() + 4)?;
        let ranges = sort_and_scan::<P, T>(recorder, task, view, &mut buffer)?;
        return list(destination, task, ranges.map(|range| &buffer[range]));
    }
    let mut items = admitted::<P, T>(task, view, 0..view.len())?;
    let chains = match method {
        _ if items.is_empty() => Chains::default(),
        Method::Order => P::by_order(recorder, task, &items)?.map(ChainStack::into_items),
        Method::Structure => by_structure::<P, T>(recorder, task, &mut items)?,
        _ => {
            let stacks = stack_runs::<P, T>(recorder, task, &items, Pairing::of_short_runs::<P, T>())?;
            items = Vec::new();
            stack::quick_union::<P, T>(recorder, stacks)?
        }
    };
    drop(items);
    finish::<P, T>(recorder, task, view, 0..view.len(), chains, destination)
}

/// The points in `range` that take part.
#[inline(never)]
pub fn admitted<P: Adaptive, T: Coord>(
    task: &Task,
    view: &View<'_, T>,
    range: std::ops::Range<usize>,
) -> Result<Vec<Item<T>>> {
    let mut items = memory::with_large_capacity(range.len())?;
    for item in range.map(|index| view.item(index)) {
        if task.admits::<P, T>(item)? {
            items.try_push(item)?;
        }
    }
    Ok(items)
}

/// Merges the stacked chains of the points in `range`, and lists the result.
pub fn merge_and_list<P: Adaptive, T: Coord>(
    recorder: &Recorder,
    task: &Task,
    view: &View<'_, T>,
    range: std::ops::Range<usize>,
    stacks: Stacks<T>,
    destination: Destination<'_, '_, T>,
) -> Result<()> {
    finish::<P, T>(recorder, task, view, range, stack::quick_union::<P, T>(recorder, stacks)?, destination)
}

fn by_structure<P: Adaptive, T: Coord>(
    comparer: &impl Comparer,
    task: &Task,
    items: &mut Vec<Item<T>>,
) -> Result<Chains<T>> {
    items.dedup_by(|item, before| comparer.is_same(item.point, before.point));
    let mut chains = Chains::default();
    for side in task.sides() {
        let mut items = memory::collect(items.iter().map(|&item| framed(item, side)))?;
        P::by_structure(comparer, &mut items, &mut chains[side])?;
    }
    Ok(chains)
}

/// The adaptive methods find strict chains. Where ties are wanted, one more pass collects them.
fn finish<P: Adaptive, T: Coord>(
    comparer: &impl Comparer,
    task: &Task,
    view: &View<'_, T>,
    range: std::ops::Range<usize>,
    mut chains: Chains<T>,
    destination: Destination<'_, '_, T>,
) -> Result<()> {
    for side in task.sides().filter(|_| task.keep_ties) {
        let (mut touching, mut finger) = (Vec::new(), 0);
        for item in
            range.clone().map(|index| framed(view.item(index), side)).filter(|item| !item.point.has_nan())
        {
            match locate::<P, T>(comparer, &chains[side], &mut finger, item.point) {
                Placement::Hidden => {}
                Placement::OnEdge | Placement::Copy => touching.try_push(item)?,
                Placement::Exposed => return Err(Error::BrokenPromise),
            }
        }
        sort_items(comparer, task, &mut touching);
        let kept = P::scan(comparer, &mut touching, true);
        touching.truncate(kept.end);
        touching.drain(..kept.start);
        chains[side] = touching;
    }
    list(destination, task, [&chains[UPPER], &chains[LOWER]])
}

#[inline(never)]
fn list<T: Coord>(destination: Destination<'_, '_, T>, task: &Task, chains: [&[Item<T>]; 2]) -> Result<()> {
    destination.items(task, chains)
}
