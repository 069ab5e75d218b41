//! A vector of points, and their bounds.

use super::level::is_emulated;
use crate::geometry::{Coord, Point, ScalarType};
use fearless_simd::prelude::*;

pub type Vector<S> = <S as Simd>::f64s;
pub type Tags<S> = <S as Simd>::u64s;
pub type Mask<S> = <S as Simd>::mask64s;

/// The widest vector of any level, by which buffers are padded.
pub const MOST_LANES: usize = 8;

/// Adding this to a small number that is not negative leaves the nearest integer in the low bits.
pub const ROUND_TO_INTEGER: f64 = (1u64 << 52) as f64;

#[inline(always)]
pub const fn width<S: Simd>() -> usize {
    Vector::<S>::LEN
}

/// Where each vector starts that it takes to cover `len` values.
#[inline(always)]
pub fn vectors<S: Simd>(len: usize) -> impl DoubleEndedIterator<Item = usize> {
    (0..len.div_ceil(width::<S>())).map(|vector| vector * width::<S>())
}

/// `first`, the number after it, and so on.
#[inline(always)]
pub fn lane_tags<S: Simd>(simd: S, first: usize) -> Tags<S> {
    Tags::<S>::from_slice(simd, &[0, 1, 2, 3, 4, 5, 6, 7][..width::<S>()]) + first as u64
}

/// Tags are far below 2^63, so the signed comparison serves, which every level has.
#[inline(always)]
pub fn is_less<S: Simd>(a: Tags<S>, b: Tags<S>) -> Mask<S> {
    a.bitcast::<S::i64s>().simd_lt(b.bitcast::<S::i64s>())
}

/// How many of a vector's lanes are set. Two need no instruction for it, which the scalar level lacks.
#[inline(always)]
pub fn lane_count<S: Simd>(lanes: u64) -> usize {
    (if width::<S>() == 2 { lanes - lanes / 2 } else { lanes.count_ones().into() }) as usize
}

#[inline(always)]
pub fn load<S: Simd>(simd: S, column: &[f64], at: usize) -> Vector<S> {
    Vector::<S>::from_slice(simd, &column[at..at + width::<S>()])
}

/// For each of `len` values in a padded column, folds `fold(state, values, other)` over `others`. Calls
/// `done(at, state)` for each vector. Two vectors go together, so that sixteen values take one loop.
#[inline(always)]
pub fn against_all<S: Simd, E, A: Copy>(
    simd: S,
    column: &[f64],
    len: usize,
    others: impl Iterator<Item = E> + Clone,
    initial: A,
    fold: impl Fn(A, Vector<S>, &E) -> A,
    mut done: impl FnMut(usize, A),
) {
    for first in (0..len.div_ceil(2 * width::<S>())).map(|pair| 2 * pair * width::<S>()) {
        let second = if first + width::<S>() < len { first + width::<S>() } else { first };
        let (values, mut states) = ([load(simd, column, first), load(simd, column, second)], [initial; 2]);
        for other in others.clone() {
            states = [fold(states[0], values[0], &other), fold(states[1], values[1], &other)];
        }
        done(first, states[0]);
        done(second, states[1]);
    }
}

/// In each lane, the lesser value, or either if one is NaN. Emulated, `min` takes five times as long.
#[inline(always)]
pub fn lesser<S: Simd>(a: Vector<S>, b: Vector<S>) -> Vector<S> {
    if is_emulated(a.token()) {
        Vector::<S>::from_fn(a.token(), |at| if a[at] < b[at] { a[at] } else { b[at] })
    } else {
        a.min(b)
    }
}

#[inline(always)]
pub fn greater<S: Simd>(a: Vector<S>, b: Vector<S>) -> Vector<S> {
    if is_emulated(a.token()) {
        Vector::<S>::from_fn(a.token(), |at| if a[at] > b[at] { a[at] } else { b[at] })
    } else {
        a.max(b)
    }
}

