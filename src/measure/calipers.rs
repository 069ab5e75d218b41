//! Rotating calipers. They advance by exact signs, and every choice among candidates is exact: by rounded
//! estimates where those differ enough, and else by products of forms. Of equal candidates, the first stays.

use super::form::{Form, Scale, Segment};
use super::real::{Real, power_of_two};
use super::ring::{Ring, length, moved, unit};
use crate::geometry::{Coord, LEFT, Point};
use std::cmp::Ordering;

/// In a scale's unit a hull's squared diameter is under 32, and each estimate is off by at most 15 roundings of that.
/// This is twice as much as two can be off together.
const DOUBT: f64 = power_of_two(-42);

/// The places of two corners that are furthest apart. There must be a corner.
pub fn furthest<T: Coord>(ring: Ring<'_, T>) -> [usize; 2] {
    if ring.len() < 3 {
        return [0, ring.len() - 1];
    }
    let scale = Scale::spanning(ring.0);
    let estimate = |segment| scale.vector(segment).dot(scale.vector(segment));
    let (mut best, mut greatest, mut top) = ([0, 1], estimate(ring.edge(0)), 1);
    for edge in 0..ring.len() {
        top = advance(ring, edge, top, Form::cross, LEFT);
        let next = (top + 1).min(edge + ring.len());
        // Each pair that calipers can touch comes up here, for the edge that starts at one of the two.
        for ends in [[edge, top], [edge + 1, top], [edge, next], [edge + 1, next]] {
            let (pair, held) = (ring.segment(ends[0], ends[1]), ring.segment(best[0], best[1]));
            let exactly = || match pair == held || pair == [held[1], held[0]] {
                true => Ordering::Equal,
                false => scale.compare([&[Form::squared_length(pair)], &[Form::squared_length(held)]]),
            };
            if compare(estimate(pair), greatest, exactly).is_gt() {
                (best, greatest) = (ends, estimate(pair));
            }
        }
    }
    best.map(|place| place % ring.len())
}

/// The space between an edge's line and its parallel through the corner furthest from it.
#[derive(Clone, Copy)]
pub struct Strip<T> {
    edge: Segment<T>,
    top: Point<T>,
}

impl<T: Coord> Strip<T> {
    /// There must be two corners.
    pub fn narrowest(ring: Ring<'_, T>) -> Self {
        let (scale, mut top) = (Scale::spanning(ring.0), 1);
        let candidate = |edge| {
            top = advance(ring, edge, top, Form::cross, LEFT);
            let strip = Self { edge: ring.edge(edge), top: ring.at(top) };
            let (height, squared_length) = strip.estimates(scale);
            (strip, height / squared_length.sqrt())
        };
        let cross_multiplied = |a: &Self, b: &Self| [a.height(), a.height(), Form::squared_length(b.edge)];
        least(ring, candidate, |a, b| match Form::cross(a.edge, b.edge).sign() {
            Ordering::Equal => Ordering::Equal,
            _ => scale.compare([&cross_multiplied(a, b), &cross_multiplied(b, a)]),
        })
    }

    pub fn width(&self) -> Real {
        self.height().value() / self.length()
    }

    /// The unit vector across it that points up, or else to the right.
    pub fn normal(&self) -> [f64; 2] {
        let [x, y] = unit(self.edge);
        let [from, to] = self.edge;
        if (from.x, to.y) < (to.x, from.y) { [-y, x] } else { [y, -x] }.map(Real::rounded)
    }

    /// The edge's length times the width.
    fn height(&self) -> Form<T> {
        Form::cross(self.edge, [self.edge[0], self.top])
    }

    fn length(&self) -> Real {
        length(self.edge)
    }

    /// Of `height`, and of the edge's squared length, which is NaN if underflow could spoil a quotient.
    #[inline(always)]
    fn estimates(&self, scale: Scale) -> (f64, f64) {
        let (edge, up) = (scale.vector(self.edge), scale.vector([self.edge[0], self.top]));
        let squared_length = if edge.dot(edge) > power_of_two(-800) { edge.dot(edge) } else { f64::NAN };
        (edge.cross(up), squared_length)
    }
}

/// The rectangle that stands on an edge.
#[derive(Clone, Copy)]
pub struct Rectangle<T> {
    strip: Strip<T>,
    /// From the corner furthest back along the edge to the one furthest ahead.
    span: Segment<T>,
}

