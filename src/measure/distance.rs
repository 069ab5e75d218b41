//! The distance from a point to a hull, in three steps: which chain is nearest, which of its edges, and how far.

use super::form::{Form, Segment};
use super::real::Real;
use crate::chain::{LOWER, Side, UPPER};
use crate::geometry::{Coord, LEFT, Point, max_of, min_of, precedes};
use std::hint::select_unpredictable;

/// The chains share the plane along the line between their ends, and beyond those along level rays.
#[inline(always)]
pub fn nearest_side<T: Coord>([least, greatest]: Segment<T>, point: Point<T>) -> Side {
    let beside = Point { x: min_of(max_of(point.x, least.x), greatest.x), y: point.y };
    select_unpredictable(Form::cross([least, greatest], [least, beside]).sign() == LEFT, UPPER, LOWER)
}

/// Whether an edge of that chain ends at or before its nearest point. Along the edges that the point can see, the
/// distance falls and then rises; the others lie to its left or its right.
#[inline(always)]
pub fn is_passed<T: Coord>(edge: Segment<T>, point: Point<T>) -> bool {
    let onward = [edge[1], point];
    let (is_seen, is_ahead) =
        (Form::cross(edge, onward).sign() == LEFT, Form::dot(edge, onward).sign().is_ge());
    select_unpredictable(is_seen, is_ahead, precedes(edge[1], point))
}

/// Takes the chain's first edge that is not passed, or else its last.
#[inline(always)]
pub fn distance<T: Coord>(edge @ [start, end]: Segment<T>, point: Point<T>) -> f64 {
    let height = Form::cross(edge, [start, point]);
    if (height.sign() != LEFT) & !precedes(point, start) & !precedes(end, point) {
        return 0.0;
    }
    let is_behind = Form::dot(edge, [start, point]).sign().is_le();
    if is_behind | Form::dot(edge, [end, point]).sign().is_ge() {
        Real::distance(select_unpredictable(is_behind, start, end), point).rounded()
    } else {
        // An upright segment is both chains, so a point may lie on either side of it.
        (height.value() / Real::distance(start, end)).rounded().abs()
    }
}
