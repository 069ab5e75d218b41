//! A vector of points.

use super::vector::{MOST_LANES, Mask, Vector, blend, greater, lesser, load, width};
use crate::geometry::Point;
use fearless_simd::prelude::*;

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
    pub fn from_fn(simd: S, point: impl Fn(usize) -> Point<f64>) -> Self {
        Self {
            x: Vector::<S>::from_fn(simd, |lane| point(lane).x),
            y: Vector::<S>::from_fn(simd, |lane| point(lane).y),
        }
    }

    #[inline(always)]
    pub fn load(simd: S, xs: &[f64], ys: &[f64], at: usize) -> Self {
        Self { x: load(simd, xs, at), y: load(simd, ys, at) }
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
    pub fn times(self, other: Self) -> Self {
        Self { x: self.x * other.x, y: self.y * other.y }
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
