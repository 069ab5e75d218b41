//! The distance from a point to a hull, in three steps: which chain is nearest, which of its edges, and how far.

use super::form::{Form, Segment};
use super::real::{Real, is_moderate};
use super::ring::point_along;
use crate::chain::{LOWER, Side, UPPER};
use crate::geometry::{Coord, LEFT, Point, max_of, min_of, precedes};
use crate::simd::{Level, dispatch};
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

/// `is_passed` for ordinary points. Where rounding changes a sign, the point is nearly in line with the edge and both
/// rules agree, or nearly square to its end and both edges there give the same distance.
#[inline(always)]
pub fn is_passed_roughly<T: Coord>([start, end]: Segment<T>, point: Point<T>) -> bool {
    let (edge, onward) = (end.minus(start), point.minus(end));
    select_unpredictable(edge.cross(onward) > 0.0, edge.dot(onward) >= 0.0, precedes(end, point))
}

/// The part of a hull that is nearest to a point.
pub enum Foot<T> {
    /// The point lies inside or on the boundary.
    Itself,
    Corner(Point<T>),
    Edge(Segment<T>),
}

impl<T: Coord> Foot<T> {
    /// Takes the chain's first edge that is not passed, or else its last. Both it and the point are as that side sees them.
    pub fn on(side: Side, edge @ [start, end]: Segment<T>, point: Point<T>) -> Self {
        let unframed = |corner: Point<T>| if side == UPPER { corner } else { corner.rotated() };
        if (Form::cross(edge, [start, point]).sign() != LEFT)
            & !precedes(point, start)
            & !precedes(end, point)
        {
            return Self::Itself;
        }
        let is_behind = Form::dot(edge, [start, point]).sign().is_le();
        if is_behind | Form::dot(edge, [end, point]).sign().is_ge() {
            Self::Corner(unframed(select_unpredictable(is_behind, start, end)))
        } else {
            Self::Edge(edge.map(unframed))
        }
    }

    #[inline(never)]
    pub fn distance(&self, point: Point<T>) -> f64 {
        match *self {
            Self::Itself => Real::ZERO,
            Self::Corner(corner) => Real::distance(corner, point),
            // An upright segment is both chains, so a point may lie on either side of it.
            Self::Edge(edge @ [start, end]) => {
                Form::cross(edge, [start, point]).value().abs() / Real::distance(start, end)
            }
        }
        .rounded_off_zero()
    }

    pub fn nearest(&self, point: Point<T>) -> [f64; 2] {
        match *self {
            Self::Itself => point.rounded(),
            Self::Corner(corner) => corner.rounded(),
            Self::Edge(edge) => point_along(
                edge,
                Form::dot(edge, [edge[0], point]).value() / Form::squared_length(edge).value(),
            ),
        }
    }
}

/// The distance of the `Foot` on an ordinary edge, with no branch, so that a loop of these becomes vector code. NaN if in doubt.
#[inline(always)]
pub fn to_edge_roughly<T: Coord>([start, end]: Segment<T>, point: Point<T>) -> f64 {
    let (height, is_accurate) = Form::cross([start, end], [start, point]).estimate();
    let (edge, from_start, from_end) = (end.minus(start), point.minus(start), point.minus(end));
    let (is_behind, is_ahead) = (edge.dot(from_start) <= 0.0, edge.dot(from_end) >= 0.0);
    let squared = select_unpredictable(is_ahead, from_end.dot(from_end), edge.dot(edge));
    let length = select_unpredictable(is_behind, from_start.dot(from_start), squared).sqrt();
    let outside = select_unpredictable(is_behind | is_ahead, length, height.abs() / length);
    let is_inside = (height < 0.0) & !precedes(point, start) & !precedes(end, point);
    let is_sure = is_ordinary(point) & is_accurate;
    select_unpredictable(is_sure, select_unpredictable(is_inside, 0.0, outside), f64::NAN)
}

/// A figure with no branch, for each edge and its point. Only on doubles does that become vector code, and only if
/// the figure is a closure that is always inlined.
#[inline(always)]
pub fn all_abreast<T: Coord, const N: usize>(
    level: Level,
    edges: &[Segment<T>; N],
    points: &[Point<T>; N],
    figure: impl Fn(Segment<T>, Point<T>) -> f64,
) -> [f64; N] {
    let mut found = [0.0; N];
    if T::IS_INTEGER {
        (0..N).for_each(|at| found[at] = figure(edges[at], points[at]));
    } else {
        dispatch!(level, _simd => {
            for at in 0..N {
                found[at] = figure(edges[at], points[at]);
            }
        });
    }
    found
}

/// Whether no product of differences of such points can overflow or underflow.
#[inline(always)]
pub fn is_ordinary<T: Coord>(point: Point<T>) -> bool {
    let [x, y] = point.rounded();
    (is_moderate(x) | (x == 0.0)) & (is_moderate(y) | (y == 0.0))
}
