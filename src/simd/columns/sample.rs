//! A few vectors from all over the columns.

use super::{Columns, Window};
use crate::collections::bits::low_bits;
use crate::simd::lanes::Lanes;
use crate::simd::vector::width;
use fearless_simd::prelude::*;
use std::marker::PhantomData;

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

impl<'a, S: Simd> Sample<'a, S> {
    pub const LEN: usize = 8;

    #[inline(always)]
    pub fn get(self, nth: usize) -> Lanes<S> {
        self.window(nth).points()
    }

    #[inline(always)]
    pub fn window(self, nth: usize) -> Window<'a, S> {
        let Columns { simd, slots, .. } = *self.points;
        Window {
            simd,
            slots,
            at: nth % Self::LEN * self.step,
            lanes: low_bits(width::<S>()),
            borrow: PhantomData,
        }
    }
}
