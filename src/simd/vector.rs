//! A vector of numbers, as wide as the level has them.

use super::intrinsics::bounds;
use super::level::is_emulated;
use crate::geometry::{max_of, min_of};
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

/// Where the sign bit is set, which costs no comparison to learn.
#[inline(always)]
pub fn has_sign<S: Simd>(values: Vector<S>) -> Mask<S> {
    values.bitcast::<S::i64s>().simd_lt(0)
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

/// In each lane, the lesser value. If `a` is NaN it is `b`, and if `b` is, either. Emulated, `min` takes five times as long.
#[inline(always)]
pub fn lesser<S: Simd>(a: Vector<S>, b: Vector<S>) -> Vector<S> {
    if is_emulated(a.token()) {
        Vector::<S>::from_fn(a.token(), |at| min_of(a[at], b[at]))
    } else {
        bounds::<S>(a, b)[0]
    }
}

#[inline(always)]
pub fn greater<S: Simd>(a: Vector<S>, b: Vector<S>) -> Vector<S> {
    if is_emulated(a.token()) {
        Vector::<S>::from_fn(a.token(), |at| max_of(a[at], b[at]))
    } else {
        bounds::<S>(a, b)[1]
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

/// NaN in the lanes that are `left_out`, which `lesser` and `greater` then pass over. That is cheaper than a `blend`.
#[inline(always)]
pub fn without<S: Simd>(left_out: Mask<S>, values: Vector<S>) -> Vector<S> {
    Vector::<S>::from_bits(values.to_bits() | left_out.to_vector().bitcast::<Tags<S>>())
}

#[inline(always)]
pub fn splat<S: Simd>(simd: S, value: f64) -> Vector<S> {
    Vector::<S>::splat(simd, value)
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
