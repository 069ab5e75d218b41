//! Settles the lanes whose side of a line the floating-point filter cannot tell.

use super::{Lanes, Mask, Vector, bits, vectorized};
use crate::geometry::{Judge, LEAST_PRODUCT, LEFT, Point, RIGHT, Silent};
use fearless_simd::prelude::*;

/// Of these lanes, where `c` is left, and where it is right, of the line from `a` to `b`.
#[cold]
#[inline(never)]
pub fn exact_sides<S: Simd>(triple: [Lanes<S>; 3], lanes: u64) -> (u64, u64) {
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
