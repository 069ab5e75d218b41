//! Appends to columns.

use super::slots::Slots;
use crate::collections::bits::{WORD, bits, low_bits};
use crate::geometry::{Item, Point};
use crate::simd::intrinsics::compress;
use crate::simd::lanes::Lanes;
use crate::simd::vector::{Tags, Vector, lane_count, vectors, width};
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
        marked: &[u64],
        range: Range<usize>,
        sign: Option<f64>,
    ) {
        let mut from_start = u64::MAX << (range.start % WORD);
        for (number, word) in marked[..range.end.div_ceil(WORD)].iter().enumerate().skip(range.start / WORD) {
            let mut word =
                word & std::mem::replace(&mut from_start, u64::MAX) & low_bits(range.end - WORD * number);
            if word == 0 {
                continue;
            }
            let (first, count) = (WORD * number + word.trailing_zeros() as usize, word.count_ones() as usize);
            // In place, the last vector of a shorter stretch could overwrite points that are yet to be read.
            if count == WORD || sign.is_some() && word >> (first % WORD) == low_bits(count) {
                let end = self.len + count;
                for at in vectors::<S>(count) {
                    // SAFETY: this vector starts before the range's end.
                    let (points, tags) = unsafe { source.load(self.simd, (first + at) as isize) };
                    self.push_vector(scaled(points, sign), tags);
                }
                self.truncate(end);
                continue;
            }
            if sign.is_some() && count * width::<S>() < WORD {
                for bit in bits(word) {
                    // SAFETY: this point lies before the range's end.
                    let Item { point, index } = unsafe { source.get(WORD * number + bit) };
                    self.push(Item { point: point.scaled(sign.unwrap_or(1.0)), index });
                }
                continue;
            }
            let mut at = first / width::<S>() * width::<S>();
            word >>= at % WORD;
            while word != 0 {
                // SAFETY: a bit from here on is set, so this vector starts before the range's end.
                let (points, tags) = unsafe { source.load(self.simd, at as isize) };
                self.push_lanes(scaled(points, sign), tags, word);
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

#[inline(always)]
fn scaled<S: Simd>(points: Lanes<S>, sign: Option<f64>) -> Lanes<S> {
    if let Some(sign) = sign { points.scaled(Point { x: sign, y: sign }) } else { points }
}
