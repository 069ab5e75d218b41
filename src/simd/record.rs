//! Finds the greatest value's place, without a branch.

use super::vector::{Mask, ROUND_TO_INTEGER, Vector, blend, greater, splat, without};
use fearless_simd::prelude::*;

/// In each lane, the greatest value so far and the first place that had it. Places ride in the low
/// bits of `ROUND_TO_INTEGER`, since not every level can take the least of 64-bit integers.
#[derive(Clone, Copy)]
pub struct Record<S: Simd> {
    value: Vector<S>,
    place: Vector<S>,
}

impl<S: Simd> Record<S> {
    const NOWHERE: f64 = ROUND_TO_INTEGER + u32::MAX as f64;

    #[inline(always)]
    pub fn new(simd: S) -> Self {
        Self { value: splat(simd, f64::NEG_INFINITY), place: splat(simd, Self::NOWHERE) }
    }

    /// Takes the values in the lanes that count. NaN sets no record, and nor does negative infinity.
    #[inline(always)]
    pub fn offer(&mut self, counts: Mask<S>, values: Vector<S>, places: Vector<S>) {
        let values = without::<S>(!counts, values);
        let is_better = values.simd_gt(self.value);
        self.value = greater::<S>(values, self.value);
        self.place = blend::<S>(is_better, places, self.place);
    }

    /// The best value of all lanes.
    #[inline(always)]
    pub fn value(self) -> f64 {
        self.value.reduce_max()
    }

    /// The first place that had it, or `u32::MAX` if no record was set.
    #[inline(always)]
    pub fn place(self) -> usize {
        let nowhere = splat(self.place.token(), Self::NOWHERE);
        blend::<S>(self.value.simd_eq(self.value()), self.place, nowhere).reduce_min().to_bits() as u32
            as usize
    }
}
