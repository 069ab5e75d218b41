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
        let left = ray.x * beyond.y;
        let lead = ray.y.mul_sub(beyond.x, left);
        // Points of ordinary sizes have no lead between these two.
        let [tie, no_tie] = [splat(lead.token(), -f64::MIN_POSITIVE), splat(lead.token(), 0.0)];
        self.give_way(lead.simd_gt(blend::<S>(wins_tie, tie, no_tie)), rival);
        left.abs().mul_sub(2.0 * CROSS_ERROR, lead.abs())
    }
}

/// In each lane, just under the least size of a coordinate that is not zero.
pub struct Sizes<S: Simd>(Vector<S>);

impl<S: Simd> Sizes<S> {
    #[inline(always)]
    pub fn new(simd: S) -> Self {
        Self(splat(simd, 1.0))
    }

    #[inline(always)]
    pub fn include(&mut self, point: Lanes<S>) {
        for value in [point.x, point.y] {
            // The bits before those of zero are a NaN, which is passed over.
            self.0 = lesser::<S>(Vector::<S>::from_bits(value.abs().to_bits() - 1), self.0);
        }
    }

    /// Where the points, which lie in the box with these opposite corners, may take part in a challenge.
    #[inline(always)]
    pub fn are_ordinary(self, [a, b]: [Lanes<S>; 2]) -> Mask<S> {
        self.0.simd_gt(SIZES[0]) & (a.x.abs() + a.y.abs() + (b.x.abs() + b.y.abs())).simd_lt(SIZES[1])
    }
}
