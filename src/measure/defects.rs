//! Where a contour leaves its hull.

use super::form::{Determinant, Form};
use super::ring::length;
use crate::collections::search::bisect;
use crate::error::Result;
use crate::geometry::{Coord, LEFT, Point, RIGHT, View, precedes};
use crate::system::memory::{self, Grow};

/// A stretch of a contour that leaves the edge between two corners of its hull. The indices are the contour's.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Defect {
    /// The corner at which the stretch starts.
    pub start: usize,
    /// The next corner in the contour's order. After the last comes the first.
    pub end: usize,
    /// The point between them that is furthest from their line, exactly. Of several, the first after `start`.
    pub deepest: usize,
    /// Its distance from that line, within 8 units in its last place.
    pub depth: f64,
}

/// Takes the hull's corners, counter-clockwise. Points with a NaN are passed over.
pub fn defects<T: Coord>(view: &View<'_, T>, mut corners: Vec<usize>) -> Result<Vec<Defect>> {
    let descents = (0..corners.len()).filter(|&at| corners[at] > corners[(at + 1) % corners.len()]).count();
    if descents > 1 && descents < corners.len() - 1 {
        corners = visits_in_turn(view, &corners)?.unwrap_or(corners);
    }
    corners.sort_unstable();
    let mut defects = Vec::new();
    for (&start, &end) in corners.iter().zip(corners.iter().cycle().skip(1)).filter(|_| corners.len() > 2) {
        let edge = [view.get(start), view.get(end)];
        let index_after = |steps: usize| {
            if start + steps < view.len() { start + steps } else { start + steps - view.len() }
        };
        // Where a contour touches or crosses itself, the two corners may have points on both sides.
        let [mut left, mut right] = [(0, edge[0]); 2];
        for steps in 1..(end + view.len() - start) % view.len() {
            let point = view.get(index_after(steps));
            let is_further =
                |(_, held): (usize, Point<T>), side| Form::cross(edge, [held, point]).sign() == side;
            match point.has_nan() {
                false if is_further(left, LEFT) => left = (steps, point),
                false if is_further(right, RIGHT) => right = (steps, point),
                _ => {}
            }
        }
        if (left.0, right.0) == (0, 0) {
            continue;
        }
        let heights = [left, right].map(|(_, point)| Form::cross(edge, [edge[0], point]));
        let order = Determinant(heights.map(|height| [height; 2])).sign().then(right.0.cmp(&left.0));
        let (steps, height) = if order.is_gt() { (left.0, heights[0]) } else { (right.0, heights[1]) };
        let depth = (height.value().abs() / length(edge)).rounded_off_zero();
        defects.try_push(Defect { start, end, deepest: index_after(steps), depth })?;
    }
    Ok(defects)
}

/// Where a contour touches itself at a corner, its first visit there may be out of turn. This follows the contour once
/// round from the corner that it visits least, and takes each next corner's next visit. `None` if one is missed under
/// both windings, as where the contour crosses itself.
#[inline(never)]
fn visits_in_turn<T: Coord>(view: &View<'_, T>, corners: &[usize]) -> Result<Option<Vec<usize>>> {
    let (len, corner) = (corners.len(), |place: usize| view.get(corners[place % corners.len()]));
    let greatest = (1..len).take_while(|&place| precedes(corner(place - 1), corner(place))).count();
    let mut visits = memory::filled(0, len)?;
    for point in (0..view.len()).map(|index| view.get(index)) {
        let outward = bisect(0, greatest, |place| precedes(corner(place), point));
        let back = bisect(greatest, len, |place| precedes(point, corner(place)));
        if let Some(place) = [outward, back].into_iter().find(|&place| corner(place) == point) {
            visits[place % len] += 1;
        }
    }
    let first = (0..len).min_by_key(|&place| visits[place]).unwrap_or(0);
    for step in [1, len - 1] {
        let mut place = first;
        visits.clear();
        for index in (corners[first]..view.len()).chain(0..corners[first]) {
            if visits.len() < len && view.get(index) == corner(place) {
                visits.push(index);
                place = (place + step) % len;
            }
        }
        if visits.len() == len {
            return Ok(Some(visits));
        }
    }
    Ok(None)
}
