//! The inner step of Jarvis's march, on one small set in each lane. The march takes quadratic time, but has next to no
//! branch to mispredict.

use crate::geometry::CROSS_ERROR;
use crate::simd::*;

/// If each coordinate is zero or lies between these, no product of differences underflows or overflows.
const SIZES: [f64; 2] = [1e-100, 1e100];

#[derive(Clone, Copy)]
pub struct Vertex<S: Simd> {
    /// What tells it from its copies.
    pub tag: Tags<S>,
    pub point: Lanes<S>,
}

impl<S: Simd> Vertex<S> {
    #[inline(always)]
    pub fn give_way(&mut self, is_beaten: Mask<S>, rival: Self) {
        *self = Self {
            tag: is_beaten.select(rival.tag, self.tag),
            point: Lanes::select(is_beaten, rival.point, self.point),
        };
    }

    /// Gives way to a rival that is further right as seen `from` the last vertex, or is in line and `wins_tie`.
    /// Returns a positive number if rounding may have decided. Copies and points along an axis have two zero products,
    /// so they raise no doubt, and a copy never displaces its senior.
    #[inline(always)]
    pub fn challenge(&mut self, from: Lanes<S>, rival: Self, wins_tie: Mask<S>) -> Vector<S> {
        let (ray, beyond) = (rival.point.minus(from), rival.point.minus(self.point));
        let (right, left) = (ray.y * beyond.x, ray.x * beyond.y);
        self.give_way(right.simd_gt(left) | right.simd_eq(left) & wins_tie, rival);
        left.abs().mul_sub(2.0 * CROSS_ERROR, (right - left).abs())
    }
}

/// Where a point may take part in a challenge.
#[inline(always)]
pub fn has_ordinary_size<S: Simd>(point: Lanes<S>) -> Mask<S> {
    let (x, y) = (point.x.abs(), point.y.abs());
    greater::<S>(x, y).simd_lt(SIZES[1])
        & (x.simd_gt(SIZES[0]) | x.simd_eq(0.0))
        & (y.simd_gt(SIZES[0]) | y.simd_eq(0.0))
}
