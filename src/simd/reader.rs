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

/// In points. The processor alone keeps too few lines on their way.
const PREFETCHED: usize = 512;

#[derive(Clone, Copy, PartialEq)]
enum Packing {
    Pairs,
    Columns,
    Strided,
}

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

    /// The same reader from an exact origin, which for floats is always zero.
    #[inline(always)]
    pub fn with_origin(self, origin: Point<T>) -> Self {
        if T::SCALAR == ScalarType::I64 { Self::new(self.simd, &self.view, origin) } else { self }
    }

    #[inline(always)]
    pub fn simd(&self) -> S {
        self.simd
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
                _ if T::SCALAR == ScalarType::I64 => self.for_each_as::<i64>(start, count, visit),
                ScalarType::F32 => self.for_each_as::<f32>(start, count, visit),
                ScalarType::I32 => self.for_each_as::<i32>(start, count, visit),
                _ => self.for_each_as::<f64>(start, count, visit),
            }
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

    /// The boxes of `count` points from `start`, which must fill whole vectors.
    #[inline(always)]
    pub fn extent(&self, start: usize, count: usize) -> Extent<S> {
        let mut extent = Extent::empty(self.simd);
        if self.packing != Packing::Pairs || self.view.layout().scalar() != ScalarType::F64 {
            self.prefetch_after(start);
            self.for_each(
                start,
                count,
                #[inline(always)]
                |_, points| extent.include(points),
            );
            return extent;
        }
        // The commonest layout need not be untangled until its bounds are known.
        assert!(start <= self.view.layout().len() && count <= self.view.layout().len() - start);
        let values = self.view.layout().addresses(start)[0].cast::<f64>();
        for at in (0..count / width::<S>()).map(|vector| 2 * vector * width::<S>()) {
            for line in 0..2 * width::<S>() * size_of::<f64>() / CACHE_LINE {
                prefetch(values.wrapping_add(at + 2 * PREFETCHED).wrapping_byte_add(line * CACHE_LINE));
            }
            // SAFETY: these two vectors are the coordinates of points in range.
            let (x, y) = unsafe { f64::load_two(self.simd, values.add(at)) };
            extent.include(Lanes { x, y });
        }
        let (low, high) =
            (extent.low.x.deinterleave(extent.low.y), extent.high.x.deinterleave(extent.high.y));
        let (a, b) = (self.finish(low.0, low.1), self.finish(high.0, high.1));
        Extent { low: a.min(b), high: a.max(b), taint: extent.taint }
    }

    /// Copies `count` points from `start` into columns, which need room for a whole vector at least.
    #[inline(always)]
    pub fn copy(&self, start: usize, count: usize, xs: &mut [f64], ys: &mut [f64]) -> Extent<S> {
        let mut extent = Extent::empty(self.simd);
        self.for_each(
            start,
            count,
            #[inline(always)]
            |offset, points| {
                extent.include(points);
                points.store(xs, ys, offset);
            },
        );
        extent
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

/// Asks memory for these points, taking every fourth to share a cache line with its neighbours.
#[inline]
pub fn prefetch_points<T: Coord>(view: &View<'_, T>, range: std::ops::Range<usize>) {
    range.step_by(4).for_each(|index| prefetch(view.layout().addresses(index)[0]));
}

/// `Reader::copy` as a call, for uses that are not worth a loop of their own for each layout.
#[inline(never)]
pub fn copy_to_columns<S: Simd, T: Coord>(
    simd: S,
    view: &View<'_, T>,
    origin: Point<T>,
    xs: &mut [f64],
    ys: &mut [f64],
) -> Extent<S> {
    vectorized!(simd, Reader::new(simd, view, origin).copy(0, view.len(), xs, ys))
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
        if T::SCALAR == ScalarType::I64 {
            let reflection = splat(simd, f64::from_bits(flip ^ SIGN));
            Self { reflection, origin: Self::halves(S::u64s::splat(simd, origin.to_bits() ^ SIGN)) }
        } else {
            let reflection = splat(simd, if flip == 0 { 1.0 } else { -1.0 });
            Self { reflection, origin: [splat(simd, origin.to_f64()); 2] }
        }
    }

    #[inline(always)]
    fn difference<T: Coord>(&self, raw: Vector<S>) -> Vector<S> {
        if T::SCALAR == ScalarType::I64 {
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
