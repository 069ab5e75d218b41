//! Doubles that neither overflow nor underflow, so that each figure's formula can be written as it is taught.

use crate::geometry::{Coord, Point};
use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};

/// Digits stay within this power of two of 1, so that one operation on them cannot leave the normal range.
const REACH: i32 = 400;

/// `digits` times 2 to the `exponent`. Each operation rounds once, as a double's does. On ordinary input the
/// exponent stays 0.
#[derive(Clone, Copy, Debug, Default)]
pub struct Real {
    digits: f64,
    exponent: i32,
}

impl Real {
    pub const ZERO: Self = Self { digits: 0.0, exponent: 0 };

    #[inline(always)]
    pub fn new(digits: f64, exponent: i32) -> Self {
        let real = Self { digits, exponent };
        if is_moderate(digits) || digits == 0.0 { real } else { real.normalized() }
    }

    /// `to - from`.
    #[inline(always)]
    pub fn difference<T: Coord>(from: T, to: T) -> Self {
        let difference = to.minus(from);
        if difference.is_finite() { difference.into() } else { Self::huge_difference(from, to) }
    }

    #[cold]
    #[inline(never)]
    fn huge_difference<T: Coord>(from: T, to: T) -> Self {
        Self::new(to.minus_exactly(from, 0.5).0, 1)
    }

    /// The x and y of the vector from one point to another.
    #[inline(always)]
    pub fn offset<T: Coord>(from: Point<T>, to: Point<T>) -> [Self; 2] {
        [Self::difference(from.x, to.x), Self::difference(from.y, to.y)]
    }

    #[inline]
    pub fn distance<T: Coord>(from: Point<T>, to: Point<T>) -> Self {
        let [x, y] = Self::offset(from, to);
        (x * x).plus(y * y).sqrt()
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        let even = if self.exponent % 2 == 0 { self.digits } else { 2.0 * self.digits };
        Self { digits: even.sqrt(), exponent: self.exponent.div_euclid(2) }
    }

    #[inline(always)]
    pub fn halved(self) -> Self {
        Self::new(self.digits / 2.0, self.exponent)
    }

    /// The nearest double. A zero has no sign.
    #[inline(always)]
    pub fn rounded(self) -> f64 {
        0.0 + if self.exponent == 0 { self.digits } else { self.rescaled() }
    }

    #[cold]
    #[inline(never)]
    fn rescaled(self) -> f64 {
        self.normalized().in_units_of(0)
    }

    /// As `rounded`, but zero only if it is, so that its sign is exact.
    #[inline(never)]
    pub fn rounded_off_zero(self) -> f64 {
        match self.rounded() {
            0.0 if self.digits != 0.0 => f64::from_bits(1).copysign(self.digits),
            rounded => rounded,
        }
    }

    #[inline(always)]
    pub fn sign(self) -> Ordering {
        self.digits.partial_cmp(&0.0).unwrap_or(Ordering::Equal)
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        Self { digits: self.digits.abs(), ..self }
    }

    /// With digits from 1 to 2, unless they are 0 or not finite.
    #[cold]
    fn normalized(self) -> Self {
        if self.digits == 0.0 || !self.digits.is_finite() {
            return Self { exponent: 0, ..self };
        }
        let (digits, exponent) = self.digits.to_digits();
        let shift = digits.unsigned_abs().ilog2() as i32;
        Self { digits: digits as f64 * power_of_two(-shift), exponent: self.exponent + exponent + shift }
    }

    /// For normalised digits. Only the last step can round.
    fn in_units_of(self, exponent: i32) -> f64 {
        let shift = (self.exponent - exponent).clamp(-1200, 1200);
        self.digits * power_of_two(shift / 2) * power_of_two(shift - shift / 2)
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        if self.exponent == other.exponent {
            Self::new(self.digits + other.digits, self.exponent)
        } else {
            self.add_unaligned(other)
        }
    }

