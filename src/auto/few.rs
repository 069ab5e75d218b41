//! A handful of points, for which an insertion sort and a scan are quicker than setting up anything else.

use crate::chain::{Destination, LOWER, Shape, Task, UPPER};
use crate::error::Result;
use crate::geometry::{Coord, Item, Point, Silent, View, precedes};

pub const FEW: usize = 6;

/// Solves a set of at most `FEW` points.
#[inline(never)]
pub fn solve<P: Shape, T: Coord>(
    task: &Task,
    view: &View<'_, T>,
    destination: Destination<'_, '_, T>,
) -> Result<()> {
    let ([mut upper, mut lower], mut len) = ([[Item::default(); FEW]; 2], 0);
    for item in (0..view.len()).map(|index| view.item(index)) {
        if task.admits::<P, T>(item)? {
            len += 1;
            insert(task, &mut upper[..len], item);
        }
    }
    let mut chains = [&[][..]; 2];
    if P::TWO_SIDED && task.wants(LOWER) {
        lower.iter_mut().zip(upper[..len].iter().rev()).for_each(|(slot, item)| *slot = item.rotated());
        let members = P::scan(&Silent, &mut lower[..len], task.keep_ties);
        chains[LOWER] = &lower[members];
    }
    if task.wants(UPPER) {
        let members = P::scan(&Silent, &mut upper[..len], task.keep_ties);
        chains[UPPER] = &upper[members];
    }
    destination.items(task, chains)
}

/// Gives `visit` the members among at most `FEW` items, which lie strictly between the two ends if there are any.
#[inline(always)]
pub fn scan_few<P: Shape, T: Coord>(
    task: &Task,
    items: impl Iterator<Item = Item<T>>,
    ends: Option<[Point<T>; 2]>,
    visit: impl FnOnce(&[Item<T>]),
) {
    let (mut sorted, margin) = ([Item::default(); FEW + 2], usize::from(ends.is_some()));
    let mut len = margin;
    for item in items {
        len += 1;
        insert(task, &mut sorted[margin..len], item);
    }
    if let Some([first, last]) = ends {
        (sorted[0].point, sorted[len].point) = (first, last);
    }
    let members = P::scan(&Silent, &mut sorted[..len + margin], task.keep_ties);
    visit(&sorted[members.start + margin..members.end - margin]);
}

/// Puts the item among the others, which are sorted and leave the last slot free.
#[inline(always)]
fn insert<T: Coord>(task: &Task, sorted: &mut [Item<T>], item: Item<T>) {
    let goes_before = |other: &Item<T>| {
        precedes(item.point, other.point) || task.keep_ties && task.order(&item, other).is_lt()
    };
    let mut at = sorted.len() - 1;
    while at > 0 && goes_before(&sorted[at - 1]) {
        sorted[at] = sorted[at - 1];
        at -= 1;
    }
    sorted[at] = item;
}
