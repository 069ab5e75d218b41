//! The sign of (b - a) x (d - c) where the floating-point filter cannot tell it.

use super::Point;
use std::cmp::Ordering;

/// Above this, no part of a product is lost to underflow.
pub const LEAST_PRODUCT: f64 = 1e-250;

/// With u = 2^-53, a double-length estimate's roundings and the omitted products of two tails come to less
/// than 32 u^2 (|l| + |r|) beside a relative error. This is 256 u^2.
pub const ESTIMATE_ERROR: f64 = 64.0 * f64::EPSILON * f64::EPSILON;

#[inline(never)]
pub fn cross_of_integers(a: Point<i64>, b: Point<i64>, c: Point<i64>, d: Point<i64>) -> Ordering {
    // A difference needs 65 bits, so each product is kept as a sign and a 128-bit magnitude.
    let product = |p: i64, q: i64, r: i64, s: i64| {
        (p.cmp(&q) as i8 * r.cmp(&s) as i8, u128::from(p.abs_diff(q)) * u128::from(r.abs_diff(s)))
    };
    let (left_sign, left) = product(b.x, a.x, d.y, c.y);
    let (right_sign, right) = product(b.y, a.y, d.x, c.x);
    left_sign.cmp(&right_sign).then(if left_sign < 0 { right.cmp(&left) } else { left.cmp(&right) })
}

#[inline(never)]
pub fn cross_of_floats(a: Point<f64>, b: Point<f64>, c: Point<f64>, d: Point<f64>) -> Ordering {
    if (a.x == b.x || c.y == d.y) && (a.y == b.y || c.x == d.x) {
        return Ordering::Equal;
    }
    cross_in_double_length(a, b, c, d).unwrap_or_else(|| cross_in_wide_integers(a, b, c, d))
}

/// Settles grids, whose differences are exact, and points that were rounded onto a line.
fn cross_in_double_length(a: Point<f64>, b: Point<f64>, c: Point<f64>, d: Point<f64>) -> Option<Ordering> {
    let ((ux, ux_tail), (uy, uy_tail)) = (two_difference(b.x, a.x), two_difference(b.y, a.y));
    let ((vx, vx_tail), (vy, vy_tail)) = (two_difference(d.x, c.x), two_difference(d.y, c.y));
    let ((l, l_tail), (r, r_tail)) = (two_product(ux, vy), two_product(uy, vx));
    let first_order = (ux * vy_tail + ux_tail * vy) - (uy * vx_tail + uy_tail * vx);
    let estimate = (l - r) + ((l_tail - r_tail) + first_order);
    if !(estimate.is_finite() && l.abs().min(r.abs()) > LEAST_PRODUCT) {
        return None;
    }
    if [ux_tail, uy_tail, vx_tail, vy_tail] == [0.0; 4] {
        // Rounding is monotone, so the heads decide unless they are equal.
        return (l, l_tail).partial_cmp(&(r, r_tail));
    }
    if estimate.abs() > ESTIMATE_ERROR * (l.abs() + r.abs()) {
        return Some(estimate.total_cmp(&0.0));
    }
    // Only a slope that is a power of two lets arbitrary values lie exactly on a line, as on y = x.
    let slope = f64::from_bits((uy / ux).to_bits() >> 52 << 52);
    let is_scaled = |(x, y): (f64, f64)| x * slope == y && x == y / slope;
    [(ux, uy), (ux_tail, uy_tail), (vx, vy), (vx_tail, vy_tail)]
        .into_iter()
        .all(is_scaled)
        .then_some(Ordering::Equal)
}

/// `a - b` as its rounded value and the exact remainder (Knuth).
#[inline(always)]
pub fn two_difference(a: f64, b: f64) -> (f64, f64) {
    let head = a - b;
    let b_rounded = a - head;
    (head, (a - (head + b_rounded)) + (b_rounded - b))
}

/// `a * b` as its rounded value and the exact remainder (Dekker), without a fused multiply-add.
#[inline(always)]
pub fn two_product(a: f64, b: f64) -> (f64, f64) {
    let halves = |value: f64| {
        let scaled = value * f64::from((1 << 27) + 1);
        let high = scaled - (scaled - value);
        (high, value - high)
    };
    let (head, (a_high, a_low), (b_high, b_low)) = (a * b, halves(a), halves(b));
    (head, ((a_high * b_high - head) + a_low * b_high + a_high * b_low) + a_low * b_low)
}

/// Multiplies out into eight products of coordinates and adds them in fixed point.
#[cold]
fn cross_in_wide_integers(a: Point<f64>, b: Point<f64>, c: Point<f64>, d: Point<f64>) -> Ordering {
    /// Two exponents sum to under 4096, and a product spans three limbs from there.
    const LIMBS: usize = 4096 / 64 + 2;

    let left = [(b.x, d.y), (-b.x, c.y), (-a.x, d.y), (a.x, c.y)];
    let right = [(-b.y, d.x), (b.y, c.x), (a.y, d.x), (-a.y, c.x)];
    // A limb stands for 64 bits and has room to put off its carries.
    let mut limbs = [0i128; LIMBS];
    let (mut lowest, mut highest) = (LIMBS, 0);
    for (p, q) in left.into_iter().chain(right).filter(|&(p, q)| p != 0.0 && q != 0.0) {
        let ((p_digits, p_exponent), (q_digits, q_exponent)) = (decompose(p), decompose(q));
        let product = i128::from(p_digits) * i128::from(q_digits);
        let (limb, shift) = ((p_exponent + q_exponent) / 64, (p_exponent + q_exponent) % 64);
        let (low, high) = (i128::from(product as u64) << shift, (product >> 64) << shift);
        limbs[limb] += i128::from(low as u64);
        limbs[limb + 1] += (low >> 64) + high;
        (lowest, highest) = (lowest.min(limb), highest.max(limb + 2));
    }
    let (mut carry, mut any_bit) = (0, false);
    for limb in &limbs[lowest.min(highest)..highest] {
        any_bit |= (limb + carry) as u64 != 0;
        carry = (limb + carry) >> 64;
    }
    carry.cmp(&0).then(any_bit.cmp(&false))
}

/// The value as `digits * 2^(exponent - 1075)`.
pub fn decompose(value: f64) -> (i64, usize) {
    let exponent = (value.to_bits() >> 52) as usize & 0x7ff;
    let digits = (value.to_bits() & ((1 << 52) - 1)) as i64 | i64::from(exponent > 0) << 52;
    (if value.is_sign_negative() { -digits } else { digits }, exponent.max(1))
}
