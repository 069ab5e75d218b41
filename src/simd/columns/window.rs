//! What a test sees of the columns.

use super::slots::Slots;
use crate::collections::bits::WORD;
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
    pub(super) is_on_grid: bool,
    pub(super) borrow: PhantomData<&'a [u64]>,
}

impl<S: Simd> Window<'_, S> {
    /// The lanes that hold a point.
    #[inline(always)]
    pub fn lanes(self) -> u64 {
        self.lanes
    }

    /// The lane of that position, if it is here.
    #[inline(always)]
    pub fn lane_of(self, position: usize) -> u64 {
        1 << position.wrapping_sub(self.at).min(WORD - 1)
    }

    #[inline(always)]
    pub fn points(self) -> Lanes<S> {
        self.with_neighbours()[1].0
    }

    /// Which `wanted` lanes are strictly left, and which strictly right, of the line from `a` to `b`.
    #[inline(always)]
    pub fn sides(self, a: Lanes<S>, b: Lanes<S>, wanted: u64) -> (u64, u64) {
        // On a grid, whatever the filter leaves in doubt is zero.
        self.points().sides(a, b, if self.is_on_grid { 0 } else { wanted })
    }

    /// In each lane, the point before, the point itself and the one after, with their tags.
    #[inline(always)]
    pub fn with_neighbours(self) -> [(Lanes<S>, Tags<S>); 3] {
        let (simd, slots, at) = (self.simd, self.slots, self.at as isize);
        // SAFETY: `at < len`, so invariant 2 of the columns covers all three.
        unsafe { [slots.load(simd, at - 1), slots.load(simd, at), slots.load(simd, at + 1)] }
    }
}
