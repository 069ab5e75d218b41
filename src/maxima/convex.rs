//! The efficient frontier: those members of a front that are corners of its hull.

use crate::chain::{Task, unusable};
use crate::collections::search::gallop;
use crate::error::Result;
use crate::geometry::{Comparer, Coord, LEFT, RIGHT, Silent, View};

/// Moves the frontier to the start of a listed front, with the copies of its points, and returns its length.
pub fn keep_convex<T: Coord>(task: &Task, view: &View<'_, T>, front: &mut [usize]) -> Result<usize> {
    let ends = [front.first(), front.last()].map(|end| end.map(|&index| view.get(index)));
    // Only the ends of a front can be infinite.
    if ends.into_iter().flatten().any(|end| !end.is_finite()) {
        let infinite = front.iter().filter(|&&index| !view.get(index).is_finite()).min();
        return Err(unusable(view.item(*infinite.expect("an infinite end")), None));
    }
    let (convex, mut len) = (if task.listing.is_backwards() { LEFT } else { RIGHT }, 0);
    for next in 0..front.len() {
        let point = view.get(front[next]);
        while len > 0 && view.get(front[len - 1]) != point {
            // Copies stand together, and go together.
            let top = view.get(front[len - 1]);
            let start = len - gallop(len, |back| view.get(front[len - 1 - back]) == top);
            if start == 0 || Silent.turn(view.get(front[start - 1]), top, point) == convex {
                break;
            }
            len = start;
        }
        front[len] = front[next];
        len += 1;
    }
    Ok(len)
}
