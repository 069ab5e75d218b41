//! Loads any layout into lanes of `f64`, with direct paths for interleaved and column input.
#![allow(unsafe_code)]

use super::lanes::{Extent, Lanes, ROUND_TO_INTEGER, Vector, vectors, width};
use crate::geometry::{Coord, Layout, Point, ScalarType, View};
use fearless_simd::prelude::*;
use std::marker::PhantomData;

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
    layout: Layout<'a>,
    packing: Packing,
    axes: [Axis<S>; 2],
    coord: PhantomData<T>,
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
        Self { simd, layout, packing, axes, coord: PhantomData }
    }

    /// Calls `visit(offset, lanes)` on `count` points from `start`. A last vector that would be short
    /// overlaps the one before it or, if there is none, repeats the last point.
    #[inline(always)]
    pub fn for_each(&self, start: usize, count: usize, visit: impl FnMut(usize, Lanes<S>)) {
        assert!(start <= self.layout.len() && count <= self.layout.len() - start);
        // SAFETY: the points are in range, and each arm reads the layout's own scalar type.
        unsafe {
            match self.layout.scalar() {
                _ if T::SCALAR == ScalarType::I64 => self.for_each_as::<i64>(start, count, visit),
                ScalarType::F32 => self.for_each_as::<f32>(start, count, visit),
                ScalarType::I32 => self.for_each_as::<i32>(start, count, visit),
                _ => self.for_each_as::<f64>(start, count, visit),
            }
        }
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

    /// Asks for `count` points from `start`, which may lie past the end, to be brought into the cache.
    #[inline(always)]
    pub fn prefetch(&self, start: usize, count: usize) {
        const LINE: usize = 64;
        let ([x, y], strides) = (self.layout.addresses(start), self.layout.strides());
        let fetch = |from: *const u8, stride: isize| {
            let lines = (count * stride.unsigned_abs().min(LINE)).div_ceil(LINE) as isize;
            let step = stride.signum() * stride.unsigned_abs().max(LINE) as isize;
            (0..lines).for_each(|line| prefetch(from.wrapping_offset(line.wrapping_mul(step))));
        };
        fetch(x, strides[0]);
        if x.addr().abs_diff(y.addr()) >= LINE {
            fetch(y, strides[1]);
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
        let ([x, y], [x_stride, y_stride]) = (self.layout.addresses(start), self.layout.strides());
        let size = size_of::<E>() as isize;
        let last = count.saturating_sub(lanes);
        let offsets = vectors::<S>(count).map(|at| at.min(last));
        // SAFETY: each read is of a coordinate of one of the `count` points, as `packing` lays them out.
        unsafe {
            if self.packing == Packing::Pairs && count >= lanes {
                for at in offsets {
                    let first = gather::<S, E>(simd, x, size, 2 * at, usize::MAX);
                    let (x, y) =
                        first.deinterleave(gather::<S, E>(simd, x, size, 2 * at + lanes, usize::MAX));
                    visit(at, self.finish(x, y));
                }
            } else if self.packing == Packing::Columns && count >= lanes {
                for at in offsets {
                    let xs = gather::<S, E>(simd, x, size, at, usize::MAX);
                    visit(at, self.finish(xs, gather::<S, E>(simd, y, size, at, usize::MAX)));
                }
            } else {
                let last_lane = count.min(lanes).wrapping_sub(1);
                for at in offsets {
                    let xs = gather::<S, E>(simd, x, x_stride, at, last_lane);
                    visit(at, self.finish(xs, gather::<S, E>(simd, y, y_stride, at, last_lane)));
                }
            }
        }
    }

    #[inline(always)]
    fn finish(&self, x: Vector<S>, y: Vector<S>) -> Lanes<S> {
        Lanes { x: self.axes[0].difference::<T>(x), y: self.axes[1].difference::<T>(y) }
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
    let base = base.wrapping_offset(stride.wrapping_mul(first as isize));
    Vector::<S>::from_fn(
        simd,
        #[inline(always)]
        |lane| {
            let at = base.wrapping_offset(stride.wrapping_mul(lane.min(last_lane) as isize));
            // SAFETY: the caller's promise.
            unsafe { at.cast::<E>().read_unaligned() }.widen()
        },
    )
}

trait Element: Copy {
    /// The value as an `f64` or, for `i64`, its unchanged bits.
    fn widen(self) -> f64;
}

macro_rules! element {
    ($($type:ty => $widen:expr),*) => {$(
        impl Element for $type {
            #[inline(always)]
            fn widen(self) -> f64 {
                $widen(self)
            }
        }
    )*};
}

element!(f64 => f64::from, f32 => f64::from, i32 => f64::from, i64 => |bits| f64::from_bits(bits as u64));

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
            let reflection = Vector::<S>::splat(simd, f64::from_bits(flip ^ SIGN));
            Self { reflection, origin: Self::halves(S::u64s::splat(simd, origin.to_bits() ^ SIGN)) }
        } else {
            let reflection = Vector::<S>::splat(simd, if flip == 0 { 1.0 } else { -1.0 });
            Self { reflection, origin: [Vector::<S>::splat(simd, origin.to_f64()); 2] }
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

/// Hints that `address`, which need not be valid, will soon be used.
#[inline(always)]
pub fn prefetch<E>(address: *const E) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch reads nothing that the program can see and never faults.
    unsafe {
        std::arch::x86_64::_mm_prefetch::<{ std::arch::x86_64::_MM_HINT_T0 }>(address.cast());
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = address;
}

/// For each lane, the entry that the low bits of its index name. `table.len()` is a power of two.
#[inline(always)]
pub fn gather_wrapping<S: Simd>(table: &[u64], indices: S::u64s) -> S::u64s {
    assert!(!table.is_empty());
    let (simd, indices) = (indices.token(), indices & (table.len() as u64 - 1));
    let slots = indices.as_slice();
    S::u64s::from_fn(
        simd,
        #[inline(always)]
        // SAFETY: the mask keeps every index below the length. The volatile read sends the indices
        // through memory, which is faster than both a gather instruction and lane extraction.
        |lane| unsafe { *table.get_unchecked((&raw const slots[lane]).read_volatile() as usize) },
    )
}
