//! The only questions that algorithms ask about points. Every answer is exact.
//!
//! The arithmetic assumes IEEE 754 doubles that round to nearest, with gradual underflow and no traps.
//! Rust assumes the same, and the C boundary sets that state for the length of a call. On NaN or
//! infinity a turn has no meaning, but it still returns.

use super::{Coord, Item, Point};
use std::cmp::Ordering;

/// The sign of a counter-clockwise turn.
pub const LEFT: Ordering = Ordering::Greater;
/// The sign of a clockwise turn.
pub const RIGHT: Ordering = Ordering::Less;

/// The computed `l - r` has the true sign once it passes `CROSS_ERROR * |l + r| + f64::MIN_POSITIVE`.
///
/// Each product carries three roundings of u = 2^-53, so 4u covers them and the bound's own. Products
/// of opposite signs cannot cancel, so `|l + r|` may stand for `|l| + |r|`. The absolute term covers
/// underflow. Overflow makes the bound infinite or NaN, which nothing passes.
pub const CROSS_ERROR: f64 = 2.0 * f64::EPSILON;

/// Answers the predicates, and may count them. Each method is one comparison.
pub trait Comparer {
    /// Whether speed is worth a copy of the turn test at every use.
    const IS_HOT: bool = false;

    #[inline(always)]
    fn tick(&self) {}

    #[inline(always)]
    fn compare<T: Coord>(&self, a: T, b: T) -> Ordering {
        self.tick();
        compare(a, b)
    }

    /// By x, then y. That is the order by x after an infinitesimal shear, so chains in this order
    /// need no special case for vertical edges.
    #[inline(always)]
    fn order<T: Coord>(&self, a: Point<T>, b: Point<T>) -> Ordering {
        self.tick();
        if a.x == b.x { compare(a.y, b.y) } else { compare(a.x, b.x) }
    }

    #[inline(always)]
    fn is_same<T: Coord>(&self, a: Point<T>, b: Point<T>) -> bool {
        self.tick();
        a == b
    }

    /// By `order`, then by index.
    #[inline(always)]
    fn order_items<T: Coord>(&self, a: &Item<T>, b: &Item<T>) -> Ordering {
        self.order(a.point, b.point).then_with(|| a.index.cmp(&b.index))
    }

    /// The sign of (b - a) x (d - c): `LEFT` if the second vector points left of the first.
    #[inline(always)]
    fn cross<T: Coord>(&self, a: Point<T>, b: Point<T>, c: Point<T>, d: Point<T>) -> Ordering {
        self.tick();
        // The test on integers takes four times the code, so it is always called.
        if Self::IS_HOT && !T::IS_INTEGER { cross(a, b, c, d) } else { called_cross(a, b, c, d) }
    }

    /// The sign of (b - a) . (d - c).
    #[inline(always)]
    fn dot<T: Coord>(&self, a: Point<T>, b: Point<T>, c: Point<T>, d: Point<T>) -> Ordering {
        self.cross(a, b, c.quarter_turned(), d.quarter_turned())
    }

    /// Which way the path a, b, c turns.
    #[inline(always)]
    fn turn<T: Coord>(&self, a: Point<T>, b: Point<T>, c: Point<T>) -> Ordering {
        self.cross(a, b, b, c)
    }
}

#[inline(always)]
fn cross<T: Coord>(a: Point<T>, b: Point<T>, c: Point<T>, d: Point<T>) -> Ordering {
    let (first, second) = (b.minus(a), d.minus(c));
    let (l, r) = (first.x * second.y, first.y * second.x);
    if (l - r).abs() > CROSS_ERROR * (l + r).abs() + f64::MIN_POSITIVE {
        std::hint::select_unpredictable(l > r, LEFT, RIGHT)
    } else {
        T::exact_cross(a, b, c, d)
    }
}

#[inline(never)]
fn called_cross<T: Coord>(a: Point<T>, b: Point<T>, c: Point<T>, d: Point<T>) -> Ordering {
    cross(a, b, c, d)
}

#[inline(always)]
fn compare<T: Coord>(a: T, b: T) -> Ordering {
    if a < b {
        Ordering::Less
    } else if a > b {
        Ordering::Greater
    } else {
        Ordering::Equal
    }
}

/// Counts and records nothing, at no cost.
#[derive(Clone, Copy)]
pub struct Silent;

impl Comparer for Silent {
    const IS_HOT: bool = true;
}

/// `Comparer::order` without a branch, for searches whose outcomes cannot be predicted.
#[inline(always)]
pub fn precedes<T: Coord>(a: Point<T>, b: Point<T>) -> bool {
    (a.x < b.x) | (a.x == b.x) & (a.y < b.y)
}
