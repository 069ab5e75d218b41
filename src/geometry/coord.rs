//! The two working number types. `f32` and `i32` widen to `f64` exactly; `i64` does not.

use super::{Item, Point, exact};
use crate::system::memory::Zeroable;
use std::cmp::Ordering;

/// The type of a coordinate as the caller stores it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ScalarType {
    F64,
    F32,
    I32,
    I64,
}

impl ScalarType {
    pub const fn size(self) -> usize {
        match self {
            Self::F64 | Self::I64 => 8,
            Self::F32 | Self::I32 => 4,
        }
    }
}

/// A number that algorithms compute with.
pub trait Coord: Copy + Default + PartialOrd + std::fmt::Debug + Send + Sync + 'static {
    const SCALAR: ScalarType;
    const IS_INTEGER: bool = matches!(Self::SCALAR, ScalarType::I64);
    /// The bits to flip for a reflection. For integers that gives `-v - 1`, which cannot overflow.
    const MIRROR: u64;

    fn from_bits(bits: u64) -> Self;
    fn to_bits(self) -> u64;
    /// The nearest `f64`.
    fn to_f64(self) -> f64;
    /// A finite value as digits, and the power of two that they are to be multiplied by.
    fn to_digits(self) -> (i64, i32);
    /// The difference, correctly rounded.
    fn minus(self, other: Self) -> f64;
    /// The difference times a power of two, as a rounded value and the remainder.
    fn minus_exactly(self, other: Self, factor: f64) -> (f64, f64);
    /// An origin from which values near `self` have an exact `minus`.
    fn exact_origin(self) -> Self;
    /// Undoes an exact `minus(origin)`.
    fn restore(difference: f64, origin: Self) -> Self;
    /// Whether a `minus` from an `exact_origin` that came out as `difference` was exact.
    fn is_exact(difference: f64) -> bool;
    /// The sign of (b - a) x (d - c), by arithmetic that never rounds.
    fn exact_cross(a: Point<Self>, b: Point<Self>, c: Point<Self>, d: Point<Self>) -> Ordering;

    #[inline(always)]
    fn mirrored(self) -> Self {
        Self::from_bits(self.to_bits() ^ Self::MIRROR)
    }
}

impl Coord for f64 {
    const SCALAR: ScalarType = ScalarType::F64;
    const MIRROR: u64 = 1 << 63;

    #[inline(always)]
    fn from_bits(bits: u64) -> Self {
        f64::from_bits(bits)
    }
    #[inline(always)]
    fn to_bits(self) -> u64 {
        f64::to_bits(self)
    }
    #[inline(always)]
    fn to_f64(self) -> f64 {
        self
    }
    fn to_digits(self) -> (i64, i32) {
        let (digits, exponent) = exact::decompose(self);
        (digits, exponent as i32 - 1075)
    }
    #[inline(always)]
    fn minus(self, other: Self) -> f64 {
        self - other
    }
    #[inline(always)]
    fn minus_exactly(self, other: Self, factor: f64) -> (f64, f64) {
        exact::two_difference(self * factor, other * factor)
    }
    #[inline(always)]
    fn exact_origin(self) -> Self {
        0.0
    }
    #[inline(always)]
    fn restore(difference: f64, _: Self) -> Self {
        difference
    }
    #[inline(always)]
    fn is_exact(_: f64) -> bool {
        true
    }
    #[inline(always)]
    fn exact_cross(a: Point<Self>, b: Point<Self>, c: Point<Self>, d: Point<Self>) -> Ordering {
        exact::cross_of_floats(a, b, c, d)
    }
}

impl Coord for i64 {
    const SCALAR: ScalarType = ScalarType::I64;
    const MIRROR: u64 = !0;

