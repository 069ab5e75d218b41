//! Points copied into columns, and the two passes that all work on them is made of: one marks points, and
//! the next moves those that are marked. Apart, neither loop waits for its own stores.
//!
//! Invariants of `Columns`, for each of its three columns:
//! 1. It owns the slots from -1 to before `capacity + MOST_LANES`, and `len <= capacity`.
//! 2. The slots from -1 to one vector past `len` have been written. Slot -1 holds the first of the
//!    `ends`, and those from `len` on the second.
#![allow(unsafe_code)]

mod marked;
mod room;
mod sample;
mod slots;
mod tail;
mod window;

pub use marked::{MOST_IN_COLUMNS, Marked};
pub use room::Room;
pub use sample::Sample;
pub use tail::Tail;
pub use window::Window;

use super::extent::{Bounds, Extent};
use super::lanes::Lanes;
use super::level::vectorized;
use super::reader::Reader;
use super::turns::Grid;
use super::vector::{ROUND_TO_INTEGER, Tags, Vector, lane_tags, vectors, width};
use crate::collections::bits::{WORD, low_bits};
use crate::geometry::{Coord, Item, Point};
use fearless_simd::prelude::*;
use slots::Slots;
use std::marker::PhantomData;
use std::ops::Range;

/// In points.
const PREFETCHED: usize = 128;

/// Points and their tags. A tag is an index, in a type that fills a lane on every platform.
pub struct Columns<'a, S> {
    simd: S,
    slots: Slots,
    capacity: usize,
    len: usize,
    /// The neighbours of the first point and of the last.
    ends: [Point<f64>; 2],
    borrow: PhantomData<&'a mut [u64]>,
}

