//! Loads any layout into lanes of `f64`, with direct paths for interleaved and column input.
#![allow(unsafe_code)]

use super::extent::Extent;
use super::intrinsics::prefetch;
use super::lanes::Lanes;
use super::level::{is_emulated, vectorized};
use super::vector::{ROUND_TO_INTEGER, Vector, splat, vectors, width};
use crate::collections::bits::WORD;
use crate::geometry::{Coord, Point, ScalarType, View};
use crate::system::memory::CACHE_LINE;
use fearless_simd::prelude::*;
use std::mem::MaybeUninit;
use std::ops::Range;

/// In points. The processor alone keeps too few lines on their way.
const PREFETCHED: usize = 512;

#[derive(Clone, Copy, PartialEq)]
enum Packing {
    Pairs,
    Columns,
    Strided,
}

#[repr(align(64))]
struct Stage([MaybeUninit<f64>; 2 * WORD]);

/// Yields `point.minus(origin)` for the points of a view, to the last bit.
#[derive(Clone, Copy)]
pub struct Reader<'a, S: Simd, T> {
    simd: S,
    view: View<'a, T>,
    origin: Point<T>,
    packing: Packing,
    axes: [Axis<S>; 2],
}

impl<'a, S: Simd, T: Coord> Reader<'a, S, T> {
    #[inline(always)]
    pub fn new(simd: S, view: &View<'a, T>, origin: Point<T>) -> Self {
        let layout = *view.layout();
        let ([x, y], size) = (layout.addresses(0), layout.scalar().size());
        let packing = if layout.strides() == [2 * size as isize; 2] && y == x.wrapping_add(size) {
            Packing::Pairs
        } else if layout.strides() == [size as isize; 2] {
            Packing::Columns
        } else {
            Packing::Strided
        };
        let axes = [Axis::new(simd, view.flips()[0], origin.x), Axis::new(simd, view.flips()[1], origin.y)];
        Self { simd, view: *view, origin, packing, axes }
    }

    #[inline(always)]
    pub fn simd(&self) -> S {
        self.simd
    }

    #[inline(always)]
    pub fn len(&self) -> usize {
        self.view.len()
    }

    /// Calls `visit(offset, lanes)` on `count` points from `start`. A last vector that would be short
    /// overlaps the one before it or, if there is none, repeats the last point.
    #[inline(always)]
    pub fn for_each(&self, start: usize, count: usize, visit: impl FnMut(usize, Lanes<S>)) {
        assert!(start <= self.view.layout().len() && count <= self.view.layout().len() - start);
        // SAFETY: the points are in range, and each arm reads the layout's own scalar type.
        unsafe {
            let scalar = self.view.layout().scalar();
            match scalar {
                _ if is_emulated(self.simd)
                    && (self.packing != Packing::Pairs || scalar != ScalarType::F64) =>
                {
                    self.for_each_in_scalars(start, count, visit);
                }
                _ if is_emulated(self.simd) => self.for_each_as::<f64>(start, count, visit),
                _ if T::IS_INTEGER => self.for_each_as::<i64>(start, count, visit),
                ScalarType::F32 => self.for_each_as::<f32>(start, count, visit),
                ScalarType::I32 => self.for_each_as::<i32>(start, count, visit),
                _ => self.for_each_as::<f64>(start, count, visit),
            }
        }
    }

    /// As `for_each`, on the 64 points from `start`, and asks memory for later ones. Only the commonest layout earns each
    /// caller a loop of its own. The others are staged by a call.
    #[inline(always)]
    pub fn for_each_in_word(&self, start: usize, mut visit: impl FnMut(usize, Lanes<S>)) {
        if let Some(values) = self.pairs_of_doubles(start) {
            for at in vectors::<S>(WORD) {
                // SAFETY: these two vectors are the coordinates of points in range.
                let (first, second) = unsafe { load_ahead(self.simd, values.add(2 * at)) };
                let (xs, ys) = first.deinterleave(second);
                visit(at, self.finish(xs, ys));
            }
        } else {
            let mut room = Stage([const { MaybeUninit::uninit() }; _]);
            for (nth, &points) in self.stage(start, &mut room).iter().enumerate() {
                visit(nth * width::<S>(), points);
            }
        }
    }

    /// Where the 64 points from `start` lie, if they are interleaved doubles.
    #[inline(always)]
    fn pairs_of_doubles(&self, start: usize) -> Option<*const f64> {
        let layout = self.view.layout();
        assert!(start <= layout.len() && WORD <= layout.len() - start);
        (!T::IS_INTEGER && self.packing == Packing::Pairs && layout.scalar() == ScalarType::F64)
            .then(|| layout.addresses(start)[0].cast())
    }

