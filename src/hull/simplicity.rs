//! An exact test that a chain is simple, by Shamos and Hoey's sweep, in O(n log n).
//!
//! Simple is strict: edges that are not neighbours share no point, and neighbours share only their vertex.

use crate::collections::heap;
use crate::collections::rope::Rope;
use crate::error::Result;
use crate::geometry::{Comparer, Coord, Item, LEFT, Point, Silent};
use crate::system::memory;

/// An edge, lesser end first.
type Edge<T> = [Point<T>; 2];

pub fn is_simple<T: Coord>(chain: &[Item<T>]) -> Result<bool> {
    let mut events = memory::collect(chain.iter().enumerate().map(|(index, item)| Item { index, ..*item }))?;
    heap::sort(&mut events, &|a, b| Silent.order_items(a, b).is_gt());
    if events.array_windows().any(|[a, b]| a.point == b.point) {
        return Ok(false);
    }
    // The edges that the sweep line cuts, from the bottom up.
    let mut cut = Rope::<Edge<T>>::default();
    for Item { point, index } in events {
        let side_of = |[a, b]: &Edge<T>| Silent.turn(*a, *b, point);
        let mut place = cut.partition_point(|edge| side_of(edge) == LEFT);
        while let Some(edge) = cut.get(place).filter(|edge| side_of(edge).is_eq()) {
            if edge[1] != point {
                return Ok(false);
            }
            place = cut.remove(place, 1);
        }
        let neighbours = [index.wrapping_sub(1), index + 1].map(|at| chain.get(at).map(|item| item.point));
        let mut starting =
            neighbours.map(|end| end.filter(|&end| Silent.order(point, end).is_lt()).map(|end| [point, end]));
        if let [Some(first), Some(second)] = starting {
            match Silent.turn(point, first[1], second[1]) {
                LEFT => {}
                std::cmp::Ordering::Equal => return Ok(false),
                _ => starting.reverse(),
            }
        }
        let [below, above] = cut.around(place).map(Option::<&_>::copied);
        let mut stacked = [below].into_iter().chain(starting).chain([above]).flatten().peekable();
        while let (Some(lower), Some(&upper)) = (stacked.next(), stacked.peek()) {
            if straddles(lower, upper) && straddles(upper, lower) {
                return Ok(false);
            }
        }
        for edge in starting.into_iter().flatten() {
            place = cut.insert(place, &[edge])?;
        }
    }
    Ok(true)
}

/// Whether the ends of the second edge lie strictly on both sides of the first one's line. Edges that
/// merely touch are found when the sweep reaches the vertex at which they do.
fn straddles<T: Coord>([a, b]: Edge<T>, [c, d]: Edge<T>) -> bool {
    Silent.turn(a, b, c) as i8 * (Silent.turn(a, b, d) as i8) < 0
}
