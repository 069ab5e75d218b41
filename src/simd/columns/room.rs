//! Memory from which columns are cut.

use super::Columns;
use super::slots::Slots;
use crate::geometry::Point;
use crate::simd::vector::MOST_LANES;
use fearless_simd::prelude::*;
use std::marker::PhantomData;
use std::mem::MaybeUninit;

/// It owns the slots from -1 to before `size - 1` in each of three columns.
pub struct Room<'a> {
    slots: Slots,
    size: usize,
    borrow: PhantomData<&'a mut [u64]>,
}

impl<'a> Room<'a> {
    /// The slots that so many points take, with their ends. Each next set of columns starts on a cache line.
    #[inline(always)]
    pub const fn size_for(points: usize) -> usize {
        (points + 1 + MOST_LANES).next_multiple_of(MOST_LANES)
    }

    /// The words that hold so many points, in up to so many groups.
    #[inline(always)]
    pub const fn words_for(points: usize, groups: usize) -> usize {
        3 * (points.next_multiple_of(MOST_LANES) + 2 * MOST_LANES * groups + MOST_LANES)
    }

    #[inline(always)]
    pub fn new(words: &'a mut [MaybeUninit<u64>]) -> Self {
        let (stride, start) = (words.len() / 3, words.as_mut_ptr().cast::<f64>());
        let size = stride.checked_sub(MOST_LANES).expect("room for a margin");
        let column = |number: usize| start.wrapping_add(number * stride + MOST_LANES);
        Self { slots: Slots([column(0), column(1), column(2)]), size, borrow: PhantomData }
    }

    #[inline(always)]
    pub fn size(&self) -> usize {
        self.size
    }

    /// The same memory, for a while.
    #[inline(always)]
    pub fn lend(&mut self) -> Room<'_> {
        Room { ..*self }
    }

    /// Cuts off empty columns for so many points between these ends.
    #[inline(always)]
    pub fn take<S: Simd>(&mut self, simd: S, points: usize, ends: [Point<f64>; 2]) -> Columns<'a, S> {
        let (slots, size) = (self.slots, Self::size_for(points));
        self.size = self.size.checked_sub(size).expect("room for the points");
        self.slots = Slots(slots.0.map(|column| column.wrapping_add(size)));
        let mut columns =
            Columns { simd, slots, capacity: size - 1 - MOST_LANES, len: 0, ends, borrow: PhantomData };
        columns.write_ends();
        columns
    }
}

impl<S: Simd> Columns<'_, S> {
    /// The same columns, for a while. What these hold afterwards has no meaning, but has been written.
    #[inline(always)]
    pub fn lend(&mut self) -> Columns<'_, S> {
        Columns { ..*self }
    }

    /// The memory of these columns, for a while. What they hold afterwards has no meaning, but has been written.
    #[inline(always)]
    pub fn room(&mut self) -> Room<'_> {
        Room { slots: self.slots, size: self.capacity + 1 + MOST_LANES, borrow: PhantomData }
    }
}