    #[inline(never)]
    fn stage<'r>(&self, start: usize, room: &'r mut Stage) -> &'r [Lanes<S>] {
        let vectors = room.0.as_mut_ptr().cast::<Lanes<S>>();
        vectorized!(self.simd, {
            let reader = *self;
            reader.prefetch_after(start);
            reader.for_each(
                start,
                WORD,
                #[inline(always)]
                // SAFETY: the room is aligned for any vector, and holds 64 points.
                |at, points| unsafe { vectors.add(at / width::<S>()).write(points) },
            );
        });
        // SAFETY: each has been written.
        unsafe { std::slice::from_raw_parts(vectors, WORD / width::<S>()) }
    }

    #[inline(never)]
    fn extent_in_any_layout(&self, start: usize) -> Extent<S> {
        vectorized!(self.simd, {
            let (reader, mut extent) = (*self, Extent::empty(self.simd));
            reader.prefetch_after(start);
            reader.for_each(
                start,
                WORD,
                #[inline(always)]
                |_, points| extent.include(points),
            );
            extent
        })
    }

    /// Calls `visit(row, lanes)` on so many rows of one set in each lane, less that set's exact origin. Beyond its set's
    /// end, a lane repeats the last point.
    #[inline(always)]
    pub fn for_each_row(&self, sets: &[Range<usize>], rows: usize, visit: impl FnMut(usize, Lanes<S>)) {
        let sets = &sets[..width::<S>()];
        assert!(sets.iter().all(|set| set.start < set.end && set.end <= self.view.len()));
        // SAFETY: the sets are in range, and each arm reads the layout's own scalar type.
        unsafe {
            match self.view.layout().scalar() {
                _ if T::IS_INTEGER => self.for_each_row_as::<i64>(sets, rows, visit),
                ScalarType::F32 => self.for_each_row_as::<f32>(sets, rows, visit),
                ScalarType::I32 => self.for_each_row_as::<i32>(sets, rows, visit),
                _ => self.for_each_row_as::<f64>(sets, rows, visit),
            }
        }
    }

    /// # Safety
    /// Each lane's set must be in range and not empty, and `E` must be the layout's scalar type.
    #[inline(always)]
    unsafe fn for_each_row_as<E: Element>(
        mut self,
        sets: &[Range<usize>],
        rows: usize,
        mut visit: impl FnMut(usize, Lanes<S>),
    ) {
        let layout = *self.view.layout();
        for row in 0..rows {
            let mut raw = Lanes::splat(self.simd, Point::default());
            for (lane, set) in sets.iter().enumerate() {
                let [x, y] = layout.addresses((set.start + row).min(set.end - 1));
                // SAFETY: the caller's promise.
                (raw.x[lane], raw.y[lane]) = unsafe {
                    (x.cast::<E>().read_unaligned().widen(), y.cast::<E>().read_unaligned().widen())
                };
            }
            if T::IS_INTEGER && row == 0 {
                self.axes = [self.axes[0].measuring_from(raw.x), self.axes[1].measuring_from(raw.y)];
            }
            visit(row, self.finish(raw.x, raw.y));
        }
    }

    /// Asks memory for the vector that starts at `index`, which need not be in the view. Four points share a line.
    #[inline(always)]
    pub fn prefetch_vector(&self, index: usize) {
        for step in 0..width::<S>().div_ceil(4) {
            self.view.layout().addresses(index + 4 * step).into_iter().for_each(prefetch);
        }
    }

    /// Asks memory for the 64 points that come some way after `start`, if the view has them.
    #[inline(always)]
    pub fn prefetch_after(&self, start: usize) {
        let layout = self.view.layout();
        if start + PREFETCHED + WORD > layout.len() {
            return;
        }
        let [x, y] = layout.addresses(start + PREFETCHED);
        let (second, bytes) = match (self.packing, layout.strides()[0] as usize) {
            (Packing::Columns, stride) => (y, WORD * stride),
            // Of wider records, most lines hold no coordinate.
            (_, stride @ ..=CACHE_LINE) => (x.wrapping_add(WORD / 2 * stride), WORD / 2 * stride),
            _ => return,
        };
        for offset in (0..bytes.div_ceil(CACHE_LINE)).map(|line| line * CACHE_LINE) {
            prefetch(x.wrapping_add(offset));
            prefetch(second.wrapping_add(offset));
        }
    }

    /// The boxes of the 64 points from `start`.
    #[inline(always)]
    pub fn extent(&self, start: usize) -> Extent<S> {
        let Some(values) = self.pairs_of_doubles(start) else { return self.extent_in_any_layout(start) };
        // They need not be untangled until their bounds are known.
        let mut extent = Extent::empty(self.simd);
        for at in vectors::<S>(WORD) {
            // SAFETY: these two vectors are the coordinates of points in range.
            let (x, y) = unsafe { load_ahead(self.simd, values.add(2 * at)) };
            extent.include(Lanes { x, y });
        }
        let (low, high) =
            (extent.low.x.deinterleave(extent.low.y), extent.high.x.deinterleave(extent.high.y));
        let (a, b) = (self.finish(low.0, low.1), self.finish(high.0, high.1));
        Extent { low: a.min(b), high: a.max(b), taint: extent.taint }
    }

    /// Without vector instructions only the commonest layout earns a loop of its own.
    #[inline(always)]
    fn for_each_in_scalars(&self, start: usize, count: usize, mut visit: impl FnMut(usize, Lanes<S>)) {
        for at in vectors::<S>(count).map(|at| at.min(count.saturating_sub(width::<S>()))) {
            let mut points = Lanes::splat(self.simd, Point::default());
            for lane in 0..width::<S>() {
                Point { x: points.x[lane], y: points.y[lane] } =
                    self.view.get(start + (at + lane).min(count - 1)).minus(self.origin);
            }
            visit(at, points);
        }
    }

    /// # Safety
    /// The points must be in range, and `E` must be the layout's scalar type.
    #[inline(always)]
    unsafe fn for_each_as<E: Element>(
        &self,
        start: usize,
        count: usize,
        mut visit: impl FnMut(usize, Lanes<S>),
    ) {
        let (simd, lanes) = (self.simd, width::<S>());
        let ([x, y], strides) = (self.view.layout().addresses(start), self.view.layout().strides());
        let last = count.saturating_sub(lanes);
        let offsets = vectors::<S>(count).map(|at| at.min(last));
        // SAFETY: each read is of coordinates of the `count` points, as `packing` lays them out.
        unsafe {
            if self.packing == Packing::Pairs && count >= lanes {
                for at in offsets {
                    let pairs = x.cast::<E>().add(2 * at);
                    let (first, second) = E::load_two(simd, pairs);
                    let (xs, ys) = first.deinterleave(second);
                    visit(at, self.finish(xs, ys));
                }
            } else if self.packing == Packing::Columns && count >= lanes {
                for at in offsets {
                    let (x, y) = (x.cast::<E>().add(at), y.cast::<E>().add(at));
                    visit(at, self.finish(load(simd, x), load(simd, y)));
                }
            } else {
                let last_lane = count.min(lanes).wrapping_sub(1);
                for at in offsets {
                    let xs = gather::<S, E>(simd, x, strides[0], at, last_lane);
                    visit(at, self.finish(xs, gather::<S, E>(simd, y, strides[1], at, last_lane)));
                }
            }
        }
    }

    #[inline(always)]
    fn finish(&self, x: Vector<S>, y: Vector<S>) -> Lanes<S> {
        Lanes { x: self.axes[0].difference::<T>(x), y: self.axes[1].difference::<T>(y) }
    }
}

