//! The side of a line in each lane: a floating-point filter, and exact tests for the lanes in doubt.

use super::{Lanes, Mask, Vector, bits, vectorized};
use crate::geometry::exact::LEAST_PRODUCT;
use crate::geometry::{CROSS_ERROR, Comparer, LEFT, Point, RIGHT, Silent};
use fearless_simd::prelude::*;

impl<S: Simd> Lanes<S> {
    /// The rounded cross product of two rounded differences, and the size above which its sign is sure.
    #[inline(always)]
    pub fn cross(self, other: Self) -> (Vector<S>, Vector<S>) {
        let (l, r) = (self.x * other.y, self.y * other.x);
        (l - r, (l + r).abs().mul_add(CROSS_ERROR, f64::MIN_POSITIVE))
    }

    /// Which `wanted` lanes are strictly left, and which strictly right, of the line from `a` to `b`.
    /// The answer is exact.
    #[inline(always)]
    pub fn sides(self, a: Self, b: Self, wanted: Mask<S>) -> (Mask<S>, Mask<S>) {
        let (edge, offset) = (b.minus(a), self.minus(a));
        let (cross, error) = edge.cross(offset);
        let sure = cross.abs().simd_gt(error);
        let (mut left, mut right) = (wanted & sure & cross.simd_gt(0.0), wanted & sure & cross.simd_lt(0.0));
        if (wanted & !sure).any_true() {
            // The line's own ends, and points on an axis-parallel line, are the commonest zeros.
            let flat =
                (edge.x.simd_eq(0.0) | offset.y.simd_eq(0.0)) & (edge.y.simd_eq(0.0) | offset.x.simd_eq(0.0));
            let doubtful = wanted & !(sure | flat | (self.x.simd_eq(b.x) & self.y.simd_eq(b.y)));
            if doubtful.any_true() {
                let (lefts, rights) = exact_sides([a, b, self], doubtful.to_bitmask());
                left |= Mask::<S>::from_bitmask(self.x.token(), lefts);
                right |= Mask::<S>::from_bitmask(self.x.token(), rights);
            }
        }
        (left, right)
    }
}

/// Of these lanes, where `c` is left, and where it is right, of the line from `a` to `b`.
#[cold]
#[inline(never)]
fn exact_sides<S: Simd>(triple: [Lanes<S>; 3], lanes: u64) -> (u64, u64) {
    let collinear = vectorized!(triple[0].x.token(), surely_collinear(triple).to_bitmask());
    let (mut lefts, mut rights) = (0, 0);
    for lane in bits(lanes & !collinear) {
        let [a, b, c] = triple.each_ref().map(|points| Point { x: points.x[lane], y: points.y[lane] });
        let side = Silent.cross(a, b, a, c);
        lefts |= u64::from(side == LEFT) << lane;
        rights |= u64::from(side == RIGHT) << lane;
    }
    (lefts, rights)
}

/// The two cheap exact zeros of `geometry::exact`, a vector at a time: equal products of exact
/// differences, and a slope that is a power of two.
#[inline(always)]
fn surely_collinear<S: Simd>([a, b, c]: [Lanes<S>; 3]) -> Mask<S> {
    let ((u, u_tail), (v, v_tail)) = (two_difference(b, a), two_difference(c, a));
    let (l, r) = (u.x * v.y, u.y * v.x);
    let is_exact = (u_tail.x.abs() + u_tail.y.abs() + v_tail.x.abs() + v_tail.y.abs()).simd_eq(0.0);
    let products_agree = l.simd_eq(r) & u.x.mul_sub_precise(v.y, l).simd_eq(u.y.mul_sub_precise(v.x, r));
    let slope = Vector::<S>::from_bits((u.y / u.x).to_bits() >> 52 << 52);
    let (inverse, mut is_scaled) = (slope.recip(), slope.is_normal());
    for Lanes { x, y } in [u, u_tail, v, v_tail] {
        is_scaled &= (x * slope).simd_eq(y) & (y * inverse).simd_eq(x);
    }
    l.is_finite() & l.abs().simd_gt(LEAST_PRODUCT) & (is_exact & products_agree | is_scaled)
}

#[inline(always)]
fn two_difference<S: Simd>(a: Lanes<S>, b: Lanes<S>) -> (Lanes<S>, Lanes<S>) {
    let head = a.minus(b);
    let b_rounded = a.minus(head);
    let a_rounded = Lanes { x: head.x + b_rounded.x, y: head.y + b_rounded.y };
    (head, a.minus(a_rounded).minus(b.minus(b_rounded)))
}
