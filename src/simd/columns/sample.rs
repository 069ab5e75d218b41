//! A few vectors from all over the columns.

use super::Columns;
use crate::simd::lanes::Lanes;
use crate::simd::vector::width;
use fearless_simd::prelude::*;

#[derive(Clone, Copy)]
pub struct Sample<'a, S> {
    points: &'a Columns<'a, S>,
    step: usize,
}

impl<S: Simd> Columns<'_, S> {
    /// Evenly spaced. The points must fill a vector.
    #[inline(always)]
    pub fn sample(&self) -> Sample<'_, S> {
        let last = self.len.checked_sub(width::<S>()).expect("a vector of points");
        Sample { points: self, step: (last / (Sample::<S>::LEN - 1)).min(self.len / Sample::<S>::LEN) }
    }
}

impl<S: Simd> Sample<'_, S> {
    pub const LEN: usize = 8;

    #[inline(always)]
    pub fn get(self, nth: usize) -> Lanes<S> {
        // SAFETY: the last vector lies within the points.
        unsafe { self.points.slots.load(self.points.simd, (nth % Self::LEN * self.step) as isize).0 }
    }
}