/// Two vectors of interleaved doubles. Also asks memory for those that come some way after.
///
/// # Safety
/// They must be readable.
#[inline(always)]
unsafe fn load_ahead<S: Simd>(simd: S, values: *const f64) -> (Vector<S>, Vector<S>) {
    for line in 0..(2 * size_of::<Vector<S>>()).div_ceil(CACHE_LINE) {
        prefetch(values.wrapping_add(2 * PREFETCHED).wrapping_byte_add(line * CACHE_LINE));
    }
    // SAFETY: the caller's promise.
    unsafe { f64::load_two(simd, values) }
}

/// # Safety
/// One vector's worth of consecutive elements must be readable.
#[inline(always)]
unsafe fn load<S: Simd, E: Element>(simd: S, elements: *const E) -> Vector<S> {
    // SAFETY: the caller's promise. Any eight bytes are an `f64`, which is how an `i64` widens.
    unsafe {
        if size_of::<E>() == size_of::<f64>() {
            elements.cast::<Vector<S>>().read_unaligned()
        } else {
            Vector::<S>::from_fn(
                simd,
                #[inline(always)]
                |lane| elements.add(lane).read_unaligned().widen(),
            )
        }
    }
}

/// One vector of the elements from number `first` on. Lanes past `last_lane` repeat that lane.
///
/// # Safety
/// Those elements must be readable.
#[inline(always)]
unsafe fn gather<S: Simd, E: Element>(
    simd: S,
    base: *const u8,
    stride: isize,
    first: usize,
    last_lane: usize,
) -> Vector<S> {
    let element = |number: usize| base.wrapping_offset(stride.wrapping_mul(number as isize));
    // SAFETY: the caller's promise.
    Vector::<S>::from_fn(
        simd,
        #[inline(always)]
        |lane| unsafe { element(first + lane.min(last_lane)).cast::<E>().read_unaligned().widen() },
    )
}

