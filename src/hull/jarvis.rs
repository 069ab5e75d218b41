//! What both marches in lanes share. Jarvis's march takes quadratic time, but has next to no branch to mispredict.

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

    /// Where the points, which lie in the box with these opposite corners, have ordinary sizes.
    #[inline(always)]
    pub fn are_ordinary(self, [a, b]: [Lanes<S>; 2]) -> Mask<S> {
        self.0.simd_gt(SIZES[0]) & (a.x.abs() + a.y.abs() + (b.x.abs() + b.y.abs())).simd_lt(SIZES[1])
    }
}