    #[cold]
    fn add_unaligned(self, other: Self) -> Self {
        let terms = [self.normalized(), other.normalized()];
        let exponents = terms.iter().filter(|term| term.digits != 0.0).map(|term| term.exponent);
        let exponent = exponents.max().unwrap_or(0);
        Self::new(terms[0].in_units_of(exponent) + terms[1].in_units_of(exponent), exponent)
    }
}

/// Whether a value is so far from overflow and underflow that it can be a `Real`'s digits. Zero is not.
#[inline(always)]
pub fn is_moderate(value: f64) -> bool {
    (value.abs() >= power_of_two(-REACH)) & (value.abs() < power_of_two(REACH))
}

/// The exponent must be that of a normal double.
pub const fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}

impl From<f64> for Real {
    #[inline(always)]
    fn from(value: f64) -> Self {
        Self::new(value, 0)
    }
}

impl Add for Real {
    type Output = Self;

    /// A call, since figures have hundreds of sums, of which few are in a loop.
    #[inline(never)]
    fn add(self, other: Self) -> Self {
        self.plus(other)
    }
}

impl Neg for Real {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self { digits: -self.digits, ..self }
    }
}

impl Sub for Real {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Real {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self::new(self.digits * other.digits, self.exponent + other.exponent)
    }
}

impl Div for Real {
    type Output = Self;

    /// A call costs little beside a division.
    #[inline(never)]
    fn div(self, other: Self) -> Self {
        Self::new(self.digits / other.digits, self.exponent - other.exponent)
    }
}

/// A sum whose error does not grow with the number of terms: what each addition loses is kept apart.
#[derive(Clone, Copy, Default)]
pub struct Sum {
    /// Both count in 2 to the `exponent`.
    total: f64,
    lost: f64,
    exponent: i32,
}

impl Sum {
    #[inline(always)]
    pub fn of(terms: impl Iterator<Item = Real>) -> Real {
        let mut sum = Self::default();
        terms.for_each(
            #[inline(always)]
            |term| sum.add(term),
        );
        sum.total()
    }

    #[inline(always)]
    pub fn add(&mut self, term: Real) {
        let term = if term.exponent == self.exponent { term.digits } else { self.align(term) };
        let (total, lost) = crate::geometry::exact::two_difference(self.total, -term);
        (self.total, self.lost) = (total, self.lost + lost);
    }

    #[inline(never)]
    pub fn total(&self) -> Real {
        Real::new(if self.total.is_finite() { self.total + self.lost } else { self.total }, self.exponent)
    }

    /// Counts in the unit of the term or of the total, whichever is greater, and returns the term in it.
    #[cold]
    fn align(&mut self, term: Real) -> f64 {
        let [term, total, lost] =
            [term, Real::new(self.total, self.exponent), Real::new(self.lost, self.exponent)]
                .map(Real::normalized);
        let exponents =
            [term, total, lost].into_iter().filter(|part| part.digits != 0.0).map(|part| part.exponent);
        let exponent = exponents.max().unwrap_or(0);
        *self = Self { total: total.in_units_of(exponent), lost: lost.in_units_of(exponent), exponent };
        term.in_units_of(exponent)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn arithmetic_passes_through_values_that_no_double_holds() {
        let (huge, tiny) = (Real::difference(f64::MIN, f64::MAX), Real::from(f64::from_bits(3)));
        assert_eq!((huge.rounded(), huge.halved().rounded()), (f64::INFINITY, f64::MAX));
        assert_eq!((tiny * tiny).sqrt().rounded(), f64::from_bits(3));
        assert_eq!((tiny * tiny * huge * huge / huge / huge / tiny).rounded(), f64::from_bits(3));
        assert_eq!((huge + tiny - huge).rounded(), 0.0);
        assert_eq!((Real::ZERO * huge + tiny).rounded(), f64::from_bits(3));
        assert_eq!(Sum::of([1e300, 1e280, -1e300].map(Real::from).into_iter()).rounded(), 1e280);
    }
}
