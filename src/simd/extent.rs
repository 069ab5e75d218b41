//! Bounding boxes.

use super::lanes::Lanes;
use super::vector::{Mask, Vector, splat, width};
use crate::geometry::{Coord, Point, max_of, min_of};
use fearless_simd::prelude::*;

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
            taint: splat(simd, 0.0),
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
        for lane in (0..width::<S>()).filter(|_| T::IS_INTEGER) {
            let values = [self.low.x[lane], self.low.y[lane], self.high.x[lane], self.high.y[lane]];
            if !values.into_iter().all(T::is_exact) {
                self.taint[lane] = f64::NAN;
            }
        }
    }

    #[inline(always)]
    pub fn is_exact<T: Coord>(&self) -> bool {
        !T::IS_INTEGER || self.bounds().is_exact::<T>()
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

    /// The box with these two opposite corners.
    #[inline(always)]
    pub fn between([a, b]: [Point<f64>; 2]) -> Self {
        let (low, high) = (
            Point { x: min_of(a.x, b.x), y: min_of(a.y, b.y) },
            Point { x: max_of(a.x, b.x), y: max_of(a.y, b.y) },
        );
        Self { low, high }
    }

    /// Strictly.
    #[inline(always)]
    pub fn encloses<S: Simd>(self, Lanes { x, y }: Lanes<S>) -> Mask<S> {
        x.simd_gt(self.low.x) & x.simd_lt(self.high.x) & y.simd_gt(self.low.y) & y.simd_lt(self.high.y)
    }

    /// On each axis, the greatest distance from zero.
    #[inline(always)]
    pub fn reach(&self) -> Point<f64> {
        Point { x: max_of(-self.low.x, self.high.x), y: max_of(-self.low.y, self.high.y) }
    }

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