impl<T: Coord> Rectangle<T> {
    /// There must be two corners.
    pub fn smallest(ring: Ring<'_, T>) -> Self {
        let (scale, [mut ahead, mut top, mut behind]) = (Scale::spanning(ring.0), [1; 3]);
        let candidate = |edge| {
            ahead = advance(ring, edge, ahead, Form::dot, Ordering::Greater);
            top = advance(ring, edge, top.max(ahead), Form::cross, LEFT);
            behind = advance(ring, edge, behind.max(top), Form::dot, Ordering::Less);
            let (strip, span) =
                (Strip { edge: ring.edge(edge), top: ring.at(top) }, ring.segment(behind, ahead));
            let (height, squared_length) = strip.estimates(scale);
            (Self { strip, span }, height * scale.vector(strip.edge).dot(scale.vector(span)) / squared_length)
        };
        let cross_multiplied =
            |a: &Self, b: &Self| [a.strip.height(), a.base(), Form::squared_length(b.strip.edge)];
        least(ring, candidate, |a, b| {
            // Parallel edges and square ones have the same rectangle. Buildings and pixels are full of them.
            let edges = [Form::cross(a.strip.edge, b.strip.edge), Form::dot(a.strip.edge, b.strip.edge)];
            match edges.iter().any(|form| form.sign().is_eq()) {
                true => Ordering::Equal,
                false => scale.compare([&cross_multiplied(a, b), &cross_multiplied(b, a)]),
            }
        })
    }

    pub fn area(&self) -> Real {
        self.strip.height().value() * self.base().value() / Form::squared_length(self.strip.edge).value()
    }

    /// Counter-clockwise. The first two lie on the edge's line.
    pub fn corners(&self) -> [[f64; 2]; 4] {
        let Self { strip, span } = self;
        let (start, length) = (strip.edge[0], strip.length());
        let [x, y] = Real::offset(start, strip.edge[1]).map(|part| part / length);
        let [back, front] = span.map(|end| Form::dot(strip.edge, [start, end]).value() / length);
        let height = strip.height().value() / length;
        let ([back, front], up) =
            ([back, front].map(|along| [along * x, along * y]), [-height * y, height * x]);
        let raised = |[x, y]: [Real; 2]| [x + up[0], y + up[1]];
        [back, front, raised(front), raised(back)].map(|offset| moved(start, offset))
    }

    /// The longer first.
    pub fn sides(&self) -> [f64; 2] {
        let length = self.strip.length();
        let [base, height] = [self.base(), self.strip.height()].map(|side| (side.value() / length).rounded());
        [base.max(height), base.min(height)]
    }

    /// From the x axis to the longer side, or to a square's first; at most a right angle either way.
    pub fn angle(&self, ring: Ring<'_, T>) -> f64 {
        let [from, to] = match Scale::spanning(ring.0).compare([&[self.base()], &[self.strip.height()]]) {
            Ordering::Less => self.strip.edge.map(Point::quarter_turned),
            _ => self.strip.edge,
        };
        let [x, y] = Real::offset(from, to);
        if from.x == to.x { std::f64::consts::FRAC_PI_2 } else { (y / x).rounded().atan() }
    }

    /// The edge's length times that of the side on it.
    fn base(&self) -> Form<T> {
        Form::dot(self.strip.edge, self.span)
    }
}

/// Moves a jaw on while the edge that it meets makes a form of that sign with the edge that lies flat.
#[inline(always)]
fn advance<T: Coord>(
    ring: Ring<'_, T>,
    edge: usize,
    mut place: usize,
    form: impl Fn(Segment<T>, Segment<T>) -> Form<T>,
    sign: Ordering,
) -> usize {
    while place < edge + ring.len() && form(ring.edge(edge), ring.edge(place)).sign() == sign {
        place += 1;
    }
    place
}

/// The least of the candidates, of which each edge gives one with its estimate.
#[inline(always)]
fn least<T: Coord, C>(
    ring: Ring<'_, T>,
    candidate: impl FnMut(usize) -> (C, f64),
    exactly: impl Fn(&C, &C) -> Ordering,
) -> C {
    let lesser = |held: (C, f64), next: (C, f64)| {
        if compare(next.1, held.1, || exactly(&next.0, &held.0)).is_lt() { next } else { held }
    };
    (0..ring.len()).map(candidate).reduce(lesser).expect("an edge").0
}

#[inline(always)]
fn compare(a: f64, b: f64, exactly: impl FnOnce() -> Ordering) -> Ordering {
    if (a - b).abs() > DOUBT { if a < b { Ordering::Less } else { Ordering::Greater } } else { exactly() }
}