    #[inline(always)]
    fn from_bits(bits: u64) -> Self {
        bits as i64
    }
    #[inline(always)]
    fn to_bits(self) -> u64 {
        self as u64
    }
    #[inline(always)]
    fn to_f64(self) -> f64 {
        self as f64
    }
    fn to_digits(self) -> (i64, i32) {
        (self, 0)
    }
    #[inline(always)]
    fn minus(self, other: Self) -> f64 {
        #[cold]
        #[inline(never)]
        fn wide(a: i64, b: i64) -> f64 {
            (a.abs_diff(b) as f64).copysign(a as f64)
        }
        self.checked_sub(other).map_or_else(|| wide(self, other), |difference| difference as f64)
    }
    fn minus_exactly(self, other: Self, factor: f64) -> (f64, f64) {
        let head = self.minus(other);
        let tail = if Self::is_exact(head) { 0 } else { i128::from(self) - i128::from(other) - head as i128 };
        (head * factor, tail as i64 as f64 * factor)
    }
    #[inline(always)]
    fn exact_origin(self) -> Self {
        self
    }
    #[inline(always)]
    fn restore(difference: f64, origin: Self) -> Self {
        origin.wrapping_add(difference as i64)
    }
    #[inline(always)]
    fn is_exact(difference: f64) -> bool {
        difference.abs() < (1u64 << f64::MANTISSA_DIGITS) as f64
    }
    #[inline(always)]
    fn exact_cross(a: Point<Self>, b: Point<Self>, c: Point<Self>, d: Point<Self>) -> Ordering {
        exact::cross_of_integers(a, b, c, d)
    }
}

impl<T: Coord> Point<T> {
    /// Turned half a circle, which swaps upper with lower and keeps every left turn a left turn.
    #[inline(always)]
    pub fn rotated(self) -> Self {
        Self { x: self.x.mirrored(), y: self.y.mirrored() }
    }

    /// Turned counter-clockwise by a right angle.
    pub fn quarter_turned(self) -> Self {
        Self { x: self.y.mirrored(), y: self.x }
    }

    #[inline(always)]
    pub fn transposed(self) -> Self {
        Self { x: self.y, y: self.x }
    }

    #[inline(always)]
    pub fn minus(self, other: Self) -> Point<f64> {
        Point { x: self.x.minus(other.x), y: self.y.minus(other.y) }
    }

    #[inline(always)]
    pub fn exact_origin(self) -> Self {
        Self { x: self.x.exact_origin(), y: self.y.exact_origin() }
    }

    #[inline(always)]
    pub fn restore(difference: Point<f64>, origin: Self) -> Self {
        Self { x: T::restore(difference.x, origin.x), y: T::restore(difference.y, origin.y) }
    }

    /// The nearest doubles.
    #[inline(always)]
    pub fn rounded(self) -> [f64; 2] {
        [self.x.to_f64(), self.y.to_f64()]
    }

    #[inline(always)]
    pub fn has_nan(self) -> bool {
        self.x.to_f64().is_nan() | self.y.to_f64().is_nan()
    }

    #[inline(always)]
    pub fn is_finite(self) -> bool {
        T::IS_INTEGER || self.x.to_f64().is_finite() & self.y.to_f64().is_finite()
    }
}

/// Rounded, for estimates.
impl Point<f64> {
    #[inline(always)]
    pub fn scaled(self, factor: f64) -> Self {
        Self { x: self.x * factor, y: self.y * factor }
    }

    #[inline(always)]
    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    #[inline(always)]
    pub fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }
}

impl<T: Coord, I> Item<T, I> {
    #[inline(always)]
    pub fn rotated(self) -> Self {
        Self { point: self.point.rotated(), ..self }
    }

    /// Of two copies, whose zeros may differ in sign.
    #[inline(always)]
    pub fn or_senior(self, copy: Self) -> Self
    where
        I: Ord,
    {
        if copy.index < self.index { copy } else { self }
    }
}

// SAFETY: `Coord` is `f64` or `i64`, so an item is three numbers, and zero is a number.
#[allow(unsafe_code)]
unsafe impl<T: Coord> Zeroable for Item<T> {}

/// The lesser, or `b` if one is NaN. `f64::min` takes several instructions to pass over a NaN.
#[inline(always)]
pub fn min_of<T: PartialOrd>(a: T, b: T) -> T {
    if a < b { a } else { b }
}

/// The greater, or `b` if one is NaN.
#[inline(always)]
pub fn max_of<T: PartialOrd>(a: T, b: T) -> T {
    if a > b { a } else { b }
}
