//! Measures without rounding, for the choices that rounded ones cannot make and the shapes too thin for them.

use super::big::Big;
use crate::geometry::{Coord, Point};
use std::cmp::Ordering;

/// The vector from the first point to the second.
pub type Segment<T> = [Point<T>; 2];

/// Counts in a power of two of which every coordinate of a set is a multiple.
pub struct Lattice {
    exponent: i32,
}

impl Lattice {
    pub fn of<T: Coord>(points: impl Iterator<Item = Point<T>>) -> Self {
        let exponents =
            points.flat_map(|point| [point.x, point.y]).map(T::to_digits).filter(|&(digits, _)| digits != 0);
        Self { exponent: exponents.map(|(_, exponent)| exponent).min().unwrap_or(0) }
    }

    #[inline(never)]
    pub fn cross<T: Coord>(&self, [a, b]: Segment<T>, [c, d]: Segment<T>) -> Big {
        &self.product([a.x, b.x], [c.y, d.y]) - &self.product([a.y, b.y], [c.x, d.x])
    }

    #[inline(never)]
    pub fn dot<T: Coord>(&self, [a, b]: Segment<T>, [c, d]: Segment<T>) -> Big {
        &self.product([a.x, b.x], [c.x, d.x]) + &self.product([a.y, b.y], [c.y, d.y])
    }

    /// The size of a quotient of areas, or of their products, that is itself an area.
    pub fn area(&self, quotient: &Quotient) -> f64 {
        let (value, exponent) = quotient.approximate();
        scaled(value, exponent + 2 * self.exponent)
    }

    /// The square root of `area`.
    pub fn length(&self, quotient: &Quotient) -> f64 {
        let (value, exponent) = quotient.approximate();
        scaled(value.sqrt(), exponent / 2 + self.exponent)
    }

    /// Of two differences.
    #[inline(never)]
    fn product<T: Coord>(&self, first: [T; 2], second: [T; 2]) -> Big {
        &self.difference(first) * &self.difference(second)
    }

    #[inline(never)]
    fn difference<T: Coord>(&self, [from, to]: [T; 2]) -> Big {
        let count =
            |(digits, exponent): (i64, i32)| Big::new(digits, (exponent - self.exponent).max(0) as usize);
        &count(to.to_digits()) - &count(from.to_digits())
    }
}

/// Only its size counts.
pub struct Quotient {
    pub dividend: Big,
    pub divisor: Big,
}

impl Quotient {
    #[inline(never)]
    pub fn compare(&self, other: &Self) -> Ordering {
        (&self.dividend * &other.divisor).compare_sizes(&(&other.dividend * &self.divisor))
    }

    /// The exponent is even.
    fn approximate(&self) -> (f64, i32) {
        let (dividend, divisor) = (self.dividend.approximate(), self.divisor.approximate());
        (dividend.0 / divisor.0, dividend.1 - divisor.1)
    }
}

/// `value`, which is within 2^64 of 1 either way or is 0, times 2 to the `exponent`. Only the last step can round.
fn scaled(value: f64, exponent: i32) -> f64 {
    let power = |exponent: i32| f64::from_bits(((exponent + 1023) as u64) << 52);
    let exponent = exponent.clamp(-1200, 1200);
    value * power(exponent / 2) * power(exponent - exponent / 2)
}