/// `select`, which emulated lanes would do by a branch.
#[inline(always)]
pub fn blend<S: Simd>(mask: Mask<S>, chosen: Vector<S>, otherwise: Vector<S>) -> Vector<S> {
    if !is_emulated(chosen.token()) {
        return mask.select(chosen, otherwise);
    }
    let pick = |at: usize| {
        std::hint::select_unpredictable(mask.test(at), chosen[at].to_bits(), otherwise[at].to_bits())
    };
    Vector::<S>::from_fn(chosen.token(), |at| f64::from_bits(pick(at)))
}

#[inline(always)]
pub fn splat<S: Simd>(simd: S, value: f64) -> Vector<S> {
    Vector::<S>::splat(simd, value)
}

/// One point in each lane.
#[derive(Clone, Copy)]
pub struct Lanes<S: Simd> {
    pub x: Vector<S>,
    pub y: Vector<S>,
}

impl<S: Simd> Lanes<S> {
    #[inline(always)]
    pub fn splat(simd: S, point: Point<f64>) -> Self {
        Self { x: Vector::<S>::splat(simd, point.x), y: Vector::<S>::splat(simd, point.y) }
    }

    #[inline(always)]
    pub fn load(simd: S, xs: &[f64], ys: &[f64], at: usize) -> Self {
        Self { x: load(simd, xs, at), y: load(simd, ys, at) }
    }

    #[inline(always)]
    pub fn store(self, xs: &mut [f64], ys: &mut [f64], at: usize) {
        self.x.store_slice(&mut xs[at..at + width::<S>()]);
        self.y.store_slice(&mut ys[at..at + width::<S>()]);
    }

    #[inline(always)]
    pub fn select(mask: Mask<S>, chosen: Self, otherwise: Self) -> Self {
        Self { x: blend::<S>(mask, chosen.x, otherwise.x), y: blend::<S>(mask, chosen.y, otherwise.y) }
    }

    #[inline(always)]
    pub fn minus(self, other: Self) -> Self {
        Self { x: self.x - other.x, y: self.y - other.y }
    }

    #[inline(always)]
    pub fn scaled(self, factors: Point<f64>) -> Self {
        Self { x: self.x * factors.x, y: self.y * factors.y }
    }

    #[inline(always)]
    pub fn min(self, other: Self) -> Self {
        Self { x: lesser::<S>(self.x, other.x), y: lesser::<S>(self.y, other.y) }
    }

    #[inline(always)]
    pub fn max(self, other: Self) -> Self {
        Self { x: greater::<S>(self.x, other.x), y: greater::<S>(self.y, other.y) }
    }

    #[inline(always)]
    pub fn reversed(self) -> Self {
        Self { x: self.x.reverse(), y: self.y.reverse() }
    }

    #[inline(always)]
    pub fn equals(self, other: Self) -> Mask<S> {
        self.x.simd_eq(other.x) & self.y.simd_eq(other.y)
    }

    /// In each lane, the point of the lane before. The first gets the last of `previous`.
    #[inline(always)]
    pub fn shifted_after(self, previous: Self) -> Self {
        Self { x: shift_in::<S>(previous.x, self.x), y: shift_in::<S>(previous.y, self.y) }
    }

    /// Where `self` is less than `other` by x, then y.
    #[inline(always)]
    pub fn precedes(self, other: Self) -> Mask<S> {
        self.x.simd_lt(other.x) | (self.x.simd_eq(other.x) & self.y.simd_lt(other.y))
    }
}

#[inline(always)]
fn shift_in<S: Simd>(previous: Vector<S>, current: Vector<S>) -> Vector<S> {
    match width::<S>() {
        2 => previous.slide::<1>(current),
        4 => previous.slide::<3>(current),
        _ => previous.slide::<{ MOST_LANES - 1 }>(current),
    }
}

/// The bounding box of the points that each lane has seen.
#[derive(Clone, Copy)]
pub struct Extent<S: Simd> {
    pub low: Lanes<S>,
    pub high: Lanes<S>,
    /// NaN once a NaN has been seen, which `min` and `max` may lose. Huge values can also make it so.
    pub taint: Vector<S>,
}

