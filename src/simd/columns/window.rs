//! What a test sees of the columns.

use super::slots::Slots;
use crate::simd::lanes::Lanes;
use crate::simd::vector::Tags;
use fearless_simd::prelude::*;
use std::marker::PhantomData;

/// One vector of the points, and their neighbours.
#[derive(Clone, Copy)]
pub struct Window<'a, S> {
    pub(super) simd: S,
    pub(super) slots: Slots,
    pub(super) at: usize,
    pub(super) lanes: u64,
    pub(super) borrow: PhantomData<&'a [u64]>,
}

impl<S: Simd> Window<'_, S> {
    /// The lanes that hold a point.
    #[inline(always)]
    pub fn lanes(self) -> u64 {
        self.lanes
    }

    #[inline(always)]
    pub fn points(self) -> Lanes<S> {
        self.with_neighbours()[1].0
    }

    /// In each lane, the point before, the point itself and the one after, with their tags.
    #[inline(always)]
    pub fn with_neighbours(self) -> [(Lanes<S>, Tags<S>); 3] {
        let (simd, slots, at) = (self.simd, self.slots, self.at as isize);
        // SAFETY: `at < len`, so invariant 2 of the columns covers all three.
        unsafe { [slots.load(simd, at - 1), slots.load(simd, at), slots.load(simd, at + 1)] }
    }
}
