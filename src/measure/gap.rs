//! Whether two hulls meet, and how far apart they are or how deep in each other.
//!
//! Moving the second by t makes them meet just if t lies in their Minkowski difference: each point of the first less
//! each of the second. That is a convex polygon whose edges are theirs, merged by direction, and the gap is the
//! origin's signed distance from it. Its corners are kept as two points each, so every test is exact.

use super::form::{Form, Segment, exact_difference};
use super::real::{Real, is_moderate};
use super::ring::{Ring, order_directions, unit};
use crate::geometry::{Coord, RIGHT, precedes};
use std::cmp::Ordering;
use std::hint::select_unpredictable;

/// An edge of the difference, counter-clockwise.
#[derive(Clone, Copy)]
pub struct Wall<T> {
    /// An edge of the first hull, or one of the second reversed.
    pub along: Segment<T>,
    /// Which hull has that edge.
    pub owner: usize,
    /// From its start to the origin, and from its end: each a corner of the first hull, and then one of the second.
    offsets: [Segment<T>; 2],
}

impl<T: Coord> Wall<T> {
    /// Its length times the distance by which the origin lies inside it.
    #[inline(always)]
    pub fn height(&self) -> Form<T> {
        Form::cross(self.along, self.offsets[0])
    }

    /// Whether the origin lies past its start, or past its end.
    #[inline(never)]
    fn progress(&self, end: usize) -> Ordering {
        Form::dot(self.along, self.offsets[end]).sign()
    }

    fn depth(&self) -> Real {
        self.height().value() / Real::distance(self.along[0], self.along[1])
    }

    /// Bounds on `depth` from plain doubles, or NaN.
    #[inline(always)]
    fn depth_bounds(&self) -> [f64; 2] {
        let ((height, size), along) = (self.height().roughly(), self.along[1].minus(self.along[0]));
        let is_in_range = is_moderate(along.dot(along)) & is_moderate(size);
        let (slack, length) =
            (8.0 * f64::EPSILON * size, if is_in_range { along.dot(along).sqrt() } else { f64::NAN });
        [(height - slack) / length, (height + slack) / length]
    }

    /// Exact. The origin must lie inside both, or on them.
    fn is_nearer_than(&self, other: &Self) -> bool {
        let excess = self.depth() - other.depth();
        if (excess.abs() - Real::from(16.0 * f64::EPSILON) * other.depth()).sign().is_gt() {
            return excess.sign().is_lt();
        }
        let cross_multiplied = |a: &Self, b: &Self| [a.height(), a.height(), Form::squared_length(b.along)];
        exact_difference([&cross_multiplied(self, other), &cross_multiplied(other, self)]).sign().is_lt()
    }
}

