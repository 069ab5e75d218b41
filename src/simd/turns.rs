//! The exact turn in each lane, in the stages of `geometry::exact`.

use super::extent::Bounds;
use super::lanes::Lanes;
use super::level::{is_emulated, vectorized};
use super::vector::{Mask, Vector, lesser};
use crate::collections::bits::bits;
use crate::geometry::exact::{ESTIMATE_ERROR, LEAST_PRODUCT, two_product};
use crate::geometry::{CROSS_ERROR, Comparer, LEFT, Point, RIGHT, Silent};
use fearless_simd::prelude::*;

impl<S: Simd> Lanes<S> {
    /// The rounded cross product of two rounded differences, and the size above which its sign is sure.
    #[inline(always)]
    pub fn cross(self, other: Self) -> (Vector<S>, Vector<S>) {
        let (l, r) = (self.x * other.y, self.y * other.x);
        (l - r, (l + r).abs().mul_add(CROSS_ERROR, f64::MIN_POSITIVE))
    }

    /// Where both products of `cross` have a factor of zero, as for two offsets along one axis.
    #[inline(always)]
    pub fn is_flat_with(self, other: Self) -> Mask<S> {
        (lesser::<S>(self.x.abs(), other.y.abs()) + lesser::<S>(self.y.abs(), other.x.abs())).simd_eq(0.0)
    }

    /// Which lanes are strictly left, and which strictly right, of the line from `a` to `b`. Those that are not
    /// `wanted` may be left out.
    #[inline(always)]
    pub fn sides(self, a: Self, b: Self, wanted: u64) -> (u64, u64) {
        let (edge, offset) = (b.minus(a), self.minus(a));
        let (cross, error) = edge.cross(offset);
        let mut left = cross.simd_gt(error).to_bitmask();
        let mut right = cross.simd_lt(-error).to_bitmask();
        let mut doubtful = wanted & !(left | right);
        if doubtful != 0 {
            // The line's own ends, and points on an axis-parallel line, are the commonest zeros.
            doubtful &= !(edge.is_flat_with(offset) | self.equals(b)).to_bitmask();
            if doubtful != 0 {
                let (estimate, is_sure) = cross_in_double_length([a, b, self]);
                let settled = doubtful & is_sure.to_bitmask();
                left |= settled & estimate.simd_gt(0.0).to_bitmask();
                right |= settled & estimate.simd_lt(0.0).to_bitmask();
                doubtful ^= settled;
            }
            if doubtful != 0 {
                let (lefts, rights) = last_resort([a, b, self], doubtful);
                (left, right) = (left | lefts, right | rights);
            }
        }
        (left, right)
    }
}

/// Multiples of a power of two on each axis, of which the bounds span at most 2^24. A cross product is then
/// exact, and unless it is zero it is over twice the filter's bound.
#[derive(Clone, Copy)]
pub struct Grid<S: Simd> {
    /// Adding this rounds a value to the grid.
    rounder: Lanes<S>,
    /// Where there is such a grid, and the points so far are on it.
    pub fits: Mask<S>,
}

impl<S: Simd> Grid<S> {
    /// For the bounds in each lane.
    #[inline(always)]
    pub fn spanning(low: Lanes<S>, high: Lanes<S>) -> Self {
        let ((x, x_fits), (y, y_fits)) = (Self::rounder(low.x, high.x), Self::rounder(low.y, high.y));
        Self { rounder: Lanes { x, y }, fits: x_fits & y_fits }
    }

    #[inline(always)]
    pub fn within(simd: S, Bounds { low, high }: Bounds) -> Self {
        Self::spanning(Lanes::splat(simd, low), Lanes::splat(simd, high))
    }

    /// For a span below 2^(e + 1), the sums stay between 2^(e + 29) and 2^(e + 30), and so round to 2^(e - 23).
    #[inline(always)]
    fn rounder(low: Vector<S>, high: Vector<S>) -> (Vector<S>, Mask<S>) {
        /// Between these, no product comes near underflow or overflow.
        const SPANS: [f64; 2] = [1e-100, 1e100];
        let span = high - low;
        let rounder = Vector::<S>::from_bits(span.to_bits() >> 52 << 52) * f64::from(3 << 28);
        (
            rounder,
            span.simd_gt(SPANS[0])
                & span.simd_lt(SPANS[1])
                & (low.abs().max(high.abs()) * 4.0).simd_lt(rounder),
        )
    }

