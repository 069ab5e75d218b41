//! Where a contour leaves its hull.

use super::form::{Determinant, Form};
use super::ring::length;
use crate::error::Result;
use crate::geometry::{Coord, LEFT, Point, RIGHT, View};
use crate::system::memory::Grow;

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

/// Takes the hull's corners in ascending index. Points with a NaN are passed over.
pub fn defects<T: Coord>(view: &View<'_, T>, corners: &[usize]) -> Result<Vec<Defect>> {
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