impl<'a, S: Simd> Columns<'a, S> {
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.len
    }

    #[inline(always)]
    pub fn simd(&self) -> S {
        self.simd
    }

    #[inline(always)]
    pub fn ends(&self) -> [Point<f64>; 2] {
        self.ends
    }

    /// The x, y and tag of each point.
    #[inline(always)]
    pub fn slices(&self) -> (&[f64], &[f64], &[u64]) {
        let (Slots([xs, ys, tags]), len) = (self.slots, self.len);
        use std::slice::from_raw_parts;
        // SAFETY: invariant 2.
        unsafe { (from_raw_parts(xs, len), from_raw_parts(ys, len), from_raw_parts(tags.cast(), len)) }
    }

    #[inline(always)]
    pub fn slices_mut(&mut self) -> (&mut [f64], &mut [f64], &mut [u64]) {
        let (Slots([xs, ys, tags]), len) = (self.slots, self.len);
        use std::slice::from_raw_parts_mut as slice;
        // SAFETY: both invariants; the columns do not overlap.
        unsafe { (slice(xs, len), slice(ys, len), slice(tags.cast(), len)) }
    }

    #[inline(never)]
    pub fn bounds(&self) -> Bounds {
        let (xs, ys, _) = self.slices();
        vectorized!(self.simd, Extent::of(self.simd, xs, ys).bounds())
    }

    #[inline(always)]
    pub fn item(&self, at: usize) -> Item<f64> {
        let (xs, ys, tags) = self.slices();
        Item { point: Point { x: xs[at], y: ys[at] }, index: tags[at] as usize }
    }

    #[inline(always)]
    pub fn set(&mut self, at: usize, item: Item<f64>) {
        let (xs, ys, tags) = self.slices_mut();
        (xs[at], ys[at], tags[at]) = (item.point.x, item.point.y, item.index as u64);
    }

    #[inline(always)]
    pub fn into_tags(self) -> &'a [u64] {
        // SAFETY: both invariants.
        unsafe { std::slice::from_raw_parts(self.slots.0[2].cast(), self.len) }
    }

    /// Keeps the first `len` points, and lets `write` append others.
    #[inline(always)]
    pub fn refill<R>(&mut self, len: usize, write: impl FnOnce(&mut Tail<'_, S>) -> R) -> R {
        assert!(len <= self.len);
        let mut tail =
            Tail { simd: self.simd, slots: self.slots, capacity: self.capacity, len, borrow: PhantomData };
        let outcome = write(&mut tail);
        assert!(tail.len <= self.capacity && tail.slots.0[0] == self.slots.0[0]);
        self.len = tail.len;
        self.write_ends();
        outcome
    }

    /// Takes all the reader's points, tagged with their indices, and shows each vector to `visit`.
    #[inline(always)]
    pub fn fill_from<T: Coord>(&mut self, reader: &Reader<'_, S, T>, mut visit: impl FnMut(Lanes<S>)) {
        let (simd, slots, len, mut ahead) = (self.simd, self.slots, reader.len(), PREFETCHED);
        assert!(len <= self.capacity);
        reader.for_each(
            0,
            len,
            #[inline(always)]
            |at, points| {
                reader.prefetch_vector(ahead);
                ahead += width::<S>();
                visit(points);
                // SAFETY: invariant 1, since `at < len`. The reader leaves out no point.
                unsafe { slots.store(at, points, lane_tags(simd, at)) };
            },
        );
        self.len = len;
        self.write_ends();
    }

    #[inline(always)]
    pub fn truncate(&mut self, len: usize) {
        self.refill(len, |_| ());
    }

    #[inline(always)]
    fn write_ends(&mut self) {
        let [first, last] = self.ends;
        // SAFETY: invariant 1.
        unsafe {
            self.slots.set(-1, Item { point: first, index: 0 });
            self.slots.store(self.len, Lanes::splat(self.simd, last), Tags::<S>::splat(self.simd, 0));
        }
    }

    /// Tests each vector, from the last to the first. After each 64 points, `done` gets their number and, for
    /// each of the test's masks, a word of bits.
    #[inline(always)]
    pub fn test<const N: usize>(
        &self,
        mut test: impl FnMut(Window<'_, S>) -> [u64; N],
        mut done: impl FnMut(usize, [u64; N]),
    ) {
        let (simd, slots, len) = (self.simd, self.slots, self.len);
        let (mut at, mut lanes) =
            (len.next_multiple_of(width::<S>()), low_bits(len.wrapping_sub(1) % width::<S>() + 1));
        let (mut words, mut points) = ([0; N], low_bits(len.wrapping_sub(1) % WORD + 1));
        while at > 0 {
            at -= width::<S>();
            let masks = test(Window { simd, slots, at, lanes, borrow: PhantomData });
            for nth in 0..N {
                words[nth] = words[nth] << width::<S>() | masks[nth] & low_bits(width::<S>());
            }
            lanes = low_bits(width::<S>());
            if at.is_multiple_of(WORD) {
                done(at / WORD, words.map(|word| word & points));
                points = u64::MAX;
            }
        }
    }

    /// Calls `visit` on each vector that holds a point of this word, with the position of its first lane
    /// within the word.
    #[inline(always)]
    pub fn revisit(&self, number: usize, mut word: u64, mut visit: impl FnMut(usize, Window<'_, S>)) {
        let (simd, slots) = (self.simd, self.slots);
        while word != 0 {
            let offset = word.trailing_zeros() as usize / width::<S>() * width::<S>();
            let at = WORD * number + offset;
            assert!(at < self.len);
            let lanes = low_bits(width::<S>().min(self.len - at));
            visit(offset, Window { simd, slots, at, lanes, borrow: PhantomData });
            word &= !(low_bits(width::<S>()) << offset);
        }
    }

    /// Marks the lanes that `test` gives.
    #[inline(always)]
    pub fn mark(&self, marked: &mut Marked, mut test: impl FnMut(Window<'_, S>) -> u64) {
        self.mark_each(
            [marked],
            #[inline(always)]
            |window| [test(window)],
        );
    }

    #[inline(always)]
    pub fn mark_each<const N: usize>(
        &self,
        marked: [&mut Marked; N],
        test: impl FnMut(Window<'_, S>) -> [u64; N],
    ) {
        self.mark_by_words(
            marked,
            test,
            #[inline(always)]
            |_, words| words,
        );
    }

    /// Calls `visit` on each vector from the first on, with its places as a `Record` takes them. Lanes past the last
    /// point hold the second end.
    #[inline(always)]
    pub fn for_each(&self, mut visit: impl FnMut(Lanes<S>, Vector<S>)) {
        let mut places = lane_tags(self.simd, 0) | ROUND_TO_INTEGER.to_bits();
        for at in vectors::<S>(self.len) {
            // SAFETY: invariant 2.
            visit(unsafe { self.slots.load(self.simd, at as isize) }.0, Vector::<S>::from_bits(places));
            places += width::<S>() as u64;
        }
    }

    /// As `test`, and marks the points by the words that `done` returns.
    #[inline(always)]
    pub fn mark_by_words<const N: usize, const M: usize>(
        &self,
        mut marked: [&mut Marked; M],
        test: impl FnMut(Window<'_, S>) -> [u64; N],
        mut done: impl FnMut(usize, [u64; N]) -> [u64; M],
    ) {
        self.test(
            test,
            #[inline(always)]
            |number, words| {
                let words = done(number, words);
                (0..M).for_each(|nth| _ = marked[nth].words[number].write(words[nth]));
            },
        );
        marked.iter_mut().for_each(|marked| marked.len = self.len.div_ceil(WORD));
    }

    /// Whether the points and their ends, which lie within the bounds, are on a grid so coarse that every turn
    /// among them is computed exactly, as pixels and most `f32` are.
    #[inline(always)]
    pub fn is_on_grid(&self, bounds: Bounds) -> bool {
        let mut grid = Grid::within(self.simd, bounds);
        // SAFETY: invariant 2.
        unsafe {
            grid.include(self.slots.load(self.simd, -1).0);
            grid.include(self.slots.load(self.simd, self.len as isize).0);
        }
        if grid.fits.all_true() {
            self.for_each(
                #[inline(always)]
                |points, _| grid.include(points),
            );
        }
        grid.fits.all_true()
    }

    /// Takes the points of `source` at these positions.
    #[inline(always)]
    pub fn gather(&mut self, source: &Columns<'_, S>, positions: &[u32]) {
        self.refill(
            0,
            #[inline(always)]
            |tail| {
                for &position in positions {
                    tail.push(source.item(position as usize));
                }
            },
        );
    }

    /// Keeps the points that are marked.
    #[inline(always)]
    pub fn retain(&mut self, marked: &Marked) {
        let (source, len) = (self.slots, self.len);
        let unmoved = len.min(WORD * marked.words().iter().take_while(|&&word| word == u64::MAX).count());
        self.refill(
            unmoved,
            #[inline(always)]
            // SAFETY: invariant 2; a slot stays written when the tail writes it again.
            |tail| unsafe { tail.push_marked(source, marked.words(), unmoved..len, None) },
        );
    }

    /// Appends these points to `tail`.
    #[inline(always)]
    pub fn copy_range(&self, range: Range<usize>, tail: &mut Tail<'_, S>) {
        assert!(range.end <= self.len);
        let end = tail.len + range.len();
        for at in vectors::<S>(range.len()) {
            // SAFETY: invariant 2.
            let (points, tags) = unsafe { self.slots.load(self.simd, (range.start + at) as isize) };
            tail.push_vector(points, tags);
        }
        tail.truncate(end);
    }

    /// Appends to `tail` the marked points within `range`, each multiplied by `sign`.
    #[inline(always)]
    pub fn copy_marked(&self, marked: &[u64], range: Range<usize>, sign: f64, tail: &mut Tail<'_, S>) {
        assert!(range.end <= self.len);
        // SAFETY: invariant 2.
        unsafe { tail.push_marked(self.slots, marked, range, Some(sign)) };
    }

    #[inline(always)]
    pub fn reverse(&mut self) {
        if self.len < width::<S>() {
            let (xs, ys, tags) = self.slices_mut();
            xs.reverse();
            ys.reverse();
            return tags.reverse();
        }
        // The two vectors in the middle may overlap, and agree where they do.
        let (mut low, mut rest) = (0, self.len);
        while rest >= width::<S>() {
            let high = low + rest - width::<S>();
            // SAFETY: both vectors lie within the points.
            unsafe {
                let (first, last) =
                    (self.slots.load(self.simd, low as isize), self.slots.load(self.simd, high as isize));
                self.slots.store(low, last.0.reversed(), last.1.reverse());
                self.slots.store(high, first.0.reversed(), first.1.reverse());
            }
            (low, rest) = (low + width::<S>(), rest.saturating_sub(2 * width::<S>()));
        }
        for step in 0..rest / 2 {
            let (first, last) = (self.item(low + step), self.item(low + rest - 1 - step));
            self.set(low + step, last);
            self.set(low + rest - 1 - step, first);
        }
    }
}