    /// For points within the bounds. NaN is on any grid.
    #[inline(always)]
    pub fn include(&mut self, Lanes { x, y }: Lanes<S>) {
        let Lanes { x: across, y: up } = self.rounder;
        self.fits &= !((x + across - across - x).abs() + (y + up - up - y).abs()).simd_gt(0.0);
    }
}

/// An estimate of (b - a) x (c - a), and where its sign is sure. That settles grids, and points that were
/// rounded onto a line.
#[inline(always)]
fn cross_in_double_length<S: Simd>([a, b, c]: [Lanes<S>; 3]) -> (Vector<S>, Mask<S>) {
    let ((u, u_tail), (v, v_tail)) = (two_difference(b, a), two_difference(c, a));
    let (l, r) = (u.x * v.y, u.y * v.x);
    let tails = product_tail::<S>(u.x, v.y) - product_tail::<S>(u.y, v.x);
    let first_order = (u.x * v_tail.y + u_tail.x * v.y) - (u.y * v_tail.x + u_tail.y * v.x);
    let estimate = (l - r) + (tails + first_order);
    let has_no_tail = (u_tail.x.abs() + u_tail.y.abs() + v_tail.x.abs() + v_tail.y.abs()).simd_eq(0.0);
    // With exact differences and equal heads, the estimate is the rounded difference of two exact tails.
    let is_sure = has_no_tail & l.simd_eq(r) | estimate.abs().simd_gt((l.abs() + r.abs()) * ESTIMATE_ERROR);
    (estimate, is_sure & estimate.is_finite() & l.abs().min(r.abs()).simd_gt(LEAST_PRODUCT))
}

/// What rounding takes from the product. Emulated lanes and WebAssembly have no fused multiply-add.
#[inline(always)]
fn product_tail<S: Simd>(a: Vector<S>, b: Vector<S>) -> Vector<S> {
    if is_emulated(a.token()) || cfg!(target_family = "wasm") {
        Vector::<S>::from_fn(a.token(), |at| two_product(a[at], b[at]).1)
    } else {
        a.mul_sub_precise(b, a * b)
    }
}

/// Of these lanes, where `c` is left, and where it is right, of the line from `a` to `b`.
#[cold]
#[inline(never)]
fn last_resort<S: Simd>(triple: [Lanes<S>; 3], mut lanes: u64) -> (u64, u64) {
    let simd = triple[0].x.token();
    if !is_emulated(simd) {
        lanes &= !vectorized!(simd, is_on_binary_slope(triple).to_bitmask());
    }
    let (mut lefts, mut rights) = (0, 0);
    for lane in bits(lanes) {
        let [a, b, c] = triple.each_ref().map(|points| Point { x: points.x[lane], y: points.y[lane] });
        let side = Silent.cross(a, b, a, c);
        lefts |= u64::from(side == LEFT) << lane;
        rights |= u64::from(side == RIGHT) << lane;
    }
    (lefts, rights)
}

/// Where the three lie exactly on a line whose slope is a power of two, such as y = x.
#[inline(always)]
fn is_on_binary_slope<S: Simd>([a, b, c]: [Lanes<S>; 3]) -> Mask<S> {
    let ((u, u_tail), (v, v_tail)) = (two_difference(b, a), two_difference(c, a));
    let l = u.x * v.y;
    let slope = Vector::<S>::from_bits((u.y / u.x).to_bits() >> 52 << 52);
    let (inverse, mut is_scaled) = (slope.recip(), slope.is_normal());
    for Lanes { x, y } in [u, u_tail, v, v_tail] {
        is_scaled &= (x * slope).simd_eq(y) & (y * inverse).simd_eq(x);
    }
    l.is_finite() & l.abs().simd_gt(LEAST_PRODUCT) & is_scaled
}

#[inline(always)]
fn two_difference<S: Simd>(a: Lanes<S>, b: Lanes<S>) -> (Lanes<S>, Lanes<S>) {
    let head = a.minus(b);
    let b_rounded = a.minus(head);
    let a_rounded = Lanes { x: head.x + b_rounded.x, y: head.y + b_rounded.y };
    (head, a.minus(a_rounded).minus(b.minus(b_rounded)))
}
