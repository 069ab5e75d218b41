//! Appends to columns.

use super::marked::Marked;
use super::slots::Slots;
use crate::collections::bits::{WORD, low_bits};
use crate::geometry::{Item, Point};
use crate::simd::intrinsics::compress;
use crate::simd::lanes::Lanes;
use crate::simd::vector::{Tags, Vector, lane_count, width};
use fearless_simd::prelude::*;
use std::marker::PhantomData;
use std::ops::Range;

/// The end of columns that are being filled. The slots before `len` have been written.
pub struct Tail<'a, S> {
    pub(super) simd: S,
    pub(super) slots: Slots,
    pub(super) capacity: usize,
    pub(super) len: usize,
    pub(super) borrow: PhantomData<&'a mut [u64]>,
}

impl<S: Simd> Tail<'_, S> {
    #[inline(always)]
    pub fn truncate(&mut self, len: usize) {
        self.len = self.len.min(len);
    }

    #[inline(always)]
    pub fn push(&mut self, item: Item<f64>) {
        assert!(self.len <= self.capacity);
        // SAFETY: invariant 1 of the columns.
        unsafe { self.slots.set(self.len as isize, item) };
        self.len += 1;
    }

    #[inline(always)]
    pub fn push_vector(&mut self, points: Lanes<S>, tags: Tags<S>) {
        assert!(self.len <= self.capacity);
        // SAFETY: invariant 1 of the columns.
        unsafe { self.slots.store(self.len, points, tags) };
        self.len += width::<S>();
    }

    /// # Safety
    /// Each vector of `source` that starts before the range's end must have been written.
    #[inline(always)]
    pub(super) unsafe fn push_marked(
        &mut self,
        source: Slots,
        marked: &Marked,
        range: Range<usize>,
        sign: Option<f64>,
    ) {
        let mut from_start = u64::MAX << (range.start % WORD);
        for number in range.start / WORD..range.end.div_ceil(WORD) {
            let mut word = marked.words[number] & from_start & low_bits(range.end - WORD * number);
            let mut at = WORD * number + word.trailing_zeros() as usize % WORD / width::<S>() * width::<S>();
            (word, from_start) = (word >> (at % WORD), u64::MAX);
            while word != 0 {
                // SAFETY: a bit from here on is set, so this vector starts before the range's end.
                let (points, tags) = unsafe { source.load(self.simd, at as isize) };
                let points =
                    if let Some(sign) = sign { points.scaled(Point { x: sign, y: sign }) } else { points };
                self.push_lanes(points, tags, word);
                (word, at) = (word >> width::<S>(), at + width::<S>());
            }
        }
    }

    /// Appends the lanes whose bits are set.
    #[inline(always)]
    pub fn push_lanes(&mut self, points: Lanes<S>, tags: Tags<S>, lanes: u64) {
        assert!(self.len <= self.capacity);
        let lanes = lanes & low_bits(width::<S>());
        let (x, y) = (compress::<S>(points.x, lanes), compress::<S>(points.y, lanes));
        let tags = compress::<S>(Vector::<S>::from_bits(tags), lanes).to_bits();
        // SAFETY: invariant 1 of the columns.
        unsafe { self.slots.store(self.len, Lanes::<S> { x, y }, tags) };
        self.len += lane_count::<S>(lanes);
    }
}
