//! A hull's corners, and the figures that are sums over them.

use super::form::{Form, Segment};
use super::real::{Real, Sum};
use crate::geometry::{Coord, Point, max_of, min_of, precedes};
use std::cmp::Ordering;

/// The corners of a hull, counter-clockwise from the least. If they are not, figures are wrong but still end.
#[derive(Clone, Copy)]
pub struct Ring<'a, T>(pub &'a [Point<T>]);

impl<T: Coord> Ring<'_, T> {
    #[inline(always)]
    pub fn len(self) -> usize {
        self.0.len()
    }

    /// Places count on for a second round.
    #[inline(always)]
    pub fn at(self, place: usize) -> Point<T> {
        self.0[place.min(place.wrapping_sub(self.len()))]
    }

    #[inline(always)]
    pub fn segment(self, from: usize, to: usize) -> Segment<T> {
        [self.at(from), self.at(to)]
    }

    #[inline(always)]
    pub fn edge(self, start: usize) -> Segment<T> {
        self.segment(start, start + 1)
    }

    /// Two corners have two edges, and fewer have none.
    #[inline(always)]
    pub fn edge_count(self) -> usize {
        if self.len() > 1 { self.len() } else { 0 }
    }

    /// The low and the high corner of the bounding box.
    #[inline(always)]
    pub fn bounds(self) -> Option<Segment<T>> {
        let widen = |[low, high]: Segment<T>, &Point { x, y }: &Point<T>| {
            [
                Point { x: min_of(x, low.x), y: min_of(y, low.y) },
                Point { x: max_of(x, high.x), y: max_of(y, high.y) },
            ]
        };
        self.0.split_first().map(|(&first, rest)| rest.iter().fold([first; 2], widen))
    }

    pub fn area(self) -> f64 {
        Sum::of(self.fan().map(|(_, doubled_area)| doubled_area)).halved().rounded()
    }

    pub fn perimeter(self) -> f64 {
        Sum::of((0..self.len()).map(|start| Real::distance(self.at(start), self.at(start + 1)))).rounded()
    }

    /// Of the area; of the segment, if there is no area.
    pub fn centroid(self) -> [f64; 2] {
        if self.len() < 3 {
            return self.middle();
        }
        let (mut weight, mut moments) = (Sum::default(), [Sum::default(); 2]);
        for (place, doubled_area) in self.fan() {
            let [near, far] = [place, place + 1].map(|place| Real::offset(self.at(0), self.at(place)));
            weight.add(doubled_area);
            (0..2).for_each(|axis| moments[axis].add(doubled_area * (near[axis] + far[axis])));
        }
        let divisor = Real::from(3.0) * weight.total();
        moved(self.at(0), moments.map(|moment| moment.total() / divisor))
    }

    /// The integrals of x x, y y and x y about the centroid.
    pub fn second_moments(self) -> [f64; 3] {
        let mut moments = Moments::default();
        for (place, doubled_area) in self.fan() {
            moments
                .add(doubled_area, &[place, place + 1].map(|place| Real::offset(self.at(0), self.at(place))));
        }
        if self.len() < 3 { [0.0; 3] } else { moments.central() }
    }

    /// Halfway between the first corner and the last. An empty hull is nowhere.
    pub fn middle(self) -> [f64; 2] {
        match self.0 {
            [] => [f64::NAN; 2],
            points => moved(points[0], Real::offset(points[0], points[points.len() - 1]).map(Real::halved)),
        }
    }

    /// The triangles between the first corner and the edges: where each edge starts, and twice the area.
    #[inline(always)]
    fn fan(self) -> impl Iterator<Item = (usize, Real)> {
        (2..self.len())
            .map(move |end| (end - 1, Form::cross(self.segment(0, end - 1), self.segment(0, end)).value()))
    }
}

/// Sums over triangles that share a corner, about that corner.
#[derive(Default)]
struct Moments {
    weight: Sum,
    firsts: [Sum; 2],
    seconds: [Sum; 3],
}

impl Moments {
    const AXES: [[usize; 2]; 3] = [[0, 0], [1, 1], [0, 1]];

    #[inline(never)]
    fn add(&mut self, doubled_area: Real, [near, far]: &[[Real; 2]; 2]) {
        let both = [near[0] + far[0], near[1] + far[1]];
        self.weight.add(doubled_area);
        (0..2).for_each(|axis| self.firsts[axis].add(doubled_area * both[axis]));
        for (second, [a, b]) in self.seconds.iter_mut().zip(Self::AXES) {
            second.add(doubled_area * (near[a] * near[b] + far[a] * far[b] + both[a] * both[b]));
        }
    }

    /// Those about a corner of a hull are at most 9 times as large, so little cancels.
    #[inline(never)]
    fn central(&self) -> [f64; 3] {
        let (weight, firsts) = (self.weight.total(), self.firsts.map(|first| first.total()));
        std::array::from_fn(|at| {
            let shift = Real::from(4.0) * firsts[Self::AXES[at][0]] * firsts[Self::AXES[at][1]];
            ((Real::from(3.0) * weight * self.seconds[at].total() - shift) / (Real::from(72.0) * weight))
                .rounded()
        })
    }
}

/// The edge's outward unit normal n, and the c for which n . p + c is 0 on it. The hull lies to its left.
pub fn equation<T: Coord>(edge: Segment<T>) -> [f64; 3] {
    let ([x, y], length) = (Real::offset(edge[0], edge[1]), length(edge));
    [y, -x, Form::cross(edge, [Point::default(), edge[0]]).value()].map(|term| (term / length).rounded())
}

/// The order in which edges of those directions come in a ring.
#[inline(always)]
pub fn order_directions<T: Coord>(first: Segment<T>, second: Segment<T>) -> Ordering {
    let [first_returns, second_returns] = [first, second].map(|[start, end]| precedes(end, start));
    if first_returns == second_returns {
        Form::cross(second, first).sign()
    } else {
        first_returns.cmp(&second_returns)
    }
}

#[inline(never)]
pub fn length<T: Coord>(segment: Segment<T>) -> Real {
    Form::squared_length(segment).value().sqrt()
}

/// The segment's direction, as a vector of length 1.
#[inline(never)]
pub fn unit<T: Coord>(segment: Segment<T>) -> [Real; 2] {
    let length = length(segment);
    Real::offset(segment[0], segment[1]).map(|part| part / length)
}

/// The point at that share of the way along a segment.
pub fn point_along<T: Coord>(segment @ [start, end]: Segment<T>, share: Real) -> [f64; 2] {
    confined(moved(start, Real::offset(start, end).map(|part| share * part)), segment)
}

/// Undoes a rounding that took a point of the segment out of its bounding box.
#[inline(never)]
pub fn confined<T: Coord>(point: [f64; 2], segment: Segment<T>) -> [f64; 2] {
    let [start, end] = segment.map(Point::rounded);
    [0, 1].map(|axis| {
        min_of(max_of(point[axis], min_of(start[axis], end[axis])), max_of(start[axis], end[axis]))
    })
}

#[inline(never)]
pub fn moved<T: Coord>(point: Point<T>, [x, y]: [Real; 2]) -> [f64; 2] {
    [(Real::from(point.x.to_f64()) + x).rounded(), (Real::from(point.y.to_f64()) + y).rounded()]
}
