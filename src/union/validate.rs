//! Checks in linear time that each part is what its solver would list.

use crate::chain::{Listing, Shape, unusable};
use crate::error::{Error, Result};
use crate::geometry::{Comparer, Coord, LEFT, RIGHT, Silent, View};

/// A position in a part, and what is wrong there.
type Fault = (usize, &'static str);

pub fn validate<P: Shape, T: Coord>(listing: Listing, parts: &[View<'_, T>]) -> Result<()> {
    for (number, part) in parts.iter().enumerate() {
        if let Some(item) = (0..part.len()).map(|index| part.item(index)).find(|item| !P::accepts(item.point))
        {
            return Err(unusable(item, Some(number)));
        }
    }
    for (number, part) in parts.iter().enumerate() {
        let fault = match listing {
            Listing::Front { minimize } => front_fault(part, minimize[0]),
            _ if listing.is_ring() => ring_order_fault(part).or_else(|| turn_fault(listing, part)),
            _ => chain_order_fault(part).or_else(|| turn_fault(listing, part)),
        };
        if let Some((position, cause)) = fault {
            return Err(Error::Sequence { part: number, position, cause });
        }
    }
    Ok(())
}

fn front_fault<T: Coord>(part: &View<'_, T>, minimizes_x: bool) -> Option<Fault> {
    (1..part.len()).find_map(|at| {
        let (left, right) =
            if minimizes_x { (part.get(at), part.get(at - 1)) } else { (part.get(at - 1), part.get(at)) };
        if left.x >= right.x {
            Some((at, "x does not rise"))
        } else {
            (left.y <= right.y).then_some((at, "the point dominates the one before, or is dominated by it"))
        }
    })
}

fn chain_order_fault<T: Coord>(part: &View<'_, T>) -> Option<Fault> {
    (1..part.len()).find(|&at| part.get(at - 1).x >= part.get(at).x).map(|at| (at, "x does not rise"))
}

/// A ring rises from its first point and then falls back to it, so it goes round once.
fn ring_order_fault<T: Coord>(part: &View<'_, T>) -> Option<Fault> {
    let order = |at: usize| Silent.order(part.get(at - 1), part.get(at));
    let falling = (1..part.len()).find(|&at| !order(at).is_lt()).unwrap_or(part.len());
    (falling..part.len()).find_map(|at| match Silent.order(part.get(0), part.get(at)) {
        _ if order(at).is_eq() => Some((at, "the point repeats the one before")),
        std::cmp::Ordering::Equal => Some((at, "the first point comes again, but a ring must not be closed")),
        std::cmp::Ordering::Greater => {
            Some((at, "the point is less than the first, but a ring starts at its least (x, y)"))
        }
        std::cmp::Ordering::Less => order(at).is_lt().then_some((at, "the ring turns back a second time")),
    })
}

fn turn_fault<T: Coord>(listing: Listing, part: &View<'_, T>) -> Option<Fault> {
    let len = part.len();
    let bend = if listing.is_backwards() { LEFT } else { RIGHT };
    let corners = if listing.is_ring() && len > 2 { 0..len } else { 1..len.saturating_sub(1) };
    corners.into_iter().find_map(|at| {
        let (before, after) = (at.checked_sub(1).unwrap_or(len - 1), if at + 1 < len { at + 1 } else { 0 });
        match Silent.turn(part.get(before), part.get(at), part.get(after)) {
            std::cmp::Ordering::Equal => Some((at, "the point is collinear with its neighbours")),
            turn => (turn != bend).then_some((at, "the outline turns the wrong way")),
        }
    })
}
