//! All the points of a set in descending order, without a sort where they have that order already.

use super::{Criteria, Sorter, deal};
use crate::auto::marks::Marks;
use crate::chain::{Shape, Task};
use crate::error::Result;
use crate::geometry::{Comparer, Coord, Item, Silent, View};
use crate::simd::MOST_IN_COLUMNS;
use crate::system::memory;
use crate::system::scratch::Scratch;

/// Visits each point that takes part, by descending x and then y. If the input is sorted by y, the points
/// are transposed first.
pub fn for_each_descending<P: Shape, T: Coord>(
    task: &Task,
    view: &View<'_, T>,
    mut visit: impl FnMut(Item<T>) -> Result<()>,
) -> Result<()> {
    visit_descending::<P, T>(task, view, &mut visit)
}

#[inline(never)]
fn visit_descending<P: Shape, T: Coord>(
    task: &Task,
    view: &View<'_, T>,
    visit: &mut dyn FnMut(Item<T>) -> Result<()>,
) -> Result<()> {
    for view in [*view, view.transposed()] {
        if let Some(rises) = direction(&view) {
            return in_given_order::<P, T>(task, &view, rises, visit);
        }
    }
    let room = view.len().min(MOST_IN_COLUMNS);
    let (scratch, mut xs, mut ys) =
        (&mut Scratch::new() as &mut Scratch, memory::with_capacity(room)?, memory::with_capacity(room)?);
    let mut in_order = |items: &[Item<T>]| {
        let Some(origin) = items.first().map(|item| item.point.exact_origin()) else { return Ok(()) };
        xs.clear();
        ys.clear();
        xs.extend(items.iter().map(|item| item.point.x.minus(origin.x)));
        ys.extend(items.iter().map(|item| item.point.y.minus(origin.y)));
        let criteria = match xs.iter().chain(&ys).all(|&offset| T::is_exact(offset)) {
            true => Criteria { columns: &[&xs, &ys], ties: None },
            false => {
                Criteria { columns: &[&xs], ties: Some(&|a, b| Silent.order_items(&items[a], &items[b])) }
            }
        };
        let mut sorter = Sorter::new(scratch.words(Sorter::words_for(items.len()))?);
        let order = sorter.order(task.level, criteria);
        order.iter().rev().try_for_each(|&at| visit(items[at as usize]))
    };
    if view.len() <= MOST_IN_COLUMNS {
        let mut items = memory::with_capacity(view.len())?;
        for item in (0..view.len()).map(|index| view.item(index)) {
            items.extend(task.admits::<P, T>(item)?.then_some(item));
        }
        return in_order(&items);
    }
    let mut dealt = deal::<P, T>(task, view, &mut Marks::all(view)?, 1)?;
    dealt.buckets()?.iter_mut().rev().try_for_each(|bucket| bucket.for_each_piece::<P>(task, &mut in_order))
}

/// Whether x never falls, or else never rises. `None` if it does both, or if a point has a NaN.
fn direction<T: Coord>(view: &View<'_, T>) -> Option<bool> {
    let last = view.len().checked_sub(1)?;
    let (mut before, rises) = (view.get(0).x, view.get(0).x <= view.get(last).x);
    let keeps_on = |index| {
        let point = view.item(index).point;
        let before = std::mem::replace(&mut before, point.x);
        !point.has_nan() && if rises { before <= point.x } else { before >= point.x }
    };
    (0..=last).all(keeps_on).then_some(rises)
}

/// Only points that share an x are sorted.
fn in_given_order<P: Shape, T: Coord>(
    task: &Task,
    view: &View<'_, T>,
    rises: bool,
    visit: &mut dyn FnMut(Item<T>) -> Result<()>,
) -> Result<()> {
    let item = |step: usize| view.item(if rises { view.len() - 1 - step } else { step });
    let (mut start, mut column) = (0, Vec::new());
    while start < view.len() {
        let first = item(start);
        task.admits::<P, T>(first)?;
        let end =
            (start + 1..view.len()).find(|&step| item(step).point.x != first.point.x).unwrap_or(view.len());
        if end == start + 1 {
            visit(first)?;
        } else {
            if column.capacity() < end - start {
                drop(std::mem::take(&mut column));
                column = memory::with_capacity(end - start)?;
            }
            column.extend((start..end).map(item));
            column.sort_unstable_by(|a, b| Silent.compare(b.point.y, a.point.y));
            column.drain(..).try_for_each(&mut *visit)?;
        }
        start = end;
    }
    Ok(())
}