impl<S: Simd> Extent<S> {
    #[inline(always)]
    pub fn empty(simd: S) -> Self {
        Self {
            low: Lanes::splat(simd, Bounds::EMPTY.low),
            high: Lanes::splat(simd, Bounds::EMPTY.high),
            taint: Vector::<S>::splat(simd, 0.0),
        }
    }

    /// Of the points in two columns of one length.
    #[inline(always)]
    pub fn of(simd: S, xs: &[f64], ys: &[f64]) -> Self {
        let mut extent = Self::empty(simd);
        let Some(last) = xs.len().checked_sub(width::<S>()) else {
            for (&x, &y) in xs.iter().zip(ys) {
                extent.include(Lanes::splat(simd, Point { x, y }));
            }
            return extent;
        };
        extent.include(Lanes::load(simd, xs, ys, last));
        for (xs, ys) in xs.chunks_exact(width::<S>()).zip(ys.chunks_exact(width::<S>())) {
            extent.include(Lanes::load(simd, xs, ys, 0));
        }
        extent
    }

    #[inline(always)]
    pub fn include(&mut self, points: Lanes<S>) {
        (self.low, self.high) = (self.low.min(points), self.high.max(points));
        self.taint = points.x.mul_add(points.y, self.taint);
    }

    /// Whether every point seen was finite for certain.
    #[inline(always)]
    pub fn is_finite(&self) -> bool {
        self.taint.is_finite().all_true()
    }

    #[inline(always)]
    pub fn bounds(&self) -> Bounds {
        Bounds {
            low: Point { x: self.low.x.reduce_min(), y: self.low.y.reduce_min() },
            high: Point { x: self.high.x.reduce_max(), y: self.high.y.reduce_max() },
        }
    }

    /// Taints the lanes whose points, which are differences from an exact origin, may have been rounded.
    #[inline(always)]
    pub fn taint_inexact<T: Coord>(&mut self) {
        for lane in (0..width::<S>()).filter(|_| T::SCALAR == ScalarType::I64) {
            let values = [self.low.x[lane], self.low.y[lane], self.high.x[lane], self.high.y[lane]];
            if !values.into_iter().all(T::is_exact) {
                self.taint[lane] = f64::NAN;
            }
        }
    }

    #[inline(always)]
    pub fn is_exact<T: Coord>(&self) -> bool {
        T::SCALAR != ScalarType::I64 || self.bounds().is_exact::<T>()
    }
}

#[derive(Clone, Copy)]
pub struct Bounds {
    pub low: Point<f64>,
    pub high: Point<f64>,
}

impl Bounds {
    pub const EMPTY: Self = Self {
        low: Point { x: f64::INFINITY, y: f64::INFINITY },
        high: Point { x: f64::NEG_INFINITY, y: f64::NEG_INFINITY },
    };

    pub fn of(points: impl Iterator<Item = Point<f64>>) -> Self {
        let mut bounds = Self::EMPTY;
        points.for_each(|point| bounds.include(point));
        bounds
    }

    /// Whether the points within, which are differences from an exact origin, were not rounded.
    #[inline(always)]
    pub fn is_exact<T: Coord>(&self) -> bool {
        [self.low.x, self.low.y, self.high.x, self.high.y].into_iter().all(T::is_exact)
    }

    pub fn include(&mut self, point: Point<f64>) {
        self.low = Point { x: self.low.x.min(point.x), y: self.low.y.min(point.y) };
        self.high = Point { x: self.high.x.max(point.x), y: self.high.y.max(point.y) };
    }
}

/// In each lane, the greatest of the values from that lane on.
#[inline(always)]
pub fn greatest_onwards<S: Simd>(mut values: Vector<S>) -> Vector<S> {
    let lowest = Vector::<S>::splat(values.token(), f64::NEG_INFINITY);
    values = greater::<S>(values, values.slide::<1>(lowest));
    if width::<S>() > 2 {
        values = greater::<S>(values, values.slide::<2>(lowest));
    }
    if width::<S>() > 4 {
        values = greater::<S>(values, values.slide::<4>(lowest));
    }
    values
}