/// Counter-clockwise from the difference's least corner. Neither hull may be empty.
#[inline(always)]
pub fn walls<T: Coord>([first, second]: [Ring<'_, T>; 2]) -> impl Iterator<Item = Wall<T>> {
    let greatest = (1..second.len()).take_while(|&at| precedes(second.at(at - 1), second.at(at))).count();
    let (mut own, mut other, other_end) = (0, greatest, greatest + second.edge_count());
    (0..first.edge_count() + second.edge_count()).map(
        #[inline(always)]
        move |_| {
            let (own_edge, other_edge) = (
                first.segment(own, first.edge_count().min(own + 1)),
                second.segment(other_end.min(other + 1), other),
            );
            let is_own = other == other_end
                || own < first.edge_count() && order_directions(own_edge, other_edge).is_le();
            let start = [own_edge[0], other_edge[1]];
            // The two hulls' turns cannot be predicted.
            (own, other) = (own + usize::from(is_own), other + usize::from(!is_own));
            let along = *select_unpredictable(is_own, &own_edge, &other_edge);
            Wall { along, owner: usize::from(!is_own), offsets: [start, [first.at(own), second.at(other)]] }
        },
    )
}

/// `RIGHT` if the origin lies outside a wall, `LEFT` if strictly inside them all, and else `Equal`.
#[inline(never)]
pub fn placement<T: Coord>(pair: [Ring<'_, T>; 2]) -> Ordering {
    let mut least = Ordering::Greater;
    for wall in walls(pair) {
        least = least.min(wall.height().sign());
        if least == RIGHT {
            break;
        }
    }
    least
}

/// Touching counts.
pub fn intersect<T: Coord>(pair: [Ring<'_, T>; 2]) -> bool {
    // The boxes settle points, and segments on one line, which no wall parts.
    let [Some(first), Some(second)] = pair.map(Ring::bounds) else { return false };
    boxes_meet(first, second) && placement(pair) != RIGHT
}

#[inline(always)]
pub fn boxes_meet<T: Coord>([low, high]: Segment<T>, [other_low, other_high]: Segment<T>) -> bool {
    (low.x <= other_high.x) & (other_low.x <= high.x) & (low.y <= other_high.y) & (other_low.y <= high.y)
}

/// The part of the difference's boundary that is nearest to the origin.
pub enum Gap<T> {
    /// A hull is empty, or was taken on trust and is none.
    Endless,
    /// From there to the origin.
    Corner(Segment<T>),
    Wall(Wall<T>),
}

impl<T: Coord> Gap<T> {
    pub fn between(pair @ [first, second]: [Ring<'_, T>; 2]) -> Self {
        match (first.0, second.0) {
            ([], _) | (_, []) => Self::Endless,
            (&[first], &[second]) => Self::Corner([first, second]),
            _ if intersect(pair) => Self::from_inside(pair),
            _ => Self::from_outside(pair),
        }
    }

    fn from_inside(pair: [Ring<'_, T>; 2]) -> Self {
        let nearer = |held: (Wall<T>, [f64; 2]), next: (Wall<T>, [f64; 2])| {
            let ([least, most], [next_least, next_most]) = (held.1, next.1);
            let is_nearer = next_most < least || !next_least.gt(&most) && next.0.is_nearer_than(&held.0);
            if is_nearer { next } else { held }
        };
        let nearest = walls(pair).map(|wall| (wall, wall.depth_bounds())).reduce(nearer);
        nearest.map_or(Self::Endless, |(wall, _)| Self::Wall(wall))
    }

    /// The origin lies over a wall that it can see, or else past the end of one and before the start of the next.
    fn from_outside(pair: [Ring<'_, T>; 2]) -> Self {
        let mut walls = walls(pair);
        let Some(first) = walls.next() else { return Self::Endless };
        let (mut last, mut end) = (first, first.progress(1));
        for wall in walls.chain([first]) {
            let start = wall.progress(0);
            // Parallel walls meet at what is no corner, and then only the side tells.
            let is_seen = || [last, wall].iter().any(|wall| wall.height().sign() == RIGHT);
            if end.is_ge() && start.is_le() && (end != start || is_seen()) {
                return Self::Corner(wall.offsets[0]);
            }
            (last, end) = (wall, wall.progress(1));
            if start.is_gt() && end.is_lt() && wall.height().sign() == RIGHT {
                return Self::Wall(wall);
            }
        }
        Self::Endless
    }

    pub fn width(&self) -> f64 {
        match self {
            Self::Endless => f64::INFINITY,
            Self::Corner([from, to]) => Real::distance(*from, *to).rounded_off_zero(),
            Self::Wall(wall) => (-wall.depth()).rounded_off_zero(),
        }
    }

    pub fn direction(&self) -> [f64; 2] {
        match *self {
            Self::Endless => [f64::NAN; 2],
            Self::Corner([from, to]) if from == to => [0.0, 1.0],
            Self::Corner(offset) => unit(offset).map(Real::rounded),
            Self::Wall(Wall { along, .. }) => {
                let [x, y] = unit(along);
                [y, -x].map(Real::rounded)
            }
        }
    }
}
