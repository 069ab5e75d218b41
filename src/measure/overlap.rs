//! What two hulls share.
//!
//! If that has an area, it is the intersection of their edges' half-planes, which come sorted by direction, so one pass
//! finds those that bound it. If not, it is a piece of one edge. No corner is rounded before the end.

use super::clip;
use super::form::{Determinant, Form, Segment};
use super::gap::{boxes_meet, intersect, placement, walls};
use super::real::{Real, Sum};
use super::ring::{Ring, confined, order_directions, point_along};
use crate::error::Result;
use crate::geometry::{Coord, LEFT, Point, RIGHT, precedes};
use crate::system::memory;
use std::cmp::Ordering;

/// What one pair after another is worked out in.
pub struct Room<T> {
    lines: Vec<Segment<T>>,
    outlines: [clip::Outline; 2],
}

impl<T> Room<T> {
    pub fn new() -> Self {
        Self { lines: Vec::new(), outlines: [[Point::default(); _]; 2] }
    }
}

#[inline(always)]
pub fn area<T: Coord>(pair @ [first, second]: [Ring<'_, T>; 2], room: &mut Room<T>) -> Result<f64> {
    let (Some(own_box), Some(other_box)) = (first.bounds(), second.bounds()) else { return Ok(0.0) };
    if first.len() < 3 || second.len() < 3 || !boxes_meet(own_box, other_box) {
        return Ok(0.0);
    }
    // So that a hull covers just all of itself.
    if first.0 == second.0 {
        return Ok(first.area());
    }
    clip::area(pair, [own_box, other_box], &mut room.outlines)
        .map_or_else(|| exact_area(pair, &mut room.lines), Ok)
}

/// A fan of triangles, each a product in which nothing cancels.
#[inline(never)]
fn exact_area<T: Coord>(pair: [Ring<'_, T>; 2], lines: &mut Vec<Segment<T>>) -> Result<f64> {
    if placement(pair) != LEFT {
        return Ok(0.0);
    }
    let lines = bounding_lines(pair, lines)?;
    let apex = Corner::of(lines[lines.len() - 1], lines[0]);
    let triangles = lines.array_windows().map(|&[before, line, after]| {
        let share = match (Corner::of(before, line), Corner::of(line, after)) {
            (Corner::Given(_), Corner::Given(_)) => Real::from(1.0),
            (start, _) => start.height(after) / Form::cross(line, after).value(),
        };
        share * apex.height(line)
    });
    Ok(Sum::of(triangles).halved().rounded())
}

/// The corners of what the hulls share, rounded. They may repeat.
pub fn shared_corners<T: Coord>(corners: [&[Point<T>]; 2]) -> Result<Vec<[f64; 2]>> {
    let pair @ [first, second] = corners.map(Ring);
    if !intersect(pair) {
        return Ok(Vec::new());
    }
    let ends = match corners {
        [&[point], _] | [_, &[point]] => [Corner::Given(point); 2],
        [&[start, end], _] => piece([start, end], second),
        [_, &[start, end]] => piece([start, end], first),
        _ => match walls(pair).find(|wall| wall.height().sign().is_eq()) {
            // The hulls touch along that edge's line.
            Some(wall) => piece(wall.along, pair[1 - wall.owner]),
            None => {
                let mut room = Vec::new();
                let lines = bounding_lines(pair, &mut room)?;
                let corner = |at: usize| Corner::of(lines[at], lines[(at + 1) % lines.len()]).rounded();
                return memory::collect((0..lines.len()).map(corner));
            }
        },
    };
    memory::collect(ends.map(|end| end.rounded()))
}

/// The edges on which the overlap's own lie, counter-clockwise. It must have an area.
fn bounding_lines<'a, T: Coord>(
    pair @ [first, second]: [Ring<'_, T>; 2],
    lines: &'a mut Vec<Segment<T>>,
) -> Result<&'a [Segment<T>]> {
    let is_cut =
        |lines: &[Segment<T>], at: usize, line| Corner::of(lines[at], lines[at + 1]).side(line) != LEFT;
    lines.clear();
    lines.try_reserve(first.len() + second.len())?;
    let mut front = 0;
    for line in merged_edges(pair) {
        while lines.len() - front > 1 && is_cut(lines, lines.len() - 2, line) {
            lines.pop();
        }
        while lines.len() - front > 1 && is_cut(lines, front, line) {
            front += 1;
        }
        lines.push(line);
    }
    while lines.len() - front > 2 && is_cut(lines, lines.len() - 2, lines[front]) {
        lines.pop();
    }
    Ok(&lines[front..])
}

/// The edges of both by direction. Of two with the same, the inner.
fn merged_edges<T: Coord>([first, second]: [Ring<'_, T>; 2]) -> impl Iterator<Item = Segment<T>> {
    let (mut own, mut other) = (0, 0);
    std::iter::from_fn(move || {
        let order = match (own < first.len(), other < second.len()) {
            (false, false) => return None,
            (true, true) => order_directions(first.edge(own), second.edge(other)),
            (has_own, has_other) => has_other.cmp(&has_own),
        };
        let is_own_inner = || Corner::Given(first.at(own)).side(second.edge(other)) == LEFT;
        let edge = if order.is_lt() || order.is_eq() && is_own_inner() {
            first.edge(own)
        } else {
            second.edge(other)
        };
        (own, other) = (own + usize::from(order.is_le()), other + usize::from(order.is_ge()));
        Some(edge)
    })
}

/// The ends of the part of a segment that lies in a hull. There must be such a part.
fn piece<T: Coord>(segment: Segment<T>, ring: Ring<'_, T>) -> [Corner<T>; 2] {
    if ring.len() == 2 && Form::cross(segment, ring.edge(0)).sign().is_eq() {
        let start = if precedes(segment[0], ring.at(0)) { ring.at(0) } else { segment[0] };
        let end = if precedes(ring.at(1), segment[1]) { ring.at(1) } else { segment[1] };
        return [start, end].map(Corner::Given);
    }
    let mut ends = segment.map(Corner::Given);
    for edge in (0..ring.len()).map(|start| ring.edge(start)) {
        for end in ends.iter_mut().filter(|end| end.side(edge) == RIGHT) {
            let is_left_turn = Form::cross(segment, edge).sign() == LEFT;
            *end = Corner::Crossing(if is_left_turn { [segment, edge] } else { [edge, segment] });
        }
    }
    ends
}

#[derive(Clone, Copy)]
enum Corner<T> {
    /// A corner of one of the hulls.
    Given(Point<T>),
    /// Where the lines of two edges meet, of which the second turns left from the first.
    Crossing([Segment<T>; 2]),
}

impl<T: Coord> Corner<T> {
    #[inline(always)]
    fn of(first: Segment<T>, second: Segment<T>) -> Self {
        if first[1] == second[0] { Self::Given(second[0]) } else { Self::Crossing([first, second]) }
    }

    /// Exact.
    #[inline(never)]
    fn side(&self, line: Segment<T>) -> Ordering {
        match *self {
            Self::Given(point) => Form::cross(line, [line[0], point]).sign(),
            Self::Crossing(edges) => scaled_height(edges, line).sign(),
        }
    }

    /// The line's length times the distance by which the corner lies to its left.
    #[inline(never)]
    fn height(&self, line: Segment<T>) -> Real {
        match *self {
            Self::Given(point) => Form::cross(line, [line[0], point]).value(),
            Self::Crossing(edges) => {
                scaled_height(edges, line).value() / Form::cross(edges[0], edges[1]).value()
            }
        }
    }

    /// A crossing must lie on both edges.
    fn rounded(&self) -> [f64; 2] {
        let mut edges = match *self {
            Self::Given(point) => return point.rounded(),
            Self::Crossing(edges) => edges,
        };
        let is_on =
            |edge: Segment<T>, other| edge.into_iter().find(|&end| Self::Given(end).side(other).is_eq());
        if let Some(end) = is_on(edges[0], edges[1]).or(is_on(edges[1], edges[0])) {
            return end.rounded();
        }
        // The error goes by the length of the edge that is followed.
        if (Real::distance(edges[0][0], edges[0][1]) - Real::distance(edges[1][0], edges[1][1]))
            .sign()
            .is_gt()
        {
            edges.reverse();
        }
        let [short, long] = edges;
        let share = Form::cross([short[0], long[0]], long).value() / Form::cross(short, long).value();
        confined(point_along(short, share), long)
    }
}

/// The `height` of the edges' crossing, times their cross product.
#[inline(always)]
fn scaled_height<T: Coord>([first, second]: [Segment<T>; 2], line: Segment<T>) -> Determinant<T> {
    Determinant([
        [Form::cross(line, [line[0], first[0]]), Form::cross(first, second)],
        [Form::cross([first[0], second[0]], second), Form::cross(first, line)],
    ])
}