trait Element: Copy {
    /// The value as an `f64` or, for `i64`, its unchanged bits.
    fn widen(self) -> f64;

    /// # Safety
    /// Two vectors' worth of consecutive elements must be readable.
    #[inline(always)]
    unsafe fn load_two<S: Simd>(simd: S, elements: *const Self) -> (Vector<S>, Vector<S>) {
        // SAFETY: the caller's promise.
        unsafe { (load(simd, elements), load(simd, elements.add(width::<S>()))) }
    }
}

impl Element for f64 {
    #[inline(always)]
    fn widen(self) -> f64 {
        self
    }
}

impl Element for i64 {
    #[inline(always)]
    fn widen(self) -> f64 {
        f64::from_bits(self as u64)
    }
}

impl Element for f32 {
    #[inline(always)]
    fn widen(self) -> f64 {
        self.into()
    }

    #[inline(always)]
    unsafe fn load_two<S: Simd>(_: S, elements: *const Self) -> (Vector<S>, Vector<S>) {
        // SAFETY: the caller's promise.
        unsafe { elements.cast::<S::f32s>().read_unaligned() }.widen()
    }
}

impl Element for i32 {
    #[inline(always)]
    fn widen(self) -> f64 {
        self.into()
    }

    #[inline(always)]
    unsafe fn load_two<S: Simd>(_: S, elements: *const Self) -> (Vector<S>, Vector<S>) {
        /// Added to its bits, a small integer of either sign adds to its value.
        const CARRIER: f64 = 1.5 * ROUND_TO_INTEGER;
        // SAFETY: the caller's promise.
        let (first, second) = unsafe { elements.cast::<S::i32s>().read_unaligned() }.widen();
        let carrier = CARRIER.to_bits() as i64;
        (
            (first + carrier).bitcast::<Vector<S>>() - CARRIER,
            (second + carrier).bitcast::<Vector<S>>() - CARRIER,
        )
    }
}

/// The constants that reflect one axis and subtract its origin.
#[derive(Clone, Copy)]
struct Axis<S: Simd> {
    /// Floats: the sign to multiply by. Integers: the bits to flip, which also make them unsigned.
    reflection: Vector<S>,
    /// Floats: the origin, twice. Integers: its two `halves`.
    origin: [Vector<S>; 2],
}

impl<S: Simd> Axis<S> {
    #[inline(always)]
    fn new<T: Coord>(simd: S, flip: u64, origin: T) -> Self {
        const SIGN: u64 = 1 << 63;
        if T::IS_INTEGER {
            let reflection = splat(simd, f64::from_bits(flip ^ SIGN));
            Self { reflection, origin: Self::halves(S::u64s::splat(simd, origin.to_bits() ^ SIGN)) }
        } else {
            let reflection = splat(simd, if flip == 0 { 1.0 } else { -1.0 });
            Self { reflection, origin: [splat(simd, origin.to_f64()); 2] }
        }
    }

    /// For integers, with an origin of its own in each lane.
    #[inline(always)]
    fn measuring_from(self, raw: Vector<S>) -> Self {
        Self { origin: Self::halves(raw.to_bits() ^ self.reflection.to_bits()), ..self }
    }

    #[inline(always)]
    fn difference<T: Coord>(&self, raw: Vector<S>) -> Vector<S> {
        if T::IS_INTEGER {
            let [high, low] = Self::halves(raw.to_bits() ^ self.reflection.to_bits());
            (high - self.origin[0]) + (low - self.origin[1])
        } else {
            raw.mul_sub(self.reflection, self.origin[0])
        }
    }

    /// The high and low 32 bits as exact floats, each offset by a constant that a difference cancels.
    #[inline(always)]
    fn halves(bits: S::u64s) -> [Vector<S>; 2] {
        const HIGH_OFFSET: f64 = ROUND_TO_INTEGER * (1u64 << 32) as f64;
        [
            Vector::<S>::from_bits((bits >> 32) | HIGH_OFFSET.to_bits()),
            Vector::<S>::from_bits((bits & 0xffff_ffff) | ROUND_TO_INTEGER.to_bits()),
        ]
    }
}
