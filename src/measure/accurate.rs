//! Lengths and areas that stay accurate on thin shapes, far from the origin, and at any scale.

use crate::geometry::exact::two_product;
use crate::geometry::{Coord, Point};

/// A vector's x and y, each as a rounded value and the exact remainder.
type Offset = [(f64, f64); 2];

/// Measures in a unit, a power of two, in which a set of points is about 1 across.
pub struct Ruler {
    /// Applied before subtracting: a quarter if differences could overflow, else 1.
    before: f64,
    after: f64,
}

impl Ruler {
    pub fn spanning<T: Coord>(mut points: impl Iterator<Item = Point<T>> + Clone) -> Self {
        let first = points.next().unwrap_or_default();
        let reach = points
            .map(|point| point.minus(first))
            .fold(0.0, |reach, Point { x, y }| x.abs().max(y.abs()).max(reach));
        let before = if reach > f64::MAX / 4.0 { 0.25 } else { 1.0 };
        let power_of_two =
            f64::from_bits((reach.min(f64::MAX) * before).max(f64::MIN_POSITIVE).to_bits() >> 52 << 52);
        Self { before, after: power_of_two.recip() }
    }

    /// A length in the points' own unit.
    pub fn unscale(&self, length: f64) -> f64 {
        length / self.after / self.before
    }

    /// A coordinate moved by a length.
    pub fn shift(&self, coordinate: f64, length: f64) -> f64 {
        (coordinate * self.before + length / self.after) / self.before
    }

    pub fn distance<T: Coord>(&self, a: Point<T>, b: Point<T>) -> f64 {
        self.heading(a, b).1
    }

    /// Along and across the line from `a` to `b`, which differ.
    pub fn axes<T: Coord>(&self, a: Point<T>, b: Point<T>) -> Axes<'_> {
        // An edge may be far shorter than its hull, so it has a ruler of its own.
        let (heading, length) = Self::spanning([a, b].into_iter()).heading(a, b);
        Axes { ruler: self, heading, length }
    }

    /// The vector from `a` to `b`, and its length.
    fn heading<T: Coord>(&self, a: Point<T>, b: Point<T>) -> (Offset, f64) {
        let [x, y] = self.offset(a, b);
        ([x, y], x.0.hypot(y.0))
    }

    /// (b - a) x (d - c).
    pub fn cross<T: Coord>(&self, a: Point<T>, b: Point<T>, c: Point<T>, d: Point<T>) -> f64 {
        self.cross_with(self.offset(a, b), c, d)
    }

    /// `first` x (d - c), in double length and then rounded.
    fn cross_with<T: Coord>(&self, [ux, uy]: Offset, c: Point<T>, d: Point<T>) -> f64 {
        let [vx, vy] = self.offset(c, d);
        let ((l, l_tail), (r, r_tail)) = (two_product(ux.0, vy.0), two_product(uy.0, vx.0));
        (l - r) + ((l_tail - r_tail) + ((ux.0 * vy.1 + ux.1 * vy.0) - (uy.0 * vx.1 + uy.1 * vx.0)))
    }

    fn offset<T: Coord>(&self, a: Point<T>, b: Point<T>) -> Offset {
        [(a.x, b.x), (a.y, b.y)].map(|(from, to)| {
            let (head, tail) = to.minus_exactly(from, self.before);
            (head * self.after, tail * self.after)
        })
    }
}

pub struct Axes<'a> {
    ruler: &'a Ruler,
    heading: Offset,
    length: f64,
}

impl Axes<'_> {
    pub fn direction(&self) -> [f64; 2] {
        self.heading.map(|(head, _)| head / self.length)
    }

    /// How far `d` lies to the left of `c`.
    pub fn across<T: Coord>(&self, c: Point<T>, d: Point<T>) -> f64 {
        self.ruler.cross_with(self.heading, c, d) / self.length
    }

    /// How far `d` lies ahead of `c`.
    pub fn along<T: Coord>(&self, c: Point<T>, d: Point<T>) -> f64 {
        self.across(c.quarter_turned(), d.quarter_turned())
    }
}

/// A sum of terms that are not negative, whose error does not grow with their number (Neumaier).
pub fn sum(terms: impl Iterator<Item = f64>) -> f64 {
    let (total, lost) = terms.fold((0.0, 0.0), |(total, lost): (f64, f64), term| {
        let next = total + term;
        (next, lost + ((total.max(term) - next) + total.min(term)))
    });
    if total.is_finite() { (total + lost).max(0.0) } else { total }
}
