//! For 64-bit integers too far apart for lanes of `f64` to hold them exactly. Rounded, they still give the
//! rough order. The columns then carry their bits for a plain scan.

use super::{NOWHERE, Solved};
use crate::auto::sort::{Criteria, Sorter};
use crate::chain::{LOWER, Shape, Task, UPPER};
use crate::geometry::{Comparer, Coord, Item, LEFT, Point, RIGHT, Silent, View};
use crate::simd::{Columns, Room, Simd};

/// The columns hold points of the view, rounded.
#[inline(never)]
pub fn solve<'s, P: Shape, T: Coord, S: Simd>(
    task: &Task,
    view: &View<'_, T>,
    mut lower: Columns<'s, S>,
    mut room: Room<'s>,
    mut sorter: Sorter<'_>,
) -> Solved<'s> {
    let ((xs, _, tags), mut upper) = (lower.slices(), room.take(lower.simd(), lower.len(), NOWHERE));
    let (item, is_in_order) = (|at: usize| view.item(tags[at] as usize), xs.is_sorted_by(|a, b| a < b));
    upper.refill(0, |tail| {
        if is_in_order {
            (0..tags.len()).for_each(|at| tail.push(packed(item(at))));
        } else {
            let criteria = Criteria { columns: &[xs], ties: Some(&|a, b| task.order(&item(a), &item(b))) };
            sorter.order(task.level, criteria).iter().for_each(|&at| tail.push(packed(item(at as usize))));
        }
    });
    if P::TWO_SIDED {
        split::<T, S>(&mut upper, &mut lower);
    }
    let chains = [(UPPER, upper), (LOWER, lower)]
        .map(|(side, sorted)| if task.wants(side) { scan::<P, T, S>(task, sorted) } else { &[] });
    Solved { chains, is_in_order }
}

/// Leaves the sorted points that are not below the line between their ends, and gives the `lower` chain those not above.
fn split<T: Coord, S: Simd>(upper: &mut Columns<'_, S>, lower: &mut Columns<'_, S>) {
    let ([first, last], mut len) = ([0, upper.len() - 1].map(|at| unpacked::<T>(upper.item(at)).point), 0);
    lower.refill(0, |tail| {
        for at in 0..upper.len() {
            let item = unpacked::<T>(upper.item(at));
            let turn = Silent.turn(first, item.point, last);
            upper.set(len, packed(item));
            len += usize::from(turn != LEFT);
            if turn != RIGHT {
                tail.push(packed(item.rotated()));
            }
        }
    });
    upper.truncate(len);
    lower.reverse();
}

#[inline(never)]
fn scan<'s, P: Shape, T: Coord, S: Simd>(task: &Task, mut sorted: Columns<'s, S>) -> &'s [u64] {
    let mut len = 0usize;
    for next in 0..sorted.len() {
        let mut item = unpacked::<T>(sorted.item(next));
        let below =
            |len: usize, depth: usize| len.checked_sub(depth).map(|at| unpacked::<T>(sorted.item(at)));
        if let Some(copy) = below(len, 1).filter(|top| top.point == item.point && !task.keeps_copies()) {
            (item.index, len) = (item.index.min(copy.index), len - 1);
        }
        while let Some(top) = below(len, 1)
            && P::hides(below(len, 2).map(|before| before.point), top.point, item.point, task.keep_ties)
        {
            len -= 1;
        }
        sorted.set(len, packed(item));
        len += 1;
    }
    &sorted.into_tags()[..len]
}

fn packed<T: Coord>(Item { point, index }: Item<T>) -> Item<f64> {
    Item {
        point: Point { x: f64::from_bits(point.x.to_bits()), y: f64::from_bits(point.y.to_bits()) },
        index,
    }
}

fn unpacked<T: Coord>(Item { point, index }: Item<f64>) -> Item<T> {
    Item { point: Point { x: T::from_bits(point.x.to_bits()), y: T::from_bits(point.y.to_bits()) }, index }
}
