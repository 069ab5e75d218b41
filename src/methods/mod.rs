//! The methods that a caller can name, as short drivers over the shared parts. All but the default can
//! have their comparisons counted.

mod stack;

pub use stack::{ChainStack, Stacks};

use crate::chain::{LOWER, Standing, Task, UPPER, Writer, framed, locate};
use crate::error::{Error, Result};
use crate::geometry::{Coord, Item, Judge, View};
use crate::pipeline::Problem;
use crate::sort;
use crate::system::memory::{self, Grow};
use crate::union::Recorder;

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

/// Both chains of a result, of which those not wanted are empty.
pub type Chains<T> = [Vec<Item<T>>; 2];

/// The steps of the adaptive methods that differ between hulls and fronts. Each takes acceptable items
/// in input order, at least one, and no two neighbours equal.
pub trait Adaptive: Problem {
    /// Cuts the items into runs in linear time, and gives each run's chains.
    fn runs<T: Coord>(judge: &impl Judge, task: &Task, items: &[Item<T>]) -> Result<Stacks<T>>;

    /// Leaves one chain on each wanted stack, by linear merges of two at a time.
    fn by_order<T: Coord>(judge: &impl Judge, task: &Task, items: &[Item<T>]) -> Result<Stacks<T>>;

    /// Appends the upper chain, dividing at medians and pruning. May overwrite `items`.
    fn by_structure<T: Coord>(
        judge: &impl Judge,
        items: &mut [Item<T>],
        chain: &mut Vec<Item<T>>,
    ) -> Result<()>;

    /// Where each of the runs that the paper counts ends, as positions in `items`.
    fn counted_runs<T: Coord>(items: &[Item<T>]) -> Result<Vec<usize>>;
}

/// Returns the number of comparisons, which is always kept: a second copy of these methods that did not
/// count would add a tenth to the library's size. Here `Auto` stands for `Synergistic`.
#[inline(never)]
pub fn solve_by_comparisons<P: Adaptive, T: Coord>(
    method: Method,
    task: &Task,
    view: &View<'_, T>,
    writer: Writer<'_, '_>,
) -> Result<u64> {
    let counter = Recorder::counting();
    solve::<P, T>(&counter, method, task, view, writer).map(|()| counter.comparisons.get())
}

fn solve<P: Adaptive, T: Coord>(
    notary: &Recorder,
    method: Method,
    task: &Task,
    view: &View<'_, T>,
    writer: Writer<'_, '_>,
) -> Result<()> {
    if method == Method::Sort {
        let mut buffer = memory::filled(Item::default(), view.len() + 4)?;
        let ranges = sort::sort_and_scan::<P, T>(notary, task, view, &mut buffer)?;
        return writer.items(task, ranges.map(|range| &buffer[range]));
    }
    let items = distinct_neighbours::<P, T>(notary, task, view, 0..view.len())?;
    let chains = match method {
        _ if items.is_empty() => Chains::default(),
        Method::Order => P::by_order(notary, task, &items)?.map(ChainStack::into_items),
        Method::Structure => by_structure::<P, T>(notary, task, &items)?,
        _ => stack::quick_union::<P, T>(notary, P::runs(notary, task, &items)?)?,
    };
    drop(items);
    finish::<P, T>(notary, task, view, 0..view.len(), chains, writer)
}

/// The acceptable points in `range`, without those that repeat the one before.
pub fn distinct_neighbours<P: Adaptive, T: Coord>(
    judge: &impl Judge,
    task: &Task,
    view: &View<'_, T>,
    range: std::ops::Range<usize>,
) -> Result<Vec<Item<T>>> {
    let mut items: Vec<Item<T>> = memory::with_capacity(range.len())?;
    for item in range.map(|index| view.item(index)) {
        if task.admits::<P, T>(item)?
            && items.last().is_none_or(|last| judge.order(last.point, item.point).is_ne())
        {
            items.push(item);
        }
    }
    Ok(items)
}

/// Merges the stacked chains of the points in `range`, and lists the result.
pub fn merge_and_list<P: Adaptive, T: Coord>(
    notary: &Recorder,
    task: &Task,
    view: &View<'_, T>,
    range: std::ops::Range<usize>,
    stacks: Stacks<T>,
    writer: Writer<'_, '_>,
) -> Result<()> {
    finish::<P, T>(notary, task, view, range, stack::quick_union::<P, T>(notary, stacks)?, writer)
}

fn by_structure<P: Adaptive, T: Coord>(
    judge: &impl Judge,
    task: &Task,
    items: &[Item<T>],
) -> Result<Chains<T>> {
    let mut chains = Chains::default();
    for side in task.sides() {
        let mut items = memory::collect(items.iter().map(|&item| framed(item, side)))?;
        P::by_structure(judge, &mut items, &mut chains[side])?;
    }
    Ok(chains)
}

/// The adaptive methods find strict chains. Where ties are wanted, one more pass collects them.
fn finish<P: Adaptive, T: Coord>(
    judge: &impl Judge,
    task: &Task,
    view: &View<'_, T>,
    range: std::ops::Range<usize>,
    mut chains: Chains<T>,
    writer: Writer<'_, '_>,
) -> Result<()> {
    for side in task.sides().filter(|_| task.keep_ties) {
        let (mut touching, mut finger) = (Vec::new(), 0);
        for item in
            range.clone().map(|index| framed(view.item(index), side)).filter(|item| !item.point.has_nan())
        {
            match locate::<P, T>(judge, &chains[side], &mut finger, item.point) {
                Standing::Hidden => {}
                Standing::OnEdge | Standing::Copy => touching.try_push(item)?,
                Standing::Exposed => return Err(Error::BrokenPromise),
            }
        }
        sort::by_comparison(judge, &mut touching);
        let kept = P::scan(judge, &mut touching, true);
        touching.truncate(kept.end);
        touching.drain(..kept.start);
        chains[side] = touching;
    }
    writer.items(task, [&chains[UPPER], &chains[LOWER]])
}
